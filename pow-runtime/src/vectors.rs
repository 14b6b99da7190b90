//! Runs a loop on the widest vectors that the CPU has.
//!
//! There is one loop for all CPUs. It is inlined into a function for each instruction set, and the
//! compiler vectorises each copy.

/// A loop over a slice. `run` and all that it calls must be `#[inline(always)]`.
pub(crate) trait Kernel {
    /// `BYTES` is the width of the vectors that this copy is compiled for.
    fn run<const BYTES: usize>(self);
}

#[inline]
pub(crate) fn dispatch(kernel: impl Kernel) {
    dispatch_up_to(usize::MAX, kernel);
}

/// Leaves out vectors of more than `max_bytes`, so that tests reach every copy.
#[inline]
pub(crate) fn dispatch_up_to(max_bytes: usize, kernel: impl Kernel) {
    // Only x86 has this feature. A target without it may keep its floats out of the vector registers.
    #[cfg(all(feature = "std", target_feature = "sse2"))]
    #[expect(unsafe_code)]
    {
        // Before 0.3.2, cpufeatures does not look for the features that one implies.
        cpufeatures::new!(
            has_avx2, "avx2", "bmi2", "fma", "avx", "sse4.2", "sse4.1", "ssse3", "sse3", "sse2",
            "sse"
        );

        #[cfg(has_avx512)]
        {
            cpufeatures::new!(has_avx512, "avx512f");

            #[target_feature(enable = "avx512f,avx2,bmi2,fma,f16c")]
            unsafe fn avx512(kernel: impl Kernel) {
                kernel.run::<64>();
            }

            if max_bytes >= 64 && has_avx2::get() && has_avx512::get() && has_f16c() {
                // SAFETY: The CPU has just been found to have each feature that `avx512` enables.
                return unsafe { avx512(kernel) };
            }
        }

        #[target_feature(enable = "avx2,bmi2,fma")]
        unsafe fn avx2(kernel: impl Kernel) {
            kernel.run::<32>();
        }

        if max_bytes >= 32 && has_avx2::get() {
            // SAFETY: The CPU has just been found to have each feature that `avx2` enables.
            return unsafe { avx2(kernel) };
        }
    }
    let _ = max_bytes;
    kernel.run::<16>();
}

/// cpufeatures knows this feature only from 0.3.2. It must have found AVX-512, which it does either from
/// the target, which then has F16C too, or by `cpuid`, which is then known to work here.
#[cfg(all(feature = "std", has_avx512, target_feature = "sse2"))]
#[inline]
fn has_f16c() -> bool {
    #[cfg(target_arch = "x86")]
    use core::arch::x86::__cpuid;
    #[cfg(target_arch = "x86_64")]
    use core::arch::x86_64::__cpuid;
    use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

    /// `ecx` of leaf 1, which is not 0 on a CPU with AVX. In a virtual machine `cpuid` takes microseconds.
    static FEATURES: AtomicU32 = AtomicU32::new(0);
    if cfg!(target_feature = "f16c") {
        return true;
    }
    if FEATURES.load(Relaxed) == 0 {
        // SAFETY: Every CPU with `cpuid` has leaf 1. Later versions of Rust call this safe.
        #[allow(unsafe_code, unused_unsafe)]
        FEATURES.store(unsafe { __cpuid(1) }.ecx, Relaxed);
    }
    FEATURES.load(Relaxed) >> 29 & 1 == 1
}

/// Starts on a cache line.
#[repr(align(64))]
pub(crate) struct Aligned<T>(pub T);

/// Calls `f` on each whole block of `N` values, and returns the values left over.
#[inline(always)]
pub(crate) fn blocks<T, const N: usize>(
    mut values: &mut [T],
    mut f: impl FnMut(&mut [T; N]),
) -> &mut [T] {
    while values.len() >= N {
        let (block, rest) = values.split_first_chunk_mut().expect("there are enough");
        f(block);
        values = rest;
    }
    values
}

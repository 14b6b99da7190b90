//! Runs a loop on the widest vectors that the CPU has.
//!
//! There is one loop for all CPUs. It is inlined into a function for each instruction set, and the
//! compiler vectorises each copy.

/// A loop over a slice. `run` and all that it calls must be `#[inline(always)]`.
///
/// The slice is an argument and not a field, since only then does LLVM know that a store to it leaves any tables alone.
pub(crate) trait Kernel<T>: Sized {
    /// `BYTES` is the width of the vectors that this copy is compiled for.
    fn run<const BYTES: usize>(self, values: &mut [T]);

    /// The copy for AVX-512, which a kernel may write itself.
    #[cfg(all(feature = "std", has_avx512, target_feature = "sse2"))]
    #[inline(always)]
    fn run_avx512(self, values: &mut [T], _cpu: Avx512) {
        self.run::<64>(values);
    }
}

/// It is made only once the CPU has been found to have AVX-512.
#[cfg(all(feature = "std", has_avx512, target_feature = "sse2"))]
#[derive(Clone, Copy)]
pub(crate) struct Avx512(());

/// A block of this many values goes through one short loop after another, and stays in the nearest cache. In a single loop, a
/// value would be so long under way that the CPU could overlap too few of them.
pub(crate) const BLOCK: usize = 128;

#[cfg(test)]
std::thread_local!(static MAX_BYTES: core::cell::Cell<usize> = const { core::cell::Cell::new(usize::MAX) });

/// Runs `test` with each instruction set that the CPU has, and then with the plain one in blocks of the widest size.
#[cfg(test)]
pub(crate) fn with_each_width(mut test: impl FnMut(usize)) {
    for max_bytes in [16, 32, 64, 0] {
        MAX_BYTES.set(max_bytes);
        test(max_bytes);
    }
    MAX_BYTES.set(usize::MAX);
}

#[inline]
pub(crate) fn dispatch<T>(kernel: impl Kernel<T>, values: &mut [T]) {
    #[cfg(not(test))]
    let max_bytes = usize::MAX;
    #[cfg(test)]
    let max_bytes @ 1.. = MAX_BYTES.get() else { return kernel.run::<64>(values) };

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
            unsafe fn avx512<T>(kernel: impl Kernel<T>, values: &mut [T]) {
                kernel.run_avx512(values, Avx512(()));
            }

            if max_bytes >= 64 && has_avx2::get() && has_avx512::get() && has_f16c() {
                // SAFETY: The CPU has just been found to have each feature that `avx512` enables.
                return unsafe { avx512(kernel, values) };
            }
        }

        #[target_feature(enable = "avx2,bmi2,fma")]
        unsafe fn avx2<T>(kernel: impl Kernel<T>, values: &mut [T]) {
            kernel.run::<32>(values);
        }

        if max_bytes >= 32 && has_avx2::get() {
            // SAFETY: The CPU has just been found to have each feature that `avx2` enables.
            return unsafe { avx2(kernel, values) };
        }
    }

    /// For the vectors that the target is sure to have. Inlined, it would take its stack whichever copy runs.
    #[inline(never)]
    fn plain<T>(kernel: impl Kernel<T>, values: &mut [T]) {
        if cfg!(target_feature = "avx512f") {
            kernel.run::<64>(values);
        } else if cfg!(target_feature = "avx2") {
            kernel.run::<32>(values);
        } else {
            kernel.run::<16>(values);
        }
    }
    let _ = max_bytes;
    plain(kernel, values);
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

/// The indices of a block. With this one bound, a loop needs no other check on a block or on an array of that size, and so has no second exit.
#[inline(always)]
pub(crate) fn indices<T>(block: &[T]) -> core::ops::Range<usize> {
    debug_assert!(block.len() <= BLOCK);
    0..block.len().min(BLOCK)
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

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
    #[cfg(all(feature = "std", any(target_arch = "x86", target_arch = "x86_64")))]
    #[expect(unsafe_code)]
    {
        #[cfg(has_avx512)]
        {
            cpufeatures::new!(has_avx512, "avx512f", "avx2", "bmi2", "fma", "f16c");

            #[target_feature(enable = "avx512f,avx2,bmi2,fma,f16c")]
            unsafe fn avx512(kernel: impl Kernel) {
                kernel.run::<64>();
            }

            if max_bytes >= 64 && has_avx512::get() {
                // SAFETY: The CPU has just been found to have each feature that `avx512` enables.
                return unsafe { avx512(kernel) };
            }
        }
        cpufeatures::new!(has_avx2, "avx2", "bmi2", "fma");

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

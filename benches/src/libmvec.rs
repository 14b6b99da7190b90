//! glibc's vector `pow`, which C compilers call from a vectorised loop.

/// A name, and a function for a slice whose length is a multiple of 16.
pub(crate) type Width<T> = (&'static str, fn(&mut [T], T));

#[cfg(not(all(target_arch = "x86_64", target_os = "linux", target_env = "gnu")))]
pub(crate) fn widths() -> (Vec<Width<f32>>, Vec<Width<f64>>) {
    (Vec::new(), Vec::new())
}

/// Those that the CPU has, narrowest first.
#[cfg(all(target_arch = "x86_64", target_os = "linux", target_env = "gnu"))]
#[expect(unsafe_code)]
pub(crate) fn widths() -> (Vec<Width<f32>>, Vec<Width<f64>>) {
    use std::arch::x86_64::{__m128, __m128d, __m256, __m256d, __m512, __m512d};
    use std::mem::transmute;

    macro_rules! width {
        ($name:literal, $feature:tt, $symbol:ident, [$float:ty; $lanes:literal] as $vector:ty) => {{
            // Stable Rust cannot declare a foreign function that takes vectors, but can call one through a pointer.
            #[link(name = "mvec")]
            unsafe extern "C" {
                fn $symbol();
            }
            #[target_feature(enable = $feature)]
            fn raise(values: &mut [$float], exponent: $float) {
                #[expect(improper_ctypes_definitions)]
                type Pow = extern "C" fn($vector, $vector) -> $vector;
                // SAFETY: That is its signature under the x86-64 vector ABI, and a vector is its lanes.
                unsafe {
                    let pow = transmute::<unsafe extern "C" fn(), Pow>($symbol);
                    let exponents = transmute::<[$float; $lanes], $vector>([exponent; $lanes]);
                    for lanes in values.as_chunks_mut().0 {
                        let bases = transmute::<[$float; $lanes], $vector>(*lanes);
                        *lanes = transmute::<$vector, [$float; $lanes]>(pow(bases, exponents));
                    }
                }
            }
            // SAFETY: It is given out only if the CPU has the feature.
            let raise: fn(&mut [$float], $float) = |values, exponent| unsafe { raise(values, exponent) };
            is_x86_feature_detected!($feature).then_some(($name, raise))
        }};
    }
    let singles = [
        width!("libmvec, SSE", "sse2", _ZGVbN4vv_powf, [f32; 4] as __m128),
        width!("libmvec, AVX2", "avx2", _ZGVdN8vv_powf, [f32; 8] as __m256),
        width!("libmvec, AVX-512", "avx512dq", _ZGVeN16vv_powf, [f32; 16] as __m512),
    ];
    let doubles = [
        width!("libmvec, SSE", "sse2", _ZGVbN2vv_pow, [f64; 2] as __m128d),
        width!("libmvec, AVX2", "avx2", _ZGVdN4vv_pow, [f64; 4] as __m256d),
        width!("libmvec, AVX-512", "avx512dq", _ZGVeN8vv_pow, [f64; 8] as __m512d),
    ];
    (singles.into_iter().flatten().collect(), doubles.into_iter().flatten().collect())
}

//! A library for a microcontroller. Const evaluation runs it with that target's `usize`.
#![no_std]

#[cfg(feature = "libm")]
use num_traits::Float;
use pow_runtime::{checked_pow, pow, powf, wrapping_pow};
use seq_macro::seq;

const N: usize = 13;
pub const J: [i8; 4] = [15, -2, 0, 7];
pub const LIMBS: [u64; 2] = [u64::MAX, 3];

const _: () = {
    assert!(pow!(2u16, 13) == 8192 && pow!(2usize, N) == 8192);
    assert!(matches!(pow!(2.0f32, J), [32768.0, 0.25, 1.0, 128.0]));
    assert!(pow!(10.0, 22, optimize = accuracy) == 1e22);
    assert!(pow!(3usize, N, modulus = 1000) == 323);
    assert!(checked_pow!(2u16, N + 3, optimize = latency).is_none());
    assert!(wrapping_pow!(3u32, u16::MAX) == 3u32.wrapping_pow(65_535));
    assert!(wrapping_pow!(3u64, limbs = LIMBS).wrapping_mul(3) == 1);
};

pub fn powers(x: f32, n: u16) -> f32 {
    pow!(x, 13) + pow!(&x, N) + pow_runtime::powi_f32(x, pow_runtime::pow_mod(n, n, 7).into())
}

pub fn slices(floats: &mut [f32], residues: &mut [u32], n: u16) {
    pow_runtime::powi_slice(floats, n.into());
    pow_runtime::pown_slice(floats, n.into());
    pow_runtime::Modulus::new(1001).pow_slice(residues, n.into());
    pow_runtime::powf_slice(floats, n.into());
    static DECODE: pow_runtime::FixedExponent<f32> = pow_runtime::FixedExponent::new(2.2).unwrap();
    pow_runtime::FixedExponent::new(floats[0]).as_ref().unwrap_or(&DECODE).pow_slice(floats);
}

pub fn gamma<Number: Copy + HasPowf>(x: Number) -> [Number; 2] {
    powf!(x, [2.4, -100.3])
}

pub trait HasPowf {
    fn powf(self, exponent: f32) -> Self;
}

/// Each form at the greatest size that the manual gives it.
macro_rules! greatest {
    (table: $table:literal, latency: $latency:literal, general: $general:literal) => {
        pub fn whole(x: f32, n: u16) -> impl Sized {
            const TABLE: [i32; $table] = seq!(K in 0..$table { [#(K * 251 - 300,)*] });
            let list = seq!(K in 1..$table { pow!(x, [N, #(K,)*]) });
            let shallow = pow!(x, const { [N; $latency] }, optimize = latency);
            let accurate = pow!(x, const { [N; 256] }, optimize = accuracy);
            let long = wrapping_pow!(n, limbs = [u64::MAX / 3; 32]);
            (pow!(x, 1..=256), pow!(x, TABLE), pow!(n, TABLE, modulus = 251), list, shallow, accurate, long)
        }

        /// None of these needs `sqrt`.
        pub fn general(x: f32) -> impl Sized {
            const TABLE: [f32; $general] = seq!(K in 0..$general { [#(K as f32 + 0.3,)*] });
            let list = seq!(K in 0..$general { powf!(x, [#(K / 7 + 0.01,)*]) });
            (powf!(x, 2.4), powf!(x, TABLE[1]), powf!(x, TABLE), list, seq!(K in 0..256 { powf!(x, [#(K,)*]) }))
        }

        #[cfg(feature = "libm")]
        pub fn roots(x: f64) -> impl Sized {
            const TABLE: [f64; 256] = seq!(K in 0..256 { [#(if K == 0 { 2.4 } else { (K % 64) as f64 / 8.0 },)*] });
            let great = seq!(K in 0..256 { powf!(x, [#(65_535 - 251 * K,)*]) });
            let halves = seq!(K in 0..$general { powf!(x, [#(K + 8.5,)*]) });
            let eighths = seq!(K in 0..64 { powf!(x, [#(-K / 8,)*]) });
            (powf!(x, TABLE), great, halves, eighths, powf!(x, [0.5, 2.4, 1e6]))
        }
    };
}

#[cfg(target_pointer_width = "16")]
greatest!(table: 42, latency: 15, general: 42);
#[cfg(not(target_pointer_width = "16"))]
greatest!(table: 256, latency: 256, general: 256);

//! A library for a microcontroller. Const evaluation runs it with that target's `usize`.
#![no_std]

use pow_runtime::{checked_pow, pow, powf, wrapping_pow};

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

pub fn gamma<Float: Copy + HasPowf>(x: Float) -> [Float; 2] {
    powf!(x, [2.4, -100.3])
}

pub trait HasPowf {
    fn powf(self, exponent: f32) -> Self;
}

//! One value, with an exponent that may be unpredictable.
//!
//! Multiplying by one is exact. So for the first bits of the exponent these multiply by a factor that
//! they pick by index, where the others would branch, and still give the same bits.

use super::pair::Pair;
use super::{f32_power, f64_power};
use crate::float::bits::{EXPONENT_BITS, ONE, scale};

/// There is no branch on this many bits of the exponent.
const BITS: u32 = 4;

/// Raises `x` to the power `exp`, within 0.501 ulp, or 0.751 ulp for a subnormal result.
///
/// So a result that can be represented is exact. Nothing overflows or underflows unless the result
/// does, and zeros, infinities and NaN follow IEEE 754's `pown`, except that no NaN signals.
///
/// ```
/// const EXACT: [f64; 2] = [pow_runtime::pown_f64(10.0, 22), pow_runtime::pown_f64(2.0, -1074)];
/// assert_eq!(EXACT, [1e22, 5e-324]);
/// ```
#[inline]
#[must_use]
pub const fn pown_f64(x: f64, exp: i32) -> f64 {
    let n = exp.unsigned_abs();
    if n >> BITS > 1 {
        return out_of_line(x, exp as i64);
    }
    let mut square = Pair::new(f64::from_bits(x.to_bits() & !EXPONENT_BITS | ONE));
    let (mut power, mut bit) = (square.or_one(n), 1);
    while bit < BITS {
        square = square.square();
        power = power.mul(square.or_one(n >> bit));
        bit += 1;
    }
    if n >> BITS == 1 {
        power = power.mul(square.square());
    }
    let exponent = ((x.to_bits() & EXPONENT_BITS) >> 52) as i64 - 1023;
    let exponent = exponent * exp as i64;
    let powers = if exp < 0 {
        let power = scale(power.reciprocal(), exponent);
        [1.0, 1.0 / x, power, power]
    } else {
        [1.0, x, x * x, scale(power.sum(), exponent)]
    };
    if x.is_nan() && n > 0 { x } else { powers[if n < 3 { n } else { 3 } as usize] }
}

pub(super) const fn out_of_line(x: f64, exp: i64) -> f64 {
    f64_power(x, exp)
}

/// [`pown_f64`] for `f32`.
///
/// ```
/// assert_eq!(pow_runtime::pown_f32(10.0, -30), 1e-30);
/// ```
#[inline]
#[must_use]
pub const fn pown_f32(x: f32, exp: i32) -> f32 {
    let n = exp.unsigned_abs() as usize;
    if n >> BITS > 1 {
        return f32_power(x, exp as i64) as f32;
    }
    let (mut power, mut square, mut bit) = (1.0, x as f64, 0);
    while bit <= BITS {
        power *= [1.0, square][n >> bit & 1];
        square *= square;
        bit += 1;
    }
    (if exp < 0 { 1.0 / power } else { power }) as f32
}

//! One value, with an exponent that is the same from call to call, so that branches on it cost little.

use super::f32_power;
use super::pair::Pair;
use super::scalar::out_of_line;
use crate::float::bits::power_of_two;
use crate::float::{Float, is_f32, widen};

/// The power of an `f32` is not yet rounded to one.
#[inline]
pub(in crate::float) fn steadily<T: Float>(x: T, exp: i64) -> f64 {
    let (x, n) = (widen(x), exp.unsigned_abs());
    if x == 0.0 && exp != 0 {
        let power = if n % 2 == 1 { x } else { 0.0 };
        return if exp < 0 { 1.0 / power } else { power };
    }
    if is_f32::<T>() {
        return f32_power(x as f32, exp);
    }
    // Such a power stays so far from both ends of the range that it needs no scaling, and scaling changes no bit.
    let is_moderate = (power_of_two(-50)..power_of_two(50)).contains(&x.abs());
    if matches!(exp, -15..=-2 | 3..=15) && is_moderate {
        let power = binary_method!(Pair::new(x), n, [1 2 3], |a, b, BIT| b.square(), a.mul(b));
        return if exp < 0 { power.reciprocal() } else { power.sum() };
    }
    out_of_line(x, exp)
}

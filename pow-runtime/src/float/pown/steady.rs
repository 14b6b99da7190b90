//! One value, with an exponent that is the same from call to call, so that branches on it cost little. The bits are those of the lanes.

use super::f32_lanes;
use super::pair::Pair;
use super::scalar::out_of_line;
use crate::float::bits::power_of_two;

#[inline]
pub(in crate::float) fn f32_steadily(x: f32, exp: i32) -> f32 {
    f32_lanes([x], exp)[0]
}

#[inline]
pub(in crate::float) fn f64_steadily(x: f64, exp: i32) -> f64 {
    let n = exp.unsigned_abs();
    // Such a power stays so far from both ends of the range that it needs no scaling, and scaling changes no bit.
    let is_moderate = (power_of_two(-50)..power_of_two(50)).contains(&x.abs());
    if !(matches!(exp, -15..=-2 | 3..=15) && is_moderate) {
        return out_of_line(x, exp);
    }
    let power = binary_method!(Pair::new([x]), n, [1 2 3], |a, b, BIT| b.square(), a.mul(b));
    (if exp < 0 { power.reciprocal() } else { power.sum() })[0]
}

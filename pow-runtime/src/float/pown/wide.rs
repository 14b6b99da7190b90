//! Large exponents, which magnify each rounding up to 2^63 times, in 128-bit integers.

use super::pair::Pair;
use crate::float::bits::{EXPONENT_BITS, power_of_two, scale};

/// `mantissa * 2^(exponent - 127)`, where the mantissa's top bit is set.
#[derive(Clone, Copy)]
struct Wide {
    mantissa: u128,
    exponent: i64,
}

impl Wide {
    /// Too low by less than 2^-124 of its value.
    #[inline(always)]
    const fn mul(self, other: Self) -> Self {
        let (a, b) = (self.mantissa, other.mantissa);
        let (a_high, a_low, b_high, b_low) = (a >> 64, a as u64 as u128, b >> 64, b as u64 as u128);
        let product = a_high * b_high + ((a_high * b_low) >> 64) + ((a_low * b_high) >> 64);
        let carry = (product >> 127) as i64;
        let mantissa = product + (product & (carry - 1) as u128);
        Self {
            mantissa,
            exponent: self.exponent.saturating_add(other.exponent).saturating_add(carry),
        }
    }
}

/// `x` to the power `exp`, which is neither 0, 1 nor -1.
///
/// Zero and subnormals count as about 2^-1023, and infinity as 2^1024, which gives the same powers.
pub(super) const fn power(x: f64, exp: i64) -> f64 {
    if x.is_nan() {
        return x;
    }
    let (bits, n) = (x.to_bits(), exp.unsigned_abs());
    let mantissa = ((bits << 11 | 1 << 63) as u128) << 64;
    let base = Wide { mantissa, exponent: ((bits & EXPONENT_BITS) >> 52) as i64 - 1023 };
    // Only great exponents come here, so `| 1` only spares `ilog2` its panic for 0.
    debug_assert!(n > 1);
    let (mut power, mut bit) = (base, (n | 1).ilog2());
    while bit > 0 {
        bit -= 1;
        power = power.mul(power);
        if n >> bit & 1 == 1 {
            power = power.mul(base);
        }
    }

    let (high, low) = ((power.mantissa >> 102) as i64, (power.mantissa << 26 >> 75) as i64);
    let pair = Pair { high: high as f64 * power_of_two(-25), low: low as f64 * power_of_two(-78) };
    let (rounded, exponent) = if exp < 0 {
        (pair.reciprocal(), power.exponent.saturating_neg())
    } else {
        (pair.sum(), power.exponent)
    };
    let magnitude = scale(rounded, exponent);
    if n % 2 == 1 { magnitude.copysign(x) } else { magnitude }
}

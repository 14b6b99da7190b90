//! Keeps the steps on an `f64` far from both ends of the range.
//!
//! `x` is a power of two times a mantissa from 0.7 to 1.4. Only the mantissa is raised, and the power of two comes back last.

use super::MAX_FOR_SHORT;
use super::pair::Pair;
use crate::float::bits::{EXPONENT_BITS, ONE, power_of_two};

#[inline(always)]
const fn twos(x: f64) -> f64 {
    /// This much more carries into the exponent from the square root of two.
    const CARRY: u64 = ONE - core::f64::consts::FRAC_1_SQRT_2.to_bits();
    f64::from_bits(x.to_bits().wrapping_add(CARRY) & EXPONENT_BITS)
}

#[inline(always)]
pub(super) const fn mantissa(x: f64) -> Pair {
    Pair::new(f64::from_bits(x.to_bits().wrapping_sub(twos(x).to_bits()).wrapping_add(ONE)))
}

/// Multiplies by `twos^exp`, which no float may hold even where the result is in range.
#[derive(Clone, Copy)]
pub(super) struct Scale {
    /// `exp` is cut into two or three nearly equal parts, and each gives a factor that is exact. The middle one may be 0.
    parts: [i32; 3],
    /// A clamp to these keeps those factors normal. Any base that it changes gives zero or infinity either way.
    least: f64,
    greatest: f64,
    /// The power is zero for any `twos` that is further from 1 than this.
    edge: f64,
}

impl Scale {
    /// For an `exp` from 2 to 1,023 in size.
    #[inline(always)]
    pub(super) const fn new(exp: i32) -> Self {
        // That is its size, in a form that the optimiser can see is not 0.
        debug_assert!(exp != 0);
        let n = exp.unsigned_abs().saturating_sub(1) % 1024 + 1;
        let count = if n as u64 > MAX_FOR_SHORT { 3 } else { 2 };
        let (first, last) = (exp / count, (exp + exp.signum() * (count - 1)) / count);
        let limit = 1022 / ((n - 1) / count as u32 + 1) as i64;
        let edge = power_of_two(-exp.signum() as i64 * (1076 / n + 1) as i64);
        Self {
            parts: [first, exp - first - last, last],
            least: power_of_two(-limit),
            greatest: power_of_two(limit),
            edge,
        }
    }

    /// The power of `x`, from the `power` of its [`mantissa`].
    #[inline(always)]
    pub(super) const fn apply(self, x: f64, power: f64) -> f64 {
        let ([first, middle, last], twos) = (self.parts, twos(x));
        let vanishes = if last > 0 { twos < self.edge } else { twos > self.edge };
        let twos = if twos > self.least { twos } else { self.least };
        let twos = if twos < self.greatest { twos } else { self.greatest };
        // A product that underflows is slow on many CPUs, so a factor of zero takes its place.
        let mut power = power * if vanishes { 0.0 } else { raise(twos, first) };
        if middle != 0 {
            power *= raise(twos, middle);
        }
        // A mask of all ones brings NaN back without a branch.
        f64::from_bits(
            (power * raise(twos, last)).to_bits() | if x.is_nan() { u64::MAX } else { 0 },
        )
    }
}

/// `two^k`, for a power of two. The exponent field of `2^e` is `f = e + 1023`, so that of `2^(e * k)` is
/// `f * k + 1023 * (1 - k)`, and `ONE` is that 1023 in its place.
///
/// The shift keeps only 12 bits of `f * k`, so a negative `k` may be taken modulo 2^32. Vectors have a product of
/// 32-bit lanes, but none of wider ones.
#[inline(always)]
const fn raise(two: f64, k: i32) -> f64 {
    let field = (two.to_bits() >> 52) * k as u32 as u64;
    f64::from_bits((field << 52).wrapping_add(ONE.wrapping_mul((1 - k) as u64)))
}

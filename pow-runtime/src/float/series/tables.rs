//! Makes the [`Series`] for an exponent `c`, during const evaluation or at run time.
//!
//! Each entry is `2^(c * log2(y))`, for a `y` whose logarithm is whole or is in a table. So no entry waits for
//! another, or takes on its error.

use core::f64::consts::LN_2;

use super::entry::{Entry, Table};
use super::logarithms::{LOGARITHMS, ROOTS, STEPS};
use super::{FAR, MAX_TERMS, NEAR, POINTS, Series};
use crate::float::bits::{high_part, power_of_two};

/// Up to this exponent the series is short, and its roundings are small beside the result.
const MAX_EXPONENT: f64 = 8.0;

impl Series {
    /// For the exponent `numerator / denominator`, which is not 0.
    pub(crate) const fn new(mut numerator: f64, denominator: u8) -> Self {
        let (denominator, mut squarings) = (denominator as f64, 0);
        while numerator.abs() > MAX_EXPONENT * denominator {
            (numerator, squarings) = (numerator / 2.0, squarings + 1);
        }
        // `high + low` is the exponent, to more bits than `c` has.
        let (c, high) = (numerator / denominator, high_part(numerator / denominator));
        let low = (numerator - high * denominator) / denominator;

        let (mut points, mut i) = (Table::EMPTY, 0);
        while i < POINTS {
            let log = LOGARITHMS[i];
            points.set(i, exp2(high * log.high, c * log.low + low * log.high));
            i += 1;
        }

        // A whole logarithm is so short that its product with `high` is exact.
        let (mut near, mut i) = (Table::EMPTY, 0);
        while i < NEAR {
            let e = i as i32 as f64 - const { NEAR as f64 / 2.0 };
            near.set(i, exp2(high * e, low * e));
            i += 1;
        }

        let (mut far, mut far_scales, mut i) = (Table::EMPTY, [0; FAR], 0);
        while i < FAR {
            let e = ((i as i32 - FAR as i32 / 2) * NEAR as i32) as f64;
            far_scales[i] = (high * e) as i16;
            far.set(i, exp2(high * e - far_scales[i] as f64, low * e));
            i += 1;
        }

        let (mut coefficients, mut k) = ([c; MAX_TERMS], 1);
        while k < MAX_TERMS {
            coefficients[k] = coefficients[k - 1] * ((c - k as f64) / (k + 1) as f64);
            k += 1;
        }
        // Each squaring doubles the error, which an `f32` need not suffer.
        let f32_terms = terms(&coefficients, f32::MANTISSA_DIGITS + squarings);
        let f64_terms = terms(&coefficients, f64::MANTISSA_DIGITS);
        Self { near, points, far, far_scales, coefficients, f32_terms, f64_terms, squarings }
    }
}

/// How many it takes to leave the next below an eighth of the last of so many binary `digits`.
const fn terms(coefficients: &[f64; MAX_TERMS], digits: u32) -> usize {
    let greatest_r = 1.0 / (2 * POINTS + 1) as f64;
    let (mut terms, mut power) = (1, greatest_r * greatest_r);
    while terms < MAX_TERMS && coefficients[terms].abs() * power > power_of_two(-3 - digits as i64)
    {
        (terms, power) = (terms + 1, power * greatest_r);
    }
    terms
}

/// `2^(exact + rest)`, within 0.01 of 2^-53. That is `2^(k / STEPS) * 2^t`, for the `k` that leaves `t` least.
#[inline(always)]
const fn exp2(exact: f64, rest: f64) -> Entry {
    /// Adding this rounds to a multiple of `1 / STEPS`, and leaves its numerator in the low bits.
    const ROUNDER: f64 = (3_u64 << 51) as f64 / STEPS as f64;
    /// The coefficients of `2^t`.
    const TAYLOR: [f64; 6] = {
        let (mut taylor, mut k) = ([1.0; 6], 1);
        while k < taylor.len() {
            taylor[k] = taylor[k - 1] * LN_2 / k as f64;
            k += 1;
        }
        taylor
    };
    let k = (exact + rest + ROUNDER).to_bits() as i32;
    let t = exact - k as f64 / STEPS as f64 + rest;
    let [_, a, b, c, d, e] = TAYLOR;
    let growth = t * (a + t * (b + t * (c + t * (d + t * e))));
    let root = ROOTS[k as usize % STEPS];
    let Entry { rounded, low } = Entry::sum(root.high, root.low + (root.high + root.low) * growth);
    let unit = power_of_two((k >> const { STEPS.ilog2() }) as i64);
    Entry { rounded: rounded * unit, low: low * unit }
}

#[cfg(test)]
mod tests {
    use num_bigint::BigInt;
    use num_traits::float::FloatCore;
    use num_traits::{Signed, Zero};

    use super::*;

    /// `mantissa * 2^scale`
    type Exact = (BigInt, i64);

    fn exact(x: f64) -> Exact {
        let (mantissa, scale, sign) = x.integer_decode();
        (BigInt::from(mantissa) * sign, scale.into())
    }

    fn sum((a, a_scale): Exact, (b, b_scale): Exact) -> Exact {
        let scale = a_scale.min(b_scale);
        ((a << (a_scale - scale)) + (b << (b_scale - scale)), scale)
    }

    /// Whether `entry * 2^scale` is within 0.01 of 2^-53 of `(y * 2^e)^(n / d)`. Both are raised to `d` for that.
    fn is_close(entry: Entry, scale: i16, (y, e): (f64, i64), (n, d): (i32, u8)) -> bool {
        let to = |(mantissa, scale): Exact, n: u32| (mantissa.pow(n), scale * i64::from(n));
        let (mantissa, unit) = sum(exact(high_part(entry.rounded)), exact(entry.low));
        let ours = to((mantissa, unit + i64::from(scale)), d.into());
        let power = to((exact(y).0, exact(y).1 + e), n.unsigned_abs());
        let (ours, truth) =
            if n > 0 { (ours, power) } else { ((ours.0 * power.0, ours.1 + power.1), exact(1.0)) };
        let (error, unit) = sum(ours, (-&truth.0, truth.1));
        error.is_zero() || ((error.abs() * 100) << 53) < (truth.0 * d) << (truth.1 - unit)
    }

    #[test]
    fn each_entry_is_within_the_error_that_the_bound_allows_it() {
        for (n, d) in [(1, 3), (23, 3), (12, 5), (-39, 5), (47, 6), (-1, 6), (-127, 16), (255, 32)]
        {
            let series = Series::new(n.into(), d);
            for i in 0..POINTS {
                let point = 1.0 + (i as f64 + 0.5) / POINTS as f64;
                assert!(is_close(series.points.get(i), 0, (point, 0), (n, d)), "{n}/{d} {i}");
            }
            for i in 0..NEAR {
                let e = i as i64 - NEAR as i64 / 2;
                assert!(is_close(series.near.get(i), 0, (1.0, e), (n, d)), "{n}/{d} {i}");
            }
            for (i, scale) in series.far_scales.into_iter().enumerate() {
                let e = (i as i64 - FAR as i64 / 2) * NEAR as i64;
                assert!(is_close(series.far.get(i), scale, (1.0, e), (n, d)), "{n}/{d} {i}");
            }
        }
    }
}

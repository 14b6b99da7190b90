//! Makes the [`Series`] for an exponent `c`, during const evaluation or at run time.
//!
//! Each entry is `2^(c * log2(y))`, for a `y` whose logarithm is whole or is in a table. So no entry waits for
//! another, or takes on its error.

use core::f64::consts::LN_2;

use super::entry::Entry;
use super::logarithms::{Parts, ROOTS, STEPS, logarithms};
use super::{FAR, Far, MAX_TERMS, NEAR, POINTS, Scale, Series};
use crate::float::bits::{clamp, high_part, power_of_two};

static LOGARITHMS: [Parts; POINTS] = logarithms();

impl Series {
    /// Room for [`prepare`](Self::prepare) to fill. A function that returned the tables would take their stack twice.
    pub(crate) const BLANK: Self = Self {
        near: [Entry::ZERO; NEAR],
        points: [Entry::ZERO; POINTS],
        far: [Far { entry: Entry::ZERO, scale: Scale::ZERO }; FAR],
        coefficients: [0.0; MAX_TERMS],
        f32_terms: 0,
        f64_terms: 0,
    };

    /// For the exponent `numerator / denominator`, which is not 0 and is at most 8 in size.
    pub(crate) const fn prepare(&mut self, numerator: f64, denominator: u8) {
        // `high + low` is the exponent, to more bits than `c` has.
        let c = numerator / denominator as f64;
        let high = high_part(c);
        let low = (numerator - high * denominator as f64) / denominator as f64;

        let mut i = 0;
        while i < POINTS {
            let log = LOGARITHMS[i];
            self.points[i] = exp2(high * log.high, c * log.low + low * log.high);
            i += 1;
        }

        // A whole logarithm is so short that its product with `high` is exact.
        i = 0;
        while i < NEAR {
            let e = i as i32 as f64 - const { NEAR as f64 / 2.0 };
            self.near[i] = exp2(high * e, low * e);
            i += 1;
        }

        i = 0;
        while i < FAR {
            let e = ((i as i32 - FAR as i32 / 2) * NEAR as i32) as f64;
            let half = (high * e / 2.0) as i64;
            self.far[i] =
                Far { entry: exp2(high * e - 2.0 * half as f64, low * e), scale: Scale::new(half) };
            i += 1;
        }

        // What is left out stays below an eighth of the result's last digit.
        self.f32_terms = binomial::<POINTS, MAX_TERMS>(c, f32::MANTISSA_DIGITS + 3).1;
        (self.coefficients, self.f64_terms) =
            binomial::<POINTS, MAX_TERMS>(c, f64::MANTISSA_DIGITS + 3);
    }
}

impl Scale {
    /// `2^(2 * half)`, for a number between 2^-530 and 2^530.
    const fn new(half: i64) -> Self {
        // Past these, the result is zero or infinite all the same.
        let half = clamp(half as f64, 1000.0) as i64;
        Self {
            root: power_of_two(half),
            least: power_of_two(clamp((-1076 - 2 * half) as f64, 1000.0) as i64),
        }
    }
}

/// The coefficients of `r`, `r^2` and so on in `(1 + r)^c`, and how many there are before a term is below `2^-digits`. The rest are zero.
pub(super) const fn binomial<const POINTS: usize, const LENGTH: usize>(
    c: f64,
    digits: u32,
) -> ([f64; LENGTH], usize) {
    let greatest_r = 1.0 / (2 * POINTS + 1) as f64;
    let (mut coefficients, mut terms, mut power) = ([0.0; LENGTH], 1, greatest_r);
    coefficients[0] = c;
    while terms < LENGTH {
        let next = coefficients[terms - 1] * ((c - terms as f64) / (terms + 1) as f64);
        power *= greatest_r;
        if next.abs() * power <= power_of_two(-(digits as i64)) {
            break;
        }
        (coefficients[terms], terms) = (next, terms + 1);
    }
    (coefficients, terms)
}

/// `2^(exact + rest)`, within 0.01 of 2^-53. That is `2^(k / STEPS) * 2^t`, for the `k` that leaves `t` least.
#[inline(always)]
pub(super) const fn exp2(exact: f64, rest: f64) -> Entry {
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
            let mut series = Series::BLANK;
            series.prepare(n.into(), d);
            for i in 0..POINTS {
                let point = 1.0 + (i as f64 + 0.5) / POINTS as f64;
                assert!(is_close(series.points[i], 0, (point, 0), (n, d)), "{n}/{d} {i}");
            }
            for i in 0..NEAR {
                let e = i as i64 - NEAR as i64 / 2;
                assert!(is_close(series.near[i], 0, (1.0, e), (n, d)), "{n}/{d} {i}");
            }
            for (i, far) in series.far.into_iter().enumerate() {
                let e = (i as i64 - FAR as i64 / 2) * NEAR as i64;
                let half = far.scale.root.log2() as i16;
                assert!(
                    half.abs() == 1000 || is_close(far.entry, 2 * half, (1.0, e), (n, d)),
                    "{n}/{d} {i}"
                );
            }
        }
    }
}

//! Makes the [`Series`] for an exponent `c`, during const evaluation.
//!
//! The binomial series gives the ratio of each point's power to the last one's, and one step past the
//! last point gives `2^c`. Repeated multiplication by that gives the rest. It is all done in integers,
//! which leaves each entry within 2^-60 of its value.

use super::series::{FAR, MAX_TERMS, NEAR, POINTS, Series, Table};
use crate::float::bits::{high_part, power_of_two};

/// A number in units of `1 / ONE`.
type Fixed = i128;

const FRACTION_BITS: u32 = 96;
const ONE: Fixed = 1 << FRACTION_BITS;

/// Up to this exponent the series is short, and its roundings are small beside the result.
const MAX_EXPONENT: f64 = 8.0;

/// The coefficients up to here give the power of a ratio of two points within 2^-74.
const DEGREE: usize = 12;

/// For the exponent `numerator / denominator`.
pub(super) const fn series(mut numerator: f64, denominator: u8) -> Series {
    let mut squarings = 0;
    while numerator.abs() > MAX_EXPONENT * denominator as f64 {
        (numerator, squarings) = (numerator / 2.0, squarings + 1);
    }
    let binomials = binomials((numerator * ONE as f64) as Fixed / denominator as Fixed);

    // In units of half an interval, 1 is `2 * POINTS`, and the points are the odd numbers after it.
    let (mut points, mut i) = (Table::EMPTY, 0);
    let (mut power, mut position) = (ONE, 2 * POINTS as i128);
    while i <= POINTS {
        let step = if i == 0 || i == POINTS { 1 } else { 2 };
        power = times(power, ratio(&binomials, step, position));
        position += step;
        if i < POINTS {
            points.set(i, power, 0);
        }
        i += 1;
    }

    let (up, down) = (Scaled::new(power), Scaled::new(reciprocal(power)));
    let (mut near, mut power, mut i) = (Table::EMPTY, down.to(NEAR / 2), 0);
    while i < NEAR {
        near.set(i, power.mantissa, power.scale);
        (power, i) = (power.times(up), i + 1);
    }

    let (mut far, mut far_scales, up) = (Table::EMPTY, [0; FAR], up.to(NEAR));
    let (mut power, mut i) = (down.to(FAR / 2 * NEAR), 0);
    while i < FAR {
        far.set(i, power.mantissa, 0);
        far_scales[i] = power.scale;
        (power, i) = (power.times(up), i + 1);
    }

    // The first is taken as it is, since its sign matters even if it is too small for a `Fixed`.
    let (mut coefficients, mut k) = ([numerator / denominator as f64; MAX_TERMS], 1);
    while k < MAX_TERMS {
        coefficients[k] = binomials[k + 1] as f64 / ONE as f64;
        k += 1;
    }
    // Each squaring doubles the error, which an `f32` need not suffer.
    let f32_terms = terms(&coefficients, f32::MANTISSA_DIGITS + squarings);
    let f64_terms = terms(&coefficients, f64::MANTISSA_DIGITS);
    Series { near, points, far, far_scales, coefficients, f32_terms, f64_terms, squarings }
}

/// The coefficients of `(1 + r)^c`.
const fn binomials(c: Fixed) -> [Fixed; DEGREE + 1] {
    let (mut binomials, mut k) = ([ONE; DEGREE + 1], 0);
    while k < DEGREE {
        binomials[k + 1] = times(binomials[k], c - k as i128 * ONE) / (k as i128 + 1);
        k += 1;
    }
    binomials
}

/// `(1 + step / position)^c`
const fn ratio(mut binomials: &[Fixed], step: i128, position: i128) -> Fixed {
    let mut sum = 0;
    while let [lower @ .., highest] = binomials {
        sum = *highest + sum * step / position;
        binomials = lower;
    }
    sum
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

/// Too low by less than three units. The product must be below 2^30.
const fn times(a: Fixed, b: Fixed) -> Fixed {
    const HALF: u32 = FRACTION_BITS / 2;
    const LOW: Fixed = (1 << HALF) - 1;
    (a >> HALF) * (b >> HALF) + (((a >> HALF) * (b & LOW) + (a & LOW) * (b >> HALF)) >> HALF)
}

/// A float's guess, and one step of Newton's method.
const fn reciprocal(x: Fixed) -> Fixed {
    let guess = (ONE as f64 / x as f64 * ONE as f64) as Fixed;
    times(guess, 2 * ONE - times(x, guess))
}

/// `mantissa * 2^scale`, with a mantissa from 1 to 2.
#[derive(Clone, Copy)]
struct Scaled {
    mantissa: Fixed,
    scale: i16,
}

impl Scaled {
    const fn new(x: Fixed) -> Self {
        let scale = x.ilog2() as i16 - FRACTION_BITS as i16;
        Self { mantissa: if scale < 0 { x << -scale } else { x >> scale }, scale }
    }

    const fn times(self, other: Self) -> Self {
        let product = times(self.mantissa, other.mantissa);
        let carry = (product >= 2 * ONE) as i16;
        Self { mantissa: product >> carry, scale: self.scale + other.scale + carry }
    }

    /// To the power `n`, which is a power of two.
    const fn to(self, n: usize) -> Self {
        if n == 1 { self } else { self.times(self).to(n / 2) }
    }
}

impl<const LENGTH: usize> Table<LENGTH> {
    const EMPTY: Self = Self { rounded: [0.0; LENGTH], low: [0.0; LENGTH] };

    /// To `x * 2^scale`.
    const fn set(&mut self, i: usize, x: Fixed, scale: i16) {
        let unit = power_of_two(scale as i64 - FRACTION_BITS as i64);
        self.rounded[i] = x as f64 * unit;
        self.low[i] = (x - high_part(x as f64) as Fixed) as f64 * unit;
    }
}

//! The general method, for many bases and one exponent `c`. `docs/powf.md` has the argument for its bound.
//!
//! Write `x = 2^e * m * (1 + r)`, where `m` is the nearest of 128 points between 1 and 2. Then
//!
//! ```text
//! x^c = (2^e)^c * m^c * (1 + r)^c
//! ```
//!
//! [`base`] takes `x` apart. The first two factors come from [`tables`], and the third from a few terms of the binomial
//! series. No operation is fused, so the bits do not depend on the CPU.
//!
//! For `powf!` the [`Series`] is a constant, which the optimiser folds into the code here. [`run_time`] serves one that is not.

mod base;
mod entry;
mod logarithms;
mod run_time;
mod tables;

pub(crate) use base::{Base, Format};
use entry::{Entry, Table};

use super::bits::{power_of_two, scale};

/// The points are the middles of this many equal intervals.
const POINTS: usize = 128;
/// The quick path takes this many values of `e`, with 0 in the middle.
const NEAR: usize = 128;
/// So many multiples of that, with 0 in the middle, reach every other float.
const FAR: usize = 17;
/// An exponent of -8 needs the most.
const MAX_TERMS: usize = 8;

/// All that is known of one exponent before the base is.
#[derive(Clone, Copy)]
pub struct Series {
    /// `(2^e)^c`, for each near `e`.
    near: Table<NEAR>,
    /// `m^c`, for each point.
    points: Table<POINTS>,
    /// `(2^e)^c` for each far `e`, as a number near 1, and the power of two that goes with it.
    far: Table<FAR>,
    far_scales: [i16; FAR],
    /// Those of `r`, `r^2` and so on.
    coefficients: [f64; MAX_TERMS],
    f32_terms: usize,
    f64_terms: usize,
    /// An exponent beyond 8 is halved this many times to give `c`, and the power is squared as often.
    squarings: u32,
}

impl Series {
    /// The fewest terms that keep the bound for a result of this type.
    #[inline(always)]
    pub(crate) fn terms<T: Format>(&self) -> usize {
        if T::IS_F64 { self.f64_terms } else { self.f32_terms }
    }

    /// The power of `x`, whose parts are `base`.
    #[inline(always)]
    pub(crate) fn raise<T: Format>(&self, x: T, base: Base, terms: usize) -> T {
        let mut power =
            if base.e < NEAR { self.near_by::<T>(base, terms) } else { self.far_off(x.into()) };
        let mut left = self.squarings;
        while left > 0 {
            (power, left) = (power * power, left - 1);
        }
        T::converted(power)
    }

    /// For a near base, before the squarings. For an `f32`, the rounded entries have bits to spare.
    #[inline(always)]
    fn near_by<T: Format>(&self, Base { e, m, r }: Base, terms: usize) -> f64 {
        let (factor, point) = (self.near.get(e), self.points.get(m));
        if T::IS_F64 {
            self.precisely(factor, point, r, terms)
        } else {
            let product = factor.rounded * point.rounded;
            product + product * r * self.sum(r, terms)
        }
    }

    /// `factor * point * (1 + r)^c`. Only the last sum rounds more than a small part of it.
    #[inline(always)]
    fn precisely(&self, factor: Entry, point: Entry, r: f64, terms: usize) -> f64 {
        let (exact, rest) = factor.times(point);
        exact + (rest + factor.rounded * point.rounded * r * self.sum(r, terms))
    }

    /// `((1 + r)^c - 1) / r`, by so many terms. The loop has a fixed length, so that it is always unrolled.
    #[inline(always)]
    fn sum(&self, r: f64, terms: usize) -> f64 {
        // The tables' maker counts the terms from 1 up to their limit.
        debug_assert!((1..=MAX_TERMS).contains(&terms));
        let (mut sum, mut k) =
            (self.coefficients[terms.wrapping_sub(1) % MAX_TERMS], MAX_TERMS - 1);
        while k > 0 {
            if k < terms {
                sum = sum * r + self.coefficients[k - 1];
            }
            k -= 1;
        }
        sum
    }

    /// For a base that is not near, before the squarings.
    ///
    /// It stays a call, but `#[inline]` shows LLVM that it has no effects, given that no index can panic.
    /// So a function that takes a power can be hoisted out of a loop, or merged with its twin.
    #[cold]
    #[inline]
    fn far_off(&self, x: f64) -> f64 {
        if x == 0.0 || x.is_infinite() {
            let is_rising = self.coefficients[0].is_sign_positive();
            return if (x == 0.0) == is_rising { 0.0 } else { f64::INFINITY };
        }
        if x < 0.0 || x.is_nan() {
            return f64::NAN;
        }
        // A subnormal base moves up by one far entry, which makes it normal.
        let moved = usize::from(x < f64::MIN_POSITIVE);
        let Base { e, m, r } = Base::of::<_, f64>(x * power_of_two((moved * NEAR) as i64));
        // Below the near ones, `e` has wrapped round in its 12 bits.
        let e = (e + FAR / 2 * NEAR) % (1 << 12);
        // Every float's exponent is within the far entries.
        debug_assert!(e / NEAR - moved < FAR);
        let far = (e / NEAR).wrapping_sub(moved) % FAR;
        let (exact, rest) = self.far.get(far).times(self.near.get(e % NEAR));
        let point = self.points.get(m);
        let power = self.precisely(Entry::sum(exact, rest), point, r, self.f64_terms);
        scale(power, self.far_scales[far].into())
    }
}

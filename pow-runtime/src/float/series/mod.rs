//! The general method, for many bases and one exponent `c` of at most 8 in size. `docs/bounds.md` has the argument for its bound.
//!
//! Write `x = 2^e * m * (1 + r)`, where `m` is the nearest of some points between 1 and 2. Then
//!
//! ```text
//! x^c = (2^e)^c * m^c * (1 + r)^c
//! ```
//!
//! [`base`] takes `x` apart. The first two factors come from [`tables`], and the third from a few terms of the binomial
//! series. No operation is fused, so the bits do not depend on the CPU.
//!
//! A [`Series`] has 128 points. For `powf!` it is a constant, which the optimiser folds into the code here, and it serves
//! both float types. One that is made at run time serves `f64`, and its [`slice`] too. For `f32`, [`short`] has tables that fit in registers.

mod base;
mod entry;
mod logarithms;
mod short;
mod slice;
mod tables;

use core::ops::{Add, Mul};

pub(crate) use base::Base;
use base::Place;
use entry::Entry;
pub(super) use short::ShortSeries;

use super::{Float, is_f32, widen};

/// Up to this exponent the series is short, and its roundings are small beside the result.
pub(crate) const MAX_FOR_SERIES: f64 = 8.0;

/// The points are the middles of this many equal intervals.
const POINTS: usize = 128;
/// The quick path takes this many values of `e`, with 0 in the middle.
const NEAR: usize = 128;
/// This many multiples of that, with 0 in the middle, reach every other float.
const FAR: usize = 17;
/// An exponent of -8 needs the most.
const MAX_TERMS: usize = 8;
const MAX_F32_TERMS: usize = 4;

/// All that is known of one exponent before the base is.
#[derive(Clone, Copy)]
#[allow(unreachable_pub, reason = "only the macros name it")]
pub struct Series {
    /// `(2^e)^c`, for each near `e`.
    near: [Entry; NEAR],
    /// `m^c`, for each point.
    points: [Entry; POINTS],
    far: [Far; FAR],
    /// Those of `r`, `r^2` and so on. Any past `f64_terms` are zero, so that taking more changes no bit.
    coefficients: [f64; MAX_TERMS],
    /// The fewest terms that keep the bound for a result of each type.
    f32_terms: usize,
    f64_terms: usize,
}

/// `(2^e)^c` for a far `e`. No float may hold that, so it is a number near 1 and a power of two.
#[derive(Clone, Copy)]
struct Far {
    entry: Entry,
    scale: Scale,
}

/// The power of two `root * root`.
#[derive(Clone, Copy)]
struct Scale {
    root: f64,
    /// Anything less is scaled to zero.
    least: f64,
}

impl Scale {
    const ZERO: Self = Self { root: 0.0, least: 0.0 };

    /// It reaches zero by a select, since a product that underflows is slow on many CPUs.
    #[inline(always)]
    fn apply(self, power: f64) -> f64 {
        (if power < self.least { 0.0 } else { power }) * self.root * self.root
    }
}

impl Series {
    /// The power of `x`, whose parts are `base`. That of an `f32` is not yet rounded to one.
    #[cfg(feature = "macros")]
    #[inline(always)]
    pub(crate) fn raise<T: Float>(&self, x: T, Base { e, m, r }: Base) -> f64 {
        if e >= NEAR {
            return self.far_off(x);
        }
        let terms = if is_f32::<T>() { self.f32_terms } else { self.f64_terms };
        self.join::<T>(self.near[e], self.points[m], r, terms)
    }

    /// The same for a series that is not a constant.
    #[inline(always)]
    pub(super) fn raise_one(&self, x: f64) -> f64 {
        let Base { e, m, r } = Base::of(x);
        if e >= NEAR {
            return self.far_off(x);
        }
        self.with_terms(
            #[inline(always)]
            |terms| self.join::<f64>(self.near[e], self.points[m], r, terms),
        )
    }

    /// Gives `raise` enough terms for an `f64`, as a constant, so that each number of them has straight code.
    #[inline(always)]
    fn with_terms<Output>(&self, raise: impl FnOnce(usize) -> Output) -> Output {
        match self.f64_terms {
            ..=5 => raise(5),
            6 => raise(6),
            7 => raise(7),
            _ => raise(MAX_TERMS),
        }
    }

    /// `factor * point * (1 + r)^c`, as exactly as a `T` needs. For an `f32`, the rounded entries have bits to spare.
    #[inline(always)]
    fn join<T: Float>(&self, factor: Entry, point: Entry, r: f64, terms: usize) -> f64 {
        let product = factor.rounded * point.rounded;
        let correction = product * r * horner(&self.coefficients, r, terms);
        if is_f32::<T>() {
            return product + correction;
        }
        // Only the last sum rounds more than a small part of the result.
        let (exact, rest) = factor.times(point);
        exact + (rest + correction)
    }

    /// For a base that is not near.
    ///
    /// It stays a call, but `#[inline]` shows LLVM that it has no effects, given that no index can panic.
    /// So a function that takes a power can be hoisted out of a loop, or merged with its twin.
    #[cold]
    #[inline]
    fn far_off<T: Float>(&self, x: T) -> f64 {
        let x = widen(x);
        // LLVM would merge comparisons of floats into a test of the class, which takes a dozen instructions.
        let is_below = |limit: f64| x.to_bits().wrapping_sub(1) < limit.to_bits() - 1;
        if !is_below(f64::INFINITY) {
            return self.or_edge(x, f64::NAN);
        }
        // Every `f32` is a normal `f64`.
        let is_subnormal = !is_f32::<T>() && is_below(f64::MIN_POSITIVE);
        let (place, normal) = if is_subnormal { Place::normalising(x) } else { (Place::of(x), x) };
        let (far, near) = (self.far[place.far()], self.near[place.near()]);
        let (point, r) = (self.points[place.point()], Base::of(normal).r);
        let (factor, terms) = match is_f32::<T>() {
            true => (Entry { rounded: far.entry.rounded * near.rounded, low: 0.0 }, MAX_F32_TERMS),
            false => (far.entry.product(near), self.f64_terms),
        };
        far.scale.apply(self.join::<T>(factor, point, r, terms))
    }

    /// `power` if `x` is positive and finite, and else what `powf` gives for it.
    #[inline(always)]
    fn or_edge(&self, x: f64, power: f64) -> f64 {
        let [at_zero, at_infinity] = ends(self.coefficients[0]);
        let power = if x > 0.0 { power } else { f64::NAN };
        let power = if x == 0.0 { at_zero } else { power };
        if x.abs() == f64::INFINITY { at_infinity } else { power }
    }
}

/// The powers of zero and of infinity, for an exponent `c` that is not 0.
#[inline(always)]
const fn ends(c: f64) -> [f64; 2] {
    if c > 0.0 { [0.0, f64::INFINITY] } else { [f64::INFINITY, 0.0] }
}

/// `((1 + r)^c - 1) / r`, by this many `terms`. The loop has a fixed length, so that it is always unrolled.
#[inline(always)]
fn horner<Number, const LENGTH: usize>(
    coefficients: &[Number; LENGTH],
    r: Number,
    terms: usize,
) -> Number
where
    Number: Copy + Add<Output = Number> + Mul<Output = Number>,
{
    // The tables' maker counts the terms from 1 up to their limit.
    debug_assert!((1..=LENGTH).contains(&terms));
    let (mut sum, mut k) = (coefficients[terms.wrapping_sub(1) % LENGTH], LENGTH - 1);
    while k > 0 {
        if k < terms {
            sum = sum * r + coefficients[k - 1];
        }
        k -= 1;
    }
    sum
}

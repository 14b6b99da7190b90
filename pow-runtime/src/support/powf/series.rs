//! The general method, for any constant exponent `c`.
//!
//! Write `x = 2^e * m * (1 + r)`, where `m` is the nearest of 128 points between 1 and 2. Then
//!
//! ```text
//! x^c = (2^e)^c * m^c * (1 + r)^c
//! ```
//!
//! The first two factors come from [`tables`](super::tables), and the third from a few terms of the
//! binomial series. No operation is fused, so the bits do not depend on the CPU.

use crate::float::bits::{high_part, power_of_two, scale};
use crate::primitive::cast;
use crate::support::scalar::{PrimitiveFloat, is_like};

/// The points are the middles of this many equal intervals.
pub(super) const POINTS: usize = 128;
/// The quick path takes this many values of `e`, with 0 in the middle.
pub(super) const NEAR: usize = 128;
/// So many multiples of that, with 0 in the middle, reach every other float.
pub(super) const FAR: usize = 17;
/// An exponent of -8 needs the most.
pub(super) const MAX_TERMS: usize = 8;

/// All that is known of one exponent before the base is.
#[derive(Clone, Copy)]
pub struct Series {
    /// `(2^e)^c`, for each near `e`.
    pub(super) near: Table<NEAR>,
    /// `m^c`, for each point.
    pub(super) points: Table<POINTS>,
    /// `(2^e)^c` for each far `e`, as a mantissa, and the power of two that goes with it.
    pub(super) far: Table<FAR>,
    pub(super) far_scales: [i16; FAR],
    /// Those of `r`, `r^2` and so on.
    pub(super) coefficients: [f64; MAX_TERMS],
    pub(super) f32_terms: usize,
    pub(super) f64_terms: usize,
    /// An exponent beyond 8 is halved this many times to give `c`, and the power is squared as often.
    pub(super) squarings: u32,
}

/// Numbers with more bits than a float has. Two arrays are quicker than one of pairs to index, and to compile.
#[derive(Clone, Copy)]
pub(super) struct Table<const LENGTH: usize> {
    pub rounded: [f64; LENGTH],
    pub low: [f64; LENGTH],
}

/// The number is the [`high_part`] of `rounded`, plus `low`.
#[derive(Clone, Copy)]
struct Entry {
    rounded: f64,
    low: f64,
}

impl<const LENGTH: usize> Table<LENGTH> {
    #[inline(always)]
    fn get(&self, i: usize) -> Entry {
        Entry { rounded: self.rounded[i], low: self.low[i] }
    }
}

impl Entry {
    /// The product, as an exact part and a small rest.
    #[inline(always)]
    fn times(self, other: Self) -> (f64, f64) {
        let high = high_part(self.rounded);
        (high * high_part(other.rounded), high * other.low + self.low * other.rounded)
    }
}

/// The bits of a mantissa that are left once its point is chosen.
const OFFSET_BITS: u32 = 52 - POINTS.ilog2();

/// `1 / m` for each point, in the unit of those bits.
static RECIPROCALS: [f64; POINTS] = {
    let (mut reciprocals, mut i) = ([0.0; POINTS], 0);
    while i < POINTS {
        reciprocals[i] = f64::EPSILON / (1.0 + (i as f64 + 0.5) / POINTS as f64);
        i += 1;
    }
    reciprocals
};

/// A base, taken apart once for all its exponents.
#[derive(Clone, Copy)]
pub(super) struct Base {
    x: f64,
    /// The index of `e` among the near ones. It is out of range for any other base, so one comparison
    /// finds zeros, negative numbers, infinities and NaN too.
    e: usize,
    /// The index of the point.
    m: usize,
    r: f64,
}

impl Base {
    /// An `f32` is taken apart by its own bits, which is quicker than by those of its `f64`.
    #[inline(always)]
    pub(super) fn of<Float: PrimitiveFloat>(x: Float) -> Self {
        if const { is_like::<Float, f32>() } {
            let x: f32 = cast(x);
            Self::new(x.into(), u64::from(x.to_bits()) << (52 - 23), 127)
        } else {
            Self::new(cast(x), cast(x), 1023)
        }
    }

    /// The mantissa is in the low 52 `bits`.
    #[inline(always)]
    fn new(x: f64, bits: u64, bias: usize) -> Self {
        let e = ((bits >> 52) as usize).wrapping_sub(bias - NEAR / 2);
        let m = (bits >> OFFSET_BITS) as usize % POINTS;
        let offset = (bits % (1 << OFFSET_BITS)) as i64 - (1 << (OFFSET_BITS - 1));
        Self { x, e, m, r: offset as f64 * RECIPROCALS[m] }
    }
}

impl Series {
    /// For an `f32`, the rounded entries have bits to spare.
    #[inline(always)]
    pub(super) fn raise<Float: PrimitiveFloat>(&self, Base { x, e, m, r }: Base) -> Float {
        let power = self.squared(if e >= NEAR {
            self.far_off(x)
        } else if const { is_like::<Float, f32>() } {
            self.near.rounded[e] * self.points.rounded[m] * (1.0 + r * self.sum(self.f32_terms, r))
        } else {
            self.precisely(self.near.get(e), m, r)
        });
        if const { is_like::<Float, f32>() } { cast(power as f32) } else { cast(power) }
    }

    /// `factor * m^c * (1 + r)^c`. Only the last sum rounds more than a small part of it.
    #[inline(always)]
    fn precisely(&self, factor: Entry, m: usize, r: f64) -> f64 {
        let point = self.points.get(m);
        let (exact, rest) = factor.times(point);
        exact + (rest + factor.rounded * point.rounded * r * self.sum(self.f64_terms, r))
    }

    /// `((1 + r)^c - 1) / r`, by so many terms. The loop has a fixed length, so that it is always unrolled.
    #[inline(always)]
    fn sum(&self, terms: usize, r: f64) -> f64 {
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

    #[inline(always)]
    fn squared(&self, mut power: f64) -> f64 {
        let mut left = self.squarings;
        while left > 0 {
            (power, left) = (power * power, left - 1);
        }
        power
    }

    /// For a base that is not near.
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
        let Base { e, m, r, .. } = Base::of(x * power_of_two((moved * NEAR) as i64));
        let e = e.wrapping_add(FAR / 2 * NEAR);
        // Every float's exponent is within the far entries.
        debug_assert!(e / NEAR - moved < FAR);
        let far = (e / NEAR).wrapping_sub(moved) % FAR;
        let (exact, rest) = self.far.get(far).times(self.near.get(e % NEAR));
        let rounded = exact + rest;
        let factor = Entry { rounded, low: exact - high_part(rounded) + rest };
        scale(self.precisely(factor, m, r), self.far_scales[far].into())
    }
}

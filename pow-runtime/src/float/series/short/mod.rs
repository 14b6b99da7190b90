//! The general method for `f32` and a run-time exponent, with tables that fit in the registers of AVX-512.
//!
//! There are 32 points, and `(2^e)^c` is the product of two entries, by the high and the low bits of `e`. So every base takes
//! the same steps, subnormal ones too, and zero and infinity have entries of their own. The series is summed in `f32`, and the
//! three factors are multiplied in `f64`, which has range to spare.

#[cfg(all(feature = "std", has_avx512, target_feature = "sse2"))]
mod avx512;
mod slice;

use super::logarithms::{Parts, logarithms};
use super::tables::{binomial, exp2};
use super::{ends, horner};
use crate::float::bits::clamp;

const POINTS: usize = 32;
/// The low bits of `e` choose one of this many entries, and the high ones one of `HIGHS`.
const LOWS: usize = 16;
const HIGHS: usize = 32;
/// An exponent of -8 needs the most.
const MAX_TERMS: usize = 6;

const FRACTION_BITS: u32 = f32::MANTISSA_DIGITS - 1;
const ONE: u32 = 1_f32.to_bits();
/// The width of each point's interval, in the bits of a mantissa.
const INTERVAL: u32 = (1 << FRACTION_BITS) / POINTS as u32;

/// The top nine bits of a [`place`] are `e + BIAS`, modulo 512. With this bias, infinity is alone in its high entry.
const BIAS: i32 = 128;
/// What turns the bits of a normal number into its place.
const NORMAL_SHIFT: u32 = 1 << FRACTION_BITS;
/// The same for a subnormal number times 2^149, which is its bits as an integer.
const SUBNORMAL_SHIFT: u32 = NORMAL_SHIFT.wrapping_sub(149 << FRACTION_BITS);

static LOGARITHMS: [Parts; POINTS] = logarithms();

#[derive(Clone, Copy)]
pub(in crate::float) struct ShortSeries {
    highs: [f64; HIGHS],
    lows: [f64; LOWS],
    /// The product of each of those with each of these, for a CPU that looks up in memory.
    twos: [[f64; LOWS]; HIGHS],
    points: [f64; POINTS],
    /// Any past `terms` are zero, so that taking more changes no bit.
    coefficients: [f32; MAX_TERMS],
    terms: usize,
}

impl ShortSeries {
    /// Room for [`prepare`](Self::prepare) to fill.
    pub(in crate::float) const BLANK: Self = Self {
        highs: [0.0; HIGHS],
        lows: [0.0; LOWS],
        twos: [[0.0; LOWS]; HIGHS],
        points: [0.0; POINTS],
        coefficients: [0.0; MAX_TERMS],
        terms: 0,
    };

    /// For an exponent that an `f32` can hold, which is not 0 and is at most 8 in size.
    pub(in crate::float) const fn prepare(&mut self, c: f64) {
        let mut i = 0;
        while i < POINTS {
            self.points[i] = exp2(c * LOGARITHMS[i].high, c * LOGARITHMS[i].low).rounded;
            i += 1;
        }
        i = 0;
        while i < LOWS {
            self.lows[i] = exp2(c * i as f64, 0.0).rounded;
            i += 1;
        }
        let mut e = -160;
        while e < 128 {
            // Past this, the result is zero or infinite all the same, and no product leaves the range of `f64`.
            self.set_high(e, exp2(clamp(c * e as f64, 400.0), 0.0).rounded);
            e += LOWS as i32;
        }
        // These are the `e` that `place` finds for zero and for infinity.
        self.set_high(-127 - 149, ends(c)[0]);
        self.set_high(128, ends(c)[1]);

        let (coefficients, terms) = binomial::<POINTS, MAX_TERMS>(c, f32::MANTISSA_DIGITS + 4);
        (self.terms, i) = (terms, 0);
        while i < MAX_TERMS {
            self.coefficients[i] = coefficients[i] as f32;
            i += 1;
        }
    }

    #[inline(always)]
    const fn set_high(&mut self, e: i32, entry: f64) {
        let (high, mut low) = ((e + BIAS) as usize / LOWS % HIGHS, 0);
        self.highs[high] = entry;
        while low < LOWS {
            self.twos[high][low] = entry * self.lows[low];
            low += 1;
        }
    }

    /// The power is not yet rounded to an `f32`.
    #[inline(always)]
    pub(in crate::float) fn raise_one(&self, x: f32) -> f64 {
        let is_usual =
            (f32::MIN_POSITIVE.to_bits()..=f32::INFINITY.to_bits()).contains(&x.to_bits());
        if !is_usual {
            return self.raise_seldom(x);
        }
        let place = x.to_bits() + NORMAL_SHIFT;
        join(
            self.entries(place),
            self.with_terms(
                #[inline(always)]
                |terms| self.growth(r(place), terms),
            ),
        )
    }

    #[cold]
    #[inline]
    fn raise_seldom(&self, x: f32) -> f64 {
        if x == 0.0 {
            return self.entries(place(0.0));
        }
        join(self.entries(place(x)), self.growth(or_nan(x, r(place(x))), MAX_TERMS))
    }

    /// `(2^e)^c * m^c`
    #[inline(always)]
    fn entries(&self, place: u32) -> f64 {
        let (two, point) =
            ((place >> FRACTION_BITS) as usize, (place / INTERVAL) as usize % POINTS);
        self.twos.as_flattened()[two] * self.points[point]
    }

    /// `(1 + r)^c - 1`
    #[inline(always)]
    fn growth(&self, r: f32, terms: usize) -> f32 {
        r * horner(&self.coefficients, r, terms)
    }

    /// Gives `raise` enough terms, as a constant, so that each number of them has straight code.
    #[inline(always)]
    fn with_terms<Output>(&self, raise: impl FnOnce(usize) -> Output) -> Output {
        match self.terms {
            ..=3 => raise(3),
            4 => raise(4),
            _ => raise(MAX_TERMS),
        }
    }
}

/// The bits of `x`'s magnitude as if it were normal, with nine for its exponent.
#[inline(always)]
fn place(x: f32) -> u32 {
    let bits = x.abs().to_bits() as i32;
    let is_subnormal = bits < f32::MIN_POSITIVE.to_bits() as i32;
    if is_subnormal {
        (bits as f32).to_bits().wrapping_add(SUBNORMAL_SHIFT)
    } else {
        bits as u32 + NORMAL_SHIFT
    }
}

/// How far a mantissa is from its point, as a part of that point.
#[inline(always)]
fn r(place: u32) -> f32 {
    let mantissa = (place % (1 << FRACTION_BITS)) | ONE;
    let point = f32::from_bits(mantissa & !(INTERVAL - 1) | (INTERVAL / 2));
    (f32::from_bits(mantissa) - point) / point
}

/// `r`, unless `x` has no power.
#[inline(always)]
fn or_nan(x: f32, r: f32) -> f32 {
    // LLVM would merge comparisons of floats into a test of the class, which takes nine instructions.
    const INFINITY: u32 = f32::INFINITY.to_bits();
    let is_negative = x.to_bits().wrapping_sub((-0_f32).to_bits() + 1) < INFINITY - 1;
    f32::from_bits(r.to_bits() | if is_negative | x.is_nan() { u32::MAX } else { 0 })
}

#[inline(always)]
fn join(entries: f64, growth: f32) -> f64 {
    entries * (1.0 + f64::from(growth))
}

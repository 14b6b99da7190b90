//! A run-time exponent, with its method and its tables.
//!
//! A whole exponent takes `pown`, and a fraction up to 8 in size the general method. Any other is split, as `x^w * x^f`. Both
//! factors lie between 1 and the result, so neither leaves the range first, and both are exact if a float can hold the result.

use super::bits::clamp;
use super::series::{MAX_FOR_SERIES, Series, ShortSeries};
use super::{Float, is_f32, narrow, pown, widen};
use crate::primitive::cast;
use crate::vectors::{Aligned, BLOCK, dispatch};

/// Fewer values than this do not pay for setting up a block.
const fn fewest_for_blocks<T>() -> usize {
    if is_f32::<T>() { 16 } else { 32 }
}

/// What `pown` takes of an exponent that is not NaN: all of a whole one, and none of a fraction that the general method can take.
#[inline(always)]
pub(crate) const fn whole_part(c: f64) -> i64 {
    /// From here on, infinity too, every exponent gives the same powers. This one is even, as they all are.
    const GREATEST: f64 = (i64::MAX - 1023) as f64;
    let whole = clamp(c, GREATEST) as i64;
    if c.abs() < MAX_FOR_SERIES && whole as f64 != c { 0 } else { whole }
}

/// What is left of an exponent without its [`whole_part`].
#[inline(always)]
const fn fraction(c: f64) -> f64 {
    if c.abs() < (1_u64 << f64::MANTISSA_DIGITS) as f64 { c - whole_part(c) as f64 } else { 0.0 }
}

#[derive(Clone)]
pub(super) struct Prepared {
    whole: i64,
    fraction: Fraction,
}

#[derive(Clone)]
enum Fraction {
    None,
    OfF32(ShortSeries),
    OfF64(Series),
}

impl Prepared {
    /// A whole exponent, which is also room for [`prepare`](Self::prepare) to fill.
    #[inline(always)]
    pub(super) const fn whole(whole: i64) -> Self {
        Self { whole, fraction: Fraction::None }
    }

    /// For an exponent that is not NaN. Only values of its type may then be raised.
    #[inline(always)]
    pub(super) const fn prepare<T: Float>(&mut self, exponent: T) {
        let c = widen(exponent);
        self.whole = whole_part(c);
        if fraction(c) != 0.0 {
            self.fraction.prepare::<T>(fraction(c));
        }
    }

    #[inline(always)]
    pub(super) fn raise_one<T: Float>(&self, x: T) -> T {
        let power = match &self.fraction {
            Fraction::OfF32(series) if const { is_f32::<T>() } => series.raise_one(cast(x)),
            Fraction::OfF64(series) if const { !is_f32::<T>() } => series.raise_one(cast(x)),
            _ => return narrow(pown::steadily(x, self.whole)),
        };
        narrow(if self.whole == 0 { power } else { self.times_whole(x, power) })
    }

    #[inline(never)]
    fn times_whole<T: Float>(&self, x: T, power: f64) -> f64 {
        power * pown::steadily(x, self.whole).abs()
    }

    pub(super) fn raise_slice<T: Float>(&self, values: &mut [T]) {
        if values.len() < fewest_for_blocks::<T>() {
            return values.iter_mut().for_each(|x| *x = self.raise_one(*x));
        }
        match self.fraction {
            Fraction::None => pown::raise_slice::<T, T>(values, self.whole),
            _ if self.whole == 0 => self.fraction.raise_slice(values, None),
            _ => self.raise_both(values),
        }
    }

    fn raise_both<T: Float>(&self, values: &mut [T]) {
        let wholes = &mut Aligned([0.0; BLOCK]).0;
        for block in values.chunks_mut(BLOCK) {
            wholes.iter_mut().zip(&*block).for_each(|(whole, &x)| *whole = widen(x).abs());
            pown::raise_slice::<T, f64>(&mut wholes[..block.len().min(BLOCK)], self.whole);
            self.fraction.raise_slice(block, Some(wholes));
        }
    }
}

impl Fraction {
    const fn prepare<T: Float>(&mut self, c: f64) {
        *self = const {
            if is_f32::<T>() { Self::OfF32(ShortSeries::BLANK) } else { Self::OfF64(Series::BLANK) }
        };
        match self {
            Self::OfF32(series) if const { is_f32::<T>() } => series.prepare(c),
            Self::OfF64(series) if const { !is_f32::<T>() } => series.prepare(c, 1),
            _ => {}
        }
    }

    #[inline(always)]
    fn raise_slice<T: Float>(&self, values: &mut [T], factors: Option<&[f64; BLOCK]>) {
        // Outside a guard, the test spares rustc the code for the other float.
        if const { is_f32::<T>() } {
            if let Self::OfF32(series) = self {
                series.raise_slice(values, factors);
            }
        } else if let Self::OfF64(series) = self {
            dispatch(series, values);
            for (power, factor) in values.iter_mut().zip(factors.map_or(&[][..], |it| it)) {
                *power = narrow(widen(*power) * factor);
            }
        }
    }
}

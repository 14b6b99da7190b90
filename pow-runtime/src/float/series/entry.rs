//! Numbers with more bits than a float has.

use crate::float::bits::high_part;

/// The number is the [`high_part`] of `rounded`, plus `low`.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub rounded: f64,
    pub low: f64,
}

impl Entry {
    pub(super) const ZERO: Self = Self { rounded: 0.0, low: 0.0 };

    /// `exact + rest`, where the first has at most 52 bits and the second is far smaller.
    #[inline(always)]
    pub(super) const fn sum(exact: f64, rest: f64) -> Self {
        let rounded = exact + rest;
        Self { rounded, low: exact - high_part(rounded) + rest }
    }

    #[inline(always)]
    pub(super) fn product(self, other: Self) -> Self {
        let (exact, rest) = self.times(other);
        Self::sum(exact, rest)
    }

    /// The product, as an exact part and a rest that is below 2^-23 of it.
    #[inline(always)]
    pub(super) fn times(self, other: Self) -> (f64, f64) {
        let high = high_part(self.rounded);
        (high * high_part(other.rounded), high * other.low + self.low * other.rounded)
    }
}

//! Numbers with more bits than a float has, and tables of them.

use crate::float::bits::high_part;

/// The number is the [`high_part`] of `rounded`, plus `low`.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub rounded: f64,
    pub low: f64,
}

impl Entry {
    /// `exact + rest`, where the first has at most 52 bits and the second is far smaller.
    #[inline(always)]
    pub(super) const fn sum(exact: f64, rest: f64) -> Self {
        let rounded = exact + rest;
        Self { rounded, low: exact - high_part(rounded) + rest }
    }

    /// The product, as an exact part and a rest that is below 2^-23 of it.
    #[inline(always)]
    pub(super) fn times(self, other: Self) -> (f64, f64) {
        let high = high_part(self.rounded);
        (high * high_part(other.rounded), high * other.low + self.low * other.rounded)
    }
}

/// Two arrays are quicker than one of entries to index, and to compile.
#[derive(Clone, Copy)]
pub(super) struct Table<const LENGTH: usize> {
    rounded: [f64; LENGTH],
    low: [f64; LENGTH],
}

impl<const LENGTH: usize> Table<LENGTH> {
    pub(super) const EMPTY: Self = Self { rounded: [0.0; LENGTH], low: [0.0; LENGTH] };

    #[inline(always)]
    pub(super) fn get(&self, i: usize) -> Entry {
        Entry { rounded: self.rounded[i], low: self.low[i] }
    }

    #[inline(always)]
    pub(super) const fn set(&mut self, i: usize, entry: Entry) {
        (self.rounded[i], self.low[i]) = (entry.rounded, entry.low);
    }
}

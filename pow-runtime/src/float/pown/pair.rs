//! A number as the sum of two floats, for about 70 bits of precision with no fused operations.

use crate::float::bits::high_part;

/// `high` has 26 bits, so the product of two is exact. `low` has the rest.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub high: f64,
    pub low: f64,
}

// An optimised build inlines each step unasked. Forcing that would give a debug build a copy of each, and stack
// for it, at every use of the macro.
impl Pair {
    #[inline(always)]
    pub(super) const fn new(x: f64) -> Self {
        let high = high_part(x);
        Self { high, low: x - high }
    }

    #[inline(always)]
    const fn plus(self, rest: f64) -> Self {
        Self { high: self.high, low: self.low + rest }
    }

    #[inline]
    pub(super) const fn square(self) -> Self {
        let Self { high, low } = self;
        Self::new(high * high).plus(low * (high + high + low))
    }

    #[inline]
    pub(super) const fn mul(self, other: Self) -> Self {
        let Self { high, low } = self;
        Self::new(high * other.high).plus(high * other.low).plus(low * other.sum())
    }

    /// The same number, with all that fits moved back from `low`, which each step lets grow.
    #[inline(always)]
    pub(super) const fn renormalised(self) -> Self {
        let high = high_part(self.sum());
        Self { high, low: self.high - high + self.low }
    }

    #[inline(always)]
    pub(super) const fn sum(self) -> f64 {
        self.high + self.low
    }

    /// A short guess, and one correction by its residual.
    #[inline(always)]
    pub(super) const fn reciprocal(self) -> f64 {
        let quotient = 1.0 / self.sum();
        let guess = high_part(quotient);
        guess + (1.0 - guess * self.high - guess * self.low) * quotient
    }

    /// Itself if `n` is odd, and else one, with no branch.
    #[inline(always)]
    pub(super) const fn or_one(self, n: u32) -> Self {
        let i = n as usize & 1;
        Self { high: [1.0, self.high][i], low: [0.0, self.low][i] }
    }
}

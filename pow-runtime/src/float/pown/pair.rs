//! A number as the sum of two floats, for about 70 bits of precision with no fused operations.

use crate::float::bits::high_part;

/// `high` has 26 bits, so the product of two is exact. `low` has the rest.
#[derive(Clone, Copy)]
pub(super) struct Pair<const N: usize> {
    pub high: [f64; N],
    pub low: [f64; N],
}

impl<const N: usize> Pair<N> {
    #[inline(always)]
    pub(super) const fn new(x: [f64; N]) -> Self {
        let high = lanes!(|i| high_part(x[i]));
        Self { high, low: lanes!(|i| x[i] - high[i]) }
    }

    #[inline(always)]
    const fn plus(self, rest: [f64; N]) -> Self {
        Self { high: self.high, low: lanes!(|i| self.low[i] + rest[i]) }
    }

    // Many lanes must be inlined, to be compiled for the caller's vectors. One lane is small enough for
    // an optimised build to inline unasked. Forcing that too would give a debug build a copy of each
    // step, and stack for it, at every use of the macro.
    #[inline(always)]
    pub(super) const fn square(self) -> Self {
        if const { N == 1 } { self.square_by_call() } else { self.square_inline() }
    }

    #[inline(always)]
    pub(super) const fn mul(self, other: Self) -> Self {
        if const { N == 1 } { self.mul_by_call(other) } else { self.mul_inline(other) }
    }

    #[inline]
    const fn square_by_call(self) -> Self {
        self.square_inline()
    }

    #[inline]
    const fn mul_by_call(self, other: Self) -> Self {
        self.mul_inline(other)
    }

    #[inline(always)]
    const fn square_inline(self) -> Self {
        let Self { high, low } = self;
        Self::new(lanes!(|i| high[i] * high[i]))
            .plus(lanes!(|i| low[i] * (high[i] + high[i] + low[i])))
    }

    #[inline(always)]
    const fn mul_inline(self, other: Self) -> Self {
        let (Self { high, low }, whole) = (self, other.sum());
        Self::new(lanes!(|i| high[i] * other.high[i]))
            .plus(lanes!(|i| high[i] * other.low[i]))
            .plus(lanes!(|i| low[i] * whole[i]))
    }

    /// The same number, with all that fits moved back from `low`, which each step lets grow.
    #[inline(always)]
    pub(super) const fn renormalised(self) -> Self {
        let high = lanes!(|i| high_part(self.high[i] + self.low[i]));
        Self { high, low: lanes!(|i| self.high[i] - high[i] + self.low[i]) }
    }

    #[inline(always)]
    pub(super) const fn sum(self) -> [f64; N] {
        lanes!(|i| self.high[i] + self.low[i])
    }

    /// A short guess, and one correction by its residual.
    #[inline(always)]
    pub(super) const fn reciprocal(self) -> [f64; N] {
        lanes!(|i| {
            let quotient = 1.0 / (self.high[i] + self.low[i]);
            let guess = high_part(quotient);
            guess + (1.0 - guess * self.high[i] - guess * self.low[i]) * quotient
        })
    }
}

impl Pair<1> {
    /// Itself if `n` is odd, and else one, with no branch.
    #[inline(always)]
    pub(super) const fn or_one(self, n: u32) -> Self {
        let i = n as usize & 1;
        Self { high: [[1.0, self.high[0]][i]], low: [[0.0, self.low[0]][i]] }
    }
}

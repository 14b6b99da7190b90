//! A number as the sum of two floats, for about 70 bits of precision with no fused operations.

/// `high` has 26 bits, so the product of two is exact. `low` has the rest, with the same sign.
#[derive(Clone, Copy)]
pub(super) struct Pair<const N: usize> {
    pub high: [f64; N],
    pub low: [f64; N],
}

#[inline(always)]
const fn high_part(x: f64) -> f64 {
    f64::from_bits(x.to_bits() & (u64::MAX << 27))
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

    #[inline(always)]
    pub(super) const fn square(self) -> Self {
        let Self { high, low } = self;
        Self::new(lanes!(|i| high[i] * high[i]))
            .plus(lanes!(|i| low[i] * (high[i] + high[i] + low[i])))
    }

    #[inline(always)]
    pub(super) const fn mul(self, other: Self) -> Self {
        let (Self { high, low }, whole) = (self, other.sum());
        Self::new(lanes!(|i| high[i] * other.high[i]))
            .plus(lanes!(|i| high[i] * other.low[i]))
            .plus(lanes!(|i| low[i] * whole[i]))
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

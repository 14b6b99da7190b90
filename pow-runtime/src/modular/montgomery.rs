//! Multiplication modulo an odd word without dividing, after Montgomery.
//!
//! With `R = 2^BITS`, the *form* of `x` is `x * R mod m`, and [`Montgomery::mul`] gives
//! `a * b / R mod m`. So two forms give a form, and a form and a plain number give a plain number.

use super::word::{Word, select};

#[derive(Clone, Copy, Debug)]
pub(super) struct Montgomery<W> {
    pub modulus: W,
    /// Of the modulus, modulo `R`.
    pub inverse: W,
    /// The form of 1.
    one: W,
    r_squared: W,
}

impl<W: Word> Montgomery<W> {
    #[inline]
    pub(super) fn new(modulus: W) -> Self {
        let two = W::one() + W::one();
        // `3m ^ 2` is right in five bits, and each step of Newton's method doubles that.
        let mut inverse = modulus.wrapping_add(&modulus).wrapping_add(&modulus) ^ two;
        let mut error = W::one().wrapping_sub(&modulus.wrapping_mul(&inverse));
        for _ in 2..W::BITS.ilog2() {
            inverse = inverse.wrapping_mul(&error.wrapping_add(&W::one()));
            error = error.wrapping_mul(&error);
        }
        let one = modulus.wrapping_neg() % modulus;
        let mut this = Self { modulus, inverse, one, r_squared: one };
        this.r_squared = one.form_by_division(modulus).unwrap_or_else(|| {
            // From the form of 2, squaring reaches the form of `R`.
            let two = this.sub(one, modulus - one);
            (0..W::BITS.ilog2()).fold(two, |x, _| this.mul(x, x))
        });
        this
    }

    #[inline(always)]
    fn sub(&self, a: W, b: W) -> W {
        select(a < b, a.wrapping_add(&self.modulus).wrapping_sub(&b), a.wrapping_sub(&b))
    }

    /// The multiple of the modulus whose low word is `low`, without that word.
    #[inline(always)]
    fn cancel(&self, low: W) -> W {
        low.wrapping_mul(&self.inverse).widening(self.modulus).1
    }

    /// One factor must be below the modulus, and so is the result.
    #[inline(always)]
    pub(super) fn mul(&self, a: W, b: W) -> W {
        let (low, high) = a.widening(b);
        self.sub(high, self.cancel(low))
    }

    #[inline(always)]
    pub(super) fn form(&self, x: W) -> W {
        self.mul(x, self.r_squared)
    }

    /// `base^exp`, as plain numbers.
    ///
    /// The squarings form the one long dependency, so they set the time. Beside them, each fourth
    /// power goes into the bucket for its base-4 digit of the exponent, as in Yao's method. That
    /// takes no branch, and leaves the multiplier free for the squarings.
    #[inline]
    pub(super) fn pow(&self, base: W, mut exp: W) -> W {
        // `square` is `raw`, plus the modulus if that is negative. Squaring the signed `raw` keeps
        // the correction off the long dependency.
        let mut square = self.form(base);
        let (mut raw, mut negative) = (square, false);
        let mut next_square = || {
            let (low, high) = raw.widening(raw);
            let high = high.wrapping_sub(&select(negative, raw.wrapping_add(&raw), W::zero()));
            let cancel = self.cancel(low);
            (raw, negative) = (high.wrapping_sub(&cancel), high < cancel);
            core::mem::replace(&mut square, self.sub(high, cancel))
        };

        // Bucket 1 is a plain number, so the result is too.
        let mut buckets = [self.one, W::one(), self.one, self.one];
        while !(exp >> 2).is_zero() {
            let bucket = &mut buckets[exp.limbs()[0] as usize % 4];
            // The older instruction gets the multiplier first, so the squarings come first.
            let (fourth_power, _) = (next_square(), next_square());
            *bucket = self.mul(*bucket, fourth_power);
            exp = exp >> 2;
        }
        let [_, once, twice, thrice] = buckets;
        let twice = self.mul(twice, thrice);
        let mut power = self.mul(self.mul(twice, twice), self.mul(once, thrice));
        // Through a bucket, the top digit would have three more products to wait for.
        for bit in [exp, exp >> 1] {
            power = select(bit.is_odd(), self.mul(power, next_square()), power);
        }
        power
    }
}

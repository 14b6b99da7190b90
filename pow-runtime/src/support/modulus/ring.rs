//! Residues modulo a primitive, in `const`.
//!
//! As in `pow_mod`, the modulus is an odd number times a power of two, and a residue has a part for
//! each. All are kept as `u128`, but only as many bits are used as `Number` has. The optimiser drops the
//! rest, and for a constant modulus the set-up and every branch.

use core::marker::PhantomData;

use crate::modular::{NO_INVERSE, inverse, widening};

#[derive(Clone, Copy)]
pub struct Residue {
    /// Modulo the odd part, and times the factor that `reduce` divides by.
    odd: u128,
    low: u128,
}

/// How a product is reduced modulo the odd part.
#[derive(Clone, Copy)]
enum Reduction {
    /// Montgomery's, for up to 32 bits. The product has no high word.
    Narrow,
    /// For `2^k - 1` of 33 to 63 bits, whose factor is 1.
    Mersenne,
    /// Montgomery's, by the width of the type, which is 64 or 128 bits.
    Full,
}

pub(super) struct Ring<Number> {
    pub(super) modulus: u128,
    odd: u128,
    /// Of the odd part, modulo 2^128.
    inverse: u128,
    /// The square of the factor that `reduce` divides by.
    factor_squared: u128,
    /// The power of two, less one.
    mask: u128,
    reduction: Reduction,
    width: PhantomData<Number>,
}

impl<Number> Ring<Number> {
    const BITS: usize = 8 * size_of::<Number>();

    #[inline(always)]
    pub(super) const fn new(modulus: u128) -> Self {
        const fn refine(inverse: u128, of: u128) -> u128 {
            inverse.wrapping_mul(2u128.wrapping_sub(of.wrapping_mul(inverse)))
        }
        let (odd, mask) =
            (modulus >> modulus.trailing_zeros(), (1 << modulus.trailing_zeros()) - 1);
        // `3m ^ 2` is right in five bits, and each step of Newton's method doubles that.
        let inverse = refine(
            refine(refine(refine(refine(odd.wrapping_mul(3) ^ 2, odd), odd), odd), odd),
            odd,
        );
        let reduction = match odd {
            _ if Self::BITS > 64 => Reduction::Full,
            ..=0xffff_ffff => Reduction::Narrow,
            _ if odd >> 63 == 0 && odd & (odd + 1) == 0 => Reduction::Mersenne,
            _ => Reduction::Full,
        };
        let factor_squared = match reduction {
            Reduction::Mersenne => 1,
            _ => odd.wrapping_neg() % odd,
        };
        let mut this =
            Self { modulus, odd, inverse, factor_squared, mask, reduction, width: PhantomData };
        if Self::BITS > 64 {
            // That is the factor itself. Double it, and square the 2 up to 2^128.
            let (one, mut squarings) = (this.factor_squared, 0);
            this.factor_squared = if one >= odd - one { one - (odd - one) } else { 2 * one };
            while squarings < 7 {
                this.factor_squared = this.reduce(this.factor_squared, this.factor_squared);
                squarings += 1;
            }
        }
        this
    }

    /// `a * b`, over a factor, modulo the odd part. `b` must be below that, and so is the result.
    #[inline(always)]
    const fn reduce(&self, a: u128, b: u128) -> u128 {
        if Self::BITS > 64 {
            let (low, high) = widening(a, b);
            let cancel = widening(low.wrapping_mul(self.inverse), self.odd).1;
            let correction = if high < cancel { self.odd } else { 0 };
            return high.wrapping_sub(cancel).wrapping_add(correction);
        }
        let (a, b, odd) = (a as u64, b as u64, self.odd as u64);
        if Self::BITS == 64 && matches!(self.reduction, Reduction::Mersenne) {
            // `2^k` is 1, so the two halves of the product add up.
            let product = a as u128 * (b << odd.leading_zeros()) as u128;
            let sum = (product >> 64) as u64 + (product as u64 >> odd.leading_zeros());
            return if sum >= odd { sum - odd } else { sum } as u128;
        }
        let multiple = a.wrapping_mul(b.wrapping_mul(self.inverse as u64));
        let cancel = ((multiple as u128 * odd as u128) >> 64) as u64;
        if Self::BITS < 64 || matches!(self.reduction, Reduction::Narrow) {
            // With no high word, dividing by -2^64 needs no correction.
            return cancel as u128;
        }
        let high = ((a as u128 * b as u128) >> 64) as u64;
        (if high < cancel { high.wrapping_add(odd).wrapping_sub(cancel) } else { high - cancel })
            as u128
    }

    #[inline(always)]
    pub(super) const fn enter(&self, x: u128) -> Residue {
        let is_too_wide = Self::BITS == 64 && !matches!(self.reduction, Reduction::Full);
        let fitting = if is_too_wide { (x as u64 % self.odd as u64) as u128 } else { x };
        Residue { odd: self.reduce(fitting, self.factor_squared), low: x }
    }

    /// By the Chinese remainder theorem.
    #[inline(always)]
    pub(super) const fn leave(&self, x: Residue) -> u128 {
        let odd = self.reduce(1, x.odd);
        odd + self.odd * (x.low.wrapping_sub(odd).wrapping_mul(self.inverse) & self.mask)
    }

    #[inline(always)]
    pub(super) const fn mul(&self, a: Residue, b: Residue) -> Residue {
        let low = if Self::BITS > 64 {
            a.low.wrapping_mul(b.low)
        } else {
            (a.low as u64).wrapping_mul(b.low as u64) as u128
        };
        Residue { odd: self.reduce(a.odd, b.odd), low }
    }

    #[inline]
    #[track_caller]
    pub(super) const fn invert(&self, x: Residue) -> Residue {
        self.enter(inverse(self.leave(x), self.modulus).expect(NO_INVERSE))
    }
}

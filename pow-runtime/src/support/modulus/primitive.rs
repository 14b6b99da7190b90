//! Arithmetic modulo a primitive, as `pow_mod` has it: from the user's type to residues and back.

use super::ring::{Residue, Ring};
use crate::modular::NOT_POSITIVE;
use crate::support::scalar::{Scalar, narrow, split};

pub struct PrimitiveModulus<Number> {
    ring: Ring<Number>,
}

impl<Number: Scalar> PrimitiveModulus<Number> {
    #[inline(always)]
    #[track_caller]
    pub(in crate::support) const fn new(modulus: Number) -> Self {
        let (is_negative, modulus) = split(modulus);
        assert!(!is_negative && modulus != 0, "{}", NOT_POSITIVE);
        Self { ring: Ring::new(modulus) }
    }

    #[inline(always)]
    pub const fn enter(&self, x: &Number) -> Residue {
        let ((is_negative, magnitude), modulus) = (split(*x), self.ring.modulus);
        self.ring.enter(if is_negative { modulus - magnitude % modulus } else { magnitude })
    }

    #[inline(always)]
    pub const fn leave(&self, x: &Residue) -> Number {
        narrow(self.ring.leave(*x))
    }

    #[inline(always)]
    pub const fn one(&self) -> Number {
        self.leave(&self.ring.enter(1))
    }

    #[inline(always)]
    pub const fn mul(&self, a: &Residue, b: &Residue) -> Residue {
        self.ring.mul(*a, *b)
    }

    #[inline]
    #[track_caller]
    pub const fn invert(&self, x: &Residue) -> Residue {
        self.ring.invert(*x)
    }
}

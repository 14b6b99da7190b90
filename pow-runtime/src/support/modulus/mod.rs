//! `modulus = m`. An expansion `enter`s the base, multiplies, and `leave`s with each result.

mod big;
mod residue;

use super::probe::{Way, answer};
use super::program::{Ability, Form, Program};
use super::scalar::{Cast, Integer, Scalar, narrow, split};
use crate::modular::NOT_POSITIVE;
pub(super) use residue::{Residue, Ring};

pub enum Primitive {}
/// Its products would overflow.
pub enum FixedWidth {}
pub enum Growing {}

answer!(pow_modulus 0: Primitive where T: Integer);
answer!(pow_modulus 1: FixedWidth where T: Copy);
answer!(pow_modulus 2: Growing);

/// Only a primitive has an inverse, which is taken of the base.
pub struct Inverse<const IS_PRESENT: bool>;

answer!(pow_modular_inv 0: Inverse<true> where T: Integer);
answer!(pow_modular_inv 1: Inverse<false>);

impl<T, const IS_PRESENT: bool> Ability for Way<T, Inverse<IS_PRESENT>> {
    const IS_PRESENT: bool = IS_PRESENT;
    const MAY_BE_FIRST: bool = true;
}

impl<T: Scalar> Way<T, Primitive> {
    #[inline(always)]
    #[track_caller]
    pub const fn modulus(self, modulus: &T) -> Modular<T> {
        let (is_negative, modulus) = split(*modulus);
        assert!(!is_negative && modulus != 0, "{}", NOT_POSITIVE);
        Modular { ring: Ring::new(modulus) }
    }
}

/// Arithmetic modulo a primitive, as `pow_mod` has it.
#[derive(Clone, Copy)]
pub struct Modular<T> {
    ring: Ring<T>,
}

impl<T: Scalar> Modular<T> {
    #[inline(always)]
    pub const fn enter(&self, x: &T) -> Residue {
        let ((is_negative, magnitude), modulus) = (split(*x), self.ring.modulus);
        self.ring.enter(if is_negative { modulus - magnitude % modulus } else { magnitude })
    }

    #[inline(always)]
    pub const fn leave(&self, x: &Residue) -> T {
        narrow(self.ring.leave(*x))
    }

    #[inline(always)]
    pub const fn one(&self) -> T {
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

    #[cfg_attr(optimized, inline(always))]
    pub const fn run<O: Copy, R: Copy, C: Copy, F, const S: usize, const L: usize, const K: usize>(
        &self,
        program: &Program<(O, R, C), F, S, L, K>,
        base: &T,
        abilities: (O, R, C),
    ) -> F::Of<T>
    where
        F: Form<L, Of<T>: Copy> + Form<L, Of<Residue>: Copy>,
    {
        let residues =
            self.ring.run(program, self.enter(base), Some(self.ring.enter(1)), abilities);
        // SAFETY: `F::Of<U>` is laid out as `[U; L]`.
        #[expect(unsafe_code)]
        unsafe {
            let residues: [Residue; L] = Cast { from: residues }.to;
            let (mut powers, mut i) = ([*base; L], 0);
            while i < L {
                powers[i] = self.leave(&residues[i]);
                i += 1;
            }
            Cast { from: powers }.to
        }
    }
}

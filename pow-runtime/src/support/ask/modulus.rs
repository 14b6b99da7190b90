//! Which arithmetic serves `modulus = m`: the answers to `__pow_modulus`.
//!
//! `modulus` sets it up. For a named constant, the answer is also the [`Ability`] to invert.

use super::ability::Ability;
use super::probe::Way;
use crate::support::modulus::{Big, BigModulus, PrimitiveModulus};
use crate::support::scalar::Scalar;

pub enum IntegerResidue {}

impl<Number: Scalar> Way<Number, IntegerResidue> {
    #[inline(always)]
    #[track_caller]
    pub const fn modulus(self, modulus: &Number) -> PrimitiveModulus<Number> {
        PrimitiveModulus::new(*modulus)
    }
}

impl<Number> Ability for Way<Number, IntegerResidue> {
    const MAY_BE_FIRST: bool = true;
}

/// A big integer.
pub enum Growing {}

impl<Number> Way<Number, Growing> {
    #[track_caller]
    pub fn modulus(self, modulus: &Number) -> BigModulus<'_, Number>
    where
        Number: Big,
    {
        BigModulus::new(modulus)
    }
}

impl<Number> Ability for Way<Number, Growing> {
    const REFUSAL: Option<&str> = Some(
        "with `modulus`, only a primitive integer takes a negative exponent; invert the base first, as with num-bigint's `modinv`",
    );
}

/// A type whose products would overflow.
pub enum FixedWidth {}

/// No type has this. It only carries the error.
#[diagnostic::on_unimplemented(
    message = "`modulus` is for primitive integers and for big ones that grow, not `{Self}`",
    label = "give `mul = ...` with this type's own modular product instead",
    note = "for a wrapper or a guard, give the number inside instead, as in `*w` or `w.0`"
)]
pub trait Grows {}

impl<Number> Way<Number, FixedWidth> {
    pub fn modulus(self, _: &Number) -> BigModulus<'_, Number>
    where
        Number: Grows,
    {
        unreachable!("no type has this bound")
    }
}

impl<Number> Ability for Way<Number, FixedWidth> {}

//! Arithmetic modulo a big integer, with the type's own operators.

use core::ops::{Add, Mul, Rem};

#[diagnostic::on_unimplemented(
    message = "`modulus` is for primitive integers and for big ones that grow, not `{Self}`",
    label = "give `mul = ...` with this type's own modular product instead",
    note = "for a wrapper or a guard, give the number inside instead, as in `*w` or `w.0`"
)]
pub trait Big: Clone + From<u8> {
    fn product(&self, other: &Self) -> Self;

    /// In `0..modulus`.
    fn reduce(self, modulus: &Self) -> Self;

    fn is_positive(&self) -> bool;
}

#[diagnostic::do_not_recommend]
impl<Number> Big for Number
where
    Number: Clone
        + From<u8>
        + PartialOrd
        + for<'a> Add<&'a Number, Output = Number>
        + for<'a> Rem<&'a Number, Output = Number>,
    for<'a> &'a Number: Mul<Output = Number>,
{
    fn product(&self, other: &Number) -> Number {
        self * other
    }

    fn reduce(self, modulus: &Number) -> Number {
        let remainder = self % modulus;
        if remainder < Number::from(0) { remainder + modulus } else { remainder }
    }

    fn is_positive(&self) -> bool {
        *self > Number::from(0)
    }
}

/// No type has this. It only carries the error.
#[diagnostic::on_unimplemented(
    message = "with `modulus`, only a primitive integer takes a negative exponent, not `{Self}`",
    label = "invert the base first, as with num-bigint's `modinv`"
)]
pub trait Invertible {}

/// It holds the operations, so that a type without them draws one error and not one for each.
pub struct BigModulus<'a, Number> {
    modulus: &'a Number,
    product: fn(&Number, &Number) -> Number,
    reduce: fn(Number, &Number) -> Number,
    from: fn(u8) -> Number,
    clone: fn(&Number) -> Number,
}

impl<'a, Number> BigModulus<'a, Number> {
    #[track_caller]
    pub(in crate::support) fn new(modulus: &'a Number) -> Self
    where
        Number: Big,
    {
        assert!(modulus.is_positive(), "the modulus must be positive");
        let (product, reduce) = (Number::product, Number::reduce);
        Self { modulus, product, reduce, from: Number::from, clone: Number::clone }
    }

    pub fn enter(&self, x: &Number) -> Number {
        (self.reduce)(self.leave(x), self.modulus)
    }

    pub fn leave(&self, x: &Number) -> Number {
        (self.clone)(x)
    }

    pub fn one(&self) -> Number {
        (self.reduce)((self.from)(1), self.modulus)
    }

    pub fn mul(&self, a: &Number, b: &Number) -> Number {
        (self.reduce)((self.product)(a, b), self.modulus)
    }

    pub fn invert(&self, _: &Number) -> Number
    where
        Number: Invertible,
    {
        unreachable!("no type has this bound")
    }
}

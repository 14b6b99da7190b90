//! How a base given by value is multiplied, where the expansion cannot simply write `*`: the answers
//! to `__pow_mul`, for a named constant, and to `__pow_integer`, for `checked_pow!` and its kin.

use core::ops::Mul;

use super::probe::Way;
use crate::support::scalar::{Overflow, Scalar, overflowing_product, product};

/// A `Scalar`, with its own `*`.
pub enum ScalarProduct {}

impl<Number: Scalar> Way<Number, ScalarProduct> {
    #[inline(always)]
    pub const fn mul(self, a: Number, b: Number) -> Number {
        product(a, b, Number::OVERFLOW)
    }
}

/// Any other type with `*`.
pub enum Operator {}

#[diagnostic::on_unimplemented(
    message = "with a named constant, `{Self}` needs a `*` whose product is of that type too",
    label = "give `mul = ...`, or if the type changes at each step, write the exponent as a literal",
    note = "for a wrapper or a guard, give the number inside instead, as in `*w` or `w.0`"
)]
pub trait Closed: Copy {
    fn product(a: Self, b: Self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<Power: Copy + Mul<Output = Power>> Closed for Power {
    #[inline(always)]
    fn product(a: Self, b: Self) -> Self {
        a * b
    }
}

impl<Power> Way<Power, Operator> {
    #[inline(always)]
    pub fn mul(self, a: Power, b: Power) -> Power
    where
        Power: Closed,
    {
        Power::product(a, b)
    }
}

/// The expansion goes on to name its macro's arithmetic, and gives a closure that calls the method
/// of that name. Only other types need the closure. Here it takes `u8`, because no method can be
/// called on a number that is as yet only known to be some integer.
pub enum StdInteger {}

impl<Number> Way<Number, StdInteger> {
    #[inline(always)]
    pub const fn checked(self, _: impl Fn(u8, u8) -> Option<u8> + Copy) -> Way<Number, Checked> {
        Way::IT
    }

    #[inline(always)]
    pub const fn wrapping(self, _: impl Fn(u8, u8) -> u8 + Copy) -> Way<Number, Bounded<true>> {
        Way::IT
    }

    #[inline(always)]
    pub const fn saturating(self, _: impl Fn(u8, u8) -> u8 + Copy) -> Way<Number, Bounded<false>> {
        Way::IT
    }
}

/// The arithmetic of `checked_pow!` on a primitive.
pub enum Checked {}

impl<Number: Scalar> Way<Number, Checked> {
    /// No term of a chain is above its exponent, so a step overflows only if the result does.
    #[inline]
    pub const fn mul(self, a: Option<Number>, b: Option<Number>) -> Option<Number> {
        let (Some(a), Some(b)) = (a, b) else { return None };
        let (product, has_overflowed) = overflowing_product(a, b);
        if has_overflowed { None } else { Some(product) }
    }
}

/// That of `wrapping_pow!`, or else of `saturating_pow!`.
pub enum Bounded<const WRAPS: bool> {}

impl<Number: Scalar, const WRAPS: bool> Way<Number, Bounded<WRAPS>> {
    pub(in crate::support) const OVERFLOW: Overflow =
        if WRAPS { Overflow::Wrap } else { Overflow::Saturate };

    #[inline(always)]
    pub const fn mul(self, a: Number, b: Number) -> Number {
        product(a, b, Self::OVERFLOW)
    }
}

/// A type such as `NonZero`, which may have a method of the same name as a primitive's.
pub enum OtherInteger {}

impl<Number> Way<Number, OtherInteger> {
    #[inline(always)]
    pub fn checked<Function>(self, mul: Function) -> CheckedMethod<Function>
    where
        Function: Fn(Number, Number) -> Option<Number>,
    {
        CheckedMethod(mul)
    }

    #[inline(always)]
    pub fn wrapping<Function: Fn(Number, Number) -> Number>(
        self,
        mul: Function,
    ) -> Method<Function> {
        Method(mul)
    }

    #[inline(always)]
    pub fn saturating<Function: Fn(Number, Number) -> Number>(
        self,
        mul: Function,
    ) -> Method<Function> {
        Method(mul)
    }
}

/// Multiplies by a closure.
#[derive(Clone, Copy)]
pub struct Method<Function>(Function);

impl<Function> Method<Function> {
    #[inline(always)]
    pub fn mul<Number>(self, a: Number, b: Number) -> Number
    where
        Function: Fn(Number, Number) -> Number,
    {
        self.0(a, b)
    }
}

/// Multiplies by a closure that may fail.
#[derive(Clone, Copy)]
pub struct CheckedMethod<Function>(Function);

impl<Function> CheckedMethod<Function> {
    #[inline(always)]
    pub fn mul<Number>(self, a: Option<Number>, b: Option<Number>) -> Option<Number>
    where
        Function: Fn(Number, Number) -> Option<Number>,
    {
        self.0(a?, b?)
    }
}

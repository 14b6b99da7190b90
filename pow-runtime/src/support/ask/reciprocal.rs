//! Negative exponents: the answers to `__pow_inv`.
//!
//! An expansion calls `before` on the base and `after` on the power, and one of the two inverts. A
//! float is inverted after, which rounds least. A type with `Inv` is inverted before, because its
//! positive power may leave its range where the result does not.
//!
//! A named constant calls `after_keeping_type` in place of `after`. That compiles for every type,
//! since only the constant's value says whether it is reached.

use core::marker::PhantomData;

use super::ability::Ability;
use super::inversions::{Float, Inverts};
use super::probe::Way;
use crate::support::factor::Factor;
use crate::support::scalar::{Scalar, is_float, reciprocal};

const NO_RECIPROCAL: &str = "the exponent is negative and the base's type has no reciprocal; use a float base, give `inv = ...`, or implement `num_traits::Inv`";

/// The inherent methods of each answer, for generic code.
pub trait Reciprocal<Power>: Ability {
    #[inline(always)]
    fn before(base: &Power) -> Factor<'_, Power> {
        Factor::Borrowed(base)
    }

    /// Unless this is replaced, the planner allows no negative exponent, and in a release build a panic would be linked in vain.
    fn after_keeping_type(power: Power) -> Power {
        debug_assert!(Self::REFUSAL.is_none());
        power
    }
}

/// A `Scalar`, in `const` too.
pub enum ScalarReciprocal {}

impl<Number: Scalar> Way<Number, ScalarReciprocal> {
    #[inline(always)]
    pub const fn before(self, base: &Number) -> Factor<'_, Number> {
        Factor::Borrowed(base)
    }

    #[inline(always)]
    pub const fn after(self, power: Number) -> Number
    where
        Number::Itself: Inverts<Float, Number>,
    {
        reciprocal(power)
    }

    #[inline(always)]
    pub const fn after_keeping_type(self, power: Number) -> Number {
        reciprocal(power)
    }
}

impl<Number: Scalar> Ability for Way<Number, ScalarReciprocal> {
    const REFUSAL: Option<&str> = if is_float::<Number>() { None } else { Some(NO_RECIPROCAL) };
}

impl<Number: Scalar> Reciprocal<Number> for Way<Number, ScalarReciprocal> {
    #[inline(always)]
    fn after_keeping_type(power: Number) -> Number {
        reciprocal(power)
    }
}

/// By an inversion that keeps the base's type.
pub struct Keeping<How>(PhantomData<How>);

impl<Base: Inverts<How, Base>, How> Way<Base, Keeping<How>> {
    #[inline(always)]
    pub fn before(self, base: &Base) -> Factor<'_, Base> {
        Base::before(base)
    }

    #[inline(always)]
    pub fn after<Power: Inverts<How, Output>, Output>(self, power: Power) -> Output {
        Power::after(power)
    }

    #[inline(always)]
    pub fn after_keeping_type(self, power: Base) -> Base {
        Base::after(power)
    }
}

impl<Base: Inverts<How, Base>, How> Ability for Way<Base, Keeping<How>> {
    const MAY_BE_FIRST: bool = Base::MAY_BE_FIRST;
}

impl<Base: Inverts<How, Base>, How> Reciprocal<Base> for Way<Base, Keeping<How>> {
    #[inline(always)]
    fn before(base: &Base) -> Factor<'_, Base> {
        Base::before(base)
    }

    #[inline(always)]
    fn after_keeping_type(power: Base) -> Base {
        Base::after(power)
    }
}

/// By an inversion that gives another type, and so serves only literals. If the base has none, its
/// power may still have `Inv`, and otherwise `after` draws the error.
pub struct Changing<How, const IS_PRESENT: bool = true>(PhantomData<How>);

impl<Base, How, const IS_PRESENT: bool> Way<Base, Changing<How, IS_PRESENT>> {
    #[inline(always)]
    pub const fn before<Power>(self, base: &Power) -> Factor<'_, Power> {
        Factor::Borrowed(base)
    }

    #[inline(always)]
    pub fn after<Power: Inverts<How, Output>, Output>(self, power: Power) -> Output {
        Power::after(power)
    }

    pub const fn after_keeping_type(self, _power: Base) -> Base {
        panic!("the planner refuses a negative exponent")
    }
}

impl<Base, How, const IS_PRESENT: bool> Ability for Way<Base, Changing<How, IS_PRESENT>> {
    const REFUSAL: Option<&str> = Some(if IS_PRESENT {
        "the exponent is negative and the reciprocal has another type than the base; write the exponent as a literal"
    } else {
        NO_RECIPROCAL
    });
}

impl<Base, How, const IS_PRESENT: bool> Reciprocal<Base> for Way<Base, Changing<How, IS_PRESENT>> {}

/// In place of an answer, for limbs and for `checked_pow!` and its kin. Not asking keeps a type with
/// `Inv` usable in `const`.
#[derive(Clone, Copy)]
pub struct NeverNegative;

impl Ability for NeverNegative {
    const REFUSAL: Option<&str> =
        Some("an integer has no reciprocal; use an exponent of 0 or more, or `pow!` on a float");
}

impl<Base> Reciprocal<Base> for NeverNegative {}

//! The result for exponent 0: the answers to `__pow_one`.
//!
//! `get` serves a literal, and `get_if` a named constant, whose value says whether it is needed.

use num_traits::{ConstOne, One};

use super::ability::Ability;
use super::probe::Way;
use crate::support::scalar::Scalar;

pub enum ScalarOne {}

impl<Base> Ability for Way<Base, ScalarOne> {}

impl<Base: Scalar> Way<Base, ScalarOne> {
    #[inline(always)]
    pub const fn get(self) -> Base {
        Base::ONE
    }

    #[inline(always)]
    pub const fn get_if(self, is_needed: bool) -> Option<Base> {
        if is_needed { Some(Base::ONE) } else { None }
    }
}

pub enum ByConstant {}

impl<Base> Ability for Way<Base, ByConstant> {}

impl<Base: ConstOne> Way<Base, ByConstant> {
    #[inline(always)]
    pub const fn get(self) -> Base {
        Base::ONE
    }

    #[inline(always)]
    pub const fn get_if(self, is_needed: bool) -> Option<Base> {
        if is_needed { Some(Base::ONE) } else { None }
    }
}

pub enum ByTrait {}

impl<Base> Ability for Way<Base, ByTrait> {}

impl<Base: One> Way<Base, ByTrait> {
    #[inline(always)]
    pub fn get(self) -> Base {
        Base::one()
    }

    #[inline(always)]
    pub fn get_if(self, is_needed: bool) -> Option<Base> {
        is_needed.then(Base::one)
    }
}

pub enum Missing {}

impl<Base: ?Sized> Ability for Way<Base, Missing> {
    const REFUSAL: Option<&str> = Some(
        "the exponent is 0 and the base's type has no one; give `one = ...`, or implement `num_traits::One`",
    );
}

/// No type has this. It only carries the error.
#[diagnostic::on_unimplemented(
    message = "exponent 0 needs a one, and `{Self}` has none",
    label = "give `one = ...`, or implement `num_traits::One`"
)]
pub trait HasOne {}

impl<Base> Way<Base, Missing> {
    pub const fn get(self) -> Base
    where
        Base: HasOne,
    {
        panic!("no type has this bound")
    }

    #[inline(always)]
    pub const fn get_if(self, _is_needed: bool) -> Option<Base> {
        None
    }
}

//! The result for exponent 0.

use num_traits::{ConstOne, One};

use super::probe::{Builtin, Given, Missing, Way, answer};
use super::program::Ability;
use super::scalar::Scalar;

pub enum ByConstant {}
pub enum ByTrait {}

answer!(pow_one 0: Builtin where T: Scalar);
answer!(pow_one 1: ByConstant where T: ConstOne);
answer!(pow_one 2: ByTrait where T: One);
answer!(pow_one 3: Missing);

#[diagnostic::on_unimplemented(
    message = "exponent 0 needs a one, and `{Self}` has none",
    label = "give `one = ...`, or implement `num_traits::One`"
)]
pub trait HasOne {}

/// `get` serves a literal, and `get_if` a named constant, whose value says whether it is needed.
macro_rules! ones {
    ($($kind:ty, $bound:ident, [$($const:tt)?] $one:expr;)*) => {$(
        impl<T> Ability for Way<T, $kind> {}

        impl<T: $bound> Way<T, $kind> {
            #[inline(always)]
            pub $($const)? fn get(self) -> T {
                $one
            }

            #[inline(always)]
            pub $($const)? fn get_if(self, is_needed: bool) -> Option<T> {
                if is_needed { Some($one) } else { None }
            }
        }
    )*};
}

ones! {
    Builtin, Scalar, [const] T::ONE;
    ByConstant, ConstOne, [const] T::ONE;
    ByTrait, One, [] T::one();
}

impl<T: ?Sized> Ability for Way<T, Given> {
    const CONSUMES: bool = false;
}

impl<T: ?Sized> Ability for Way<T, Missing> {
    const IS_PRESENT: bool = false;
}

impl<T> Way<T, Missing> {
    pub const fn get(self) -> T
    where
        T: HasOne,
    {
        panic!("no type has this bound")
    }

    #[inline(always)]
    pub const fn get_if(self, _: bool) -> Option<T> {
        None
    }
}

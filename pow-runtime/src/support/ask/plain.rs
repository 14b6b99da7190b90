//! The base of `pow!(x, 13)`, which only writes `*`: it is `x` if that has the operator, and else `*x`.
//!
//! This is a probe of two ranks that holds the base, and so needs no closure. That keeps the most
//! common expansion short, and quick to compile.

use core::ops::{Deref, Mul};

use super::base::{ByValue, Reference};

/// The first rank.
#[inline(always)]
pub const fn base<Base>(base: &Base) -> Itself<'_, Base> {
    Itself(Referent(base))
}

pub struct Itself<'a, Base>(Referent<'a, Base>);
pub struct Referent<'a, Base>(&'a Base);

impl<'a, Base> Deref for Itself<'a, Base> {
    type Target = Referent<'a, Base>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<Base: Mul> Itself<'_, Base> {
    #[inline(always)]
    pub const fn __pow_copy(self) -> Base
    where
        Base: ByValue,
    {
        *self.0.0
    }
}

/// The base has no `*`, and so must be a reference to something that has.
impl<Base> Referent<'_, Base> {
    #[inline(always)]
    pub fn __pow_copy<Value: ByValue>(&self) -> Value
    where
        Base: Reference<To = Value>,
    {
        *self.0.referent()
    }
}

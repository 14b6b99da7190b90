//! The answers to `__pow_mul_ref` for a type that may change with each product, as units do.
//!
//! Their methods are generic over the operands, so they serve only literals.

use core::ops::Mul;

use super::probe::Way;
use crate::support::factor::{Factor, lend};

/// A reference to a value of any type, sized or not, or a factor.
pub trait Operand {
    type Value: ?Sized;

    fn value(&self) -> &Self::Value;
}

impl<Value: ?Sized> Operand for &Value {
    type Value = Value;

    #[inline(always)]
    fn value(&self) -> &Value {
        self
    }
}

impl<Value> Operand for Factor<'_, Value> {
    type Value = Value;

    #[inline(always)]
    fn value(&self) -> &Value {
        lend(self)
    }
}

/// `&a * &b`
pub enum References {}

impl<Base: ?Sized> Way<Base, References> {
    #[inline(always)]
    pub fn mul<Lhs: Operand, Rhs: Operand, Product>(self, a: Lhs, b: Rhs) -> Product
    where
        for<'a> &'a Lhs::Value: Mul<&'a Rhs::Value, Output = Product>,
    {
        a.value() * b.value()
    }

    #[inline(always)]
    pub fn square<Power: Operand, Product>(self, a: Power) -> Product
    where
        for<'a> &'a Power::Value: Mul<Output = Product>,
    {
        a.value() * a.value()
    }
}

/// `a * b`
pub enum Values {}

impl<Base> Way<Base, Values> {
    #[inline(always)]
    pub fn mul<'a, Lhs: Clone + Mul<Rhs> + 'a, Rhs: Clone + 'a>(
        self,
        a: impl Into<Factor<'a, Lhs>>,
        b: impl Into<Factor<'a, Rhs>>,
    ) -> Lhs::Output {
        a.into().into_owned() * b.into().into_owned()
    }

    #[inline(always)]
    pub fn square<'a, Power: Clone + Mul + 'a>(
        self,
        a: impl Into<Factor<'a, Power>>,
    ) -> Power::Output {
        let a = a.into();
        lend(&a).clone() * a.into_owned()
    }
}

//! How a base given by reference is multiplied: the answers to `__pow_mul_ref`.
//!
//! Each has `mul` and `square`. An operand is a reference, or an owned [`Factor`] at its last use.

use core::marker::PhantomData;
use core::ops::{Mul, MulAssign};

use super::probe::Way;
use crate::support::factor::{Factor, lend};
use crate::support::frame::with_own_frame;

/// What a type that is not yet inferred is taken to have. No reference has it.
#[diagnostic::on_unimplemented(
    message = "the base's type must be known at this point",
    label = "give this a type annotation: it is only later found to be `{Self}`"
)]
pub trait RefProduct {}

#[diagnostic::do_not_recommend]
impl<Base> RefProduct for Base where for<'a> &'a Base: Mul<Output = Base> {}

/// By one of the six operators below, which keep the type.
pub struct With<Operator>(PhantomData<Operator>);

impl<Power, Operator> Way<Power, With<Operator>> {
    #[inline(always)]
    pub fn mul<'a>(self, a: impl Into<Factor<'a, Power>>, b: impl Into<Factor<'a, Power>>) -> Power
    where
        Power: Multiplies<Operator> + 'a,
    {
        let mul: fn(_, _) -> _ = Power::mul;
        with_own_frame(&mul)(a.into(), b.into())
    }

    #[inline(always)]
    pub fn square<'a>(self, a: impl Into<Factor<'a, Power>>) -> Power
    where
        Power: Multiplies<Operator> + 'a,
    {
        let square: fn(_) -> _ = Power::square;
        with_own_frame(&square)(a.into())
    }
}

/// No operator is forced inline, so that a long chain shares one copy of a large product.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no multiplication that `pow!` can use",
    label = "give `mul = ...`, or implement `Mul` for references to it, or `Mul` and `Clone` for it",
    note = "for a wrapper or a guard, give the number inside instead, as in `*w` or `w.0`"
)]
pub trait Multiplies<Operator>: Sized {
    fn mul(a: Factor<'_, Self>, b: Factor<'_, Self>) -> Self;

    #[inline(always)]
    fn square(a: Factor<'_, Self>) -> Self {
        Self::mul(Factor::Borrowed(lend(&a)), Factor::Borrowed(lend(&a)))
    }
}

/// `&a * &b`
pub enum RefRef {}

#[diagnostic::do_not_recommend]
impl<Power> Multiplies<RefRef> for Power
where
    for<'a> &'a Power: Mul<Output = Power>,
{
    /// The call that may remain takes references, so that no operand is copied into a `Factor` for it.
    #[inline(always)]
    fn mul(a: Factor<'_, Self>, b: Factor<'_, Self>) -> Self {
        #[inline]
        fn product<Reference: Mul>(a: Reference, b: Reference) -> Reference::Output {
            a * b
        }
        product(lend(&a), lend(&b))
    }
}

/// For an operator that uses up one operand. Powers of one base commute, so that can be either.
#[inline(always)]
fn own_one<'a, Power: Clone>(
    a: Factor<'a, Power>,
    b: Factor<'a, Power>,
) -> (Power, Factor<'a, Power>) {
    if matches!(a, Factor::Owned(_)) { (a.into_owned(), b) } else { (b.into_owned(), a) }
}

/// `a * &b`
pub enum ValueRef {}

impl<Power: Clone + for<'a> Mul<&'a Power, Output = Power>> Multiplies<ValueRef> for Power {
    #[inline]
    fn mul(a: Factor<'_, Self>, b: Factor<'_, Self>) -> Self {
        let (owned, other) = own_one(a, b);
        owned * lend(&other)
    }
}

/// `a *= &b`
pub enum AssignRef {}

impl<Power: Clone + for<'a> MulAssign<&'a Power>> Multiplies<AssignRef> for Power {
    #[inline]
    fn mul(a: Factor<'_, Self>, b: Factor<'_, Self>) -> Self {
        let (mut owned, other) = own_one(a, b);
        owned *= lend(&other);
        owned
    }
}

/// `&a * b`
pub enum RefValue {}

impl<Power: Clone> Multiplies<RefValue> for Power
where
    for<'a> &'a Power: Mul<Power, Output = Power>,
{
    #[inline]
    fn mul(a: Factor<'_, Self>, b: Factor<'_, Self>) -> Self {
        let (owned, other) = own_one(a, b);
        lend(&other) * owned
    }
}

/// `a * b`
pub enum ValueValue {}

impl<Power: Clone + Mul<Output = Power>> Multiplies<ValueValue> for Power {
    #[inline]
    fn mul(a: Factor<'_, Self>, b: Factor<'_, Self>) -> Self {
        a.into_owned() * b.into_owned()
    }

    #[inline]
    fn square(a: Factor<'_, Self>) -> Self {
        <Self as Multiplies<ValueValue>>::mul(Factor::Owned(lend(&a).clone()), a)
    }
}

/// `a *= b`
pub enum AssignValue {}

impl<Power: Clone + MulAssign> Multiplies<AssignValue> for Power {
    #[inline]
    fn mul(a: Factor<'_, Self>, b: Factor<'_, Self>) -> Self {
        let mut product = a.into_owned();
        product *= b.into_owned();
        product
    }

    #[inline]
    fn square(a: Factor<'_, Self>) -> Self {
        <Self as Multiplies<AssignValue>>::mul(Factor::Owned(lend(&a).clone()), a)
    }
}

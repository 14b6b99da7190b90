//! Multiplies a base given by reference, with whichever operator its type has.

use core::marker::PhantomData;
use core::ops::{Mul, MulAssign};

use super::probe::{Way, answer};

/// An operand, which may be used up if this is its last use.
pub enum Factor<'a, T> {
    Kept(&'a T),
    Spent(T),
}

impl<T> Factor<'_, T> {
    #[inline(always)]
    pub const fn lend(&self) -> &T {
        match self {
            Factor::Kept(value) => value,
            Factor::Spent(value) => value,
        }
    }

    #[inline(always)]
    pub fn give(self) -> T
    where
        T: Clone,
    {
        match self {
            Factor::Kept(value) => value.clone(),
            Factor::Spent(value) => value,
        }
    }
}

impl<'a, T> From<&'a T> for Factor<'a, T> {
    #[inline(always)]
    fn from(value: &'a T) -> Self {
        Factor::Kept(value)
    }
}

/// By the [`Operator`] `O`, which keeps the type.
pub struct With<O>(PhantomData<O>);
/// By `&A * &B`, where the type may change at each step.
pub enum Open {}

pub enum RefRef {}
pub enum ValueRef {}
pub enum RefValue {}
pub enum AssignRef {}
pub enum ValueValue {}
pub enum AssignValue {}

/// What a type that is not yet inferred is taken to have. No reference has it.
#[diagnostic::on_unimplemented(
    message = "the base's type must be known at this point",
    label = "give this a type annotation: it is only later found to be `{Self}`"
)]
pub trait RefProduct {}

#[diagnostic::do_not_recommend]
impl<T> RefProduct for T where for<'a> &'a T: Mul<Output = T> {}

// The fewer clones that an operator forces, the earlier it comes.
answer!(pow_mul_ref 0: With<RefRef> where T: RefProduct);
answer!(pow_mul_ref 1: With<ValueRef> where T: Clone + for<'a> Mul<&'a T, Output = T>);
answer!(pow_mul_ref 2: With<AssignRef> where T: Clone + for<'a> MulAssign<&'a T>);
answer!(pow_mul_ref 3: With<RefValue> where T: Clone, for<'a> &'a T: Mul<T, Output = T>);
answer!(pow_mul_ref 4: With<ValueValue> where T: Clone + Mul<Output = T>);
answer!(pow_mul_ref 5: With<AssignValue> where T: Clone + MulAssign);
answer!(pow_mul_ref 6: Open where for<'a> &'a T: Mul);
answer!(pow_mul_ref 7: OpenValues where T: Clone + Mul);
answer!(pow_mul_ref 8: With<RefRef>);

/// By `A * B`, where the type may change at each step.
pub enum OpenValues {}

/// Its methods are not forced inline, so that a long chain shares one copy of a large product.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no multiplication that `pow!` can use",
    label = "give `mul = ...`, or implement `Mul` for references to it, or `Mul` and `Clone` for it"
)]
pub trait Operator<O>: Sized {
    fn mul(a: Factor<'_, Self>, b: Factor<'_, Self>) -> Self;

    #[inline]
    fn square(a: Factor<'_, Self>) -> Self {
        Self::mul(Factor::Kept(a.lend()), Factor::Kept(a.lend()))
    }
}

#[diagnostic::do_not_recommend]
impl<T> Operator<RefRef> for T
where
    for<'a> &'a T: Mul<Output = T>,
{
    #[inline]
    fn mul(a: Factor<'_, T>, b: Factor<'_, T>) -> T {
        a.lend() * b.lend()
    }
}

/// An operator that uses up one operand. Powers of one base commute, so either can be that one.
macro_rules! spends_one {
    ($operator:ty, |$spent:pat_param, $kept:ident| $product:expr, where $($bounds:tt)*) => {
        impl<T: Clone> Operator<$operator> for T where $($bounds)* {
            #[inline]
            fn mul(a: Factor<'_, T>, b: Factor<'_, T>) -> T {
                let (a, b) = if matches!(a, Factor::Spent(_)) { (a, b) } else { (b, a) };
                let ($spent, $kept) = (a.give(), b.lend());
                $product
            }
        }
    };
}

macro_rules! spends_both {
    ($operator:ty, |$a:pat_param, $b:ident| $product:expr, where $($bounds:tt)*) => {
        impl<T: Clone> Operator<$operator> for T where $($bounds)* {
            #[inline]
            fn mul(a: Factor<'_, T>, b: Factor<'_, T>) -> T {
                let ($a, $b) = (a.give(), b.give());
                $product
            }

            #[inline]
            fn square(a: Factor<'_, T>) -> T {
                <T as Operator<$operator>>::mul(Factor::Spent(a.lend().clone()), a)
            }
        }
    };
}

spends_one!(ValueRef, |a, b| a * b, where T: for<'a> Mul<&'a T, Output = T>);
spends_one!(AssignRef, |mut a, b| { a *= b; a }, where T: for<'a> MulAssign<&'a T>);
spends_one!(RefValue, |a, b| b * a, where for<'a> &'a T: Mul<T, Output = T>);
spends_both!(ValueValue, |a, b| a * b, where T: Mul<Output = T>);
spends_both!(AssignValue, |mut a, b| { a *= b; a }, where T: MulAssign);

impl<T, O> Way<T, With<O>> {
    #[inline(always)]
    pub fn mul<'a>(self, a: impl Into<Factor<'a, T>>, b: impl Into<Factor<'a, T>>) -> T
    where
        T: Operator<O> + 'a,
    {
        T::mul(a.into(), b.into())
    }

    #[inline(always)]
    pub fn square<'a>(self, a: impl Into<Factor<'a, T>>) -> T
    where
        T: Operator<O> + 'a,
    {
        T::square(a.into())
    }
}

/// An operand of any type, sized or not.
pub trait Operand {
    type Value: ?Sized;

    fn value(&self) -> &Self::Value;
}

impl<T: ?Sized> Operand for &T {
    type Value = T;

    #[inline(always)]
    fn value(&self) -> &T {
        self
    }
}

impl<T> Operand for Factor<'_, T> {
    type Value = T;

    #[inline(always)]
    fn value(&self) -> &T {
        self.lend()
    }
}

impl<T: ?Sized> Way<T, Open> {
    #[inline(always)]
    pub fn mul<A: Operand, B: Operand, C>(self, a: A, b: B) -> C
    where
        for<'a> &'a A::Value: Mul<&'a B::Value, Output = C>,
    {
        a.value() * b.value()
    }

    #[inline(always)]
    pub fn square<A: Operand, C>(self, a: A) -> C
    where
        for<'a> &'a A::Value: Mul<Output = C>,
    {
        a.value() * a.value()
    }
}

impl<T> Way<T, OpenValues> {
    #[inline(always)]
    pub fn mul<'a, A: Clone + Mul<B> + 'a, B: Clone + 'a>(
        self,
        a: impl Into<Factor<'a, A>>,
        b: impl Into<Factor<'a, B>>,
    ) -> A::Output {
        a.into().give() * b.into().give()
    }

    #[inline(always)]
    pub fn square<'a, A: Clone + Mul + 'a>(self, a: impl Into<Factor<'a, A>>) -> A::Output {
        let a = a.into();
        a.lend().clone() * a.give()
    }
}

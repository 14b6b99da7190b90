//! Multiplies a base given by value, where the expansion cannot simply write `*`: for a named
//! constant, and in the checked, wrapping and saturating macros.

use core::marker::PhantomData;
use core::ops::Mul;

use super::probe::{Answer, Way, answer};
use super::scalar::{Integer, Overflow, Scalar, as_primitive, is_float};

/// A `Scalar`, with its own `*`.
pub enum Plain {}
/// Any other type with `*`.
pub enum Operator {}

answer!(pow_mul 0: Plain where T: Scalar);
answer!(pow_mul 1: Operator);

#[diagnostic::on_unimplemented(
    message = "with a named constant, the product of two `{Self}` must be one too",
    label = "write the exponent as a literal, or give `mul = ...`"
)]
pub trait Closed: Copy {
    fn product(a: Self, b: Self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Copy + Mul<Output = T>> Closed for T {
    #[inline(always)]
    fn product(a: T, b: T) -> T {
        a * b
    }
}

impl<T> Way<T, Operator> {
    #[inline(always)]
    pub fn mul(self, a: T, b: T) -> T
    where
        T: Closed,
    {
        T::product(a, b)
    }
}

impl<T: Scalar> Way<T, Plain> {
    #[inline(always)]
    pub const fn mul(self, a: T, b: T) -> T {
        if const { is_float::<T>() } {
            as_primitive!(T, floats, |a, b| -> T { a * b })
        } else {
            integer_product(a, b, T::OVERFLOW)
        }
    }
}

#[inline]
const fn integer_product<T: Scalar>(a: T, b: T, overflow: Overflow) -> T {
    as_primitive!(T, integers, |a, b| -> T {
        let (product, overflowed) = a.overflowing_mul(b);
        match overflow {
            Overflow::Saturate => a.saturating_mul(b),
            Overflow::AsOperator if overflowed => {
                // Unlike a `*` written here, std's `pow` panics just where the caller's `*` would:
                // under the caller's overflow checks, and always in const evaluation.
                let _ = u8::MAX.pow(2);
                product
            }
            _ => product,
        }
    })
}

/// A primitive integer.
pub enum Primitive {}
/// Any other type, which may have a method of the same name as theirs.
pub enum Other {}

answer!(pow_integer 0: Primitive where T: Integer);
answer!(pow_integer 1: Other);

/// The arithmetic of `checked_pow!` on a primitive.
pub enum Checked {}
/// That of `wrapping_pow!`, or else of `saturating_pow!`.
pub struct Bounded<const WRAPS: bool>(PhantomData<()>);

// The closure is for other types. Here it takes `u8`, because no method can be called on a `T`
// that is as yet only known to be some integer.
impl<T> Way<T, Primitive> {
    #[inline(always)]
    pub const fn checked(self, _: impl Fn(u8, u8) -> Option<u8> + Copy) -> Way<T, Checked> {
        Answer::IT
    }

    #[inline(always)]
    pub const fn wrapping(self, _: impl Fn(u8, u8) -> u8 + Copy) -> Way<T, Bounded<true>> {
        Answer::IT
    }

    #[inline(always)]
    pub const fn saturating(self, _: impl Fn(u8, u8) -> u8 + Copy) -> Way<T, Bounded<false>> {
        Answer::IT
    }
}

impl<T: Scalar> Way<T, Checked> {
    /// No term of a chain is above its exponent, so a step overflows only if the result does.
    #[inline]
    pub const fn mul(self, a: Option<T>, b: Option<T>) -> Option<T> {
        let (Some(a), Some(b)) = (a, b) else { return None };
        let fits = as_primitive!(T, integers, |a, b| { a.checked_mul(b).is_some() });
        if fits { Some(integer_product(a, b, Overflow::Wrap)) } else { None }
    }
}

impl<T: Scalar, const WRAPS: bool> Way<T, Bounded<WRAPS>> {
    #[inline(always)]
    pub const fn mul(self, a: T, b: T) -> T {
        integer_product(a, b, if WRAPS { Overflow::Wrap } else { Overflow::Saturate })
    }
}

/// Multiplies by a closure.
#[derive(Clone, Copy)]
pub struct Method<F>(F);

impl<T> Way<T, Other> {
    #[inline(always)]
    pub fn checked(
        self,
        mul: impl Fn(T, T) -> Option<T> + Copy,
    ) -> Method<impl Fn(Option<T>, Option<T>) -> Option<T> + Copy> {
        Method(move |a: Option<T>, b: Option<T>| mul(a?, b?))
    }

    #[inline(always)]
    pub fn wrapping<F: Fn(T, T) -> T>(self, mul: F) -> Method<F> {
        Method(mul)
    }

    #[inline(always)]
    pub fn saturating<F: Fn(T, T) -> T>(self, mul: F) -> Method<F> {
        Method(mul)
    }
}

impl<F> Method<F> {
    #[inline(always)]
    pub fn mul<T>(self, a: T, b: T) -> T
    where
        F: Fn(T, T) -> T,
    {
        self.0(a, b)
    }
}

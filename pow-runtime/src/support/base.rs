//! Gets from the base as it was written to the value that is raised.

use core::marker::PhantomData;
use core::ops::Mul;

use super::by_ref::RefProduct;
use super::probe::{Way, answer};
use super::scalar::{Cast, Scalar};

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be copied and multiplied by value",
    label = "borrow the whole base, as in `&m` or `&(a + b)`, to multiply by reference"
)]
pub trait ByValue: Copy {}

#[diagnostic::do_not_recommend]
impl<T: Copy + Mul<Output: Copy>> ByValue for T {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `Copy`, so `pow!` cannot take it by value",
    label = "borrow the whole base, as in `&m` or `&(a + b)`, to multiply by reference"
)]
pub trait CopyBase: Copy {}

#[diagnostic::do_not_recommend]
impl<T: Copy> CopyBase for T {}

/// Turns an error about each move of the base or a power into one that names the remedy.
#[inline(always)]
pub const fn require_copy<T: ByValue>(_: &T) {}

/// The same, where no power but the base is used twice, or `*` is not what makes them.
#[inline(always)]
pub const fn require_copy_base<T: CopyBase>(_: &T) {}

pub trait Reference {
    type To: ?Sized;
}

impl<T: ?Sized> Reference for &T {
    type To = T;
}

impl<T: ?Sized> Reference for &mut T {
    type To = T;
}

/// A value, or a reference to one. These two are the only implementations.
pub trait Holds<V>: Copy {
    const IS_REFERENCE: bool;
}

impl<V: Copy> Holds<V> for V {
    const IS_REFERENCE: bool = false;
}

impl<V> Holds<V> for &V {
    const IS_REFERENCE: bool = true;
}

/// The base [`Holds`] a `V`, which may be inferred only later, as for `&2.0`.
pub struct Held<V>(PhantomData<V>);

/// The question has only found the type. Deref coercion of the argument does the rest.
pub enum Coerced {}

/// A reference to something that cannot be copied or multiplied.
pub enum Uncopied {}

// For `pow!(x, ..)`: the type of `x`, or of `*x` if that can be copied and multiplied. Rank 1 is
// right for both, and so for a type that is not yet inferred.
macro_rules! values {
    ($($question:ident)*) => {$(
        answer!($question 1: Held<T::Output> where T: Mul<Output: Copy> + Holds<T::Output>);
        answer!($question 2: T::To, Coerced where T: Reference<To: Copy + Mul>);
        answer!($question 3: Uncopied where T: Reference<To: Sized> + Copy);
        answer!($question 4: Coerced);
    )*};
}

values!(pow_value pow_number);

// Where later questions take such a type for a `Scalar` anyway, it can be inferred from the result.
answer!(pow_number 0: Coerced where T: Scalar);

// For `pow!(&x, ..)`: the type behind all the references.
answer!(pow_ref 0: Coerced where T: RefProduct);
answer!(pow_ref 1: <T::To as Reference>::To, Coerced where T: Reference<To: Reference<To: Sized>>);
answer!(pow_ref 2: T::To, Coerced where T: Reference<To: Sized>);
answer!(pow_ref 3: Coerced);

impl<T: Holds<V>, V: Copy> Way<T, Held<V>> {
    #[inline(always)]
    pub const fn copy(self, base: &T) -> V {
        // SAFETY: `T` is `&V` or `V`, as `IS_REFERENCE` says.
        #[expect(unsafe_code)]
        unsafe {
            if const { T::IS_REFERENCE } {
                *Cast::<T, &V> { from: *base }.to
            } else {
                *Cast::<&T, &V> { from: base }.to
            }
        }
    }

    #[inline(always)]
    pub const fn take(self, base: &T) -> V {
        self.copy(base)
    }
}

impl<T: ?Sized> Way<T, Coerced> {
    #[inline(always)]
    pub const fn borrow(self, base: &T) -> &T {
        base
    }

    /// With the check of [`require_copy`].
    #[inline(always)]
    pub const fn copy(self, base: &T) -> T
    where
        T: ByValue,
    {
        *base
    }

    /// With the check of [`require_copy_base`].
    #[inline(always)]
    pub const fn take(self, base: &T) -> T
    where
        T: CopyBase,
    {
        *base
    }
}

impl<'a, T> Way<&'a T, Uncopied> {
    /// Its bound fails, and its type keeps that from drawing further errors.
    pub const fn copy(self, base: &&T) -> T
    where
        T: ByValue,
    {
        **base
    }

    #[inline(always)]
    pub const fn take(self, base: &&'a T) -> &'a T {
        base
    }
}

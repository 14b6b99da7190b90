//! Fits the user's own operations to the base.

use core::mem::ManuallyDrop;

use super::base::CopyBase;
use super::by_ref::Factor;
use super::probe::{Answer, Probe, Way};

/// Passing a closure through one of these gives its parameters their types. The first argument is
/// only there for its type.
macro_rules! typed {
    ($($name:ident<$($type:ident $(: $bound:ident)?),*> $signature:path;)*) => {$(
        #[inline(always)]
        pub const fn $name<$($type $(: $bound)?,)* F: $signature>(_: &T, function: F) -> F {
            function
        }
    )*};
}

typed! {
    mul<T: CopyBase> FnMut(T, T) -> T;
    mul_ref<T> FnMut(&T, &T) -> T;
    square<T> FnMut(T) -> T;
    square_ref<T> FnMut(&T) -> T;
    inv<T, U> FnMut(T) -> U;
    inv_ref<T, U> FnMut(&T) -> U;
}

#[inline(always)]
pub const fn square_n<T, K: Copy, F: FnMut(T, K) -> T>(_: &T, _: K, function: F) -> F {
    function
}

#[inline(always)]
pub const fn square_n_ref<T, K: Copy, F: FnMut(&T, K) -> T>(_: &T, _: K, function: F) -> F {
    function
}

/// How a function given by its path takes a base that is given by value.
pub struct Takes<const REFERENCE: bool, const IS_COPY: bool>;

type Values = Takes<false, true>;
type References = Takes<true, true>;
/// The base is a reference to something that cannot be copied.
type Lent = Takes<true, false>;

macro_rules! signatures {
    ($($question:ident $rank:literal $base:ty, $kind:ident $(, $signature:path $(, $bound:ident)?)?;)*) => {$(
        impl<F, T> Probe<(&F, &$base), $rank> $(where F: $signature $(, T: $bound)?)? {
            pub fn $question(&self) -> Way<T, $kind> {
                Answer::IT
            }
        }
    )*};
}

// A base that is a reference is copied out of it, if the function makes values. `Unary` and `Binary`
// infer the parameters of a generic function that changes the type.
signatures! {
    pow_unary 0 T, Values, FnMut(T) -> T;
    pow_unary 1 T, References, FnMut(&T) -> T;
    pow_unary 2 &T, References, FnMut(&T) -> T, Copy;
    pow_unary 3 &T, Lent, FnMut(&T) -> T;
    pow_unary 4 &T, Values, FnMut(T) -> T;
    pow_unary 5 T, Values, Unary<T>;
    pow_unary 6 T, Values;

    pow_binary 0 T, Values, FnMut(T, T) -> T;
    pow_binary 1 T, References, FnMut(&T, &T) -> T;
    pow_binary 2 &T, References, FnMut(&T, &T) -> T, Copy;
    pow_binary 3 &T, Lent, FnMut(&T, &T) -> T;
    pow_binary 4 &T, Values, FnMut(T, T) -> T;
    pow_binary 5 T, Values, Binary<T>;
    pow_binary 6 T, Values;

    pow_counted 0 T, Values, FnMut(T, u32) -> T;
    pow_counted 1 T, Values, FnMut(T, usize) -> T;
    pow_counted 2 T, References, FnMut(&T, u32) -> T;
    pow_counted 3 T, References, FnMut(&T, usize) -> T;
    pow_counted 4 &T, References, FnMut(&T, u32) -> T;
    pow_counted 5 &T, References, FnMut(&T, usize) -> T;
    pow_counted 6 T, Values;
}

pub trait Unary<T> {}
pub trait Binary<T> {}

impl<T, U, F: FnMut(T) -> U> Unary<T> for F {}
impl<T, U, F: FnMut(T, T) -> U> Binary<T> for F {}

// `copy` and `take` are as in `base.rs`.
impl<T, const REFERENCE: bool, const IS_COPY: bool> Way<T, Takes<REFERENCE, IS_COPY>> {
    #[inline(always)]
    pub const fn copy(self, base: &T) -> T
    where
        T: CopyBase,
    {
        *base
    }
}

impl<T, const REFERENCE: bool> Way<T, Takes<REFERENCE, true>> {
    #[inline(always)]
    pub const fn take(self, base: &T) -> T
    where
        T: CopyBase,
    {
        *base
    }
}

impl<T> Way<T, Lent> {
    #[inline(always)]
    pub const fn take<'a>(self, base: &&'a T) -> &'a T {
        base
    }
}

// An operand goes through `pass`. The one of `inv` need not be `Copy`, and goes through `spend`.
impl<T> Way<T, Values> {
    #[inline(always)]
    pub const fn pass<P: CopyBase>(self, operand: &P) -> P {
        *operand
    }

    #[inline(always)]
    pub const fn spend<P>(self, operand: P) -> Moved<P> {
        Moved(ManuallyDrop::new(operand))
    }
}

impl<T, const IS_COPY: bool> Way<T, Takes<true, IS_COPY>> {
    #[inline(always)]
    pub const fn pass(self, operand: &T) -> &T {
        operand
    }

    #[inline(always)]
    pub const fn spend<'a, P>(self, operand: P) -> Factor<'a, P> {
        Factor::Spent(operand)
    }
}

/// Where a `Factor` lends its value, this gives it up.
pub struct Moved<P>(ManuallyDrop<P>);

impl<P> Moved<P> {
    #[inline(always)]
    pub const fn lend(self) -> P {
        ManuallyDrop::into_inner(self.0)
    }
}

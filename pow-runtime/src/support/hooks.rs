//! Fits the user's own operations to the base.

use super::base::CopyBase;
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
pub struct Takes<const REFERENCE: bool>;

macro_rules! signatures {
    ($($question:ident $rank:literal $base:ty, $reference:literal $(, $signature:path)?;)*) => {$(
        impl<F, T> Probe<(&F, &$base), $rank> $(where T: Copy, F: $signature)? {
            pub fn $question(&self) -> Way<T, Takes<$reference>> {
                Answer::IT
            }
        }
    )*};
}

// A base that is a reference is copied out of it, if the function makes values. `Unary` and `Binary`
// infer the parameters of a generic function that changes the type.
signatures! {
    pow_unary 0 T, false, FnMut(T) -> T;
    pow_unary 1 T, true, FnMut(&T) -> T;
    pow_unary 2 &T, true, FnMut(&T) -> T;
    pow_unary 3 &T, false, FnMut(T) -> T;
    pow_unary 4 T, false, Unary<T>;
    pow_unary 5 T, false;

    pow_binary 0 T, false, FnMut(T, T) -> T;
    pow_binary 1 T, true, FnMut(&T, &T) -> T;
    pow_binary 2 &T, true, FnMut(&T, &T) -> T;
    pow_binary 3 &T, false, FnMut(T, T) -> T;
    pow_binary 4 T, false, Binary<T>;
    pow_binary 5 T, false;

    pow_counted 0 T, false, FnMut(T, u32) -> T;
    pow_counted 1 T, false, FnMut(T, usize) -> T;
    pow_counted 2 T, true, FnMut(&T, u32) -> T;
    pow_counted 3 T, true, FnMut(&T, usize) -> T;
    pow_counted 4 &T, true, FnMut(&T, u32) -> T;
    pow_counted 5 &T, true, FnMut(&T, usize) -> T;
    pow_counted 6 T, false;
}

pub trait Unary<T> {}
pub trait Binary<T> {}

impl<T, U, F: FnMut(T) -> U> Unary<T> for F {}
impl<T, U, F: FnMut(T, T) -> U> Binary<T> for F {}

impl<T, const REFERENCE: bool> Way<T, Takes<REFERENCE>> {
    #[inline(always)]
    pub const fn take(self, base: &T) -> T
    where
        T: CopyBase,
    {
        *base
    }
}

impl<T> Way<T, Takes<false>> {
    #[inline(always)]
    pub const fn pass<P: CopyBase>(self, operand: &P) -> P {
        *operand
    }
}

impl<T> Way<T, Takes<true>> {
    #[inline(always)]
    pub const fn pass(self, operand: &T) -> &T {
        operand
    }
}

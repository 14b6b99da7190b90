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
    ($($question:ident $rank:literal $reference:literal $($signature:path)?;)*) => {$(
        impl<F, T> Probe<(&F, &T), $rank> $(where F: $signature)? {
            pub fn $question(&self) -> Way<(), Takes<$reference>> {
                Answer::IT
            }
        }
    )*};
}

// Rank 2 infers the parameters of a generic function that changes the type.
signatures! {
    pow_unary 0 false FnMut(T) -> T;
    pow_unary 1 true FnMut(&T) -> T;
    pow_unary 2 false Unary<T>;
    pow_unary 3 false;
    pow_binary 0 false FnMut(T, T) -> T;
    pow_binary 1 true FnMut(&T, &T) -> T;
    pow_binary 2 false Binary<T>;
    pow_binary 3 false;
    pow_counted 0 false FnMut(T, u32) -> T;
    pow_counted 1 false FnMut(T, usize) -> T;
    pow_counted 2 true FnMut(&T, u32) -> T;
    pow_counted 3 true FnMut(&T, usize) -> T;
    pow_counted 4 false;
}

pub trait Unary<T> {}
pub trait Binary<T> {}

impl<T, U, F: FnMut(T) -> U> Unary<T> for F {}
impl<T, U, F: FnMut(T, T) -> U> Binary<T> for F {}

impl Way<(), Takes<false>> {
    #[inline(always)]
    pub const fn pass<T: CopyBase>(self, operand: &T) -> T {
        *operand
    }
}

impl Way<(), Takes<true>> {
    #[inline(always)]
    pub const fn pass<T>(self, operand: &T) -> &T {
        operand
    }
}

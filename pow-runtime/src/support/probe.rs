//! Finds out what a type can do, by way of method resolution.
//!
//! A question is a method of [`Probe`], defined at several ranks under different bounds. Each rank
//! dereferences to the next, so the first whose bounds hold gives the answer. That works in generic
//! code too, by the bounds in scope. A type that is not yet inferred takes rank 0.
//!
//! The questions all start with `pow_`, so that no blanket trait of the user's answers first.

use core::marker::PhantomData;
use core::ops::Deref;

pub struct Probe<T: ?Sized, const RANK: u8>(PhantomData<T>);

macro_rules! ranks {
    ($($rank:literal)*) => {$(
        impl<T: ?Sized> Deref for Probe<T, $rank> {
            type Target = Probe<T, { $rank + 1 }>;

            fn deref(&self) -> &Self::Target {
                &Probe(PhantomData)
            }
        }
    )*};
}

ranks!(0 1 2 3 4 5 6 7 8 9 10);

/// Defines one rank of a question.
macro_rules! answer {
    ($question:ident $rank:literal: $kind:ty $(where $($bounds:tt)*)?) => {
        answer!($question $rank: T, $kind $(where $($bounds)*)?);
    };
    ($question:ident $rank:literal: $subject:ty, $kind:ty $(where $($bounds:tt)*)?) => {
        impl<T: ?Sized> $crate::__private::probe::Probe<T, $rank> $(where $($bounds)*)? {
            pub fn $question(&self) -> $crate::__private::probe::Way<$subject, $kind> {
                $crate::__private::probe::Answer::IT
            }
        }
    };
}

pub(super) use answer;

/// An answer: a type `T` does what was asked in the way `K`. Its methods do it.
pub struct Way<T: ?Sized, K>(PhantomData<fn(&T) -> K>);

impl<T: ?Sized, K> Clone for Way<T, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized, K> Copy for Way<T, K> {}

/// The way of a primitive, which works in `const`.
pub enum Builtin {}

/// The user gave the macro an option for it.
pub enum Given {}

/// There is no way. For a named constant that is an error only if its value needs one.
pub enum Missing {}

answer!(pow_given 0: Given);

/// A type that says all there is to say, and so has one value.
pub trait Answer: Copy {
    const IT: Self;
}

impl<T: ?Sized, K> Answer for Way<T, K> {
    const IT: Self = Self(PhantomData);
}

impl<A: Answer, B: Answer> Answer for (A, B) {
    const IT: Self = (A::IT, B::IT);
}

impl<A: Answer, B: Answer, C: Answer> Answer for (A, B, C) {
    const IT: Self = (A::IT, B::IT, C::IT);
}

/// Puts a question about the type of a value. Only the closure's type matters: it is never called,
/// so this works in `const`, where `Deref` does not.
#[inline(always)]
pub const fn ask<T: ?Sized, A: Answer>(_: &T, _: impl FnOnce(&Probe<T, 0>) -> A + Copy) -> A {
    A::IT
}

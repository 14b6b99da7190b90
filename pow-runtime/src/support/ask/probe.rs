//! The trick by which an expansion does different things for different types.
//!
//! For `pow!(x, 0)`, one wishes that the macro could write this:
//!
//! ```text
//! if X: Scalar { X::ONE } else if X: One { X::one() } else { compile_error!("give `one = ...`") }
//! ```
//!
//! Rust has no such `if`, but method resolution comes close. It passes over an `impl` whose bounds
//! do not hold, and then dereferences the receiver and looks again. So [`Probe`] comes in ranks, each
//! of which dereferences to the next, and a *question* is a method that several ranks define:
//!
//! ```text
//! impl<Base: Scalar> Probe<Base, 0> { fn __pow_one(&self) -> Way<Base, ScalarOne> }
//! impl<Base: One>    Probe<Base, 1> { fn __pow_one(&self) -> Way<Base, ByTrait> }
//! impl<Base>         Probe<Base, 2> { fn __pow_one(&self) -> Way<Base, Missing> }
//! ```
//!
//! The macro writes the same tokens for every type:
//!
//! ```text
//! ask(&x1, |x1| x1.__pow_one()).get()
//! ```
//!
//! | For `x` of type | rustc finds | So `ask` gives | And `get` is |
//! |---|---|---|---|
//! | `f64` | rank 0 | `Way<f64, ScalarOne>` | a `const fn` that gives `1.0` |
//! | `Complex<f64>` | rank 1 | `Way<Complex<f64>, ByTrait>` | `One::one()` |
//! | `Vec3` | rank 2 | `Way<Vec3, Missing>` | refused, with an error that names `one = ...` |
//!
//! Three things follow from that.
//!
//! - In generic code, the answer goes by the bounds in scope, not by the type that is filled in.
//! - A type that is not yet inferred might meet any bound. It takes the first rank, and must then
//!   live up to it.
//! - A trait of the user's with a method of the question's name would be found before rank 1. So
//!   the names start with `__pow`.

use core::marker::PhantomData;
use core::ops::Deref;

pub struct Probe<Subject: ?Sized, const RANK: u8>(PhantomData<Subject>);

// The next rank is a literal, since rust-analyzer does not evaluate `{ RANK + 1 }` here.
macro_rules! ranks {
    ($($rank:literal -> $next:literal),*) => {$(
        impl<Subject: ?Sized> Deref for Probe<Subject, $rank> {
            type Target = Probe<Subject, $next>;

            fn deref(&self) -> &Self::Target {
                &Probe(PhantomData)
            }
        }
    )*};
}

ranks!(0 -> 1, 1 -> 2, 2 -> 3, 3 -> 4, 4 -> 5, 5 -> 6, 6 -> 7, 7 -> 8, 8 -> 9, 9 -> 10, 10 -> 11);

/// An answer: `Base` does what was asked in the way `How`. Its methods do it.
pub struct Way<Base: ?Sized, How>(PhantomData<fn(&Base) -> How>);

impl<Base: ?Sized, How> Way<Base, How> {
    /// The type says all that there is to say, and so has one value.
    pub(in crate::support) const IT: Self = Self(PhantomData);
}

impl<Base: ?Sized, How> Clone for Way<Base, How> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Base: ?Sized, How> Copy for Way<Base, How> {}

/// Puts a question about the type of a value. Only the closure's type matters: it is never called,
/// so this works in `const`, where `Deref` does not.
#[inline(always)]
pub const fn ask<Subject: ?Sized, Base: ?Sized, How>(
    _subject: &Subject,
    _question: impl FnOnce(&Probe<Subject, 0>) -> Way<Base, How> + Copy,
) -> Way<Base, How> {
    Way::IT
}

/// Gives back `value`, after a question about its type and the base's. The answer is not used:
/// merely finding it infers whichever of the two is not yet known.
#[inline(always)]
pub const fn infer<Base: ?Sized, Value>(
    _base: &Base,
    value: Value,
    _question: impl FnOnce(&Probe<(Value, Base), 0>) + Copy,
) -> Value {
    value
}

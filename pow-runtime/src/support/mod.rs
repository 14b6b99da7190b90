//! What the expansions of the macros call, through `__private`. Nothing here is public interface.
//!
//! A macro sees only tokens, so it leaves two jobs to this code:
//!
//! - It cannot see types. [`ask`] finds out how a base multiplies, inverts, clones and makes a one.
//! - It cannot see the value of a constant. [`named`] reads that, plans its chain and runs it.
//!
//! [`modulus`] and [`accurate`] are the arithmetic of those two options, and [`powf`] is that of
//! the other macro. [`scalar`], [`factor`] and [`frame`] serve all the others.
//!
//! Two rules hold throughout.
//!
//! **What works on a primitive works in `const`.** A `const fn` can call neither a trait's methods
//! nor a closure. So each answer about a type has inherent methods, which are `const` where they
//! can be, and has the same names for them as the other answers to its question.
//!
//! **No trait of the user's can answer in place of a method here.** An inherent method comes first
//! only if the receiver has exactly the type of its `self`. An expansion calls no other, except for
//! those whose names start with `__pow`.

pub(crate) mod accurate;
pub(crate) mod ask;
pub(crate) mod factor;
mod frame;
mod modulus;
pub(crate) mod named;
pub(crate) mod powf;
pub(crate) mod scalar;

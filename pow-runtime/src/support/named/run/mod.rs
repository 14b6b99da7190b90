//! Carries out a program. The language forces three ways to do that.
//!
//! | Way | Serves | Why no other can |
//! |---|---|---|
//! | [`primitives`] | primitives, with or without a modulus | It has to be `const`, and so cannot call a closure. |
//! | [`closure`] | the user's closures, and the [`operators`] of other types | Those cannot be called from a `const fn`. |
//! | [`steps`] | functions given by their paths | They may be `const`, and one `const fn` cannot be handed another. So the loop is in the expansion. |
//!
//! The first two are [`unrolled`], so that the optimiser leaves exactly the chain.
//!
//! There are two kinds of registers: [`copies`] work in `const`, and [`owners`] drop each power after its
//! last use. A closure on a small `Copy` type keeps its powers in [`variables`], and copies of references to those.

pub(crate) mod closure;
mod copies;
mod operators;
mod owners;
mod primitives;
pub(crate) mod steps;
pub(in crate::support) mod unrolled;
mod variables;

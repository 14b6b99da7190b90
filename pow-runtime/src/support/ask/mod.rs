//! Finds out what a type can do.
//!
//! [`probe`] explains the trick, and [`questions`] lists all that is asked, with the answers in the
//! order in which they are tried. Each other file has the answers to one question, and the methods
//! that an expansion calls on them.

pub(crate) mod ability;
pub(crate) mod absent;
pub(crate) mod base;
pub(crate) mod by_ref;
pub(crate) mod by_value;
pub(crate) mod changing;
pub(crate) mod cloning;
pub(crate) mod closures;
pub(crate) mod constant;
pub(crate) mod exponent;
mod inversions;
pub(crate) mod kind;
pub(crate) mod modulus;
pub(crate) mod one;
pub(crate) mod paths;
pub(crate) mod plain;
pub(crate) mod probe;
mod questions;
pub(crate) mod reciprocal;
mod sign;

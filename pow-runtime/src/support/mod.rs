//! What the expansions of the macros call. Nothing here is public interface.
//!
//! A macro sees no types, so an expansion asks which `Way` the base's type has to
//! multiply, to invert or to make a one. Nor does it see the value of a named constant, so const
//! evaluation lays out a `program` for that, which `run` carries out.

mod accurate;
mod base;
mod by_ref;
mod by_value;
mod hooks;
mod modulus;
mod one;
mod probe;
mod program;
mod reciprocal;
mod run;
mod scalar;

pub use accurate::{pown, pown_each};
pub use base::{require_copy, require_copy_base};
pub use by_ref::Factor::Spent;
pub use hooks::{inv, inv_ref, mul, mul_ref, square, square_n, square_n_ref, square_ref};
pub use pow_macros::{checked_pow, pow, saturating_pow, wrapping_pow};
pub use probe::ask;
pub use program::{COUNT, LATENCY, read};
pub use run::Task;

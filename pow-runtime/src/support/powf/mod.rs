//! `powf!` on `f32` and `f64`, for the exponents that the macro does not write out itself.
//!
//! During const evaluation, [`read`] finds the [`fraction`] that each exponent stands for, and [`plan`]
//! lists the [`roots`] and the whole powers that those need. [`run`] makes them and puts them together.
//! Cube and fifth roots come from [`odd_root`]. `docs/powf.md` has the argument for the error bound.

mod fraction;
mod odd_root;
pub(crate) mod plan;
mod read;
mod roots;
pub(crate) mod run;

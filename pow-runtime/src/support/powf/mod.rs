//! What an expansion of `powf!` calls. `docs/bounds.md` has the argument for the error bound.
//!
//! [`route`] picks one of three ways for the base's type: the roots that the macro has written out, a
//! plan for `f32` and `f64`, or the type's own `powf`.
//!
//! Const evaluation makes that plan. It gives each [`exponent`] its method, with a [`Series`](crate::float::series::Series) for
//! any that takes the general one, and [`plan`] lists what they share. [`room`] says where both are kept, and [`run`]
//! carries the plan out, with [`roots`] for a number of eighths.

pub(crate) mod exponent;
mod plan;
mod room;
mod roots;
pub(crate) mod route;
mod run;

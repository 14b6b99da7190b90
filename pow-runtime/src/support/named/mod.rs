//! Powers whose exponent is a named constant, which only rustc can evaluate.
//!
//! During const evaluation, [`read`] turns the constant into plain numbers, and [`plan`] chooses
//! their chain and lays it out as a [`program`] of [`op`]s on registers. At run time, [`run`] carries
//! that out.

pub(crate) mod op;
pub(crate) mod plan;
pub(super) mod program;
pub(crate) mod read;
pub(crate) mod run;

//! The rules for writing exponents. They are not public interface.
//!
//! The macros take tokens apart and the command takes text apart, and both leave all else to this module.

mod list;
mod parser;

pub use list::{ListSize, from_limbs, limb, range};
pub use parser::{UNKNOWN, evaluate};

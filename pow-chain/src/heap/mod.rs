//! The half of the crate that needs an allocator: chains of any length, and the searches for them.

mod builder;
mod chain;
mod error;
mod exponent;
mod natural;
pub(crate) mod search;
pub mod syntax;
mod text;

pub use chain::Chain;
pub use error::ParseError;
pub use exponent::Exponent;
pub use natural::Natural;

//! What the tests and benchmarks share.

mod bases;
mod exact;
mod scratch;
mod tally;

pub use bases::{any_base, hard_base};
pub use exact::FloatFormat;
pub use scratch::{Scratch, root};
pub use tally::{Power, Tally, Tracked, least_peak, tally};

/// The manual, so that its samples run as doctests. `ecosystem` has the pages that use other libraries.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../pow-chain/README.md")]
#[doc = include_str!("../../pow-macros/README.md")]
#[doc = include_str!("../../pow-runtime/README.md")]
#[doc = include_str!("../../docs/bounds.md")]
#[doc = include_str!("../../docs/chains.md")]
#[doc = include_str!("../../docs/records.md")]
#[doc = include_str!("../../docs/floats.md")]
#[doc = include_str!("../../docs/macro.md")]
#[doc = include_str!("../../docs/powf.md")]
#[doc = include_str!("../../docs/runtime.md")]
struct Manual;

/// Whether this is the release whose errors are in the `.stderr` files, and whose optimiser is known best.
pub fn is_reference_compiler() -> bool {
    Scratch::new("version", "").cargo(&["--version"]).contains("1.95.")
}

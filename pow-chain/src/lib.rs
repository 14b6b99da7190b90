//! Addition chains: the fewest multiplications that raise a value to a fixed power.
//!
//! An addition chain for `n` starts at 1 and reaches `n` by adding two earlier terms at each step.
//! Read the terms as exponents, and each step is one multiplication. This crate finds the chains
//! that `pow_runtime::pow!` runs; it knows nothing of tokens or number types.
//!
//! | Feature | Adds |
//! |---|---|
//! | none | [`SmallChain`]: the table of shortest chains, in `const` and without an allocator |
//! | `alloc` (default) | `Chain`, its searches and its text, for exponents of any size |
//! | `cli` | the `pow-chain` command |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "cli")]
extern crate std;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "alloc")]
mod heap;
#[doc(hidden)]
pub mod limits;
mod small;
mod step;
mod table;

#[cfg(feature = "alloc")]
#[doc(hidden)]
pub use heap::syntax;
#[cfg(feature = "alloc")]
pub use heap::{Chain, Exponent, Natural, ParseError};
pub use small::SmallChain;
pub use step::{Objective, Step};

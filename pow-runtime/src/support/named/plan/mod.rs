//! From exponents to their plan, during const evaluation. That is far too slow for a search.
//!
//! [`planner`] checks the exponents against the type and puts them in order. [`shared`] makes one
//! chain through them from the table of chains, with [`windows`] for any that are too wide for that.
//! [`builder`] collects their steps, and gives each power a register.

mod builder;
mod planner;
mod shared;
mod windows;

pub use planner::{COUNT, LATENCY};
pub(super) use planner::{COUNT_ROOM, ForLimbs, ForOne, ForTable, Goal, Signed};

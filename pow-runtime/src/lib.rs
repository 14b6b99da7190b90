//! Raise anything to an integer power.
//!
//! For a constant exponent, the `pow!` macro unrolls a shortest chain of multiplications at compile
//! time, and `powf!` does the same with roots for a fraction such as 1.5. For an exponent that is
//! known only at run time there are functions. One import brings `pow!` and [`pow()`]:
//!
//! ```
//! # #[cfg(feature = "macros")] {
//! use pow_runtime::pow;
//!
//! assert_eq!(pow!(7, 11), 1_977_326_743);
//! assert_eq!(pow(7, 11), 1_977_326_743);
//! # }
//! ```
//!
//! | Base | Run-time exponent |
//! |---|---|
//! | any type with `*` | [`pow()`], [`pow_ref`], [`powi`], [`checked_pow()`] |
//! | any associative operation | [`pow_with`], [`pow_limbs_with`], `Plan`, `FixedBase`, `multi_pow_with` |
//! | `f32`, `f64` | [`powi_f32`], [`powi_f64`], [`powi_slice`] |
//! | the same, within 0.501 ulp | [`pown_f32`], [`pown_f64`], [`pown_slice`] |
//! | integers with a modulus | [`pow_mod`], [`checked_pow_mod`], [`Modulus`] |
//!
//! The [manual](manual/index.html) has every form, method and timing. Nothing here hides a secret *exponent* from timing.
//!
//! | Feature | Adds |
//! |---|---|
//! | `macros` (default) | `pow!`, `powf!`, `checked_pow!`, `wrapping_pow!`, `saturating_pow!` |
//! | `std` (default) | `alloc`, and the choice of AVX2 or AVX-512 for slices at run time |
//! | `alloc` | `Plan`, `FixedBase`, `multi_pow_with` |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(test)]
extern crate std;

mod binary;
mod float;
#[cfg(feature = "macros")]
mod macros;
mod modular;
#[cfg(feature = "macros")]
mod support;
mod vectors;
mod wide;

/// All that the expansions of the macros name. It is not public interface.
#[cfg(feature = "macros")]
#[doc(hidden)]
pub mod __private {
    pub use pow_macros::{checked_pow, pow, powf, saturating_pow, wrapping_pow};

    pub use crate::support::accurate::AccurateOne as Accurate;
    pub use crate::support::ask::ability::Given;
    pub use crate::support::ask::base::require_copy;
    pub use crate::support::ask::closures::on;
    pub use crate::support::ask::paths::arity::{Binary, Counted, Unary};
    pub use crate::support::ask::plain::base;
    pub use crate::support::ask::probe::{ask, infer};
    pub use crate::support::ask::radicand::{NoPowf, NoSqrt, radicand};
    pub use crate::support::ask::reciprocal::NeverNegative;
    pub use crate::support::factor::Factor::Owned;
    pub use crate::support::factor::lend;
    pub use crate::support::named::op::Task;
    pub use crate::support::named::plan::{COUNT, LATENCY};
    pub use crate::support::named::read::read;
    pub use crate::support::named::run::closure::run_unrolled;
    pub use crate::support::named::run::steps::steps;
    pub use crate::support::powf::exponent::{exponent, list};
    pub use crate::support::powf::plan::plan;
    pub use crate::support::powf::route::given;
}

/// The manual.
#[cfg(all(doc, has_manual, not(doctest)))]
#[cfg_attr(docsrs, doc(auto_cfg = false))]
pub mod manual {
    macro_rules! pages {
        ($($module:ident $file:literal)*) => {$(
            #[doc = include_str!(concat!(env!("OUT_DIR"), "/", $file))]
            pub mod $module {}
        )*};
    }
    pages! {
        porting "porting.md"
        r#macro "macro.md"
        powf "powf.md"
        runtime "runtime.md"
        floats "floats.md"
        fields "fields.md"
        chains "chains.md"
        records "records.md"
        benchmarks "benchmarks.md"
    }
}

pub use binary::{checked_pow, pow, pow_ref, pow_with, powi};
pub use float::{Float, powi_f32, powi_f64, powi_slice, pown_f32, pown_f64, pown_slice};
pub use modular::{Integer, Modulus, checked_pow_mod, pow_mod};
pub use wide::pow_limbs_with;
#[cfg(feature = "alloc")]
pub use wide::{FixedBase, Plan, multi_pow_with};

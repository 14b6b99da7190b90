//! Makes powers faster in hot loops: on floats, integers, SIMD vectors, matrices, big integers and finite fields.
//!
//! | If you have | Call |
//! |---|---|
//! | many floats and one exponent | [`powf_slice`], or [`FixedExponent`] if that exponent is used again |
//! | a float and a constant fraction | [`powf!`] |
//! | any type with `*`, and a constant whole exponent | [`pow!`], whose chain of multiplications is proven shortest up to 65,535 |
//! | a float and an unpredictable whole exponent | [`powi_f32`], [`powi_f64`] |
//! | an integer and a modulus | [`pow_mod`] |
//!
//! ```
//! # #[cfg(feature = "macros")] {
//! use pow_runtime::{pow, powf, powf_slice};
//!
//! assert_eq!(pow!(2.0, 15), 32_768.0); // five multiplications, where `powi` takes six
//! assert_eq!(powf!(32.0_f32, 2.4), 4096.0); // within 1 ulp, by tables made at compile time
//!
//! let (mut pixels, gamma) = ([0.0, 0.25, 1.0], 2.5_f32);
//! powf_slice(&mut pixels, gamma);
//! assert_eq!(pixels, [0.0, 0.03125, 1.0]);
//! # }
//! ```
//!
//! Squares and cubes gain nothing, and nothing here hides a secret *exponent* from timing.
//!
//! # Specialised items
//!
//! | For | Constant exponent | Run-time exponent |
//! |---|---|---|
//! | any type with `*` | [`pow!`] | [`pow()`], [`pow_ref`], [`powi`] |
//! | any associative operation | [`pow!`] with `mul` | [`pow_with`], [`pow_limbs_with`], [`Plan`], [`FixedBase`], [`multi_pow_with`] |
//! | many floats to a whole exponent, as fast as can be | [`pow!`] in a loop | [`powi_slice`] |
//! | floats within 0.501 ulp | [`pow!`] with `optimize = accuracy` | [`pown_f32`], [`pown_f64`], [`pown_slice`] |
//! | integers that may overflow | [`checked_pow!`], [`wrapping_pow!`], [`saturating_pow!`] | [`checked_pow()`] |
//! | integers with a modulus | [`pow!`] with `modulus` | [`checked_pow_mod`], [`Modulus`] |
//!
//! # The manual
//!
//! 1. [From the code you have](manual::porting) says what to write in place of `powi`, `powf`, a table or a chain.
//! 2. [The macro](manual/macro/index.html) has every form, option and limit of [`pow!`].
//! 3. [Fractional powers](mod@manual::powf) has the methods and error bounds of [`powf!`].
//! 4. [Run-time exponents](manual::runtime) says which function to pick.
//! 5. [Floats](manual::floats) covers rounding, [Bounds](manual::bounds) has the proofs, and [Fields and curves](manual::fields) covers long exponents.
//! 6. [Chains](manual::chains) says what is proven, and [Records](manual::records) has the best chains found.
//! 7. [Benchmarks](manual::benchmarks) shows where the library wins, draws and loses, and [Results](manual::results) has every figure.
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `macros` (default) | [`pow!`], [`powf!`], [`checked_pow!`], [`wrapping_pow!`], [`saturating_pow!`] |
//! | `std` (default) | `alloc`, and the choice of AVX2 or AVX-512 for slices at run time |
//! | `alloc` | [`Plan`], [`FixedBase`], [`multi_pow_with`] |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
// The front page links items that a feature may have left out.
#![cfg_attr(
    not(all(feature = "macros", feature = "alloc")),
    allow(rustdoc::broken_intra_doc_links)
)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(test)]
extern crate std;

mod binary;
mod float;
#[cfg(feature = "macros")]
mod macros;
mod modular;
mod primitive;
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
    pub use crate::support::ask::ability::{Given, NoInvForMul, NoOneForMul};
    pub use crate::support::ask::absent::{FloatWithoutPowf, NoPowf, NoSqrt};
    pub use crate::support::ask::base::require_copy;
    pub use crate::support::ask::closures::on;
    pub use crate::support::ask::kind::{Long, Plain, Short};
    pub use crate::support::ask::paths::arity::{Binary, Counted, Unary};
    pub use crate::support::ask::plain::base;
    pub use crate::support::ask::probe::{ask, infer};
    pub use crate::support::ask::reciprocal::NeverNegative;
    pub use crate::support::factor::Factor::Owned;
    pub use crate::support::factor::lend;
    pub use crate::support::named::op::Task;
    pub use crate::support::named::plan::{COUNT, LATENCY};
    pub use crate::support::named::read::read;
    pub use crate::support::named::run::closure::run_unrolled;
    pub use crate::support::named::run::steps::steps;
    pub use crate::support::powf::exponent::{exponent, list};
    pub use crate::support::powf::route::not_const_so_compute_it_at_run_time_or_in_a_lazy_lock as raise;
    pub use crate::support::scalar::require_room;
}

/// The manual. Start with [From the code you have](manual::porting); the [front page](crate#the-manual) has the
/// rest in reading order.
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
        bounds "bounds.md"
        benchmarks "benchmarks.md"
        results "results.md"
    }
}

pub use binary::{checked_pow, pow, pow_ref, pow_with, powi};
pub use float::{
    FixedExponent, Float, powf_slice, powi_f32, powi_f64, powi_slice, pown_f32, pown_f64,
    pown_slice,
};
pub use modular::{Integer, Modulus, checked_pow_mod, pow_mod};
pub use wide::pow_limbs_with;
#[cfg(feature = "alloc")]
pub use wide::{FixedBase, Plan, multi_pow_with};

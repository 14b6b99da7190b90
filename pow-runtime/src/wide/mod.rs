//! Run-time exponents of many limbs.
//!
//! [`limbs`] reads an exponent's bits, [`windows`] cuts them into odd windows, and [`horner`] is the
//! loop that squares and multiplies. The other three prepare something once, to use it often.

#[cfg(feature = "alloc")]
mod fixed_base;
mod horner;
pub(crate) mod limbs;
#[cfg(feature = "alloc")]
mod multi;
#[cfg(feature = "alloc")]
mod plan;
mod windows;

pub(crate) use horner::Lookup;
pub(crate) use windows::Windows;
pub use windows::pow_limbs_with;
#[cfg(feature = "alloc")]
pub use {fixed_base::FixedBase, multi::multi_pow_with, plan::Plan};

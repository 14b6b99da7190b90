//! How a float becomes the exponent that a type's own `powf` takes: the answers to `__pow_exponent`.

use num_traits::{FromPrimitive, NumCast};

/// The type of the exponent that a `powf` takes, which is made in the way `How`.
#[diagnostic::on_unimplemented(
    message = "this type's `powf` takes a `{Self}`, which `powf!` cannot make from a float",
    label = "implement `From<f64>` for it, or call `powf` yourself"
)]
pub trait FromFloat<How>: Sized {
    fn from_float(exponent: f64) -> Option<Self>;
}

pub enum ByFrom {}

#[diagnostic::do_not_recommend]
impl<Exponent: From<f64>> FromFloat<ByFrom> for Exponent {
    #[inline(always)]
    fn from_float(exponent: f64) -> Option<Self> {
        Some(exponent.into())
    }
}

/// As any `num_traits::Float` is made.
pub enum ByNumCast {}

#[diagnostic::do_not_recommend]
impl<Exponent: NumCast> FromFloat<ByNumCast> for Exponent {
    #[inline(always)]
    fn from_float(exponent: f64) -> Option<Self> {
        NumCast::from(exponent)
    }
}

/// As any of nalgebra's `RealField` is made.
pub enum ByFromPrimitive {}

#[diagnostic::do_not_recommend]
impl<Exponent: FromPrimitive> FromFloat<ByFromPrimitive> for Exponent {
    #[inline(always)]
    fn from_float(exponent: f64) -> Option<Self> {
        Self::from_f64(exponent)
    }
}

//! How a float becomes the exponent that a type's own `powf` takes: the answers to `__pow_exponent`.

use core::marker::PhantomData;

use num_traits::float::FloatCore;
use num_traits::{FromPrimitive, NumCast};

use super::absent::Absent;

/// The type of the exponent that a `powf` takes, which is made in the way `How`.
#[diagnostic::on_unimplemented(
    message = "this type's `powf` takes a `{Self}`, which `powf!` cannot make from a float",
    label = "implement `From<f64>` for it, or call `powf` yourself",
    note = "in generic code, add the bound `num_traits::FromPrimitive`, or use a trait whose `powf` takes an `f64`"
)]
pub trait FromFloat<How>: Sized {
    fn from_float(exponent: f64) -> Option<Self>;
}

/// An answer, as const evaluation sees it. That refuses an exponent which the `powf` does not take.
pub trait Takes {
    const ANYTHING: bool = true;
    const FRACTIONS: bool = true;
}

pub enum ByFrom {}

impl Takes for ByFrom {}

#[diagnostic::do_not_recommend]
impl<Exponent: From<f64>> FromFloat<ByFrom> for Exponent {
    #[inline(always)]
    fn from_float(exponent: f64) -> Option<Self> {
        Some(exponent.into())
    }
}

/// As any `num_traits::Float` is made, or else a primitive integer.
pub enum ByNumCast<const IS_INTEGER: bool = false> {}

impl<const IS_INTEGER: bool> Takes for ByNumCast<IS_INTEGER> {
    const FRACTIONS: bool = !IS_INTEGER;
}

#[diagnostic::do_not_recommend]
impl<Exponent: NumCast, const IS_INTEGER: bool> FromFloat<ByNumCast<IS_INTEGER>> for Exponent {
    #[inline(always)]
    fn from_float(exponent: f64) -> Option<Self> {
        NumCast::from(exponent)
    }
}

/// As any of nalgebra's `RealField` is made.
pub enum ByFromPrimitive {}

impl Takes for ByFromPrimitive {}

#[diagnostic::do_not_recommend]
impl<Exponent: FromPrimitive> FromFloat<ByFromPrimitive> for Exponent {
    #[inline(always)]
    fn from_float(exponent: f64) -> Option<Self> {
        Self::from_f64(exponent)
    }
}

/// Either of those two may drop a fraction and say nothing, as the default `from_f64` does. `==` can tell.
/// Converting back cannot, since the default `to_f64` drops it too.
pub struct Compared<How>(PhantomData<How>);

impl<How> Takes for Compared<How> {}

#[diagnostic::do_not_recommend]
impl<Exponent: NumCast + PartialEq> FromFloat<Compared<ByNumCast>> for Exponent {
    #[inline(always)]
    fn from_float(exponent: f64) -> Option<Self> {
        keeping_fraction(exponent, NumCast::from)
    }
}

#[diagnostic::do_not_recommend]
impl<Exponent: FromPrimitive + PartialEq> FromFloat<Compared<ByFromPrimitive>> for Exponent {
    #[inline(always)]
    fn from_float(exponent: f64) -> Option<Self> {
        keeping_fraction(exponent, Self::from_f64)
    }
}

#[inline(always)]
fn keeping_fraction<Made: PartialEq>(
    exponent: f64,
    from: impl Fn(f64) -> Option<Made>,
) -> Option<Made> {
    let is_made_as = |a, b| from(a).is_some_and(|it| Some(it) == from(b));
    // Neither test would do alone. A narrow float may fairly round the exponent to a whole number, and a type that
    // ends at 1, or has only halves, does not tell 1.25 from 1.
    let is_dropped = FloatCore::fract(exponent) != 0.0
        && is_made_as(1.25, 1.0)
        && (is_made_as(exponent, FloatCore::floor(exponent))
            || is_made_as(exponent, FloatCore::ceil(exponent)));
    assert!(
        !is_dropped,
        "the type that `powf` takes drops the exponent's fraction; give it a `from_f64` that keeps it, or call `powf` yourself"
    );
    from(exponent)
}

/// The type has no `powf`.
pub enum Missing {}

impl Takes for Missing {
    const ANYTHING: bool = false;
}

#[diagnostic::do_not_recommend]
impl FromFloat<Missing> for Absent {
    fn from_float(_exponent: f64) -> Option<Self> {
        Some(Self)
    }
}

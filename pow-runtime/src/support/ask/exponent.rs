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
    // The exponent itself would not do, since a narrow float may fairly round it to a whole number.
    let drops_fractions = || from(1.25).is_some_and(|it| Some(it) == from(1.0));
    assert!(
        FloatCore::fract(exponent) == 0.0 || !drops_fractions(),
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

//! How a float becomes the exponent that a type's own `powf` takes: the answers to `__pow_exponent`.

use core::marker::PhantomData;

use num_traits::float::FloatCore;
use num_traits::{FromPrimitive, NumCast};

use super::absent::Absent;
use super::kind::{Met, Need, Unmet};

/// A way to make the `Exponent` that a `powf` takes.
#[diagnostic::on_unimplemented(
    message = "this type's `powf` takes a `{Exponent}`, which `powf!` cannot make from a float",
    label = "implement `From<f64>` and `PartialEq` for it, or call `powf` yourself",
    note = "in generic code, add the bounds `num_traits::FromPrimitive + PartialEq`, or use a trait whose `powf` takes an `f64`"
)]
pub trait Makes<Exponent> {
    fn make(exponent: f64) -> Option<Exponent>;
}

/// An answer, as the choice of a route and const evaluation see it.
pub trait Takes {
    /// It is [`Unmet`] if the macro can call this `powf` with any exponent, and so prefers it to roots.
    type NoRival: Need;
    const IS_PRESENT: bool = true;
    /// The error for an exponent that is not whole.
    const REFUSAL_OF_FRACTIONS: Option<&str> = None;
}

pub enum ByFrom {}

impl Takes for ByFrom {
    type NoRival = Unmet;
}

impl<Exponent: From<f64>> Makes<Exponent> for ByFrom {
    #[inline(always)]
    fn make(exponent: f64) -> Option<Exponent> {
        Some(exponent.into())
    }
}

/// As any `num_traits::Float` is made.
pub enum ByNumCast {}

impl<Exponent: NumCast> Makes<Exponent> for ByNumCast {
    #[inline(always)]
    fn make(exponent: f64) -> Option<Exponent> {
        NumCast::from(exponent)
    }
}

/// As any of nalgebra's `RealField` is made.
pub enum ByFromPrimitive {}

impl<Exponent: FromPrimitive> Makes<Exponent> for ByFromPrimitive {
    #[inline(always)]
    fn make(exponent: f64) -> Option<Exponent> {
        Exponent::from_f64(exponent)
    }
}

/// Any of those three may drop a fraction and say nothing, as the default `from_f64` does. `==` can tell.
/// Converting back cannot, since the default `to_f64` drops it too.
pub struct Compared<How>(PhantomData<How>);

impl<How> Takes for Compared<How> {
    type NoRival = Unmet;
}

#[diagnostic::do_not_recommend]
impl<Exponent: PartialEq, How: Makes<Exponent>> Makes<Exponent> for Compared<How> {
    #[inline(always)]
    fn make(exponent: f64) -> Option<Exponent> {
        keeping_fraction(exponent, How::make)
    }
}

/// It is an integer, or else it has no `==`.
pub struct OnlyWhole<How, const IS_INTEGER: bool = false>(PhantomData<How>);

impl<How, const IS_INTEGER: bool> Takes for OnlyWhole<How, IS_INTEGER> {
    type NoRival = Met;
    const REFUSAL_OF_FRACTIONS: Option<&str> = Some(if IS_INTEGER {
        "this type's `powf` takes an integer, which would drop the exponent's fraction; give a whole exponent, or convert the base to a float"
    } else {
        "the type that this `powf` takes may drop the exponent's fraction; give it `PartialEq`, so that `powf!` can check, or call `powf` yourself"
    });
}

#[diagnostic::do_not_recommend]
impl<Exponent, How: Makes<Exponent>, const IS_INTEGER: bool> Makes<Exponent>
    for OnlyWhole<How, IS_INTEGER>
{
    #[inline(always)]
    fn make(exponent: f64) -> Option<Exponent> {
        How::make(exponent)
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

/// The type has no `powf`, or none whose exponent the macro can make.
pub enum Missing {}

impl Takes for Missing {
    type NoRival = Met;
    const IS_PRESENT: bool = false;
}

#[diagnostic::do_not_recommend]
impl Makes<Absent> for Missing {
    fn make(_exponent: f64) -> Option<Absent> {
        Some(Absent)
    }
}

//! Whether `powf!` writes out square roots for a type: the answers to `__pow_kind` and `__pow_met`.
//! [`route`](crate::support::powf::route) explains the choice.

use core::marker::PhantomData;
use core::ops::Shl;

use num_traits::One;

use super::absent::Absent;

/// Every exponent of the call is a literal number of eighths from 0 to 8.
pub struct Plain;
/// Every one is a literal that roots can reach, up to 8 in size.
pub struct Short;
/// Any other call.
pub struct Long;

pub trait IsPlain {}
impl IsPlain for Plain {}

pub trait IsShort {}
impl IsShort for Plain {}
impl IsShort for Short {}

/// An integer, unless it has a reciprocal, as a fixed-point number has. The `sqrt` of such a type drops the fraction.
pub trait LikeAnInteger {}

impl<Value: One + Ord + Shl<usize>> LikeAnInteger for Value {}

/// The written-out roots are closed to the base.
pub enum NoRoots {}
/// They are open so far, to a base of this kind.
pub struct ByRoots<Kind>(PhantomData<Kind>);

/// A type that is known to be `f32` or `f64`.
pub enum KnownFloat {}
/// One with a zero and no one. Its own `powf` is far slower than roots, and no more exact.
pub enum Vector {}
/// Any other. Its own `powf` knows more of its edges than roots and products do.
pub enum Number {}

/// An answer to `__pow_kind`.
pub trait Roots {
    /// The type that is asked for a `powf` to prefer. [`Absent`] has none.
    type Rival<Value>;
    /// In generic code, a type may turn out to be a primitive float after all.
    const MAY_HIDE_A_FLOAT: bool = true;
}

impl Roots for NoRoots {
    type Rival<Value> = Absent;
}

impl Roots for ByRoots<KnownFloat> {
    type Rival<Value> = Absent;
    const MAY_HIDE_A_FLOAT: bool = false;
}

impl Roots for ByRoots<Vector> {
    type Rival<Value> = Absent;
}

impl Roots for ByRoots<Number> {
    type Rival<Value> = Value;
}

/// An answer to `__pow_met`: whether the type has something that the roots need.
pub trait Need {
    const IS_MET: bool;
    /// What is left of the roots that were `Before`.
    type Leaves<Before: Roots>: Roots;
}

pub enum Met {}

impl Need for Met {
    const IS_MET: bool = true;
    type Leaves<Before: Roots> = Before;
}

pub enum Unmet {}

impl Need for Unmet {
    const IS_MET: bool = false;
    type Leaves<Before: Roots> = NoRoots;
}

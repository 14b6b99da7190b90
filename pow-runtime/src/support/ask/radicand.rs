//! The base of `powf!`: the answers to `__pow_radicand`, `__pow_roots`, `__pow_zero` and `__pow_exponent`.

use core::marker::PhantomData;
use core::ops::{Add, Mul};

use num_traits::{FromPrimitive, Inv, NumCast, One, Zero};

use super::base::{Holds, held};
use super::probe::{Probe, Way};

/// The only way. rustc's error for a use in `const` cannot be worded, but it prints this name.
pub enum NotConstSoComputeItAtRunTimeOrInALazyLock {}
pub(super) type AtRunTime = NotConstSoComputeItAtRunTimeOrInALazyLock;

/// The base as it was written, and the type of the value that it gives.
pub struct Radicand<Base, Value, How>(Base, PhantomData<(Value, How)>);

/// Like [`ask`](super::probe::ask), but keeps the base.
#[inline(always)]
pub const fn radicand<Base, Value, How>(
    base: Base,
    _question: impl FnOnce(&Probe<Base, 0>) -> Way<Value, How> + Copy,
) -> Radicand<Base, Value, How> {
    Radicand(base, PhantomData)
}

impl<Base, Value, How> Radicand<Base, Value, How> {
    #[inline(always)]
    pub fn at_run_time<Powers>(self, raise: impl FnOnce(&Value) -> Powers) -> Powers
    where
        Base: Holds<Value>,
    {
        raise(held(&self.0))
    }
}

/// The base is `Copy`, and has all that the written-out roots need.
pub enum ByRoots {}
/// It lacks something.
pub enum ByPowf {}

/// The square root of a type that has none. It is also the operand of each closure that will never be
/// called, and so has all that lets those compile.
#[derive(Clone, Copy)]
pub struct Absent;

impl Absent {
    pub fn sqrt(self) -> Self {
        self
    }

    pub fn powf(self, _exponent: f64) {}
}

impl Mul for Absent {
    type Output = Self;

    fn mul(self, _: Self) -> Self {
        self
    }
}

impl One for Absent {
    fn one() -> Self {
        Self
    }
}

impl Inv for Absent {
    type Output = Self;

    fn inv(self) -> Self {
        self
    }
}

// Method resolution tries `&mut self` after `self` and `&self`. So the methods of the next two traits are
// found only if the user's crate has no other of that name in scope.

/// Tells that a type has no `sqrt`.
pub trait NoSqrt {
    /// In place of the root.
    fn sqrt(&mut self) -> Absent {
        Absent
    }
}

impl<Value> NoSqrt for Value {}

/// Tells a `no_std` crate where to get `powf`. For other types, rustc's own error says more.
pub trait NoPowf: Sized {
    /// Draws the error.
    fn powf(&mut self, _exponent: f64) -> Self
    where
        Self: HasPowf,
    {
        unreachable!("no type has this bound")
    }
}

impl NoPowf for f32 {}
impl NoPowf for f64 {}

/// No type has this. It only carries the error.
#[diagnostic::on_unimplemented(
    message = "`powf!` calls `sqrt` or `powf`, and `{Self}` has no such method here",
    label = "import a trait that has them; in a `no_std` crate, `use num_traits::Float;` with its feature `libm`"
)]
pub trait HasPowf {}

// The square root of -0 is -0, where `powf` gives +0. Adding +0 mends that, and changes nothing else.

pub enum AddsItsZero {}

impl<Value: Zero> Way<Value, AddsItsZero> {
    #[inline(always)]
    pub fn add_zero(self, base: Value) -> Value {
        base + Value::zero()
    }
}

/// A vector, to which a `Lane` can be added.
pub struct AddsLane<Lane>(PhantomData<Lane>);

impl<Value: Add<Lane, Output = Value>, Lane: Zero> Way<Value, AddsLane<Lane>> {
    #[inline(always)]
    pub fn add_zero(self, base: Value) -> Value {
        base + Lane::zero()
    }
}

pub enum CannotAdd {}

impl<Value> Way<Value, CannotAdd> {
    #[inline(always)]
    pub fn add_zero(self, base: Value) -> Value {
        base
    }
}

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

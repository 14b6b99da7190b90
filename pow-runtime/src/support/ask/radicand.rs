//! The base of `powf!`: the answers to the questions from `__pow_radicand` to `__pow_unless_f32`.

use core::marker::PhantomData;
use core::ops::{Add, Mul};

use num_traits::Zero;

use super::probe::{Probe, Way};

/// A value that has roots taken of it, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "`powf!` cannot raise a `{Self}` to this power",
    label = "convert an integer, as in `x as f64`, or call the type's own `powf`",
    note = "the base is `f32` or `f64`; for a literal whose denominator is a power of two, it may be any `Copy` type with `*` and `sqrt`"
)]
pub trait Gives<Value> {
    fn value(self) -> Value;
}

#[diagnostic::do_not_recommend]
impl<Value: Copy + Mul> Gives<Value> for Value {
    #[inline(always)]
    fn value(self) -> Value {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<Value: Copy + Mul> Gives<Value> for &Value {
    #[inline(always)]
    fn value(self) -> Value {
        *self
    }
}

#[diagnostic::do_not_recommend]
impl<Value: Copy + Mul> Gives<Value> for &mut Value {
    #[inline(always)]
    fn value(self) -> Value {
        *self
    }
}

#[diagnostic::do_not_recommend]
impl<Value: Copy + Mul> Gives<Value> for &&Value {
    #[inline(always)]
    fn value(self) -> Value {
        **self
    }
}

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
    pub fn at_run_time<Powers>(self, raise: impl FnOnce(Value) -> Powers) -> Powers
    where
        Base: Gives<Value>,
    {
        raise(self.0.value())
    }
}

/// Method resolution tries `&mut self` after `self` and `&self`. So these are found only if the user's
/// crate has no such method in scope, and are there for their error.
pub trait MissingMethods: Sized {
    /// Draws the error.
    fn sqrt(&mut self) -> Self
    where
        Self: HasMethods,
    {
        unreachable!("no type has this bound")
    }

    /// Draws the error.
    fn powf(&mut self, _exponent: Self) -> Self
    where
        Self: HasMethods,
    {
        unreachable!("no type has this bound")
    }
}

impl<Value> MissingMethods for Value {}

/// No type has this. It only carries the error.
#[diagnostic::on_unimplemented(
    message = "`powf!` calls `sqrt` or `powf`, and `{Self}` has no such method here",
    label = "import a trait that has them; in a `no_std` crate, `use num_traits::Float;` with its feature `libm`"
)]
pub trait HasMethods {}

// The square root of -0 is -0, where `powf` gives +0. Adding +0 mends that, and changes nothing else.

pub enum AddsItsZero {}

impl<Value: Zero> Way<Value, AddsItsZero> {
    #[inline(always)]
    pub fn add_zero(self, power: Value) -> Value {
        power + Value::zero()
    }
}

/// A vector, to which a `Lane` can be added.
pub struct AddsLane<Lane>(PhantomData<Lane>);

impl<Value: Add<Lane, Output = Value>, Lane: Zero> Way<Value, AddsLane<Lane>> {
    #[inline(always)]
    pub fn add_zero(self, power: Value) -> Value {
        power + Lane::zero()
    }
}

pub enum CannotAdd {}

impl<Value> Way<Value, CannotAdd> {
    #[inline(always)]
    pub fn add_zero(self, power: Value) -> Value {
        power
    }
}

/// A primitive float, for which `powf` is better. The optimiser drops the unused roots.
pub enum ByPowf {}

impl<Float> Way<Float, ByPowf> {
    #[inline(always)]
    pub fn powf_or(
        self,
        base: Float,
        powf: impl FnOnce(Float) -> Float,
        _by_roots: Float,
    ) -> Float {
        powf(base)
    }
}

/// Any other type, which need not have `powf`.
pub enum ByRoots {}

/// What the unused closure is given, so that it compiles.
pub enum NoValue {}

impl NoValue {
    pub fn powf(self, _exponent: f64) {}
}

impl<Value> Way<Value, ByRoots> {
    #[inline(always)]
    pub fn powf_or(self, _base: Value, _powf: impl FnOnce(NoValue), by_roots: Value) -> Value {
        by_roots
    }
}

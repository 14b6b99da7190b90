//! The base of `powf!`: the answer to `__pow_radicand`.

use core::marker::PhantomData;
use core::ops::Mul;

use super::base::{Holds, held};
use super::probe::{Probe, Way};

/// The only way. rustc's error for a use in `const` cannot be worded, but it prints this name.
pub enum NotConstSoComputeItAtRunTimeOrInALazyLock {}
/// What an expansion calls it.
pub type AtRunTime = NotConstSoComputeItAtRunTimeOrInALazyLock;

/// Given these two bounds directly, rust-analyzer takes the `&T` behind a `&&T` to have `*` where it has none.
pub trait CopyAndMul {}

impl<Value: Copy + Mul> CopyAndMul for Value {}

/// What `powf!` gives for an `f64`.
pub trait Wide {}

impl Wide for f64 {}
impl<const LENGTH: usize> Wide for [f64; LENGTH] {}

/// The base as it was written, and the type of the call's result.
pub struct Radicand<Base, Powers>(Base, PhantomData<Powers>);

/// As the first argument of `raise`, this learns what type the call is expected to have before the closures are read.
#[inline(always)]
pub const fn radicand<Base, Powers>(base: Base) -> Radicand<Base, Powers> {
    Radicand(base, PhantomData)
}

impl AtRunTime {
    /// Has `raise` work on the value behind any references. The question is `__pow_radicand`.
    #[inline(always)]
    pub fn raise<Base, Value, Powers, How: Finds<Base, Value>>(
        radicand: Radicand<Base, Powers>,
        _question: impl FnOnce(&Probe<(Powers, Base), 0>) -> Way<Value, How>,
        raise: impl FnOnce(&Value) -> Powers,
    ) -> Powers {
        raise(How::find(&radicand.0))
    }
}

/// Puts off the bound on `Base` until the question is answered. Before that, rustc would infer `Value` from it.
pub trait Finds<Base, Value> {
    fn find(base: &Base) -> &Value;
}

impl<Base: Holds<Value>, Value> Finds<Base, Value> for AtRunTime {
    #[inline(always)]
    fn find(base: &Base) -> &Value {
        held(base)
    }
}

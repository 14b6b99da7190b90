//! The base of `powf!`: the answer to `__pow_radicand`.

use core::marker::PhantomData;
use core::ops::Mul;

use super::base::{Holds, held};
use super::probe::{Probe, Way};

/// The only way. rustc's error for a use in `const` cannot be worded, but it prints this name.
pub enum NotConstSoComputeItAtRunTimeOrInALazyLock {}
pub(super) type AtRunTime = NotConstSoComputeItAtRunTimeOrInALazyLock;

/// Given these two bounds directly, rust-analyzer takes the `&T` behind a `&&T` to have `*` where it has none.
pub trait CopyAndMul {}

impl<Value: Copy + Mul> CopyAndMul for Value {}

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

//! The answers to `__pow_sign`.
//!
//! To a fraction, `powf` takes -0 as 0 and minus infinity as infinity. A square root does neither, so the base loses those
//! signs first. Adding zero does that for -0, and changes nothing else.

use core::marker::PhantomData;
use core::ops::Add;

use num_traits::Zero;

use super::probe::Way;
use crate::support::scalar::{PrimitiveFloat, unsigned};

/// A primitive float, which has both signs cleared.
pub enum OfFloat {}

impl<Number: PrimitiveFloat> Way<Number, OfFloat> {
    #[inline(always)]
    pub fn unsigned(self, base: Number) -> Number {
        unsigned(base)
    }
}

pub enum AddsItsZero {}

impl<Value: Zero> Way<Value, AddsItsZero> {
    #[inline(always)]
    pub fn unsigned(self, base: Value) -> Value {
        base + Value::zero()
    }
}

/// A vector, to which a `Lane` can be added.
pub struct AddsLane<Lane>(PhantomData<Lane>);

impl<Value: Add<Lane, Output = Value>, Lane: Zero> Way<Value, AddsLane<Lane>> {
    #[inline(always)]
    pub fn unsigned(self, base: Value) -> Value {
        base + Lane::zero()
    }
}

/// Nothing can be added to it. It takes roots only if it has no `powf` to agree with.
pub enum Kept {}

impl<Value> Way<Value, Kept> {
    #[inline(always)]
    pub fn unsigned(self, base: Value) -> Value {
        base
    }
}

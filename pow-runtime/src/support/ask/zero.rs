//! The answers to `__pow_zero`.
//!
//! The square root of -0 is -0, where `powf` gives +0. Adding +0 mends that, and changes nothing but the sign of a zero.

use core::marker::PhantomData;
use core::ops::Add;

use num_traits::Zero;

use super::probe::Way;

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

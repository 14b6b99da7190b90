//! The answers to `__pow_zero`.
//!
//! The square root of -0 is -0, where `powf` gives +0. Adding +0 mends that, and changes nothing but the sign of a zero.

use core::marker::PhantomData;
use core::ops::Add;

use num_traits::Zero;

use super::probe::Way;
use crate::primitive::{is, rename_one};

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

/// The bounds in scope allow no sum, but the type may still turn out to be a primitive float.
pub enum IfFloat {}

impl<Value> Way<Value, IfFloat> {
    #[inline(always)]
    pub fn add_zero(self, base: Value) -> Value {
        if is::<Value, f32>() {
            rename_one::<f32, _, _>(rename_one::<f32, _, f32>(base) + 0.0)
        } else if is::<Value, f64>() {
            rename_one::<f64, _, _>(rename_one::<f64, _, f64>(base) + 0.0)
        } else {
            base
        }
    }
}

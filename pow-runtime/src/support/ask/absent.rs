//! What stands in for a `sqrt` or `powf` that a type does not have.

use core::ops::Mul;

use num_traits::{Inv, One};

/// The square root or power of a type that has none. It is also the operand of each closure that will never be
/// called, and so has all that lets those compile.
#[derive(Clone, Copy)]
pub struct Absent;

impl Absent {
    pub fn sqrt(self) -> Self {
        self
    }

    pub fn powf(self, _exponent: Self) -> Self {
        self
    }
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

// Method resolution tries `&mut self` after `self` and `&self`. So the methods of the next traits are found
// only if the user's crate has no other of that name in scope.

/// Tells that a type has no `sqrt`.
pub trait NoSqrt {
    /// In place of the root.
    fn sqrt(&mut self) -> Absent {
        Absent
    }
}

impl<Value> NoSqrt for Value {}

/// Tells that a type has no `powf`. It would hide one behind a `Deref`, so it is in scope only for `unless_powf`.
pub trait NoPowf {
    /// In place of the power.
    fn powf(&mut self, _exponent: Absent) -> Absent {
        Absent
    }
}

impl<Value> NoPowf for Value {}

/// Lets the last route compile for a float in a `no_std` crate. For other types, rustc's own error says more.
pub trait FloatWithoutPowf: Sized {
    /// In place of the power.
    fn powf(&mut self, _exponent: Absent) -> Self {
        unreachable!("a float takes its plan")
    }
}

impl FloatWithoutPowf for f32 {}
impl FloatWithoutPowf for f64 {}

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

    pub fn powf(self, _exponent: f64) -> Self {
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

/// Tells that a reference has no `powf`. It would hide one behind a `Deref`, so it is in scope only for
/// `own_powf`, in `roots.rs`.
pub trait NoPowfByRef {
    /// In place of the power.
    fn powf(&mut self, _exponent: f64) -> Absent {
        Absent
    }
}

impl<Value> NoPowfByRef for &Value {}

/// Tells that a float has no `powf`, as in a `no_std` crate. For other types, rustc's own error says more.
pub trait NoPowf: Sized {
    /// In place of the power.
    fn powf(&mut self, _exponent: Absent) -> Self {
        unreachable!("the planner refuses an exponent that needs this")
    }
}

impl NoPowf for f32 {}
impl NoPowf for f64 {}

/// In place of [`NoPowf`] where the macro sees that a float needs `sqrt` or `powf`, so that even `cargo check` says so.
pub trait NeedsPowf: Sized {
    /// Draws the error.
    fn powf(&mut self, _exponent: f64) -> Self
    where
        Self: HasPowf,
    {
        unreachable!("no type has this bound")
    }
}

impl NeedsPowf for f32 {}
impl NeedsPowf for f64 {}

/// No type has this. It only carries the error.
#[diagnostic::on_unimplemented(
    message = "this exponent needs `sqrt`, and `{Self}` has no such method here",
    label = "import a trait that has it; in a `no_std` crate, `use num_traits::Float;` with its feature `libm`"
)]
pub trait HasPowf {}

//! Whether `powf!` can take square roots of a type: the answers to `__pow_roots`, and what it goes by.
//! [`route`](crate::support::powf::route) explains the choice.

use core::marker::PhantomData;

use super::absent::Absent;
use super::base::{Coerced, Uncopied, ValueOrReference};
use super::by_value::{Operator, Primitive};
use super::probe::{Probe, Way};

/// The base is `Copy`, and has all that the written-out roots need.
pub enum ByRoots {}
/// It takes the plan or its own `powf`.
pub enum NoRoots {}

/// A `Scalar` has its `sqrt` named even where no exponent needs one, so that a private trait which has that
/// method is never dead code. Another type's `sqrt` might not compile without arguments.
impl<Number> Way<Number, Primitive> {
    pub fn if_primitive(self, base: Number) -> Number {
        base
    }
}

impl<Value> Way<Value, Operator> {
    pub fn if_primitive(self, _base: Value) -> Absent {
        Absent
    }
}

/// What the `powf` that a list prefers to roots gives. It is [`Absent`] if there is no such method.
pub struct OwnPowf<Power>(PhantomData<Power>);

/// An answer to `__pow_value`. It passes on a base whose powers cannot be copied, and [`Absent`] for any other.
pub trait IfUncopied<Base> {
    type Base;
}

impl<Base> IfUncopied<Base> for Uncopied {
    type Base = Base;
}

impl<Base> IfUncopied<Base> for Coerced {
    type Base = Absent;
}

impl<Base, Value> IfUncopied<Base> for ValueOrReference<Value> {
    type Base = Absent;
}

impl<Base, How: IfUncopied<Base>> Way<Base, How> {
    /// Finds out whether a list on a base such as a `&BigFloat` can take its `powf`. Roots might not compile there, since
    /// two entries may share a power that cannot be copied.
    ///
    /// `_powf` is never called. It is checked on the base only if that is of this kind, and else on `Absent`, whose
    /// `powf` gives `Absent`. The question is `__pow_exponent`, which gives the closure's exponent a type.
    pub fn own_powf<Exponent, Power, Answer>(
        self,
        _powf: impl Fn(How::Base, Exponent) -> Power,
        _question: impl FnOnce(&Probe<Exponent, 0>) -> Answer,
    ) -> OwnPowf<Power> {
        OwnPowf(PhantomData)
    }
}

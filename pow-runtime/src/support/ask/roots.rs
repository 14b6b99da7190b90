//! Whether `powf!` can take square roots of a type: the answers to `__pow_roots`, and what it goes by.

use core::marker::PhantomData;

use super::absent::Absent;
use super::base::{Coerced, Uncopied, ValueOrReference};
use super::by_value::{Operator, Primitive};
use super::probe::{Probe, Way};

/// The base is `Copy`, and has all that the written-out roots need.
pub enum ByRoots {}
/// It lacks something.
pub enum ByPowf {}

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

/// What a base's own `powf` gives, which may be [`Absent`].
pub struct OwnPowf<Power>(PhantomData<Power>);

/// An answer to `__pow_value`, and what `own_powf` tries that method on.
pub trait Tries<Base> {
    type Operand;
}

impl<Base> Tries<Base> for Uncopied {
    type Operand = Base;
}

impl<Base> Tries<Base> for Coerced {
    type Operand = Absent;
}

impl<Base, Value> Tries<Base> for ValueOrReference<Value> {
    type Operand = Absent;
}

impl<Base, How: Tries<Base>> Way<Base, How> {
    /// Looks for a `powf`, if the powers cannot be copied. The entries of a list may share a power, or need an
    /// operator that the type lacks, so roots are then the last resort. The question is `__pow_exponent`.
    pub fn own_powf<Exponent, Power, Answer>(
        self,
        _powf: impl Fn(How::Operand, Exponent) -> Power,
        _question: impl FnOnce(&Probe<Exponent, 0>) -> Answer,
    ) -> OwnPowf<Power> {
        OwnPowf(PhantomData)
    }
}

//! The base of `powf!`: the answers to `__pow_float` and `__pow_radicand`.
//!
//! The base's type has to be settled before the expansion calls a method of it. For `let y: f32 = powf!(0.5, 2.4)`, that
//! takes the type which rustc expects of the call, and rustc shows that only to an argument whose type has the result's in it.
//! But such an argument also makes it binding, where it may be a mere hint: in `show(&powf!(wrapper, 1.5))` rustc expects the
//! `f64` that the wrapper dereferences to. So only a float gets that argument, and `__pow_float` is asked first.

use core::marker::PhantomData;
use core::ops::Mul;

use super::base::{Holds, held};
use super::probe::{Probe, Way};

/// The only answer to `__pow_radicand`: the value is behind any references.
pub enum Behind {}

/// Given these two bounds directly, rust-analyzer takes the `&T` behind a `&&T` to have `*` where it has none.
pub trait CopyAndMul {}

impl<Value: Copy + Mul> CopyAndMul for Value {}

/// What `powf!` gives for a `Float`.
pub trait PowersOf<Float> {}

impl<Float> PowersOf<Float> for Float {}
impl<Float, const LENGTH: usize> PowersOf<Float> for [Float; LENGTH] {}

/// An answer to `__pow_float`.
pub trait Expects {
    /// What `raise` takes an empty array of.
    type Hint<Powers>;
}

pub enum IsFloat {}

impl Expects for IsFloat {
    type Hint<Powers> = Powers;
}

pub enum NotFloat {}

impl Expects for NotFloat {
    type Hint<Powers> = ();
}

/// The base as it was written, and the answer to `__pow_float`.
///
/// `Subject` is what `__pow_radicand` asks about: the float, if the base is or refers to one, and else the base itself. If
/// the base's type is inferred only later, both questions thus put one bound on it, and a failure draws one error.
type Radicand<Base, Subject, Kind> = NotConstSoComputeItAtRunTimeOrInALazyLock<Base, Subject, Kind>;

/// A `Radicand`. rustc's error for a use in `const` cannot be worded, but it opens with this name.
pub struct NotConstSoComputeItAtRunTimeOrInALazyLock<Base, Subject, Kind> {
    base: Base,
    answer: PhantomData<(Subject, Kind)>,
}

/// Puts that question. `_untyped` is `0.0`, whose type matches either float, and leaves an untyped base untyped.
#[inline(always)]
pub const fn radicand<Base, Float: Copy, Subject, Kind>(
    base: Base,
    _untyped: Float,
    _question: impl FnOnce(&Probe<(Float, Base), 0>) -> Way<Subject, Kind> + Copy,
) -> Radicand<Base, Subject, Kind> {
    Radicand { base, answer: PhantomData }
}

impl<Base, Subject, Kind: Expects> Radicand<Base, Subject, Kind> {
    /// Has `raise` work on the value behind any references. The question is `__pow_radicand`.
    #[inline(always)]
    pub fn raise<Value, Powers, How: Finds<Base, Value>>(
        self,
        _expected: [Kind::Hint<Powers>; 0],
        _question: impl FnOnce(&Probe<(Powers, Subject), 0>) -> Way<Value, How>,
        raise: impl FnOnce(&Value) -> Powers,
    ) -> Powers {
        raise(How::find(&self.base))
    }
}

/// Puts off the bound on `Base` until the question is answered. Before that, rustc would infer `Value` from it.
pub trait Finds<Base, Value> {
    fn find(base: &Base) -> &Value;
}

impl<Base: Holds<Value>, Value> Finds<Base, Value> for Behind {
    #[inline(always)]
    fn find(base: &Base) -> &Value {
        held(base)
    }
}

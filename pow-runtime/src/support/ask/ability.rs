//! What const evaluation needs to know of an answer, to plan a named constant for that type.

/// An answer that gets a one, a reciprocal or a clone, or that says why it cannot.
///
/// A literal shows what it needs, so a type that lacks it is a plain type error. For a named
/// constant only the value says, and so the planner reports the refusal.
pub trait Ability: Copy {
    /// The error for an exponent that needs this, if the type does not have it.
    const REFUSAL: Option<&str> = None;
    /// For a reciprocal: whether it may be taken of the base, so that negative exponents need a
    /// chain of their own.
    const MAY_BE_FIRST: bool = false;
}

/// Fails const evaluation unless the type has this ability.
#[track_caller]
pub(in crate::support) const fn require<Needed: Ability>() {
    if let Some(refusal) = Needed::REFUSAL {
        panic!("{}", refusal);
    }
}

/// In place of an answer, where the user has given `one` or `inv`.
#[derive(Clone, Copy)]
pub struct Given;

impl Ability for Given {
    const MAY_BE_FIRST: bool = true;
}

/// In place of the answer about a one, where the user has given `mul` and no `one`.
#[derive(Clone, Copy)]
pub struct NoOneForMul;

impl Ability for NoOneForMul {
    const REFUSAL: Option<&str> = Some(
        "the exponent is 0, and with `mul` the type's own one may be wrong; give `one = ...` too",
    );
}

/// The same for a reciprocal, where the user has given `mul` and no `inv`.
#[derive(Clone, Copy)]
pub struct NoInvForMul;

impl Ability for NoInvForMul {
    const REFUSAL: Option<&str> = Some(
        "the exponent is negative, and with `mul` the type's own reciprocal may be wrong; give `inv = ...` too",
    );
}

/// The answers for a one, a reciprocal and a clone.
pub trait Abilities {
    type One: Ability;
    type Reciprocal: Ability;
    type Cloning: Ability;
}

impl<One: Ability, Reciprocal: Ability, Cloning: Ability> Abilities for (One, Reciprocal, Cloning) {
    type One = One;
    type Reciprocal = Reciprocal;
    type Cloning = Cloning;
}

//! What an expansion asks about a type. `pow-runtime/src/support/ask/questions.rs` has the answers, under these names.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Question {
    Value,
    Base,
    Ref,
    Mul,
    MulRef,
    Integer,
    One,
    Inv,
    Clone,
    Modulus,
    /// About a named constant, an entry of a list, and named limbs.
    Form,
    Entry,
    Limbs,
}

impl Question {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Value => "__pow_value",
            Self::Base => "__pow_base",
            Self::Ref => "__pow_ref",
            Self::Mul => "__pow_mul",
            Self::MulRef => "__pow_mul_ref",
            Self::Integer => "__pow_integer",
            Self::One => "__pow_one",
            Self::Inv => "__pow_inv",
            Self::Clone => "__pow_clone",
            Self::Modulus => "__pow_modulus",
            Self::Form => "__pow_form",
            Self::Entry => "__pow_entry",
            Self::Limbs => "__pow_limbs",
        }
    }
}

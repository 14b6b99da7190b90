//! One exponent: arithmetic on literals, which the macro evaluates, or a constant, which rustc does.

use pow_chain::{Exponent, Natural};
use proc_macro2::{Span, TokenStream, TokenTree};
use syn::Result;

use super::argument::Argument;
use super::flatten::evaluate;
use super::variable::Counterpart;

pub(crate) struct IntegerArg {
    pub tokens: TokenStream,
    pub span: Span,
    pub value: Value,
}

pub(crate) enum Value {
    Literal(Literal),
    /// An integer or an array of them.
    Constant,
    /// An array or slice of limbs.
    Limbs,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Literal {
    pub is_negative: bool,
    pub magnitude: Natural,
}

impl Literal {
    pub(crate) fn is_zero(&self) -> bool {
        self.magnitude.bits() == 0
    }

    pub(crate) fn to_i128(&self) -> Option<i128> {
        self.magnitude.to::<i128>().map(|n| if self.is_negative { -n } else { n })
    }
}

impl From<Exponent> for Literal {
    fn from(n: Exponent) -> Self {
        Self { is_negative: n.is_negative(), magnitude: n.magnitude().clone() }
    }
}

impl IntegerArg {
    pub(super) fn parse(trees: &[TokenTree], counterpart: Counterpart) -> Result<Self> {
        let argument = Argument::new(trees);
        match evaluate(trees)? {
            Some(n) => Ok(Self { span: trees[0].span(), ..Self::known(&argument, n) }),
            None => Self::constant(&argument, Value::Constant, counterpart),
        }
    }

    pub(super) fn known(argument: &Argument, n: Exponent) -> Self {
        Self { tokens: argument.tokens(), span: argument.span(), value: Value::Literal(n.into()) }
    }

    pub(super) fn constant(
        argument: &Argument,
        value: Value,
        counterpart: Counterpart,
    ) -> Result<Self> {
        argument.expression().map_or(Ok(()), |expr| counterpart.require_constant(&expr))?;
        Ok(Self { tokens: argument.tokens(), span: argument.span(), value })
    }

    pub(crate) fn literal(&self) -> Option<&Literal> {
        if let Value::Literal(literal) = &self.value { Some(literal) } else { None }
    }

    /// Whether it is a literal below zero.
    pub(crate) fn is_negative(&self) -> bool {
        self.literal().is_some_and(|n| n.is_negative)
    }
}

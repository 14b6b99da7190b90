//! One exponent: arithmetic on literals, which the macro evaluates, or a constant, which rustc does.

use pow_chain::Natural;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use syn::{Error, Lit, Result};

use super::argument::{Argument, contents, is_punct};
use super::variable::require_constant;

pub(crate) struct IntegerArg {
    pub tokens: TokenStream,
    pub span: Span,
    pub value: Value,
    /// Whether it looks like a fraction, such as `3 / 2`, and is not whole.
    pub is_rounded: bool,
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

impl IntegerArg {
    pub(super) fn new(tokens: TokenStream, span: Span, value: Value) -> Self {
        Self { tokens, span, value, is_rounded: false }
    }

    /// The error for a variable names the `counterpart`.
    pub(super) fn parse(trees: &[TokenTree], counterpart: &str) -> Result<Self> {
        let mut flat = Flattened::default();
        flat.extend(trees, 0)?;
        let argument = Argument::new(trees);
        let (tokens, span) = (argument.tokens(), trees[0].span());
        let value = match flat.text.parse::<pow_chain::Exponent>() {
            Ok(n) => Value::Literal(Literal {
                is_negative: n.is_negative(),
                magnitude: n.magnitude().clone(),
            }),
            Err(error) if flat.is_for_rustc(error.offset()) => {
                return Self::constant(&argument, Value::Constant, counterpart);
            }
            Err(error) => {
                let culprit = flat.spans.iter().rfind(|(offset, _)| *offset <= error.offset());
                return Err(Error::new(culprit.map_or(span, |(_, span)| *span), error));
            }
        };
        Ok(Self { is_rounded: is_rounded(trees), ..Self::new(tokens, span, value) })
    }

    pub(super) fn constant(argument: &Argument, value: Value, counterpart: &str) -> Result<Self> {
        argument.expression().map_or(Ok(()), |expr| require_constant(&expr, counterpart))?;
        Ok(Self::new(argument.tokens(), argument.span(), value))
    }

    pub(crate) fn literal(&self) -> Option<&Literal> {
        if let Value::Literal(literal) = &self.value { Some(literal) } else { None }
    }

    /// Whether it is a literal below zero.
    pub(crate) fn is_negative(&self) -> bool {
        self.literal().is_some_and(|n| n.is_negative)
    }
}

/// An exponent as the text that `pow-chain` parses, with `?` for what only rustc can read.
#[derive(Default)]
struct Flattened {
    text: String,
    /// Where each token starts in the text.
    spans: Vec<(usize, Span)>,
}

impl Flattened {
    fn extend(&mut self, trees: &[TokenTree], depth: usize) -> Result<()> {
        for tree in trees {
            self.spans.push((self.text.len(), tree.span()));
            match tree {
                TokenTree::Literal(literal) => {
                    // Only a byte needs syn, which would take minutes over a long number.
                    let text = literal.to_string();
                    match text.starts_with("b'").then(|| Lit::new(literal.clone())) {
                        Some(Lit::Byte(byte)) => self.text += &format!("{} ", byte.value()),
                        _ => self.text += &format!("{text} "),
                    }
                }
                TokenTree::Punct(punct) if "+-*/%<>^|&".contains(punct.as_char()) => {
                    self.text.push(punct.as_char());
                }
                TokenTree::Group(group)
                    if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
                {
                    let limit = pow_chain::Exponent::MAX_NESTING;
                    if depth == limit {
                        let message = format!(
                            "an exponent is limited to {limit} levels of nesting; remove some parentheses"
                        );
                        return Err(Error::new(tree.span(), message));
                    }
                    self.text.push('(');
                    self.extend(&contents(group), depth + 1)?;
                    self.text.push(')');
                }
                _ => self.text.push('?'),
            }
        }
        Ok(())
    }

    /// Whether the text is a constant expression, given that `pow-chain` stops at `offset`.
    fn is_for_rustc(&self, offset: usize) -> bool {
        let (before, after) = self.text.split_at(offset);
        // `2^N` is no more a power than `2^255` is, but among other bit operators `^` is meant.
        if after.starts_with('^') {
            return before.contains(['|', '&']);
        }
        let is_reference = after.trim_start_matches('*').starts_with('&');
        is_reference || self.text.contains('?')
    }
}

/// Whether the tokens are `a / b` and leave a remainder. Greater numbers, other spellings and
/// forwarded fragments are likely to be meant as integers.
fn is_rounded(trees: &[TokenTree]) -> bool {
    let small = |literal: &proc_macro2::Literal| {
        literal.to_string().parse::<u16>().ok().filter(|&n| n < 1000)
    };
    match trees {
        [minus, rest @ ..] if is_punct(minus, '-') => is_rounded(rest),
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
            is_rounded(&contents(group))
        }
        [TokenTree::Literal(a), slash, TokenTree::Literal(b)] if is_punct(slash, '/') => {
            small(a).zip(small(b)).is_some_and(|(a, b)| a.checked_rem(b) > Some(0))
        }
        _ => false,
    }
}

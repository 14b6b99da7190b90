//! From tokens to a [`Call`] of `powf!`.

use pow_chain::Exponent;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use syn::{Error, Expr, Result};

use super::number::Number;
use crate::parse::{self, Argument, Counterpart, MAX_TOKENS, split};

pub(super) struct Call {
    /// `$crate`.
    pub runtime: TokenTree,
    pub base: TokenStream,
    pub base_span: Span,
    pub exponents: Vec<FloatArg>,
    pub is_list: bool,
}

pub(super) struct FloatArg {
    pub tokens: TokenStream,
    pub span: Span,
    /// `None` for a constant expression, which only rustc can evaluate.
    pub literal: Option<Number>,
}

pub(super) fn call(runtime: Option<TokenTree>, trees: &[TokenTree]) -> Result<Call> {
    let span = trees.first().map_or_else(Span::call_site, TokenTree::span);
    let runtime = runtime.ok_or_else(|| {
        Error::new(span, "`powf!` needs its support code; use `pow_runtime::powf!`")
    })?;
    let arguments = split(trees)?;
    let [base @ [_, ..], exponent @ [_, ..], rest @ ..] = &arguments[..] else {
        return Err(Error::new(span, "expected a base and an exponent, as in `powf!(x, 1.5)`"));
    };
    if let Some(option) = rest.first() {
        let span = option.first().map_or(span, TokenTree::span);
        return Err(Error::new(
            span,
            "`powf!` takes no options; remove this, or use `pow!` with an integer exponent",
        ));
    }
    let (base, argument) = (Argument::new(base), Argument::new(exponent));
    let (exponents, is_list) = match (&argument.outline, &argument.trees[..]) {
        (Some(Expr::Array(_)), [TokenTree::Group(list)]) => {
            (parse::list(list, |entry| FloatArg::parse(&Argument::new(entry)), |_| None)?, true)
        }
        _ => (vec![FloatArg::parse(&argument)?], false),
    };
    Ok(Call { runtime, base: base.tokens(), base_span: base.span(), exponents, is_list })
}

impl FloatArg {
    fn parse(argument: &Argument) -> Result<Self> {
        let (tokens, span) = (argument.tokens(), argument.span());
        let Some(expr) = argument.expression() else {
            // rustc would round at each step, and divide integers as integers.
            if argument.outline.is_some() && has_only_literals(tokens.clone()) {
                let message = format!(
                    "arithmetic on literals is limited to {MAX_TOKENS} tokens between parentheses, and {} levels of those; simplify it",
                    Exponent::MAX_NESTING
                );
                return Err(Error::new(span, message));
            }
            return Ok(Self { tokens, span, literal: None });
        };
        Counterpart::OF_POWF.require_constant(&expr)?;
        if matches!(expr, Expr::Range(_)) {
            return Err(Error::new_spanned(
                tokens,
                "`powf!` takes no range; give a list, or use `pow!`",
            ));
        }
        let literal = Number::evaluate(&expr)?.map(Number::rounded);
        if literal.is_some_and(|n| !n.value.is_finite()) {
            return Err(Error::new_spanned(
                tokens,
                "this is too great for a float; give a finite exponent",
            ));
        }
        Ok(Self { tokens, span, literal })
    }
}

/// Whether it has no operand but literals. It does not recurse, since the tokens may be nested to any depth.
fn has_only_literals(tokens: TokenStream) -> bool {
    let mut trees = Vec::from_iter(tokens);
    while let Some(tree) = trees.pop() {
        match tree {
            TokenTree::Group(it)
                if matches!(it.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
            {
                trees.extend(it.stream())
            }
            TokenTree::Literal(_) | TokenTree::Punct(_) => {}
            _ => return false,
        }
    }
    true
}

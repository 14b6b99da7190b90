//! From tokens to a [`Call`] of `powf!`.

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::{Error, Expr, Result};

use super::number::Number;
use crate::parse::{Argument, entries, split, variable};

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
            let entries =
                entries(list)?.into_iter().map(|entry| FloatArg::parse(&Argument::new(&entry)));
            (entries.collect::<Result<_>>()?, true)
        }
        _ => (vec![FloatArg::parse(&argument)?], false),
    };
    Ok(Call { runtime, base: base.tokens(), base_span: base.span(), exponents, is_list })
}

impl FloatArg {
    fn parse(argument: &Argument) -> Result<Self> {
        let (tokens, span) = (argument.tokens(), argument.span());
        let Some(expr) = argument.expression() else {
            return Ok(Self { tokens, span, literal: None });
        };
        if let Some(variable) = variable(&expr) {
            let message = format!(
                "`{variable}` is taken for a variable, and this macro needs a constant; for a run-time exponent, use \
                 `FixedExponent` on many bases or `x.powf(..)` on a few; otherwise index `powf!(x, TABLE)` for an entry of a table, or write `const {{ ... }}` if it is a constant"
            );
            return Err(Error::new(variable.span(), message));
        }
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

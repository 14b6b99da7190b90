//! An exponent that is known only at run time. rustc's own error for one would not point to the function that takes it.

use proc_macro2::Ident;
use quote::ToTokens;
use syn::{Error, Expr, Result};

use super::options::{Hook, Options};
use crate::flavor::Flavor;

/// The macro that was called, and what does its job for a run-time exponent.
#[derive(Clone, Copy)]
pub(crate) struct Counterpart {
    name: &'static str,
    function: &'static str,
}

impl Counterpart {
    pub(super) const OF_LIMBS: Self = Self { name: "pow!", function: "`pow_limbs_with`" };
    pub(crate) const OF_POWF: Self =
        Self { name: "powf!", function: "`powf_slice` on many bases, or `x.powf(..)` on a few" };

    pub(super) fn new(flavor: Flavor, options: &Options) -> Self {
        let (name, function) = match flavor {
            Flavor::Checked => ("checked_pow!", "the `checked_pow` function"),
            Flavor::Wrapping => ("wrapping_pow!", "the integer's `wrapping_pow` method"),
            Flavor::Saturating => ("saturating_pow!", "the integer's `saturating_pow` method"),
            _ if options.accuracy().is_some() => ("pow!", "`pown_f32` or `pown_f64`"),
            _ if options.modulus.is_some() => ("pow!", "`pow_mod`, or a big integer's `modpow`"),
            _ if options.has(Hook::Mul) => ("pow!", "`pow_with`"),
            Flavor::Plain => ("pow!", "the `pow` function, or `powi_f32` or `powi_f64` on a float"),
        };
        Self { name, function }
    }

    /// Refuses an exponent with a variable in it.
    pub(crate) fn require_constant(self, exponent: &Expr) -> Result<()> {
        let Some(variable) = variable(exponent) else { return Ok(()) };
        let Self { name, function } = self;
        let remedy = match indexed_constant(exponent) {
            Some(table) => format!(
                "take all the powers at once with `{name}(x, {table})` outside the loop, and index that"
            ),
            None => format!("for a run-time exponent call {function}"),
        };
        let message = format!(
            "`{variable}` is taken for a variable; if it is a constant, write `const {{ ... }}` round the exponent; otherwise, {remedy}"
        );
        Err(Error::new(variable.span(), message))
    }
}

/// The `J` of `J[i]`.
fn indexed_constant(expr: &Expr) -> Option<String> {
    match expr {
        Expr::Index(it) if variable(&it.expr).is_none() => {
            Some(it.expr.to_token_stream().to_string().replace(" :: ", "::"))
        }
        Expr::Binary(it) => indexed_constant(&it.left).or_else(|| indexed_constant(&it.right)),
        Expr::Cast(it) => indexed_constant(&it.expr),
        Expr::Field(it) => indexed_constant(&it.base),
        Expr::Paren(it) => indexed_constant(&it.expr),
        Expr::Unary(it) => indexed_constant(&it.expr),
        _ => None,
    }
}

/// A macro cannot look a name up, so this goes by Rust's convention of lower case for variables.
fn variable(expr: &Expr) -> Option<&Ident> {
    match expr {
        Expr::Path(it) => it.path.get_ident().filter(|name| {
            let name = name.to_string();
            name.trim_start_matches("r#").trim_start_matches('_').starts_with(char::is_lowercase)
        }),
        Expr::Binary(it) => variable(&it.left).or_else(|| variable(&it.right)),
        Expr::Index(it) => variable(&it.expr).or_else(|| variable(&it.index)),
        Expr::Call(it) => it.args.iter().find_map(variable),
        Expr::MethodCall(it) => {
            variable(&it.receiver).or_else(|| it.args.iter().find_map(variable))
        }
        Expr::Cast(it) => variable(&it.expr),
        Expr::Field(it) => variable(&it.base),
        Expr::Group(it) => variable(&it.expr),
        Expr::Paren(it) => variable(&it.expr),
        Expr::Reference(it) => variable(&it.expr),
        Expr::Unary(it) => variable(&it.expr),
        _ => None,
    }
}

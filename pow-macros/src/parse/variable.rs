//! An exponent that is known only at run time. rustc's own error for one would not point to the function that takes it.

use proc_macro2::Ident;
use quote::ToTokens;
use syn::{Error, Expr, Result};

use super::options::{Hook, Options};
use crate::flavor::Flavor;

/// What does the job of this call for a run-time exponent.
pub(super) fn counterpart(flavor: Flavor, options: &Options) -> &'static str {
    match flavor {
        Flavor::Checked => "the `checked_pow` function",
        Flavor::Wrapping => "the integer's `wrapping_pow` method",
        Flavor::Saturating => "the integer's `saturating_pow` method",
        Flavor::Plain if options.accuracy().is_some() => "`pown_f32` or `pown_f64`",
        Flavor::Plain if options.modulus.is_some() => "`pow_mod`, or a big integer's `modpow`",
        Flavor::Plain if options.has(Hook::Mul) => "`pow_with`",
        Flavor::Plain => "the `pow` function, or `powi_f32` or `powi_f64` on a float",
    }
}

/// Refuses an exponent with a variable in it, and names the `counterpart` instead.
pub(super) fn require_constant(exponent: &Expr, counterpart: &str) -> Result<()> {
    let Some(variable) = variable(exponent) else { return Ok(()) };
    let table = indexed_constant(exponent).map(|table| {
        format!("take all the powers at once with `pow!(x, {table})` outside the loop, and index that; or ")
    });
    let message = format!(
        "`{variable}` is taken for a variable, and this macro needs a constant; {}for a run-time exponent call \
         {counterpart}; or write `const {{ ... }}` if it is a constant",
        table.unwrap_or_default()
    );
    Err(Error::new(variable.span(), message))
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
pub(crate) fn variable(expr: &Expr) -> Option<&Ident> {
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

//! `powf!`, from tokens to code.
//!
//! [`parse`] reads the call, with [`number`] for arithmetic on literals. If every exponent is a literal
//! that square roots can reach, [`lower`] lists those roots and products, and [`emit`] writes them out.
//! Anything else is left to `pow-runtime/src/support/powf`.

mod emit;
mod lower;
mod number;
mod parse;

use proc_macro2::{TokenStream, TokenTree};
use syn::Result;

pub(crate) fn expand(runtime: Option<TokenTree>, arguments: &[TokenTree]) -> Result<TokenStream> {
    let call = parse::call(runtime, arguments)?;
    let dyadics = call.exponents.iter().map(|exponent| lower::Dyadic::new(exponent.literal?.value));
    Ok(match dyadics.collect::<Option<Vec<_>>>() {
        Some(exponents) => emit::written_out(&call, &lower::lower(&exponents)),
        None => emit::planned(&call),
    })
}

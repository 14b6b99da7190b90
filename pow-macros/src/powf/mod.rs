//! `powf!`, from tokens to code.
//!
//! [`parse`] reads the call, with [`number`] for arithmetic on literals. If every exponent is a literal
//! that square roots can reach, [`lower`] lists those roots and products. [`emit`] writes them out, beside
//! the calls into `pow-runtime/src/support/powf` that serve every other case.

mod dyadic;
mod emit;
mod lower;
mod number;
mod parse;

use proc_macro2::{TokenStream, TokenTree};
use syn::Result;

pub(crate) fn expand(runtime: Option<TokenTree>, arguments: &[TokenTree]) -> Result<TokenStream> {
    let call = parse::call(runtime, arguments)?;
    let literals = Vec::from_iter(call.exponents.iter().map(|it| it.literal.map(|n| n.value)));
    Ok(emit::emit(&call, &lower::lower(&literals)))
}

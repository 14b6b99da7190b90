//! The procedural half of `pow!`. Most users want `pow-runtime`, which offers the same macros.
//!
//! Alone, this crate serves literal exponents of 1 or more, and zero or negative ones when given
//! `one` or `inv`. The rest needs the support code in `pow-runtime`.
//!
//! ```
//! use pow_macros::pow;
//!
//! const X: f64 = pow!(1.5, 4);
//! assert_eq!(X, 5.0625);
//! ```

// A call goes one way: `parse` reads it, `select` finds its chain, `lower` turns the two into a list
// of operations, and `emit` prints that.
mod emit;
mod flavor;
mod lower;
mod parse;
mod powf;
mod question;
mod refusal;
mod select;

use proc_macro::TokenStream;
use proc_macro2::TokenTree;

use flavor::Flavor;
use refusal::refusal;

/// Raises a base to a constant power by a short chain of multiplications.
///
/// ```
/// assert_eq!(pow_macros::pow!(7, 11), 1_977_326_743);
/// ```
#[proc_macro]
pub fn pow(input: TokenStream) -> TokenStream {
    expand(input, Flavor::Plain)
}

/// [`pow!`] for primitive integers, giving `None` exactly when the result overflows.
///
/// ```
/// assert_eq!(pow_macros::checked_pow!(8u8, 8), None);
/// ```
#[proc_macro]
pub fn checked_pow(input: TokenStream) -> TokenStream {
    expand(input, Flavor::Checked)
}

/// [`pow!`] for primitive integers, wrapping at the bounds of the type.
///
/// ```
/// assert_eq!(pow_macros::wrapping_pow!(8u8, 8), 0);
/// ```
#[proc_macro]
pub fn wrapping_pow(input: TokenStream) -> TokenStream {
    expand(input, Flavor::Wrapping)
}

/// [`pow!`] for primitive integers, saturating at the bounds of the type.
///
/// ```
/// assert_eq!(pow_macros::saturating_pow!(8u8, 8), 255);
/// ```
#[proc_macro]
pub fn saturating_pow(input: TokenStream) -> TokenStream {
    expand(input, Flavor::Saturating)
}

/// The procedural half of `pow_runtime::powf!`, which does not work without that crate.
#[doc(hidden)]
#[proc_macro]
pub fn powf(input: TokenStream) -> TokenStream {
    expand_by(input, powf::expand)
}

fn expand(input: TokenStream, flavor: Flavor) -> TokenStream {
    expand_by(input, |runtime, arguments| {
        let call = parse::call(runtime, arguments, flavor)?;
        Ok(emit::emit(&call, &lower::lower(&call, &select::select(&call)?)))
    })
}

fn expand_by(
    input: TokenStream,
    expand: impl FnOnce(Option<TokenTree>, &[TokenTree]) -> syn::Result<proc_macro2::TokenStream>,
) -> TokenStream {
    let (runtime, arguments) = parse::runtime(input.into());
    expand(runtime, &arguments)
        .unwrap_or_else(|error| refusal(error, arguments.into_iter().collect()))
        .into()
}

//! A message about some of the user's tokens.
//!
//! syn's own error can cover several tokens only with its feature `printing`, which would add to
//! a clean build.

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;

pub(crate) type Result<T> = std::result::Result<T, Error>;

#[derive(Debug)]
pub(crate) struct Error {
    start: Span,
    end: Span,
    message: String,
}

impl Error {
    pub(crate) fn new(span: Span, message: impl ToString) -> Self {
        Self { start: span, end: span, message: message.to_string() }
    }

    pub(crate) fn across(tokens: TokenStream, message: impl ToString) -> Self {
        let mut spans = tokens.into_iter().map(|tree| tree.span());
        let start = spans.next().unwrap_or_else(Span::call_site);
        Self { end: spans.last().unwrap_or(start), ..Self::new(start, message) }
    }

    /// rustc underlines from the name of a macro to its closing bracket.
    pub(crate) fn into_compile_error(self) -> TokenStream {
        let Self { start, end, message } = self;
        let arguments = quote_spanned!(end=> { #message });
        quote_spanned!(start=> ::core::compile_error! #arguments)
    }
}

impl From<syn::Error> for Error {
    fn from(error: syn::Error) -> Self {
        Self::new(error.span(), error)
    }
}

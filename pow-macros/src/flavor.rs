//! How the arithmetic of the four macros differs.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;

use crate::question::Question;

/// Which macro was called.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Flavor {
    Plain,
    Checked,
    Wrapping,
    Saturating,
}

impl Flavor {
    /// Whether it multiplies with an integer's method, and so takes no other operations.
    pub(crate) fn is_for_integers(self) -> bool {
        self != Self::Plain
    }

    /// Whether powers are held in something other than the base's type.
    pub(crate) fn lifts(self) -> bool {
        self == Self::Checked
    }

    /// A value of the base's type as a power.
    pub(crate) fn lift(self, value: TokenStream, span: Span) -> TokenStream {
        if self.lifts() {
            quote_spanned!(span=> ::core::option::Option::Some(#value))
        } else {
            value
        }
    }

    /// The question that finds the support code's multiplication for a base given by value, and
    /// what to make of the answer.
    pub(crate) fn arithmetic(self, span: Span) -> (Question, TokenStream) {
        let Some((name, method)) = self.names(span) else {
            return (Question::Mul, TokenStream::new());
        };
        (Question::Integer, quote_spanned!(span=> .#name(|x1, x2| x1.#method(x2))))
    }

    /// A product with no help from the support code.
    pub(crate) fn product(self, a: &TokenStream, b: &TokenStream, span: Span) -> TokenStream {
        match self.names(span) {
            None => quote_spanned!(span=> #a * #b),
            // Without `@`, a constant called `x2` would be matched against instead of refused.
            Some((_, method)) if self.lifts() => quote_spanned! {span=>
                match (#a, #b) {
                    (::core::option::Option::Some(x1), ::core::option::Option::Some(x2 @ _)) => x1.#method(x2),
                    _ => ::core::option::Option::None,
                }
            },
            Some((_, method)) => quote_spanned!(span=> #a.#method(#b)),
        }
    }

    fn names(self, span: Span) -> Option<(Ident, Ident)> {
        let (name, method) = match self {
            Self::Plain => return None,
            Self::Checked => ("checked", "checked_mul"),
            Self::Wrapping => ("wrapping", "wrapping_mul"),
            Self::Saturating => ("saturating", "saturating_mul"),
        };
        Some((Ident::new(name, span), Ident::new(method, span)))
    }
}

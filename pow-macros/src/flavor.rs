//! All that differs between the four macros.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote_spanned};

use crate::error::{Error, Result};
use crate::parse::Call;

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
    pub(crate) fn arithmetic(self, span: Span) -> (&'static str, TokenStream) {
        let Some((name, method)) = self.names(span) else {
            return ("pow_mul", TokenStream::new());
        };
        ("pow_integer", quote_spanned!(span=> .#name(|x1, x2| x1.#method(x2))))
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
        let name = match self {
            Self::Plain => return None,
            Self::Checked => "checked",
            Self::Wrapping => "wrapping",
            Self::Saturating => "saturating",
        };
        Some((Ident::new(name, span), format_ident!("{name}_mul", span = span)))
    }

    /// Refuses what the macro cannot do.
    pub(crate) fn check(self, call: &Call) -> Result<()> {
        if !self.is_for_integers() {
            return Ok(());
        }
        if call.base.by_ref {
            let message =
                "this macro takes a primitive integer by value; remove the `&`, or use `pow!`";
            return Err(Error::new(call.base.span, message));
        }
        if let Some(name) = call.options.any_operation() {
            let message =
                format!("this macro uses the integer's own operations; for `{name}`, use `pow!`");
            return Err(Error::new(name.span(), message));
        }
        if let Some(option) = call.options.accuracy() {
            return Err(Error::new(
                option.span(),
                "an integer's powers are exact; remove `optimize = accuracy`",
            ));
        }
        let mut exponents = call.exponents.iter();
        exponents.find(|exponent| exponent.literal().is_some_and(|n| n.is_negative)).map_or(Ok(()), |exponent| {
            let message =
                "an integer has no reciprocal; use an exponent of 0 or more, or `pow!` on a float";
            Err(Error::across(exponent.tokens.clone(), message))
        })
    }
}

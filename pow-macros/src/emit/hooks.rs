//! The user's own operations.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};

use super::Printer;
use crate::lower::{BASE, Use};
use crate::parse::{Hook, Operation, Spelling};

impl Printer<'_> {
    fn operation(&self, hook: Hook) -> &Operation {
        self.call.options.get(hook).expect("lowering uses only operations that were given")
    }

    /// What stands for an operation where it is used. `one` is evaluated only there.
    pub(super) fn function(self, hook: Hook) -> TokenStream {
        let Operation { tokens, spelling } = self.operation(hook);
        match (hook, spelling) {
            // At the start of a statement, `if c { 3 } else { 4 } - 2` would end early.
            (Hook::One, Spelling::Other) => quote_spanned!(self.span=> (#tokens)),
            (Hook::One, _) | (_, Spelling::Path) => tokens.clone(),
            _ => self.local(hook.name()).into_token_stream(),
        }
    }

    pub(super) fn apply(self, hook: Hook, operands: &[TokenStream]) -> TokenStream {
        let (function, way) = (self.function(hook), self.local(hook.name()));
        let operands = match (hook, operands) {
            _ if !self.call.adapts(hook) => quote!(#(#operands),*),
            (Hook::Inv, [power]) => quote_spanned!(self.span=> #way.spend(#power).lend()),
            (Hook::SquareN, [power, k]) => quote_spanned!(self.span=> #way.pass(&#power), #k),
            _ => quote_spanned!(self.span=> #(#way.pass(&#operands)),*),
        };
        quote_spanned!(self.span=> #function(#operands))
    }

    /// Evaluates a function once, ahead of `rest`. As an argument, a closure gets its types. Of a
    /// path, it only finds out how to pass the operands.
    pub(super) fn bind(self, hook: Hook, like: Use, rest: TokenStream) -> TokenStream {
        let Operation { tokens, spelling } = self.operation(hook);
        let (variable, typed, like) = (self.function(hook), self.typed(hook), self.operand(like));
        let like = if self.call.base.by_ref { like } else { quote_spanned!(self.span=> &#like) };
        // The 0 lets a closure's count be any integer.
        let arguments =
            if hook == Hook::SquareN { quote!(#like, 0, #tokens) } else { quote!(#like, #tokens) };
        match spelling {
            Spelling::Path => {
                let (support, way) = (self.support(), self.local(hook.name()));
                let question = self.ident(match hook {
                    Hook::Mul => "pow_binary",
                    Hook::SquareN => "pow_counted",
                    _ => "pow_unary",
                });
                let ask = quote_spanned!(self.span=> #support::ask(&(&#tokens, #like), |x1| x1.#question()));
                quote!(let #way = #ask; #rest)
            }
            Spelling::Closure => quote!(let mut #variable = #typed(#arguments); #rest),
            Spelling::Other => quote!(match #typed(#arguments) { mut #variable => { #rest } }),
        }
    }

    pub(super) fn bind_modulus(self, rest: TokenStream) -> TokenStream {
        let (way, modulus) =
            (self.ask("pow_modulus"), self.call.options.modulus.iter().map(|given| &given.value));
        quote_spanned!(self.span=> match #way.modulus(&(#(#modulus)*)) { __pow_by => { #rest } })
    }

    fn typed(self, hook: Hook) -> TokenStream {
        let by_ref = self.call.base.by_ref;
        if self.call.runtime.is_some() {
            let name = self.ident(&format!("{}{}", hook.name(), if by_ref { "_ref" } else { "" }));
            let support = self.support();
            return quote_spanned!(self.span=> #support::#name);
        }
        let operand = if by_ref { quote!(&T) } else { quote!(T) };
        let count = (hook == Hook::SquareN).then(|| quote!(_: U,));
        let (generics, signature) = match hook {
            Hook::SquareN => (quote!(T, U: ::core::marker::Copy), quote!((#operand, U) -> T)),
            Hook::Mul => (quote!(T), quote!((#operand, #operand) -> T)),
            Hook::Inv => (quote!(T, U), quote!((#operand) -> U)),
            _ => (quote!(T), quote!((#operand) -> T)),
        };
        quote!(({
            const fn typed<#generics, F: ::core::ops::FnMut #signature>(_: &T, #count x1: F) -> F { x1 }
            typed
        }))
    }

    pub(super) fn mention(self, hook: Hook) -> TokenStream {
        let x1 = self.var(BASE).into_token_stream();
        let mention = match hook {
            Hook::One => {
                let (base, one) = (self.base_ref(), self.function(hook));
                quote!([#base, &#one])
            }
            Hook::Mul => self.apply(hook, &[x1.clone(), x1]),
            Hook::SquareN => self.apply(hook, &[x1, quote!(2)]),
            Hook::Square | Hook::Inv => self.apply(hook, &[x1]),
        };
        quote!(if false { let _ = #mention; })
    }
}

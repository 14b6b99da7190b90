//! The user's own operations.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::Printer;
use crate::lower::BASE;
use crate::parse::{Hook, IntegerArg, Literal, Operation, Spelling};
use crate::question::Question;

impl Printer<'_> {
    fn operation(&self, hook: Hook) -> &Operation {
        self.call.options.get(hook).expect("lowering uses only operations that were given")
    }

    /// It holds the function, or for a path the way to call it.
    pub(super) fn variable(self, hook: Hook) -> Ident {
        self.ident(match hook {
            Hook::Mul => "__pow_mul",
            Hook::Square => "__pow_square",
            Hook::SquareN => "__pow_square_n",
            Hook::Inv => "__pow_inv",
            Hook::One => "__pow_one",
        })
    }

    /// What stands for an operation where it is used. `one` is evaluated only there.
    pub(super) fn function(self, hook: Hook) -> TokenStream {
        let Operation { tokens, spelling } = self.operation(hook);
        match (hook, spelling) {
            // At the start of a statement, `if c { 3 } else { 4 } - 2` would end early.
            (Hook::One, Spelling::Other) => quote_spanned!(self.span=> (#tokens)),
            (Hook::One, _) | (_, Spelling::Path) => tokens.clone(),
            _ => self.variable(hook).into_token_stream(),
        }
    }

    /// The user's `one`, as a result. Where it is the only one, nothing else gives it a type.
    pub(super) fn given_one(self) -> TokenStream {
        let (one, support, base) = (self.function(Hook::One), self.support(), self.base_ref());
        let is_zero = |exponent: &IntegerArg| exponent.literal().is_some_and(Literal::is_zero);
        if self.call.runtime.is_none() || !self.call.exponents.iter().all(is_zero) {
            return one;
        }
        quote_spanned!(self.span=> #support::infer(#base, #one, |x1| x1.__pow_same()))
    }

    pub(super) fn apply(self, hook: Hook, operands: &[TokenStream]) -> TokenStream {
        let (span, function, way) = (self.span, self.function(hook), self.variable(hook));
        match (hook, operands) {
            _ if !self.call.adapts(hook) => quote_spanned!(span=> #function(#(#operands),*)),
            (Hook::SquareN, [power, k]) => {
                quote_spanned!(span=> #way.result(#function(#way.pass(&#power), #k)))
            }
            _ => quote_spanned!(span=> #way.result(#function(#(#way.pass(&#operands)),*))),
        }
    }

    /// Evaluates a function once, ahead of `rest`. Of a path, it only finds out how to pass the operands.
    pub(super) fn bind(self, hook: Hook, rest: TokenStream) -> TokenStream {
        let Operation { tokens, spelling } = self.operation(hook);
        let (span, support, variable) = (self.span, self.support(), self.variable(hook));
        let like = self.base_ref();
        match spelling {
            Spelling::Path => {
                let arity = match hook {
                    Hook::Mul => quote_spanned!(span=> #support::Binary),
                    Hook::SquareN => quote_spanned!(span=> #support::Counted(0)),
                    _ => quote_spanned!(span=> #support::Unary),
                };
                let way = quote_spanned! {span=>
                    #support::ask(&(&#tokens, #arity, #like), |x1| x1.__pow_path())
                };
                quote!(let #variable = #way; #rest)
            }
            Spelling::Closure => {
                let typed = self.typed(hook, &like);
                quote!(let mut #variable = #typed; #rest)
            }
            Spelling::Other => {
                let typed = self.typed(hook, &like);
                quote!(match #typed { mut #variable => { #rest } })
            }
        }
    }

    /// The modulus may give the base its type, and so comes before the question.
    pub(super) fn bind_modulus(self, rest: TokenStream) -> TokenStream {
        let (support, way) = (self.support(), self.ask(Question::Modulus));
        let modulus = self.call.options.modulus.iter().map(|given| &given.value);
        quote_spanned! {self.span=>
            match #support::infer(x1, #(#modulus)*, |x1| x1.__pow_same_modulus()) {
                __pow_modulus => {
                    let __pow_by = &#way.modulus(__pow_modulus);
                    #rest
                }
            }
        }
    }

    /// The function as the argument of another, from whose bounds a closure gets its types.
    fn typed(self, hook: Hook, like: &TokenStream) -> TokenStream {
        let Operation { tokens: function, spelling } = self.operation(hook);
        let (span, by_ref) = (self.span, self.call.base.by_ref);
        // The 0 lets a closure's count be any integer.
        let count = (hook == Hook::SquareN).then(|| quote!(0,));
        // The runtime wraps it in a closure of its own, which would keep a `const fn` out of `const`.
        if self.call.runtime.is_some() && *spelling == Spelling::Closure {
            let name = self.ident(match hook {
                _ if !by_ref => hook.name(),
                Hook::Mul => "mul_ref",
                Hook::Square => "square_ref",
                Hook::SquareN => "square_n_ref",
                Hook::Inv | Hook::One => "inv_ref",
            });
            let same = (hook != Hook::Inv).then(|| quote_spanned!(span=> , |x1| x1.__pow_same()));
            let support = self.support();
            return quote_spanned!(span=> #support::on(#like).#name(#count #function #same));
        }
        let operand = if by_ref { quote!(&T) } else { quote!(T) };
        let count_type = count.as_ref().map(|_| quote!(_: U,));
        let (generics, signature) = match hook {
            Hook::SquareN => (quote!(T, U: ::core::marker::Copy), quote!((#operand, U) -> T)),
            Hook::Mul => (quote!(T), quote!((#operand, #operand) -> T)),
            Hook::Inv => (quote!(T, U), quote!((#operand) -> U)),
            _ => (quote!(T), quote!((#operand) -> T)),
        };
        quote!(({
            const fn typed<#generics, F: ::core::ops::FnMut #signature>(_: &T, #count_type x1: F) -> F { x1 }
            typed
        })(#like, #count #function))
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

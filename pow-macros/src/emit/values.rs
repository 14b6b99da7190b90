//! The expression for each operation.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::Printer;
use crate::lower::{BASE, By, Use, Value};
use crate::parse::Hook;
use crate::question::Question;

impl Printer<'_> {
    pub(super) fn operand(self, operand: Use) -> TokenStream {
        let (span, support, var) = (self.span, self.support(), self.var(operand.var()));
        match operand {
            Use::Plain(_) => quote!(#var),
            Use::Borrowed(_) => quote_spanned!(span=> &#var),
            Use::Moved(_) => quote_spanned!(span=> #support::Owned(#var)),
            Use::InFactor(_) => quote_spanned!(span=> #support::lend(&#var)),
            Use::FromFactor(_) => quote_spanned!(span=> *#support::lend(&#var)),
            Use::OutOfFactor(_) => quote_spanned!(span=> #var.into_owned()),
        }
    }

    pub(super) fn value(self, value: &Value) -> TokenStream {
        let Self { call, span, .. } = self;
        let operands: Vec<_> =
            value.uses().into_iter().map(|operand| self.operand(operand)).collect();
        match *value {
            Value::Mul(By::User(hook), ..) | Value::Square(By::User(hook), _) => {
                self.apply(hook, &operands)
            }
            Value::Invert(_) => self.apply(Hook::Inv, &operands),
            Value::Take(_) => quote!(#(#operands)*),
            Value::Mul(By::Operator, ..) => call.flavor.product(&operands[0], &operands[1], span),
            Value::Mul(By::Support | By::Modulus, ..) => {
                quote_spanned!(span=> __pow_by.mul(#(#operands),*))
            }
            Value::Square(..) => quote_spanned!(span=> __pow_by.square(#(#operands)*)),
            Value::Squarings(_, times) => {
                let times = times.map_or_else(
                    || quote_spanned!(span=> __pow_k as _),
                    |k| Literal::usize_unsuffixed(k).into_token_stream(),
                );
                self.apply(Hook::SquareN, &[operands[0].clone(), times])
            }
            Value::Enter(_) => quote_spanned!(span=> __pow_by.enter(#(#operands)*)),
            Value::InvertResidue(_, index) => {
                quote_spanned!(self.at(index).span=> __pow_by.invert(#(#operands)*))
            }
            Value::Leave(_) => quote_spanned!(span=> __pow_by.leave(#(#operands)*)),
            Value::One(By::Modulus, _) => quote_spanned!(span=> __pow_by.one()),
            Value::InvertFirst(operand, index) => {
                let (span, base) = (self.at(index).span, self.at(index).operand(operand));
                let (support, factor) =
                    (self.at(index).support(), quote_spanned!(span=> __pow_inv.before(#base)));
                match operand {
                    Use::Borrowed(_) => quote_spanned!(span=> *#support::lend(&#factor)),
                    _ => factor,
                }
            }
            Value::InvertLast(operand, index) => {
                let (span, operand) = (self.at(index).span, self.at(index).operand(operand));
                quote_spanned!(span=> __pow_inv.after(#operand))
            }
            Value::One(By::User(_), _) => call.flavor.lift(self.given_one(), span),
            Value::One(_, index) => {
                let (span, way) = (self.at(index).span, self.at(index).ask(Question::One));
                call.flavor.lift(quote_spanned!(span=> #way.get()), span)
            }
            Value::Clone(_) => quote_spanned!(span=> ::core::clone::Clone::clone(#(#operands)*)),
            Value::Own(_) => quote_spanned!(span=> __pow_clone.own(#(#operands)*)),
            Value::Lift => call.flavor.lift(self.var(BASE).into_token_stream(), span),
            Value::Accurate(index) => self.accurate(index),
            Value::Run(ref driver) => self.run(driver),
        }
    }
}

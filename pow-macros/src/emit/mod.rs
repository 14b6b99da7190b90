//! Prints the operations of a lowered call.
//!
//! Hygiene keeps these variables from the user's, but not from the user's constants, statics and unit
//! structs. So each is named after a power or starts with `__pow`, and is bound where such an item
//! would be a compile error, never a pattern that fails to match.

mod constants;
mod hooks;
mod overflow;
mod values;

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

use crate::lower::{BASE, Lowered, Op, Outcome, Source, Var};
use crate::parse::Call;
use crate::question::Question;

pub(crate) fn emit(call: &Call, lowered: &Lowered) -> TokenStream {
    let driver = lowered.driver();
    let printer =
        Printer { call, span: located(call, call.base.span), has_alias: driver.is_some() };
    let alias = driver.map(|driver| printer.alias(driver));
    let result = match &lowered.result {
        Outcome::One(value) => printer.value(value),
        Outcome::List(vars) => {
            let vars = vars.iter().map(|&var| printer.var(var));
            quote!([#(#vars),*])
        }
    };
    let (base, x1, body) =
        (&call.base.tokens, printer.var(BASE), printer.block(&lowered.ops, result));
    // Unlike `let`, `match` keeps the base's temporaries alive, as a function call would.
    quote!(match #base { #x1 => { #alias #body } })
}

/// A span that errors show at `location`, but that is the macro's own for names and lints.
fn located(call: &Call, location: Span) -> Span {
    // `$crate` is hygienic too, and rustc widens an error to the whole call unless all the tokens
    // around it have one context.
    call.runtime.as_ref().map_or_else(Span::mixed_site, TokenTree::span).located_at(location)
}

#[derive(Clone, Copy)]
struct Printer<'a> {
    call: &'a Call,
    /// Where errors point. Those in the arithmetic are the base's.
    span: Span,
    /// Whether the support code is imported as `__pow`, as it is where it is named often.
    has_alias: bool,
}

impl Printer<'_> {
    /// A printer whose errors point at the exponent at `index`.
    fn at(self, index: usize) -> Self {
        Self { span: located(self.call, self.call.exponents[index].span), ..self }
    }

    fn ident(self, name: &str) -> Ident {
        Ident::new(name, self.span)
    }

    fn var(self, var: Var) -> Ident {
        self.ident(&match var {
            Var::Power(n) => format!("x{n}"),
            Var::Inverse(n) => format!("__pow_x{n}"),
            Var::Holder => "__pow_base".into(),
            Var::Shared(i) => format!("__pow_t{i}"),
            Var::Entry(i) => format!("__pow_{i}"),
        })
    }

    /// The path to the support code of `pow-runtime`.
    fn support(self) -> TokenStream {
        if self.has_alias {
            self.ident("__pow").into_token_stream()
        } else {
            self.support_in_full()
        }
    }

    fn support_in_full(self) -> TokenStream {
        let mut runtime = self.call.runtime.clone();
        runtime.iter_mut().for_each(|token| token.set_span(self.span));
        quote_spanned!(self.span=> #runtime::__private)
    }

    /// A reference to a value of the base's type.
    fn base_ref(self) -> TokenStream {
        let x1 = self.var(BASE);
        if self.call.base.by_ref { quote!(#x1) } else { quote_spanned!(self.span=> &#x1) }
    }

    /// Puts a question about the base's type to the support code.
    fn ask(self, question: Question) -> TokenStream {
        let (support, base, question) =
            (self.support(), self.base_ref(), self.ident(question.name()));
        quote_spanned!(self.span=> #support::ask(#base, |x1| x1.#question()))
    }

    fn block(self, ops: &[Op], result: TokenStream) -> TokenStream {
        let mut block = TokenStream::new();
        for (i, op) in ops.iter().enumerate() {
            match *op {
                Op::Bind(hook) => {
                    block.extend(self.bind(hook, self.block(&ops[i + 1..], result)));
                    return block;
                }
                Op::BindModulus => {
                    block.extend(self.bind_modulus(self.block(&ops[i + 1..], result)));
                    return block;
                }
                _ => block.extend(self.statement(op)),
            }
        }
        quote!(#block #result)
    }

    fn statement(self, op: &Op) -> TokenStream {
        let Self { call, span, .. } = self;
        match op {
            Op::Check => {
                let support = self.support();
                quote_spanned!(span=> #support::require_copy(&x1);)
            }
            Op::Copy(source) => {
                let way = match source {
                    Source::Operator => {
                        let support = self.support();
                        return quote_spanned!(span=> let x1 = #support::base(&x1).__pow_copy(););
                    }
                    Source::Value => self.ask(Question::Value),
                    Source::Number => self.ask(Question::Base),
                    Source::OperandOf(hook) => self.variable(*hook).into_token_stream(),
                };
                quote_spanned!(span=> let x1 = #way.copy(&x1);)
            }
            Op::RequireRoom => call.literal_power.iter().map(|it| self.require_room(it)).collect(),
            Op::Borrow => {
                let way = self.ask(Question::Ref);
                quote_spanned!(span=> let x1 = #way.borrow(x1);)
            }
            Op::ChooseProduct => {
                let (question, then) = call.flavor.arithmetic(span);
                let way = self.ask(if call.base.by_ref { Question::MulRef } else { question });
                quote_spanned!(span=> let __pow_by = #way #then;)
            }
            Op::ChooseReciprocal(index) => {
                let way = self.at(*index).ask(Question::Inv);
                quote_spanned!(span=> let __pow_inv = #way;)
            }
            Op::Bind(..) | Op::BindModulus => {
                unreachable!("a binding takes in the rest of its block")
            }
            Op::Mention(hook) => self.mention(*hook),
            Op::Plan { exponents, one, inv } => self.plan(exponents, *one, *inv),
            Op::Require(n) => self.require(n),
            Op::Declare(vars) => {
                let vars = vars.iter().map(|&var| self.var(var));
                quote_spanned!(span=> let (#(mut #vars,)*);)
            }
            Op::Let(var, value) => {
                let (name, value) = (self.var(*var), self.value(value));
                match var {
                    // Without the braces, clippy tells the user to write `*=`, which the type may not have.
                    Var::Shared(_) => quote!(#name = { #value };),
                    _ => quote!(let #name = #value;),
                }
            }
            Op::LetEach(vars, value) => {
                let (vars, value) = (vars.iter().map(|&var| self.var(var)), self.value(value));
                quote!(let [#(#vars),*] = #value;)
            }
            Op::Repeat(var, value, times) => {
                let (var, value, left) =
                    (self.var(*var), self.value(value), self.ident("__pow_left"));
                let times = Literal::usize_unsuffixed(*times);
                // `for` is not allowed in `const`.
                quote!({ let mut #left = #times; while #left > 0 { #var = { #value }; #left -= 1; } })
            }
            Op::Drop(var) => {
                let var = self.var(*var);
                // The operations may be `const fn`s, which `drop` is not.
                quote_spanned!(span=> let _ = { #var };)
            }
        }
    }
}

//! Prints a call of `powf!`. Its names follow the rules of `pow!`'s, and `x3_4` is the power 3/4.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::dyadic::{Class, ONE};
use super::lower::{BASE, Lowered, Op, Value, Var, Written};
use super::parse::{Call, FloatArg};

/// `pow-runtime/src/support/powf/route.rs` explains the routes. They are in a closure so that a use in `const` draws one error,
/// and not one for each.
pub(super) fn emit(call: &Call, Lowered { takes_roots, class, written }: &Lowered) -> TokenStream {
    let printer = Printer::new(call, call.base_span);
    let (Printer { span, runtime }, base, plan) = (&printer, &call.base, plan(call));
    let class = match class {
        Class::Plain => quote_spanned!(*span=> Plain),
        Class::Short => quote_spanned!(*span=> Short),
        Class::Long => quote_spanned!(*span=> Long),
    };
    let sqrt = takes_roots
        .then(|| quote_spanned!(*span=> .with_sqrt(|mut x1| x1.sqrt(), |x1| x1.__pow_met())));
    let by_roots = written.as_ref().map(|written| printer.by_roots(written, call.is_list));
    quote_spanned! {*span=>
        #runtime::__private::raise(#base, #runtime::__private::#class, |x1| x1.__pow_radicand(), |x1| x1.__pow_kind(), |x1| {
            use #runtime::__private::{self as __pow, FloatWithoutPowf as _, NoSqrt as _};
            x1 #sqrt
                #by_roots
                .or_by_plan(#plan)
                .or_by_powf(|mut x1, x2| x1.powf(x2), |x1| x1.__pow_exponent())
        })
    }
}

fn plan(call: &Call) -> TokenStream {
    let first = &call.exponents[0];
    let Printer { span, runtime } = Printer::new(call, first.span);
    let exponents = if call.is_list {
        let entries = call.exponents.iter().map(|exponent| entry(call, exponent));
        quote_spanned!(span=> __pow::list([#(#entries),*]))
    } else if first.literal.is_some() {
        entry(call, first)
    } else {
        let constant = &first.tokens;
        quote_spanned!(span=> __pow::read(&(#constant), |x1| x1.__pow_form()).exponents())
    };
    quote_spanned!(span=> #runtime::__pow_plan!(#exponents))
}

fn entry(call: &Call, FloatArg { tokens, span, literal }: &FloatArg) -> TokenStream {
    let span = Printer::new(call, *span).span;
    let value = match literal {
        Some(n) if n.is_f32 => Literal::f32_suffixed(n.value as f32).into_token_stream(),
        Some(n) => Literal::f64_unsuffixed(n.value).into_token_stream(),
        // As a bare argument, `{ C }` would draw a warning about its braces.
        None => quote_spanned!(span=> (#tokens)),
    };
    quote_spanned!(span=> __pow::exponent(#value))
}

struct Printer {
    /// Errors point here, but names and lints are the macro's own.
    span: Span,
    runtime: TokenStream,
}

impl Printer {
    fn new(call: &Call, location: Span) -> Self {
        let (span, mut runtime) = (call.runtime.span().located_at(location), call.runtime.clone());
        runtime.set_span(span);
        Self { span, runtime: runtime.into() }
    }

    fn by_roots(
        &self,
        Written { needs, ops, results, .. }: &Written,
        is_list: bool,
    ) -> TokenStream {
        let names = results.iter().map(|&var| self.name(var));
        let (ops, result) = match &ops[..] {
            _ if is_list => (&ops[..], quote!([#(#names),*])),
            // The expansion ends in its last step, as one would write it.
            [before @ .., Op::Let(_, last)] => (before, self.value(last)),
            _ => (&ops[..], quote!(#(#names)*)),
        };
        let base = self.name(BASE);
        let needs = needs.iter().map(|question| Ident::new(question.name(), self.span));
        let ops = ops.iter().map(|op| self.statement(op));
        quote_spanned! {self.span=>
            #(.needing(|x1| x1.#needs(), |x1| x1.__pow_met()))*
            .unless_powf(|mut x1, x2| { use __pow::NoPowf as _; x1.powf(x2) }, |x1| x1.__pow_exponent())
            .by_roots(|#base| { #(#ops)* #result })
        }
    }

    fn name(&self, var @ Var { units, is_signed }: Var) -> Ident {
        let prefix = match (is_signed, units < 0) {
            _ if var == BASE => return Ident::new("__pow_base", self.span),
            (false, false) => "x",
            (false, true) => "__pow_inverse",
            (true, false) => "__pow_whole",
            (true, true) => "__pow_whole_inverse",
        };
        let units = units.unsigned_abs();
        let common = units.trailing_zeros().min(ONE.ilog2());
        let name = match (units >> common, ONE >> common) {
            (whole, 1) => format!("{prefix}{whole}"),
            (numerator, denominator) => format!("{prefix}{numerator}_{denominator}"),
        };
        Ident::new(&name, self.span)
    }

    fn statement(&self, op: &Op) -> TokenStream {
        let Self { span, runtime } = self;
        match op {
            Op::Chain(base, powers) => {
                let (base, names) = (self.name(*base), powers.iter().map(|&it| self.name(it)));
                let exponents =
                    powers.iter().map(|it| Literal::u32_unsuffixed(it.units.unsigned_abs() / ONE));
                quote_spanned!(*span=> let [#(#names),*] = #runtime::pow!(#base, [#(#exponents),*]);)
            }
            Op::Let(var, value) => {
                let (name, value) = (self.name(*var), self.value(value));
                quote_spanned!(*span=> let #name = #value;)
            }
        }
    }

    fn value(&self, value: &Value) -> TokenStream {
        let (Self { span, runtime }, name) = (self, |&var: &Var| self.name(var));
        match value {
            Value::Sqrt(a) => {
                let a = name(a);
                quote_spanned!(*span=> #a.sqrt())
            }
            Value::Product(a, b) => {
                let (a, b) = (name(a), name(b));
                quote_spanned!(*span=> #a * #b)
            }
            Value::Reciprocal(a) => {
                let a = name(a);
                quote_spanned!(*span=> #runtime::pow!(#a, -1))
            }
            Value::Unsigned => {
                let base = name(&BASE);
                quote_spanned!(*span=> __pow::ask(&#base, |x1| x1.__pow_sign()).unsigned(#base))
            }
        }
    }
}

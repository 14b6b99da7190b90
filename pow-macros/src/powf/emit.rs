//! Prints a call of `powf!`. Its names follow the rules of `pow!`'s, and `x3_4` is the power 3/4.

use pow_chain::roots::ONE;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::lower::{Lowered, Op, Value, Var, Written};
use super::parse::{Call, FloatArg};

/// `pow-runtime/src/support/powf/route.rs` explains the routes, and `ask/radicand.rs` the two calls around them. They
/// are in a closure so that a use in `const` draws one error, and not one for each.
pub(super) fn emit(call: &Call, Lowered { takes_roots, written, room }: &Lowered) -> TokenStream {
    let printer = Printer::new(call, call.base_span);
    let (Printer { span, runtime }, base, plan) = (&printer, &call.base, plan(call, *room));
    let sqrt = if *takes_roots {
        quote_spanned!(*span=> |mut x1| x1.sqrt())
    } else if written.is_some() {
        // These are whole powers, which are written out whether or not the type has a `sqrt`.
        quote_spanned!(*span=> |x1| x1)
    } else {
        // No root is taken here. A float's `sqrt` is named all the same, so that a `no_std` crate which supplies one is not
        // warned that it is unused.
        quote_spanned!(*span=> |x1| __pow::ask(&x1, |x1| x1.__pow_mul()).if_primitive(x1).sqrt())
    };
    let by_roots = written.as_ref().map(|written| printer.by_roots(written, call.is_list));
    let is_plain = written.as_ref().map(|written| written.is_plain);
    // Roots that are not plain would break a float's bound, so a float takes the plan even where they are open.
    let by_plan = if is_plain == Some(false) { "but_floats_by_plan" } else { "or_by_plan" };
    // A float misses plain roots only for want of `sqrt`, which is an error at once if it has no `powf` either.
    // In any other case, const evaluation finds out whether it needs one.
    let no_powf = if is_plain == Some(true) { "NeedsPowf" } else { "NoPowf" };
    let [by_plan, no_powf] = [by_plan, no_powf].map(|name| Ident::new(name, *span));
    quote_spanned! {*span=>
        #runtime::__private::radicand(#base, 0.0, |x1| x1.__pow_float()).raise([], |x1| x1.__pow_radicand(), |x1| {
            use #runtime::__private::{self as __pow, #no_powf as _, NoSqrt as _};
            __pow::given(x1, #sqrt, |x1| x1.__pow_roots())
                #by_roots
                .#by_plan(#plan)
                .or_by_powf(|mut x1, x2| x1.powf(x2), |x1| x1.__pow_exponent())
        })
    }
}

fn plan(call: &Call, room: usize) -> TokenStream {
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
    let room = Literal::usize_unsuffixed(room);
    quote_spanned!(span=> #runtime::__pow_plan!(#exponents, #room))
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
        let needs = needs.iter().map(|question| Ident::new(question, self.span));
        let own_powf = (results.len() > 1).then(|| {
            quote_spanned! {self.span=> .needing(|x1| {
                use __pow::NoPowfByRef as _;
                x1.__pow_value().own_powf(|mut x1, x2| x1.powf(x2), |x1| x1.__pow_exponent())
            }, |x1| x1.__pow_roots())}
        });
        let ops = ops.iter().map(|op| self.statement(op));
        quote_spanned! {self.span=>
            #(.needing(|x1| x1.#needs(), |x1| x1.__pow_roots()))*
            #own_powf
            .by_roots(|x1| { #(#ops)* #result })
        }
    }

    fn name(&self, var: Var) -> Ident {
        let prefix = match (var, var.units() < 0) {
            (Var::Power(_), false) => "x",
            (Var::Power(_), true) => "__pow_inverse",
            (Var::Whole(_), false) => "__pow_whole",
            (Var::Whole(_), true) => "__pow_whole_inverse",
            (Var::Inverse(_), _) => "__pow_x",
        };
        let units = var.units().unsigned_abs();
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
                // rust-analyzer cannot pass a negative literal to a macro as one token.
                let exponents = powers.iter().map(|it| {
                    let sign = (it.units() < 0).then(|| quote_spanned!(*span=> -));
                    let magnitude = Literal::i32_unsuffixed(it.units().abs() / i32::from(ONE));
                    quote!(#sign #magnitude)
                });
                quote_spanned!(*span=> let [#(#names),*] = #runtime::pow!(#base, [#(#exponents),*]);)
            }
            Op::ChooseReciprocal => {
                quote_spanned!(*span=> let __pow_inv = __pow::ask(&x1, |x1| x1.__pow_inv());)
            }
            Op::Let(var, value) => {
                let (name, value) = (self.name(*var), self.value(value));
                quote_spanned!(*span=> let #name = #value;)
            }
        }
    }

    fn value(&self, value: &Value) -> TokenStream {
        use Value::{After, Before, PlusZero, Product, Sqrt};
        let (Sqrt(a) | Product(a, _) | PlusZero(a) | Before(a) | After(a)) = *value;
        let (span, a) = (self.span, self.name(a));
        match *value {
            Sqrt(_) => quote_spanned!(span=> #a.sqrt()),
            Product(_, b) => {
                let b = self.name(b);
                quote_spanned!(span=> #a * #b)
            }
            PlusZero(_) => {
                quote_spanned!(span=> __pow::ask(&#a, |x1| x1.__pow_zero()).add_zero(#a))
            }
            Before(_) => quote_spanned!(span=> *__pow::lend(&__pow_inv.before(&#a))),
            After(_) => quote_spanned!(span=> __pow_inv.after(#a)),
        }
    }
}

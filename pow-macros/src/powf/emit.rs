//! Prints a call of `powf!`. Its names follow the rules of `pow!`'s, and `x3_4` is the power 3/4.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::lower::{Dyadic, Lowered, ONE, Operand, Outcome, Power, Step};
use super::parse::{Call, Exponent};

/// The roots and products themselves, which serve any type that has them.
pub(super) fn written_out(call: &Call, lowered: &Lowered) -> TokenStream {
    let printer = Printer::new(call, call.base_span);
    let Printer { span, runtime } = &printer;
    let wholes = (!lowered.wholes.is_empty()).then(|| {
        let names = lowered.wholes.iter().map(|&power| printer.name(power));
        let exponents = lowered.wholes.iter().map(|power| Literal::u32_unsuffixed(power / ONE));
        quote_spanned!(*span=> let [#(#names),*] = #runtime::pow!(x1, [#(#exponents),*]);)
    });
    let inverts = lowered.results.iter().any(|(_, it)| !matches!(it, Outcome::Itself(_)));
    let inv = inverts.then(|| quote_spanned!(*span=> let __pow_inv = #runtime::__private::ask(&x1, |x1| x1.__pow_inv());));
    let mut steps = &lowered.steps[..];
    let result = match (&lowered.results[..], steps) {
        // The expansion ends in its last step, as one would write it.
        ([(exponent, Outcome::Itself(result))], [before @ .., (_, last)]) if !call.is_list => {
            steps = before;
            printer.either(*exponent, printer.unsigned(*result, printer.step(*last)))
        }
        (results, _) => {
            let results =
                results.iter().map(|&(exponent, it)| printer.either(exponent, printer.outcome(it)));
            if call.is_list { quote!([#(#results),*]) } else { quote!(#(#results)*) }
        }
    };
    let (names, steps): (Vec<_>, Vec<_>) =
        steps.iter().map(|&(power, step)| (printer.name(power), printer.step(step))).unzip();
    printer.around(call, "__pow_radicand", quote!(#wholes #(let #names = #steps;)* #inv #result))
}

/// A plan that const evaluation makes, and the support code runs on `f32` or `f64`.
pub(super) fn planned(call: &Call) -> TokenStream {
    let printer = Printer::new(call, call.base_span);
    let Printer { span, runtime } = Printer::new(call, call.exponents[0].span);
    let plan = if call.is_list {
        let entries = call.exponents.iter().map(|exponent| read(call, exponent));
        quote_spanned!(span=> const { &#runtime::__private::fractions([#(#entries.fraction()),*]) })
    } else {
        let reading = read(call, &call.exponents[0]);
        quote_spanned!(span=> const { &#reading.fractions() })
    };
    let Printer { span, runtime } = &printer;
    let body = quote_spanned! {*span=>
        let __pow_c = #plan;
        __pow_c.result(#runtime::__private::by_roots(&__pow_c.steps, x1, |x1| x1.sqrt(), |x1, x2| x1.powf(x2)))
    };
    printer.around(call, "__pow_float", body)
}

fn read(call: &Call, exponent: &Exponent) -> TokenStream {
    let Printer { span, runtime } = Printer::new(call, exponent.span);
    let value = match exponent.literal {
        Some(n) if n.is_f32 => Literal::f32_suffixed(n.value as f32).into_token_stream(),
        Some(n) => Literal::f64_suffixed(n.value).into_token_stream(),
        None => exponent.tokens.clone(),
    };
    let question = Ident::new(if call.is_list { "__pow_entry" } else { "__pow_form" }, span);
    quote_spanned!(span=> #runtime::__private::read(&(#value), |x1| x1.#question()))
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

    /// The body is in a closure so that a use in `const` draws one error, and not one for each root.
    fn around(&self, call: &Call, question: &str, body: TokenStream) -> TokenStream {
        let (Self { span, runtime }, base) = (self, &call.base);
        let question = Ident::new(question, *span);
        quote_spanned! {*span=>
            #runtime::__private::radicand(#base, |x1| x1.#question()).at_run_time(|x1| {
                use #runtime::__private::MissingMethods as _;
                #body
            })
        }
    }

    fn name(&self, power: Power) -> Ident {
        let common = power.trailing_zeros().min(ONE.ilog2());
        let name = match (power >> common, ONE >> common) {
            (whole, 1) => format!("x{whole}"),
            (numerator, denominator) => format!("x{numerator}_{denominator}"),
        };
        Ident::new(&name, self.span)
    }

    fn step(&self, step: Step) -> TokenStream {
        match step {
            Step::Sqrt(square) => {
                let square = self.name(square);
                quote_spanned!(self.span=> #square.sqrt())
            }
            Step::Product(a, b) => {
                let (a, b) = (self.name(a), self.name(b));
                quote_spanned!(self.span=> #a * #b)
            }
        }
    }

    fn outcome(&self, outcome: Outcome) -> TokenStream {
        let Self { span, runtime } = self;
        let operand = |it: Operand| self.unsigned(it, self.name(it.power).into_token_stream());
        let reciprocal = |it| {
            let power = operand(it);
            // One of the two halves inverts, as for a negative exponent of `pow!`.
            quote_spanned!(*span=> __pow_inv.after(*#runtime::__private::lend(&__pow_inv.before(&(#power)))))
        };
        match outcome {
            Outcome::Itself(a) => operand(a),
            Outcome::Reciprocal(a) => reciprocal(a),
            Outcome::Quotient(a, b) => {
                let (a, b) = (reciprocal(a), operand(b));
                quote_spanned!(*span=> #a / #b)
            }
        }
    }

    fn unsigned(&self, operand: Operand, value: TokenStream) -> TokenStream {
        let Self { span, runtime } = self;
        if !operand.has_wrong_zero {
            return value;
        }
        quote_spanned!(*span=> #runtime::__private::ask(&x1, |x1| x1.__pow_zero()).add_zero(#value))
    }

    /// The power by `roots`, unless `powf` is better for the base's type.
    fn either(&self, exponent: Dyadic, roots: TokenStream) -> TokenStream {
        let (Self { span, runtime }, value) = (self, Literal::f64_unsuffixed(exponent.value()));
        let Some(question) = exponent.exceptions().map(|name| Ident::new(name, *span)) else {
            return roots;
        };
        quote_spanned! {*span=>
            #runtime::__private::ask(&x1, |x1| x1.#question()).powf_or(x1, |x1| x1.powf(#value), #roots)
        }
    }
}

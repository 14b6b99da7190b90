//! Powers whose exponents only rustc can evaluate. `pow-runtime/src/support` has the other half.

use pow_chain::{Natural, Objective};
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote_spanned};

use super::Printer;
use crate::lower::{Driver, Tasks};
use crate::parse::{Hook, Value};

impl Printer<'_> {
    pub(super) fn plan(self, exponents: &[usize]) -> TokenStream {
        let Self { call, span } = self;
        let (support, program, base) = (self.support(), self.program(exponents), self.base_ref());
        // The program's type is inferred from these, and const evaluation checks it against the value.
        let question =
            |hook, own| self.ident(if call.options.has(hook) { "pow_given" } else { own });
        let is_limbs = matches!(call.exponents[0].value, Value::Limbs);
        let inv = if call.flavor.is_for_integers() || is_limbs { "pow_no_inv" } else { "pow_inv" };
        let (one, inv) = match call.options.modulus {
            Some(_) => (self.ident("pow_given"), self.ident("pow_modular_inv")),
            None => (question(Hook::One, "pow_one"), question(Hook::Inv, inv)),
        };
        let abilities = if call.base.by_ref || call.options.any_operation().is_some() {
            quote_spanned! {span=>
                let __pow_t = __pow::ask(#base, |x1| (x1.#one(), x1.#inv()));
                let __pow_t = (__pow_t.0, __pow_t.1, __pow::ask(#base, |x1| x1.pow_clone()));
            }
        } else {
            quote_spanned!(span=> let __pow_t = __pow::ask(#base, |x1| x1.#one().copied(x1.#inv()));)
        };
        quote_spanned!(span=> use #support as __pow; let __pow_n = #program; #abilities)
    }

    pub(super) fn run(self, driver: &Driver) -> TokenStream {
        let (Self { call, span }, base) = (self, self.base_ref());
        let one = if call.options.has(Hook::One) {
            let one = self.function(Hook::One);
            quote_spanned! {span=>
                if __pow_n.needs_one() { ::core::option::Option::Some(#one) } else { ::core::option::Option::None }
            }
        } else {
            call.flavor.lift(quote_spanned!(span=> __pow_t.0.get_if(__pow_n.needs_one())), span)
        };

        let start = quote_spanned!(span=> __pow_t.2.start(__pow_n, #base, #one, __pow_t));
        match driver {
            Driver::Support => {
                let base = call.flavor.lift(quote_spanned!(span=> x1), span);
                quote_spanned!(span=> __pow_by.run(__pow_n, #base, #one, __pow_t))
            }
            Driver::Modulus => quote_spanned!(span=> __pow_by.run(__pow_n, x1, __pow_t)),
            Driver::Closure(tasks) => {
                let tasks = self.tasks(tasks);
                quote_spanned!(span=> #start.drive(#[inline(always)] |x1| #tasks))
            }
            Driver::Loop(tasks) => {
                let tasks = self.tasks(tasks);
                quote_spanned! {span=> {
                    let mut __pow_run = #start;
                    while let ::core::option::Option::Some(x1) = __pow_run.task() {
                        let x1 = #tasks;
                        __pow_run.put(x1);
                    }
                    __pow_run.finish()
                }}
            }
        }
    }

    fn program(self, exponents: &[usize]) -> TokenStream {
        let span = self.at(exponents[0]).span;
        let style = match self.call.options.objective() {
            Objective::Count => quote_spanned!(span=> __pow::COUNT),
            Objective::Latency => quote_spanned!(span=> __pow::LATENCY),
        };
        let joining = self
            .call
            .options
            .has(Hook::SquareN)
            .then(|| quote_spanned!(span=> .joining_squarings()));
        let style = quote_spanned!(span=> #style #joining);
        // What these ask of the base's type is the base's error.
        let [program, list] = ["program", "list"].map(|name| self.ident(name));
        if !self.call.is_list {
            let reading = self.read(0, "pow_exponent");
            return quote_spanned!(span=> const { &#reading.#program(#style) });
        }
        let entries = exponents.iter().map(|&i| self.read(i, "pow_entry"));
        quote_spanned!(span=> const { &#style.#list(&[#(#entries.entry()),*]) })
    }

    pub(super) fn accurate(self, index: usize) -> TokenStream {
        let (span, support) = (self.span, self.support());
        if let Some(n) = self.call.exponents[index].literal().and_then(|n| n.to_i128()) {
            let n = Literal::i128_unsuffixed(n);
            return quote_spanned!(span=> #support::pown(x1, #n));
        }
        let (function, question, conversion) = match self.call.is_list {
            true => ("pown", "pow_entry", quote_spanned!(self.at(index).span=> .entry().to_i32())),
            false => {
                ("pown_each", "pow_exponent", quote_spanned!(self.at(index).span=> .exponents()))
            }
        };
        let (function, reading) = (self.ident(function), self.read(index, question));
        quote_spanned!(span=> #support::#function(x1, const { use #support as __pow; #reading #conversion }))
    }

    pub(super) fn require(self, n: &Natural) -> TokenStream {
        let this = self.at(0);
        let (support, reading, limbs) = (this.support(), this.read(0, "pow_entry"), n.limbs());
        quote_spanned! {this.span=> const {
            use #support as __pow;
            #reading.require(&[#(#limbs),*])
        };}
    }

    /// The exponent at `index`, in const evaluation. Unless it is limbs, `question` gives its form.
    fn read(self, index: usize, question: &str) -> TokenStream {
        let (this, exponent) = (self.at(index), &self.call.exponents[index]);
        let question =
            this.ident(if matches!(exponent.value, Value::Limbs) { "pow_limbs" } else { question });
        // A literal's arithmetic may be beyond rustc, even if its value is small.
        let n = match exponent.literal().and_then(|n| n.to_i128()) {
            Some(n) => Literal::i128_unsuffixed(n).into_token_stream(),
            None => exponent.tokens.clone(),
        };
        quote_spanned!(this.span=> __pow::read(&(#n), |x1| x1.#question()))
    }

    /// Does the task `x1`.
    fn tasks(self, Tasks { mul, square, squarings, inv }: &Tasks) -> TokenStream {
        let (mul, square) = (self.value(mul), self.value(square));
        let squarings = squarings.iter().map(|squarings| self.value(squarings));
        let inversions = match inv.as_ref().map(|inv| self.value(inv)) {
            Some(inv) => {
                quote_spanned!(self.span=> __pow::Task::Before(x1) | __pow::Task::After(x1) => #inv)
            }
            None => quote_spanned! {self.span=>
                __pow::Task::Before(x1) => __pow_t.2.own(__pow_t.1.before(x1.lend())),
                __pow::Task::After(x1) => __pow_t.1.after_if(__pow_t.2.own(x1))
            },
        };
        quote_spanned! {self.span=> match x1 {
            __pow::Task::Mul(x1, x2) => #mul,
            #(__pow::Task::Square(x1, __pow_k @ 2..) => #squarings,)*
            __pow::Task::Square(x1, _) => #square,
            #inversions,
        }}
    }
}

//! Powers whose exponents only rustc can evaluate. `pow-runtime/src/support/named` has the other half.

use pow_chain::{Natural, Objective};
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote_spanned};

use super::Printer;
use crate::lower::{Driver, Supply, Tasks};
use crate::parse::{Hook, Value};
use crate::question::Question;

impl Printer<'_> {
    /// Has const evaluation plan the exponents at these indices, for what the type can do.
    pub(super) fn plan(self, exponents: &[usize], one: Supply, inv: Supply) -> TokenStream {
        let span = self.span;
        let make_one = match one {
            Supply::Ask(_) => {
                quote_spanned!(span=> let __pow_one = __pow_one.get_if(__pow_n.needs_one());)
            }
            Supply::NoOneForMul => {
                quote_spanned!(span=> let __pow_one = ::core::option::Option::None;)
            }
            _ => TokenStream::new(),
        };
        // The user's `inv` has the variable of that name.
        let inv_name = (inv != Supply::Given).then(|| quote_spanned!(span=> let __pow_inv =));
        let [one, inv] = [one, inv].map(|supply| match supply {
            Supply::Ask(question) => self.ask(question),
            Supply::Given => quote_spanned!(span=> __pow::Given),
            Supply::NeverNegative => quote_spanned!(span=> __pow::NeverNegative),
            Supply::NoOneForMul => quote_spanned!(span=> __pow::NoOneForMul),
            Supply::NoInvForMul => quote_spanned!(span=> __pow::NoInvForMul),
        });
        let (clone, plan) = (self.ask(Question::Clone), self.planned(exponents));
        quote_spanned! {span=>
            let __pow_n = #plan;
            let __pow_one = __pow_n.with_one(#one);
            #make_one
            #inv_name __pow_n.with_inv(#inv);
            let __pow_clone = __pow_n.with_clone(#clone);
        }
    }

    /// Imports the support code, with a comment that tells a reader of the expansion what will run.
    pub(super) fn alias(self, driver: &Driver) -> TokenStream {
        let how = match driver {
            Driver::Support => "unrolled, with the type's operators",
            Driver::Modulus => "unrolled, in modular arithmetic",
            Driver::Closure(_) => "unrolled, by the closure below",
            Driver::Loop(_) => "by the loop below",
        };
        let comment = format!(" The chain is planned at compile time, and is run {how}.");
        let support = self.support_in_full();
        quote_spanned!(self.span=> #[doc = #comment] use #support as __pow;)
    }

    fn planned(self, exponents: &[usize]) -> TokenStream {
        let span = self.at(exponents[0]).span;
        let goal = match self.call.options.objective() {
            Objective::Count => quote_spanned!(span=> __pow::COUNT),
            Objective::Latency => quote_spanned!(span=> __pow::LATENCY),
        };
        let square_n =
            self.call.options.has(Hook::SquareN).then(|| quote_spanned!(span=> .with_square_n()));
        // What these ask of the base's type is the base's error.
        let [chain, table] = ["chain", "table"].map(|name| self.ident(name));
        if !self.call.is_list {
            let is_default =
                self.call.options.objective() == Objective::Count && square_n.is_none();
            let aim = (!is_default).then(|| quote_spanned!(span=> .aiming(#goal #square_n)));
            let reading = self.read(0, Question::Form);
            return quote_spanned!(span=> const { &#reading #aim.#chain() });
        }
        let entries = exponents.iter().map(|&i| self.read(i, Question::Entry));
        quote_spanned!(span=> const { &#goal #square_n.#table(&[#(#entries.entry()),*]) })
    }

    pub(super) fn run(self, driver: &Driver) -> TokenStream {
        let (span, base) = (self.span, self.base_ref());
        let one = if self.call.options.has(Hook::One) {
            let one = self.function(Hook::One);
            quote_spanned! {span=>
                if __pow_n.needs_one() { ::core::option::Option::Some(#one) } else { ::core::option::Option::None }
            }
        } else {
            quote_spanned!(span=> __pow_one)
        };
        let powers = match driver {
            Driver::Support => {
                quote_spanned!(span=> __pow_by.run_unrolled(&__pow_n.steps, x1, #one))
            }
            Driver::Modulus => quote_spanned!(span=> __pow_by.run_unrolled(&__pow_n.steps, x1)),
            Driver::Closure(tasks) => {
                let arms = self.arms(tasks);
                quote_spanned! {span=>
                    __pow::run_unrolled(&__pow_n.steps, #base, #one, #[inline(always)] |x1| match x1 { #arms })
                }
            }
            Driver::Loop(tasks) => {
                let arms = self.arms(tasks);
                quote_spanned! {span=> {
                    let __pow_registers = &mut __pow_clone.registers(&__pow_n.steps, #base, #one);
                    let __pow_steps = &mut __pow::steps(&__pow_n.steps);
                    while let ::core::option::Option::Some(__pow_op) = __pow_steps.next_op() {
                        let x1 = match __pow_registers.task(__pow_op) { #arms };
                        __pow_registers.store(__pow_op, x1);
                    }
                    __pow_registers.results()
                }}
            }
        };
        quote_spanned!(span=> __pow_n.result(#powers))
    }

    /// What to do for each kind of task.
    fn arms(self, Tasks { mul, square, squarings, inv }: &Tasks) -> TokenStream {
        let (span, mul, square) = (self.span, self.value(mul), self.value(square));
        let squarings = squarings.iter().map(|squarings| self.value(squarings));
        let inversions = match inv.as_ref().map(|inv| self.value(inv)) {
            Some(inv) => quote_spanned! {span=>
                __pow::Task::Before(x1) => #inv,
                __pow::Task::After(x1) => __pow_clone.own(x1)
            },
            None => quote_spanned! {span=>
                __pow::Task::Before(x1) => __pow_clone.own(__pow_inv.before(__pow::lend(&x1))),
                __pow::Task::After(x1) => __pow_inv.after_keeping_type(__pow_clone.own(x1))
            },
        };
        quote_spanned! {span=>
            __pow::Task::Mul(x1, x2) => #mul,
            #(__pow::Task::Square(x1, __pow_k @ 2..) => #squarings,)*
            __pow::Task::Square(x1, _) => #square,
            #inversions,
            __pow::Task::Clone(x1) => __pow_clone.own(x1),
        }
    }

    pub(super) fn accurate(self, index: usize) -> TokenStream {
        let (span, support) = (self.span, self.support());
        if let Some(n) = self.call.exponents[index].literal().and_then(|n| n.to_i128()) {
            let n = Literal::i128_unsuffixed(n);
            return quote_spanned!(span=> #support::Accurate(#n).raise(x1));
        }
        let reading =
            self.read(index, if self.call.is_list { Question::Entry } else { Question::Form });
        let exponents = quote_spanned!(self.at(index).span=> const { #reading.accurate() });
        quote_spanned!(span=> (#exponents).raise(x1))
    }

    pub(super) fn require(self, n: &Natural) -> TokenStream {
        let (reading, limbs) = (self.read(0, Question::Entry), n.limbs());
        quote_spanned!(self.at(0).span=> const { #reading.require(&[#(#limbs),*]) };)
    }

    /// The exponent at `index`, in const evaluation. Unless it is limbs, `question` gives its form.
    fn read(self, index: usize, question: Question) -> TokenStream {
        let (this, exponent) = (self.at(index), &self.call.exponents[index]);
        let question =
            if matches!(exponent.value, Value::Limbs) { Question::Limbs } else { question };
        let question = this.ident(question.name());
        // A literal's arithmetic may be beyond rustc, even if its value is small.
        let n = match exponent.literal().and_then(|n| n.to_i128()) {
            Some(n) => Literal::i128_unsuffixed(n).into_token_stream(),
            None => exponent.tokens.clone(),
        };
        let support = this.support();
        quote_spanned!(this.span=> #support::read(&(#n), |x1| x1.#question()))
    }
}

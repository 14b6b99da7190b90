//! The operations for the steps of a chain that the macro knows.
//!
//! A power up to 65,535 gets a `let` of its own. The rest take turns in shared variables, and a long run of
//! squarings among them becomes a loop. So for `(3 << 40) + 1`:
//!
//! ```text
//! let x2 = x1 * x1;
//! let x3 = x2 * x1;
//! t0 = x3;                       // the first step of a run, which takes a free variable
//! repeat 40 { t0 = t0 * t0 }     // the rest of it
//! t0 * x1
//! ```

use pow_chain::limits::MAX_RUN;
use pow_chain::{Chain, Natural};

use super::Lowering;
use super::op::{Op, Use, Value, Var};
use crate::parse::Hook;

/// Terms past this many share variables, because thousands of `let`s overflow rustc's stack.
const MAX_NAMED_TERMS: usize = 256;

const NEVER: usize = 0;
const TO_THE_END: usize = usize::MAX;

pub(super) struct Steps<'a> {
    chain: &'a Chain,
    name: fn(u16) -> Var,
    /// From [`liveness`].
    needed_until: Vec<usize>,
    /// The variable of each term so far. Terms inside a loop have that of its result.
    variables: Vec<Var>,
    /// The shared variables that hold nothing now.
    free: Vec<Var>,
}

impl<'a> Steps<'a> {
    /// Makes the `results` and what they need, from a base in the variable `name(1)`.
    pub(super) fn lower(
        lowering: &mut Lowering,
        chain: &'a Chain,
        results: &[&Natural],
        name: fn(u16) -> Var,
    ) -> Self {
        let needed_until = liveness(chain, results.iter().map(|n| term(chain, n)));
        let mut this =
            Self { chain, name, needed_until, variables: vec![name(1)], free: Vec::new() };
        while this.variables.len() < chain.terms().len() {
            this.advance(lowering);
        }
        this
    }

    /// The variable that holds one of the results.
    pub(super) fn variable(&self, n: &Natural) -> Var {
        self.variables[term(self.chain, n)]
    }

    /// The power that names `term`, if it can have a `let` of its own. If the last term can, there
    /// are no loops or shared variables, and so the type may change from step to step.
    fn power(&self, term: usize) -> Option<u16> {
        self.chain.terms()[term].to().filter(|_| term < MAX_NAMED_TERMS)
    }

    /// Lowers the next step, or the next run of squarings.
    fn advance(&mut self, lowering: &mut Lowering) {
        let term = self.variables.len();
        if self.needed_until[term] == NEVER {
            return self.variables.push(self.variables[0]);
        }
        let step = self.chain.steps()[term - 1];
        let [lhs, rhs] = [step.lhs, step.rhs].map(|operand| Operand {
            var: self.variables[operand],
            is_last: operand > 0 && self.needed_until[operand] == term,
        });
        let spent = self.release([rhs, lhs]);

        // How many terms are made, the operation that starts on them, and how many a loop then makes.
        let longest = if lowering.call.options.has(Hook::SquareN) { MAX_RUN } else { usize::MAX };
        let run = self.squarings_from(term).min(longest);
        let (made, first, looped) = match (run > 1).then(|| lowering.squarings(lhs, run)).flatten()
        {
            Some(by_square_n) => (run, by_square_n, 0),
            None if !step.is_doubling() => (1, lowering.mul(lhs, rhs), 0),
            None if run < self.min_loop() => (1, lowering.square(lhs), 0),
            // The operand can start in the loop's variable, unless it is the base, whose type may be another,
            // or cannot be copied and is needed again.
            None if lhs.is_last || !lowering.call.base.by_ref && step.lhs > 0 => {
                (run, Value::Take(Use::Plain(lhs.var)), run)
            }
            None => (run, lowering.square(lhs), run - 1),
        };
        let var = match self.power(term + made - 1).filter(|_| looped == 0) {
            Some(power) => (self.name)(power),
            None => self.free.pop().unwrap_or_else(|| lowering.share()),
        };
        lowering.assign(var, first, spent);
        if looped > 0 {
            let square = lowering.square(Operand { var, is_last: true });
            lowering.ops.push(Op::Repeat(var, square, looped));
        }
        self.variables.resize(term + made, var);
    }

    /// The variables of those operands that are not needed again. Shared ones are free from now on.
    fn release(&mut self, operands: [Operand; 2]) -> Vec<Var> {
        let mut spent = Vec::from_iter(operands.iter().filter(|it| it.is_last).map(|it| it.var));
        spent.dedup();
        self.free.extend(spent.iter().filter(|var| matches!(var, Var::Shared(_))));
        spent
    }

    /// How many squarings in a row make `term` and the terms after it, which have no other use.
    fn squarings_from(&self, term: usize) -> usize {
        let steps = self.chain.steps();
        let is_only_squared =
            |&term: &usize| self.needed_until[term] == term + 1 && steps[term].rhs == term;
        let more = (term..steps.len()).take_while(is_only_squared);
        if steps[term - 1].is_doubling() { 1 + more.count() } else { 1 }
    }

    /// The fewest squarings in a row that become a loop. Four take less room written out, unless
    /// each is an inlined product of many limbs, as it is in a field with such an exponent.
    fn min_loop(&self) -> usize {
        match self.power(self.chain.length()) {
            Some(_) => usize::MAX,
            None if self.chain.exponent().bits() > 128 => 2,
            None => 5,
        }
    }
}

impl Lowering<'_> {
    /// Sets `var`, and then drops each `spent` variable that the value has only borrowed.
    fn assign(&mut self, var: Var, value: Value, mut spent: Vec<Var>) {
        if value != Value::Take(Use::Plain(var)) {
            spent.retain(|&it| it != var && value.uses().contains(&Use::Borrowed(it)));
            self.ops.push(Op::Let(var, value));
            self.ops.extend(spent.into_iter().map(Op::Drop));
        }
    }
}

fn term(chain: &Chain, n: &Natural) -> usize {
    chain.terms().binary_search(n).expect("the chain passes through every result")
}

/// For each term, the last one that is made from it on the way to the `results`.
fn liveness(chain: &Chain, results: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut needed_until = vec![NEVER; chain.terms().len()];
    results.for_each(|term| needed_until[term] = TO_THE_END);
    for (i, step) in chain.steps().iter().enumerate().rev() {
        if needed_until[i + 1] != NEVER {
            for operand in [step.lhs, step.rhs] {
                needed_until[operand] = needed_until[operand].max(i + 1);
            }
        }
    }
    needed_until
}

/// A power that an operation reads.
#[derive(Clone, Copy)]
pub(super) struct Operand {
    pub var: Var,
    /// Whether nothing reads it later. The base is not the macro's to use up.
    pub is_last: bool,
}

//! The operations for the steps of a chain that the macro knows.

use pow_chain::{Chain, Natural};

use super::Lowering;
use super::op::{Op, Use, Value, Var};

/// Terms past this many share variables, because thousands of `let`s overflow rustc's stack.
const MAX_NAMED_TERMS: usize = 256;

const NEVER: usize = 0;
const TO_THE_END: usize = usize::MAX;

pub(super) struct Steps<'a> {
    chain: &'a Chain,
    name: fn(u16) -> Var,
    /// For each term, the last one that is made from it.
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
        let needed_until = vec![NEVER; chain.terms().len()];
        let mut this =
            Self { chain, name, needed_until, variables: vec![name(1)], free: Vec::new() };
        for result in results {
            let term = this.term(result);
            this.needed_until[term] = TO_THE_END;
        }
        for (i, step) in chain.steps().iter().enumerate().rev() {
            for operand in [step.lhs, step.rhs] {
                if this.needed_until[i + 1] != NEVER {
                    this.needed_until[operand] = this.needed_until[operand].max(i + 1);
                }
            }
        }
        while this.variables.len() < chain.terms().len() {
            this.advance(lowering);
        }
        this
    }

    /// The variable that holds one of the results.
    pub(super) fn variable(&self, n: &Natural) -> Var {
        self.variables[self.term(n)]
    }

    fn term(&self, n: &Natural) -> usize {
        self.chain.terms().binary_search(n).expect("the chain passes through every result")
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
        let operand = |term: usize, last_use: usize| Operand {
            var: self.variables[term],
            is_last: term > 0 && self.needed_until[term] == last_use,
        };
        let [lhs, rhs] = [step.lhs, step.rhs].map(|i| operand(i, term));
        let mut spent: Vec<_> =
            [rhs, lhs].iter().filter(|it| it.is_last).map(|it| it.var).collect();
        spent.dedup();
        self.free.extend(spent.iter().filter(|var| matches!(var, Var::Shared(_))));

        let run = self.squarings_from(term);
        let at_once = (run > 1).then(|| lowering.squarings(lhs, run)).flatten();
        let run = if at_once.is_some() || run >= self.min_loop() { run } else { 1 };
        let var = match self.power(term + run - 1).filter(|_| run == 1 || at_once.is_some()) {
            Some(power) => (self.name)(power),
            None => self.free.pop().unwrap_or_else(|| lowering.share()),
        };
        // A loop takes in its first step if the operand can be put in its variable. Only the base
        // may have another type.
        let can_move = spent.contains(&lhs.var) || !lowering.call.base.by_ref && step.lhs > 0;
        let (first, looped) = match at_once {
            Some(value) => (value, 0),
            None if run > 1 && can_move => (Value::Take(Use::Plain(lhs.var)), run),
            None if step.is_doubling() => (lowering.square(lhs), run - 1),
            None => (lowering.mul(lhs, rhs), 0),
        };
        if first != Value::Take(Use::Plain(var)) {
            spent.retain(|&it| it != var && first.uses().contains(&Use::Lent(it)));
            lowering.ops.push(Op::Let(var, first));
            lowering.ops.extend(spent.into_iter().map(Op::Drop));
        }
        if looped > 0 {
            let square = lowering.square(Operand { var, is_last: true });
            lowering.ops.push(Op::Repeat(var, square, looped));
        }
        self.variables.resize(term + run, var);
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

/// A power that an operation reads.
#[derive(Clone, Copy)]
pub(super) struct Operand {
    pub var: Var,
    /// Whether nothing reads it later. The base is not the macro's to use up.
    pub is_last: bool,
}

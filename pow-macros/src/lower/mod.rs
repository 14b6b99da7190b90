//! From a call and its chain to a list of operations. It decides which there are, and who does each.

mod op;
mod prelude;
mod steps;
#[cfg(test)]
mod tests;

use pow_chain::Chain;

pub(crate) use op::{
    BASE, By, Driver, Lowered, Op, Outcome, Source, Supply, Tasks, Use, Value, Var,
};
use steps::{Operand, Steps};

use crate::parse::{self, Call, Hook, Literal, Spelling};
use crate::question::Question;
use crate::select::Selection;

pub(crate) fn lower(call: &Call, selection: &Selection) -> Lowered {
    if call.options.accuracy().is_some() {
        return accurate(call);
    }
    let mut lowering = Lowering { call, ops: Vec::new(), shared: 0, needs: Vec::new() };
    let mut results = vec![BASE; call.exponents.len()];
    let entries = |keep: &dyn Fn(&Literal) -> bool| -> Vec<_> {
        let literals = selection.literals.iter().enumerate();
        literals.filter_map(|(i, n)| Some((i, n.as_ref().filter(|n| keep(n))?))).collect()
    };

    let constants: Vec<_> =
        (0..results.len()).filter(|&i| selection.literals[i].is_none()).collect();
    if constants.len() == results.len() {
        let result = Outcome::One(lowering.constants(constants));
        return lowering.finish(result);
    }
    if !constants.is_empty() {
        constants.iter().for_each(|&i| results[i] = Var::Entry(i));
        let vars = constants.iter().map(|&i| results[i]).collect();
        let value = lowering.constants(constants);
        lowering.ops.push(Op::LetEach(vars, value));
    }
    lowering.ones(&entries(&Literal::is_zero), &mut results);

    if let Some(chain) = &selection.chain {
        if call.options.chain.is_some() && call.exponents[0].literal().is_none() {
            lowering.ops.push(Op::Require(chain.exponent().clone()));
        }
        if call.flavor.lifts() {
            lowering.ops.push(Op::Let(BASE, Value::Lift));
        }
        if call.options.modulus.is_some() {
            lowering.hold(BASE, Value::Enter(Use::Plain(BASE)), Use::Borrowed);
        }
        // A type may be inverted first, so negative exponents need a base and steps of their own.
        let (plain, apart) =
            (entries(&|n| !n.is_zero() && !n.is_negative), entries(&|n| n.is_negative));
        lowering.powers(chain, &plain, Var::Power, &mut results);
        if let Some(&(first, _)) = apart.first() {
            let name = if plain.is_empty() { Var::Power } else { Var::Inverse };
            lowering.invert_first(first, name(1));
            lowering.powers(chain, &apart, name, &mut results);
        }
    }
    let result = if call.is_list { Outcome::List(results) } else { lowering.tail(results[0]) };
    lowering.finish(result)
}

/// The runtime has the steps, since they must be those of its `pown` functions.
fn accurate(call: &Call) -> Lowered {
    let mut ops = vec![Op::Borrow];
    if !call.is_list {
        return Lowered { ops, result: Outcome::One(Value::Accurate(0)) };
    }
    let indices = 0..call.exponents.len();
    ops.extend(indices.clone().map(|i| Op::Let(Var::Entry(i), Value::Accurate(i))));
    Lowered { ops, result: Outcome::List(indices.map(Var::Entry).collect()) }
}

struct Lowering<'a> {
    call: &'a Call,
    ops: Vec<Op>,
    /// How many shared variables there are.
    shared: usize,
    /// Who does the operations so far.
    needs: Vec<By>,
}

/// The index of an exponent, and its value.
type Entry<'a> = (usize, &'a Literal);

impl Lowering<'_> {
    fn by(&mut self, by: By) -> By {
        if !self.needs.contains(&by) {
            self.needs.push(by);
        }
        by
    }

    fn hook(&mut self, hook: Hook) -> Option<By> {
        self.call.options.has(hook).then(|| self.by(By::User(hook)))
    }

    fn multiplier(&mut self) -> By {
        let Call { runtime, base, flavor, .. } = self.call;
        if self.call.options.modulus.is_some() {
            return By::Modulus;
        }
        let is_supported = runtime.is_some() && (base.by_ref || flavor.is_for_integers());
        self.hook(Hook::Mul)
            .unwrap_or_else(|| self.by(if is_supported { By::Support } else { By::Operator }))
    }

    /// How an operand is passed to whoever does the operation.
    fn pass(&self, by: By, Operand { var, is_last }: Operand) -> Use {
        match var {
            _ if !self.call.base.by_ref => Use::Plain(var),
            // These are references already.
            BASE | Var::Inverse(1) => Use::Plain(var),
            _ if is_last && by == By::Support => Use::Moved(var),
            _ => Use::Borrowed(var),
        }
    }

    fn mul(&mut self, lhs: Operand, rhs: Operand) -> Value {
        let by = self.multiplier();
        Value::Mul(by, self.pass(by, lhs), self.pass(by, rhs))
    }

    fn square(&mut self, operand: Operand) -> Value {
        self.square_with(|this, by| this.pass(by, operand))
    }

    fn square_with(&mut self, pass: impl Fn(&Self, By) -> Use) -> Value {
        let by = self.hook(Hook::Square).unwrap_or_else(|| self.multiplier());
        let operand = pass(self, by);
        match by {
            By::User(Hook::Square) => Value::Square(by, operand),
            By::Support if self.call.base.by_ref => Value::Square(by, operand),
            _ => Value::Mul(by, operand, operand),
        }
    }

    /// A run of squarings, if the user has a function for that.
    fn squarings(&mut self, operand: Operand, times: usize) -> Option<Value> {
        self.hook(Hook::SquareN).map(|by| Value::Squarings(self.pass(by, operand), Some(times)))
    }

    fn share(&mut self) -> Var {
        self.shared += 1;
        Var::Shared(self.shared - 1)
    }

    fn bind(&self, hook: Hook) -> Option<Op> {
        let is_path = self.call.options.get(hook)?.spelling == Spelling::Path;
        let is_bound = hook != Hook::One && (!is_path || self.call.adapts(hook));
        is_bound.then_some(Op::Bind(hook))
    }

    fn constants(&mut self, exponents: Vec<usize>) -> Value {
        let Call { options, base, flavor, .. } = self.call;
        let is_limbs = matches!(self.call.exponents[0].value, parse::Value::Limbs);
        let one = match self.hook(Hook::One) {
            Some(_) => Supply::Given,
            None if options.modulus.is_some() => Supply::Given,
            None if options.has(Hook::Mul) => Supply::NoOneForMul,
            None => Supply::Ask(Question::One),
        };
        let inv = match options.modulus {
            Some(_) => Supply::Ask(Question::Modulus),
            None if options.has(Hook::Inv) => Supply::Given,
            None if flavor.is_for_integers() || is_limbs => Supply::NeverNegative,
            None if options.has(Hook::Mul) => Supply::NoInvForMul,
            None => Supply::Ask(Question::Inv),
        };
        self.ops.push(Op::Plan { exponents, one, inv });
        let functions = Hook::ALL.into_iter().filter(|&hook| hook != Hook::One);
        if options.modulus.is_some() {
            return Value::Run(Driver::Modulus);
        }
        let spellings: Vec<_> =
            functions.filter_map(|hook| Some(options.get(hook)?.spelling)).collect();
        if spellings.is_empty() {
            self.by(By::Support);
            return Value::Run(Driver::Support);
        }
        let pass = |by, var| match by {
            _ if !base.by_ref => Use::FromFactor(var),
            By::Support => Use::Plain(var),
            _ => Use::InFactor(var),
        };
        let by = self.multiplier();
        let tasks = Box::new(Tasks {
            mul: Value::Mul(by, pass(by, BASE), pass(by, Var::Power(2))),
            square: self.square_with(|_, by| pass(by, BASE)),
            squarings: self.hook(Hook::SquareN).map(|by| Value::Squarings(pass(by, BASE), None)),
            inv: match self.hook(Hook::Inv) {
                Some(by) => Some(Value::Invert(pass(by, BASE))),
                None if inv == Supply::Ask(Question::Inv) => None,
                // The plan takes no reciprocal, so anything that is `const` will do.
                None => Some(Value::Own(Use::Plain(BASE))),
            },
        });
        let may_be_const = spellings.iter().all(|&spelling| spelling == Spelling::Path);
        Value::Run(if may_be_const { Driver::Loop(tasks) } else { Driver::Closure(tasks) })
    }

    /// One is made once, however many exponents are 0.
    fn ones(&mut self, entries: &[Entry], results: &mut [Var]) {
        if self.call.options.modulus.is_some() {
            for &(i, _) in entries {
                results[i] = Var::Entry(i);
                self.ops.push(Op::Let(results[i], Value::One(By::Modulus, i)));
            }
            return;
        }
        let Some((&(first, _), others)) = entries.split_first() else { return };
        let (one, by) = (Var::Power(0), self.hook(Hook::One).unwrap_or(By::Support));
        self.ops.push(Op::Let(one, Value::One(by, first)));
        results[first] = one;
        for &(i, _) in others {
            results[i] = self.own(Operand { var: one, is_last: false }, i);
        }
    }

    fn invert_first(&mut self, exponent: usize, base: Var) {
        if self.call.options.modulus.is_some() {
            return self.hold(
                base,
                Value::InvertResidue(Use::Plain(BASE), exponent),
                Use::Borrowed,
            );
        }
        if self.hook(Hook::Inv).is_some() {
            let inverse = Value::Invert(Use::Plain(BASE));
            return match self.call.base.by_ref {
                true => self.hold(base, inverse, Use::Borrowed),
                false => self.ops.push(Op::Let(base, inverse)),
            };
        }
        self.ops.push(Op::ChooseReciprocal(exponent));
        if self.call.base.by_ref {
            self.hold(base, Value::InvertFirst(Use::Plain(BASE), exponent), Use::InFactor);
        } else {
            self.ops.push(Op::Let(base, Value::InvertFirst(Use::Borrowed(BASE), exponent)));
        }
    }

    /// Makes `base` a reference into `value`.
    fn hold(&mut self, base: Var, value: Value, borrow: fn(Var) -> Use) {
        self.ops
            .extend([Op::Let(Var::Holder, value), Op::Let(base, Value::Take(borrow(Var::Holder)))]);
    }

    /// Makes the powers for `entries`, which are not zero.
    fn powers(
        &mut self,
        chain: &Chain,
        entries: &[Entry],
        name: fn(u16) -> Var,
        results: &mut [Var],
    ) {
        let magnitudes: Vec<_> = entries.iter().map(|(_, n)| &n.magnitude).collect();
        let steps = Steps::lower(self, chain, &magnitudes, name);
        for (k, &(i, n)) in entries.iter().enumerate() {
            let var = steps.variable(&n.magnitude);
            let is_last = var != name(1) && !magnitudes[k + 1..].contains(&&n.magnitude);
            let operand = Operand { var, is_last };
            if self.call.options.modulus.is_some() {
                results[i] = Var::Entry(i);
                self.ops.push(Op::Let(results[i], Value::Leave(self.pass(By::Modulus, operand))));
                continue;
            }
            if !n.is_negative {
                results[i] = self.own(operand, i);
                continue;
            }
            // At its last use, a held reciprocal needs no clone.
            let is_held = self.call.base.by_ref && var == name(1) && k + 1 == entries.len();
            if self.call.options.has(Hook::Inv) {
                results[i] = if is_held { Var::Holder } else { self.own(operand, i) };
                continue;
            }
            let power = if is_held {
                Use::OutOfFactor(Var::Holder)
            } else {
                Use::Plain(self.own(operand, i))
            };
            let value = Value::InvertLast(power, i);
            results[i] = Var::Entry(i);
            self.ops.push(Op::Let(results[i], value));
        }
    }

    /// A variable with the operand's value that can be moved from, for the exponent at `index`.
    fn own(&mut self, operand: Operand, index: usize) -> Var {
        if operand.is_last || !self.call.base.by_ref {
            return operand.var;
        }
        self.ops.push(Op::Let(Var::Entry(index), Value::Clone(self.pass(By::Operator, operand))));
        Var::Entry(index)
    }

    /// The expansion ends in its last operation, as one would write it.
    fn tail(&mut self, result: Var) -> Outcome {
        while let Some(Op::Drop(_)) = self.ops.last() {
            self.ops.pop();
        }
        match self.ops.pop() {
            Some(Op::Let(var, value)) if var == result => Outcome::One(value),
            last => {
                self.ops.extend(last);
                Outcome::One(Value::Take(Use::Plain(result)))
            }
        }
    }
}

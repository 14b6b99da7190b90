//! What has to come before the operations, which is known only once they are.

use super::{BASE, By, Lowered, Lowering, Need, Op, Outcome, Use, Value, Var};
use crate::parse::{Call, Hook};

impl Lowering<'_> {
    pub(super) fn finish(mut self, result: Outcome) -> Lowered {
        let mut ops = Vec::from_iter(self.base(&result));
        if self.needs.contains(&By::Support) {
            ops.push(Op::ChooseProduct);
        }
        if self.call.options.modulus.is_some() {
            ops.push(Op::BindModulus);
        }
        for hook in Hook::ALL {
            ops.extend(self.bind(hook, Use::Plain(BASE)));
            if self.call.options.has(hook) && !self.needs.contains(&By::User(hook)) {
                ops.push(Op::Mention(hook));
            }
        }
        if self.shared > 0 {
            ops.push(Op::Declare(self.shared));
        }
        ops.append(&mut self.ops);
        Lowered { ops, result }
    }

    /// How to get from the base as it was written to the one that is raised.
    fn base(&self, result: &Outcome) -> Option<Op> {
        let Call { runtime, base, flavor, options, exponents, .. } = self.call;
        runtime.as_ref()?;
        if base.by_ref {
            return Some(Op::Borrow);
        }
        // Binding a `mul` makes the check below.
        if self.bind(Hook::Mul, Use::Plain(BASE)).is_some() {
            return None;
        }
        // The user's operations get the base as it is, and decide on the type of the powers.
        if [Hook::Mul, Hook::Square, Hook::SquareN].into_iter().any(|hook| options.has(hook)) {
            return Some(Op::Check(Need::CopyBase));
        }
        if flavor.is_for_integers() {
            return Some(Op::Copy(Need::CopyBase));
        }
        let literals = || exponents.iter().map(|exponent| exponent.literal());
        // `*` takes a reference as well as a value, so a power that comes from it needs no more.
        let is_all_products =
            literals().all(|n| n.is_some_and(|n| !n.is_negative && n.magnitude.bits() > 1));
        // The square and cube of a `&BigUint` need no copy of a power, unless they share a list with it.
        let has_base =
            literals().any(|n| n.is_some_and(|n| !n.is_negative && n.magnitude.bits() <= 1));
        let copies_powers = literals().any(|n| n.is_none())
            || has_base && self.needs.contains(&By::Operator)
            || self.reuses_a_power(result);
        let need = if copies_powers { Need::CopyPowers } else { Need::CopyBase };
        Some(if is_all_products { Op::Check(need) } else { Op::Copy(need) })
    }

    fn reuses_a_power(&self, result: &Outcome) -> bool {
        let vars = |value: &Value| Vec::from_iter(value.uses().into_iter().map(Use::var));
        let mut used = match result {
            Outcome::One(value) => vars(value),
            Outcome::List(vars) => vars.clone(),
        };
        for op in &self.ops {
            if let Op::Let(_, value) | Op::Repeat(_, value, _) = op {
                used.extend(vars(value));
            }
        }
        used.retain(|var| !matches!(var, Var::Power(0 | 1) | Var::Inverse(1)));
        let mut seen = std::collections::HashSet::new();
        !used.into_iter().all(|var| seen.insert(var))
    }
}

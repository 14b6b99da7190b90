//! What has to come before the operations, which is known only once they are.
//!
//! In order, that is the line that gets the base, the choice of multiplication, the modulus, the user's
//! functions, and the declaration of any shared variables.

use super::{By, Lowered, Lowering, Op, Outcome, Source, Var};
use crate::parse::{Call, Hook, IntegerArg, Literal, Spelling};

impl Lowering<'_> {
    pub(super) fn finish(mut self, result: Outcome) -> Lowered {
        let mut ops = Vec::from_iter(self.base());
        ops.extend(self.call.literal_power.as_ref().map(|_| Op::RequireRoom));
        if self.needs.contains(&By::Support) {
            ops.push(Op::ChooseProduct);
        }
        if self.call.options.modulus.is_some() {
            ops.push(Op::BindModulus);
        }
        for hook in Hook::ALL {
            ops.extend(self.bind(hook));
            if self.call.adapts(hook) {
                ops.push(Op::Copy(Source::OperandOf(hook)));
            }
            if self.call.options.has(hook) && !self.needs.contains(&By::User(hook)) {
                ops.push(Op::Mention(hook));
            }
        }
        // The last step has become the result, and may have been the only one to use its variable.
        let is_assigned =
            |var: &Var| self.ops.iter().any(|op| matches!(op, Op::Let(target, _) if target == var));
        let shared = Vec::from_iter((0..self.shared).map(Var::Shared).filter(is_assigned));
        if !shared.is_empty() {
            ops.push(Op::Declare(shared));
        }
        ops.append(&mut self.ops);
        Lowered { ops, result }
    }

    /// How to get from the base as it was written to the one that is raised. The cases are the rows of the table
    /// in `pow-runtime/src/support/ask/base.rs`.
    fn base(&self) -> Option<Op> {
        let Call { runtime, base, flavor, options, .. } = self.call;
        runtime.as_ref()?;
        if base.by_ref {
            return Some(Op::Borrow);
        }
        // Binding a path or a closure as `mul` makes the check below.
        if options.get(Hook::Mul).is_some_and(|mul| mul.spelling != Spelling::Other) {
            return None;
        }
        // The user's operations get the base as it is, and decide on the type of the powers.
        if [Hook::Mul, Hook::Square, Hook::SquareN].into_iter().any(|hook| options.has(hook)) {
            return Some(Op::Check);
        }
        if flavor.is_for_integers() {
            return Some(Op::Copy(Source::Number));
        }
        // A power that comes from `*` is a value, even if the base is a reference.
        if self.literals().all(|n| n.is_some_and(|n| !n.is_negative && n.magnitude.bits() > 1)) {
            return Some(Op::Copy(Source::Operator));
        }
        let asks_the_type = self.literals().any(|n| n.is_none())
            && !(options.has(Hook::One) && options.has(Hook::Inv));
        Some(Op::Copy(if asks_the_type { Source::Number } else { Source::Value }))
    }

    /// Each exponent, if it is a literal.
    fn literals(&self) -> impl Iterator<Item = Option<&Literal>> {
        self.call.exponents.iter().map(IntegerArg::literal)
    }
}

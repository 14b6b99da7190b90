//! Which registers the user's operations work on: [`Copies`] if the type is `Copy`, and otherwise [`Owners`].
//!
//! A loop in the expansion calls their inherent methods, which are `const` for copies. [`Registers`] is
//! the same for generic code.

use super::copies::Copies;
use super::owners::Owners;
use crate::support::ask::cloning::{Copied, NotCopied};
use crate::support::ask::probe::Way;
use crate::support::factor::Factor;
use crate::support::named::op::{Op, Task};
use crate::support::named::program::Program;

pub trait Registers<Power, const RESULTS: usize> {
    /// Fetches the operands.
    fn task(&mut self, op: Op) -> Task<'_, Power>;
    fn store(&mut self, op: Op, power: Power);
    fn results(&mut self) -> [Power; RESULTS];

    /// One turn of [`unrolled`](super::unrolled).
    ///
    /// It is a method so that rustc cannot tell, while it compiles this crate, which function is meant.
    /// If this crate is optimised, rustc would otherwise inline it into each turn. A user's crate that is
    /// not optimised would then give each of those copies its own room on the stack.
    ///
    /// That leaves the inlining to LLVM. As a plain argument, `IS_AGAIN` would become a `select`, through
    /// which LLVM does not follow constants when it weighs a call.
    #[inline]
    fn step<const IS_AGAIN: bool>(
        &mut self,
        op: Op,
        perform: &mut impl FnMut(Task<Power>) -> Power,
    ) {
        let op = op.turn(IS_AGAIN);
        let power = perform(self.task(op));
        self.store(op, power);
    }
}

impl<Power: Copy> Way<Power, Copied> {
    #[inline(always)]
    pub const fn registers<Can, const SCRATCH: usize, const RESULTS: usize>(
        self,
        _program: &Program<Can, SCRATCH, RESULTS>,
        base: &Power,
        one: Option<Power>,
    ) -> Copies<Power, SCRATCH, RESULTS> {
        Copies::new(*base, one)
    }
}

impl<Power: Copy, const SCRATCH: usize, const RESULTS: usize> Registers<Power, RESULTS>
    for Copies<Power, SCRATCH, RESULTS>
{
    /// It lends the operands, which spares a large type their copies.
    #[inline(always)]
    fn task(&mut self, op: Op) -> Task<'_, Power> {
        let lhs = Factor::Kept(self.get(op.lhs));
        if op.is_binary() { Task::Mul(lhs, Factor::Kept(self.get(op.rhs))) } else { op.task(lhs) }
    }

    #[inline(always)]
    fn store(&mut self, op: Op, power: Power) {
        self.store(op, power);
    }

    #[inline(always)]
    fn results(&mut self) -> [Power; RESULTS] {
        self.results()
    }
}

impl<Power, const IS_CLONE: bool> Way<Power, NotCopied<IS_CLONE>> {
    #[inline(always)]
    pub fn registers<'base, Can, const SCRATCH: usize, const RESULTS: usize>(
        self,
        program: &Program<Can, SCRATCH, RESULTS>,
        base: &'base Power,
        one: Option<Power>,
    ) -> Owners<'base, Power, SCRATCH, RESULTS> {
        Owners::new(base, one, program.one)
    }
}

impl<Power, const SCRATCH: usize, const RESULTS: usize> Registers<Power, RESULTS>
    for Owners<'_, Power, SCRATCH, RESULTS>
{
    #[inline(always)]
    fn task(&mut self, op: Op) -> Task<'_, Power> {
        self.task(op)
    }

    #[inline(always)]
    fn store(&mut self, op: Op, power: Power) {
        self.store(op, power);
    }

    #[inline(always)]
    fn results(&mut self) -> [Power; RESULTS] {
        self.results()
    }
}

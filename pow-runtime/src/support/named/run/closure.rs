//! Runs a program with a closure that does each task.

use super::owners::Owners;
use super::steps::steps;
use super::unrolled::{thirty_two_times, unrolled, written_turns};
use super::variables;
use crate::support::ask::ability::Abilities;
use crate::support::ask::cloning::{Copied, NotCopied};
use crate::support::ask::probe::Way;
use crate::support::named::op::{Op, Task};
use crate::support::named::program::Program;

/// Has `perform` do every task, and returns the results. `one` is there if an exponent is 0.
#[inline(always)]
pub fn run_unrolled<Power, Can, const SCRATCH: usize, const RESULTS: usize>(
    program: &Program<Can, SCRATCH, RESULTS>,
    base: &Power,
    one: Option<Power>,
    perform: impl FnMut(Task<Power>) -> Power,
) -> [Power; RESULTS]
where
    Can: Abilities<Cloning: Runs<Power>>,
{
    Can::Cloning::run(program, base, one, perform)
}

/// An answer to `__pow_clone`, which decides where the powers are kept. Unless they are `Copy`, that is in [`Owners`].
pub trait Runs<Power> {
    #[inline(always)]
    fn run<Can, const SCRATCH: usize, const RESULTS: usize>(
        program: &Program<Can, SCRATCH, RESULTS>,
        base: &Power,
        one: Option<Power>,
        mut perform: impl FnMut(Task<Power>) -> Power,
    ) -> [Power; RESULTS] {
        let registers = &mut Owners::<_, SCRATCH, RESULTS>::new(base, one, program.one);
        unrolled!(program, RESULTS, |op, IS_AGAIN| Self::step::<IS_AGAIN, SCRATCH, RESULTS>(
            op,
            registers,
            &mut perform
        ));
        registers.results()
    }

    /// As a method, it cannot be inlined into each turn while rustc compiles this crate. A user's crate that
    /// is not optimised would give each of those copies its own room on the stack.
    ///
    /// As a plain argument, `IS_AGAIN` would become a `select`, through which LLVM does not follow
    /// constants when it weighs a call.
    #[inline]
    fn step<const IS_AGAIN: bool, const SCRATCH: usize, const RESULTS: usize>(
        op: Op,
        registers: &mut Owners<Power, SCRATCH, RESULTS>,
        perform: &mut impl FnMut(Task<Power>) -> Power,
    ) {
        let op = op.turn(IS_AGAIN);
        let power = perform(registers.task(op));
        registers.store(op, power);
    }
}

impl<Power, const IS_CLONE: bool> Runs<Power> for Way<Power, NotCopied<IS_CLONE>> {}

impl<Power: Copy> Runs<Power> for Way<Power, Copied> {
    #[inline(always)]
    fn run<Can, const SCRATCH: usize, const RESULTS: usize>(
        program: &Program<Can, SCRATCH, RESULTS>,
        base: &Power,
        one: Option<Power>,
        mut perform: impl FnMut(Task<Power>) -> Power,
    ) -> [Power; RESULTS] {
        if const { size_of::<Power>() <= variables::MAX_BYTES }
            && program.length <= written_turns(RESULTS)
        {
            return variables::run(program, base, one, perform);
        }
        let (registers, mut steps) = (&mut Self::IT.registers(program, base, one), steps(program));
        while let Some(op) = steps.next_op() {
            let power = perform(op.lent(|register| registers.get(register)));
            registers.store(op, power);
        }
        registers.results()
    }
}

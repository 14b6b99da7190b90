//! Runs a program with a closure that does each task.

use super::copies::Copies;
use super::owners::Owners;
use super::steps::steps;
use super::unrolled::{unrolled, written_turns};
use super::variables;
use crate::support::ask::ability::Abilities;
use crate::support::ask::cloning::{Cloned, Copied, Missing};
use crate::support::ask::probe::Way;
use crate::support::factor::Factor;
use crate::support::frame::with_own_frame;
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
    let run: fn(_, _, _, _) -> _ = Can::Cloning::run;
    with_own_frame(&run)(program, base, one, perform)
}

/// An answer to `__pow_clone`, which decides where the powers are kept. Unless they are `Copy`, that is in [`Owners`].
pub trait Runs<Power> {
    /// Its inherent `own`, for generic code.
    fn own(factor: Factor<'_, Power>) -> Power;

    #[inline(always)]
    fn run<Can, const SCRATCH: usize, const RESULTS: usize>(
        program: &Program<Can, SCRATCH, RESULTS>,
        base: &Power,
        one: Option<Power>,
        mut perform: impl FnMut(Task<Power>) -> Power,
    ) -> [Power; RESULTS] {
        let registers = &mut Owners::<_, SCRATCH, RESULTS>::new(base, one, program.one);
        unrolled!(program.length, RESULTS, |i| Self::step(program.op(i), registers, &mut perform));
        registers.results()
    }

    /// As a method, it cannot be inlined into each turn while rustc compiles this crate. A user's crate that
    /// is not optimised would give each of those copies its own room on the stack.
    #[inline]
    fn step<const SCRATCH: usize, const RESULTS: usize>(
        op: Op,
        registers: &mut Owners<Power, SCRATCH, RESULTS>,
        perform: &mut impl FnMut(Task<Power>) -> Power,
    ) {
        let mut power = perform(registers.task(op));
        for _ in 0..op.further_squarings() {
            power = perform(Task::Square(Factor::Owned(power), 1));
        }
        registers.store(op, power);
    }
}

impl<Power: Clone> Runs<Power> for Way<Power, Cloned> {
    #[inline(always)]
    fn own(factor: Factor<'_, Power>) -> Power {
        Self::IT.own(factor)
    }
}

impl<Power> Runs<Power> for Way<Power, Missing> {
    #[inline(always)]
    fn own(factor: Factor<'_, Power>) -> Power {
        Self::IT.own(factor)
    }
}

impl<Power: Copy> Runs<Power> for Way<Power, Copied> {
    #[inline(always)]
    fn own(factor: Factor<'_, Power>) -> Power {
        Self::IT.own(factor)
    }

    #[inline(always)]
    fn run<Can, const SCRATCH: usize, const RESULTS: usize>(
        program: &Program<Can, SCRATCH, RESULTS>,
        base: &Power,
        one: Option<Power>,
        perform: impl FnMut(Task<Power>) -> Power,
    ) -> [Power; RESULTS] {
        // Each has a frame of its own in a debug build, so the stack holds only the one that runs.
        let run = if const { size_of::<Power>() <= variables::MAX_BYTES }
            && program.length <= const { written_turns::<RESULTS>() }
        {
            variables::run
        } else {
            run_in_a_loop
        };
        run(program, base, one, perform)
    }
}

#[inline(always)]
fn run_in_a_loop<Power: Copy, Can, const SCRATCH: usize, const RESULTS: usize>(
    program: &Program<Can, SCRATCH, RESULTS>,
    base: &Power,
    one: Option<Power>,
    mut perform: impl FnMut(Task<Power>) -> Power,
) -> [Power; RESULTS] {
    let (registers, mut steps) =
        (&mut Copies::<_, SCRATCH, RESULTS>::new(*base, one), steps(program));
    while let Some(op) = steps.next_op() {
        let power = perform(op.lent(|register| registers.get(register)));
        registers.store(op, power);
    }
    registers.results()
}

//! Runs a program with a closure that does each task.

use super::registers::Registers;
use super::unrolled::{thirty_two_times, unrolled};
use crate::support::named::op::{Op, Task};
use crate::support::named::program::Program;

/// Has `perform` do every task, and returns the results.
#[inline(always)]
pub fn run_unrolled<Power, Can, const SCRATCH: usize, const RESULTS: usize>(
    program: &Program<Can, SCRATCH, RESULTS>,
    registers: &mut impl Registers<Power, RESULTS>,
    mut perform: impl FnMut(Task<Power>) -> Power,
) -> [Power; RESULTS] {
    unrolled!(program, RESULTS, |op, is_again| step(op, is_again, registers, &mut perform));
    registers.results()
}

#[inline]
fn step<Power, const RESULTS: usize>(
    op: Op,
    is_again: bool,
    registers: &mut impl Registers<Power, RESULTS>,
    perform: &mut impl FnMut(Task<Power>) -> Power,
) {
    let op = op.turn(is_again);
    let power = perform(registers.task(op));
    registers.store(op, power);
}

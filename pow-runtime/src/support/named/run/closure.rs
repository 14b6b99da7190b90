//! Runs a program with a closure that does each task.

use super::registers::Registers;
use super::unrolled::{thirty_two_times, unrolled};
use crate::support::named::op::Task;
use crate::support::named::program::Program;

/// Has `perform` do every task, and returns the results.
#[inline(always)]
pub fn run_unrolled<Power, Can, const SCRATCH: usize, const RESULTS: usize>(
    program: &Program<Can, SCRATCH, RESULTS>,
    registers: &mut impl Registers<Power, RESULTS>,
    mut perform: impl FnMut(Task<Power>) -> Power,
) -> [Power; RESULTS] {
    unrolled!(program, RESULTS, |op, IS_AGAIN| registers.step::<IS_AGAIN>(op, &mut perform));
    registers.results()
}

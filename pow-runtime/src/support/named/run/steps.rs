//! Hands out a program's operations one by one, for a loop in the expansion:
//!
//! ```text
//! while let Some(op) = steps.next_op() {
//!     let power = match registers.task(op) { Task::Mul(a, b) => Field::mul(a, b), .. };
//!     registers.store(op, power);
//! }
//! ```

use super::copies::Copies;
use super::owners::Owners;
use crate::support::ask::cloning::{Copied, NotCopied};
use crate::support::ask::probe::Way;
use crate::support::named::op::Op;
use crate::support::named::program::Program;

pub struct Steps<'a, Can, const SCRATCH: usize, const RESULTS: usize> {
    program: &'a Program<Can, SCRATCH, RESULTS>,
    next: usize,
    /// What is left of the last operation's run of squarings.
    squarings: u16,
}

/// From the first operation.
#[inline(always)]
pub const fn steps<Can, const SCRATCH: usize, const RESULTS: usize>(
    program: &Program<Can, SCRATCH, RESULTS>,
) -> Steps<'_, Can, SCRATCH, RESULTS> {
    Steps { program, next: 0, squarings: 0 }
}

impl<Can, const SCRATCH: usize, const RESULTS: usize> Steps<'_, Can, SCRATCH, RESULTS> {
    #[inline(always)]
    pub const fn next_op(&mut self) -> Option<Op> {
        // Knowing that there are no runs lets the optimiser count the turns, and unroll a short loop.
        if self.program.has_runs && self.squarings > 0 {
            self.squarings -= 1;
            return Some(self.program.op(self.next - 1).again());
        }
        if self.next == self.program.length {
            return None;
        }
        let op = self.program.op(self.next);
        (self.next, self.squarings) = (self.next + 1, op.further_squarings());
        Some(op)
    }
}

// The registers for that loop.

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

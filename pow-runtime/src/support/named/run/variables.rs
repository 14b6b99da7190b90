//! Runs a short program on a `Copy` type as a literal's chain runs, with a variable for each power:
//!
//! ```text
//! let first = perform(..);   registers[1] = &first;
//! let second = perform(..);  registers[1] = &second;
//! ```
//!
//! The registers hold only references, which the optimiser folds away. If they held the powers, LLVM could
//! not split an array of matrices into variables, and would copy each product into it.

use core::mem::MaybeUninit;

use super::copies::Copies;
use super::unrolled::turns;
use crate::support::factor::Factor;
use crate::support::named::op::{Kind, Op, Task};
use crate::support::named::program::Program;

/// A debug build has room on the stack for every turn's variable, whether it is used or not.
pub(super) const MAX_BYTES: usize = 512;

/// The program must be no longer than its [`written_turns`](super::unrolled::written_turns).
#[inline(always)]
pub(super) fn run<Power: Copy, Can, const SCRATCH: usize, const RESULTS: usize>(
    program: &Program<Can, SCRATCH, RESULTS>,
    base: &Power,
    one: Option<Power>,
    mut perform: impl FnMut(Task<Power>) -> Power,
) -> [Power; RESULTS] {
    let (registers, mut turns) = (&mut Copies::<_, SCRATCH, RESULTS>::new(base, one.as_ref()), 0);
    macro_rules! turn {
        () => {
            let mut variable = MaybeUninit::uninit();
            turns += 1;
            if turns <= program.length {
                let op = program.op(turns - 1);
                // An optimised build sees which function this is, and has to inline it, however large the
                // product. A debug build calls through the pointer, and so has one copy of each.
                let step = match op.kind {
                    Kind::Squarings => step::<true, _, SCRATCH, RESULTS>,
                    _ => step::<false, _, SCRATCH, RESULTS>,
                };
                step(op, registers, &mut variable, &mut perform);
            }
        };
    }
    turns!(RESULTS, turn, registers.results().map(|power| *power))
}

#[inline(always)]
fn step<'a, const IS_RUN: bool, Power, const SCRATCH: usize, const RESULTS: usize>(
    op: Op,
    registers: &mut Copies<&'a Power, SCRATCH, RESULTS>,
    variable: &'a mut MaybeUninit<Power>,
    perform: &mut impl FnMut(Task<Power>) -> Power,
) {
    let power = variable.write(perform(op.lent(|register| *registers.get(register))));
    if IS_RUN {
        for _ in 0..op.further_squarings() {
            *power = perform(Task::Square(Factor::Borrowed(power), 1));
        }
    }
    registers.store(op, power);
}

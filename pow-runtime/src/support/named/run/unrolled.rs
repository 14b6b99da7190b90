//! A loop over a program that the optimiser removes without trace.
//!
//! LLVM unrolls a loop only while the result is small, and at `opt-level = "s"` hardly at all. So the
//! first turns are written out. The program is a constant, so the optimiser folds away each test for
//! its end, and then keeps the powers in the CPU's registers.
//!
//! The step is one call of a function that is `#[inline]`, not `#[inline(always)]`. So a build that is
//! not optimised has one copy of it, and one stack frame. An optimised one inlines it because the
//! operation is a constant. For LLVM to see that in time, the program must get here as a plain
//! reference, through nothing but functions that are always inlined, and the step must get the
//! operation unchanged. `tests/codegen.rs` checks that.

/// No chain from the table is longer than 32, and a table of exponents gets four times as many.
pub(super) const fn written_turns(results: usize) -> usize {
    if results > 1 { 128 } else { 32 }
}

/// Evaluates `$step` for each operation of a program with `$results` results.
macro_rules! unrolled {
    ($program:ident, $results:ident, |$op:ident| $step:expr) => {
        'done: {
            let mut i = 0;
            macro_rules! next {
                () => {{
                    if i == $program.length {
                        break 'done;
                    }
                    let $op = $program.op(i);
                    $step;
                    i += 1;
                }};
            }
            thirty_two_times!(next);
            if const { $results > 1 } {
                thirty_two_times!(next);
                thirty_two_times!(next);
                thirty_two_times!(next);
            }
            loop {
                next!();
            }
        }
    };
}

#[rustfmt::skip]
macro_rules! thirty_two_times {
    ($it:ident) => {
        $it!(); $it!(); $it!(); $it!(); $it!(); $it!(); $it!(); $it!();
        $it!(); $it!(); $it!(); $it!(); $it!(); $it!(); $it!(); $it!();
        $it!(); $it!(); $it!(); $it!(); $it!(); $it!(); $it!(); $it!();
        $it!(); $it!(); $it!(); $it!(); $it!(); $it!(); $it!(); $it!();
    };
}

pub(in crate::support) use {thirty_two_times, unrolled};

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

/// Writes out the turns for a program with `$results` results. No chain from the table is longer than 32, and a
/// table of exponents gets four times as many. `$end` follows the last.
macro_rules! turns {
    ($results:tt, $turn:ident, $end:expr) => {{
        use $crate::support::named::run::unrolled::thirty_two_times;
        thirty_two_times!($turn);
        if const { $results == 1 } {
            $end
        } else {
            thirty_two_times!($turn $turn $turn);
            $end
        }
    }};
}

/// How many that is.
pub(super) const fn written_turns<const RESULTS: usize>() -> usize {
    let mut count = 0;
    macro_rules! turn {
        () => {
            count += 1
        };
    }
    turns!(RESULTS, turn, count)
}

/// Evaluates `$step` for each `$i` below `$length`.
macro_rules! unrolled {
    ($length:expr, $results:tt, |$i:ident| $step:expr) => {
        'done: {
            let mut $i = 0;
            macro_rules! next {
                () => {{
                    if $i == $length {
                        break 'done;
                    }
                    $step;
                    $i += 1;
                }};
            }
            $crate::support::named::run::unrolled::turns!(
                $results,
                next,
                loop {
                    next!()
                }
            );
        }
    };
}

#[rustfmt::skip]
macro_rules! thirty_two_times {
    ($($it:ident)*) => {$(
        $it!(); $it!(); $it!(); $it!(); $it!(); $it!(); $it!(); $it!();
        $it!(); $it!(); $it!(); $it!(); $it!(); $it!(); $it!(); $it!();
        $it!(); $it!(); $it!(); $it!(); $it!(); $it!(); $it!(); $it!();
        $it!(); $it!(); $it!(); $it!(); $it!(); $it!(); $it!(); $it!();
    )*};
}

pub(in crate::support) use {thirty_two_times, turns, unrolled};

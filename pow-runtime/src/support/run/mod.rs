//! Carries out a program.
//!
//! The first operations are written out one by one, each behind a guard. The program is a constant,
//! so the optimiser folds the guards and keeps the powers in the CPU's registers, which leaves
//! exactly the multiplications of the chain. A plain loop would not be unrolled at every level.
//!
//! With an operation of the user's that may be a `const fn`, the expansion has such a loop all the
//! same, over [`Task`]s, because one `const fn` cannot be handed another to call.

/// Runs `$body` for each operation of a program, from the one at `$from`.
macro_rules! looped {
    ($program:ident, $from:expr, |$op:ident| $body:expr) => {{
        let mut i = $from;
        while i < $program.length {
            let $op = $program.ops[i / K][i % K];
            $body;
            i += 1;
        }
    }};
}

// Unoptimised, the guards would gain nothing, and checking them doubles this crate's build time.
#[cfg(not(optimized))]
macro_rules! unrolled {
    ($program:ident, |$op:ident| $body:expr) => {
        looped!($program, 0, |$op| $body)
    };
}

/// Runs `$body` for each operation of a program with `L` results.
#[cfg(optimized)]
macro_rules! unrolled {
    ($program:ident, |$op:ident| $body:expr) => {
        'done: {
            unrolled!(@32 'done, $program, 0, |$op| $body);
            if const { L > 1 } {
                unrolled!(@32 'done, $program, 32, |$op| $body);
                unrolled!(@32 'done, $program, 64, |$op| $body);
                unrolled!(@32 'done, $program, 96, |$op| $body);
            }
            looped!($program, if const { L > 1 } { 128 } else { 32 }, |$op| $body)
        }
    };
    (@32 $done:lifetime, $program:ident, $from:literal, |$op:ident| $body:expr) => {
        unrolled!(@each $done, $program, $from, |$op| $body,
            0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31)
    };
    (@each $done:lifetime, $program:ident, $from:literal, |$op:ident| $body:expr, $($i:literal)*) => {$(
        if $program.length == $from + $i {
            break $done;
        }
        let $op = $program.ops[($from + $i) / K][($from + $i) % K];
        $body;
    )*};
}

/// The methods that turn a kind of registers into a machine that hands out tasks. They are `const`
/// or not, as the registers' own methods are.
macro_rules! tasks {
    ($($const:ident)?) => {
        /// The next task, whose result goes to `put`.
        #[cfg_attr(optimized, inline(always))]
        pub $($const)? fn task(&mut self) -> Option<Task<'_, T>> {
            loop {
                #[allow(clippy::question_mark, reason = "`?` is not allowed in `const`")]
                let Some(op) = self.cursor.op(self.program) else { return None };
                if !(self.program.has_clones && matches!(op.kind, Kind::Clone)) {
                    return Some(self.describe(op));
                }
                self.put(self.duplicate(op.lhs));
            }
        }

        #[cfg_attr(optimized, inline(always))]
        pub $($const)? fn put(&mut self, power: T) {
            let op = self.cursor.op(self.program).expect("a task is under way");
            self.set(op.target, power);
            self.cursor.advance(self.program);
        }

        /// Does all the tasks, unrolled.
        #[cfg_attr(optimized, inline(always))]
        pub fn drive(mut self, mut perform: impl FnMut(Task<'_, T>) -> T) -> F::Of<T> {
            let program = self.program;
            unrolled!(program, |op| self.step(op, &mut perform));
            self.cursor.next = program.length;
            self.finish()
        }

        #[cfg_attr(optimized, inline(always))]
        fn step(&mut self, mut op: Op, perform: &mut impl FnMut(Task<'_, T>) -> T) {
            let mut times = 1;
            if self.program.splits_runs && matches!(op.kind, Kind::Squarings) {
                (times, op) = (op.rhs, op.squaring(0));
            }
            loop {
                let power = match op.kind {
                    Kind::Clone => self.duplicate(op.lhs),
                    _ => perform(self.describe(op)),
                };
                self.set(op.target, power);
                times -= 1;
                if times == 0 {
                    return;
                }
                op = op.squaring(1);
            }
        }

        #[inline(always)]
        $($const)? fn describe(&mut self, op: Op) -> Task<'_, T> {
            match op.kind {
                Kind::Mul if op.lhs != op.rhs => self.pair(op),
                Kind::Mul => Task::Square(self.lhs(op), 1),
                Kind::Squarings => Task::Square(self.lhs(op), op.rhs),
                Kind::Before => Task::Before(self.lhs(op)),
                Kind::After | Kind::Clone => Task::After(self.lhs(op)),
            }
        }
    };
}

mod clone;
mod copies;
mod operators;
mod owners;

pub(super) use clone::Duplicate;
pub(super) use owners::Owners;

use super::by_ref::Factor;
use super::program::{Kind, Op, Program};

/// An operation and its operands.
pub enum Task<'a, T> {
    Mul(Factor<'a, T>, Factor<'a, T>),
    /// With how many times, which is 1 unless the program joins squarings.
    Square(Factor<'a, T>, u16),
    Before(Factor<'a, T>),
    After(Factor<'a, T>),
}

impl Op {
    /// One squaring of a run, after `done` others.
    #[inline(always)]
    const fn squaring(self, done: u16) -> Self {
        let (lhs, spent) = if done == 0 { (self.lhs, self.spent) } else { (self.target, 1) };
        Self { kind: Kind::Mul, spent, lhs, rhs: lhs, target: self.target }
    }
}

/// How far a program has been run.
struct Cursor {
    next: usize,
    /// Within a run of squarings.
    done: u16,
}

impl Cursor {
    const START: Self = Self { next: 0, done: 0 };

    #[cfg_attr(optimized, inline(always))]
    const fn op<A, F, const S: usize, const L: usize, const K: usize>(
        &self,
        program: &Program<A, F, S, L, K>,
    ) -> Option<Op> {
        if self.next == program.length {
            return None;
        }
        let op = program.ops[self.next / K][self.next % K];
        let is_split = program.splits_runs && matches!(op.kind, Kind::Squarings);
        Some(if is_split { op.squaring(self.done) } else { op })
    }

    #[cfg_attr(optimized, inline(always))]
    const fn advance<A, F, const S: usize, const L: usize, const K: usize>(
        &mut self,
        program: &Program<A, F, S, L, K>,
    ) {
        let op = program.ops[self.next / K][self.next % K];
        let is_split = program.splits_runs && matches!(op.kind, Kind::Squarings);
        self.done += 1;
        if !is_split || self.done == op.rhs {
            *self = Self { next: self.next + 1, done: 0 };
        }
    }
}

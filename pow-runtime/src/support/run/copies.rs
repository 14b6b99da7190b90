//! The registers for a `Copy` type, which work in `const`.

use super::{Cursor, Task};
use crate::__private::by_ref::Factor;
use crate::__private::program::{Form, Kind, Op, Program};
use crate::__private::scalar::{Cast, Slots};

/// Operations run only in the program's order, so a register is written before it is read.
pub struct Copies<'a, T: Copy, A, F: Form<L>, const S: usize, const L: usize, const K: usize> {
    program: &'a Program<A, F, S, L, K>,
    pub(super) cursor: Cursor,
    scratch: Slots<T, S>,
    results: Slots<T, L>,
}

#[expect(unsafe_code)]
impl<'a, T: Copy, A, F: Form<L, Of<T>: Copy>, const S: usize, const L: usize, const K: usize>
    Copies<'a, T, A, F, S, L, K>
{
    #[inline(always)]
    pub(super) const fn new(program: &'a Program<A, F, S, L, K>, base: T, one: Option<T>) -> Self {
        let (scratch, results) = (Slots { empty: () }, Slots { empty: () });
        let mut this = Self { program, cursor: Cursor::START, scratch, results };
        this.set(0, base);
        if let Some(i) = program.one {
            this.set((S + i) as u16, one.expect("the program needs a one"));
        }
        this
    }

    #[inline(always)]
    pub(super) const fn duplicate(&self, register: u16) -> T {
        let i = register as usize;
        // SAFETY: a program reads only registers that it has written.
        unsafe { if i < S { self.scratch.each[i] } else { self.results.each[i - S] } }
    }

    #[inline(always)]
    pub(super) const fn set(&mut self, register: u16, power: T) {
        let i = register as usize;
        // SAFETY: this writes one element, and reads none.
        unsafe {
            if i < S { self.scratch.each[i] = power } else { self.results.each[i - S] = power }
        }
    }

    #[inline(always)]
    const fn lhs(&mut self, op: Op) -> Factor<'_, T> {
        Factor::Spent(self.duplicate(op.lhs))
    }

    #[inline(always)]
    const fn pair(&mut self, op: Op) -> Task<'_, T> {
        Task::Mul(Factor::Spent(self.duplicate(op.lhs)), Factor::Spent(self.duplicate(op.rhs)))
    }

    #[inline(always)]
    pub const fn finish(&self) -> F::Of<T> {
        assert!(self.cursor.next == self.program.length, "the program has been run");
        // SAFETY: a program ends with every result written, and `F::Of<T>` is laid out as `[T; L]`.
        unsafe { Cast { from: self.results.each }.to }
    }

    tasks!(const);
}

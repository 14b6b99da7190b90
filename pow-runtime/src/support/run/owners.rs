//! The registers for a base given by reference. Each power is dropped after its last use.

use super::clone::Duplicate;
use super::{Cursor, Task};
use crate::__private::by_ref::Factor;
use crate::__private::program::{Abilities, Form, Kind, Op, Program};

pub struct Owners<'a, T, A, F, const S: usize, const L: usize, const K: usize> {
    program: &'a Program<A, F, S, L, K>,
    cursor: Cursor,
    /// It stands in for the first scratch register, which stays empty.
    base: &'a T,
    scratch: [Option<T>; S],
    results: [Option<T>; L],
}

impl<'a, T, A, F, const S: usize, const L: usize, const K: usize> Owners<'a, T, A, F, S, L, K>
where
    A: Abilities<Clone: Duplicate<T>>,
    F: Form<L>,
{
    #[inline(always)]
    pub(in crate::__private) fn new(
        program: &'a Program<A, F, S, L, K>,
        base: &'a T,
        one: Option<T>,
    ) -> Self {
        let mut results = [const { None }; L];
        if let Some(i) = program.one {
            results[i] = one;
        }
        Self { program, cursor: Cursor::START, base, scratch: [const { None }; S], results }
    }

    #[inline(always)]
    fn get(&self, register: u16) -> &T {
        let i = usize::from(register);
        if i < S { &self.scratch[i] } else { &self.results[i - S] }.as_ref().unwrap_or(self.base)
    }

    #[inline(always)]
    fn slot(&mut self, register: u16) -> &mut Option<T> {
        let i = usize::from(register);
        if i < S { &mut self.scratch[i] } else { &mut self.results[i - S] }
    }

    #[inline(always)]
    fn take_if(&mut self, is_spent: bool, register: u16) -> Option<T> {
        if is_spent { self.slot(register).take() } else { None }
    }

    #[inline(always)]
    fn factor(&self, taken: Option<T>, register: u16) -> Factor<'_, T> {
        taken.map_or_else(|| Factor::Kept(self.get(register)), Factor::Spent)
    }

    #[inline(always)]
    fn duplicate(&self, register: u16) -> T {
        A::Clone::duplicate(self.get(register))
    }

    #[inline(always)]
    fn lhs(&mut self, op: Op) -> Factor<'_, T> {
        let taken = self.take_if(op.spent & 1 != 0, op.lhs);
        self.factor(taken, op.lhs)
    }

    #[inline(always)]
    fn pair(&mut self, op: Op) -> Task<'_, T> {
        let lhs = self.take_if(op.spent & 1 != 0, op.lhs);
        let rhs = self.take_if(op.spent & 2 != 0, op.rhs);
        Task::Mul(self.factor(lhs, op.lhs), self.factor(rhs, op.rhs))
    }

    #[inline(always)]
    fn set(&mut self, register: u16, power: T) {
        *self.slot(register) = Some(power);
    }

    #[inline(always)]
    pub fn finish(self) -> F::Of<T> {
        F::of(self.results.map(|result| result.expect("the program has been run")))
    }

    tasks!();
}

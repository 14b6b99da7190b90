//! The registers for a type that is not `Copy`. Each power is given up at its last use.

use crate::support::factor::Factor;
use crate::support::named::op::{Op, Task};

pub struct Owners<'base, Power, const SCRATCH: usize, const RESULTS: usize> {
    /// It stands in for register 0, which stays empty.
    base: &'base Power,
    scratch: [Option<Power>; SCRATCH],
    results: [Option<Power>; RESULTS],
}

impl<'base, Power, const SCRATCH: usize, const RESULTS: usize>
    Owners<'base, Power, SCRATCH, RESULTS>
{
    /// `one` goes in the result at `place`.
    #[inline(always)]
    pub(super) fn new(base: &'base Power, one: Option<Power>, place: Option<usize>) -> Self {
        let mut results = [const { None }; RESULTS];
        if let Some(i) = place {
            results[i] = one;
        }
        Self { base, scratch: [const { None }; SCRATCH], results }
    }

    #[inline(always)]
    fn get(&self, register: u16) -> &Power {
        let power = match usize::from(register) {
            0 => return self.base,
            i if i < SCRATCH => &self.scratch[i],
            i => &self.results[i - SCRATCH],
        };
        power.as_ref().expect("a register is written before it is read")
    }

    #[inline(always)]
    fn slot(&mut self, register: u16) -> &mut Option<Power> {
        let i = usize::from(register);
        if i < SCRATCH { &mut self.scratch[i] } else { &mut self.results[i - SCRATCH] }
    }

    #[inline(always)]
    fn factor(&self, taken: Option<Power>, register: u16) -> Factor<'_, Power> {
        match taken {
            Some(power) => Factor::Owned(power),
            None => Factor::Borrowed(self.get(register)),
        }
    }

    #[inline(always)]
    pub fn task(&mut self, op: Op) -> Task<'_, Power> {
        let lhs = if op.spends(Op::LHS) { self.slot(op.lhs).take() } else { None };
        if !op.is_binary() {
            return op.task(self.factor(lhs, op.lhs));
        }
        let rhs = if op.spends(Op::RHS) { self.slot(op.rhs).take() } else { None };
        Task::Mul(self.factor(lhs, op.lhs), self.factor(rhs, op.rhs))
    }

    #[inline(always)]
    pub fn store(&mut self, op: Op, power: Power) {
        *self.slot(op.target) = Some(power);
    }

    #[inline(always)]
    pub fn results(&mut self) -> [Power; RESULTS] {
        core::array::from_fn(|i| self.results[i].take().expect("the program has been run"))
    }
}

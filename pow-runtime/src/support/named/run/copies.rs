//! The registers for a `Copy` type, which work in `const`.

use core::mem::MaybeUninit;

use crate::support::factor::Factor;
use crate::support::named::op::{Op, Task};

/// The scratch registers start out unfilled. Filling them, with the base or with `None`, takes a loop
/// that stays at `opt-level = "s"`, where `tests/codegen.rs` demands exactly the chain.
pub struct Copies<Power, const SCRATCH: usize, const RESULTS: usize> {
    /// It stands in for register 0, which stays unfilled.
    base: Power,
    scratch: [MaybeUninit<Power>; SCRATCH],
    results: [Power; RESULTS],
}

impl<Power: Copy, const SCRATCH: usize, const RESULTS: usize> Copies<Power, SCRATCH, RESULTS> {
    /// Every result starts out as `one`, if there is one. Those for other exponents are overwritten.
    #[inline(always)]
    pub(super) const fn new(base: Power, one: Option<Power>) -> Self {
        let result = if let Some(one) = one { one } else { base };
        Self {
            base,
            scratch: const { [MaybeUninit::uninit(); SCRATCH] },
            results: [result; RESULTS],
        }
    }

    /// `register` must be an operand of the program's next operation.
    #[inline(always)]
    #[expect(unsafe_code)]
    pub(super) const fn get(&self, register: u16) -> &Power {
        let i = register as usize;
        if i == 0 {
            return &self.base;
        }
        if i >= SCRATCH {
            return &self.results[i - SCRATCH];
        }
        // SAFETY: Only the planner makes operations. It gives an operand either register 0 or the target
        // of an earlier operation. Each of the three ways to run a
        // program takes the operations in order, and stores one's result before it starts the next.
        unsafe { self.scratch[i].assume_init_ref() }
    }

    /// It copies the operands. With references into the registers, LLVM would not unroll a loop.
    #[inline(always)]
    pub const fn task(&mut self, op: Op) -> Task<'_, Power> {
        let lhs = Factor::Owned(*self.get(op.lhs));
        if op.is_binary() { Task::Mul(lhs, Factor::Owned(*self.get(op.rhs))) } else { op.task(lhs) }
    }

    #[inline(always)]
    pub const fn store(&mut self, op: Op, power: Power) {
        let i = op.target as usize;
        if i < SCRATCH {
            self.scratch[i] = MaybeUninit::new(power);
        } else {
            self.results[i - SCRATCH] = power;
        }
    }

    #[inline(always)]
    pub const fn results(&mut self) -> [Power; RESULTS] {
        self.results
    }
}

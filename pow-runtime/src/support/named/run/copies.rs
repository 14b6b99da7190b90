//! The registers for a `Copy` type, which work in `const`.

use core::mem::MaybeUninit;

use crate::support::factor::Factor;
use crate::support::named::op::{Op, Task};

/// The scratch registers start out unfilled. Filling them, with the base or with `None`, takes a loop
/// that stays at `opt-level = "s"`, where `tests/codegen.rs` demands exactly the chain.
///
/// No program names a register past the results. The tests for one take the place of bounds checks, which could panic.
pub struct Copies<Power, const SCRATCH: usize, const RESULTS: usize> {
    /// It stands in for any scratch register that is unfilled, as register 0 always is.
    base: Power,
    /// Bit `i` is set only once `scratch[i]` has been written.
    filled: u64,
    scratch: [MaybeUninit<Power>; SCRATCH],
    results: [Power; RESULTS],
}

impl<Power: Copy, const SCRATCH: usize, const RESULTS: usize> Copies<Power, SCRATCH, RESULTS> {
    /// Every result starts out as `one`, if there is one. Those for other exponents are overwritten.
    #[inline(always)]
    pub(super) const fn new(base: Power, one: Option<Power>) -> Self {
        const { assert!(SCRATCH <= u64::BITS as usize) };
        let result = if let Some(one) = one { one } else { base };
        Self {
            base,
            filled: 0,
            scratch: const { [MaybeUninit::uninit(); SCRATCH] },
            results: [result; RESULTS],
        }
    }

    #[inline(always)]
    #[expect(unsafe_code)]
    pub(super) const fn get(&self, register: u16) -> &Power {
        let i = register as usize;
        // A program writes each register but the base's before it reads it.
        debug_assert!(
            i < SCRATCH + RESULTS && (i == 0 || i >= SCRATCH || self.filled >> i & 1 == 1)
        );
        if i >= SCRATCH {
            return if i - SCRATCH < RESULTS { &self.results[i - SCRATCH] } else { &self.base };
        }
        if i == 0 || self.filled >> i & 1 == 0 {
            return &self.base;
        }
        // SAFETY: Its bit is set. Only `store` sets one, as it fills that register, and nothing empties a register.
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
        debug_assert!(i < SCRATCH + RESULTS);
        if i < SCRATCH {
            self.scratch[i] = MaybeUninit::new(power);
            self.filled |= 1 << i;
        } else if i - SCRATCH < RESULTS {
            self.results[i - SCRATCH] = power;
        }
    }

    #[inline(always)]
    pub const fn results(&mut self) -> [Power; RESULTS] {
        self.results
    }
}

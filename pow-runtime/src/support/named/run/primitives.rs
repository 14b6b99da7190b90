//! Runs a program on a primitive, in `const` too.
//!
//! Each answer about multiplying has `run_unrolled`. Its `one` is there if an exponent is 0.
//! There is a step for each type that a power can have: the number itself, an `Option` of
//! it, or a residue.

use super::copies::Copies;
use super::unrolled::unrolled;
use crate::support::ask::by_value::{Bounded, Checked, ScalarProduct};
use crate::support::ask::probe::Way;
use crate::support::modulus::{PrimitiveModulus, Residue};
use crate::support::named::op::{Kind, Op};
use crate::support::named::program::Program;
use crate::support::scalar::{Overflow, Scalar, product, reciprocal};

/// The run of squarings that `$op` makes of `$first`.
macro_rules! squarings {
    ($op:ident, $first:expr, |$a:ident| $square:expr) => {{
        let (mut $a, mut left) = ($first, $op.rhs);
        while left > 0 {
            ($a, left) = ($square, left - 1);
        }
        $a
    }};
}

impl<Number: Scalar> Way<Number, ScalarProduct> {
    #[inline(always)]
    pub const fn run_unrolled<Can, const SCRATCH: usize, const RESULTS: usize>(
        self,
        program: &Program<Can, SCRATCH, RESULTS>,
        base: Number,
        one: Option<Number>,
    ) -> [Number; RESULTS] {
        run_numbers(program, base, one, Number::OVERFLOW)
    }
}

impl<Number: Scalar, const WRAPS: bool> Way<Number, Bounded<WRAPS>> {
    #[inline(always)]
    pub const fn run_unrolled<Can, const SCRATCH: usize, const RESULTS: usize>(
        self,
        program: &Program<Can, SCRATCH, RESULTS>,
        base: Number,
        one: Option<Number>,
    ) -> [Number; RESULTS] {
        run_numbers(program, base, one, Self::OVERFLOW)
    }
}

#[inline(always)]
const fn run_numbers<Number: Scalar, Can, const SCRATCH: usize, const RESULTS: usize>(
    program: &Program<Can, SCRATCH, RESULTS>,
    base: Number,
    one: Option<Number>,
    overflow: Overflow,
) -> [Number; RESULTS] {
    let registers = &mut Copies::<_, SCRATCH, RESULTS>::new(base, one);
    unrolled!(program.length, RESULTS, |i| number_step(program.op(i), registers, overflow));
    registers.results()
}

#[inline]
const fn number_step<Number: Scalar, const SCRATCH: usize, const RESULTS: usize>(
    op: Op,
    registers: &mut Copies<Number, SCRATCH, RESULTS>,
    overflow: Overflow,
) {
    let lhs = *registers.get(op.lhs);
    let power = match op.kind {
        Kind::Mul => product(lhs, *registers.get(op.rhs), overflow),
        Kind::Squarings | Kind::SquareN => squarings!(op, lhs, |a| product(a, a, overflow)),
        Kind::After => reciprocal(lhs),
        Kind::Before | Kind::Clone => lhs,
    };
    registers.store(op, power);
}

impl<Number: Scalar> Way<Number, Checked> {
    #[inline(always)]
    pub const fn run_unrolled<Can, const SCRATCH: usize, const RESULTS: usize>(
        self,
        program: &Program<Can, SCRATCH, RESULTS>,
        base: Number,
        one: Option<Number>,
    ) -> [Option<Number>; RESULTS] {
        let registers = &mut Copies::<_, SCRATCH, RESULTS>::new(Some(base), Some(one));
        unrolled!(program.length, RESULTS, |i| self.step(program.op(i), registers));
        registers.results()
    }

    #[inline]
    const fn step<const SCRATCH: usize, const RESULTS: usize>(
        self,
        op: Op,
        registers: &mut Copies<Option<Number>, SCRATCH, RESULTS>,
    ) {
        let lhs = *registers.get(op.lhs);
        let power = match op.kind {
            Kind::Mul => self.mul(lhs, *registers.get(op.rhs)),
            Kind::Squarings | Kind::SquareN => squarings!(op, lhs, |a| self.mul(a, a)),
            Kind::Before | Kind::After | Kind::Clone => lhs,
        };
        registers.store(op, power);
    }
}

impl<Number: Scalar> PrimitiveModulus<Number> {
    #[inline(always)]
    #[track_caller]
    pub const fn run_unrolled<Can, const SCRATCH: usize, const RESULTS: usize>(
        &self,
        program: &Program<Can, SCRATCH, RESULTS>,
        base: &Number,
    ) -> [Number; RESULTS] {
        let one = self.enter(&Number::ONE);
        let registers = &mut Copies::<_, SCRATCH, RESULTS>::new(self.enter(base), Some(one));
        unrolled!(program.length, RESULTS, |i| self.step(program.op(i), registers));
        let (residues, mut powers, mut i) = (registers.results(), [*base; RESULTS], 0);
        while i < RESULTS {
            powers[i] = self.leave(&residues[i]);
            i += 1;
        }
        powers
    }

    #[inline]
    #[track_caller]
    const fn step<const SCRATCH: usize, const RESULTS: usize>(
        &self,
        op: Op,
        registers: &mut Copies<Residue, SCRATCH, RESULTS>,
    ) {
        let lhs = registers.get(op.lhs);
        let power = match op.kind {
            Kind::Mul => self.mul(lhs, registers.get(op.rhs)),
            Kind::Squarings | Kind::SquareN => squarings!(op, *lhs, |a| self.mul(&a, &a)),
            Kind::Before => self.invert(lhs),
            Kind::After | Kind::Clone => *lhs,
        };
        registers.store(op, power);
    }
}

//! Runs a program with the operators of a type that is not a primitive, by way of a closure.
//!
//! Each answer about multiplying has `run_unrolled`. Its `one` is there if an exponent is 0.

use super::closure::{Runs, run_unrolled};
use crate::support::ask::ability::Abilities;
use crate::support::ask::by_ref::{Multiplies, RefRef, With};
use crate::support::ask::by_value::{CheckedMethod, Closed, Method, Operator};
use crate::support::ask::changing;
use crate::support::ask::cloning::{Copied, Missing};
use crate::support::ask::probe::Way;
use crate::support::ask::reciprocal::Reciprocal;
use crate::support::factor::{Factor, lend};
use crate::support::modulus::BigModulus;
use crate::support::named::op::Task;
use crate::support::named::program::Program;

/// Answers that can invert and duplicate a `Power`.
pub trait Serves<Power>: Abilities<Reciprocal: Reciprocal<Power>, Cloning: Runs<Power>> {}

impl<Power, Can> Serves<Power> for Can where
    Can: Abilities<Reciprocal: Reciprocal<Power>, Cloning: Runs<Power>>
{
}

#[inline(always)]
fn run<Power, Can: Serves<Power>, const SCRATCH: usize, const RESULTS: usize>(
    program: &Program<Can, SCRATCH, RESULTS>,
    base: &Power,
    one: Option<Power>,
    mul: impl Fn(Factor<Power>, Factor<Power>) -> Power,
    square: impl Fn(Factor<Power>) -> Power,
) -> [Power; RESULTS] {
    run_unrolled(
        program,
        base,
        one,
        #[inline(always)]
        |task| match task {
            Task::Mul(a, b) => mul(a, b),
            Task::Square(a, _) => square(a),
            Task::Before(a) => Can::Cloning::own(Can::Reciprocal::before(lend(&a))),
            Task::After(a) => Can::Reciprocal::after_keeping_type(Can::Cloning::own(a)),
            Task::Clone(a) => Can::Cloning::own(a),
        },
    )
}

impl<Power> Way<Power, Operator> {
    #[inline(always)]
    pub fn run_unrolled<Can: Serves<Power>, const SCRATCH: usize, const RESULTS: usize>(
        self,
        program: &Program<Can, SCRATCH, RESULTS>,
        base: Power,
        one: Option<Power>,
    ) -> [Power; RESULTS]
    where
        Power: Closed,
    {
        run(
            program,
            &base,
            one,
            #[inline(always)]
            |a, b| Power::product(*lend(&a), *lend(&b)),
            #[inline(always)]
            |a| Power::product(*lend(&a), *lend(&a)),
        )
    }
}

/// An answer to `__pow_mul_ref`, and the operator that a named constant takes for it.
pub trait ByRef {
    type Operator;
}

impl<Operator> ByRef for With<Operator> {
    type Operator = Operator;
}

// A type that changes has none, so these lead to the error for that.
impl ByRef for changing::References {
    type Operator = RefRef;
}

impl ByRef for changing::Values {
    type Operator = RefRef;
}

impl<Power, How: ByRef> Way<Power, How> {
    #[inline(always)]
    pub fn run_unrolled<Can: Serves<Power>, const SCRATCH: usize, const RESULTS: usize>(
        self,
        program: &Program<Can, SCRATCH, RESULTS>,
        base: &Power,
        one: Option<Power>,
    ) -> [Power; RESULTS]
    where
        Power: Multiplies<How::Operator>,
    {
        run(program, base, one, Power::mul, Power::square)
    }
}

impl<Function: Copy> Method<Function> {
    #[inline(always)]
    pub fn run_unrolled<
        Number: Copy,
        Can: Serves<Number>,
        const SCRATCH: usize,
        const RESULTS: usize,
    >(
        self,
        program: &Program<Can, SCRATCH, RESULTS>,
        base: Number,
        one: Option<Number>,
    ) -> [Number; RESULTS]
    where
        Function: Fn(Number, Number) -> Number,
    {
        let mul = |a: Factor<Number>, b: Factor<Number>| self.mul(*lend(&a), *lend(&b));
        run(program, &base, one, mul, |a| self.mul(*lend(&a), *lend(&a)))
    }
}

impl<Function: Copy> CheckedMethod<Function> {
    #[inline(always)]
    pub fn run_unrolled<Number: Copy, Can, const SCRATCH: usize, const RESULTS: usize>(
        self,
        program: &Program<Can, SCRATCH, RESULTS>,
        base: Number,
        one: Option<Number>,
    ) -> [Option<Number>; RESULTS]
    where
        Function: Fn(Number, Number) -> Option<Number>,
    {
        Way::<_, Copied>::run(program, &Some(base), one.map(Some), |task| match task {
            Task::Mul(a, b) => self.mul(*lend(&a), *lend(&b)),
            Task::Square(a, _) => self.mul(*lend(&a), *lend(&a)),
            Task::Clone(a) => *lend(&a),
            Task::Before(_) | Task::After(_) => {
                unreachable!("the planner refuses a negative exponent")
            }
        })
    }
}

impl<Number> BigModulus<'_, Number> {
    pub fn run_unrolled<Can, const SCRATCH: usize, const RESULTS: usize>(
        &self,
        program: &Program<Can, SCRATCH, RESULTS>,
        base: &Number,
    ) -> [Number; RESULTS] {
        let (base, one) = (self.enter(base), program.one.map(|_| self.one()));
        Way::<_, Missing>::run(program, &base, one, |task| match task {
            Task::Mul(a, b) => self.mul(lend(&a), lend(&b)),
            Task::Square(a, _) => self.mul(lend(&a), lend(&a)),
            Task::Clone(a) => self.leave(lend(&a)),
            Task::Before(_) | Task::After(_) => {
                unreachable!("the planner refuses a negative exponent")
            }
        })
    }
}

//! What const evaluation hands to run time.
//!
//! A program works on registers. The first `SCRATCH` of them hold powers on the way, starting with
//! the base in register 0. The other `RESULTS` end up with one result each. Every register but the
//! base's is written before it is read.

use core::marker::PhantomData;
use core::mem::ManuallyDrop;

use super::op::Op;
use crate::support::ask::constant::{Single, Table};

/// The operations for some exponents.
///
/// `Can` has the type's [`Abilities`](crate::support::ask::ability::Abilities). It is inferred from
/// the calls of [`ChainPlan::with_one`] and its kin, so const evaluation can refuse an exponent that the type
/// cannot serve.
///
/// `Rows` starts as an array with room to spare, and is coerced to a slice where the program is run.
pub struct Program<Can, const SCRATCH: usize, const RESULTS: usize, Rows: ?Sized = [[Op; RESULTS]]>
{
    pub(super) can: PhantomData<Can>,
    /// The result that starts out as one, if an exponent is 0.
    pub(super) one: Option<usize>,
    /// Whether any operation has further squarings.
    pub(super) has_runs: bool,
    pub(super) length: usize,
    /// One list. It is cut into rows only because a product cannot be written as an array's length.
    pub(super) rows: Rows,
}

impl<Can, const SCRATCH: usize, const RESULTS: usize> Program<Can, SCRATCH, RESULTS> {
    /// Indexing that cannot fail leaves no panic code where the program runs in a loop.
    #[inline]
    pub(super) const fn op(&self, i: usize) -> Op {
        // Every caller counts up to the length, and the planner has filled that many.
        debug_assert!(i < self.length && i / RESULTS < self.rows.len());
        if i / RESULTS < self.rows.len() { self.rows[i / RESULTS][i % RESULTS] } else { Op::UNUSED }
    }
}

/// A program, and whether it is for a [`Single`] exponent or a [`Table`].
pub struct ChainPlan<Form, Program> {
    pub steps: Program,
    pub(in crate::support) form: PhantomData<Form>,
}

impl<Form, One, Inverse, Cloning, const SCRATCH: usize, const RESULTS: usize, Rows>
    ChainPlan<Form, Program<(One, Inverse, Cloning), SCRATCH, RESULTS, Rows>>
{
    #[inline(always)]
    pub const fn needs_one(&self) -> bool {
        self.steps.one.is_some()
    }

    /// This and the next two give back the answer that they take, and are only there to infer its type.
    #[inline(always)]
    pub const fn with_one(&self, answer: One) -> One {
        answer
    }

    #[inline(always)]
    pub const fn with_inv(&self, answer: Inverse) -> Inverse {
        answer
    }

    #[inline(always)]
    pub const fn with_clone(&self, answer: Cloning) -> Cloning {
        answer
    }
}

impl<Program> ChainPlan<Table, Program> {
    #[inline(always)]
    pub const fn result<Powers>(&self, powers: Powers) -> Powers {
        powers
    }
}

impl<Program> ChainPlan<Single, Program> {
    /// A generic `const fn` cannot take an array apart with a pattern.
    #[inline(always)]
    pub const fn result<Power>(&self, powers: [Power; 1]) -> Power {
        let powers = ManuallyDrop::new(powers);
        // SAFETY: `ManuallyDrop` is transparent, and an array starts with its first element. The
        // array is never dropped or used again, so this moves the element out of it.
        #[expect(unsafe_code)]
        unsafe {
            (&raw const powers).cast::<Power>().read()
        }
    }
}

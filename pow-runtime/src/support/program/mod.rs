//! The operations for an exponent that only rustc can evaluate, laid out during const evaluation.
//!
//! [`exponent`] reads the constant, [`style`] has [`shared`] or [`windows`] choose the steps, and
//! [`builder`] gives each power a register.

mod builder;
mod exponent;
mod moves;
mod shared;
mod style;
mod windows;

use core::marker::PhantomData;

pub use exponent::read;
pub use style::{COUNT, LATENCY};

/// For one integer: the base and its inverse, 7 odd powers, 5 rungs and the power so far.
const SINGLE_SCRATCH: usize = 16;

/// The scratch registers hold what a single exponent needs, and the recent terms of [`shared`].
type ForList<A, const L: usize, const K: usize> = Program<A, Table, 40, L, K>;

/// The scratch registers hold 31 odd powers, 10 rungs and the power so far.
type ForLimbs<A> = Program<A, Single, 48, 1, 768>;

/// What an operation makes in its target, from the registers `lhs` and `rhs`.
#[derive(Clone, Copy)]
pub(super) enum Kind {
    /// A squaring if the two are the same.
    Mul,
    /// `lhs` squared `rhs` times, which is twice or more.
    Squarings,
    /// The two halves of a reciprocal, of `lhs`.
    Before,
    After,
    Clone,
}

#[derive(Clone, Copy)]
pub(super) struct Op {
    pub kind: Kind,
    /// Bits 0 and 1 say that this is the last use of `lhs` and `rhs`.
    pub spent: u8,
    pub lhs: u16,
    pub rhs: u16,
    pub target: u16,
}

pub enum Single {}
pub enum Table {}

/// How the results are handed back. `Of<T>` is laid out as `[T; L]`. The two implementations below are the only ones.
pub trait Form<const L: usize> {
    type Of<T>;

    fn of<T>(results: [T; L]) -> Self::Of<T>;
}

impl Form<1> for Single {
    type Of<T> = T;

    #[inline(always)]
    fn of<T>([result]: [T; 1]) -> T {
        result
    }
}

impl<const L: usize> Form<L> for Table {
    type Of<T> = [T; L];

    #[inline(always)]
    fn of<T>(results: [T; L]) -> [T; L] {
        results
    }
}

/// Whether a [`Way`](super::probe::Way) to get a one, a reciprocal or a clone really is one.
pub trait Ability {
    const IS_PRESENT: bool = true;
    /// For a reciprocal: whether it may be taken of the base, so that negative exponents need a
    /// chain of their own.
    const MAY_BE_FIRST: bool = false;
    /// For a reciprocal: whether it takes its operand by value.
    const CONSUMES: bool = true;
}

/// The ways of a type to get a one, a reciprocal and a clone.
pub trait Abilities {
    type One: Ability;
    type Reciprocal: Ability;
    type Clone: Ability;
}

impl<O: Ability, R: Ability, C: Ability> Abilities for (O, R, C) {
    type One = O;
    type Reciprocal = R;
    type Clone = C;
}

/// Operations that write each register before they read it, and end with every result written.
///
/// There are `S` scratch registers, the first of which holds the base, and then one for each of the
/// `L` results. There is room for `K` operations for each result.
///
/// `A` is inferred from where the program is run, so const evaluation can refuse an exponent that
/// the base's type cannot serve.
pub struct Program<A, F, const S: usize, const L: usize, const K: usize> {
    pub(super) ops: [[Op; K]; L],
    pub(super) length: usize,
    /// The result that starts out as one, if an exponent is 0.
    pub(super) one: Option<usize>,
    /// Whether there are runs of squarings that take a task for each, and whether there are clones.
    /// Knowing that there are none lets the optimiser unroll a short loop over the tasks.
    pub(super) splits_runs: bool,
    pub(super) has_clones: bool,
    pub(super) moves: Option<moves::Moves>,
    types: PhantomData<(A, F)>,
}

impl<A, F, const S: usize, const L: usize, const K: usize> Program<A, F, S, L, K> {
    #[inline(always)]
    pub const fn needs_one(&self) -> bool {
        self.one.is_some()
    }
}

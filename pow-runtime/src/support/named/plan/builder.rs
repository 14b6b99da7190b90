//! Collects operations on terms, and then puts the terms in registers.

use core::marker::PhantomData;

use pow_chain::Step;
use pow_chain::limits::MAX_RUN;

use crate::support::ask::ability::{Abilities, require};
use crate::support::named::op::{Kind, Op};
use crate::support::named::program::{ChainPlan, Program};

/// A plan with `ROOM` for that many operations for each result.
pub(crate) type Planned<Can, Form, const SCRATCH: usize, const RESULTS: usize, const ROOM: usize> =
    ChainPlan<Form, Program<Can, SCRATCH, RESULTS, [[Op; RESULTS]; ROOM]>>;

/// The base is term 0, and operation `i` makes term `i + 1`.
pub(super) type Term = u16;

pub(super) const BASE: Term = 0;

/// The target of an operation that has no register yet.
const UNPLACED: u16 = u16::MAX;

/// Until [`Builder::finish`], the operands of its operations are terms.
pub(super) struct Builder<const RESULTS: usize, const ROOM: usize> {
    ops: [[Op; RESULTS]; ROOM],
    length: usize,
    has_runs: bool,
}

impl<const RESULTS: usize, const ROOM: usize> Builder<RESULTS, ROOM> {
    pub(super) const fn new() -> Self {
        Self { ops: [[Op::UNUSED; RESULTS]; ROOM], length: 0, has_runs: false }
    }

    #[track_caller]
    pub(super) const fn mul(&mut self, lhs: Term, rhs: Term) -> Term {
        self.push(Kind::Mul, lhs, rhs)
    }

    #[track_caller]
    pub(super) const fn square(&mut self, term: Term, times: usize) -> Term {
        match times {
            0 => term,
            1 => self.push(Kind::Mul, term, term),
            2..=MAX_RUN => self.push(Kind::Squarings, term, times as u16),
            _ => {
                let first = self.square(term, MAX_RUN);
                self.square(first, times - MAX_RUN)
            }
        }
    }

    /// Raises `base`, which is the latest term, by the chain with these `steps`.
    pub(super) const fn chain(&mut self, base: Term, mut steps: &[Step]) -> Term {
        while let [Step { lhs, rhs }, rest @ ..] = steps {
            self.push(Kind::Mul, base + *lhs as Term, base + *rhs as Term);
            steps = rest;
        }
        self.length as Term
    }

    #[track_caller]
    pub(super) const fn push(&mut self, kind: Kind, lhs: Term, rhs: u16) -> Term {
        // For latency, each one bit takes a run of squarings and a product. All else always fits.
        assert!(
            self.length < ROOM * RESULTS,
            "with `optimize = latency`, named limbs are limited to 384 one bits; write them out, or remove the option"
        );
        self.length += 1;
        self.has_runs |= matches!(kind, Kind::Squarings);
        *self.maker(self.length as Term) = Op { kind, spent: 0, lhs, rhs, target: UNPLACED };
        self.length as Term
    }

    const fn maker(&mut self, term: Term) -> &mut Op {
        &mut self.ops[(term as usize - 1) / RESULTS][(term as usize - 1) % RESULTS]
    }

    /// `terms` has the term for the magnitude of each exponent, or `None` for 0.
    #[track_caller]
    pub(super) const fn finish<Can: Abilities, Form, const SCRATCH: usize>(
        mut self,
        terms: &[Option<Term>; RESULTS],
        are_negative: &[bool; RESULTS],
        has_square_n: bool,
    ) -> Planned<Can, Form, SCRATCH, RESULTS, ROOM> {
        let (homes, one) = self.place_results(terms, SCRATCH);
        self.place_the_rest(SCRATCH as u16);
        if has_square_n {
            self.join_squarings();
        }
        let mut i = 0;
        while i < RESULTS {
            self.deliver::<Can>(homes[i], (SCRATCH + i) as u16, are_negative[i]);
            i += 1;
        }
        let (rows, length, has_runs) = (self.ops, self.length, self.has_runs && !has_square_n);
        let steps = Program { can: PhantomData, one, has_runs, length, rows };
        ChainPlan { steps, form: PhantomData }
    }

    /// Has each term made in the register of the last result that needs it, so that the earlier ones
    /// can clone it from there. Returns that register for each result, and the result that holds one.
    const fn place_results(
        &mut self,
        terms: &[Option<Term>; RESULTS],
        scratch: usize,
    ) -> ([u16; RESULTS], Option<usize>) {
        let (mut homes, mut one, mut i) = ([0; RESULTS], None, RESULTS);
        while i > 0 {
            i -= 1;
            let register = (scratch + i) as u16;
            homes[i] = match (terms[i], one) {
                (None, None) => {
                    one = Some(i);
                    register
                }
                (None, Some(one)) => (scratch + one) as u16,
                (Some(BASE), _) => 0,
                (Some(term), _) => {
                    let maker = self.maker(term);
                    if maker.target == UNPLACED {
                        maker.target = register;
                    }
                    maker.target
                }
            };
        }
        (homes, one)
    }

    /// Turns all operands from terms into registers. Going backwards, a term takes a free scratch
    /// register at its last use, and gives it back where it is made.
    const fn place_the_rest(&mut self, scratch: u16) {
        let mut taken: u64 = 1;
        let mut term = self.length as Term;
        while term > BASE {
            let mut op = *self.maker(term);
            assert!(op.target != UNPLACED, "every term is used");
            if op.target < scratch {
                taken ^= 1 << op.target;
            }
            let (mut operands, mut side) = ([op.lhs, op.rhs], 0);
            while side < if matches!(op.kind, Kind::Mul) { 2 } else { 1 } {
                if operands[side] != BASE {
                    let maker = self.maker(operands[side]);
                    if maker.target == UNPLACED {
                        maker.target = taken.trailing_ones() as u16;
                        assert!(maker.target < scratch, "the scratch registers suffice");
                        taken |= 1 << maker.target;
                        op.spent |= [Op::LHS, Op::RHS][side];
                    }
                    operands[side] = maker.target;
                }
                side += 1;
            }
            [op.lhs, op.rhs] = operands;
            *self.maker(term) = op;
            term -= 1;
        }
    }

    /// Makes one call of `square_n` of each run of squarings whose inner terms have no other use.
    const fn join_squarings(&mut self) {
        const fn squarings(op: &Op) -> u16 {
            match op.kind {
                Kind::Mul => (op.lhs == op.rhs) as u16,
                Kind::Squarings | Kind::SquareN => op.rhs,
                _ => 0,
            }
        }
        let (mut kept, mut term) = (0, BASE);
        while (term as usize) < self.length {
            term += 1;
            let mut op = *self.maker(term);
            if kept > 0 && squarings(&op) > 0 && op.spends(Op::LHS) {
                let run = self.maker(kept);
                let rhs = squarings(run) + squarings(&op);
                if squarings(run) > 0 && run.target == op.lhs && rhs as usize <= MAX_RUN {
                    *run = Op { kind: Kind::SquareN, rhs, target: op.target, ..*run };
                    continue;
                }
            }
            if matches!(op.kind, Kind::Squarings) {
                op.kind = Kind::SquareN;
            }
            kept += 1;
            *self.maker(kept) = op;
        }
        self.length = kept as usize;
    }

    /// Gets a result from `home` into its own `register`, inverted if its exponent is negative.
    #[track_caller]
    const fn deliver<Can: Abilities>(&mut self, home: u16, register: u16, is_negative: bool) {
        let is_home = home == register;
        if is_home && !is_negative {
            return;
        }
        if !is_home {
            require::<Can::Cloning>();
        }
        let term = self.push(if is_negative { Kind::After } else { Kind::Clone }, home, 0);
        let op = self.maker(term);
        (op.target, op.spent) = (register, if is_home { Op::LHS } else { 0 });
    }
}

//! Collects operations on terms, and then puts the terms in registers.

use core::marker::PhantomData;

use pow_chain::Step;

use super::moves::Moves;
use super::{Abilities, Ability, Kind, Op, Program, SINGLE_SCRATCH};

/// The base is term 0, and operation `i` makes term `i + 1`.
pub(super) type Term = u16;

pub(super) const BASE: Term = 0;

/// The target of an operation that has no register yet.
const UNPLACED: u16 = u16::MAX;

pub(super) struct Builder<const L: usize, const K: usize> {
    ops: [[Op; K]; L],
    length: usize,
    has_runs: bool,
}

impl<const L: usize, const K: usize> Builder<L, K> {
    pub(super) const fn new() -> Self {
        let op = Op { kind: Kind::Mul, spent: 0, lhs: 0, rhs: 0, target: 0 };
        Self { ops: [[op; K]; L], length: 0, has_runs: false }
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
            _ => self.push(Kind::Squarings, term, times as u16),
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
        assert!(
            self.length < K * L,
            "these exponents take too many steps for a named constant; write them as literals, or remove `optimize = latency`"
        );
        self.ops[self.length / K][self.length % K] =
            Op { kind, spent: 0, lhs, rhs, target: UNPLACED };
        self.length += 1;
        self.has_runs |= matches!(kind, Kind::Squarings);
        self.length as Term
    }

    const fn maker(&mut self, term: Term) -> &mut Op {
        &mut self.ops[(term as usize - 1) / K][(term as usize - 1) % K]
    }

    /// Ends each result with the term of its exponent's magnitude, or else with one.
    ///
    /// A term is made in the register of the last result that has it. The others clone it first.
    #[track_caller]
    pub(super) const fn finish<A: Abilities, F, const S: usize>(
        mut self,
        terms: &[Option<Term>; L],
        is_negative: &[bool; L],
        joins_squarings: bool,
    ) -> Program<A, F, S, L, K> {
        let (mut one, mut homes) = (None, [0; L]);
        let mut i = L;
        while i > 0 {
            i -= 1;
            let register = (S + i) as u16;
            homes[i] = match (terms[i], one) {
                (None, None) => {
                    one = Some(i);
                    register
                }
                (None, Some(one)) => (S + one) as u16,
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
        self.allocate(S as u16);
        if joins_squarings {
            self.join_squarings();
        }

        let mut has_clones = false;
        while i < L {
            let (home, register) = (homes[i], (S + i) as u16);
            if home != register || is_negative[i] {
                let clones = home != register && (!is_negative[i] || A::Reciprocal::CONSUMES);
                assert!(
                    A::Clone::IS_PRESENT || !clones,
                    "an exponent is 1, -1 or a repeat, which takes a clone of a base given by reference; implement `Clone` for its type"
                );
                has_clones |= !is_negative[i];
                let term =
                    self.push(if is_negative[i] { Kind::After } else { Kind::Clone }, home, 0);
                let op = self.maker(term);
                (op.target, op.spent) = (register, (home == register) as u8);
            }
            i += 1;
        }
        let (ops, length, splits_runs) = (self.ops, self.length, self.has_runs && !joins_squarings);
        let has_moves =
            cfg!(all(debug_assertions, not(optimized))) && S == SINGLE_SCRATCH && one.is_none();
        let moves = if has_moves { Moves::new(ops[0].split_at(length).0) } else { None };
        Program { ops, length, one, splits_runs, has_clones, moves, types: PhantomData }
    }

    /// Turns terms into registers. Going backwards, a term takes a free register at its last use
    /// and gives it back where it is made.
    const fn allocate(&mut self, scratch: u16) {
        let mut taken: u64 = 1;
        let mut term = self.length as Term;
        while term > BASE {
            let mut op = *self.maker(term);
            assert!(op.target != UNPLACED, "every term is used");
            if op.target < scratch {
                taken ^= 1 << op.target;
            }
            let mut operands = [op.lhs, op.rhs];
            let mut side = 0;
            while side < if matches!(op.kind, Kind::Mul) { 2 } else { 1 } {
                if operands[side] != BASE {
                    let maker = self.maker(operands[side]);
                    if maker.target == UNPLACED {
                        maker.target = taken.trailing_ones() as u16;
                        assert!(maker.target < scratch, "the scratch registers suffice");
                        taken |= 1 << maker.target;
                        op.spent |= 1 << side;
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

    /// Makes one operation of each run of squarings whose inner terms have no other use.
    const fn join_squarings(&mut self) {
        const fn squarings(op: &Op) -> u16 {
            match op.kind {
                Kind::Mul => (op.lhs == op.rhs) as u16,
                Kind::Squarings => op.rhs,
                _ => 0,
            }
        }
        let (mut kept, mut term) = (0, BASE);
        while (term as usize) < self.length {
            term += 1;
            let op = *self.maker(term);
            if kept > 0 && squarings(&op) > 0 && op.spent & 1 == 1 {
                let run = self.maker(kept);
                if squarings(run) > 0 && run.target == op.lhs {
                    let rhs = squarings(run) + squarings(&op);
                    *run = Op { kind: Kind::Squarings, rhs, target: op.target, ..*run };
                    continue;
                }
            }
            kept += 1;
            *self.maker(kept) = op;
        }
        self.length = kept as usize;
    }
}

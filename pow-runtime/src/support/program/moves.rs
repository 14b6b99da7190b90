//! A short program for a primitive, recast for a build that is not optimised.
//!
//! There every variable is in memory, and each call, cast and index on the way from one product to
//! the next takes longer than a product. So this keeps one accumulator, of a concrete type.

use super::{Kind, Op, SINGLE_SCRATCH};
use crate::__private::scalar::{Scalar, Slots, as_primitive, is_float};

/// A register is saved to before it is read.
#[derive(Clone, Copy)]
enum Move {
    Square,
    Mul(u8),
    Load(u8),
    Save(u8),
    End,
}

const ROW: usize = 10;
const ROWS: usize = 4;

pub(crate) struct Moves {
    rows: [[Move; ROW]; ROWS],
    then_inverts: bool,
}

impl Moves {
    /// `None` unless the operations are a few products, and then perhaps a reciprocal.
    pub(super) const fn new(ops: &[Op]) -> Option<Self> {
        let (mut ops, then_inverts) = match ops {
            [products @ .., Op { kind: Kind::After, .. }] => (products, true),
            _ => (ops, false),
        };
        let (mut rows, mut i, mut held) = ([[Move::End; ROW]; ROWS], 0, 0);
        while let [op, rest @ ..] = ops {
            if !matches!(op.kind, Kind::Mul) || i + 3 > ROW * ROWS {
                return None;
            }
            // The accumulator's value needs saving unless this is its last use, as the `lhs`.
            if held != 0 && !(op.lhs == held && op.spent & 1 == 1) {
                (rows[i / ROW][i % ROW], i) = (Move::Save(held as u8), i + 1);
            }
            if op.lhs != held {
                (rows[i / ROW][i % ROW], i) = (Move::Load(op.lhs as u8), i + 1);
            }
            rows[i / ROW][i % ROW] =
                if op.rhs == op.lhs { Move::Square } else { Move::Mul(op.rhs as u8) };
            (ops, i, held) = (rest, i + 1, op.target);
        }
        Some(Self { rows, then_inverts })
    }

    /// Raises `x` in place. Integers overflow as `*` does here, so they must not be std's wrappers.
    #[expect(unsafe_code)]
    pub(crate) const fn run<T: Scalar>(&self, x: &mut T) {
        // Each move of a row has a jump of its own, which the CPU can predict.
        macro_rules! run {
            ($p:ident, $($i:literal)*) => {{
                let mut registers = Slots::<$p, SINGLE_SCRATCH> { empty: () };
                let mut rows: &[[Move; ROW]] = &self.rows;
                // SAFETY: `T` is laid out as `P`, and a register is read only after it is written.
                unsafe {
                    let x = &mut *(x as *mut T as *mut $p);
                    registers.each[0] = *x;
                    while let [row, rest @ ..] = rows {
                        $(match row[$i] {
                            Move::Square => *x *= *x,
                            Move::Mul(r) => *x *= registers.each[r as usize],
                            Move::Load(r) => *x = registers.each[r as usize],
                            Move::Save(r) => registers.each[r as usize] = *x,
                            Move::End => break,
                        })*
                        rows = rest;
                    }
                    x
                }
            }};
        }
        if const { is_float::<T>() } {
            as_primitive!(T as P, floats, {
                let x = run!(P, 0 1 2 3 4 5 6 7 8 9);
                if self.then_inverts {
                    *x = 1.0 / *x;
                }
            })
        } else {
            as_primitive!(T as P, integers, {
                run!(P, 0 1 2 3 4 5 6 7 8 9);
            })
        }
    }
}

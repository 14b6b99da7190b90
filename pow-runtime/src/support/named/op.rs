//! One operation of a program, and the task that it becomes once its operands are fetched.

use crate::support::factor::Factor;

/// What an operation makes in its `target`.
#[derive(Clone, Copy)]
pub(super) enum Kind {
    /// `lhs * rhs`, which is a squaring if the two are the same.
    Mul,
    /// `lhs` squared `rhs` times, one squaring after another.
    Squarings,
    /// The same by one call of the user's `square_n`.
    SquareN,
    /// The two halves of the reciprocal of `lhs`, as `ask::reciprocal` has them.
    Before,
    After,
    /// A duplicate of `lhs`.
    Clone,
}

/// It fits one of the CPU's registers, so LLVM sees that it is a constant when it decides what to inline.
#[derive(Clone, Copy)]
pub struct Op {
    pub(super) kind: Kind,
    /// Which operands are used here for the last time: [`Op::LHS`], [`Op::RHS`] or both.
    pub(super) spent: u8,
    pub(super) lhs: u16,
    pub(super) rhs: u16,
    pub(super) target: u16,
}

impl Op {
    /// What is past the end of a program.
    pub(super) const UNUSED: Self = Self { kind: Kind::Mul, spent: 0, lhs: 0, rhs: 0, target: 0 };

    pub(super) const LHS: u8 = 1;
    pub(super) const RHS: u8 = 2;

    #[inline(always)]
    pub(super) const fn spends(self, operand: u8) -> bool {
        self.spent & operand != 0
    }

    /// Whether `rhs` is a second operand.
    #[inline(always)]
    pub(super) const fn is_binary(self) -> bool {
        matches!(self.kind, Kind::Mul) && self.lhs != self.rhs
    }

    /// How many squarings are still to follow its [`task`](Op::task).
    #[inline]
    pub(super) const fn further_squarings(self) -> u16 {
        if matches!(self.kind, Kind::Squarings) { self.rhs - 1 } else { 0 }
    }

    /// One of those further squarings.
    #[inline(always)]
    pub(super) const fn again(self) -> Self {
        Self { kind: Kind::Mul, spent: Self::LHS, lhs: self.target, rhs: self.target, ..self }
    }

    /// Its task, on operands that it only borrows.
    #[inline(always)]
    pub(super) fn lent<'a, Power>(self, get: impl Fn(u16) -> &'a Power) -> Task<'a, Power> {
        let lhs = Factor::Borrowed(get(self.lhs));
        if self.is_binary() {
            Task::Mul(lhs, Factor::Borrowed(get(self.rhs)))
        } else {
            self.task(lhs)
        }
    }

    /// The task of an operation that is not binary.
    #[inline(always)]
    pub(super) const fn task<Power>(self, lhs: Factor<'_, Power>) -> Task<'_, Power> {
        match self.kind {
            Kind::Mul | Kind::Squarings => Task::Square(lhs, 1),
            Kind::SquareN => Task::Square(lhs, self.rhs),
            Kind::Before => Task::Before(lhs),
            Kind::After => Task::After(lhs),
            Kind::Clone => Task::Clone(lhs),
        }
    }
}

/// What has to be done with some powers, to make the next one.
///
/// LLVM sees through a plain tag when it decides what to inline, but not through one in a niche.
#[repr(u8)]
pub enum Task<'a, Power> {
    /// Of two different powers.
    Mul(Factor<'a, Power>, Factor<'a, Power>),
    /// With how many times, which is 1 unless the user has given `square_n`.
    Square(Factor<'a, Power>, u16),
    /// Inverts the base, if its type is inverted first.
    Before(Factor<'a, Power>),
    /// Inverts a power, unless the base has been.
    After(Factor<'a, Power>),
    /// For exponent 1, or a repeat.
    Clone(Factor<'a, Power>),
}

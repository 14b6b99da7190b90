//! How a power is duplicated: the answers to `__pow_clone`.

use super::ability::Ability;
use super::probe::Way;
use crate::support::factor::{Factor, lend};

pub enum Copied {}
pub enum NotCopied<const IS_CLONE: bool> {}
pub(super) type Cloned = NotCopied<true>;
pub(in crate::support) type Missing = NotCopied<false>;

/// The inherent `own` of each answer, for generic code.
pub trait Cloning<Power>: Ability {
    /// What a factor holds, which takes a duplicate if it is only borrowed.
    fn own(factor: Factor<'_, Power>) -> Power;
}

impl<Power> Ability for Way<Power, Copied> {}

impl<Power: Copy> Way<Power, Copied> {
    #[inline(always)]
    pub const fn own(self, factor: Factor<'_, Power>) -> Power {
        *lend(&factor)
    }
}

impl<Power: Copy> Cloning<Power> for Way<Power, Copied> {
    #[inline(always)]
    fn own(factor: Factor<'_, Power>) -> Power {
        Self::IT.own(factor)
    }
}

impl<Power> Ability for Way<Power, Cloned> {}

impl<Power: Clone> Way<Power, Cloned> {
    #[inline(always)]
    pub fn own(self, factor: Factor<'_, Power>) -> Power {
        factor.give()
    }
}

impl<Power: Clone> Cloning<Power> for Way<Power, Cloned> {
    #[inline(always)]
    fn own(factor: Factor<'_, Power>) -> Power {
        Self::IT.own(factor)
    }
}

impl<Power> Ability for Way<Power, Missing> {
    const REFUSAL: Option<&str> = Some(
        "an exponent is 1, -1 or a repeat, which takes a clone of a base given by reference; implement `Clone` for its type",
    );
}

impl<Power> Way<Power, Missing> {
    #[inline(always)]
    pub fn own(self, factor: Factor<'_, Power>) -> Power {
        match factor {
            Factor::Kept(_) => unreachable!("the planner refuses what takes a clone"),
            Factor::Spent(power) => power,
        }
    }
}

impl<Power> Cloning<Power> for Way<Power, Missing> {
    #[inline(always)]
    fn own(factor: Factor<'_, Power>) -> Power {
        Self::IT.own(factor)
    }
}

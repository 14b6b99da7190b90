//! How a power is duplicated: the answers to `__pow_clone`.

use super::ability::Ability;
use super::probe::Way;
use crate::support::factor::{Factor, lend};

pub enum Copied {}
pub enum NotCopied<const IS_CLONE: bool> {}
pub(in crate::support) type Cloned = NotCopied<true>;
pub(in crate::support) type Missing = NotCopied<false>;

impl<Power> Ability for Way<Power, Copied> {}

impl<Power: Copy> Way<Power, Copied> {
    #[inline(always)]
    pub const fn own(self, factor: Factor<'_, Power>) -> Power {
        *lend(&factor)
    }
}

impl<Power> Ability for Way<Power, Cloned> {}

impl<Power: Clone> Way<Power, Cloned> {
    #[inline(always)]
    pub fn own(self, factor: Factor<'_, Power>) -> Power {
        factor.into_owned()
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
            Factor::Borrowed(_) => unreachable!("the planner refuses what takes a clone"),
            Factor::Owned(power) => power,
        }
    }
}

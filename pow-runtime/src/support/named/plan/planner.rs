//! Checks exponents against what the type can do, and has them planned in ascending order.

use pow_chain::Objective;
use pow_chain::limits::MAX_RUN;

use super::builder::{BASE, Builder, Planned, Term};
use super::shared::Shared;
use super::windows::{self, Bits};
use crate::support::ask::ability::{Abilities, Ability, require};
use crate::support::ask::constant::{Single, Table};
use crate::support::named::op::Kind;

/// The scratch registers hold the base and its inverse, 7 odd powers, 5 rungs and the power so far.
pub(crate) type ForOne<Can, const ROOM: usize> = Planned<Can, Single, 16, 1, ROOM>;

/// They hold what one exponent needs, and the recent terms of [`Shared`].
pub(crate) type ForTable<Can, const LENGTH: usize, const ROOM: usize> =
    Planned<Can, Table, 40, LENGTH, ROOM>;

/// They hold 31 odd powers, 10 rungs and the power so far.
pub(crate) type ForLimbs<Can> = Planned<Can, Single, 48, 1, LIMB_ROOM>;

pub(crate) const COUNT_ROOM: usize = 96;
const MAX_LIMB_BITS: usize = 2048;
/// Two operations for each of 384 one bits, and one for each cut in a long run of squarings.
const LIMB_ROOM: usize = 2 * 384 + MAX_LIMB_BITS / MAX_RUN;
const MAX_LIMB_WINDOW: usize = 6;

#[derive(Clone, Copy)]
pub struct Signed {
    pub is_negative: bool,
    pub magnitude: u128,
}

/// What the macro's options ask of a plan. `ROOM` operations are enough for any one integer. It is no
/// more than that because rustc checks each of them, used or not.
#[derive(Clone, Copy)]
pub struct Goal<const ROOM: usize> {
    objective: Objective,
    has_square_n: bool,
}

/// The fewest multiplications.
pub const COUNT: Goal<COUNT_ROOM> = Goal { objective: Objective::Count, has_square_n: false };
/// The least depth.
pub const LATENCY: Goal<256> = Goal { objective: Objective::Latency, has_square_n: false };

impl<const ROOM: usize> Goal<ROOM> {
    pub const fn with_square_n(self) -> Self {
        Self { has_square_n: true, ..self }
    }

    #[track_caller]
    pub const fn one<Can: Abilities>(self, exponent: Signed) -> ForOne<Can, ROOM> {
        plan(&[exponent], self.objective, self.has_square_n)
    }

    #[track_caller]
    pub const fn table<Can: Abilities, const LENGTH: usize>(
        self,
        exponents: &[Signed; LENGTH],
    ) -> ForTable<Can, LENGTH, ROOM> {
        plan(exponents, self.objective, self.has_square_n)
    }

    #[track_caller]
    pub const fn limbs<Can: Abilities>(self, limbs: &[u64]) -> ForLimbs<Can> {
        // Any more limbs could only be padding, and would take too long to read.
        let bits = if limbs.len() > MAX_LIMB_BITS { usize::MAX } else { Bits(limbs).length() };
        assert!(
            bits <= MAX_LIMB_BITS,
            "named limbs are limited to 2048 bits; write them out, give `chain = ...`, or call `pow_limbs_with`"
        );
        if bits <= 16 {
            let magnitude = if bits == 0 { 0 } else { limbs[0] as u128 };
            let exponent = Signed { is_negative: false, magnitude };
            return plan(&[exponent], self.objective, self.has_square_n);
        }
        let mut builder = Builder::new();
        let term = windows::power(&mut builder, BASE, limbs, MAX_LIMB_WINDOW, self.objective);
        builder.finish(&[Some(term)], &[false], self.has_square_n)
    }
}

#[track_caller]
const fn plan<
    Can: Abilities,
    Form,
    const SCRATCH: usize,
    const RESULTS: usize,
    const ROOM: usize,
>(
    exponents: &[Signed; RESULTS],
    objective: Objective,
    has_square_n: bool,
) -> Planned<Can, Form, SCRATCH, RESULTS, ROOM> {
    let inverts_first = Can::Reciprocal::MAY_BE_FIRST;
    let order = ascending(exponents, inverts_first);
    let mut builder = Builder::new();
    let (mut shared, mut is_inverted) = (Shared::<RESULTS>::new(BASE, objective), false);
    let mut terms: [Option<Term>; RESULTS] = [None; RESULTS];
    let (mut are_negative, mut i) = ([false; RESULTS], 0);
    while i < RESULTS {
        let Signed { is_negative, magnitude } = exponents[order[i]];
        if is_negative {
            require::<Can::Reciprocal>();
            are_negative[order[i]] = true;
        }
        if is_negative && inverts_first && !is_inverted {
            shared = Shared::new(builder.push(Kind::Before, BASE, 0), objective);
            is_inverted = true;
        }
        if magnitude == 0 {
            require::<Can::One>();
        } else {
            terms[order[i]] = Some(shared.include(&mut builder, magnitude));
        }
        i += 1;
    }
    builder.finish(&terms, &are_negative, has_square_n)
}

/// The indices of `exponents` by their magnitudes, with the negative ones last if they are `apart`.
const fn ascending<const LENGTH: usize>(
    exponents: &[Signed; LENGTH],
    apart: bool,
) -> [usize; LENGTH] {
    let (mut order, mut i) = ([0; LENGTH], 0);
    while i < LENGTH {
        let (new, mut at) = (exponents[i], i);
        while at > 0 {
            let old = exponents[order[at - 1]];
            let by_sign = apart && old.is_negative != new.is_negative;
            let is_after = if by_sign { old.is_negative } else { old.magnitude > new.magnitude };
            if !is_after {
                break;
            }
            order[at] = order[at - 1];
            at -= 1;
        }
        order[at] = i;
        i += 1;
    }
    order
}

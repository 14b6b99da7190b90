//! From exponents to their program.

use pow_chain::Objective;

use super::builder::{BASE, Builder, Term};
use super::exponent::Entry;
use super::shared::Shared;
use super::windows::{self, Bits};
use super::{Abilities, Ability, ForLimbs, ForList, Kind, Program};

const MAX_LIMB_BITS: usize = 2048;

/// What the macro's options ask of a program. `K` operations are enough for any one integer; rustc
/// checks each of them, used or not.
#[derive(Clone, Copy)]
pub struct Style<const K: usize> {
    objective: Objective,
    joins_squarings: bool,
}

pub const COUNT: Style<96> = Style { objective: Objective::Count, joins_squarings: false };
pub const LATENCY: Style<256> = Style { objective: Objective::Latency, joins_squarings: false };

impl<const K: usize> Style<K> {
    pub const fn joining_squarings(self) -> Self {
        Self { joins_squarings: true, ..self }
    }

    #[track_caller]
    pub const fn list<A: Abilities, const L: usize>(
        self,
        entries: &[Entry; L],
    ) -> ForList<A, L, K> {
        self.program(entries)
    }

    #[track_caller]
    pub(super) const fn limbs<A: Abilities>(self, limbs: &[u64]) -> ForLimbs<A> {
        // So many could only be padding, and would take too long to read.
        let bits = if limbs.len() > MAX_LIMB_BITS { usize::MAX } else { Bits(limbs).length() };
        assert!(
            bits <= MAX_LIMB_BITS,
            "named limbs are limited to 2048 bits; write them out, give `chain = ...`, or call `pow_limbs_with`"
        );
        if bits <= 16 {
            let magnitude = if bits == 0 { 0 } else { limbs[0] as u128 };
            return self.program(&[Entry { is_negative: false, magnitude }]);
        }
        let mut builder = Builder::new();
        let term = windows::power(&mut builder, BASE, limbs, 6, self.objective);
        builder.finish(&[Some(term)], &[false], self.joins_squarings)
    }

    #[track_caller]
    pub(super) const fn program<
        A: Abilities,
        F,
        const S: usize,
        const L: usize,
        const OPS: usize,
    >(
        self,
        entries: &[Entry; L],
    ) -> Program<A, F, S, L, OPS> {
        // Insertion sort, with the exponents that are powers of the inverted base last.
        let (mut order, mut is_negative) = ([0; L], [false; L]);
        let mut i = 0;
        while i < L {
            let entry = entries[i];
            assert!(
                A::One::IS_PRESENT || entry.magnitude != 0,
                "the exponent is 0 and the base's type has no one; give `one = ...`, or implement `num_traits::One`"
            );
            assert!(
                A::Reciprocal::IS_PRESENT || !entry.is_negative,
                "the exponent is negative and the base's type has no reciprocal; use a float base, give `inv = ...`, or implement `num_traits::Inv`"
            );
            is_negative[i] = entry.is_negative;
            let mut at = i;
            while at > 0 && {
                let other = entries[order[at - 1]];
                let is_apart =
                    A::Reciprocal::MAY_BE_FIRST && other.is_negative != entry.is_negative;
                if is_apart { other.is_negative } else { other.magnitude > entry.magnitude }
            } {
                order[at] = order[at - 1];
                at -= 1;
            }
            order[at] = i;
            i += 1;
        }

        let mut builder = Builder::new();
        let (mut shared, mut is_inverted) = (Shared::<L>::new(BASE, self.objective), false);
        let mut terms: [Option<Term>; L] = [None; L];
        i = 0;
        while i < L {
            let entry = entries[order[i]];
            if A::Reciprocal::MAY_BE_FIRST && entry.is_negative && !is_inverted {
                shared = Shared::new(builder.push(Kind::Before, BASE, 0), self.objective);
                is_inverted = true;
            }
            if entry.magnitude != 0 {
                terms[order[i]] = Some(shared.include(&mut builder, entry.magnitude));
            }
            i += 1;
        }
        builder.finish(&terms, &is_negative, self.joins_squarings)
    }
}

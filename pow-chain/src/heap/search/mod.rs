//! Picks the chain for an exponent: from the table if it is there, and otherwise by searching.
//!
//! Every search is seeded and bounded by a count of its own steps, never by the clock, so an
//! exponent gets the same chain on every machine.

mod anneal;
mod cover;
mod dictionary;
mod random;
mod shallow;
mod shared;
mod sorted;
mod split;
mod star;
mod words;

pub(crate) use anneal::anneal;

use crate::{Chain, Natural, Objective, SmallChain};

/// What steps cost.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Weights {
    /// A squaring, where any other step is [`Weights::STEP`].
    pub squaring: u64,
}

impl Weights {
    pub(crate) const STEP: u64 = 1 << 24;
    pub(crate) const EQUAL: Self = Self { squaring: Self::STEP };

    /// Too little to outweigh a step, but it sends ties to the chain with more squarings.
    const SURCHARGE: u64 = 1 << 10;

    fn cost(self, squarings: usize, others: usize) -> u64 {
        squarings as u64 * self.squaring + others as u64 * (Self::STEP + Self::SURCHARGE)
    }

    /// The lesser rank is the better chain.
    pub(crate) fn rank(self, chain: &Chain) -> (u64, usize) {
        (self.cost(chain.squarings(), chain.length() - chain.squarings()), chain.peak_live())
    }
}

/// How hard to anneal.
#[derive(Clone, Copy)]
pub(crate) struct Effort {
    /// In subtractions tried by [`cover`], about 10 ns each unoptimised.
    pub work: u64,
    /// How many changes to a dictionary before starting afresh.
    pub changes: u64,
    /// How many attempts with a borrow a cover keeps.
    pub beam: usize,
    /// How many numbers to try on the way back to a head that a change has lost.
    pub tries: u64,
    /// The fewest bits that the head should have. A longer one brings wider words.
    pub least_head: usize,
    /// A change that costs this much more is accepted half the time: at first, and at last.
    pub heat: [u64; 2],
    /// Whether each fresh start has a ladder of its own up the leading run of ones.
    pub varies_ladders: bool,
    pub seed: u64,
    pub weights: Weights,
}

impl Effort {
    /// Its work grows with the exponent up to 768 bits.
    pub(crate) fn basic(n: &Natural) -> Self {
        let bits = n.bits().min(768) as u64;
        Self {
            work: 2_700 * bits * bits.min(56),
            changes: 20_000,
            beam: 3,
            tries: 100,
            least_head: 0,
            heat: [30, 16].map(|percent| Weights::STEP * percent / 100),
            varies_ladders: false,
            seed: 0,
            weights: Weights::EQUAL,
        }
    }

    /// What the macro spends. A step saved matters most to the fields that fit a word.
    fn standard(n: &Natural) -> Self {
        let basic = Self::basic(n);
        let least = match n.bits() {
            ..28 => 0,
            28..=64 => 32_000_000,
            _ => 60_000_000.min(3 * basic.work),
        };
        Self { work: basic.work.max(least), ..basic }
    }

    /// Many quick coolings, which suit an exponent with a simple pattern.
    pub(crate) fn quickly_cooled(self) -> Self {
        Self { changes: 3_000, tries: 30, ..self }
    }

    /// Cooler and narrower still, each from another ladder.
    fn with_varied_ladders(self) -> Self {
        let heat = [20, 12].map(|percent| Weights::STEP * percent / 100);
        Self { varies_ladders: true, beam: 2, tries: 5, heat, ..self.quickly_cooled() }
    }
}

/// With so few steps that are not doublings, an exponent has a simple pattern.
const MAX_SUMS_OF_A_PATTERN: usize = 18;

/// In comparisons made by [`star`].
const STAR_WORK: u64 = 5_000_000;

impl Chain {
    /// The chain that `pow!` runs for `n`, or `None` for zero.
    ///
    /// With [`Objective::Count`] it is a shortest chain up to 65,535. No chain is longer than the
    /// binary method's.
    pub fn find(n: &Natural, objective: Objective) -> Option<Self> {
        Self::find_with(n, objective, || match objective {
            Objective::Count => short(n),
            Objective::Latency => shallow::shallow(n),
        })
    }

    /// Like [`Chain::find`] with [`Objective::Count`], but searching at most a fiftieth as long.
    pub fn find_quickly(n: &Natural) -> Option<Self> {
        let effort = Effort::basic(n);
        Self::find_with(n, Objective::Count, || {
            anneal(n, Effort { work: effort.work / 64, ..effort }, None, &|| false)
        })
    }

    fn find_with(n: &Natural, objective: Objective, search: impl FnOnce() -> Self) -> Option<Self> {
        match n.to::<u16>() {
            Some(n) => Self::from_steps(SmallChain::new(u128::from(n), objective)?.steps()),
            None => Some(search()),
        }
    }

    /// One chain that has the exponent of each of `chains` among its terms.
    ///
    /// It is never longer than they are together. With [`Objective::Latency`], no exponent lies
    /// deeper in it than in its own chain.
    pub fn merge(chains: &[&Self], objective: Objective) -> Self {
        shared::shared(chains, objective)
    }
}

/// Whether `n` is mostly a run of ones, and `chain` takes three steps or more besides a ladder up that.
fn has_a_costly_tail(n: &Natural, chain: &Chain) -> bool {
    let run = n.leading_ones();
    let ladder = SmallChain::new(run as u128, Objective::Count).expect("the top bit is a one");
    2 * run > n.bits() && chain.length() >= n.bits() - 1 + ladder.steps().len() + 3
}

fn short(n: &Natural) -> Chain {
    let mut best = anneal(n, Effort::standard(n), None, &|| false);
    if n.bits() > 64 && best.length() - best.squarings() <= MAX_SUMS_OF_A_PATTERN {
        let effort =
            Effort { work: 100_000_000.min(4 * Effort::basic(n).work), ..Effort::basic(n) };
        let attempt = |best, effort| {
            core::cmp::min_by_key(best, anneal(n, effort, None, &|| false), |chain| {
                Weights::EQUAL.rank(chain)
            })
        };
        best = attempt(best, effort.quickly_cooled());
        if has_a_costly_tail(n, &best) {
            best = attempt(best, effort.with_varied_ladders());
        }
    }
    if let Some(chain) = n.to().and_then(|n| split::split(n, best.length() + 1)) {
        best = core::cmp::min_by_key(best, chain, |chain| Weights::EQUAL.rank(chain));
    }
    while let Some(chain) = n.to().and_then(|n| star::star(n, best.length() - 1, STAR_WORK)) {
        best = chain;
    }
    best
}

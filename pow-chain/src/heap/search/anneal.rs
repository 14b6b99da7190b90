//! Simulated annealing over dictionaries.
//!
//! A dictionary is a few terms, which are themselves a chain. [`super::cover`] scores it by writing the exponent as a sum of shifted terms.
//! On a tie, more squarings win, and then fewer live values. Three things help on real exponents:
//!
//! - Prefixes of the exponent can be terms, which makes long runs and patterns cheap.
//! - The dictionary is routed through the exponent's leading bits, so that its wide terms come from doublings which the chain needs anyway.
//! - For a long run of ones with an irregular tail, the search restarts from many different ladders up the run.

use super::cover::{Cover, Target, Trail};
use super::dictionary::Dictionary;
use super::random::Random;
use super::{Effort, Weights};
use crate::{Chain, Natural};

/// A beam that is too slow to search with, but finds the cover of a given chain again.
const WIDE_BEAM: usize = 1024;

/// What each bit costs by which the head falls short of [`Effort::least_head`].
const SHORT_HEAD: u64 = Weights::STEP;

#[derive(Clone)]
struct State {
    cost: u64,
    dictionary: Dictionary,
    trail: Trail,
}

/// The best chain for `n` that `effort` finds, starting `from` a chain or else from sliding windows.
/// The search ends early once `stop` returns true.
pub(crate) fn anneal(
    n: &Natural,
    effort: Effort,
    from: Option<&Chain>,
    stop: &dyn Fn() -> bool,
) -> Chain {
    let Effort {
        work,
        changes,
        beam,
        tries,
        least_head,
        heat: [hot, cold],
        varies_ladders,
        seed,
        weights,
    } = effort;
    let target = &Target::new(n);
    let cover = &mut Cover::new(target, [(beam / 4).max(2), beam]);
    let mut random = Random(seed);
    let score = |dictionary: Dictionary, cover: &mut Cover, limit: u64| {
        let penalty = SHORT_HEAD * least_head.saturating_sub(dictionary.head(target).0) as u64;
        let cost =
            penalty + dictionary.cost(target, cover, weights, limit.checked_sub(penalty)?)?;
        Some(State { cost, dictionary, trail: cover.trail.clone() })
    };

    let best = match from {
        Some(chain) => {
            score(Dictionary::of(chain, target), &mut Cover::new(target, [WIDE_BEAM; 2]), u64::MAX)
        }
        None => {
            let widths = 1..=usize::max(2, target.bits.ilog2() as usize * 2 / 3);
            let starts =
                widths.map(Dictionary::windows).flat_map(|it| [it.clone().with_ladder(target), it]);
            starts.fold(None, |best: Option<State>, start| {
                score(start, cover, best.as_ref().map_or(u64::MAX, |best| best.cost)).or(best)
            })
        }
    };
    let mut best = best.expect("ones alone cover any exponent");

    // An exponent with a simple pattern is quick to score, and gains more from several fresh
    // starts than from one slow cooling.
    let start = best.clone();
    while cover.work < work && !stop() {
        let mut current = if varies_ladders {
            let ladder = Dictionary::random_ladder(target, n.leading_ones(), &mut random);
            score(ladder, cover, u64::MAX).expect("ones alone cover any exponent")
        } else {
            start.clone()
        };
        cover.follow(&current.trail);
        let allowance = work - cover.work;
        for changes_left in (0..changes).rev().take_while(|_| !stop()) {
            let Some(work_left) = work.checked_sub(cover.work) else {
                break;
            };
            let heat = u64::min(
                (hot - cold) * work_left / allowance,
                (hot - cold) * changes_left / changes,
            );
            let limit = current.cost + random.exponential(cold + heat);
            let mut next = current.dictionary.clone();
            cover.work += next.mutate(target, tries, &mut random);
            if let Some(next) =
                (next != current.dictionary).then(|| score(next, cover, limit)).flatten()
            {
                current = next;
                cover.follow(&current.trail);
                if current.cost < best.cost {
                    best = current.clone();
                }
            }
        }
    }
    cover.follow(&best.trail);
    best.dictionary.chain(target, cover)
}

//! Simulated annealing over dictionaries.

use super::cover::{Cover, Target};
use super::dictionary::Dictionary;
use super::random::Random;
use super::{Effort, Weights};
use crate::{Chain, Natural};

/// A change that costs this much more is accepted half the time: at first, and at last.
const HOT: u64 = Weights::STEP * 35 / 100;
const COLD: u64 = Weights::STEP * 18 / 100;

/// The best chain for `n` that `effort` finds. The search ends early once `stop` returns true.
pub(crate) fn anneal(n: &Natural, effort: Effort, stop: &dyn Fn() -> bool) -> Chain {
    let Effort { work, changes, beam, seed, weights } = effort;
    let target = &Target::new(n);
    let cover = &mut Cover::new(target, [beam.div_ceil(2), beam]);
    let mut random = Random(seed);

    let mut best = (u64::MAX, Dictionary::windows(1));
    for width in 1..=usize::max(2, target.bits.ilog2() as usize * 2 / 3) {
        let windows = Dictionary::windows(width);
        for start in [windows.clone().with_ladder(target), windows] {
            if let Some(cost) = start.cost(target, cover, weights, best.0) {
                best = (cost, start);
            }
        }
    }

    // An exponent with a simple pattern is quick to score, and gains more from several fresh
    // starts than from one slow cooling.
    let start = best.clone();
    while cover.work < work && !stop() {
        let mut current = start.clone();
        let allowance = work - cover.work;
        for changes_left in (0..changes).rev().take_while(|_| !stop()) {
            let Some(work_left) = work.checked_sub(cover.work) else {
                break;
            };
            let heat = u64::min(
                (HOT - COLD) * work_left / allowance,
                (HOT - COLD) * changes_left / changes,
            );
            let limit = current.0 + random.exponential(COLD + heat);
            let mut next = current.1.clone();
            next.mutate(target, &mut random);
            cover.work += next.upkeep();
            let cost = (next != current.1).then(|| next.cost(target, cover, weights, limit));
            if let Some(cost) = cost.flatten() {
                current = (cost, next);
                if cost < best.0 {
                    best = current.clone();
                }
            }
        }
    }
    best.1.chain(target, cover)
}

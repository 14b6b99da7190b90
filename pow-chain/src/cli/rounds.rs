//! The long search: independent rounds of annealing, shared among the cores.

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::{format, thread};

use super::bound::lower_bound;
use crate::heap::search::{Effort, Weights, anneal};
use crate::{Chain, Natural};

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub(super) fn was_interrupted() -> bool {
    INTERRUPTED.load(Relaxed)
}

#[derive(Clone, Copy)]
pub(super) struct Search<'a> {
    pub rounds: u64,
    pub seed: u64,
    pub weights: Weights,
    /// The chain that each round starts from.
    pub from: Option<&'a Chain>,
}

/// The best of `start` and the chains from the rounds, or from as many as run before Ctrl-C.
pub(super) fn improve(start: Chain, search: Search) -> Result<Chain, ctrlc::Error> {
    let Search { rounds, weights, from, .. } = search;
    let n = &start.exponent().clone();
    if weights == Weights::EQUAL && start.length() == lower_bound(n) {
        return Ok(start);
    }
    ctrlc::set_handler(|| INTERRUPTED.store(true, Relaxed))?;
    let summary =
        |chain: &Chain| format!("best {} steps, {} squarings", chain.length(), chain.squarings());
    let bar = super::progress_bar(rounds, "rounds").with_message(summary(&start));

    // The round breaks ties, so the order in which rounds end cannot affect the result.
    let best = Mutex::new(((weights.rank(&start), 0), start));
    let next_round = AtomicU64::new(1);
    let work = || {
        let tickets = std::iter::repeat_with(|| next_round.fetch_add(1, Relaxed));
        for round in tickets.take_while(|&round| round <= rounds && !was_interrupted()) {
            let chain = anneal(n, effort(n, round, search), from, &was_interrupted);
            let rank = (weights.rank(&chain), round);
            let mut best = best.lock().expect("a search thread panicked");
            if rank < best.0 {
                bar.set_message(summary(&chain));
                *best = (rank, chain);
            }
            bar.inc(u64::from(!was_interrupted()));
        }
    };
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(work);
        }
    });
    // Finishing moves the bar to its end.
    let done = bar.position();
    bar.finish_and_clear();
    if was_interrupted() {
        super::tell(&format!(
            "interrupted after {done} of {rounds} rounds; this is the best chain so far"
        ));
    }
    Ok(best.into_inner().expect("a search thread panicked").1)
}

/// Rounds take turns. A long head with a wide beam suits most exponents, one slow cooling with a
/// narrow beam some others, and many quick ones those with a simple pattern.
fn effort(n: &Natural, round: u64, Search { seed, weights, .. }: Search) -> Effort {
    let basic = Effort::basic(n);
    let slow = Effort {
        work: 25 * basic.work,
        changes: 500 * basic.changes,
        seed: round ^ seed.rotate_right(32),
        weights,
        ..basic
    };
    match round % 4 {
        0 => slow,
        2 => slow.quickly_cooled(),
        _ => Effort {
            beam: 24,
            tries: 2000,
            least_head: (12 + (round / 2 % 5) as usize * 2).min(n.bits() / 4),
            heat: [22, 12].map(|percent| Weights::STEP * percent / 100),
            ..slow
        },
    }
}

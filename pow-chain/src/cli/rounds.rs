//! The long search: independent rounds of annealing, shared among the cores.

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::{eprintln, format, thread};

use super::bound::lower_bound;
use crate::Chain;
use crate::heap::search::{Effort, Weights, anneal};

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// The best of `start` and the chains from `rounds` rounds, or from as many as run before Ctrl-C.
pub(super) fn improve(start: Chain, rounds: u64, weights: Weights) -> Result<Chain, ctrlc::Error> {
    let n = &start.exponent().clone();
    if weights == Weights::EQUAL && start.length() == lower_bound(n) {
        return Ok(start);
    }
    ctrlc::set_handler(|| INTERRUPTED.store(true, Relaxed))?;
    let interrupted = || INTERRUPTED.load(Relaxed);
    let summary =
        |chain: &Chain| format!("best {} steps, {} squarings", chain.length(), chain.squarings());
    let bar = super::progress_bar(rounds, "rounds").with_message(summary(&start));

    // The round breaks ties, so the order in which rounds end cannot affect the result.
    let best = Mutex::new(((weights.rank(&start), 0), start));
    let next_round = AtomicU64::new(1);
    let work = || {
        let tickets = std::iter::repeat_with(|| next_round.fetch_add(1, Relaxed));
        for round in tickets.take_while(|&round| round <= rounds && !interrupted()) {
            let chain = anneal(n, effort(Effort::standard(n), round, weights), &interrupted);
            let rank = (weights.rank(&chain), round);
            let mut best = best.lock().expect("a search thread panicked");
            if rank < best.0 {
                bar.set_message(summary(&chain));
                *best = (rank, chain);
            }
            bar.inc(u64::from(!interrupted()));
        }
    };
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(work);
        }
    });
    bar.finish_and_clear();
    if interrupted() {
        let done = bar.position();
        eprintln!("interrupted after {done} of {rounds} rounds; this is the best chain so far");
    }
    Ok(best.into_inner().expect("a search thread panicked").1)
}

/// Rounds take turns between one slow cooling and many quick ones, and between beam widths.
fn effort(standard: Effort, round: u64, weights: Weights) -> Effort {
    Effort {
        work: 25 * standard.work,
        changes: if round % 4 == 2 { standard.changes } else { 50 * standard.changes },
        beam: [3, 4, 8][(round % 3) as usize],
        seed: round,
        weights,
    }
}

//! Every tabled chain.
#![cfg(feature = "alloc")]

mod common;

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use common::find;
use pow_chain::{Chain, Objective};

/// Users' float results depend on these chains. Never update the checksums: restore the chains.
#[test]
fn every_entry_replays_and_is_frozen() {
    let checksum = |objective| {
        let steps = (1..=u16::MAX).flat_map(|n| find(n, objective).steps().to_vec());
        let fnv = |hash: u64, index| (hash ^ index as u64).wrapping_mul(0x100_0000_01b3);
        steps.flat_map(|step| [step.lhs, step.rhs]).fold(0xcbf2_9ce4_8422_2325, fnv)
    };
    assert_eq!(
        [Objective::Count, Objective::Latency].map(checksum),
        [0xb693486a133d1472, 0x73a5b8f67240bad2]
    );
}

#[test]
fn the_tables_are_compact() {
    assert!(
        include_bytes!("../data/count.bin").len() + include_bytes!("../data/latency.bin").len()
            <= 512_000
    );
}

#[test]
fn star_chains_would_miss_12509() {
    assert_eq!(find(12_509u16, Objective::Count).length(), 17);
}

#[test]
fn zero_has_no_chain() {
    assert_eq!(Chain::find(&0.into(), Objective::Count), None);
}

/// Every chain of one length in a range of exponents, found with no knowledge of graphs.
struct BruteForce {
    range: RangeInclusive<usize>,
    /// The value and depth of each term so far.
    terms: Vec<(usize, usize)>,
    /// For each exponent, the least depth and then the most squarings.
    best: Vec<Option<(usize, Reverse<usize>)>>,
}

impl BruteForce {
    fn run(range: RangeInclusive<usize>, length: usize) -> Self {
        let mut this = Self { best: vec![None; range.end() + 1], terms: vec![(1, 0)], range };
        this.extend(length, 0);
        this
    }

    fn extend(&mut self, steps: usize, squarings: usize) {
        let (last, depth) = self.terms[self.terms.len() - 1];
        if steps == 0 {
            let rank = (depth, Reverse(squarings));
            self.best[last] = Some(self.best[last].map_or(rank, |best| best.min(rank)));
            return;
        }
        // A lesser term would not ascend, or would fall short even by doubling.
        let least = self.range.start().div_ceil(1 << (steps - 1)).max(last + 1);
        for i in 0..self.terms.len() {
            for j in (0..=i).rev() {
                let ((a, a_depth), (b, b_depth)) = (self.terms[i], self.terms[j]);
                if a + b < least {
                    break;
                } else if a + b <= *self.range.end() {
                    self.terms.push((a + b, 1 + a_depth.max(b_depth)));
                    self.extend(steps - 1, squarings + usize::from(i == j));
                    self.terms.pop();
                }
            }
        }
    }
}

/// No shorter chain meets the objective. For `Count`, none as short is shallower or has more
/// squarings; `Latency` makes no promise about squarings.
fn agrees_with_brute_force(limit: usize, objective: Objective) {
    let chains: Vec<_> = (1..=limit).map(|n| (n, find(n, objective))).collect();
    for length in 0.. {
        let mut open = chains.iter().filter(|(_, chain)| chain.length() >= length).peekable();
        let Some(&&(first, _)) = open.peek() else { break };
        let found = BruteForce::run(first..=limit, length).best;
        for (n, chain) in open {
            let ours =
                (chain.length() == length).then(|| (chain.depth(), Reverse(chain.squarings())));
            match objective {
                Objective::Count => assert_eq!(ours, found[*n], "{n}"),
                Objective::Latency => {
                    let is_reached = found[*n].is_some_and(|(depth, _)| depth <= chain.depth());
                    assert_eq!(ours.is_some(), is_reached, "{n}");
                }
            }
        }
    }
}

#[test]
fn brute_force_agrees_on_length_depth_and_squarings() {
    agrees_with_brute_force(256, Objective::Count);
    agrees_with_brute_force(126, Objective::Latency);
}

#[test]
#[ignore = "slow"]
fn brute_force_agrees_up_to_1024() {
    agrees_with_brute_force(1024, Objective::Count);
}

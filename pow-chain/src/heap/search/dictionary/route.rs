//! Finds a few steps from the words to a given number, which is to be the head of the chain.
//!
//! The doublings on the way to the head cost nothing, so wide words made from them are cheap. But
//! almost any change to the smaller words breaks that way, and without a new one no such dictionary
//! would last.

use alloc::{vec, vec::Vec};

use crate::heap::search::random::Random;
use crate::heap::search::sorted;
use crate::heap::search::words::operands;

/// Routes with more steps that are not doublings are too many to try.
const MAX_ADDITIONS: usize = 3;

/// Adds at most `room` words, net, so that `head` is one. Returns how many numbers it tried, which
/// is at most `tries`.
pub(super) fn route(
    words: &mut Vec<u64>,
    head: u64,
    room: usize,
    tries: u64,
    random: &mut Random,
) -> u64 {
    let most = words.len() + room;
    trim(words, 1);
    let mut search = Search { tries, random, words };
    let steps = most - search.words.len();
    if (1..=MAX_ADDITIONS).any(|additions| search.reach(head, steps, additions)) {
        trim(search.words, head);
    }
    tries - search.tries
}

/// Drops the doubles from which nothing is made, except `head`.
fn trim(words: &mut Vec<u64>, head: u64) {
    let (mut needed, mut i) = (vec![false; words.len()], words.len());
    let needed = &mut needed[..];
    while i > 1 {
        i -= 1;
        let (a, b) = operands(&words[..i], words[i]).expect("the words are a chain");
        if needed[i] || a != b || words[i] == head {
            (needed[a], needed[b]) = (true, true);
        } else {
            words.remove(i);
        }
    }
}

struct Search<'a> {
    words: &'a mut Vec<u64>,
    tries: u64,
    random: &'a mut Random,
}

impl Search<'_> {
    /// Makes `n` a word, as twice another number, a word more, or `2^k + 1` times one.
    fn reach(&mut self, n: u64, steps: usize, additions: usize) -> bool {
        let below = sorted::count_below(self.words, n);
        if below < self.words.len() && self.words[below] == n {
            return true;
        }
        if steps == 0 || self.tries == 0 || steps < 64 && n >> steps > self.words[below - 1] {
            return false;
        }
        self.tries -= 1;
        let is_reached = n & 1 == 0 && self.reach(n / 2, steps - 1, additions)
            || additions > 0
                && (self.by_sum(n, below, steps, additions) || self.by_factor(n, steps, additions));
        if is_reached {
            sorted::insert(self.words, n);
        }
        is_reached
    }

    fn by_sum(&mut self, n: u64, below: usize, steps: usize, additions: usize) -> bool {
        let (first, mut i) = (self.random.below(below), 0);
        while i < below && self.tries > 0 {
            let rest = n - self.words[(first + i) % below];
            if self.reach(
                rest,
                if rest & 1 == 0 || additions > 1 { steps - 1 } else { 0 },
                additions - 1,
            ) {
                return true;
            }
            i += 1;
        }
        false
    }

    fn by_factor(&mut self, n: u64, steps: usize, additions: usize) -> bool {
        let mut k = 1;
        while k < steps && n >> k > 1 {
            let part = n / ((1 << k) + 1);
            if (part << k) + part == n && self.reach(part, steps - k - 1, additions - 1) {
                (1..=k).for_each(|shift| _ = sorted::insert(self.words, part << shift));
                return true;
            }
            k += 1;
        }
        false
    }
}

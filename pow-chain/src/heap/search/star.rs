//! A depth-first search for exponents just above the table, where shortest chains can be rare.
//!
//! It tries *star* chains, in which each step adds to the term before it: a free opening, short
//! ones first, and then doublings with two more additions among them. Those two are solved for.
//! The loops are written to be quick unoptimised, as in [`super::cover`].

use super::words;
use crate::Chain;

/// The binary method reaches any `u32` in fewer steps.
const MAX_TERMS: usize = 64;

/// A chain for `n` of at most `length` steps, if about `work` comparisons find one.
pub(super) fn star(n: u32, length: usize, work: u64) -> Option<Chain> {
    let mut search = Search { n: n.into(), length, terms: [1; MAX_TERMS], work, spent: 0 };
    let found = (2..length - 2).any(|opening| search.open(1, opening));
    found.then(|| words::chain(&search.terms[..=length]))
}

struct Search {
    n: u64,
    length: usize,
    terms: [u64; MAX_TERMS],
    work: u64,
    spent: u64,
}

impl Search {
    /// Tries each choice of the terms from `at` to `last`, which is not a doubling.
    fn open(&mut self, at: usize, last: usize) -> bool {
        let steps_left = self.length - at;
        let mut addend = if at == last { at - 1 } else { at };
        while addend > 0 && self.spent < self.work {
            addend -= 1;
            self.spent += 3;
            self.terms[at] = self.terms[at - 1] + self.terms[addend];
            // The two solved additions seldom gain more than a half between them.
            let doubled = (self.terms[at] as u128) << (steps_left - 2);
            if doubled * 3 / 2 < self.n as u128 {
                break;
            }
            let found = if at < last {
                self.open(at + 1, last)
            } else {
                doubled < self.n as u128 && self.finish(last)
            };
            if found {
                return true;
            }
        }
        false
    }

    /// Solves `n = (((terms[last] << a) + first << b) + second) << c`.
    fn finish(&mut self, last: usize) -> bool {
        let terms = &mut self.terms;
        let mut i = last;
        while i < self.length - 2 {
            terms[i + 1] = 2 * terms[i];
            i += 1;
        }
        self.spent += (i - last) as u64;

        // `sum` is the result of the second addition, and stands at `end`.
        let (mut sum, mut end) = (self.n, self.length);
        while end >= last + 2 {
            let mut second = 0;
            while second <= end - 2 && terms[second] + terms[end - 2] < sum {
                // `partial` is the result of the first addition, and follows `terms[before]`.
                let (mut partial, mut before) = (sum - terms[second], end - 2);
                while before >= second && partial > terms[before] && partial < 2 * terms[before] {
                    let mut first = before;
                    while terms[first] + terms[before] > partial {
                        first -= 1;
                    }
                    self.spent += 1 + (before - first) as u64;
                    if terms[first] + terms[before] == partial {
                        (before + 1..end).for_each(|i| terms[i] = partial << (i - before - 1));
                        (end..=self.length).for_each(|i| terms[i] = sum << (i - end));
                        return true;
                    }
                    if partial & 1 == 1 || before == last {
                        break;
                    }
                    (partial, before) = (partial / 2, before - 1);
                }
                second += 1;
            }
            if sum & 1 == 1 {
                break;
            }
            (sum, end) = (sum / 2, end - 1);
        }
        false
    }
}

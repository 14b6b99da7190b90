//! Splits a 64-bit exponent as `k * q + r`, and takes the parts from the table.
//!
//! The chain makes `k` and `r` together, multiplies by `q` and adds `r`. This takes in the factor
//! method, and the continued-fraction method of Bergeron, Berstel and Brlek.

use alloc::{vec, vec::Vec};

use super::{sorted, words};
use crate::{Chain, Objective, SmallChain, table};

/// Every remainder below this is tried, with every divisor that the table has.
const REMAINDERS: u64 = 256;

/// A very smooth number has too many factorisations to try them all.
const MAX_DIVISIONS: u32 = 2_000_000;

/// The shortest chain for `n` that a split gives, if it has fewer than `to_beat` steps.
pub(super) fn split(n: u64, mut to_beat: usize) -> Option<Chain> {
    let mut divisors = vec![Vec::new(); REMAINDERS as usize];
    for d in 2..=n.isqrt().min(u16::MAX.into()) {
        let mut r = n % d;
        while r < REMAINDERS {
            divisors[r as usize].push(d);
            r += d;
        }
    }

    let mut parts = Parts { known: Vec::new(), divisors: &[], divisions: 0 };
    let mut best = None;
    let mut attempt = |parts: &mut Parts, k: u64, q: u64| {
        let r = n - k * q;
        if parts.plan(k).length + parts.plan(q).length + usize::from(r > 0) < to_beat {
            let chain = parts.combine(k, q, r);
            if chain.len() - 1 < to_beat {
                to_beat = chain.len() - 1;
                best = Some(chain);
            }
        }
    };
    for (r, divisors) in (0..).zip(&divisors) {
        parts.divisors = divisors;
        for &d in divisors {
            attempt(&mut parts, d, (n - r) / d);
            attempt(&mut parts, (n - r) / d, d);
        }
    }
    for shift in 1..n.ilog2() {
        attempt(&mut parts, n >> shift, 1 << shift);
    }
    best.map(|best| words::chain(&best))
}

/// How to make one number alone.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Factoring {
    n: u64,
    length: usize,
    /// The factor to multiply by last, or else the number is a `SmallChain`.
    factor: Option<u64>,
}

struct Parts<'a> {
    /// In ascending order.
    known: Vec<Factoring>,
    /// The factors worth trying.
    divisors: &'a [u64],
    divisions: u32,
}

impl Parts<'_> {
    fn plan(&mut self, n: u64) -> Factoring {
        if let Ok(i) = self.known.binary_search_by_key(&n, |plan| plan.n) {
            return self.known[i];
        }
        let mut best =
            Factoring { n, length: (n.ilog2() + n.count_ones() - 1) as usize, factor: None };
        if let Some(length) = u16::try_from(n).ok().and_then(table::length) {
            best.length = length;
        } else if self.divisions < MAX_DIVISIONS {
            self.divisions += self.divisors.len() as u32;
            for &d in self.divisors.iter().filter(|&&d| n % d == 0) {
                self.divisions += 100;
                let length = self.plan(d).length + self.plan(n / d).length;
                // On a tie the smaller first part has more small terms, to make `r` from.
                if length <= best.length {
                    best = Factoring { n, length, factor: Some(d) };
                }
            }
        }
        sorted::insert(&mut self.known, best);
        best
    }

    /// A chain for `n`.
    fn alone(&mut self, n: u64) -> Vec<u64> {
        if let Some(d) = self.plan(n).factor {
            return self.combine(n / d, d, 0);
        }
        let mut terms = vec![1];
        for step in SmallChain::new(n.into(), Objective::Count).iter().flat_map(SmallChain::steps) {
            terms.push(terms[step.lhs] + terms[step.rhs]);
        }
        terms
    }

    /// A chain for `a` that has `b` in it, unless that is 0.
    fn together(&mut self, a: u64, b: u64) -> Vec<u64> {
        if a < b {
            return self.together(b, a);
        }
        let mut direct = self.alone(a);
        if b == 0 || direct.contains(&b) {
            return direct;
        }
        let euclid = self.combine(b, a / b, a % b);
        if euclid.len() <= direct.len() || words::operands(&direct, b).is_none() {
            return euclid;
        }
        sorted::insert(&mut direct, b);
        direct
    }

    /// A chain for `k * q + r` that has `k` in it.
    fn combine(&mut self, k: u64, q: u64, r: u64) -> Vec<u64> {
        let mut terms = self.together(k, r);
        for term in self.alone(q) {
            sorted::insert(&mut terms, k * term);
        }
        sorted::insert(&mut terms, k * q + r);
        terms
    }
}

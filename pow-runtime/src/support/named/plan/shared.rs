//! One chain through several exponents, taken in ascending order.
//!
//! Each may be made from the earlier ones and from the latest few other terms. Forgetting the rest
//! bounds both the registers and the work of const evaluation.

use pow_chain::{Objective, SmallChain, Step};

use super::builder::{Builder, Term};
use super::windows;

/// How many terms that are not results stay at hand.
const RECENT: usize = 16;

/// How many of the results just below an exponent are tried as its divisor.
const DIVISORS: usize = 4;

/// No tabled chain has more terms.
const MAX_TERMS: usize = 32;

/// Wider windows gain next to nothing within 128 bits, and take more registers.
const MAX_WIDTH: usize = 4;

#[derive(Clone, Copy)]
struct Power {
    exponent: u128,
    term: Term,
    depth: u32,
}

#[derive(Clone, Copy)]
enum Source {
    AtHand(Power),
    Made,
    Unneeded,
}

pub(super) struct Shared<const RESULTS: usize> {
    base: Power,
    objective: Objective,
    /// Ascending.
    results: [Power; RESULTS],
    result_count: usize,
    /// A ring.
    recent: [Power; RECENT],
    recent_count: usize,
}

impl<const RESULTS: usize> Shared<RESULTS> {
    pub(super) const fn new(base: Term, objective: Objective) -> Self {
        let base = Power { exponent: 1, term: base, depth: 0 };
        let (results, recent) = ([base; RESULTS], [base; RECENT]);
        Self { base, objective, results, result_count: 0, recent, recent_count: 0 }
    }

    /// Makes the power `n`, which is no less than the last, in no more steps than it takes alone.
    #[track_caller]
    pub(super) const fn include<const ROOM: usize>(
        &mut self,
        builder: &mut Builder<RESULTS, ROOM>,
        n: u128,
    ) -> Term {
        // The usual case, in which const evaluation need keep track of nothing.
        if let (1, 1..=0xffff) = (RESULTS, n) {
            let chain = SmallChain::new(n, self.objective).expect("it is not zero");
            return builder.chain(self.base.term, chain.steps());
        }
        let is_count = matches!(self.objective, Objective::Count);
        let least_depth = if n == 1 { 0 } else { (n - 1).ilog2() + 1 };
        let power = match self.find(n, least_depth) {
            Some(power) => power,
            None => match if is_count && self.result_count > 0 { self.sum(n) } else { None } {
                Some((a, b)) => self.add(builder, a, b),
                None => self.make(builder, n, least_depth),
            },
        };
        self.results[self.result_count] = power;
        self.result_count += 1;
        power.term
    }

    /// The power `n`, if it is at hand and, where that matters, no deeper than `depth`.
    const fn find(&self, n: u128, depth: u32) -> Option<Power> {
        let depth = if matches!(self.objective, Objective::Count) { u32::MAX } else { depth };
        let (mut low, mut high) = (0, self.result_count);
        while low < high {
            let middle = (low + high) / 2;
            if self.results[middle].exponent == n {
                return Some(self.results[middle]);
            }
            (low, high) =
                if self.results[middle].exponent < n { (middle + 1, high) } else { (low, middle) };
        }
        let mut i = if self.recent_count < RECENT { self.recent_count } else { RECENT };
        while i > 0 {
            i -= 1;
            if self.recent[i].exponent == n && self.recent[i].depth <= depth {
                return Some(self.recent[i]);
            }
        }
        if n == 1 { Some(self.base) } else { None }
    }

    /// Two powers at hand that make up `n`: its half twice, or one of the greatest few results and
    /// another. It takes the least deep, since a float's time is mostly spent waiting for products.
    const fn sum(&self, n: u128) -> Option<(Power, Power)> {
        let (mut best, mut least_depth) = (None, u32::MAX);
        if let (0, Some(half)) = (n % 2, self.find(n / 2, u32::MAX)) {
            (best, least_depth) = (Some((half, half)), half.depth + 1);
        }
        let mut i = self.result_count;
        while i > 0 && self.result_count - i < RECENT {
            i -= 1;
            let a = self.results[i];
            let Some(b) = self.find(n - a.exponent, u32::MAX) else { continue };
            let depth = product(a, b, 0).depth;
            if depth < least_depth {
                (best, least_depth) = (Some((a, b)), depth);
            }
        }
        best
    }

    /// Makes `n` as `result * quotient + remainder` if that is shorter, and else by its own chain.
    #[track_caller]
    const fn make<const ROOM: usize>(
        &mut self,
        builder: &mut Builder<RESULTS, ROOM>,
        n: u128,
        depth: u32,
    ) -> Power {
        // A wide exponent takes at least as many steps as it is deep.
        let mut to_beat = depth as usize + 1;
        if n <= 0xffff && self.result_count > 0 {
            let own = SmallChain::new(n, self.objective).expect("it is not zero");
            to_beat = self.survey(self.base, own.steps()).1;
        }
        let (mut best, mut i) = ((self.base, n, None), self.result_count);
        while matches!(self.objective, Objective::Count)
            && i > 0
            && self.result_count - i < DIVISORS
        {
            i -= 1;
            let divisor = self.results[i];
            let (quotient, remainder) = (n / divisor.exponent, n % divisor.exponent);
            let addend = self.find(remainder, u32::MAX);
            let extra = addend.is_some() as usize;
            if (remainder == 0 || extra == 1) && quotient.ilog2() as usize + extra < to_beat {
                // Past the table this is the binary method, and the windows will do no worse.
                let chain = SmallChain::new(quotient, self.objective).expect("it is not zero");
                if chain.steps().len() + extra < to_beat {
                    to_beat = chain.steps().len() + extra;
                    best = (divisor, quotient, addend);
                }
            }
        }
        let (start, factor, addend) = best;
        let power = if factor <= 0xffff {
            let chain = SmallChain::new(factor, self.objective).expect("it is not zero");
            self.scale(builder, start, chain.steps())
        } else {
            let limbs = [factor as u64, (factor >> 64) as u64];
            let term = windows::power(builder, start.term, &limbs, MAX_WIDTH, self.objective);
            Power { exponent: start.exponent * factor, term, depth }
        };
        if let Some(addend) = addend { self.add(builder, power, addend) } else { power }
    }

    /// Where each term of a chain from `start` would come from, and how many have to be made.
    const fn survey(&self, start: Power, steps: &[Step]) -> ([Source; MAX_TERMS], usize) {
        let mut powers = [start; MAX_TERMS];
        let mut i = 0;
        while i < steps.len() {
            powers[i + 1] = product(powers[steps[i].lhs], powers[steps[i].rhs], 0);
            i += 1;
        }
        let (mut sources, mut missing) = ([Source::Unneeded; MAX_TERMS], 0);
        sources[i] = Source::Made;
        while i > 0 {
            if let Source::Made = sources[i] {
                if let Some(power) = self.find(powers[i].exponent, powers[i].depth) {
                    sources[i] = Source::AtHand(power);
                } else {
                    (sources[steps[i - 1].lhs], sources[steps[i - 1].rhs]) =
                        (Source::Made, Source::Made);
                    missing += 1;
                }
            }
            i -= 1;
        }
        (sources, missing)
    }

    /// Raises `start` by the chain with these `steps`, making only what is not at hand.
    #[track_caller]
    const fn scale<const ROOM: usize>(
        &mut self,
        builder: &mut Builder<RESULTS, ROOM>,
        start: Power,
        steps: &[Step],
    ) -> Power {
        let sources = if self.result_count > 0 {
            self.survey(start, steps).0
        } else {
            [Source::Made; MAX_TERMS]
        };
        let mut powers = [start; MAX_TERMS];
        let mut i = 0;
        while i < steps.len() {
            match sources[i + 1] {
                Source::AtHand(power) => powers[i + 1] = power,
                Source::Made => {
                    powers[i + 1] = self.add(builder, powers[steps[i].lhs], powers[steps[i].rhs])
                }
                Source::Unneeded => {}
            }
            i += 1;
        }
        powers[i]
    }

    #[track_caller]
    const fn add<const ROOM: usize>(
        &mut self,
        builder: &mut Builder<RESULTS, ROOM>,
        a: Power,
        b: Power,
    ) -> Power {
        let power = product(a, b, builder.mul(a.term, b.term));
        self.recent[self.recent_count % RECENT] = power;
        self.recent_count += 1;
        power
    }
}

const fn product(a: Power, b: Power, term: Term) -> Power {
    let depth = 1 + if a.depth > b.depth { a.depth } else { b.depth };
    Power { exponent: a.exponent + b.exponent, term, depth }
}

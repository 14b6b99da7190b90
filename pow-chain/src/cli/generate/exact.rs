//! The exhaustive search: every reduced graph of one length, for a range of exponents at once.
//!
//! Three facts keep it small, and none loses a shortest chain:
//!
//! - Every vertex but the last is an input at least twice, or it would have been folded away.
//!   Until then it *owes* uses.
//! - No ending grows faster than summing everything owed and then doubling.
//! - Give a term of depth `d` the *weight* `2^d`. A sum is within depth `D` exactly when the
//!   weights of its inputs add up to at most `2^D`.

use std::ops::RangeInclusive;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::{thread, vec, vec::Vec};

use crate::table::graph::{Graph, MAX_TERMS, Vertex};

/// Threads share out the subtrees below this vertex.
const SPLIT_VERTEX: usize = 4;

/// The best graph for one exponent. The order is total, so threads cannot affect the result.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Found {
    non_squarings: u32,
    code: u128,
}

/// For each exponent in `range`, the code of the graph with the most squarings among those of
/// exactly `length` steps and at most `depth`.
pub(super) fn best_codes(
    range: RangeInclusive<usize>,
    length: u32,
    depth: u32,
) -> Vec<Option<u128>> {
    let tickets = AtomicUsize::new(0);
    let work = || {
        let mut search = Search {
            floor: *range.start() as u64,
            ceiling: *range.end() as u64,
            max_weight: 1 << depth,
            graph: Graph::ONE,
            sums: [Sum::ONE; MAX_TERMS],
            owed: [2; MAX_TERMS],
            found: vec![None; range.clone().count()],
            tickets: &tickets,
            ticket: tickets.fetch_add(1, Relaxed),
            subtrees: 0,
        };
        search.start_vertex(State {
            steps_left: length,
            non_squarings: length,
            debt: Sum::ONE.plus(Sum::ONE),
        });
        search.found
    };
    let threads = thread::available_parallelism().map_or(1, usize::from);
    let results: Vec<_> = thread::scope(|scope| {
        let workers: Vec<_> = (0..threads).map(|_| scope.spawn(work)).collect();
        workers.into_iter().map(|worker| worker.join().expect("a search thread panicked")).collect()
    });
    let best = |i| results.iter().filter_map(|found: &Vec<Option<Found>>| found[i]).min();
    (0..range.count()).map(|i| Some(best(i)?.code)).collect()
}

/// Totals over a multiset of vertices.
#[derive(Clone, Copy)]
struct Sum {
    count: u32,
    value: u64,
    weight: u64,
}

impl Sum {
    const ONE: Self = Self { count: 1, value: 1, weight: 1 };

    fn plus(self, other: Self) -> Self {
        Self {
            count: self.count + other.count,
            value: self.value + other.value,
            weight: self.weight + other.weight,
        }
    }

    fn minus(self, other: Self) -> Self {
        Self {
            count: self.count - other.count,
            value: self.value - other.value,
            weight: self.weight - other.weight,
        }
    }
}

#[derive(Clone, Copy)]
struct State {
    steps_left: u32,
    non_squarings: u32,
    /// Every use that is still owed.
    debt: Sum,
}

struct Search<'a> {
    floor: u64,
    ceiling: u64,
    max_weight: u64,
    graph: Graph,
    /// Each vertex as a multiset of one.
    sums: [Sum; MAX_TERMS],
    /// The uses that each vertex owes; negative once it has more than two.
    owed: [i32; MAX_TERMS],
    found: Vec<Option<Found>>,
    tickets: &'a AtomicUsize,
    /// The next subtree that is this thread's to search.
    ticket: usize,
    subtrees: usize,
}

impl Search<'_> {
    /// Tries each first input for the next vertex. Inputs are chosen in descending order.
    fn start_vertex(&mut self, state: State) {
        for input in (0..=self.graph.last).rev() {
            let sum = self.sums[input];
            // The last vertex owes two uses, so it passes whenever any other does.
            let Some(state) = self.spend(input, sum, state) else {
                break;
            };
            self.owed[input] -= 1;
            self.grow(Vertex::EMPTY.with(input), input, sum, state);
            self.owed[input] += 1;
        }
    }

    /// Tries each further input for `vertex`, whose latest input is `previous`.
    fn grow(&mut self, vertex: Vertex, previous: usize, sum: Sum, mut state: State) {
        state.steps_left -= 1;
        let may_repeat = vertex.twice == 0 || vertex.once >> previous & 1 == 0;
        for input in (0..previous + usize::from(may_repeat)).rev() {
            let sum = sum.plus(self.sums[input]);
            if sum.value << state.steps_left < self.floor {
                break;
            }
            let Some(state) = self.spend(input, sum, state) else {
                continue;
            };
            let vertex = vertex.with(input);
            if state.steps_left == 0 {
                self.record(vertex, sum, state);
                continue;
            }
            self.owed[input] -= 1;
            self.grow(vertex, input, sum, state);
            self.close(vertex, sum, state);
            self.owed[input] += 1;
        }
    }

    /// Uses `input` to make `sum`, unless no ending could then be in range.
    fn spend(&self, input: usize, sum: Sum, mut state: State) -> Option<State> {
        if self.owed[input] > 0 {
            state.debt = state.debt.minus(self.sums[input]);
        }
        self.may_end_in_range(sum.plus(state.debt), state.debt.count, state).then_some(state)
    }

    /// Whether a result that contains `total`, which takes `steps` to add up, can be in range.
    fn may_end_in_range(&self, total: Sum, steps: u32, state: State) -> bool {
        steps <= state.steps_left
            && total.value << (state.steps_left - steps) >= self.floor
            && total.value <= self.ceiling
            // No vertex is worth more than it weighs, so weight that adds no value is lost.
            && total.weight - total.value + self.floor <= self.max_weight
            && total.weight <= self.max_weight
    }

    /// Makes `vertex` an inner vertex and goes on from it.
    fn close(&mut self, vertex: Vertex, sum: Sum, mut state: State) {
        let sum = Sum { count: 1, value: sum.value, weight: sum.weight.next_power_of_two() };
        state.debt = state.debt.plus(sum).plus(sum);
        state.non_squarings -= u32::from(vertex.twice != 0);
        if sum.value <= self.sums[self.graph.last].value
            || !self.may_end_in_range(state.debt, state.debt.count - 1, state)
        {
            return;
        }
        let k = self.graph.last + 1;
        (self.graph.vertices[k], self.sums[k], self.owed[k]) = (vertex, sum, 2);
        self.graph.last = k;
        if self.is_shallow_enough(state) && (k != SPLIT_VERTEX || self.claim_subtree()) {
            self.start_vertex(state);
        }
        self.graph.last = k - 1;
    }

    /// Whether the floor can be reached within both the steps left and the depth.
    ///
    /// The result is a sum of at most `copies` of the present vertices, of weight at most
    /// `max_weight`. That is a linear program with two constraints, so its optimum mixes at most
    /// two vertices: a heavy one, and the greatest one light enough to take `copies` times.
    fn is_shallow_enough(&self, state: State) -> bool {
        let copies = u64::from(state.debt.count) << (state.steps_left + 1 - state.debt.count);
        let sums = &self.sums[..=self.graph.last];
        let light = sums.iter().rposition(|sum| sum.weight * copies <= self.max_weight);
        let (base, heavy) = light.map_or((0, sums), |i| (sums[i].value, &sums[i + 1..]));
        let all_light = base * copies;
        all_light >= self.floor
            || heavy.iter().any(|sum| {
                (sum.value - base) * (self.max_weight - all_light)
                    >= (self.floor - all_light) * (sum.weight - base)
            })
    }

    /// Every thread meets the subtrees in the same order, and searches those it holds a ticket for.
    fn claim_subtree(&mut self) -> bool {
        if self.subtrees > self.ticket {
            self.ticket = self.tickets.fetch_add(1, Relaxed);
        }
        self.subtrees += 1;
        self.subtrees - 1 == self.ticket
    }

    fn record(&mut self, vertex: Vertex, sum: Sum, state: State) {
        let non_squarings = state.non_squarings - u32::from(vertex.twice != 0);
        let best = &mut self.found[(sum.value - self.floor) as usize];
        if best.is_none_or(|best| non_squarings <= best.non_squarings) {
            self.graph.last += 1;
            self.graph.vertices[self.graph.last] = vertex;
            let found = Found { non_squarings, code: self.graph.encode() };
            self.graph.last -= 1;
            *best = Some(best.map_or(found, |best| best.min(found)));
        }
    }
}

//! Reduced graphs: chains with the order of their additions left open.
//!
//! Fold every term that is used only once into the sum that uses it. Each remaining term, a
//! *vertex*, is then a sum of two or more earlier vertices. One graph stands for every way to
//! bracket those sums, which makes graphs far fewer to search and shorter to store than chains.
//! The idea is from Knuth, *The Art of Computer Programming*, section 4.6.3.

use crate::Step;

/// No tabled chain has more terms than this, so a `u32` holds any set of them.
pub(crate) const MAX_TERMS: usize = 32;

/// The inputs of a vertex, as sets of earlier vertices. One that is in both counts three times.
#[derive(Clone, Copy, Default)]
pub(crate) struct Vertex {
    pub once: u32,
    /// At most one member: `2a + 2b` takes a step more than `2(a + b)`.
    pub twice: u32,
}

impl Vertex {
    pub(crate) const EMPTY: Self = Self { once: 0, twice: 0 };

    /// This vertex with one more input.
    pub(crate) const fn with(self, input: usize) -> Self {
        let bit = 1 << input;
        Self { once: self.once ^ bit, twice: self.twice | (self.once & bit) }
    }
}

/// Vertices in ascending order. The first has no inputs and stands for 1.
#[derive(Clone, Copy)]
pub(crate) struct Graph {
    pub vertices: [Vertex; MAX_TERMS],
    pub last: usize,
}

impl Graph {
    pub(crate) const ONE: Self = Self { vertices: [Vertex::EMPTY; MAX_TERMS], last: 0 };

    /// Reads the graph for `n` from its code, a mixed-radix number, least significant digit first.
    ///
    /// A binary digit 0 appends a vertex that doubles the last one, `k`. A 1 is followed by a
    /// digit `d < 2k + 1`. If `d < k`, vertex `k` gains the input `d`; otherwise a new vertex
    /// starts with the input `d - k`. The code ends when the last vertex sums to `n`.
    pub(crate) const fn decode(mut code: u128, n: u32) -> Self {
        let mut graph = Self::ONE;
        let mut values = [0; MAX_TERMS];
        values[0] = 1;
        while values[graph.last] != n {
            let k = graph.last;
            let doubling = code & 1 == 0;
            code >>= 1;
            if doubling {
                graph.last += 1;
                graph.vertices[k + 1].twice = 1 << k;
                values[k + 1] = 2 * values[k];
                continue;
            }
            let radix = 2 * k as u128 + 1;
            let mut input = (code % radix) as usize;
            code /= radix;
            if input >= k {
                input -= k;
                graph.last += 1;
            }
            graph.vertices[graph.last] = graph.vertices[graph.last].with(input);
            values[graph.last] += values[input];
        }
        graph
    }

    /// The number of steps, however the sums are bracketed.
    pub(crate) const fn length(&self) -> usize {
        let (mut steps, mut k) = (0, 1);
        while k <= self.last {
            steps +=
                self.vertices[k].once.count_ones() + 2 * self.vertices[k].twice.count_ones() - 1;
            k += 1;
        }
        steps as usize
    }

    /// From a graph for `n > 1`, the graph for `(n << shift) + low`, where `low < 1 << shift`.
    pub(crate) const fn with_low_bits(&self, shift: usize, low: u32) -> Self {
        let mut graph = Self::ONE;
        while graph.last < shift + self.last {
            let k = graph.last;
            graph.last += 1;
            graph.vertices[k + 1] = if k < shift {
                Vertex::EMPTY.with(k).with(k)
            } else {
                let Vertex { once, twice } = self.vertices[k + 1 - shift];
                Vertex { once: once << shift, twice: twice << shift }
            };
        }
        graph.vertices[graph.last].once |= low;
        graph
    }

    /// Brackets each sum for the least depth, and returns the chain with that depth.
    ///
    /// Adding the two shallowest operands first is optimal, as in Huffman coding, and gives depth
    /// `ceil(log2(sum of 2^depth))`. Doubling a repeated input first leaves that sum unchanged, so
    /// the squaring comes free.
    pub(crate) const fn bracket(&self) -> Bracketed {
        let mut terms = Terms::ONE;
        let mut term_of = [0; MAX_TERMS];
        let mut k = 1;
        while k <= self.last {
            let Vertex { mut once, twice } = self.vertices[k];
            let mut operands = 0u32;
            while once != 0 {
                operands |= 1 << term_of[once.trailing_zeros() as usize];
                once &= once - 1;
            }
            if twice != 0 {
                let term = term_of[twice.trailing_zeros() as usize];
                operands |= 1 << terms.add(term, term);
            }
            while !operands.is_power_of_two() {
                let lhs = terms.take_shallowest(&mut operands);
                let rhs = terms.take_shallowest(&mut operands);
                operands |= 1 << terms.add(lhs, rhs);
            }
            term_of[k] = terms.last;
            k += 1;
        }
        Bracketed { steps: terms.ascending(), length: terms.last, depth: terms.depths[terms.last] }
    }
}

/// A chain from a graph.
pub(crate) struct Bracketed {
    pub steps: [Step; MAX_TERMS],
    pub length: usize,
    pub depth: u32,
}

/// The terms of a chain, in the order that bracketing makes them.
struct Terms {
    values: [u32; MAX_TERMS],
    depths: [u32; MAX_TERMS],
    operands: [(usize, usize); MAX_TERMS],
    last: usize,
}

impl Terms {
    const ONE: Self = Self {
        values: [1; MAX_TERMS],
        depths: [0; MAX_TERMS],
        operands: [(0, 0); MAX_TERMS],
        last: 0,
    };

    const fn add(&mut self, a: usize, b: usize) -> usize {
        let deeper = if self.depths[a] > self.depths[b] { a } else { b };
        self.last += 1;
        self.values[self.last] = self.values[a] + self.values[b];
        self.depths[self.last] = self.depths[deeper] + 1;
        self.operands[self.last] = (a, b);
        self.last
    }

    const fn take_shallowest(&self, set: &mut u32) -> usize {
        let mut best = set.trailing_zeros() as usize;
        let mut rest = *set;
        while rest != 0 {
            let term = rest.trailing_zeros() as usize;
            if self.depths[term] < self.depths[best] {
                best = term;
            }
            rest &= rest - 1;
        }
        *set ^= 1 << best;
        best
    }

    const fn ascending(&self) -> [Step; MAX_TERMS] {
        let mut rank = [0; MAX_TERMS];
        let mut order = [0; MAX_TERMS];
        let mut i = 1;
        while i <= self.last {
            let mut at = i;
            while self.values[order[at - 1]] > self.values[i] {
                order[at] = order[at - 1];
                at -= 1;
            }
            order[at] = i;
            i += 1;
        }
        let mut steps = [Step::new(0, 0); MAX_TERMS];
        i = 1;
        while i <= self.last {
            let (a, b) = self.operands[order[i]];
            (steps[i - 1], rank[order[i]]) = (Step::new(rank[a], rank[b]), i);
            i += 1;
        }
        steps
    }
}

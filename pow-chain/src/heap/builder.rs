//! Assembles a chain from sums made in any order.

use alloc::{vec, vec::Vec};

use crate::{Chain, Natural, Objective, Step};

/// A term of the chain that a [`Builder`] holds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Term(usize);

impl Term {
    pub(crate) const ONE: Self = Self(0);
}

#[derive(Clone)]
struct Node {
    value: Natural,
    operands: [Term; 2],
    depth: usize,
}

/// Holds each value once: making it again returns the same term.
#[derive(Clone)]
pub(crate) struct Builder {
    nodes: Vec<Node>,
    ascending: Vec<Term>,
    objective: Objective,
}

impl Builder {
    pub(crate) fn new(objective: Objective) -> Self {
        let one = Node { value: 1.into(), operands: [Term::ONE; 2], depth: 0 };
        Self { nodes: vec![one], ascending: vec![Term::ONE], objective }
    }

    pub(crate) fn value(&self, term: Term) -> &Natural {
        &self.nodes[term.0].value
    }

    pub(crate) fn depth(&self, term: Term) -> usize {
        self.nodes[term.0].depth
    }

    /// The terms up to `limit`, in ascending order.
    pub(crate) fn up_to(&self, limit: &Natural) -> &[Term] {
        &self.ascending[..self.ascending.partition_point(|&term| self.value(term) <= limit)]
    }

    pub(crate) fn find(&self, value: &Natural) -> Option<Term> {
        self.up_to(value).last().copied().filter(|&term| self.value(term) == value)
    }

    pub(crate) fn add(&mut self, a: Term, b: Term) -> Term {
        let node = Node {
            value: self.value(a).add(self.value(b)),
            operands: [a, b],
            depth: 1 + self.depth(a).max(self.depth(b)),
        };
        if let Some(term) = self.find(&node.value) {
            if self.objective == Objective::Latency && node.depth < self.depth(term) {
                self.nodes[term.0] = node;
            }
            return term;
        }
        let term = Term(self.nodes.len());
        self.ascending.insert(self.up_to(&node.value).len(), term);
        self.nodes.push(node);
        term
    }

    /// `term` doubled `shift` times.
    pub(crate) fn shift(&mut self, term: Term, shift: usize) -> Term {
        (0..shift).fold(term, |term, _| self.add(term, term))
    }

    /// `term` times the exponent of the chain with these `steps`.
    pub(crate) fn scale(&mut self, term: Term, steps: &[Step]) -> Term {
        let mut terms = vec![term];
        for step in steps {
            terms.push(self.add(terms[step.lhs], terms[step.rhs]));
        }
        terms[steps.len()]
    }

    /// The chain of `results` and just the terms that they need.
    pub(crate) fn finish(&self, results: &[Term]) -> Chain {
        let mut needed = vec![false; self.nodes.len()];
        results.iter().for_each(|term| needed[term.0] = true);
        for term in self.ascending.iter().rev() {
            for operand in self.nodes[term.0].operands {
                needed[operand.0] |= needed[term.0];
            }
        }
        let mut positions = vec![0; self.nodes.len()];
        let mut steps = Vec::new();
        for term in self.ascending.iter().skip(1).filter(|term| needed[term.0]) {
            let [a, b] = self.nodes[term.0].operands;
            steps.push(Step::new(positions[a.0], positions[b.0]));
            positions[term.0] = steps.len();
        }
        Chain::from_steps(&steps).expect("terms are distinct, and visited in ascending order")
    }
}

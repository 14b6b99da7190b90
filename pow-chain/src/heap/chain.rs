//! The chain type.

use alloc::{vec, vec::Vec};

use crate::{Natural, Step};

/// An addition chain: 1, and then ascending terms, each the sum of two earlier ones.
///
/// A chain is given only its steps and adds up the terms itself, so the two cannot disagree.
///
/// ```
/// use pow_chain::{Chain, Objective};
///
/// let chain = Chain::find(&13.into(), Objective::Count).unwrap();
/// assert_eq!(chain.terms(), [1, 2, 4, 5, 8, 13].map(Into::into));
/// assert_eq!((chain.length(), chain.depth(), chain.squarings()), (5, 4, 3));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Chain {
    steps: Vec<Step>,
    terms: Vec<Natural>,
}

impl Chain {
    /// Replays `steps`. `None` if one names a term that is not yet there, or the sums do not ascend.
    pub fn from_steps(steps: &[Step]) -> Option<Self> {
        let mut terms = vec![Natural::from(1)];
        for step in steps {
            let sum = terms.get(step.lhs)?.add(terms.get(step.rhs)?);
            if Some(&sum) <= terms.last() {
                return None;
            }
            terms.push(sum);
        }
        let steps = steps.iter().map(|step| Step::new(step.lhs, step.rhs)).collect();
        Some(Self { steps, terms })
    }

    /// The steps. Step `i` makes term `i + 1`.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The terms, from 1 up to the exponent.
    pub fn terms(&self) -> &[Natural] {
        &self.terms
    }

    /// The last term.
    pub fn exponent(&self) -> &Natural {
        &self.terms[self.length()]
    }

    /// The number of steps: multiplications and squarings together.
    pub fn length(&self) -> usize {
        self.steps.len()
    }

    /// The number of steps that add a term to itself.
    pub fn squarings(&self) -> usize {
        self.steps.iter().filter(|step| step.is_doubling()).count()
    }

    /// The most steps that must run one after another to reach the exponent.
    pub fn depth(&self) -> usize {
        self.depths()[self.length()]
    }

    /// The depth of each term.
    pub(crate) fn depths(&self) -> Vec<usize> {
        let mut depths = vec![0];
        for step in &self.steps {
            depths.push(1 + usize::max(depths[step.lhs], depths[step.rhs]));
        }
        depths
    }

    /// For each term, the position of the last term made from it, or its own if there is none.
    pub fn last_uses(&self) -> Vec<usize> {
        let mut last_uses: Vec<_> = (0..=self.length()).collect();
        for (term, step) in (1..).zip(&self.steps) {
            last_uses[step.lhs] = term;
            last_uses[step.rhs] = term;
        }
        last_uses
    }

    /// The most terms that must be kept at once between steps.
    pub(crate) fn peak_live(&self) -> usize {
        let mut ends = vec![0; self.terms.len()];
        self.last_uses().iter().for_each(|&term| ends[term] += 1);
        let live = ends.iter().scan(0, |live, ended| {
            *live = *live + 1 - ended;
            Some(*live)
        });
        live.fold(1, usize::max)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn chain(steps: &[(usize, usize)]) -> Option<Chain> {
        Chain::from_steps(&Vec::from_iter(steps.iter().map(|&(lhs, rhs)| Step { lhs, rhs })))
    }

    #[test]
    fn wrong_steps_make_no_chain() {
        assert_eq!(chain(&[(1, 0)]), None);
        assert_eq!(chain(&[(0, 0), (0, 0)]), None);
        assert_eq!(chain(&[(0, 0), (1, 1), (1, 0)]), None);
    }

    #[test]
    fn liveness_follows_the_last_use() {
        let seven = chain(&[(0, 0), (1, 0), (1, 1), (2, 3)]).unwrap();
        assert_eq!(seven.exponent(), &7.into());
        assert_eq!(seven.last_uses(), [2, 3, 4, 4, 4]);
        assert_eq!(seven.peak_live(), 2);
    }
}

//! The terms that a chain for a large exponent keeps at hand, and how they determine that chain.
//!
//! The chain starts from the longest prefix of the exponent that is in the dictionary. It doubles
//! once for each further bit, and adds the terms of a [`Cover`] on the way.

mod mutate;
mod route;

use alloc::{vec, vec::Vec};
use core::cmp::Reverse;
use core::ops::Range;

use super::cover::{Cover, Piece, Target, WORD_BITS};
use super::{Weights, sorted, words};
use crate::heap::builder::Builder;
use crate::{Chain, Natural, Objective};

#[derive(Clone, PartialEq)]
pub(super) struct Dictionary {
    /// An addition chain in its own right.
    words: Vec<u64>,
    /// Ascending lengths of odd prefixes of the exponent. The chain passes through each of them, and
    /// can then add it like a word. That is how long runs of ones, or of any pattern, become cheap.
    prefixes: Vec<usize>,
    branch: Option<Branch>,
}

/// A term off the main path: one of the prefixes, shifted, plus a word. The next prefix has mostly
/// made those doublings, so it takes one step, which pays if the exponent has the term twice.
#[derive(Clone, Copy, PartialEq)]
struct Branch {
    prefix: usize,
    shift: usize,
    tail: u64,
}

impl Dictionary {
    /// The dictionary of the sliding-window method.
    pub(super) fn windows(width: usize) -> Self {
        let mut words = vec![1, 2];
        words.extend((3..1 << width).step_by(2));
        Self { words, prefixes: Vec::new(), branch: None }
    }

    /// The terms that `chain` keeps at hand, as far as a dictionary can have them.
    pub(super) fn of(chain: &Chain, target: &Target) -> Self {
        let is_prefix = |term: &&Natural| **term == chain.exponent().shr(target.bits - term.bits());
        let is_word = |term: &&Natural| term.bits() <= WORD_BITS;
        let sums = chain.steps().iter().filter(|step| !step.is_doubling());
        let addends = sums.map(|step| &chain.terms()[step.rhs]);
        let widest = addends.clone().filter(|term| is_word(term) && !is_prefix(term)).max();
        let terms = || chain.terms().iter().take_while(is_word);
        let head = terms().find(|term| Some(*term) >= widest && is_prefix(term));
        let words = terms().filter(|term| Some(*term) <= head.or(widest)).map(|term| term.word(0));
        let mut this = Self { words: words.collect(), prefixes: Vec::new(), branch: None };
        addends.filter(is_prefix).for_each(|term| this.keep_prefix(target, term.bits()));
        this
    }

    /// Adds prefixes that double in length up to the longest that repeats.
    pub(super) fn with_ladder(mut self, target: &Target) -> Self {
        for halvings in 0..target.longest_repeat.ilog2() {
            self.keep_prefix(target, target.longest_repeat >> halvings);
        }
        self
    }

    fn keep_prefix(&mut self, target: &Target, mut length: usize) {
        while target.prefix(length) & 1 == 0 {
            length -= 1;
        }
        sorted::insert(&mut self.prefixes, length);
    }

    /// The length of the longest prefix of the exponent that is a word, and that word's index.
    pub(super) fn head(&self, target: &Target) -> (usize, usize) {
        let words = &self.words[..];
        let mut i = words.len();
        loop {
            i -= 1;
            let length = 64 - words[i].leading_zeros() as usize;
            if length <= target.bits && target.prefix(length) == words[i] {
                return (length, i);
            }
        }
    }

    /// Calls `visit` with each stretch of bits after `head`, from the top, and the pieces known by
    /// then: those for the words at `sources`, one for each earlier stretch, and the branch.
    fn stretches(
        &self,
        target: &Target,
        head: usize,
        sources: &[usize],
        mut visit: impl FnMut(Range<usize>, &[Piece]) -> Option<()>,
    ) -> Option<()> {
        let word = |word: u64| Piece::Word {
            odd: word >> word.trailing_zeros(),
            zeros: word.trailing_zeros() as usize,
        };
        let mut pieces: Vec<_> = sources.iter().map(|&i| word(self.words[i])).collect();
        let mut end = target.bits - head;
        for &length in self.prefixes.iter().filter(|&&length| length > head) {
            visit(target.bits - length..end, &pieces)?;
            if let Some(Branch { prefix, shift, tail }) =
                self.branch_at(target, &(target.bits - length..end), head)
            {
                pieces.push(Piece::Prefix { length: prefix, shift, tail });
            }
            end = target.bits - length;
            pieces.push(if length <= WORD_BITS {
                word(target.prefix(length))
            } else {
                Piece::Prefix { length, shift: 0, tail: 0 }
            });
        }
        visit(0..end, &pieces)
    }

    /// The branch, if it leaves the main path at the top of `span` and can be used after it.
    fn branch_at(&self, target: &Target, span: &Range<usize>, head: usize) -> Option<Branch> {
        let branch = self.branch?;
        let is_here =
            branch.prefix == target.bits - span.end && branch.prefix > head && span.start > 0;
        (is_here && self.words.binary_search(&branch.tail).is_ok()).then_some(branch)
    }

    /// The indices of the words that are not doubles. A double is the same piece one place up.
    fn sources(&self) -> Vec<usize> {
        let words = &self.words[..];
        let mut sources = Vec::with_capacity(words.len());
        let (mut i, mut half) = (0, 0);
        while i < words.len() {
            while 2 * words[half] < words[i] {
                half += 1;
            }
            if 2 * words[half] != words[i] {
                sources.push(i);
            }
            i += 1;
        }
        sources
    }

    /// The cost of the chain, unless it is above `limit`.
    pub(super) fn cost(
        &self,
        target: &Target,
        cover: &mut Cover,
        weights: Weights,
        limit: u64,
    ) -> Option<u64> {
        let (head, _) = self.head(target);
        let sources = self.sources();
        let doublings = target.bits - head + self.words.len() - sources.len();
        // A prefix costs no step, only the room to keep it.
        let mut cost = weights.cost(doublings, sources.len() - 1) + self.prefixes.len() as u64;
        cover.trail.clear();
        self.stretches(target, head, &sources, |span, pieces| {
            let affordable = limit.checked_sub(cost)? / weights.cost(0, 1);
            let count =
                cover.run(span.clone(), pieces, affordable.min(target.bits as u64) as usize)?;
            cost += weights.cost(0, count);
            if let Some(branch) = self.branch_at(target, &span, head) {
                let first_sum = cover.placements(pieces).map(|(_, shift)| shift).max();
                let shared = span.end - first_sum.unwrap_or(span.start);
                cost += weights.cost(branch.shift.saturating_sub(shared), 1);
            }
            Some(())
        })?;
        (cost <= limit).then_some(cost)
    }

    pub(super) fn chain(&self, target: &Target, cover: &mut Cover) -> Chain {
        let mut builder = Builder::new(Objective::Count);
        let words = words::build(&mut builder, &self.words);
        let (head, start) = self.head(target);
        let sources = self.sources();
        let mut terms: Vec<_> = sources.iter().map(|&i| words[i]).collect();
        let mut sum = words[start];
        self.stretches(target, head, &sources, |span, pieces| {
            cover.run(span.clone(), pieces, target.bits)?;
            let mut addends = Vec::new();
            for (piece, shift) in cover.placements(pieces) {
                sorted::insert(&mut addends, (Reverse(shift), terms[piece]));
            }
            if let Some(branch) = self.branch_at(target, &span, head) {
                let shifted = builder.shift(sum, branch.shift);
                terms.push(
                    builder.add(shifted, words[sorted::count_below(&self.words, branch.tail)]),
                );
            }
            let mut position = span.end;
            for (Reverse(shift), term) in addends {
                sum = builder.shift(sum, position - shift);
                sum = builder.add(sum, term);
                position = shift;
            }
            sum = builder.shift(sum, position - span.start);
            terms.push(sum);
            Some(())
        })
        .expect("ones alone cover any stretch");
        builder.finish(&[sum])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Exponent;

    /// The dictionary of Abshalom Dayan's chain of 281 steps (2026, from one by Brian Smith).
    #[test]
    fn a_narrow_beam_keeps_the_cover_that_a_wide_one_found() {
        let n: Exponent = "(1 << 256) - 0x14551231950b75fc4402da1732fc9bebf - 2".parse().unwrap();
        let target = &Target::new(n.magnitude());
        let words = vec![
            1, 2, 4, 8, 16, 32, 64, 128, 256, 257, 289, 513, 1026, 2052, 2309, 4361, 8722, 17444,
            34888, 69776, 70033, 139809, 279618, 559236, 699045, 699061, 699062, 1258297, 1817533,
            2097151,
        ];
        let dictionary = Dictionary { words, prefixes: vec![21, 42, 84, 126], branch: None };
        let length =
            |dictionary: &Dictionary, cover: &mut Cover| dictionary.chain(target, cover).length();
        let (narrow, wide) = (&mut Cover::new(target, [2, 3]), &mut Cover::new(target, [256, 256]));
        assert!(length(&dictionary, narrow) > 281);
        assert_eq!(length(&dictionary, wide), 281);
        narrow.follow(&wide.trail);
        assert_eq!(length(&dictionary, narrow), 281);

        let resumed = Dictionary::of(&dictionary.chain(target, wide), target);
        assert_eq!(length(&resumed, wide), 281);
    }
}

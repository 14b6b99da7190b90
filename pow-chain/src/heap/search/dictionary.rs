//! The terms that a chain for a large exponent keeps at hand, and how they determine that chain.
//!
//! The chain starts from the longest prefix of the exponent that is in the dictionary. It doubles
//! once for each further bit, and adds the terms of a [`Cover`] on the way.

use alloc::{vec, vec::Vec};
use core::cmp::Reverse;
use core::ops::Range;

use super::cover::{Cover, Piece, Target, WORD_BITS};
use super::random::Random;
use super::words::{self, operands};
use super::{Weights, sorted};
use crate::heap::builder::Builder;
use crate::{Chain, Objective};

#[derive(Clone, PartialEq)]
pub(super) struct Dictionary {
    /// An addition chain in its own right.
    words: Vec<u64>,
    /// Ascending lengths of odd prefixes of the exponent. The chain passes through each of them, and
    /// can then add it like a word. That is how long runs of ones, or of any pattern, become cheap.
    prefixes: Vec<usize>,
}

impl Dictionary {
    /// The dictionary of the sliding-window method.
    pub(super) fn windows(width: usize) -> Self {
        let mut words = vec![1, 2];
        words.extend((3..1 << width).step_by(2));
        Self { words, prefixes: Vec::new() }
    }

    /// Adds prefixes that double in length up to the longest that repeats.
    pub(super) fn with_ladder(mut self, target: &Target) -> Self {
        for halvings in 0..target.longest_repeat.ilog2() {
            self.keep_prefix(target, target.longest_repeat >> halvings);
        }
        self
    }

    /// Makes one random change.
    pub(super) fn mutate(&mut self, target: &Target, random: &mut Random) {
        let (drop, add) = random.pick(&[(true, false), (false, true), (true, true), (true, true)]);
        if random.below(target.bits) < target.longest_repeat.min(target.bits / 2) {
            if drop && !self.prefixes.is_empty() {
                self.prefixes.remove(random.below(self.prefixes.len()));
            }
            if add {
                self.add_prefix(target, random);
            }
        } else if random.below(20) == 0 {
            self.extend_head(target);
        } else {
            if drop && self.words.len() > 1 {
                self.drop_word(random);
            }
            if add {
                self.add_word(random);
            }
        }
    }

    fn add_word(&mut self, random: &mut Random) {
        let mut word = random.pick(&self.words);
        let doublings = random.pick(&[0, 0, 0, 0, 1, 2, 3]);
        for _ in 0..doublings {
            word *= 2;
            self.keep_word(word);
        }
        for _ in 0..4 {
            let sum = word + random.pick(&self.words);
            // An even word is mostly of use on the way to an odd one.
            if (sum & 1 == 1 || random.below(4) == 0) && self.keep_word(sum) {
                break;
            }
        }
    }

    fn keep_word(&mut self, word: u64) -> bool {
        word >> WORD_BITS == 0 && sorted::insert(&mut self.words, word)
    }

    /// Drops one word. Those that are then no longer sums get another operand, or go too.
    fn drop_word(&mut self, random: &mut Random) {
        let mut i = 1 + random.below(self.words.len() - 1);
        self.words.remove(i);
        let mend = random.below(2) == 0;
        while i < self.words.len() {
            match operands(&self.words[..i], self.words[i]) {
                Some(_) => i += 1,
                None if mend && self.bridge(i, random) => {}
                None => _ = self.words.remove(i),
            }
        }
    }

    /// Looks for one new word that makes `words[i]` a sum again.
    fn bridge(&mut self, i: usize, random: &mut Random) -> bool {
        let (first, orphan) = (random.below(i + 1), self.words[i]);
        (first..=i).chain(0..first).any(|j| {
            let word = if j < i { orphan - self.words[j] } else { orphan / 2 };
            operands(&self.words[..i], word).is_some() && self.keep_word(word)
        })
    }

    /// Takes the chain's next steps into the words, where sums can be made from them.
    fn extend_head(&mut self, target: &Target) {
        let (head, i) = self.head(target);
        let mut word = self.words[i];
        for length in head + 1..=target.bits.min(WORD_BITS).min(head + 8) {
            word *= 2;
            self.keep_word(word);
            let prefix = target.prefix(length);
            if self.words.binary_search(&(prefix - word)).is_ok() {
                self.keep_word(prefix);
                break;
            }
        }
    }

    fn add_prefix(&mut self, target: &Target, random: &mut Random) {
        let mut length = || match random.below(self.prefixes.len() + 1) {
            0 => 1 + random.below(4),
            i => self.prefixes[i - 1],
        };
        let (a, b) = (length(), length());
        let length = match random.below(4) {
            0 => 1 + random.below(target.longest_repeat),
            1 => a.abs_diff(b),
            2 => a + b + random.below(4),
            _ => a + b,
        };
        self.keep_prefix(target, length.clamp(1, target.longest_repeat));
    }

    fn keep_prefix(&mut self, target: &Target, mut length: usize) {
        while target.prefix(length) & 1 == 0 {
            length -= 1;
        }
        sorted::insert(&mut self.prefixes, length);
    }

    /// The length of the longest prefix of the exponent that is a word, and that word's index.
    fn head(&self, target: &Target) -> (usize, usize) {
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
    /// then: those for the words at `sources`, and one for each earlier stretch.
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
            end = target.bits - length;
            pieces.push(if length <= WORD_BITS {
                word(target.prefix(length))
            } else {
                Piece::Prefix { length }
            });
        }
        visit(0..end, &pieces)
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

    /// The work of changing and scoring this dictionary, apart from its covers.
    pub(super) fn upkeep(&self) -> u64 {
        250 + 10 * self.words.len() as u64 + 60 * self.prefixes.len() as u64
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
        self.stretches(target, head, &sources, |span, pieces| {
            let affordable = limit.checked_sub(cost)? / weights.cost(0, 1);
            let count = cover.run(span, pieces, affordable.min(target.bits as u64) as usize)?;
            cost += weights.cost(0, count);
            Some(())
        })?;
        Some(cost)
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
            for (piece, lowest_one) in cover.placements() {
                let zeros = if let Piece::Word { zeros, .. } = pieces[piece] { zeros } else { 0 };
                sorted::insert(&mut addends, (Reverse(lowest_one - zeros), terms[piece]));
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

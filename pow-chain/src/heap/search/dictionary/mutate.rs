//! The random changes that annealing tries.

use alloc::vec::Vec;

use super::route::route;
use super::{Branch, Dictionary};
use crate::heap::search::cover::{Target, WORD_BITS};
use crate::heap::search::random::Random;
use crate::heap::search::sorted;
use crate::heap::search::words::operands;
use crate::{Chain, Objective};

impl Dictionary {
    /// Makes one random change, and then tries up to `tries` numbers for a way back to the head of
    /// the chain, if that was lost. Returns the work that this took.
    pub(in crate::heap::search) fn mutate(
        &mut self,
        target: &Target,
        tries: u64,
        random: &mut Random,
    ) -> u64 {
        let (length, i) = self.head(target);
        let (mut head, mut most) = (self.words[i], self.words.len() + 1);
        if random.below(target.bits) < target.longest_repeat.min(target.bits / 2) {
            self.change_prefixes(target, random);
        } else if random.below(12) == 0 {
            // A longer head takes the chain's next steps into the words, where sums can be made from them.
            let longer = (length + 1 + random.below(8)).min(target.bits).min(WORD_BITS);
            (head, most) = (target.prefix(longer), most + longer - length + 2);
        } else {
            let (drop, add) = drop_and_add(random);
            if drop && self.words.len() > 1 {
                self.drop_word(random);
            }
            if add {
                self.add_word(random);
            }
        }
        let words = self.words.len() as u64;
        let mut work = 250 + 10 * words + 60 * self.prefixes.len() as u64;
        if self.words.binary_search(&head).is_err() {
            let room = most.saturating_sub(self.words.len());
            work += 40 * words + 5 * words * route(&mut self.words, head, room, tries, random);
        }
        work
    }

    /// A ladder up the leading `run` of ones: a shortest chain to some length, and another that multiplies
    /// it. Single changes seldom lead from one good ladder to another, though only one may suit the tail.
    pub(in crate::heap::search) fn random_ladder(
        target: &Target,
        run: usize,
        random: &mut Random,
    ) -> Self {
        let terms = |n: usize| {
            let chain = Chain::find(&(n as u128).into(), Objective::Count).expect("it is not zero");
            Vec::from_iter(chain.terms().iter().map(|term| term.word(0) as usize))
        };
        let unit = 1 + random.below(run.min(40));
        let mut this = Self::windows(1 + random.below(3));
        let multiples = terms(run / unit).into_iter().map(|factor| factor * unit);
        for length in terms(unit).into_iter().chain(multiples).chain([run]) {
            this.keep_prefix(target, length);
        }
        this
    }

    fn change_prefixes(&mut self, target: &Target, random: &mut Random) {
        let (drop, add) = drop_and_add(random);
        if random.below(8) == 0 && !self.prefixes.is_empty() {
            let (prefix, tail) = (random.pick(&self.prefixes), random.pick(&self.words));
            let shift = tail.ilog2() as usize + 1 + random.below(3);
            self.branch = (add && tail & 1 == 1).then_some(Branch { prefix, shift, tail });
            return;
        }
        if drop && !self.prefixes.is_empty() {
            self.prefixes.remove(random.below(self.prefixes.len()));
        }
        if add {
            self.add_prefix(target, random);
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
}

fn drop_and_add(random: &mut Random) -> (bool, bool) {
    random.pick(&[(true, false), (false, true), (true, true), (true, true)])
}

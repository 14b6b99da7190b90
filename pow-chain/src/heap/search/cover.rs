//! Writes a stretch of the exponent as a sum of few shifted terms.
//!
//! The search runs from the lowest bit up. It subtracts a term that clears the lowest set bit of
//! what remains, and moves on to the next set bit. A term need not match the exponent's bits: what
//! it leaves is a *borrow* from the bits above, so terms may overlap. Each round places one more
//! term and keeps only the attempts that have come furthest.
//!
//! That beam is too narrow to find the best cover of wide terms except by luck. So it also keeps an
//! attempt that is on the *trail* of the cover before, and luck adds up from one to the next.
//!
//! This is the macro's inner loop, and Cargo builds it unoptimised. Hence `while` and slices, which
//! are inlined even then, where iterators and `Vec` indexing are calls.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use crate::Natural;

/// Terms of up to this many bits may overlap. Longer ones must match exactly.
pub(super) const WORD_BITS: usize = 46;

/// An attempt is a position above an inverted borrow, so that the greater attempt is the better.
const BORROW_BITS: usize = WORD_BITS + 1;
const NO_BORROW: u128 = (1 << BORROW_BITS) - 1;

#[inline(always)]
fn unpack(attempt: u128) -> (usize, u64) {
    ((attempt >> BORROW_BITS) as usize, (!attempt & NO_BORROW) as u64)
}

/// The exponent, laid out for the search.
pub(super) struct Target {
    pub bits: usize,
    /// The 64 bits from each position up.
    words: Vec<u64>,
    /// The lowest set bit at or above each position; `bits` where there is none.
    next_one: Vec<usize>,
    /// For each count of leading bits skipped, how many of the next bits equal the leading ones.
    repeats: Vec<usize>,
    /// The longest prefix that occurs twice; at least 1.
    pub longest_repeat: usize,
}

impl Target {
    pub(super) fn new(n: &Natural) -> Self {
        let bits = n.bits();
        let words: Vec<_> = (0..=bits).map(|i| n.word(i)).collect();
        let mut next_one = vec![bits; bits + 65];
        for i in (0..bits).rev() {
            next_one[i] = if words[i] & 1 == 1 { i } else { next_one[i + 1] };
        }
        // Gusfield's Z algorithm; `known` is the match that reaches furthest.
        let digit = |i: usize| words[bits - 1 - i] & 1;
        let mut repeats = vec![0; bits];
        let mut known = 0..0;
        for skip in 1..bits {
            let mut length = if skip < known.end {
                usize::min(repeats[skip - known.start], known.end - skip)
            } else {
                0
            };
            while skip + length < bits && digit(length) == digit(skip + length) {
                length += 1;
            }
            repeats[skip] = length;
            if skip + length > known.end {
                known = skip..skip + length;
            }
        }
        let longest_repeat = repeats.iter().copied().fold(1, usize::max);
        Self { bits, words, next_one, repeats, longest_repeat }
    }

    /// The leading `length` bits, or the last 64 of them.
    pub(super) fn prefix(&self, length: usize) -> u64 {
        self.words[self.bits - length]
    }

    /// The position just above the highest set bit below `end`, or 0.
    fn trim(&self, end: usize) -> usize {
        self.next_one[..end].partition_point(|&one| one < end)
    }
}

/// A number that a cover may use: `odd << zeros`, or else a prefix of the exponent with the
/// `shift` bits of `tail` after it.
#[derive(Clone, Copy)]
pub(super) enum Piece {
    Word { odd: u64, zeros: usize },
    Prefix { length: usize, shift: usize, tail: u64 },
}

/// The position and the borrow after each piece of a cover.
pub(super) type Trail = Vec<(usize, u64)>;

const OFF_TRAIL: u64 = u64::MAX;

/// Which piece was subtracted from which attempt.
#[derive(Clone, Copy, Default)]
struct Link {
    parent: usize,
    piece: usize,
}

pub(super) struct Cover<'a> {
    target: &'a Target,
    /// How many attempts each round keeps without a borrow, and how many with one. They are kept
    /// apart because a borrow looks good until it meets a long run of zeros.
    widths: [usize; 2],
    /// Round after round, each in descending order and padded with zeros.
    attempts: Vec<u128>,
    links: Vec<Link>,
    /// The last link of the latest cover.
    end: Option<Link>,
    /// For each position, the borrow with which the trail that is followed passes it.
    guide: Vec<u64>,
    followed: Trail,
    /// That of the covers since it was last cleared.
    pub trail: Trail,
    /// The subtractions tried so far, which is the measure of work.
    pub work: u64,
}

impl<'a> Cover<'a> {
    pub(super) fn new(target: &'a Target, widths: [usize; 2]) -> Self {
        Self {
            target,
            widths,
            attempts: Vec::new(),
            links: Vec::new(),
            end: None,
            guide: vec![OFF_TRAIL; target.bits + 1],
            followed: Trail::new(),
            trail: Trail::new(),
            work: 0,
        }
    }

    /// From now on, no cover with the pieces of this trail takes more of them than it does.
    pub(super) fn follow(&mut self, trail: &Trail) {
        self.followed.iter().for_each(|&(position, _)| self.guide[position] = OFF_TRAIL);
        trail.iter().for_each(|&(position, borrow)| self.guide[position] = borrow);
        self.followed.clone_from(trail);
    }

    /// How many `pieces` cover the bits in `span`, unless it takes more than `limit`.
    ///
    /// The pieces must include 1.
    pub(super) fn run(
        &mut self,
        span: Range<usize>,
        pieces: &[Piece],
        limit: usize,
    ) -> Option<usize> {
        let Target { bits, words, next_one, repeats, .. } = self.target;
        let (words, next_one, repeats) = (&words[..], &next_one[..], &repeats[..]);
        let (low, high) = (span.start, self.target.trim(span.end));
        self.end = None;
        if next_one[low] >= high {
            return Some(0);
        }
        // A round has places for `exact` attempts without a borrow, then for those with one, and last for the trail.
        let [exact, borrowing] = self.widths;
        let (width, guide) = (exact + borrowing + 1, &self.guide[..]);
        self.attempts.clear();
        self.attempts.resize(width, 0);
        self.attempts[0] = (next_one[low] as u128) << BORROW_BITS | NO_BORROW;

        let mut count = 0;
        while count < limit {
            count += 1;
            let next = count * width;
            self.attempts.resize(next + width, 0);
            if self.links.len() < next + width {
                self.links.resize(2 * (next + width), Link::default());
            }
            let (attempts, links) = (&mut self.attempts[..], &mut self.links[..]);
            let mut parent = next - width;
            while parent < next {
                let (position, borrow) = unpack(attempts[parent]);
                // What is left to cover is `word - borrow`, in `room` bits.
                let room = high - position;
                let word =
                    if room < 64 { words[position] & ((1 << room) - 1) } else { words[position] };
                let mut untried = if attempts[parent] == 0 { 0 } else { pieces.len() };
                self.work += 1 + untried as u64;
                while untried > 0 {
                    untried -= 1;
                    // Subtracting the piece clears the bits up to `reached`, and leaves a new borrow.
                    let (reached, borrow) = match pieces[untried] {
                        Piece::Word { odd, zeros } => {
                            let taken = borrow + odd;
                            if position < low + zeros || (room <= 64 && taken > word) {
                                continue;
                            } else if taken == word {
                                (next_one[position + 64], 0)
                            } else {
                                let cleared = (word ^ taken).trailing_zeros();
                                (position + cleared as usize, taken >> cleared)
                            }
                        }
                        // Its tail must settle the borrow, and the bits above must repeat the exponent's first.
                        Piece::Prefix { length, shift, tail } => {
                            if word & ((1 << shift) - 1) != tail + borrow
                                || length + shift > room
                                || repeats[bits - position - length - shift] < length
                            {
                                continue;
                            }
                            (next_one[position + length + shift], 0)
                        }
                    };
                    let link = Link { parent, piece: untried };
                    if reached >= high {
                        self.end = Some(link);
                        while parent > 0 {
                            self.trail.push(unpack(attempts[parent]));
                            parent = links[parent].parent;
                        }
                        return Some(count);
                    }
                    let child = (reached as u128) << BORROW_BITS | (NO_BORROW ^ borrow as u128);
                    // It competes only for the places of its own kind.
                    let (first, last) = if guide[reached] == borrow {
                        (next + width - 1, next + width - 1)
                    } else if borrow == 0 {
                        (next, next + exact - 1)
                    } else {
                        (next + exact, next + width - 2)
                    };
                    if child > attempts[last] {
                        self.work += 4;
                        insert(attempts, links, first, last, child, link);
                    }
                }
                parent += 1;
            }
        }
        None
    }

    /// The latest cover, from the top down: the index of each of its `pieces`, and its shift.
    pub(super) fn placements(&self, pieces: &[Piece]) -> impl Iterator<Item = (usize, usize)> {
        let earlier = |link: &Link| (link.parent > 0).then(|| self.links[link.parent]);
        core::iter::successors(self.end, earlier).map(|link| {
            let zeros = if let Piece::Word { zeros, .. } = pieces[link.piece] { zeros } else { 0 };
            (link.piece, unpack(self.attempts[link.parent]).0 - zeros)
        })
    }
}

/// Puts `child` in its place among `attempts[first..=last]`, unless it is there already.
fn insert(
    attempts: &mut [u128],
    links: &mut [Link],
    first: usize,
    mut last: usize,
    child: u128,
    link: Link,
) {
    let mut at = first;
    while attempts[at] > child {
        at += 1;
    }
    if attempts[at] != child {
        while last > at {
            attempts[last] = attempts[last - 1];
            links[last] = links[last - 1];
            last -= 1;
        }
        attempts[at] = child;
        links[at] = link;
    }
}

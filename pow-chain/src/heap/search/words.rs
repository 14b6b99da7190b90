//! Chains held as ascending `u64` terms, which is how the searches work on them.

use alloc::{vec, vec::Vec};

use crate::heap::builder::{Builder, Term};
use crate::{Chain, Objective};

/// The indices of two `words` that add up to `sum`; the same one twice, if that is possible.
pub(super) fn operands(words: &[u64], sum: u64) -> Option<(usize, usize)> {
    let (mut low, mut high, mut found) = (0, words.len(), None);
    while low < high && words[low] < sum {
        let wanted = sum - words[low];
        if words[high - 1] == wanted {
            found = Some((high - 1, low));
        }
        if words[high - 1] <= wanted {
            low += 1;
        } else {
            high -= 1;
        }
    }
    found
}

/// Makes each of `words` and returns their terms.
pub(super) fn build(builder: &mut Builder, words: &[u64]) -> Vec<Term> {
    let mut terms = vec![Term::ONE];
    for (i, &word) in words.iter().enumerate().skip(1) {
        let (a, b) = operands(&words[..i], word).expect("the words are a chain");
        terms.push(builder.add(terms[a], terms[b]));
    }
    terms
}

/// The chain for the last of `words`.
pub(super) fn chain(words: &[u64]) -> Chain {
    let mut builder = Builder::new(Objective::Count);
    let terms = build(&mut builder, words);
    builder.finish(&terms[terms.len() - 1..])
}

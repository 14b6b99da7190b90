//! Products of powers, by Straus's method: each term has its own windows, and all share the squarings.

use alloc::{vec, vec::Vec};

use crate::windows::{Windows, horner};

/// The product of each base to the power of its exponent, least significant limb first.
///
/// `mul` must be associative and commute. `one` is called only if there are no terms, or all the
/// exponents are 0. It holds up to 16 powers for each term, a word for each bit of the widest
/// exponent, and four for each window, of which there is one for about six bits.
///
/// ```
/// let terms = [(2u64, &[10][..]), (3, &[4])];
/// assert_eq!(pow_runtime::multi_pow_with(&terms, || 1, |a, b| a * b), 1024 * 81);
/// ```
#[must_use]
pub fn multi_pow_with<T: Clone>(
    terms: &[(T, &[u64])],
    one: impl FnOnce() -> T,
    mut mul: impl FnMut(&T, &T) -> T,
) -> T {
    let terms: Vec<_> =
        terms.iter().filter_map(|(base, exp)| Some((base, Windows::new(exp)?))).collect();

    // Row `i` has the power `2i + 3` of each term that needs it. Within a row, no product waits for
    // the one before.
    let squares: Vec<_> = terms
        .iter()
        .map(|&(base, windows)| (windows.odd_powers() > 0).then(|| mul(base, base)))
        .collect();
    let rows = terms.iter().map(|(_, windows)| windows.odd_powers()).max().unwrap_or(0);
    let mut odd_powers: Vec<Option<T>> = Vec::with_capacity(rows * terms.len());
    for row in 0..rows {
        for (&(base, windows), square) in terms.iter().zip(&squares) {
            let lower =
                odd_powers.len().checked_sub(terms.len()).and_then(|i| odd_powers[i].as_ref());
            let square = square.as_ref().filter(|_| row < windows.odd_powers());
            odd_powers.push(square.map(|square| mul(lower.unwrap_or(base), square)));
        }
    }

    // For each position, a linked list of the factors that go in there.
    let bits = terms.iter().map(|(_, windows)| windows.bits()).max().unwrap_or(0);
    let (mut heads, mut links) = (vec![usize::MAX; bits], Vec::new());
    for (i, &(base, windows)) in terms.iter().enumerate() {
        for (position, window) in windows.iter() {
            let power = (window / 2)
                .checked_sub(1)
                .and_then(|row| odd_powers[row * terms.len() + i].as_ref());
            links.push((power.unwrap_or(base), heads[position]));
            heads[position] = links.len() - 1;
        }
    }
    let mut factors = Vec::with_capacity(links.len());
    for (position, mut link) in heads.into_iter().enumerate().rev() {
        while let Some(&(factor, next)) = links.get(link) {
            factors.push((position, factor));
            link = next;
        }
    }
    horner(factors.into_iter(), mul).unwrap_or_else(one)
}

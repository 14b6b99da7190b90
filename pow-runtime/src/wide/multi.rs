//! Products of powers, by Straus's method: each term has its own windows, and all share the squarings.

use alloc::{vec, vec::Vec};

use super::horner::accumulate;
use super::windows::Windows;

/// The product of each base to the power of its exponent, least significant limb first.
///
/// `mul` must be associative and commute. `one` is called only if there are no terms, or all the
/// exponents are 0. It holds up to 16 powers for each term, two words for each bit of the widest
/// exponent, and three for each window, of which there is one for about six bits.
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

    let mut factors = Vec::with_capacity(terms.iter().map(|(_, windows)| windows.most()).sum());
    for (i, &(base, windows)) in terms.iter().enumerate() {
        let odd_power = |window: usize| {
            let row = (window / 2).checked_sub(1);
            row.and_then(|row| odd_powers[row * terms.len() + i].as_ref()).unwrap_or(base)
        };
        factors.extend(windows.iter().map(|(position, window)| (position, odd_power(window))));
    }
    let steps = steps(&factors);
    let [Some(first), steps @ ..] = &steps[..] else { return one() };
    accumulate(*first, steps.iter().copied(), &mut mul).unwrap_or_else(|| (*first).clone())
}

/// From the top position down: the factors there, and then `None` for a squaring. It is a counting sort.
fn steps<'a, T>(factors: &[(usize, &'a T)]) -> Vec<Option<&'a T>> {
    let top = factors.iter().map(|&(position, _)| position).max().unwrap_or(0);
    let mut starts = vec![0; top + 1];
    factors.iter().for_each(|&(position, _)| starts[position] += 1);
    let mut length = 0;
    for start in starts.iter_mut().rev() {
        (*start, length) = (length, length + *start + 1);
    }
    let mut steps = vec![None; length - 1];
    for &(position, factor) in factors {
        steps[starts[position]] = Some(factor);
        starts[position] += 1;
    }
    steps
}

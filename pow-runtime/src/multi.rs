//! Products of powers, by Straus's method: each term has its own windows, and all share the squarings.

use alloc::vec::Vec;
use core::cmp::Reverse;

use crate::windows::{Windows, horner};

/// The product of each base to the power of its exponent, least significant limb first.
///
/// `mul` must be associative and commute. `one` is called only if there are no terms, or all the
/// exponents are 0. It holds up to 15 powers for each term, and three words for each window, of
/// which there is one for about six bits.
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
    // A factor is a term's base, or else one of the odd powers, which lie in one vector for all.
    let (mut odd_powers, mut factors) = (Vec::new(), Vec::new());
    for (base, exp) in terms {
        let Some(windows) = Windows::new(exp) else { continue };
        let first = odd_powers.len();
        if windows.odd_powers() > 0 {
            let square = mul(base, base);
            for i in first..first + windows.odd_powers() {
                odd_powers.push(mul(if i == first { base } else { &odd_powers[i - 1] }, &square));
            }
        }
        factors.extend(windows.iter().map(|(position, window)| {
            (position, if window == 1 { Ok(base) } else { Err(first + window / 2 - 1) })
        }));
    }
    factors.sort_by_key(|&(position, _)| Reverse(position));
    let factors = factors
        .iter()
        .map(|&(position, factor)| (position, factor.unwrap_or_else(|i| &odd_powers[i])));
    horner(factors, mul).unwrap_or_else(one)
}

//! Chains of the least possible depth for exponents above the table.
//!
//! The binary method from the lowest bit up has that depth, but only its leading ones are on the
//! critical path. The bits further down have time for Yao's method: sort the powers of two into
//! buckets by the window of bits that starts at each, and multiply each bucket's sum just once.

use alloc::{vec, vec::Vec};

use crate::heap::builder::{Builder, Term};
use crate::{Chain, Natural, Objective};

pub(super) fn shallow(n: &Natural) -> Chain {
    let mut builder = Builder::new(Objective::Latency);
    let mut powers = vec![Term::ONE];
    for i in 1..n.bits() {
        powers.push(builder.shift(powers[i - 1], 1));
    }
    let widest = n.bits().ilog2() as usize / 2 + 1;
    let attempts = [1, widest - 1, widest].map(|width| {
        let mut low_bits = n.bits();
        loop {
            let mut builder = builder.clone();
            let sum = yao(&mut builder, n, &powers, low_bits, width);
            if builder.depth(sum) == n.least_depth() {
                break builder.finish(&[sum]);
            }
            // Only a zero bit lets the sum so far catch up, so retreat past one, and further each time.
            let zero = (0..low_bits).rev().find(|&i| !n.bit(i)).unwrap_or(0);
            low_bits = zero.saturating_sub((n.bits() - low_bits) / 2);
        }
    });
    attempts.into_iter().min_by_key(Chain::length).expect("there are three attempts")
}

/// Makes `n`, with windows of `width` bits within its `low_bits` and the binary method above.
fn yao(builder: &mut Builder, n: &Natural, powers: &[Term], low_bits: usize, width: usize) -> Term {
    let mut buckets: Vec<Option<Term>> = vec![None; 1 << width];
    let mut add = |sum: Option<Term>, term| Some(sum.map_or(term, |sum| builder.add(sum, term)));
    let mut i = 0;
    while i + width <= low_bits {
        if n.bit(i) {
            let window = n.word(i) as usize % buckets.len();
            buckets[window] = add(buckets[window], powers[i]);
            i += width - 1;
        }
        i += 1;
    }

    // Fold each bucket, greatest first, into two smaller ones whose windows add up to its own.
    for window in (2..buckets.len()).rev() {
        let Some(term) = buckets[window] else {
            continue;
        };
        let next =
            (window / 2 + 1..window).rfind(|&next| buckets[next].is_some()).unwrap_or(window / 2);
        for part in [next, window - next] {
            buckets[part] = add(buckets[part], term);
        }
    }
    let high_bits = (i..n.bits()).filter(|&i| n.bit(i)).map(|i| powers[i]);
    high_bits.fold(buckets[1], add).expect("the exponent is not zero")
}

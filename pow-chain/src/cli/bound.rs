//! What is known about the length of a shortest chain.

use crate::{Natural, table};

/// No chain for `n >= 1` is shorter.
pub(super) fn lower_bound(n: &Natural) -> usize {
    n.to().and_then(table::length).unwrap_or_else(|| from_theory(n))
}

fn from_theory(n: &Natural) -> usize {
    let ones = n.count_ones();
    // With more than 2^k ones, more than k steps fail to add a bit. That is proven for k <= 3
    // (Knuth; Thurber, 1973) and only conjectured beyond.
    let by_small_steps = n.bits() - 1 + ones.next_power_of_two().ilog2().min(4) as usize;
    // Schönhage, 1975. Dropping low bits only weakens it, and the last digit covers rounding.
    let dropped = n.bits().saturating_sub(32);
    let log2 = dropped as f64 + (n.word(dropped) as f64).log2();
    let by_carries = (log2 + (ones as f64).log2() - 2.130_001).ceil() as usize;
    by_small_steps.max(by_carries)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn theory_never_exceeds_the_table_and_often_meets_it() {
        let slack = |n: u16| {
            table::length(n).unwrap().checked_sub(from_theory(&u128::from(n).into())).unwrap()
        };
        assert!((1..=u16::MAX).filter(|&n| slack(n) == 0).count() > 10_000);
    }
}

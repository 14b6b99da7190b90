//! Sets as ascending vectors. std's sorts and B-trees would add half to this crate's build time.

use alloc::vec::Vec;

/// Puts `item` in its place, and says whether it is new.
pub(super) fn insert<T: Ord>(set: &mut Vec<T>, item: T) -> bool {
    set.binary_search(&item).map_err(|at| set.insert(at, item)).is_err()
}

/// `partition_point`, but quick unoptimised.
pub(super) fn count_below(set: &[u64], item: u64) -> usize {
    let (mut low, mut high) = (0, set.len());
    while low < high {
        let middle = (low + high) / 2;
        if set[middle] < item { low = middle + 1 } else { high = middle }
    }
    low
}

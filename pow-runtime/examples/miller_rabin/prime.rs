//! The test itself, which the benchmarks time too.

use std::iter::successors;

use pow_runtime::Modulus;

/// No composite below 2^64 passes for all of these (Sorenson and Webster, 2015).
pub(crate) const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

pub(crate) fn is_prime(n: u64) -> bool {
    if n < 2 || BASES.iter().any(|&base| n % base == 0) {
        return BASES.contains(&n);
    }
    let (modulus, twos) = (Modulus::new(n), (n - 1).trailing_zeros());
    let passes = |power: u64| {
        // For one product, a division is quicker than `modulus.pow(x, 2)`.
        let square = |&x: &u64| Some((u128::from(x) * u128::from(x) % u128::from(n)) as u64);
        power == 1 || successors(Some(power), square).take(twos as usize).any(|x| x == n - 1)
    };
    // The first base finds out nearly every composite, so the others wait for it.
    let [first, mut others @ ..] = BASES;
    passes(modulus.pow(first, (n - 1) >> twos)) && {
        modulus.pow_slice(&mut others, (n - 1) >> twos);
        others.into_iter().all(passes)
    }
}

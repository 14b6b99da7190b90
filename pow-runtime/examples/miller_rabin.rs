//! The Miller-Rabin test, with one `Modulus` for all its bases.

use pow_runtime::Modulus;

/// No composite below 2^64 passes for all of these (Sorenson and Webster, 2015).
const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

fn is_prime(n: u64) -> bool {
    if n < 2 || BASES.iter().any(|&base| n % base == 0) {
        return BASES.contains(&n);
    }
    let (modulus, twos) = (Modulus::new(n), (n - 1).trailing_zeros());
    let mut powers = BASES;
    modulus.pow_slice(&mut powers, (n - 1) >> twos);
    powers.into_iter().all(|power| {
        let squares = std::iter::successors(Some(power), |&x| Some(modulus.pow(x, 2)));
        power == 1 || squares.take(twos as usize).any(|x| x == n - 1)
    })
}

fn main() {
    assert_eq!((0..10_000).filter(|&n| is_prime(n)).count(), 1229);
    let greatest = (0..=u64::MAX).rev().find(|&n| is_prime(n));
    assert_eq!(greatest, Some(u64::MAX - 58));
    println!("the greatest 64-bit prime is {}", greatest.unwrap_or_default());
}

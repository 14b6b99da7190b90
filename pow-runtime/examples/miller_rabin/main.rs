//! The Miller-Rabin test, with one `Modulus` for all its bases.

mod prime;

use prime::is_prime;

fn main() {
    assert_eq!((0..10_000).filter(|&n| is_prime(n)).count(), 1229);
    let greatest = (0..=u64::MAX).rev().find(|&n| is_prime(n));
    assert_eq!(greatest, Some(u64::MAX - 58));
    println!("the greatest 64-bit prime is {}", greatest.unwrap_or_default());
}

//! Modular powers. Each has a full-width exponent and modulus of its own, and pays for its set-up.

#[clippy::msrv = "1.85"]
#[path = "../../pow-runtime/examples/miller_rabin/prime.rs"]
mod prime;

use std::hint::black_box;
use std::iter::repeat_with;

use malachite_base::num::arithmetic::traits::ModPow;
use num_bigint::BigUint;
use num_modular::{ModularInteger, ModularPow, MontgomeryInt};
use pow_runtime::{Modulus, pow_mod};

use crate::harness::{Limit, Table, peer};
use crate::values::{each, equal, feed, input};

/// Replaces the base of each `[base, exponent, modulus]`.
fn triples<T: Copy>(f: impl Fn(T, T, T) -> T) -> impl Fn(&mut [[T; 3]]) {
    each(move |&[base, exp, modulus]: &[T; 3]| [f(base, exp, modulus), exp, modulus])
}

fn by_remainders(mut base: u64, mut exp: u64, modulus: u64) -> u64 {
    let mul = |a: u64, b: u64| (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64;
    let mut power = 1;
    while exp > 0 {
        if exp & 1 == 1 {
            power = mul(power, base);
        }
        base = mul(base, base);
        exp >>= 1;
    }
    power
}

fn by_machine_prime(base: u64, exp: u64, modulus: u64) -> u64 {
    use machine_prime::{mont_pow, mont_prod, mul_inv2, one_mont, to_mont};
    let inverse = mul_inv2(modulus);
    mont_prod(
        mont_pow(to_mont(base, modulus), one_mont(modulus), exp, inverse, modulus),
        1,
        inverse,
        modulus,
    )
}

/// What no Montgomery power can do without: 63 squarings in a row, each three products and a difference.
fn squarings(x: u64) -> u64 {
    let (modulus, inverse) = black_box((u64::MAX - 58, 0x9e37_79b9_7f4a_7c15));
    let high = |a: u64, b: u64| ((u128::from(a) * u128::from(b)) >> 64) as u64;
    (0..63).fold(x, |x, _| {
        high(x, x).wrapping_sub(high(x.wrapping_mul(x).wrapping_mul(inverse), modulus))
    })
}

/// The example's test, with no library.
fn is_prime_by_remainders(n: u64) -> bool {
    if n < 2 || prime::BASES.iter().any(|&base| n.is_multiple_of(base)) {
        return prime::BASES.contains(&n);
    }
    let twos = (n - 1).trailing_zeros();
    prime::BASES.into_iter().all(|base| {
        let mut x = by_remainders(base, (n - 1) >> twos, n);
        if x == 1 {
            return true;
        }
        for _ in 1..twos {
            if x == n - 1 {
                break;
            }
            x = (u128::from(x) * u128::from(x) % u128::from(n)) as u64;
        }
        x == n - 1
    })
}

fn primality(table: &mut Table) {
    let primes = |candidate: fn(u64) -> u64| {
        input(64, |rng| {
            repeat_with(|| candidate(rng.u64(..))).find(|&n| prime::is_prime(n)).unwrap()
        })
    };
    for (case, numbers) in [
        ("primes `k * 2^32 + 1`", primes(|n| n << 32 | 1)),
        ("random primes", primes(|n| n | 1)),
        ("random odd numbers", input(2048, |rng| rng.u64(..) | 1)),
    ] {
        let plain = each(|&n| is_prime_by_remainders(n).into());
        table.compare(
            &format!("the example `miller_rabin`, on {case}"),
            &numbers,
            equal,
            &each(|&n| prime::is_prime(n).into()),
            &[peer("the same with `u128 %`", &plain).target(1.0)],
        );
    }
}

pub(crate) fn table(table: &mut Table) {
    let limit = Limit::Time(table.time(&[0; 256], &[&feed(3, squarings)])[0]);
    let by_malachite = |base: u64, exp: u64, modulus: u64| (base % modulus).mod_pow(exp, modulus);
    table.compare(
        "`pow_mod`, u64, odd",
        &input(2048, |rng| [rng.u64(..), rng.u64(..), rng.u64(..) | 1]),
        equal,
        &triples(pow_mod),
        &[
            peer("a `u128 %` loop", &triples(by_remainders)).limit(limit),
            peer("machine-prime `mont_pow`", &triples(by_machine_prime)).limit(limit),
            peer("malachite `mod_pow`", &triples(by_malachite)).limit(limit),
            peer(
                "num-modular `MontgomeryInt`",
                &triples(|base: u64, exp, modulus| {
                    MontgomeryInt::new(base, &modulus).pow(&exp).residue()
                }),
            )
            .target(1.3)
            .limit(limit),
        ],
    );

    macro_rules! general {
        ($($type:ident $parity:literal $low_bit:literal,)*) => {$(
            let big = |base: $type, exp: $type, modulus: $type| BigUint::from(base).modpow(&exp.into(), &modulus.into()).try_into().unwrap();
            table.compare(
                concat!("`pow_mod`, ", stringify!($type), ", ", $parity),
                &input(65_536 / size_of::<$type>().pow(2), |rng| [rng.$type(..), rng.$type(..), rng.$type(..) & !1 | $low_bit]),
                equal,
                &triples(pow_mod),
                &[
                    peer("num-modular `powm`", &triples(|base: $type, exp, modulus| base.powm(exp, &modulus))).target(1.0),
                    peer("`BigUint::modpow`", &triples(big)).target(1.0),
                ],
            );
        )*};
    }
    general!(u32 "odd" 1, u32 "even" 0, u64 "even" 0, u128 "odd" 1, u128 "even" 0,);

    macro_rules! slices {
        ($($type:ident $length:literal $(: $target:literal)?,)*) => {$(
            let [exp, modulus] = input(2, |rng| rng.$type($type::MAX / 2..))[..] else { unreachable!() };
            let modulus = Modulus::new(modulus | 1);
            table.compare(
                concat!("`pow_slice`, ", $length, " ", stringify!($type)),
                &input($length, |rng| rng.$type(..)),
                equal,
                &|bases| modulus.pow_slice(bases, exp),
                &[peer("`Modulus::pow`", &each(|&base| modulus.pow(base, exp)))$(.target($target))?],
            );
        )*};
    }
    slices!(u32 256: 2.0, u64 256: 2.0, u64 2560: 2.0, u128 256,);
    primality(table);
}

//! Modular powers against num-bigint.

use num_bigint::BigInt;
use pow_runtime::{Integer, Modulus, checked_pow_mod, pow_mod};

fn check<T: Integer + Into<BigInt>>(base: T, exp: T, modulus: T) {
    let ours = checked_pow_mod(base, exp, modulus).map(Into::into);
    let [base, exp, modulus]: [BigInt; 3] = [base, exp, modulus].map(Into::into);
    let expected = match (modulus > BigInt::ZERO, exp < BigInt::ZERO) {
        (false, _) => None,
        (true, false) => Some(base.modpow(&exp, &modulus)),
        (true, true) => base.modinv(&modulus).map(|inverse| inverse.modpow(&-&exp, &modulus)),
    };
    assert_eq!(ours, expected, "{base} {exp} {modulus}");
}

#[test]
fn every_width() {
    let mut rng = fastrand::Rng::with_seed(8);
    macro_rules! widths {
        ($($type:ident)*) => {$(
            let edges = [0, 1, 2, $type::MIN, $type::MAX, $type::MAX - 1, $type::MAX / 2 + 1, !0];
            let mut number = || match rng.u8(..5) {
                0 => edges[rng.usize(..edges.len())],
                1 => rng.$type(..) >> rng.u32(..$type::BITS),
                2 => rng.$type(..) << rng.u32(..$type::BITS),
                _ => rng.$type(..),
            };
            (0..1500).for_each(|_| check(number(), number(), number()));
        )*};
    }
    widths!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
}

/// Against repeated multiplication, since num-bigint would take minutes over 2^25 cases.
#[test]
#[ignore = "takes twenty seconds"]
fn all_of_eight_bits() {
    for modulus in 1..=255 {
        for base in -128..=255 {
            let powers = |base: i32| {
                std::iter::successors(Some(1 % modulus), move |power| {
                    Some((power * base).rem_euclid(modulus))
                })
            };
            if let Ok(base) = u8::try_from(base) {
                for (exp, power) in (0..=255).zip(powers(base.into())) {
                    assert_eq!(pow_mod(base, exp, modulus as u8), power as u8);
                }
            }
            let (Ok(small_base), Ok(small_modulus)) = (i8::try_from(base), i8::try_from(modulus))
            else {
                continue;
            };
            let inverse = (0..modulus).find(|inverse| (inverse * base - 1) % modulus == 0);
            let positive = (0..=127).zip(powers(base).map(Some));
            let negative = (-128..0)
                .rev()
                .zip(powers(inverse.unwrap_or(0)).skip(1).map(|power| inverse.and(Some(power))));
            for (exp, power) in positive.chain(negative) {
                assert_eq!(checked_pow_mod(small_base, exp, small_modulus).map(i32::from), power);
            }
        }
    }
}

#[test]
fn known_values() {
    let cases = [(-1, 2, 10), (-3, 3, 10), (20, 1, 2), (0, 0, 1), (3, -1, 7)];
    assert_eq!(cases.map(|(base, exp, modulus)| pow_mod(base, exp, modulus)), [1, 3, 0, 0, 5]);
    assert_eq!(pow_mod(100, 7919, u64::MAX - 58), 18_223_853_583_554_725_198);
}

#[test]
#[should_panic = "the modulus must be positive"]
fn a_modulus_of_zero_panics() {
    let _ = pow_mod(2, 2, 0);
}

#[test]
#[should_panic = "shares a factor with the modulus"]
fn no_inverse_panics() {
    let _ = pow_mod(2, -1, 4);
}

#[test]
#[should_panic = "shares a factor with the modulus"]
fn no_inverse_in_a_slice_panics() {
    Modulus::new(4).pow_slice(&mut [2; 64], -1);
}

//! `modulus = m`, against `pow_mod` and num-bigint.

use std::panic::catch_unwind;

use num_bigint::{BigInt, BigUint};
use pow_runtime::{checked_pow_mod, pow, pow_mod};

macro_rules! agree {
    ($x:ident, $m:ident) => {{
        const J: [i8; 5] = [0, 1, 2, 15, 127];
        let expected = J.map(|n| pow_mod($x, n as _, $m));
        assert_eq!(
            [pow!($x, [0, 1, 2, 15, 127], modulus = $m), pow!($x, J, modulus = $m)],
            [expected; 2],
            "{} {}",
            $x,
            $m
        );
    }};
}

macro_rules! agree_on_inverses {
    ($x:ident, $m:ident) => {
        if let Some(inverse) = checked_pow_mod($x, -1, $m) {
            const N: i8 = -13;
            let expected = [inverse, pow_mod($x, 2, $m), pow_mod($x, -13, $m)];
            assert_eq!(
                [pow!($x, [-1, 2, -13], modulus = $m), pow!($x, [-1, 2, N], modulus = $m)],
                [expected; 2],
                "{} {}",
                $x,
                $m
            );
        }
    };
}

#[test]
fn all_of_eight_bits() {
    for (x, m) in (0..=u8::MAX).flat_map(|x| (1..=u8::MAX).map(move |m| (x, m))) {
        agree!(x, m);
        let (x, m) = (x as i8, m as i8);
        if m > 0 {
            agree!(x, m);
            agree_on_inverses!(x, m);
        }
    }
}

#[test]
fn every_width() {
    let mut rng = fastrand::Rng::with_seed(14);
    macro_rules! widths {
        ($check:ident: $($type:ident)*) => {$(
            for _ in 0..1000 {
                let edges = [1, 2, $type::MIN, $type::MAX, $type::MAX - 1, $type::MAX / 2 + 1, !0];
                let mut number = || match rng.u8(..6) {
                    0 => edges[rng.usize(..edges.len())],
                    1 => rng.$type(..) >> rng.u32(..$type::BITS),
                    2 => rng.$type(..) << rng.u32(..$type::BITS),
                    // A Mersenne number, perhaps doubled.
                    3 => $type::MAX >> rng.u32(..$type::BITS) << rng.u32(..2),
                    _ => rng.$type(..),
                };
                let (x, m) = (number(), number());
                if m > 0 {
                    $check!(x, m);
                }
            }
        )*};
    }
    widths!(agree: u16 u32 u64 u128 usize i16 i32 i64 i128 isize);
    widths!(agree_on_inverses: i16 i32 i64 i128 isize);
}

#[test]
fn fermat_inverses_in_const() {
    const P: u64 = (1 << 61) - 1;
    const INVERSES: [u64; 4] = [
        pow!(3, (1 << 61) - 3, modulus = P),
        pow!(&3, P - 2, modulus = &P),
        pow!(3, -1, modulus = P),
        pow!(3, limbs = [P - 2], modulus = P, optimize = latency),
    ];
    assert_eq!(INVERSES, [pow_mod(3, P - 2, P); 4]);
}

#[test]
fn the_modulus_is_evaluated_once() {
    let mut calls = 0;
    let mut modulus = || {
        calls += 1;
        7
    };
    assert_eq!([pow!(10, 13, modulus = modulus()), pow!(10, 0, modulus = modulus())], [3, 1]);
    assert_eq!(calls, 2);
}

#[test]
fn it_panics_as_the_function_does() {
    let message = |f: fn() -> i32| catch_unwind(f).unwrap_err().downcast::<String>().unwrap();
    assert_eq!(message(|| pow!(2, 0, modulus = 0)), message(|| pow_mod(2, 0, 0)));
    assert_eq!(message(|| pow!(2, 3, modulus = -5)), message(|| pow_mod(2, 3, -5)));
    assert_eq!(message(|| pow!(2, -1, modulus = 4)), message(|| pow_mod(2, -1, 4)));
}

#[test]
fn a_big_integer_is_not_sent_to_a_function_for_primitives() {
    for m in [0, -5] {
        let panic = catch_unwind(|| pow!(&BigInt::from(2), 3, modulus = &m.into())).unwrap_err();
        assert_eq!(panic.downcast_ref(), Some(&"the modulus must be positive"));
    }
}

#[test]
fn the_modulus_gives_the_base_its_type() {
    let (x, m) = (BigUint::from(1u8) << 200, BigUint::from(1_000_003u32));
    assert_eq!(pow!(&x, 65537, modulus = &m), pow_mod(2u32, 200 * 65537, 1_000_003).into());
}

#[test]
fn big_integers() {
    const J: [u64; 4] = [0, 1, 13, 1 << 40];
    for (x, m) in [(-12, 7), (12, 7), (5, 1), (-7, 7), (i128::MAX, i128::MAX - 24)] {
        let (x, m) = (&BigInt::from(x), &BigInt::from(m));
        let expected = J.map(|n| x.modpow(&n.into(), m));
        assert_eq!(pow!(&x, [0, 1, 13, 1 << 40], modulus = &m), expected);
        assert_eq!(pow!(x, J, modulus = m), expected);
    }
    assert_eq!(pow!(BigUint::from(10u8), 1, modulus = BigUint::from(7u8)), 3u8.into());
}

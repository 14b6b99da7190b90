//! `pow!` with `modulus =`, where the modulus and the exponent are constants.

use num_bigint::BigUint;
use pow_runtime::{pow, pow_mod};

use crate::harness::{Table, peer};
use crate::values::{each, equal, feed, input};

/// Fermat's inverse, beside a loop with `%` in a type twice as wide.
macro_rules! inverse {
    ($table:ident, $name:literal, $type:ident, $wide:ident, $p:literal, $target:expr) => {
        let by_remainders = |mut base: $type| {
            let mul = |a: $type, b: $type| ($wide::from(a) * $wide::from(b) % $p) as $type;
            let (mut power, mut exp) = (1, $p as $type - 2);
            while exp > 0 {
                if exp & 1 == 1 {
                    power = mul(power, base);
                }
                (base, exp) = (mul(base, base), exp >> 1);
            }
            power
        };
        let (ours, function) =
            (|x: $type| pow!(x, $p - 2, modulus = $p), |x: $type| pow_mod(x, $p - 2, $p));
        let values = input(256, |rng| rng.$type(1..$p));
        $table.compare(
            concat!("inverse modulo ", $name),
            &values,
            equal,
            &each(|&x| ours(x)),
            &[
                peer("`pow_mod`", &each(|&x| function(x))).target($target),
                peer("a `%` loop", &each(|&x| by_remainders(x))).target($target),
            ],
        );
        $table.compare(
            concat!("inverse modulo ", $name, ", fed back"),
            &values,
            equal,
            &feed(values[0], ours),
            &[
                peer("`pow_mod`", &feed(values[0], function)).target($target),
                peer("a `%` loop", &feed(values[0], by_remainders)).target($target),
            ],
        );
    };
}

/// Code that has this modulus seldom divides by it.
fn mersenne(table: &mut Table) {
    const P: u64 = (1 << 61) - 1;
    let mul = |a: &u64, b: &u64| {
        let product = u128::from(*a) * u128::from(*b);
        let sum = (product >> 61) as u64 + (product as u64 & P);
        if sum >= P { sum - P } else { sum }
    };
    let by_shifts = each(|x| pow_runtime::pow_with(x, P - 2, || 1, mul));
    let (values, peers) =
        (input(256, |rng| rng.u64(1..P)), [peer("a shift-and-add loop", &by_shifts)]);
    table.compare(
        "inverse modulo 2^61 - 1",
        &values,
        equal,
        &each(|&x| pow!(x, (1 << 61) - 3, modulus = P)),
        &peers,
    );
    table.compare(
        "the same, with a named exponent",
        &values,
        equal,
        &each(|&x| pow!(x, P - 2, modulus = P)),
        &peers,
    );
}

pub(crate) fn table(table: &mut Table) {
    inverse!(table, "998,244,353, u32", u32, u64, 998_244_353, 1.0);
    inverse!(table, "998,244,353, u64", u64, u64, 998_244_353, 1.0);
    inverse!(table, "2^61 - 1", u64, u128, 0x1fff_ffff_ffff_ffff, 1.0);
    mersenne(table);
    inverse!(table, "2^64 - 59", u64, u128, 0xffff_ffff_ffff_ffc5, None);

    macro_rules! big {
        ($($bits:literal, $name:literal, $n:expr;)*) => {$(
            let random = |rng: &mut fastrand::Rng| BigUint::new(Vec::from_iter((0..$bits / 32).map(|_| rng.u32(..) | 1)));
            let (modulus, values) = (&input(1, random)[0], input(4, random));
            let exponent = pow!(&BigUint::from(1u8), $n, mul = |a, b| a + b);
            table.compare(
                concat!("`BigUint`, ", $bits, " bits, to ", $name),
                &values,
                equal,
                &each(|x: &BigUint| pow!(x, $n, modulus = modulus)),
                &[peer("`modpow`", &each(|x: &BigUint| x.modpow(&exponent, modulus)))],
            );
        )*};
    }
    big! {
        256, "65,537", 65_537;
        256, "2^255 - 21", (1 << 255) - 21;
        2048, "65,537", 65_537;
        2048, "2^255 - 21", (1 << 255) - 21;
    }
}

//! Tables, ranges, limbs and pinned chains for exponents that are not one literal.

use pow_runtime::{checked_pow, pow, wrapping_pow};
use pow_tests::{Power, tally};

const X: Power = Power::X;

#[test]
fn entries_share_their_steps() {
    const SIX: u8 = 6;
    const PAIR: [i16; 2] = [12, 6];
    const WIDE: [u64; 3] = [1 << 40, 1 << 20, (1 << 40) + 1];
    let products = [
        tally(|| pow!(X, PAIR)).1.products,
        tally(|| pow!(X, [SIX, SIX * 2])).1.products,
        tally(|| pow!(X, [12, SIX])).1.products,
        tally(|| pow!(X, 1..=5)).1.products,
        tally(|| pow!(X, WIDE)).1.products - 37,
    ];
    assert_eq!(products, [4; 5]);
    assert_eq!(pow!(X, [SIX, 1 << 70, 3]).map(|power| power.exponent), [6, 1 << 70, 3]);
}

#[test]
fn tables_of_every_kind() {
    const J: [i8; 7] = [3, -3, 0, 1, -3, -1, 0];
    const EXPECTED: [f64; 7] = [8.0, 0.125, 1.0, 2.0, 0.125, 0.5, 1.0];
    const BORROWED: &[i8; 7] = &J;
    static GLOBAL: [i8; 7] = J;
    const NONE: [u8; 0] = [];
    const IN_CONST: [f64; 7] = pow!(2.0, J);
    let tables = [
        IN_CONST,
        pow!(&2.0, J),
        pow!(2.0, BORROWED),
        pow!(2.0, GLOBAL),
        pow!(2.0, J, inv = |a| 1.0 / a),
    ];
    assert_eq!(tables, [EXPECTED; 5]);
    assert_eq!((pow!(2u8, NONE), pow!(&2u8, NONE)), ([], []));
    assert_eq!(checked_pow!(6u8, const { [0, 3, 4] }), [Some(1), Some(216), None]);
}

#[test]
fn a_range_is_its_list() {
    macro_rules! forward {
        ($range:expr, $start:literal, $end:expr) => {
            [pow!(2.0, $range), pow!(2.0, $start..=$end)]
        };
    }
    assert_eq!(forward!(-2..2, -2, 3 - 2), [[0.25, 0.5, 1.0, 2.0]; 2]);
    assert_eq!(pow!(&3, 0..=2), [1, 3, 9]);
    assert_eq!(wrapping_pow!(3u8, 0..256)[255], 3u8.wrapping_pow(255));
}

#[test]
fn written_limbs_are_a_literal() {
    let literal = tally(|| pow!(X, (0x7f << 64) + 0xeb));
    assert_eq!(
        [tally(|| pow!(X, limbs = [0xeb, 0x7f])), tally(|| pow!(X, limbs = &[0xeb, 127u64, 0,]))],
        [literal; 2]
    );
    assert_eq!([pow!(2, limbs = []), pow_macros::pow!(2, limbs = [3])], [1, 8]);
}

#[test]
fn named_limbs_of_every_kind() {
    const ARRAY: [u64; 3] = [0xeb, 0x7f, 0];
    const BORROWED: &[u64; 3] = &ARRAY;
    const SLICE: &[u64] = &ARRAY;
    let powers = [
        pow!(X, limbs = ARRAY),
        pow!(X, limbs = BORROWED),
        pow!(X, limbs = SLICE),
        pow!(X, limbs = [ARRAY[0], 0x7f]),
    ];
    assert_eq!(powers.map(|power| power.exponent), [(0x7f << 64) + 0xeb; 4]);
    assert_eq!(pow!(X, limbs = [ARRAY[0]; 1]), pow!(X, 0xeb));
    assert_eq!(
        [pow!(2, limbs = [0; 4]), pow!(2, limbs = [1; 1]), pow!(2, limbs = [1; 0])],
        [1, 2, 1]
    );
}

#[test]
fn a_named_prime_is_within_two_steps_of_the_literal() {
    const P: u64 = 0xffff_ffff_0000_0001;
    let named = tally(|| pow!(X, P - 2)).1.products;
    assert!(named <= tally(|| pow!(X, 0xffff_ffff_0000_0001 - 2)).1.products + 2, "{named}");
}

#[test]
fn a_chain_may_be_pinned_on_a_constant() {
    const N: u8 = 13;
    const LIMBS: [u64; 3] = [1, 1, 0];
    fn generic<const N: i64>() -> Power {
        pow!(X, N, chain = "v1: s1 m0 s2 m0")
    }
    let literal = pow!(X, 13, chain = "v1: s1 m0 s2 m0");
    assert_eq!([pow!(X, N, chain = "v1: s1 m0 s2 m0"), generic::<13>()], [literal; 2]);
    assert_eq!(pow!(&X, limbs = LIMBS, chain = "v1: s64 m0").exponent, (1 << 64) + 1);
    assert_eq!((const { checked_pow!(2u16, N, chain = "v1: s1 m0 s2 m0") }), Some(8192));
}

//! Tables, ranges, limbs and pinned chains for exponents that are not one literal.

use pow_chain::{Chain, Objective};
use pow_runtime::{checked_pow, pow, wrapping_pow};
use pow_tests::{Power, Tracked, tally};
use seq_macro::seq;

const X: Power = Power::X;

/// Seeded values of up to `bits` bits, and some far shorter.
const fn random<const L: usize>(seed: u64, bits: u32) -> [u128; L] {
    let (mut values, mut state, mut i) = ([0; L], seed as u128, 0);
    while i < L {
        state = state.wrapping_mul(0x2360_ed05_1fc6_5da4_4385_df64_9fcc_f645).wrapping_add(12_345);
        let shorter = if i % 4 == 3 { (state >> 70) as u32 % bits } else { 0 };
        values[i] = state >> (128 - bits + shorter);
        values[i] += (values[i] == 0) as u128;
        i += 1;
    }
    values
}

fn alone(n: u128) -> usize {
    match n {
        ..=0xffff => Chain::find(&n.into(), Objective::Count).unwrap().length(),
        _ => (n.ilog2() + n.count_ones() - 1) as usize,
    }
}

fn check_table<const SEED: u64, const BITS: u32, const L: usize>() {
    struct Table<const SEED: u64, const BITS: u32, const L: usize>;
    impl<const SEED: u64, const BITS: u32, const L: usize> Table<SEED, BITS, L> {
        const J: [u128; L] = random(SEED, BITS);
    }
    let table = Table::<SEED, BITS, L>::J;
    let (powers, counts) = tally(|| pow!(X, Table::<SEED, BITS, L>::J));
    assert_eq!(powers.map(|power| power.exponent), table);
    assert!(counts.products <= table.into_iter().map(alone).sum(), "{table:?}");

    let m = Tracked::new(X);
    let (owned, counts) = tally(|| pow!(&m, Table::<SEED, BITS, L>::J));
    assert_eq!((owned.map(|power| power.0), counts.live), (powers, L as isize));
    assert_eq!(pow!(X, Table::<SEED, BITS, L>::J, mul = std::ops::Mul::mul), powers);

    let shallow = pow!(X, Table::<SEED, BITS, L>::J, optimize = latency);
    let least = |n: u128| (n, 128 - (n - 1).leading_zeros());
    assert_eq!(shallow.map(|power| (power.exponent, power.depth)), table.map(least));
}

#[test]
fn tables_are_right_and_never_longer_than_their_entries() {
    seq!(SEED in 0..4 {
        check_table::<SEED, 6, 5>();
        check_table::<SEED, 16, 5>();
        check_table::<SEED, 128, 5>();
        check_table::<SEED, 128, 1>();
    });
    check_table::<1, 9, 64>();
    check_table::<2, 16, 256>();
    check_table::<3, 40, 32>();
}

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

/// A build fails if const evaluation takes too long, so this also shows that it does not.
#[test]
fn named_limbs_up_to_the_limit() {
    const fn limbs(seed: u64) -> [u64; 32] {
        let (wide, mut limbs, mut i) = (random::<64>(seed, 128), [0; 32], 0);
        while i < 32 {
            let (a, b) = ((wide[i] >> 64) as u64, (wide[32 + i] >> 64) as u64);
            limbs[i] = [a, a & b, a | b, u64::MAX, 0xaaaa_aaaa_aaaa_aaaa, 0x8208_2082_0820_8208]
                [seed as usize % 6];
            // A leading run of ones, for the ladder.
            limbs[i] |= if seed >= 6 && i as u64 > 8 * seed - 46 { u64::MAX } else { 0 };
            i += 1;
        }
        limbs
    }
    const fn times(a: u64, b: u64) -> u64 {
        a * b % 1_000_003
    }
    fn check<const SEED: u64>() {
        let expected = pow_runtime::pow_limbs_with(&3, &limbs(SEED), || 1, |a, b| times(*a, *b));
        let mut products = 0;
        let mut count = |a, b| {
            products += 1;
            times(a, b)
        };
        assert_eq!(pow!(3, limbs = limbs(SEED), mul = count), expected);
        assert_eq!((const { pow!(3, limbs = limbs(SEED), mul = times) }), expected);
        assert!(
            products < 2048 + limbs(SEED).iter().map(|limb| limb.count_ones()).sum::<u32>() - 1
        );
    }
    seq!(SEED in 0..10 { check::<SEED>(); });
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

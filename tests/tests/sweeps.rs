//! Tables and named limbs of every size, drawn at random. They are slow to compile, so only CI runs them.

use pow_chain::{Chain, Objective};
use pow_runtime::pow;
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

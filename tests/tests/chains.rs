//! The macro runs the chains that `pow-chain` finds, for literals and named constants alike.

use std::num::Wrapping;

use pow_chain::{Chain, Objective};
use pow_runtime::pow;
use pow_tests::{Power, Tally, Tracked, tally};
use seq_macro::seq;

const X: Power = Power::X;

fn replay(n: u128, objective: Objective) -> (Power, Tally) {
    let chain = Chain::find(&n.into(), objective).unwrap();
    tally(|| {
        let mut powers = vec![X];
        chain.steps().iter().for_each(|step| powers.push(powers[step.lhs] * powers[step.rhs]));
        powers[chain.length()]
    })
}

fn named<const N: u128>() -> [(Power, Tally); 2] {
    [tally(|| pow!(X, N)), tally(|| pow!(X, N, optimize = latency))]
}

fn check(n: u128, literal: [(Power, Tally); 2], named: [(Power, Tally); 2]) {
    assert_eq!(literal, [replay(n, Objective::Count), replay(n, Objective::Latency)], "{n}");
    assert_eq!(named, literal, "{n}");
    assert_eq!(literal[1].0.depth, n.next_power_of_two().ilog2(), "{n}");
}

macro_rules! check {
    ($($n:literal)*) => {
        $(check($n, [tally(|| pow!(X, $n)), tally(|| pow!(X, $n, optimize = latency))], named::<$n>());)*
    };
}

#[test]
fn tabled_exponents() {
    seq!(N in 1..=260 { check!(N); });
    check!(2047 2048 2049 12509 34303 48879 65131 65534 65535);
}

#[test]
fn known_counts() {
    let counts =
        [tally(|| pow!(X, 9)), tally(|| pow!(X, 16)), tally(|| pow!(X, 13)), tally(|| pow!(X, 15))];
    assert_eq!(counts.map(|(_, tally)| tally.products), [4, 4, 5, 5]);
    // The binary method takes 8.
    assert_eq!(tally(|| pow!(X, 39, optimize = latency)).1.products, 7);
}

#[test]
fn equal_to_repeated_multiplication() {
    let (mut wrapped, mut residue) = (Wrapping(1u64), 1u64);
    let times = |a: u64, b: u64| a * b % 1_000_003;
    seq!(N in 1..=260 {
        (wrapped, residue) = (wrapped * Wrapping(0xdead_beef), times(residue, 12_345));
        assert_eq!((pow!(Wrapping(0xdead_beef_u64), N), pow!(12_345, N, mul = times)), (wrapped, residue));
    });
}

#[test]
fn large_literals_keep_their_chains_through_loops() {
    macro_rules! check_large {
        ($($n:literal)*) => {$(
            assert_eq!(tally(|| pow!(X, $n)), replay($n, Objective::Count));
            assert_eq!(tally(|| pow!(X, $n, optimize = latency)), replay($n, Objective::Latency));
            assert_eq!(pow!(&Tracked::new(X), $n).0, pow!(X, $n));
        )*};
    }
    check_large!(65536 65537 80848 100_003 0xffff_fffe_ffff_ffff 0x8000_0000_0000_0000_0000 0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c834);

    const INVERSE: u64 = pow_runtime::wrapping_pow!(3u64, (1 << 255) - 1);
    assert_eq!(INVERSE.wrapping_mul(3), 1);
}

#[test]
fn large_constants_are_no_worse_than_the_binary_method() {
    fn check<const N: u128>() {
        for (power, tally) in named::<N>() {
            assert_eq!(power.exponent, N);
            assert!((tally.products as u32) < N.ilog2() + N.count_ones());
        }
        assert_eq!(named::<N>()[1].0.depth, (N - 1).ilog2() + 1);
    }
    check::<65_536>();
    check::<0xdead_beef>();
    check::<{ u128::MAX }>();
}

#[test]
fn a_pinned_chain_is_run_as_written() {
    let (power, tally) = tally(|| pow!(X, 13, chain = "v1: s1 m0 s2 m0"));
    assert_eq!((power.exponent, power.depth, tally.products), (13, 5, 5));
    let respaced = pow!(
        X,
        13,
        chain = "v1:s1m0
        s 2 m0"
    );
    assert_eq!(respaced, power);
    assert_eq!(pow!(2.0, -13, chain = "v1: s1 m0 s2 m0"), 1.0 / 8192.0);
}

#[test]
fn a_list_shares_one_chain() {
    let exponents = |powers: &[Power]| Vec::from_iter(powers.iter().map(|power| power.exponent));
    let (powers, counts) = tally(|| pow!(X, [6, 12]));
    assert_eq!((exponents(&powers), counts.products), (vec![6, 12], 4));
    let (powers, counts) = tally(|| pow!(X, [4, 2, 3, 1, 3, 5]));
    assert_eq!((exponents(&powers), counts.products), (vec![4, 2, 3, 1, 3, 5], 4));
    let (powers, counts) = tally(|| pow!(X, [1 << 40, 1 << 20, (1 << 40) + 1]));
    assert_eq!((exponents(&powers), counts.products), (vec![1 << 40, 1 << 20, (1 << 40) + 1], 41));
    assert_eq!(pow!(X, [15, 30, 255], optimize = latency).map(|power| power.depth), [4, 5, 8]);
}

#[test]
fn square_n_takes_every_run_of_two_or_more() {
    fn squarings(x: Power, times: u32) -> Power {
        (0..times).fold(x, |x, _| x * x)
    }
    const fn shift(x: &u64, times: usize) -> u64 {
        *x << times
    }
    const N: u32 = 81;
    const WIDE: u64 = (1 << 40) + (1 << 38) + (1 << 37) + 1;
    macro_rules! runs {
        ($($argument:tt)*) => {{
            let mut runs = Vec::new();
            let power = pow!($($argument)*, square_n = |a, k| {
                runs.push(k);
                squarings(Power::clone(&a), k)
            });
            assert_eq!(power, pow!($($argument)*));
            runs
        }};
    }
    assert_eq!(
        runs!(X, (1 << 40) + (1 << 38) + (1 << 37) + 1, chain = "v1: s2 m0 s1 m0 s37 m0"),
        [2, 37]
    );
    assert_eq!([runs!(X, N), runs!(&X, N), runs!(&X, 81)], [(); 3].map(|()| runs!(X, 81)));
    assert_eq!([runs!(X, 64), runs!(X, N - 17), runs!(X, 3)], [vec![6], vec![6], vec![]]);
    assert_eq!(runs!(X, WIDE).last(), Some(&37));
    assert_eq!(pow!(X, [4, 64], square_n = squarings), pow!(X, [4, 64]));
    assert_eq!(pow!(&X, 65536, square_n = |a, k| squarings(*a, k)).exponent, 65_536);

    const IN_CONST: [u64; 2] = [
        pow!(1, 81, mul = u64::wrapping_add, square_n = shift),
        pow!(1, WIDE, mul = u64::wrapping_add, square_n = shift),
    ];
    assert_eq!(IN_CONST, [81, WIDE]);
    assert_eq!(pow_macros::pow!(1, 81, mul = |a, b| a + b, square_n = |a, k| a << k), 81);
}

//! Exponents above the table, and lists.
#![cfg(feature = "alloc")]

mod common;

use common::{find, natural, replay};
use num_bigint::BigUint;
use pow_chain::{Chain, Objective};

const OBJECTIVES: [Objective; 2] = [Objective::Count, Objective::Latency];

fn random(rng: &mut fastrand::Rng, bits: u64) -> BigUint {
    let mut n = BigUint::from(1u8) << (bits - 1);
    (0..bits - 1).for_each(|i| n.set_bit(i, rng.bool()));
    n
}

#[test]
fn random_exponents() {
    let mut rng = fastrand::Rng::with_seed(3);
    for bits in (17..=70).step_by(3).chain([128, 300]) {
        let n = random(&mut rng, bits);
        for objective in OBJECTIVES {
            let chain = find(n.clone(), objective);
            assert_eq!(chain.to_string().parse(), Ok(chain));
        }
    }
}

#[test]
fn quick_searches() {
    let mut rng = fastrand::Rng::with_seed(4);
    for bits in 1..=200 {
        let n = random(&mut rng, bits);
        // Sparse and dense ones too.
        for n in
            [&n & random(&mut rng, bits) & random(&mut rng, bits), &n | random(&mut rng, bits), n]
        {
            let chain = Chain::find_quickly(&natural(&n)).unwrap();
            assert_eq!(replay(&chain).last(), Some(&n));
            assert!(chain.length() as u64 <= bits + n.count_ones() - 2);
            find(n, Objective::Latency);
        }
    }
}

#[test]
fn awkward_shapes() {
    let power = |bits: usize| BigUint::from(1u8) << bits;
    let length = |n: BigUint| OBJECTIVES.map(|objective| find(n.clone(), objective).length())[0];
    for bits in [17, 32, 46, 47, 64, 65, 128] {
        assert_eq!(length(power(bits)), bits);
        assert_eq!(length(power(bits) + 1u8), bits + 1);
        assert_eq!(length(power(bits) + power(bits / 2) + 2u8), bits + 2);
        // The Scholz bound, which lifts a chain for the length of the run.
        assert!(length(power(bits) - 1u8) < bits + find(bits, Objective::Count).length());
    }
    assert!(length(power(256) / 7u8) <= 253 + 10);
    assert!(length(power(192) / 0xffffu32 * 0xbeefu32) <= 192 + 10);
    // The number below 2^64 with the most divisors.
    assert!(length(18_401_055_938_125_660_800u64.into()) <= 80);
}

#[test]
fn the_largest_exponent() {
    let n = random(&mut fastrand::Rng::with_seed(5), 16_384);
    assert!(find(n, Objective::Count).length() < 16_384 * 6 / 5);
}

/// A change here changes users' expansions, though not what they compute for exact types.
#[test]
fn the_search_is_the_same_everywhere() {
    let chain = find(0x9e37_79b9_7f4a_7c15_u64, Objective::Count);
    assert_eq!(
        chain.to_string(),
        "v1: s2 m0 r1 s1 m2 m3 m3 s1 m5 s8 m4 s1 m6 s6 m6 s4 m4 s9 m2 s3 m12 s6 m4 s7 m4 s3 m12 s10 m5"
    );
}

#[test]
fn a_list_is_never_longer_or_deeper_than_its_parts() {
    let mut rng = fastrand::Rng::with_seed(6);
    for _ in 0..300 {
        let limit = 2 << rng.u32(..16);
        let exponents: Vec<u32> = (0..rng.usize(1..8)).map(|_| rng.u32(1..limit)).collect();
        for objective in OBJECTIVES {
            let parts: Vec<_> = exponents.iter().map(|&n| find(n, objective)).collect();
            let merged = Chain::merge(&Vec::from_iter(&parts), objective);
            assert!(merged.length() <= parts.iter().map(Chain::length).sum());
            let terms = replay(&merged);
            for (&n, part) in exponents.iter().zip(&parts) {
                let position = terms.binary_search(&n.into()).unwrap();
                let depth = Chain::from_steps(&merged.steps()[..position]).unwrap().depth();
                assert!(objective == Objective::Count || depth == part.depth(), "{exponents:?}");
            }
        }
    }
}

/// The field inverses of secp192k1, secp224k1 and secp256k1.
#[test]
fn a_long_run_of_ones_with_an_irregular_tail() {
    for (bits, tail, most) in [(192, 4555u32, 205), (224, 6805, 237), (256, 979, 268)] {
        let n = (BigUint::from(1u8) << bits) - (1u64 << 32) - tail;
        assert!(find(n, Objective::Count).length() <= most, "{bits}");
    }
}

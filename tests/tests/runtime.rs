//! Generic powers with run-time exponents: what they compute, and with how many operations.

use std::num::Wrapping;

use num_bigint::BigUint;
use num_traits::One;
use pow_chain::{Chain, Objective};
use pow_runtime::{
    FixedBase, Plan, checked_pow, multi_pow_with, pow, pow_limbs_with, pow_with, powi, powi_f32,
    powi_f64, powi_slice,
};
use pow_tests::{Power, Tracked, least_peak, tally};

/// `Power` with a one, which poisons any product that it enters. `D` may have a destructor.
#[derive(Clone)]
struct WithOne<D>(Option<Power>, D);

impl<D> std::ops::Mul for WithOne<D> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(Some(self.0.unwrap() * other.0.unwrap()), self.1)
    }
}

impl<D: Default> One for WithOne<D> {
    fn one() -> Self {
        Self(None, D::default())
    }
}

fn exponents() -> impl Iterator<Item = u64> {
    let scattered =
        (0..64).map(|i| 0x9e37_79b9_7f4a_7c15_u64.wrapping_mul(2 * i + 1) >> i | 1 << (63 - i));
    (1..=1100).chain(scattered).chain([65_535, 65_537, 1 << 63, u64::MAX])
}

fn unneeded() -> Tracked {
    panic!("one is only for exponent 0")
}

#[test]
fn repeated_squaring_takes_exactly_the_binary_count() {
    let m = Tracked::new(Power::X);
    for n in exponents() {
        let runs = [
            tally(|| pow(WithOne(Some(Power::X), ()), n).0.unwrap()),
            tally(|| pow(WithOne(Some(Power::X), String::new()), n).0.unwrap()),
            tally(|| pow_with(&m, n, unneeded, |a, b| a * b).0),
        ];
        for (power, tally) in runs {
            let counts =
                [tally.squarings, tally.products - tally.squarings].map(|count| count as u32);
            assert_eq!((power.exponent, counts), (n.into(), [n.ilog2(), n.count_ones() - 1]));
            assert!(tally.peak_live <= 2 && (n == 1 || tally.clones == 0));
        }
    }
}

#[test]
fn windows_and_plans_never_take_more() {
    let m = Tracked::new(Power::X);
    let wide = [u128::MAX, 1 << 64, (1 << 127) + 1, u128::MAX / 11, 0x1f << 62];
    for n in exponents().map(u128::from).chain(wide) {
        let limbs = [n as u64, (n >> 64) as u64, 0];
        let windows = tally(|| pow_limbs_with(&m, &limbs, unneeded, |a, b| a * b));
        let plan = tally(|| Plan::from_limbs(&limbs).apply_with(&m, unneeded, |a, b| a * b));
        if n <= 65_535 {
            assert_eq!(plan.1.products, Chain::find(&n.into(), Objective::Count).unwrap().length());
        }
        for (power, tally) in [windows, plan] {
            assert_eq!((power.0.exponent, tally.clones, tally.live), (n, usize::from(n == 1), 1));
            assert!((tally.products as u32) < n.ilog2() + n.count_ones(), "{n}");
        }
    }
    let (_, counts) = tally(|| pow_limbs_with(&m, &[u64::MAX; 4], unneeded, |a, b| a * b));
    assert!(counts.products <= 320 && counts.peak_live <= 18, "{counts:?}");
}

#[test]
fn a_plan_drops_the_powers_that_it_is_done_with() {
    let m = Tracked::new(Power::X);
    for n in exponents().filter(|&n| n > 1) {
        let last_uses = Chain::find_quickly(&u128::from(n).into()).unwrap().last_uses();
        let (_, counts) = tally(|| Plan::new(n).apply_with(&m, unneeded, |a, b| a * b));
        // A run of steps holds on to its first operand, and has two powers of its own.
        assert!(counts.peak_live <= least_peak(&last_uses) + 2, "{n}: {counts:?}");
    }
}

#[test]
fn limbs_of_any_number() {
    for count in [0, 1, 3, 40, 257, 2000] {
        let limbs: Vec<u64> =
            exponents().skip(1100).take(40).collect::<Vec<_>>().repeat(50)[..count].to_vec();
        let bytes: Vec<u8> = limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect();
        let expected =
            BigUint::from(3u8).modpow(&BigUint::from_bytes_le(&bytes), &1_000_003u32.into());
        let powers = [
            pow_limbs_with(&3, &limbs, || 1, times),
            Plan::from_limbs(&limbs).apply_with(&3, || 1, times),
        ];
        assert_eq!(powers.map(BigUint::from), [expected.clone(), expected]);
    }
    assert_eq!([pow_limbs_with(&3, &[0, 0], || 1, times), Plan::new(0).apply(&3)], [1, 1]);
}

#[test]
fn nothing_overflows_unless_the_result_does() {
    for (x, n) in (i8::MIN..=i8::MAX).flat_map(|x| (0..40).map(move |n| (x, n))) {
        assert_eq!(checked_pow(x, n.into()), x.checked_pow(n));
        assert_eq!(checked_pow(x as u8, n.into()), (x as u8).checked_pow(n));
        if let Some(expected) = x.checked_pow(n) {
            let n = u64::from(n);
            let powers = [
                pow(x, n),
                pow_runtime::pow_ref(&x, n),
                Plan::new(n).apply(&x),
                pow_limbs_with(&x, &[n], || 1, |a, b| a * b),
            ];
            assert_eq!(powers, [expected; 4]);
        }
    }
    assert_eq!([checked_pow(-1, u64::MAX), checked_pow(2, u64::MAX)], [Some(-1), None]);
    assert_eq!(pow(Wrapping(3u64), u64::MAX) * Wrapping(3), Wrapping(1));
}

#[test]
#[cfg(debug_assertions)]
#[should_panic = "overflow"]
fn overflow_panics_in_a_debug_build() {
    let _ = pow(8u8, 8);
}

#[test]
fn float_edges() {
    let cases = [
        (0.0, 0, 1.0),
        (f64::NAN, 0, 1.0),
        (10.0, -2, 0.01),
        (-0.0, -3, f64::NEG_INFINITY),
        (f64::NEG_INFINITY, -1, -0.0),
        (-1e200, -3, -0.0),
        (2.0, i32::MIN, 0.0),
        (-1.0, i32::MIN, 1.0),
        (-1.0, i32::MAX, -1.0),
    ];
    for (x, n, expected) in cases {
        let mut slice = [x; 40];
        powi_slice(&mut slice, n);
        let powers = [powi_f64(x, n), powi(x, n.into()), slice[0], slice[39]];
        assert_eq!(powers.map(f64::to_bits), [expected.to_bits(); 4], "{x} {n}");
        assert_eq!(powi_f32(x as f32, n).to_bits(), (expected as f32).to_bits(), "{x} {n}");
    }
    assert_eq!([powi(2.0, i64::MIN), powi(-1.0, i64::MIN)], [0.0, 1.0]);
}

#[test]
fn every_power_of_two_is_exact() {
    let mut expected = 5e-324_f64;
    for n in -1074..=1024 {
        assert_eq!([powi_f64(2.0, n), powi_f64(0.5, -n)], [expected; 2], "{n}");
        assert_eq!(powi_f64(-2.0, n), if n % 2 == 0 { expected } else { -expected });
        assert_eq!(powi_f32(2.0, n), expected as f32, "{n}");
        expected *= 2.0;
    }
}

fn random_limbs(rng: &mut fastrand::Rng) -> Vec<u64> {
    let limb = |rng: &mut fastrand::Rng| {
        [0, 1, u64::MAX, rng.u64(..) >> rng.u32(..64), rng.u64(..)][rng.usize(..5)]
    };
    (0..rng.usize(..7)).map(|_| limb(rng)).collect()
}

fn times(a: &u64, b: &u64) -> u64 {
    a * b % 1_000_003
}

/// A large type's factors are looked up in batches, and a small one's singly.
#[test]
fn the_size_of_a_type_changes_no_step() {
    let mut rng = fastrand::Rng::with_seed(14);
    let around_a_batch = (120..136).map(|bit: u8| (BigUint::from(1u8) << bit).to_u64_digits());
    for limbs in (0..500).map(|_| random_limbs(&mut rng)).chain(around_a_batch) {
        // Neither commutative nor associative, so that any other steps would give another result.
        let mix = |a: &u64, b: &u64| (a.rotate_left(7) ^ b).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let large = pow_limbs_with(&[3; 4], &limbs, || [1; 4], |a, b| [mix(&a[0], &b[0]); 4]);
        assert_eq!(large[0], pow_limbs_with(&3, &limbs, || 1, mix), "{limbs:?}");
    }
}

#[test]
fn a_fixed_base_agrees_with_windows_whatever_its_width() {
    let mut rng = fastrand::Rng::with_seed(15);
    for bits in (0..=70).chain([127, 128, 129, 255, 256, 1000]) {
        let table = FixedBase::new_with(&3, bits, times);
        for limbs in (0..30).map(|_| random_limbs(&mut rng)) {
            assert_eq!(
                table.pow_with(&limbs, || 1, times),
                pow_limbs_with(&3, &limbs, || 1, times),
                "{bits} {limbs:?}"
            );
        }
    }
    // No power in the table is above the greatest that was asked for.
    assert_eq!([0, 7].map(|n| FixedBase::new(&2u8, 3).pow(&[n])), [1, 128]);
}

#[test]
fn a_fixed_base_takes_one_product_for_each_digit() {
    let (table, counts) = tally(|| FixedBase::new(&Tracked::new(Power::X), 256));
    assert_eq!((counts.products, counts.live), (1581, 1582));
    for (limbs, products) in [(&[u64::MAX; 4][..], 51), (&[0x10, 0, 0, 1, 0, 0], 1), (&[0x1c00], 0)]
    {
        let (power, counts) = tally(|| table.pow_with(limbs, unneeded, |a, b| a * b));
        assert_eq!(
            (power.0.exponent as u64, counts.products, counts.live),
            (limbs[0], products, 1)
        );
    }
}

#[test]
fn a_fixed_base_refuses_absurd_widths_before_any_product() {
    assert_eq!(FixedBase::new_with(&3, 65_536, times).pow_with(&[2], || 1, times), 9);
    for bits in [65_537, usize::MAX] {
        let panic =
            std::panic::catch_unwind(|| FixedBase::new_with(&3, bits, |_, _| unreachable!()))
                .unwrap_err();
        assert!(panic.downcast::<String>().unwrap().contains("limited to 65536 bits"));
    }
}

#[test]
fn a_product_of_powers_agrees_with_its_terms() {
    let mut rng = fastrand::Rng::with_seed(16);
    for count in (0..6).cycle().take(600).chain([100]) {
        let exponents = Vec::from_iter((0..count).map(|_| random_limbs(&mut rng)));
        let terms =
            Vec::from_iter(exponents.iter().map(|limbs| (rng.u64(..1_000_003), &limbs[..])));
        let powers = terms.iter().map(|(base, limbs)| pow_limbs_with(base, limbs, || 1, times));
        assert_eq!(
            multi_pow_with(&terms, || 1, times),
            powers.fold(1, |a, b| times(&a, &b)),
            "{terms:?}"
        );
    }
}

#[test]
fn a_product_of_powers_shares_its_squarings() {
    let mut rng = fastrand::Rng::with_seed(17);
    let exponents = Vec::from_iter((0..16).map(|_| [(); 4].map(|()| rng.u64(..))));
    let terms = Vec::from_iter(exponents.iter().map(|limbs| (Tracked::new(Power::X), &limbs[..])));
    for count in [1, 2, 16] {
        let (_, counts) = tally(|| multi_pow_with(&terms[..count], unneeded, |a, b| a * b));
        assert!(counts.products <= 255 + 62 * count, "{counts:?}");
        assert_eq!((counts.clones, counts.live), (0, 1));
    }
}

//! Generic powers with run-time exponents: what they compute, and with how many operations.

use std::num::Wrapping;

use num_traits::One;
use pow_chain::{Chain, Objective};
use pow_runtime::{
    Plan, checked_pow, pow, pow_limbs_with, pow_with, powi, powi_f32, powi_f64, powi_slice,
};
use pow_tests::{Power, Tracked, tally};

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
    assert!(tally(|| pow_limbs_with(&m, &[u64::MAX; 4], unneeded, |a, b| a * b)).1.products <= 320);
}

#[test]
fn limbs_of_any_number() {
    let times = |a: &u64, b: &u64| a * b % 1_000_003;
    for count in [0, 1, 3, 40, 257, 2000] {
        let limbs: Vec<u64> =
            exponents().skip(1100).take(40).collect::<Vec<_>>().repeat(50)[..count].to_vec();
        let bytes: Vec<u8> = limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect();
        let expected = num_bigint::BigUint::from(3u8)
            .modpow(&num_bigint::BigUint::from_bytes_le(&bytes), &1_000_003u32.into());
        let powers = [
            pow_limbs_with(&3, &limbs, || 1, times),
            Plan::from_limbs(&limbs).apply_with(&3, || 1, times),
        ];
        assert_eq!(powers.map(num_bigint::BigUint::from), [expected.clone(), expected]);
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

//! `powf!`: its bound against exact arithmetic, its edges against `powf`, and its forms.

use std::cell::Cell;
use std::ops::Mul;

use pow_runtime::{pow, powf};
use pow_tests::Format;

/// The exponent `numerator / denominator`, by each route, for both types.
struct Case {
    numerator: i32,
    denominator: u32,
    double: fn(f64) -> [f64; 3],
    single: fn(f32) -> [f32; 3],
}

macro_rules! cases {
    ($($denominator:literal: $($numerator:literal)*;)*) => {[$($({
        const C: f64 = $numerator as f64 / $denominator as f64;
        macro_rules! routes {
            () => { |x| [powf!(x, $numerator / $denominator), powf!(x, C), powf!(x, [0.5, C, -2])[1]] };
        }
        Case { numerator: $numerator, denominator: $denominator, double: routes!(), single: routes!() }
    }),*),*]};
}

const CASES: &[Case] = &cases! {
    1: 0 1 2 3 -1 -2 -7 50 -129;
    2: 1 3 5 41 -1 -3 -5 -63 -65 -513;
    4: 1 3 7 -1 -3 -5 -7 -11;
    8: 1 3 5 7 15 23 -1 -3 -5 -7 -9 -13 -15 -23 -57 -65 -519;
    3: 1 2 4 7 -1 -2 -5 -7;
    6: 1 5 11 -1 -5 -11;
    5: 1 2 3 4 7 12 -1 -2 -3 -4 -7;
};

impl Case {
    fn value(&self) -> f64 {
        f64::from(self.numerator) / f64::from(self.denominator)
    }

    /// Anywhere, or where the base or the result is near 1 or an end of the range.
    fn base(&self, rng: &mut fastrand::Rng, least: f64, greatest: f64) -> f64 {
        let unit = f64::from(rng.u32(..)) / f64::from(u32::MAX);
        let logarithm = match rng.u8(..6) {
            0 => least + 30.0 * unit,
            1 => (greatest - 3.0 * unit) / self.value(),
            2 => (-greatest + 2.0 + 3.0 * unit) / self.value(),
            3 => 0.2 * unit,
            _ => least + (greatest - least) * unit,
        };
        let x = logarithm.clamp(least, greatest - 0.001).exp2();
        if x.is_normal() { f64::from_bits(x.to_bits() ^ rng.u64(..1 << 20)) } else { x.max(5e-324) }
    }

    /// Panics unless the power is within the bound, or is `powf`'s own. Returns the share of the bound.
    fn check(&self, format: Format, x: f64, power: f64, by_powf: f64) -> f64 {
        let (error, is_subnormal) =
            format.fractional_error(power, x, self.numerator, self.denominator);
        let (bound, value) = (4.0 + self.value().abs(), self.value());
        if is_subnormal || power == by_powf && error > bound {
            return 0.0;
        }
        assert!(error <= bound, "{x:e} to {value} gives {power:e}, which is {error} ulp out");
        error / bound
    }
}

fn check_the_bound(bases: usize) {
    let rng = &mut fastrand::Rng::with_seed(20);
    let mut worst = 0f64;
    for case in CASES {
        for _ in 0..bases {
            let (x, y) = (case.base(rng, -1074.0, 1024.0), case.base(rng, -149.0, 128.0) as f32);
            let mut powers = Vec::from(
                (case.double)(x).map(|power| (Format::F64, x, power, x.powf(case.value()))),
            );
            let by_powf = y.powf(case.value() as f32).into();
            powers.extend(
                (case.single)(y).map(|power| (Format::F32, y.into(), power.into(), by_powf)),
            );
            powers.dedup_by_key(|(_, x, power, _)| (*x, *power));
            for (format, x, power, by_powf) in powers {
                worst = worst.max(case.check(format, x, power, by_powf));
            }
        }
    }
    println!("the worst error is {worst:.2} of its bound");
}

#[test]
fn a_normal_result_is_within_the_bound() {
    check_the_bound(200);
}

#[test]
#[ignore = "takes a minute"]
fn the_same_for_many_more_bases() {
    check_the_bound(10_000);
}

#[test]
fn roots_are_nearer_the_fraction_than_powf_is() {
    let error = |power| Format::F64.fractional_error(power, 1e100, 7, 3).0;
    assert!(error(powf!(1e100, 7 / 3)) < 4.0 && error(1e100_f64.powf(7.0 / 3.0)) > 100.0);
}

#[test]
fn the_edges_are_those_of_powf() {
    let bits = |x: f64| (!x.is_nan()).then_some(x.to_bits());
    for case in CASES {
        for x in [0.0, -0.0, f64::INFINITY, f64::NAN, -1.0, 1.0] {
            let (expected, value) = ([bits(x.powf(case.value())); 3], case.value());
            assert_eq!((case.double)(x).map(bits), expected, "{x} to {value}");
            assert_eq!(
                (case.single)(x as f32).map(|power| bits(power.into())),
                expected,
                "{x} to {value}"
            );
        }
        for x in [-5e-324, -2.5, f64::MIN] {
            assert_eq!((case.double)(x).map(f64::is_nan), [case.denominator > 1; 3]);
        }
    }
}

#[test]
fn a_whole_exponent_is_the_chain_and_an_odd_one_is_powf() {
    const WHOLE: f32 = 15.0;
    const ODD: [f64; 4] = [0.42, 1.0 / 7.0, 0.0625, 1e6];
    for x in [0.9_f64, 1.0001, 1.7] {
        assert_eq!(
            [powf!(x, 15), powf!(x, WHOLE), powf!(x, -15.0)],
            [pow!(x, 15), pow!(x, 15), pow!(x, -15)]
        );
        let expected = ODD.map(|c| x.powf(c));
        assert_eq!([powf!(x, 0.42), powf!(x, 1 / 7), powf!(x, 0.0625), powf!(x, 1e6)], expected);
        assert_eq!(powf!(x, ODD), expected);
    }
}

#[test]
fn every_spelling() {
    trait Gas {
        const GAMMA: f64;
    }
    struct Monatomic;
    impl Gas for Monatomic {
        const GAMMA: f64 = 5.0 / 3.0;
    }
    fn generic<G: Gas>(x: f64) -> f64 {
        powf!(x, G::GAMMA)
    }
    macro_rules! forward {
        ($x:expr, $c:expr) => {
            powf!($x, $c * 5)
        };
    }
    const NARROW: f32 = 5.0 / 3.0;
    const BORROWED: &[f64; 2] = &[1.0, 5.0 / 3.0];
    const EMPTY: [f32; 0] = [];
    let (mut x, mut calls) = (8.0_f64, 0);
    let powers = [
        powf!(8.0, 5 / 3),
        powf!(&x, 1.0 + 2.0 / 3.0,),
        powf!(&mut x, 1.6666666666666667),
        powf!(&&x, 1.666_666_6_f32),
        powf!(x, NARROW),
        powf!(x, 1.0 / (3.0 / 5.0 * BORROWED[0])),
        powf!(x, BORROWED)[1],
        powf!(x, [NARROW, 3 / 2])[0],
        generic::<Monatomic>(x),
        forward!(4.0 + 4.0, 1.0 - 2.0 / 3.0),
        powf!(
            {
                calls += 1;
                4.0
            },
            [2.5, 2.5]
        )[1],
        [4.0].iter().map(|x| powf!(x, 2.5)).sum(),
    ];
    assert_eq!((powers, calls, powf!(x, EMPTY)), ([32.0; 12], 1, []));
}

#[test]
fn square_roots_serve_any_type_and_are_shared() {
    thread_local!(static ROOTS: Cell<u32> = const { Cell::new(0) });
    #[derive(Clone, Copy, Debug, PartialEq)]
    struct Exponent(f64);
    impl Exponent {
        fn sqrt(&self) -> Self {
            ROOTS.set(ROOTS.get() + 1);
            Self(self.0 / 2.0)
        }
    }
    impl Mul for Exponent {
        type Output = Self;
        #[expect(clippy::suspicious_arithmetic_impl)]
        fn mul(self, other: Self) -> Self {
            Self(self.0 + other.0)
        }
    }
    let powers = powf!(Exponent(1.0), [0.5, 1.75, 3, 0.875, 0.375]);
    assert_eq!((powers, ROOTS.take()), ([0.5, 1.75, 3.0, 0.875, 0.375].map(Exponent), 3));
    assert_eq!(powf!(&Exponent(1.0), 1031 / 1024), Exponent(1031.0 / 1024.0));

    fn generic<T: num_traits::Float>(x: &T) -> [T; 4] {
        powf!(x, [0.5, -0.5, -1.75, 1 / 16])
    }
    assert_eq!(generic(&65_536f32), [256.0, 1.0 / 256.0, 1.0 / 268_435_456.0, 2.0]);
    assert_eq!(
        generic(&-0.0).map(f64::to_bits),
        [0.0, f64::INFINITY, f64::INFINITY, 0.0].map(f64::to_bits)
    );
}

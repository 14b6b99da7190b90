//! The bounds against exact arithmetic, and the edges against `powf`.

use pow_runtime::powf;
use pow_tests::{FloatFormat, any_base, hard_base};

use crate::cases::{CHAINS_AND_ROOTS, Case, GENERAL};

/// The manual's bound in ulps, which for a subnormal result may be greater by one.
fn bound(case: &Case, is_f32: bool) -> f64 {
    let (size, has_roots) = (case.value().abs(), 8.0 * case.value() % 1.0 == 0.0);
    match size <= 8.0 {
        true if has_roots => 4.0 + size,
        false if !is_f32 => 3.0,
        _ => 1.0,
    }
}

/// Panics unless each result is below its bound. Returns the greatest share of that.
fn check(cases: &[Case], bases: usize) -> f64 {
    let rng = &mut fastrand::Rng::with_seed(20);
    let mut worst = 0f64;
    for case in cases {
        let (value, mut normal) = (case.value(), 0);
        for _ in 0..bases {
            let (x, y) = (
                hard_base(rng, value, -1074.0, 1024.0),
                hard_base(rng, value, -149.0, 128.0) as f32,
            );
            let mut powers = Vec::from((case.double)(x).map(|power| (false, x, power)));
            powers.extend((case.single)(y).map(|power| (true, y.into(), power.into())));
            powers.dedup();
            for (is_f32, x, power) in powers {
                let format = if is_f32 { FloatFormat::F32 } else { FloatFormat::F64 };
                let (error, is_subnormal) =
                    format.fractional_error(power, x, case.numerator, case.denominator);
                let share = error / (bound(case, is_f32) + f64::from(is_subnormal));
                assert!(share < 1.0, "{x:e} to {value} gives {power:e}, which is {error} ulp out");
                normal += usize::from(!is_subnormal && power.is_finite());
                worst = worst.max(share);
            }
        }
        assert!(normal > bases / 2, "few results for {value} are normal");
    }
    worst
}

fn check_the_bounds(bases: usize) {
    let roots = check(CHAINS_AND_ROOTS, bases);
    let general = check(GENERAL, bases);
    println!("the worst shares of their bounds: {roots:.2} by roots, {general:.2} in general");
}

#[test]
fn a_result_is_within_its_bound() {
    check_the_bounds(100);
}

#[test]
#[ignore = "takes a minute"]
fn the_same_for_many_more_bases() {
    check_the_bounds(8000);
}

#[test]
fn a_result_that_a_float_can_hold_is_exact() {
    assert_eq!([powf!(1_520_875.0, 1 / 3), powf!(59_049.0, 2 / 5)], [115.0, 81.0]);
    assert_eq!([powf!(1e6_f32, 4 / 3), powf!(243_f32, 2.4)], [1e8, 531_441.0]);
    for n in (1..1500).map(f64::from) {
        assert_eq!([powf!(n * n * n, 1 / 3), powf!(n * n * n * n * n, 0.4)], [n, n * n]);
    }
    assert_eq!(
        [powf!(25.0, 8.5), powf!(10.0, 22), powf!(27.0, 28 / 3)],
        [762_939_453_125.0, 1e22, 3f64.powi(28)]
    );
    assert_eq!([powf!(9_f32, 7.5), powf!(4_f32, -60.5)], [14_348_907.0, 2f32.powi(-121)]);
    assert_eq!(powf!(5e-324, -1 / 3), 2f64.powi(358));
}

#[test]
fn the_exponent_is_not_rounded_to_the_base_s_type() {
    let error = |format: FloatFormat, power, x, n, d| format.fractional_error(power, x, n, d).0;
    assert!(error(FloatFormat::F64, powf!(1e100, 7 / 3), 1e100, 7.0, 3) < 1.0);
    assert!(error(FloatFormat::F64, 1e100_f64.powf(7.0 / 3.0), 1e100, 7.0, 3) > 100.0);
    assert!(error(FloatFormat::F64, powf!(3000.0, -517 / 6), 3000.0, -517.0, 6) < 3.0);
    let x = 1e15_f32;
    assert!(error(FloatFormat::F32, powf!(x, 2.4).into(), x.into(), 12.0, 5) < 1.0);
    assert!(error(FloatFormat::F32, powf!(x, 2.3).into(), x.into(), 2.3, 1) < 1.0);
    assert!(error(FloatFormat::F32, powf!(x, 2.3_f32).into(), x.into(), 2.3_f32.into(), 1) < 1.0);
}

#[test]
fn the_edges_are_those_of_powf() {
    let bits = |x: f64| (!x.is_nan()).then_some(x.to_bits());
    let check = |case: &Case, x: f64| {
        let (expected, value) = ([bits(x.powf(case.value())); 3], case.value());
        assert_eq!((case.double)(x).map(bits), expected, "{x} to {value}");
        let singles = (case.single)(x as f32).map(|power| bits(power.into()));
        assert_eq!(singles, expected, "{x} to {value}");
    };
    for case in CHAINS_AND_ROOTS.iter().chain(GENERAL) {
        [0.0, -0.0, f64::INFINITY, f64::NEG_INFINITY, f64::NAN, -f64::NAN, -1.0]
            .into_iter()
            .for_each(|x| check(case, x));
        for x in [-5e-324, -2.5, f64::MIN] {
            assert_eq!((case.double)(x).map(f64::is_nan), [case.value().fract() != 0.0; 3]);
        }
        check(case, 1.0);
    }
    assert_eq!(powf!(0.0, [1e-300, -1e-300]), [0.0, f64::INFINITY]);
}

#[test]
fn it_agrees_with_powf_on_any_base_by_every_method() {
    let rng = &mut fastrand::Rng::with_seed(42);
    // `powf` has to mean the same exponent, and thirds are not floats.
    let cases =
        CHAINS_AND_ROOTS.iter().chain(GENERAL).filter(|case| case.denominator.is_power_of_two());
    for case in cases {
        let c = case.value();
        for _ in 0..2000 {
            let x = any_base(rng, c, -1074.0, 1024.0);
            for power in (case.double)(x) {
                assert!(
                    FloatFormat::F64.agrees(power, x.powf(c), bound(case, false) + 1.0),
                    "{x:e} to {c}"
                );
            }
            let x = any_base(rng, c, -149.0, 128.0) as f32;
            for power in (case.single)(x) {
                let (by_powf, ulps) = (f64::from(x).powf(c), bound(case, true) + 1.0);
                assert!(FloatFormat::F32.agrees(power.into(), by_powf, ulps), "{x:e} to {c}");
            }
        }
    }
}

#[test]
fn a_result_stays_in_range_where_a_step_would_not() {
    assert_eq!((powf!(2e19_f32, -2), powf!(2.0, -1074)), (2e19_f32.powf(-2.0), 5e-324));
    assert_eq!(powf!(f64::NEG_INFINITY, [1.5, -0.5]), [f64::INFINITY, 0.0]);
    assert_eq!(powf!(1.0001_f32, 10000), 1.0001_f32.powf(10000.0));
}

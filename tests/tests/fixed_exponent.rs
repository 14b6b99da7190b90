//! `FixedExponent` and `powf_slice`: their bounds against exact arithmetic, their edges against `powf`, and their use in other people's code.

use std::fmt::Debug;

use fastrand::Rng;
use num_traits::AsPrimitive;
use pow_runtime::{FixedExponent, Float, powf_slice, pown_f32, pown_f64};
use pow_tests::{FloatFormat, any_base, hard_base};

/// The powers by all four calls, which must agree.
fn raise<T: Float + Into<f64>>(exponent: T, bases: &[T]) -> Vec<f64> {
    let fixed = FixedExponent::new(exponent).unwrap();
    let singly = Vec::from_iter(bases.iter().map(|&x| fixed.pow(x).into()));
    let (mut in_place, mut into) = (bases.to_vec(), vec![exponent; bases.len()]);
    fixed.pow_slice(&mut in_place);
    fixed.pow_into(bases, &mut into);
    let mut at_once = bases.to_vec();
    powf_slice(&mut at_once, exponent);
    for powers in [in_place, into, at_once] {
        for (i, power) in powers.into_iter().enumerate() {
            let (x, c) = (bases[i].into(), exponent.into());
            assert_eq!(bits(power.into()), bits(singly[i]), "{x:e} to {c}");
        }
    }
    singly
}

fn bits(x: f64) -> Option<u64> {
    (!x.is_nan()).then_some(x.to_bits())
}

/// Small or great, or near a whole number, or just short of a power of two.
fn fraction(rng: &mut Rng) -> f64 {
    let unit = rng.u64(..1 << 53) as f64 / (1_u64 << 53) as f64;
    let size = match rng.u8(..6) {
        0 => (-30.0 * unit).exp2(),
        1 => f64::from(rng.u8(1..=8)) - 1e-3 * unit,
        2 => f64::from(8 << rng.u8(..13)) * (1.0 - 0.02 * unit),
        3 => 65_535_f64.powf(unit),
        _ => 8.0 * unit,
    };
    if rng.bool() { size } else { -size }
}

/// The worst error as a share of its `bound`, for bases between two powers of two.
fn worst_share<T: Float + Into<f64> + 'static>(
    exponents: usize,
    (format, least, greatest): (FloatFormat, f64, f64),
    bound: fn(f64) -> f64,
) -> f64
where
    f64: AsPrimitive<T>,
{
    let rng = &mut Rng::with_seed(39);
    let (mut worst, mut normal) = (0f64, 0);
    for _ in 0..exponents {
        let exponent: T = fraction(rng).as_();
        let c = exponent.into();
        let bases = Vec::from_iter((0..40).map(|_| hard_base(rng, c, least, greatest).as_()));
        for (&x, power) in bases.iter().zip(raise(exponent, &bases)) {
            let x = x.into();
            let (error, is_subnormal) = format.fractional_error(power, x, c, 1);
            let share = error / (bound(c.abs()) + f64::from(is_subnormal));
            assert!(share < 1.0, "{x:e} to {c} gives {power:e}, which is {error} ulp out");
            normal += usize::from(!is_subnormal && power.is_finite());
            worst = worst.max(share);
        }
    }
    assert!(normal > 25 * exponents, "few results are normal");
    worst
}

fn check_the_bounds(exponents: usize) {
    let single = worst_share::<f32>(exponents, (FloatFormat::F32, -149.0, 128.0), |_| 1.0);
    let range = (FloatFormat::F64, -1074.0, 1024.0);
    let double = worst_share::<f64>(exponents, range, |c| if c <= 8.0 { 1.0 } else { 3.0 });
    println!("at worst {single:.2} ulp on f32, and {double:.2} of the bound on f64");
}

#[test]
fn a_result_is_within_its_bound() {
    check_the_bounds(150);
}

#[test]
#[ignore = "takes ten seconds"]
fn the_same_for_many_more_exponents() {
    check_the_bounds(4000);
}

#[test]
fn a_whole_exponent_gives_the_bits_of_pown() {
    let rng = &mut Rng::with_seed(9);
    for n in (-33..=33).chain([-65_535, -1024, 600, 1023, 65_535]) {
        let mut signed = |least, greatest| {
            let x = match rng.bool() {
                true => hard_base(rng, f64::from(n), least, greatest),
                false => (f64::from(rng.i32(-55_000..55_000)) / 1000.0).exp2(),
            };
            if rng.bool() { x } else { -x }
        };
        let doubles = Vec::from_iter((0..1000).map(|_| signed(-1074.0, 1024.0)));
        for (&x, power) in doubles.iter().zip(raise(n.into(), &doubles)) {
            assert_eq!(bits(power), bits(pown_f64(x, n)), "{x:e} to {n}");
        }
        let singles = Vec::from_iter((0..300).map(|_| signed(-149.0, 128.0) as f32));
        for (&x, power) in singles.iter().zip(raise(n as f32, &singles)) {
            assert_eq!(bits(power), bits(pown_f32(x, n).into()), "{x:e} to {n}");
        }
    }
}

#[test]
fn a_result_that_a_float_can_hold_is_exact() {
    assert_eq!([raise(9.0, &[10.0]), raise(9_f32, &[10.0])], [[1e9]; 2]);
    let roots = Vec::from_iter((1..150).map(f64::from));
    let squares = Vec::from_iter(roots.iter().map(|n| n * n));
    assert_eq!(raise(0.5, &squares), roots);
    assert_eq!(raise(3.5, &squares), Vec::from_iter(roots.iter().map(|&n| pown_f64(n, 7))));
    assert_eq!(raise(1.5_f32, &[1e4, 65_536.0]), [1e6, 16_777_216.0]);
    assert_eq!(
        [raise(8.5, &[25.0]), raise(-60.5_f32, &[4.0])],
        [[762_939_453_125.0], [2f64.powi(-121)]]
    );
    assert_eq!(raise(-0.5, &[5e-324]), [2f64.powi(537)]);
}

#[test]
fn the_exponent_is_not_read_as_thirds() {
    let (c, x) = (7.0 / 3.0, 1e100);
    let error = |n, d| FloatFormat::F64.fractional_error(raise(c, &[x])[0], x, n, d).0;
    assert!(error(c, 1) < 1.0 && error(7.0, 3) > 100.0);
}

#[test]
fn the_edges_are_those_of_powf() {
    let sizes =
        [0.0, 1e-300, 1e-40, 0.5, 1.0, 2.0, 2.2, 3.0, 8.5, 16.0, 1025.0, 65_534.5, 65_535.0];
    // There are enough of them for the lanes.
    let edges =
        [0.0, -0.0, 1.0, -1.0, f64::INFINITY, -f64::INFINITY, f64::NAN, -f64::NAN].repeat(5);
    let singles = Vec::from_iter(edges.iter().map(|&x| x as f32));
    for c in sizes.into_iter().flat_map(|size| [size, -size]) {
        for (&x, power) in edges.iter().zip(raise(c, &edges)) {
            assert_eq!(bits(power), bits(x.powf(c)), "{x} to {c}");
        }
        for (&x, power) in singles.iter().zip(raise(c as f32, &singles)) {
            assert_eq!(bits(power), bits(x.powf(c as f32).into()), "{x} to {c}");
        }
        let negatives = [-5e-324, -2.5, f64::MIN].repeat(10);
        assert!(raise(c, &negatives).iter().all(|power| power.is_nan() == (c.fract() != 0.0)));
    }
}

#[test]
fn a_result_leaves_the_range_where_that_of_powf_does() {
    let bases = Vec::from_iter((-1074..1024).map(|e| 1.3 * pown_f64(2.0, e)));
    let singles = Vec::from_iter(bases.iter().map(|&x| x as f32));
    for c in [1.01, -1.01, 7.9, -7.9, 8.1, -100.3, 65_534.5] {
        for (&x, power) in bases.iter().zip(raise(c, &bases)) {
            let expected = x.powf(c);
            assert!(power == expected || (power - expected).abs() <= 1e-15 * expected + 5e-324);
            assert_eq!(power.is_finite(), expected.is_finite(), "{x:e} to {c}");
        }
        for (&x, power) in singles.iter().zip(raise(c as f32, &singles)) {
            let (power, expected) = (power as f32, x.powf(c as f32));
            assert!(power.to_bits().abs_diff(expected.to_bits()) <= 1, "{x:e} to {c}");
        }
    }
}

#[test]
fn powf_slice_agrees_with_powf_for_any_exponent_and_any_base() {
    let rng = &mut Rng::with_seed(44);
    let rare = [0.0, 5e-324, 1e-42, 65_535.5, 524_288.5, 3e9, 4e15 + 0.5, 9e15 + 1.0, 1e19, 1e300];
    let rare = rare.into_iter().chain([f64::INFINITY, f64::NAN]).flat_map(|c| [c, -c]);
    let usual = Vec::from_iter((0..200).map(|_| fraction(rng)).chain((-20..20).map(f64::from)));
    for c in rare.chain(usual) {
        for length in [3, 300] {
            let near_one = [1.0 + f64::EPSILON, 1.0 - f64::EPSILON, -1.0 - 2e-7];
            let mut bases = |least, greatest| {
                Vec::from_iter(
                    (0..length).map(|_| any_base(rng, c, least, greatest)).chain(near_one),
                )
            };
            let doubles = bases(-1074.0, 1024.0);
            let singles = Vec::from_iter(bases(-149.0, 128.0).iter().map(|&x| x as f32));
            let (mut wide, mut narrow) = (doubles.clone(), singles.clone());
            powf_slice(&mut wide, c);
            powf_slice(&mut narrow, c as f32);
            for (x, power) in doubles.into_iter().zip(wide) {
                assert!(FloatFormat::F64.agrees(power, x.powf(c), 3.0), "{x:e} to {c}: {power:e}");
            }
            for (x, power) in singles.into_iter().zip(narrow) {
                let by_powf = x.powf(c as f32).into();
                assert!(
                    FloatFormat::F32.agrees(power.into(), by_powf, 1.0),
                    "{x:e} to {c}: {power:e}"
                );
            }
        }
    }
}

#[test]
fn an_exponent_that_is_too_great_or_not_finite_is_refused() {
    for c in [f64::NAN, f64::INFINITY, 65_535.01, 65_536.0, 1e30] {
        assert!(FixedExponent::new(c).is_none() && FixedExponent::new(-c).is_none());
        assert!(FixedExponent::new(c as f32).is_none() && FixedExponent::new(-c as f32).is_none());
    }
}

#[test]
fn a_long_slice_is_raised_into_another() {
    let bases = Vec::from_iter((0..20_000).map(|n| f64::from(n * n)));
    assert_eq!(raise(0.5, &bases), Vec::from_iter((0..20_000).map(f64::from)));
    assert!(raise(0.5, &[]).is_empty());
}

#[test]
#[should_panic(expected = "there are 2 bases and room for 3 powers")]
fn slices_of_two_lengths_panic() {
    FixedExponent::new(0.5).unwrap().pow_into(&[1.0; 2], &mut [0.0; 3]);
}

#[test]
fn a_static_gives_the_bits_of_a_value_made_at_run_time() {
    static DOUBLE: FixedExponent<f64> = FixedExponent::new(-5.2559).unwrap();
    static SINGLE: FixedExponent<f32> = FixedExponent::new(2.2).unwrap();
    let double = FixedExponent::new(std::hint::black_box(-5.2559)).unwrap();
    let single = FixedExponent::new(std::hint::black_box(2.2)).unwrap();
    for x in (-20_000..20_000).map(|i| (f64::from(i) / 199.0).exp2()) {
        assert_eq!((DOUBLE.pow(x), SINGLE.pow(x as f32)), (double.pow(x), single.pow(x as f32)));
    }
}

#[test]
fn generic_code_can_clone_print_and_share_it() {
    fn shared<T: Float>(exponent: T) -> impl Clone + Debug + Send + Sync {
        FixedExponent::new(exponent).unwrap().clone()
    }
    let shown = format!("{:?} {:?}", shared(2.2_f32), shared(-3.0));
    assert_eq!(shown, "FixedExponent(2.2) FixedExponent(-3.0)");
}

#[test]
fn a_clone_raises_as_its_original_does_and_equals_it() {
    fn check<T: Float + Into<f64>>(exponents: [T; 3], x: T) {
        let all = exponents.map(|c| FixedExponent::new(c).unwrap());
        for (i, fixed) in all.iter().enumerate() {
            let clone = fixed.clone();
            assert_eq!(clone.pow(x).into(), fixed.pow(x).into());
            assert_eq!(clone.exponent().into(), exponents[i].into());
            assert!((0..3).all(|other| (all[other] == clone) == (other == i)));
        }
    }
    check([2.2_f32, 3.0, 9.5], 1.7);
    check([2.2_f64, 3.0, 9.5], 1.7);
}

#[test]
fn its_bound_takes_no_name_from_another_trait() {
    fn distance<T: Float + num_traits::Float>(parts: &mut [T], p: T) -> T {
        parts.iter_mut().for_each(|x| *x = x.abs());
        FixedExponent::new(p).unwrap().pow_slice(parts);
        parts.iter().fold(T::zero(), |sum, &x| sum + x).powf(p.recip())
    }
    assert_eq!(distance(&mut [-9.0, 16.0], 0.5), 49.0);
}

//! `powf!` on other crates' types.

use fixed::types::I16F16;
use glam::{DVec3, Vec2};
use nalgebra::RealField;
use num_complex::{Complex32, Complex64};
use num_dual::{Dual2_64, Dual64, DualNum};
use pow_runtime::{pow, powf};
use wide::{f32x4, f64x4};

const NAMED: f64 = 1.5;

#[test]
fn a_real_field_that_is_a_float_gets_the_same_bits() {
    macro_rules! powers {
        ($x:ident) => {
            [
                powf!($x, 2.4),
                powf!($x, NAMED),
                powf!($x, 1.75),
                powf!($x, -1.5),
                powf!($x, 0),
                powf!($x, -7 / 8),
            ]
        };
    }
    fn copied<Real: RealField + Copy>(x: Real) -> [Real; 6] {
        powers!(x)
    }
    fn cloned<Real: RealField>(x: &Real) -> [Real; 6] {
        powers!(x)
    }
    for x in (1..200).map(|n| f64::from(n) * 1e7 / 7.0) {
        let narrow = x as f32;
        assert_eq!([copied(x), cloned(&x)], [powers!(x); 2]);
        assert_eq!([copied(narrow), cloned(&narrow)], [powers!(narrow); 2]);
    }
}

#[test]
fn vectors_take_roots_for_a_literal() {
    let lanes = [0.0, -0.0, 2.7, f64::INFINITY];
    let [up, down] = powf!(f64x4::from(lanes), [0.5, -2.5]).map(f64x4::to_array);
    for (i, x) in lanes.into_iter().enumerate() {
        assert_eq!(up[i].to_bits(), powf!(x, 0.5).to_bits());
        assert!(down[i] == x.powf(-2.5) || (down[i] / x.powf(-2.5) - 1.0).abs() < 1e-15);
    }
    let subnormal = powf!(Vec2::splat(2e19), -2).x;
    assert!((subnormal / 2e19_f32.powf(-2.0) - 1.0).abs() < 1e-5);
    assert_eq!(powf!(f32x4::splat(256.0), -0.875), f32x4::splat(1.0 / 128.0));
    assert_eq!(powf!(Vec2::new(4.0, 16.0), -1.5), Vec2::new(0.125, 1.0 / 64.0));
}

#[test]
#[expect(deprecated, reason = "wide's `powf` is")]
fn other_exponents_go_to_the_type_s_own_powf() {
    macro_rules! check {
        ($($x:expr),*) => {$(
            let x = $x;
            assert_eq!([powf!(x, 2.4), powf!(&x, NAMED)], [x.powf(2.4), x.powf(1.5)]);
            assert_eq!(powf!(x, [0.5, -1 / 3]), [x.powf(0.5), x.powf(-1.0 / 3.0)]);
        )*};
    }
    check!(f32x4::splat(2.7), f64x4::splat(2.7), Vec2::new(0.3, 2.7), DVec3::new(0.3, 2.7, 9.0));
    check!(Complex32::new(1.0, -2.0), Complex64::new(-3.0, 0.5));
    check!(Dual64::new(2.7, 1.0), Dual2_64::new(2.7, 1.0, 0.0));
    assert_eq!(powf!(Vec2::splat(1.0001), 10000), Vec2::splat(1.0001).powf(10000.0));
    assert_eq!(powf!(Vec2::new(0.0, 2.7), 0.0), Vec2::ONE);
}

#[test]
fn generic_code_reaches_the_powf_of_other_types() {
    fn float<Number: num_traits::Float>(x: Number) -> Number {
        powf!(x, 0.2)
    }
    fn dual<Number: DualNum>(x: &Number) -> [Number; 2] {
        [powf!(x, 0.2), powf!(x, 1.5)]
    }
    assert_eq!(float(half::f16::from_f32(32.0)).to_f32(), 2.0);
    let x = Dual64::new(32.0, 1.0);
    assert_eq!(dual(&x), [x.powf(0.2), x.powf(1.5)]);
    assert_eq!(dual(&32.0), [2.0, powf!(32.0, 1.5)]);
}

#[test]
fn dual_numbers_have_their_derivatives() {
    let [up, down] = powf!(Dual64::new(4.0, 1.0), [1.5, -1.25]);
    assert_eq!((up.re, up.eps), (8.0, 3.0));
    assert!((down.eps + 1.25 * 4f64.powf(-2.25)).abs() < 1e-15);
    assert_eq!(powf!(Dual64::new(0.0, 1.0), 3.5).eps, 0.0);
}

#[test]
fn a_complex_number_stays_on_its_side_of_the_cut() {
    const EXPONENTS: [f64; 6] = [0.5, 0.25, 2.5, -0.5, 1.5, -1.25];
    for x in [Complex64::new(-4.0, 0.0), -Complex64::new(4.0, 0.0)] {
        let singly = [
            powf!(x, 0.5),
            powf!(x, 0.25),
            powf!(x, 2.5),
            powf!(x, -0.5),
            powf!(x, 1.5),
            powf!(x, -1.25),
        ];
        for powers in [singly, powf!(x, [0.5, 0.25, 2.5, -0.5, 1.5, -1.25])] {
            for (power, c) in powers.into_iter().zip(EXPONENTS) {
                assert!((power - x.powf(c)).norm() < 1e-13, "{x} to {c} is not {power}");
            }
        }
    }
}

#[test]
fn a_type_with_a_one_gets_its_own_powf_at_the_edges() {
    let (tiny, tinier) = (Complex32::new(3e-23, 0.0), Complex32::new(1e-23, 0.0));
    assert_eq!([powf!(tiny, -1), powf!(tinier, -1.5)], [tiny.powf(-1.0), tinier.powf(-1.5)]);
    assert!((powf!(tiny, -1).re / 3.333_333e22 - 1.0).abs() < 1e-6);
    assert_eq!(powf!(Complex64::new(f64::INFINITY, 0.0), -1.5), Complex64::ZERO);
    let x = half::bf16::from_f32(1.226_562_5);
    {
        use num_traits::Float;
        assert!((powf!(x, 200).to_f32() / 5.47e17 - 1.0).abs() < 0.005);
    }
}

#[test]
fn a_fixed_point_number_keeps_its_roots_and_is_inverted_first() {
    let (small, great) = (I16F16::from_num(0.1), I16F16::from_num(200));
    assert_eq!([powf!(small, -4), powf!(great, -2)], [pow!(small, -4), pow!(great, -2)]);
    assert_eq!(powf!(I16F16::from_num(1024), -1.5), I16F16::from_bits(2));
}

#[test]
fn units_change_with_the_power() {
    use uom::si::area::square_meter;
    use uom::si::f64::{Area, Length, Volume};

    let area = Area::new::<square_meter>(4.0);
    let (length, volume): (Length, Volume) = (powf!(area, 0.5), powf!(area, 1.5));
    assert_eq!((length.value, volume.value), (2.0, 8.0));
    assert_eq!(powf!(area, 2.5), area * volume);
    assert_eq!((powf!(area, -2.0), powf!(area, -1.5)), (1.0 / (area * area), 1.0 / volume));
}

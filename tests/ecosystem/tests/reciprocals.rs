//! Negative exponents on other crates' types.

use fixed::types::I16F16;
use num_complex::Complex32;
use num_traits::ToPrimitive;
use pow_runtime::{pow, powi};
use rust_decimal::Decimal;

/// A negative power by every route.
macro_rules! routes {
    ($x:expr, $n:literal) => {{
        const N: i32 = $n;
        let x = $x;
        [
            pow!(x, $n),
            pow!(&x, $n),
            pow!(x, N),
            pow!(&x, N),
            pow!(x, [1, $n])[1],
            pow!(&x, [$n, 1, -1])[0],
            pow!(x, [1, N])[1],
        ]
    }};
}

fn assert_near(values: impl IntoIterator<Item = f64>, expected: f64) {
    for value in values {
        assert!((value / expected - 1.0).abs() < 1e-4, "{value} is not {expected}");
    }
}

#[test]
fn a_type_with_inv_leaves_its_range_only_if_the_result_does() {
    let real = |z: Complex32| f64::from(z.re);
    let (ten, small) = (Complex32::from(10.0), Complex32::from(0.001));
    assert_near(routes!(ten, -20).into_iter().chain([powi(ten, -20)]).map(real), 1e-20);
    assert_near(routes!(small, -8).into_iter().chain([powi(small, -8)]).map(real), 1e24);

    assert_near(routes!(I16F16::from_num(0.1), -4).map(|x| x.to_num()), 9997.6);
    assert_eq!(routes!(I16F16::from_num(2), -15), [I16F16::from_bits(2); 7]);

    let decimal = Decimal::new(3, 2);
    let powers = routes!(decimal, -18).into_iter().chain([powi(decimal, -18)]);
    assert_near(powers.map(|x| x.to_f64().unwrap()), 2.58117e27);
}

#[test]
fn floats_and_vectors_have_the_bits_of_a_primitive() {
    fn generic<T: num_traits::Float>(x: T) -> [T; 7] {
        routes!(x, -2)
    }
    let hundredth = pow!(10.0_f32, -2);
    assert_eq!(generic(10.0_f32), [hundredth; 7]);
    assert_eq!(routes!(half::f16::from_f32(2.0), -2), [half::f16::from_f32(0.25); 7]);
    assert_eq!(routes!(wide::f32x4::splat(10.0), -2), [wide::f32x4::splat(hundredth); 7]);
    assert_eq!(routes!(glam::Vec3::splat(10.0), -2), [glam::Vec3::splat(hundredth); 7]);
    assert_eq!(routes!(glam::DVec2::splat(10.0), -2), [glam::DVec2::splat(0.01); 7]);
}

#[test]
fn units_are_inverted_too() {
    use uom::si::f64::Length;
    let side = Length::new::<uom::si::length::meter>(2.0);
    let expected = pow!(side, -2, inv = Length::recip);
    assert_eq!(
        [pow!(side, -2), pow!(&side, -2), pow!(side, -2, inv = |a| a.recip())],
        [expected; 3]
    );
    assert_eq!((expected * side * side).value, 1.0);
}

#[test]
fn a_matrix_is_inverted_before_its_power_is_rounded() {
    const N: i32 = -25;
    let m = nalgebra::Matrix2::<f64>::new(2.0, 1.0, 1.0, 1.0);
    assert_eq!(pow!(m, -20, inv = |a| a.try_inverse().unwrap())[0], 63_245_986.0);
    assert_eq!(pow!(&m, N, inv = |a| a.try_inverse().unwrap())[0], 7_778_742_049.0);
}

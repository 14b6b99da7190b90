//! Big integers, rationals, complex numbers, vectors, matrices and units.

use nalgebra::{DMatrix, Matrix2};
use num_bigint::{BigInt, BigUint};
use num_complex::Complex;
use num_rational::{BigRational, Ratio};
use pow_runtime::{Plan, pow, pow_ref, pow_with, powi};

const TEN: u8 = 10;

#[test]
fn big_integers() {
    let three = BigUint::from(3u8);
    let powers = [
        pow!(&three, 100),
        pow!(&three, TEN * TEN),
        pow_ref(&three, 100),
        pow(three.clone(), 100),
        Plan::new(100).apply(&three),
    ];
    assert_eq!(
        powers.map(|power| power.to_string()),
        ["515377520732011331036461129765621272702107522001"; 5]
    );
    assert_eq!(pow!(&three, [0, 1, 2]), [1u8, 3, 9].map(BigUint::from));
    assert_eq!(pow!(&BigInt::from(-2), 7), BigInt::from(-128));
}

#[test]
fn rationals() {
    let (x, expected) = (Ratio::new(2, 3), Ratio::new(27, 8));
    assert_eq!([pow!(x, -3), pow!(x, 7 - TEN as i8), powi(x, -3)], [expected; 3]);
    let big = BigRational::new(2.into(), 3.into());
    assert_eq!(pow!(&big, [-3, -1, 3]).map(|power| power.to_string()), ["27/8", "3/2", "8/27"]);
}

#[test]
fn complex_numbers() {
    let (zero, z) = (Complex::new(0.0, 0.0), Complex::new(1.0, 1.0));
    assert_eq!(
        [pow!(zero, 1), pow!(z, 8), pow!(z, -8), pow!(z, 0)],
        [0.0, 16.0, 0.0625, 1.0].map(Complex::from)
    );
    assert_eq!([pow(zero, 1), pow(z, 8), powi(z, -8)], [0.0, 16.0, 0.0625].map(Complex::from));
}

#[test]
fn nalgebra_matrices() {
    let (m, tenth) = (Matrix2::new(1, 1, 1, 0), Matrix2::new(89, 55, 55, 34));
    assert_eq!([pow!(m, 10), pow!(&m, 10), pow!(m, TEN), pow(m, 10), pow_ref(&m, 10)], [tenth; 5]);
    assert_eq!([pow!(m, 1), pow(m, 1), pow!(m, 0)], [m, m, Matrix2::identity()]);

    let (m, identity) = (DMatrix::from_row_slice(2, 2, m.as_slice()), || DMatrix::identity(2, 2));
    for power in [pow!(&m, 10), pow!(&m, TEN), pow_with(&m, 10, identity, |a, b| a * b)] {
        assert_eq!(power, tenth);
    }
    assert_eq!(pow!(&m, [0, 1], one = identity()), [identity(), m]);
}

#[test]
fn glam_and_wide_vectors() {
    use glam::{Mat2, Vec3};
    assert_eq!(pow!(Vec3::new(1.0, 2.0, 3.0), 5), Vec3::new(1.0, 32.0, 243.0));
    assert_eq!(
        pow!(Vec3::splat(2.0), [0, -2], one = Vec3::ONE, inv = Vec3::recip),
        [Vec3::ONE, Vec3::splat(0.25)]
    );
    assert_eq!(
        pow!(Mat2::from_cols_array(&[1.0, 1.0, 1.0, 0.0]), TEN).to_cols_array(),
        [89.0, 55.0, 55.0, 34.0]
    );

    let lanes = [1.1, -2.2, 3.3, 0.4];
    assert_eq!(pow!(wide::f64x4::from(lanes), 13).to_array(), lanes.map(|x| pow!(x, 13)));
    assert_eq!(pow!(wide::f64x4::from(lanes), TEN).to_array(), lanes.map(|x| pow!(x, 10)));
}

#[test]
fn units_change_at_each_step() {
    use uom::si::f64::{Length, Volume};
    use uom::si::{length::meter, volume::cubic_meter};
    let side = Length::new::<meter>(2.0);
    let volume: Volume = pow!(side, 3);
    assert_eq!(volume.get::<cubic_meter>(), 8.0);
    assert_eq!(pow!(side, 13).value, 8192.0);
}

#[test]
fn generic_code_multiplies_with_what_its_bounds_give() {
    fn real<T: nalgebra::RealField>(x: T) -> [T; 2] {
        [pow!(&x, 3), pow!(&x, TEN)]
    }
    fn dual<T: num_dual::DualNum>(x: T) -> T {
        pow!(&x, 3)
    }
    fn field<T: ff::Field>(x: T) -> T {
        pow!(&x, 3)
    }
    assert_eq!(real(2.0), [8.0, 1024.0]);
    assert_eq!(dual(num_dual::Dual64::new(2.0, 1.0)).eps, 12.0);
    assert_eq!(field(bls12_381::Scalar::from(2)), 8.into());
    let m = &mut DMatrix::from_element(1, 1, 3);
    assert_eq!(pow!(&m, 4)[0], 81);
}

//! Fixed multiples of curve points, by the recipe in `docs/fields.md`.

use ark_bn254::{Fq2, G2Affine, g2};
use ark_ec::{AdditiveGroup, AffineRepr, CurveConfig};
use ark_ed_on_bn254::{EdwardsAffine, Fq, Fr};
use ark_ff::{PrimeField, Zero};
use pow_runtime::pow;

#[test]
fn cofactor_clearing() {
    let points = (1..20).filter_map(|x| G2Affine::get_point_from_x_unchecked(Fq2::from(x), true));
    let points = Vec::from_iter(points.take(3));
    assert_eq!(points.len(), 3);
    for point in points {
        let cleared = pow!(
            point.into_group(),
            limbs = g2::Config::COFACTOR,
            mul = |a, b| a + b,
            square = |a| a.double()
        );
        assert_eq!(cleared, point.mul_by_cofactor_to_group());
    }
}

#[test]
fn subgroup_check() {
    let points =
        (2..60).filter_map(|y| EdwardsAffine::get_point_from_y_unchecked(Fq::from(y), true));
    let verdicts = Vec::from_iter(points.map(|point| {
        let multiple = pow!(
            point.into_group(),
            limbs = Fr::MODULUS.0,
            mul = |a, b| a + b,
            square = |a| a.double()
        );
        assert_eq!(multiple.is_zero(), point.is_in_correct_subgroup_assuming_on_curve());
        multiple.is_zero()
    }));
    assert!(verdicts.contains(&true) && verdicts.contains(&false));
}

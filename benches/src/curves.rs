//! Fixed multiples of curve points, beside arkworks' own code for the same job.

use ark_bn254::{G2Affine, G2Projective};
use ark_ec::{AdditiveGroup, AffineRepr, CurveGroup, PrimeGroup};
use ark_ed_on_bn254::{EdwardsAffine, EdwardsProjective};
use ark_ff::Zero;
use pow_runtime::pow;

use crate::harness::{Table, peer};
use crate::values::{each, equal, input};

macro_rules! multiple {
    ($point:expr, $($scalar:tt)*) => {
        pow!($point, $($scalar)*, mul = |a, b| a + b, square = |a| a.double())
    };
}

pub(crate) fn table(table: &mut Table) {
    // Each side starts from an affine point, as one that has just been read in is.
    let points = input(8, |rng| G2Projective::generator().mul_bigint([rng.u64(..)]).into_affine());
    let points = Vec::from_iter(points.iter().map(|&point| (point, G2Projective::ZERO)));
    let scalar: u128 = 6 * 4965661367192848881 * 4965661367192848881;
    let limbs = [scalar as u64, (scalar >> 64) as u64];
    table.compare(
        "BN254 G2 times 6x^2, for the subgroup check",
        &points,
        equal,
        &each(|&(p, _): &(G2Affine, _)| {
            (p, multiple!(p.into_group(), 6 * 4965661367192848881 * 4965661367192848881))
        }),
        &[peer("arkworks `mul_bigint`", &each(|&(p, _): &(G2Affine, _)| (p, p.mul_bigint(limbs))))],
    );
    table.compare(
        "BN254 G2 times its cofactor",
        &points,
        equal,
        &each(|&(p, _): &(G2Affine, _)| {
            (
                p,
                multiple!(
                    p.into_group(),
                    0x30644e72e131a029b85045b68181585e06ceecda572a2489345f2299c0f9fa8d
                ),
            )
        }),
        &[peer(
            "arkworks `mul_by_cofactor_to_group`",
            &each(|&(p, _): &(G2Affine, _)| (p, p.mul_by_cofactor_to_group())),
        )],
    );

    let points = input(8, |rng| {
        (EdwardsProjective::generator().mul_bigint([rng.u64(..)]).into_affine(), false)
    });
    table.compare(
        "Baby Jubjub's subgroup check",
        &points,
        equal,
        &each(|&(p, _): &(EdwardsAffine, _)| {
            (
                p,
                multiple!(
                    p.into_group(),
                    0x060c89ce5c263405370a08b6d0302b0bab3eedb83920ee0a677297dc392126f1
                )
                .is_zero(),
            )
        }),
        &[peer(
            "arkworks' own check",
            &each(|&(p, _): &(EdwardsAffine, _)| (p, p.is_in_correct_subgroup_assuming_on_curve())),
        )],
    );
}

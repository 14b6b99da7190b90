//! Inversion by Fermat's little theorem, and S-boxes, on real fields.

use pow_runtime::{Plan, pow, pow_limbs_with};

const ALPHA: u64 = 5;

#[test]
fn arkworks_bn254() {
    use ark_bn254::Fr;
    use ark_ff::{Field, PrimeField};
    let mut exponent = Fr::MODULUS.0;
    exponent[0] -= 2;
    let plan = Plan::from_limbs(&exponent);
    for x in [1u64, 2, 0xdead_beef].map(Fr::from) {
        let inverses = [
            pow!(
                x,
                21888242871839275222246405745257275088548364400416034343698204186575808495617 - 2
            ),
            pow!(
                &x,
                21888242871839275222246405745257275088548364400416034343698204186575808495617 - 2,
                square = Fr::square
            ),
            plan.apply(&x),
            pow_limbs_with(&x, &exponent, || Fr::ONE, |a, b| a * b),
        ];
        assert_eq!(inverses.map(|inverse| x * inverse), [Fr::ONE; 4]);
        assert_eq!([pow!(x, 5), pow!(x, ALPHA), pow!(x, 0)], [x.pow([5]), x.pow([5]), Fr::ONE]);
    }
}

#[test]
fn ff_bls12_381() {
    use bls12_381::Scalar;
    use ff::Field;
    for x in [1, 2, 0xdead_beef].map(Scalar::from) {
        let inverse = pow!(
            x,
            0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001 - 2,
            square = |a| a.square()
        );
        assert_eq!(x * inverse, Scalar::ONE);
        assert_eq!(pow!(x, -1, inv = |a| a.invert().unwrap()), inverse);
        assert_eq!([pow!(x, 5), pow!(&x, ALPHA)], [Field::pow_vartime(&x, [5]); 2]);
    }
}

#[test]
fn curve25519() {
    use num_bigint::BigUint;
    let (p, x) = ((BigUint::from(1u8) << 255) - 19u8, BigUint::from(0xdead_beef_u32));
    let inverse = pow!(&x, (1 << 255) - 21, mul = |a, b| a * b % &p);
    assert_eq!(x * inverse % &p, BigUint::from(1u8));
}

#[test]
fn a_generic_field_is_raised_to_its_own_constant() {
    use ark_bn254::Fr;
    use ark_ff::{BigInt, Field, PrimeField};
    fn legendre<F: PrimeField<BigInt = BigInt<N>>, const N: usize>(x: F) -> [F; 2] {
        [
            pow!(x, limbs = F::MODULUS_MINUS_ONE_DIV_TWO.0),
            pow!(x, limbs = F::MODULUS_MINUS_ONE_DIV_TWO.0, square = F::square),
        ]
    }
    // 5 generates the multiplicative group, so it is not a square.
    assert_eq!([4, 5].map(Fr::from).map(legendre), [[Fr::ONE; 2], [-Fr::ONE; 2]]);
}

//! Chain lengths for well-known exponents.

use num_bigint::BigUint;
use pow_chain::{Chain, Exponent, Objective};

use crate::harness::Table;

const EXPONENTS: [(&str, &str); 12] = [
    ("BabyBear inverse", "(15 << 27) - 1"),
    ("Goldilocks inverse", "(1 << 64) - (1 << 32) - 1"),
    ("Goldilocks 7th root", "(4 * ((1 << 64) - (1 << 32)) + 1) / 7"),
    ("Curve25519 field inverse", "(1 << 255) - 21"),
    ("Curve25519 scalar inverse", "(1 << 252) + 0x14def9dea2f79cd65812631a5cf5d3ed - 2"),
    ("P-256 field inverse", "(1 << 256) - (1 << 224) + (1 << 192) + (1 << 96) - 3"),
    (
        "P-256 scalar inverse",
        "0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551 - 2",
    ),
    ("secp256k1 scalar inverse", "(1 << 256) - 0x14551231950b75fc4402da1732fc9bebf - 2"),
    (
        "BN254 field square root",
        "(0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47 + 1) / 4",
    ),
    (
        "BLS12-381 scalar inverse",
        "0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001 - 2",
    ),
    ("Ed448 field inverse", "(1 << 448) - (1 << 224) - 3"),
    ("P-521 field inverse", "(1 << 521) - 3"),
];

pub(crate) fn table(table: &mut Table) {
    let header =
        "| Exponent | Bits | Binary method | `addchain` crate | `pow!` |\n|---|--:|--:|--:|--:|";
    for (name, text) in EXPONENTS {
        let exponent: Exponent = text.parse().unwrap();
        let n =
            exponent.magnitude().limbs().iter().rfold(BigUint::ZERO, |n, &limb| (n << 64) + limb);
        let ours = Chain::find(exponent.magnitude(), Objective::Count).unwrap();
        let theirs = addchain::find_shortest_chain(n.clone());
        assert_eq!((ours.exponent(), theirs.last()), (exponent.magnitude(), Some(&n)));
        let binary = n.bits() + n.count_ones() - 2;
        let (bits, theirs, ours) = (n.bits(), theirs.len() - 1, ours.length());
        table.comparisons += 1;
        table.row(header, &[], format_args!("| {name} | {bits} | {binary} | {theirs} | {ours} |"));
    }
}

#![no_std]
#![no_implicit_prelude]
#![forbid(unused, unused_qualifications, unsafe_code, trivial_numeric_casts)]

extern crate std as _;

use ::pow_runtime::{checked_pow, pow, powf, saturating_pow, wrapping_pow};

const N: i128 = 5;

const fn add(a: u32, b: u32) -> u32 {
    a + b
}

const fn same(a: u32) -> u32 {
    a
}

fn main() {
    let (x, unneeded) = (2_u32, 0);
    let reference = &x;
    let powers = [
        pow!(x, 5),
        pow!(&x, 5),
        pow!(x, N),
        pow!(&x, N),
        pow!(32, 1),
        pow!(x, 0) * 32,
        pow!(x, [2, 5])[1],
        pow!(x, 16, mul = add, one = unneeded, inv = same),
        pow!(&x, 5, mul = |a, b| a * b, square = |a| a * a),
        pow!(32, 1, square = |a| a * a),
        pow!(x / 2, (1 << 40) + 1) * 32,
        pow!(&*reference, 5),
        checked_pow!(x, 5).unwrap(),
        checked_pow!(x, N).unwrap(),
        wrapping_pow!(x, 5),
        saturating_pow!(x, 5),
        pow!(x, 5, modulus = 33),
        pow!(x, N, modulus = 33),
        pow!(x, N, square_n = |a, k| a.pow(1 << k)),
        pow!(x, (N + 1) - 1, one = (1)),
        pow!(x, 1..=5)[4],
        pow!(x, N, chain = "v1: s2 m0"),
        pow!(x, limbs = [5; 1]),
    ];
    ::core::assert_eq!(powers, [32; 23]);
    ::core::assert!(powf!(4.0, [-1.875, 0.5, 3])[0] < powf!(&4.0, 1 / 3));
    let (root, mut roots) = (const { ::pow_runtime::FixedExponent::new(0.5_f32).unwrap() }, [9.0; 40]);
    root.pow_slice(&mut roots);
    ::core::assert_eq!([roots[39].to_bits(), root.pow(9.0).to_bits()], [3_f32.to_bits(); 2]);
    ::core::assert!(pow!(2.0_f64, -1) < pow!(2.0_f64, [N, 3], optimize = accuracy)[0]);
}

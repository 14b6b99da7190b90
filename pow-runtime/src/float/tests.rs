//! Every instruction set gives a slice the bits that its values have singly.

use std::vec::Vec;

use fastrand::Rng;

use super::*;
use crate::vectors::{BLOCK, with_each_width};

const ODD: [f64; 13] = [
    f64::NAN,
    f64::INFINITY,
    f64::NEG_INFINITY,
    0.0,
    -0.0,
    5e-324,
    -1e-310,
    1e-40,
    -1e-40,
    1e30,
    1e300,
    -2.0,
    1.0,
];

fn lengths() -> impl Iterator<Item = usize> {
    (0..=70).chain([BLOCK - 1, BLOCK, BLOCK + 1, 3 * BLOCK + 17, 1100])
}

/// Most have a power that is in range. Some slices have many odd ones, and some none.
fn bases<T: Float>(rng: &mut Rng, length: usize, exponent: f64) -> Vec<T> {
    let (odds, widest) = (rng.usize(2..400), [2.0, 126.0, 2000.0][rng.usize(..3)]);
    let mut base = || match rng.usize(..odds) {
        0 => ODD[rng.usize(..ODD.len())],
        _ => {
            let unit = f64::from_bits(bits::ONE | rng.u64(..1 << 52)) - 1.5;
            let sign = if exponent % 1.0 == 0.0 && rng.bool() { -1.0 } else { 1.0 };
            sign * (unit * widest / exponent.abs().max(1.0)).exp2()
        }
    };
    (0..length).map(|_| narrow(base())).collect()
}

#[track_caller]
fn compare<T: Float>(
    bases: &[T],
    exponent: f64,
    singly: impl Fn(T) -> T,
    slice: impl Fn(&mut [T]),
) {
    let bits = |x: T| Some(widen(x)).filter(|x| !x.is_nan()).map(f64::to_bits);
    let expected = Vec::from_iter(bases.iter().map(|&x| bits(singly(x))));
    with_each_width(|width| {
        let mut powers = bases.to_vec();
        slice(&mut powers);
        for (i, power) in powers.into_iter().enumerate() {
            let x = widen(bases[i]);
            assert_eq!(bits(power), expected[i], "{x:e} to {exponent}, at {i}, with {width} bytes");
        }
    });
}

fn whole_exponents<T: Float>(pown: fn(T, i32) -> T) {
    let rng = &mut Rng::with_seed(1);
    let exponents =
        [-1074, -600, -255, -149, -13, -2, -1, 0, 1, 2, 3, 4, 13, 16, 46, 255, 1023, 4660];
    for length in lengths() {
        for exp in
            exponents.into_iter().chain([i32::MIN, i32::MAX, rng.i32(-300..300), rng.i32(..)])
        {
            let bases = &bases::<T>(rng, length, exp.into());
            compare(bases, exp.into(), |x| x.scalar_powi(exp), |values| powi_slice(values, exp));
            compare(bases, exp.into(), |x| pown(x, exp), |values| pown_slice(values, exp));
        }
    }
}

#[test]
fn f32_to_whole_exponents() {
    whole_exponents(pown_f32);
}

#[test]
fn f64_to_whole_exponents() {
    whole_exponents(pown_f64);
}

fn compare_fraction<T: Float>(bases: &[T], fixed: &FixedExponent<T>) {
    compare(bases, widen(fixed.exponent()), |x| fixed.pow(x), |values| fixed.pow_slice(values));
}

fn fractions<T: Float>() {
    let rng = &mut Rng::with_seed(39);
    // Between them they take each number of terms.
    for c in [1e-9, 0.45, 2.000_001, 2.2, 5.3, -0.3, -2.3, 7.9, -7.9, 8.1, -78.84, 700.7, -65_534.5]
    {
        let fixed = FixedExponent::new(narrow::<T>(c)).unwrap();
        lengths().for_each(|length| compare_fraction(&bases(rng, length, c), &fixed));
    }
}

#[test]
fn f32_to_fractions() {
    fractions::<f32>();
}

#[test]
fn f64_to_fractions() {
    fractions::<f64>();
}

#[test]
fn a_block_whose_only_far_base_is_barely_so() {
    let fixed = FixedExponent::new(0.45).unwrap();
    for limit in [2_f64.powi(64), 2_f64.powi(-64)] {
        for bits in limit.to_bits() - 1..=limit.to_bits() + 1 {
            // With these neighbours, no other bit of the block's test is set.
            for neighbour in [0.0, 2_f64.powi(-64)] {
                let mut bases = [neighbour; 40];
                bases[7] = f64::from_bits(bits);
                compare_fraction(&bases, &fixed);
            }
        }
    }
}

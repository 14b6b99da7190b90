//! `pow!` beside other ways to raise to a constant power.

use fast_powi::PowU8;
use nalgebra::{DMatrix, Matrix4};
use num_bigint::BigUint;
use pow_runtime::{pow, powf};
use pow_tests::{Power, tally};

use crate::harness::{Limit, Table, peer};
use crate::values::{all_close, close, each, equal, feed, input, near_one};

/// How many times more multiplications the binary method makes.
macro_rules! fewer {
    ($n:literal) => {
        Limit::Ratio(
            f64::from(u32::ilog2($n) + u32::count_ones($n) - 1)
                / tally(|| pow!(Power::X, $n)).1.products as f64,
        )
    };
}

macro_rules! independent {
    ($table:ident, $type:ident, $n:literal, $target:expr $(, $peer:expr)*) => {
        $table.compare(
            concat!(stringify!($type), " to ", $n),
            &input(2048, |rng| near_one(rng) as $type),
            close,
            &each(|x| pow!(*x, $n)),
            &[peer("std `powi`", &each(|x: &$type| x.powi($n))).target($target).limit(fewer!($n)), $($peer),*],
        )
    };
}

macro_rules! integers {
    ($table:ident, $n:literal) => {
        $table.compare(
            concat!("u64 to ", $n),
            // Only 0 and 1 have great powers, but a multiplication takes as long for any value.
            &input(2048, |rng| rng.u64(..=if $n < 16 { 15 } else { 1 })),
            equal,
            &each(|x| pow!(*x, $n)),
            &[
                peer("std `pow`", &each(|x: &u64| x.pow($n))).limit(fewer!($n)),
                peer("`num_traits::pow`", &each(|x| num_traits::pow(*x, $n))).limit(fewer!($n)),
            ],
        )
    };
}

/// -1 and 1 are the bases that an odd power can be fed for ever.
macro_rules! dependent {
    ($table:ident, $type:ident, $start:literal, $method:ident, $n:literal, $objective:ident, $target:expr) => {
        let depth = pow!(Power::X, $n, optimize = $objective).depth;
        $table.compare(
            concat!(stringify!($type), " to ", $n, ", fed back, ", stringify!($objective)),
            &[$start; 2048],
            equal,
            &feed($start, |x: $type| pow!(x, $n, optimize = $objective)),
            &[peer(
                concat!("std `", stringify!($method), "`"),
                &feed($start, |x: $type| x.$method($n)),
            )
            .target($target)
            .limit(Limit::Ratio(f64::from(u32::ilog2($n) + 1) / f64::from(depth)))],
        )
    };
}

/// At 255, LLVM's `f64` `powi` loop is slower than its count of multiplications explains, and `optimize = latency`
/// is the binary method, as `powi` is. LLVM reorders integer products and can deepen them, which undoes that option.
pub(crate) fn primitives(table: &mut Table) {
    const N: i32 = 255;
    independent!(table, f64, 3, None);
    independent!(table, f64, 13, 1.0);
    independent!(table, f64, 15, None);
    independent!(
        table,
        f64,
        255,
        1.3,
        peer("std `powf`", &each(|x: &f64| x.powf(255.0))),
        peer("`num_traits::pow`", &each(|x| num_traits::pow(*x, 255))).limit(fewer!(255)),
        peer("fast-powi", &each(|x: &f64| x.powu8(255))).limit(Limit::Ratio(1.0)),
        peer("`pow!`, named constant", &each(|x| pow!(*x, N))).limit(Limit::Ratio(1.0))
    );
    independent!(table, f32, 13, None);
    independent!(table, f32, 255, None);
    integers!(table, 13);
    integers!(table, 255);
    dependent!(table, f64, -1.0, powi, 13, count, None);
    dependent!(table, f64, -1.0, powi, 15, count, None);
    dependent!(table, f64, -1.0, powi, 15, latency, 1.0);
    dependent!(table, f64, -1.0, powi, 191, latency, 1.0);
    dependent!(table, f64, -1.0, powi, 255, count, None);
    dependent!(table, f64, -1.0, powi, 255, latency, 1.0);
    dependent!(table, f32, -1.0, powi, 13, count, None);
    dependent!(table, f32, -1.0, powi, 255, latency, 1.0);
    dependent!(table, u64, 1, pow, 13, count, None);
    dependent!(table, u64, 1, pow, 255, count, None);
    dependent!(table, u64, 1, pow, 255, latency, None);
}

pub(crate) fn debug(table: &mut Table) {
    const N: i32 = 13;
    independent!(
        table,
        f64,
        13,
        None,
        peer("std `powf`", &each(|x: &f64| x.powf(13.0))),
        peer("`num_traits::pow`", &each(|x| num_traits::pow(*x, 13))),
        peer("fast-powi", &each(|x: &f64| x.powu8(13))),
        peer("`pow!`, named constant", &each(|x| pow!(*x, N)))
    );
    independent!(table, f64, 255, None);
    macro_rules! fractions {
        ($($c:literal)*) => {$(
            let (case, std) = (concat!("`powf!`, f64 to ", $c), each(|x: &f64| x.powf($c)));
            let peers = [peer("std `powf`", &std)];
            table.compare(case, &input(2048, near_one), close, &each(|x| powf!(x, $c)), &peers);
        )*};
    }
    fractions!(1.5 2.4);
    crate::slices::debug(table);
    integers!(table, 13);
    integers!(table, 255);
    matrices(table);
    fields(table);
}

pub(crate) fn libraries(table: &mut Table) {
    matrices(table);
    table.compare(
        "`BigUint`, 256 bits, to 255",
        &input(4, |rng| BigUint::from(rng.u128(..)) << 128 | BigUint::from(rng.u128(..))),
        equal,
        &each(|x| pow!(&*x, 255)),
        &[peer("`BigUint::pow`", &each(|x: &BigUint| x.pow(255)))],
    );
    fields(table);
}

fn matrices(table: &mut Table) {
    table.compare(
        "4 x 4 f64 to 255",
        &input(16, |rng| Matrix4::from_fn(|_, _| near_one(rng) / 4.0)),
        all_close,
        &each(|m| pow!(*m, 255)),
        &[peer("nalgebra `pow`", &each(|m: &Matrix4<f64>| m.pow(255))).limit(fewer!(255))],
    );
    if !cfg!(debug_assertions) {
        table.compare(
            "64 x 64 f64 to 255",
            &input(1, |rng| DMatrix::from_fn(64, 64, |_, _| near_one(rng) / 64.0)),
            all_close,
            &each(|m| pow!(&*m, 255)),
            &[peer("nalgebra `pow`", &each(|m: &DMatrix<f64>| m.pow(255))).limit(fewer!(255))],
        );
    }
}

/// Inverts by Fermat's little theorem, and applies an S-box.
macro_rules! field {
    ($table:ident, $name:literal, $type:ty, $modulus:literal, $peer:literal, $pow:expr, $inverse:literal, $invert:expr) => {
        let exponent: pow_chain::Exponent = concat!(stringify!($modulus), " - 2").parse().unwrap();
        let (limbs, bits) = (exponent.magnitude().limbs(), exponent.magnitude().bits());
        let limbs: [u64; 4] = limbs.try_into().unwrap();
        let binary = bits as u32 + limbs.iter().map(|limb| limb.count_ones()).sum::<u32>();
        let chain = tally(|| pow!(Power::X, $modulus - 2)).1.products;
        let values =
            input(if cfg!(debug_assertions) { 1 } else { 64 }, |rng| <$type>::from(rng.u64(..)));
        let targets = [1.25, 2.0].map(|target| Some(target).filter(|_| !cfg!(debug_assertions)));
        $table.compare(
            concat!($name, " to p - 2"),
            &values,
            equal,
            &each(|x: &$type| pow!(*x, $modulus - 2, square = |x| x.square())),
            &[
                peer($peer, &each(|x| $pow(x, &limbs)))
                    .target(targets[0])
                    .limit(Limit::Ratio(f64::from(binary) / chain as f64)),
                peer($inverse, &each($invert)),
            ],
        );
        $table.compare(
            concat!($name, " to 5"),
            &values,
            equal,
            &each(|x: &$type| pow!(*x, 5, square = |x| x.square())),
            &[
                peer($peer, &each(|x| $pow(x, &[5]))).target(targets[1]),
                peer("by hand", &each(|x: &$type| x.square().square() * x)),
            ],
        );
    };
}

fn fields(table: &mut Table) {
    use ark_ff::Field;
    field!(
        table,
        "BN254 scalar",
        ark_bn254::Fr,
        0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001,
        "arkworks `pow`",
        ark_bn254::Fr::pow,
        "arkworks `inverse`",
        |x: &ark_bn254::Fr| x.inverse().unwrap()
    );
    field!(
        table,
        "BLS12-381 scalar",
        bls12_381::Scalar,
        0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001,
        "ff `pow_vartime`",
        <bls12_381::Scalar as ff::Field>::pow_vartime,
        "its own `invert`",
        |x: &bls12_381::Scalar| x.invert().unwrap()
    );
}

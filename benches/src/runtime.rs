//! Float and generic powers with run-time exponents.

use std::hint::black_box;

use fast_powi::PowI8;
use nalgebra::{DMatrix, Matrix4};
use num_bigint::BigUint;
use pow_runtime::{Plan, pow, pow_ref, pow_with, powi_f64, powi_slice};

use crate::harness::{Limit, Table, peer};
use crate::peak;
use crate::values::{UNPREDICTABLE, all_close, close, each, equal, input, near_one, zipped};

/// The rows for the multiply rate raise one slice 16 times over, so that it stays in the nearest cache. The others
/// copy their input before each pass. For 100, `powi_f64` makes 11 multiplications where fast-powi's chain has 8.
pub(crate) fn floats(table: &mut Table) {
    macro_rules! slices {
        ($type:ident) => {
            let peak = peak::multiplication::<$type>(table);
            // The multiplications are those that reading the exponent in base 4 makes.
            for (n, length, multiplications) in
                [(13, 2048, 5), (255, 2048, 11), (255, 20_480, 11), (-13, 2048, 0)]
            {
                let n = black_box(n);
                let limit = if n > 0 {
                    Limit::Time(peak * f64::from(multiplications))
                } else {
                    Limit::Unknown
                };
                table.compare(
                    &format!("`powi_slice`, {length} {} to {n}", stringify!($type)),
                    &input(length, |rng| near_one(rng) as $type),
                    close,
                    &|values| powi_slice(values, n),
                    &[peer("std `powi`", &each(|x: &$type| x.powi(n))).limit(limit)],
                );
            }
        };
    }
    slices!(f64);
    slices!(f32);
    let (bases, visible) = (input(2048, near_one), each(|x: &f64| x.powi(13)));
    let peers = [peer("std `powi`, with 13 visible", &visible)];
    table.compare(
        "`powi_slice`, 2048 f64 to 13",
        &bases,
        close,
        &|values| powi_slice(values, black_box(13)),
        &peers,
    );
    table.compare(
        "`powi_f64`, with 13 visible",
        &bases,
        close,
        &each(|&x| powi_f64(x, 13)),
        &peers,
    );
    table.compare(
        "`powi_f64`, always 13",
        &bases,
        close,
        &zipped(&black_box([13; 2048]), powi_f64),
        &peers,
    );

    // The peer is the time that the five products need at the CPU's rate. An odd power leaves 1 and -1
    // as they are, so one slice serves many passes, with no second one to crowd it out of the cache.
    const PASSES: u32 = 16;
    let least = 5.0 * peak::multiplication::<f64>(table);
    let signs = input(2056, |rng| if rng.bool() { 1.0 } else { -1.0 });
    for offset in 0..4 {
        let run = |values: &mut [f64]| {
            let start = values.as_ptr().align_offset(32) + offset;
            (0..PASSES).for_each(|_| powi_slice(&mut values[start..][..2048], black_box(13)));
        };
        let mut powers = signs.clone();
        run(&mut powers);
        assert_eq!(powers, signs);
        let time = table.time(&signs, &[&run])[0] * 2056.0 / f64::from(2048 * PASSES);
        let case = format!("`powi_slice`, 2048 f64 to 13, {} bytes off alignment", 8 * offset);
        table.timing(&case, time, "the multiply rate", least, Some(0.85), Limit::Unknown);
    }

    let mut scalar = |case: &str, exponents: &[i32], targets: [Option<f64>; 2]| {
        table.compare(
            &format!("`powi_f64`, {case}"),
            &input(exponents.len(), near_one),
            close,
            &zipped(exponents, powi_f64),
            &[
                peer("std `powi`", &zipped(exponents, f64::powi)).target(targets[0]),
                peer("fast-powi", &zipped(exponents, |x: f64, n| x.powi8(n as i8)))
                    .target(targets[1]),
            ],
        );
    };
    scalar("random 0 to 127", &input(UNPREDICTABLE, |rng| rng.i32(0..128)), [Some(3.0), Some(1.2)]);
    scalar(
        "random -127 to 127",
        &input(UNPREDICTABLE, |rng| rng.i32(-127..128)),
        [Some(3.0), Some(1.2)],
    );
    for n in [3, 13, -13, 100] {
        scalar(&format!("always {n}"), &[n; 2048], [Some(1.0), None]);
    }
}

pub(crate) fn generic(table: &mut Table) {
    for (case, exponents) in [
        ("random 0 to 40", input(UNPREDICTABLE, |rng| rng.u32(..=40))),
        ("always 13", vec![13; 2048]),
    ] {
        let values = input(exponents.len(), |rng| rng.u64(..=3));
        let (std, num) = (
            zipped(&exponents, u64::pow),
            zipped(&exponents, |x, n| num_traits::pow(x, n as usize)),
        );
        let peers =
            [peer("std `pow`", &std).target(1.0), peer("`num_traits::pow`", &num).target(1.0)];
        table.compare(
            &format!("`pow`, u64, {case}"),
            &values,
            equal,
            &zipped(&exponents, |x, n| pow(x, n.into())),
            &peers,
        );
        table.compare(
            &format!("`pow_ref`, u64, {case}"),
            &values,
            equal,
            &zipped(&exponents, |x, n| pow_ref::<u64>(&x, n.into())),
            &peers,
        );
    }

    let n = black_box(100);
    let values = input(16, |rng| Matrix4::from_fn(|_, _| near_one(rng) / 4.0));
    let (own, num) =
        (each(|m: &Matrix4<f64>| m.pow(n as u32)), each(|m| num_traits::pow(*m, n as usize)));
    let peers =
        [peer("nalgebra `pow`", &own).target(1.0), peer("`num_traits::pow`", &num).target(1.0)];
    table.compare("`pow`, 4 x 4 f64 to 100", &values, all_close, &each(|m| pow(*m, n)), &peers);
    table.compare(
        "`pow_ref`, 4 x 4 f64 to 100",
        &values,
        all_close,
        &each(|m| pow_ref::<Matrix4<f64>>(m, n)),
        &peers,
    );
    table.compare(
        "`pow_with`, 64 x 64 f64 to 100",
        &input(1, |rng| DMatrix::from_fn(64, 64, |_, _| near_one(rng) / 64.0)),
        all_close,
        &each(|m: &DMatrix<f64>| pow_with(m, n, || DMatrix::identity(64, 64), |a, b| a * b)),
        &[peer("nalgebra `pow`", &each(|m: &DMatrix<f64>| m.pow(n as u32))).target(1.0)],
    );

    let values = input(4, |rng| BigUint::from(rng.u128(..)) << 128 | BigUint::from(rng.u128(..)));
    let (own, num) = (
        each(|x: &BigUint| x.pow(n as u32)),
        each(|x: &BigUint| num_traits::pow(x.clone(), n as usize)),
    );
    let peers =
        [peer("`BigUint::pow`", &own).target(1.0), peer("`num_traits::pow`", &num).target(1.0)];
    table.compare(
        "`pow`, 256-bit `BigUint` to 100",
        &values,
        equal,
        &each(|x: &BigUint| pow(x.clone(), n)),
        &peers,
    );
    table.compare(
        "`pow_ref`, 256-bit `BigUint` to 100",
        &values,
        equal,
        &each(|x| pow_ref::<BigUint>(x, n)),
        &peers,
    );

    for (case, exponents) in [
        ("16 bits", input(256, |rng| rng.u64(1 << 15..1 << 16))),
        ("64 bits", input(8, |rng| rng.u64(1 << 63..))),
    ] {
        let times = |a: &u64, b: &u64| a.wrapping_mul(*b);
        table.compare(
            &format!("`Plan::new` and one use, u64, {case}"),
            &exponents,
            equal,
            &each(|&n| Plan::new(n).apply_with(&3, || 1, times)),
            &[peer("`pow_with`", &each(|&n| pow_with(&3, n, || 1, times)))],
        );
    }
}

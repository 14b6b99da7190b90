//! Powers within 0.501 ulp, beside the general `pow` functions that are about as exact.

use std::hint::black_box;

use pow_runtime::{pow, pown_f32, pown_f64, pown_slice};

use crate::harness::{Contender, Table, peer};
use crate::values::{UNPREDICTABLE, each, input, near_one, zipped};

/// How many of the peers a row has: std's `powf` alone, or the three libraries too.
const STD: usize = 1;
const ALL: usize = 4;

/// Compares `ours` with the peers on these exponents, one for each value.
macro_rules! comparison {
    ($name:ident, $type:ident, $libm:path, $pxfm:path, $core_math:path) => {
        fn $name(
            table: &mut Table,
            case: &str,
            exponents: &[i32],
            ours: Contender<$type>,
            target: Option<f64>,
            peer_count: usize,
        ) {
            let reals = Vec::from_iter(exponents.iter().map(|&n| n as $type));
            // Nearer to 1 for a great exponent, so that the power stays in range.
            let spread = (100.0 / f64::from(exponents[0].abs().max(1))).min(1.0);
            let (std, libm, pxfm) =
                (zipped(&reals, $type::powf), zipped(&reals, $libm), zipped(&reals, $pxfm));
            let core_math = zipped(&reals, $core_math);
            let peers = [
                peer("std `powf`", &std).target(target),
                peer("libm", &libm),
                peer("pxfm", &pxfm),
                peer("core-math", &core_math),
            ];
            table.compare(
                case,
                &input(exponents.len(), |rng| (1.0 + (near_one(rng) - 1.0) * spread) as $type),
                |a, b| a.to_bits().abs_diff(b.to_bits()) <= 1,
                ours,
                &peers[..peer_count],
            );
        }
    };
}

comparison!(double, f64, libm::pow, pxfm::f_pow, core_math::pow);
comparison!(single, f32, libm::powf, pxfm::f_powf, core_math::powf);

pub(crate) fn table(table: &mut Table) {
    macro_rules! loops {
        ($($compare:ident $type:ident $n:literal $peers:ident $target:expr;)*) => {$(
            let case = concat!("`pow!`, ", stringify!($type), " to ", $n);
            $compare(table, case, &[$n; 2048], &each(|x| pow!(*x, $n, optimize = accuracy)), $target, $peers);
        )*};
    }
    loops! {
        double f64 13 ALL Some(3.0);
        double f64 -13 STD None;
        double f64 100 ALL Some(2.0);
        double f64 255 STD None;
        double f64 360 STD Some(1.2);
        double f64 365 ALL Some(1.2);
        double f64 -365 STD None;
        double f64 511 STD Some(1.0);
        double f64 1000 STD Some(1.0);
        double f64 1023 STD Some(1.0);
        double f64 -1023 STD Some(1.0);
        double f64 1024 STD None;
        single f32 13 ALL Some(10.0);
        single f32 1000 STD None;
        single f32 524287 STD None;
        single f32 524288 STD None;
    }
    for (n, target, peers) in [(13, Some(7.0), ALL), (255, None, STD), (1000, Some(2.0), STD)] {
        let ours = |values: &mut [f64]| pown_slice(values, black_box(n));
        double(table, &format!("`pown_slice`, f64 to {n}"), &[n; 2048], &ours, target, peers);
    }
    single(
        table,
        "`pown_slice`, f32 to 13",
        &[13; 2048],
        &|values| pown_slice(values, black_box(13)),
        None,
        ALL,
    );

    let random = input(UNPREDICTABLE, |rng| rng.i32(1..=16));
    double(
        table,
        "`pown_f64`, random 1 to 16",
        &random,
        &zipped(&random, pown_f64),
        Some(1.0),
        ALL,
    );
    single(table, "`pown_f32`, random 1 to 16", &random, &zipped(&random, pown_f32), None, ALL);
    let signed = input(UNPREDICTABLE, |rng| rng.i32(-16..=16));
    double(table, "`pown_f64`, random -16 to 16", &signed, &zipped(&signed, pown_f64), None, STD);
    for n in [15, -15, 31, 63, 127] {
        let same = black_box([n; 2048]);
        double(
            table,
            &format!("`pown_f64`, always {n}"),
            &same,
            &zipped(&same, pown_f64),
            None,
            STD,
        );
    }
}

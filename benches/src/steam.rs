//! A sum of 34 terms whose exponents are in constant tables, from the steam tables of IAPWS-IF97.

#[path = "../../pow-runtime/examples/steam_tables/region1.rs"]
mod region1;

use pow_runtime::{pow, powi_f64};
use region1::{I, J, N};

use crate::harness::{Table, peer};
use crate::values::{close, each, input, near_one};

/// Replaces the first of each pair of bases with the sum.
fn sums(sum: impl Fn(f64, f64) -> f64) -> impl Fn(&mut [[f64; 2]]) {
    each(move |&[a, b]: &[f64; 2]| [sum(a, b), b])
}

#[inline(always)]
fn dot(a: [f64; 34], b: [f64; 34]) -> f64 {
    (0..34).map(|k| N[k] * a[k] * b[k]).sum()
}

fn by_loop(powi: impl Fn(f64, i32) -> f64) -> impl Fn(&mut [[f64; 2]]) {
    sums(move |a, b| (0..34).map(|k| N[k] * powi(a, I[k]) * powi(b, J[k])).sum())
}

#[rustfmt::skip]
#[inline(always)]
fn by_literals(a: f64, b: f64) -> f64 {
    dot(
        pow!(a, [0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 8, 8, 21, 23, 29, 30, 31, 32]),
        pow!(b, [-2, -1, 0, 1, 2, 3, 4, 5, -9, -7, -1, 0, 1, 3, -3, 0, 1, 3, 17, -4, 0, 6, -5, -2, 10, -8, -11, -6, -29, -31, -38, -39, -40, -41]),
    )
}

pub(crate) fn table(table: &mut Table) {
    let bases = input(256, |rng| [6.0 * near_one(rng), 3.0 * near_one(rng)]);
    let agree = |a: &[f64; 2], b: &[f64; 2]| close(&a[0], &b[0]);
    let std = by_loop(f64::powi);
    table.compare(
        "`pow!` on the constant tables",
        &bases,
        agree,
        &sums(|a, b| dot(pow!(a, I), pow!(b, J))),
        &[
            peer("`pow!` on literal lists", &sums(by_literals)).target(0.8),
            peer("a loop of std `powi`", &std).target(6.0),
        ],
    );
    let peers = [peer("a loop of std `powi`", &std).target(1.2)];
    table.compare("a loop of `powi_f64`", &bases, agree, &by_loop(powi_f64), &peers);
}

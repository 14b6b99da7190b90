//! Sums of terms `n * a^I * b^J`, whose exponents are in constant tables. They are from the steam
//! tables of IAPWS-IF97 (release R7-97), but the coefficients are made up.
//!
//! The peer is the loop of `powi` that such crates have. LLVM unrolls that if it is short enough, and
//! then shares its squarings. Otherwise each term makes two calls. The first eight tables are unrolled. On a
//! busy machine, those of 20 terms fall as low as 0.88.

#[path = "../../pow-runtime/examples/steam_tables/region1.rs"]
#[expect(dead_code, reason = "the coefficients are the example's")]
mod region1;

use std::hint::black_box;

use pow_runtime::{pow, powi_f64};

use crate::harness::{Contender, Table, peer};
use crate::values::{close, each, input, near_one};

const COEFFICIENTS: [f64; 64] = {
    let (mut coefficients, mut k) = ([0.0; 64], 0);
    while k < 64 {
        coefficients[k] = 1.0 / (k + 3) as f64;
        k += 1;
    }
    coefficients
};

macro_rules! sum {
    ($length:expr, |$k:ident| $a_to_i:expr, $b_to_j:expr) => {{
        let mut sum = 0.0;
        for $k in 0..$length {
            sum += COEFFICIENTS[$k] * $a_to_i * $b_to_j;
        }
        sum
    }};
}

/// The second base of a sum.
#[inline(always)]
fn second(a: f64) -> f64 {
    a - 0.25
}

/// As a function that is called once for each state, and inlined into a loop over many.
macro_rules! compare {
    ($table:ident, $name:literal, $target:literal, $i:expr, $j:expr) => {{
        const I: [i32; $i.len()] = $i;
        const J: [i32; $j.len()] = $j;
        #[inline(always)]
        fn ours(a: f64, b: f64) -> f64 {
            let (a_to_i, b_to_j) = (pow!(a, I), pow!(b, J));
            sum!(I.len(), |k| a_to_i[k], b_to_j[k])
        }
        #[inline(always)]
        fn std(a: f64, b: f64) -> f64 {
            sum!(I.len(), |k| a.powi(I[k]), b.powi(J[k]))
        }
        let (case, peer) = (format!("{} terms, {}", I.len(), $name), |run| {
            peer("a loop of std `powi`", run).target($target)
        });
        let (called, looped) = (calls(std), each(|&a| std(a, second(a))));
        $table.compare(&format!("{case}, called"), &bases(), close, &calls(ours), &[peer(&called)]);
        $table.compare(
            &format!("{case}, in a loop"),
            &bases(),
            close,
            &each(|&a| ours(a, second(a))),
            &[peer(&looped)],
        );
    }};
}

/// A sum of products from two tables, beside the same exponents written out as lists, and beside `powi`.
///
/// The first two leave only the chain and the sum. They differ in the order of the multiplications, and so in which
/// of those LLVM pairs into vectors and how many values it spills. That can favour either.
macro_rules! lists {
    ($table:ident, $name:literal, $i:tt, $j:tt) => {{
        const I: [i32; 30] = $i;
        const J: [i32; 30] = $j;
        #[inline(always)]
        fn ours(a: f64, b: f64) -> f64 {
            let (a_to_i, b_to_j) = (pow!(a, I), pow!(b, J));
            (0..30).map(|k| a_to_i[k] * b_to_j[k]).sum()
        }
        #[inline(always)]
        fn lists(a: f64, b: f64) -> f64 {
            let (a_to_i, b_to_j) = (pow!(a, $i), pow!(b, $j));
            (0..30).map(|k| a_to_i[k] * b_to_j[k]).sum()
        }
        #[inline(always)]
        fn std(a: f64, b: f64) -> f64 {
            (0..30).map(|k| a.powi(I[k]) * b.powi(J[k])).sum()
        }
        let mut row = |how, ours: Contender<f64>, lists: Contender<f64>, std: Contender<f64>| {
            let peers = [peer("the lists", lists).target(0.95), peer("a loop of std `powi`", std)];
            $table.compare(
                &format!("30 products, {}, {how}", $name),
                &bases(),
                close,
                ours,
                &peers,
            );
        };
        row("called", &calls(ours), &calls(lists), &calls(std));
        row(
            "in a loop",
            &each(|&a| ours(a, second(a))),
            &each(|&a| lists(a, second(a))),
            &each(|&a| std(a, second(a))),
        );
    }};
}

fn calls(sum: fn(f64, f64) -> f64) -> impl Fn(&mut [f64]) {
    let sum = black_box(sum);
    each(move |&a| sum(a, second(a)))
}

fn bases() -> Vec<f64> {
    input(512, |rng| 1.5 * near_one(rng))
}

#[rustfmt::skip]
pub(crate) fn table(table: &mut Table) {
    compare!(table, "region 5", 0.95, [1, 1, 1, 2, 2, 3], [1, 2, 3, 3, 9, 7]);
    compare!(table, "the ideal gas of region 2", 0.95, [0; 9], [0, 1, -5, -4, -3, -2, -1, 2, 3]);
    compare!(table, "T(p, h) in region 1", 0.95,
        [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 2, 2, 3, 3, 4, 5, 6],
        [0, 1, 2, 6, 22, 32, 0, 1, 2, 3, 4, 10, 32, 10, 32, 10, 32, 32, 32, 32]);
    compare!(table, "T(p, s) in region 1", 0.95,
        [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 4],
        [0, 1, 2, 3, 11, 31, 0, 1, 2, 3, 12, 31, 0, 1, 2, 9, 31, 10, 32, 32]);
    compare!(table, "T(p, h) in region 2c", 0.95,
        [-7, -7, -6, -6, -5, -5, -2, -2, -1, -1, 0, 0, 1, 1, 2, 6, 6, 6, 6, 6, 6, 6, 6],
        [0, 4, 0, 2, 0, 2, 0, 1, 0, 2, 0, 1, 4, 8, 4, 0, 1, 4, 10, 12, 16, 20, 22]);
    compare!(table, "one base, from region 1", 0.95,
        [0; 20],
        [-2, -1, 0, 1, 2, 3, 4, 5, -9, -7, -1, 0, 1, 3, -3, 0, 1, 3, 17, -4]);
    compare!(table, "one base, from T(p, h) in region 2a", 0.95,
        [0; 30],
        [0, 1, 2, 3, 7, 20, 0, 1, 2, 3, 7, 9, 11, 18, 44, 0, 2, 7, 36, 38, 40, 42, 44, 24, 44, 12, 32, 44, 32, 36]);
    compare!(table, "one base, from region 2", 0.95,
        [0; 30],
        [0, 1, 2, 3, 6, 1, 2, 4, 7, 36, 0, 1, 3, 6, 35, 1, 2, 3, 7, 3, 16, 35, 0, 11, 25, 8, 36, 13, 4, 10]);
    compare!(table, "T(p, s) in region 2c", 6.0,
        [-2, -2, -1, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 5, 5, 6, 6, 7, 7, 7, 7, 7],
        [0, 1, 0, 0, 1, 2, 3, 0, 1, 3, 4, 0, 1, 2, 0, 1, 5, 0, 1, 4, 0, 1, 2, 0, 1, 0, 1, 3, 4, 5]);
    compare!(table, "region 1", 6.0, region1::I, region1::J);
    compare!(table, "region 2", 6.0,
        [1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 4, 4, 4, 5, 6, 6, 6, 7, 7, 7, 8, 8, 9, 10, 10, 10, 16, 16, 18, 20, 20, 20, 21, 22, 23, 24, 24, 24],
        [0, 1, 2, 3, 6, 1, 2, 4, 7, 36, 0, 1, 3, 6, 35, 1, 2, 3, 7, 3, 16, 35, 0, 11, 25, 8, 36, 13, 4, 10, 14, 29, 50, 57, 20, 35, 48, 21, 53, 39, 26, 40, 58]);

    // Of 41 pairs of tables, this one lost most to its lists in a crate of its own, at 0.88.
    lists!(table, "random",
        [4, 7, 1, 8, 6, 10, 9, 4, 9, 7, 8, 6, 7, 6, 1, 9, 9, 10, 10, 6, 8, 10, 1, 4, 11, 3, 9, 10, 3, 2],
        [12, 8, 12, 4, 0, 10, 1, 1, 0, 7, 0, 12, 12, 4, 3, 4, 1, 12, 9, 2, 5, 4, 1, 2, 2, 4, 8, 2, 10, 4]);
    lists!(table, "from region 2",
        [1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 4, 4, 4, 5, 6, 6, 6, 7, 7, 7, 8, 8, 9, 10, 10],
        [0, 1, 2, 3, 6, 1, 2, 4, 7, 36, 0, 1, 3, 6, 35, 1, 2, 3, 7, 3, 16, 35, 0, 11, 25, 8, 36, 13, 4, 10]);
    lists!(table, "wide apart",
        [0, 1, 1, 2, 2, 3, 3, 4, 5, 6, 7, 7, 8, 9, 10, 10, 12, 14, 16, 16, 18, 20, 20, 20, 21, 22, 23, 24, 24, 24],
        [-7, -3, 6, 1, 36, -1, 35, 3, 7, 16, 11, 25, 8, 13, 4, 14, -5, 2, 29, 50, 57, 20, 35, 48, 21, 53, 39, 26, 40, 58]);

    let ours = each(|&a| sum!(34, |k| powi_f64(a, region1::I[k]), powi_f64(second(a), region1::J[k])));
    let std = each(|&a: &f64| sum!(34, |k| a.powi(region1::I[k]), second(a).powi(region1::J[k])));
    let peers = [peer("a loop of std `powi`", &std).target(1.2)];
    table.compare("34 terms, by a loop of `powi_f64`", &bases(), close, &ours, &peers);
}

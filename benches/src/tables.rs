//! Sums of terms `n * a^I * b^J`, whose exponents are in constant tables. They are from the steam
//! tables of IAPWS-IF97 (release R7-97), but the coefficients are made up.
//!
//! The peer is the loop of `powi` that such crates have. LLVM unrolls that if it is short enough, and
//! then shares its squarings. Otherwise each term makes two calls, and so a tuned crate splits a long loop. The first
//! eight tables are unrolled whole. On a busy machine, those of 20 terms fall as low as 0.88.

#[path = "../../pow-runtime/examples/steam_tables/region1.rs"]
#[expect(dead_code, reason = "the coefficients are the example's")]
mod region1;

use std::hint::black_box;

use pow_runtime::{pow, powi_f64};

use crate::harness::{Table, peer};
use crate::values::{close, each, input, near_one};

const COEFFICIENTS: [f64; 64] = {
    let (mut coefficients, mut k) = ([0.0; 64], 0);
    while k < 64 {
        coefficients[k] = 1.0 / (k + 3) as f64;
        k += 1;
    }
    coefficients
};

/// With a loop for each range of terms.
macro_rules! sum {
    ([$($terms:expr),*], |$k:ident| $a_to_i:expr, $b_to_j:expr) => {{
        let mut sum = 0.0;
        $(for $k in $terms {
            sum += COEFFICIENTS[$k] * $a_to_i * $b_to_j;
        })*
        sum
    }};
}

/// The second base of a sum.
#[inline(always)]
fn second(a: f64) -> f64 {
    a - 0.25
}

/// A row for a function that is called once for each state, and one for it inlined into a loop over many.
macro_rules! rows {
    ($table:ident, $case:expr, $ours:ident, $($name:literal $peer:ident $target:expr),*) => {
        $table.compare(
            &format!("{}, called", $case),
            &bases(),
            close,
            &calls($ours),
            &[$(peer($name, &calls($peer)).target($target)),*],
        );
        $table.compare(
            &format!("{}, in a loop", $case),
            &bases(),
            close,
            &each(|&a| $ours(a, second(a))),
            &[$(peer($name, &each(|&a| $peer(a, second(a)))).target($target)),*],
        );
    };
}

/// Defines a sum by `pow!`, and the same by `powi`, over these `$loops`.
macro_rules! sums {
    ($ours:ident, $std:ident, $loops:tt) => {
        #[inline(always)]
        fn $ours(a: f64, b: f64) -> f64 {
            let (a_to_i, b_to_j) = (pow!(a, I), pow!(b, J));
            sum!($loops, |k| a_to_i[k], b_to_j[k])
        }
        #[inline(always)]
        fn $std(a: f64, b: f64) -> f64 {
            sum!($loops, |k| a.powi(I[k]), b.powi(J[k]))
        }
    };
}

/// A table that is too long for one loop to be unrolled comes with the loops to `split` it into.
macro_rules! compare {
    ($table:ident, $name:literal, $i:expr, $j:expr $(, split $loops:tt)?) => {{
        const I: [i32; $i.len()] = $i;
        const J: [i32; $j.len()] = $j;
        sums!(ours, std, [0..I.len()]);
        compare!(@rows $table, format!("{} terms, {}", I.len(), $name), ours, std $(, $loops)?);
    }};
    (@rows $table:ident, $case:expr, $ours:ident, $std:ident) => {
        rows!($table, $case, $ours, "a loop of std `powi`" $std 0.95);
    };
    (@rows $table:ident, $case:expr, $ours:ident, $std:ident, $loops:tt) => {
        sums!(ours_split, std_split, $loops);
        rows!($table, $case, $ours, "a loop of std `powi`" $std 6.0, "split loops" std_split None);
        rows!($table, $case + ", split", ours_split, "split loops" std_split None);
    };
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
        let case = format!("30 products, {}", $name);
        rows!($table, case, ours, "the lists" lists 0.95, "a loop of std `powi`" std None);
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
    compare!(table, "region 5", [1, 1, 1, 2, 2, 3], [1, 2, 3, 3, 9, 7]);
    compare!(table, "the ideal gas of region 2", [0; 9], [0, 1, -5, -4, -3, -2, -1, 2, 3]);
    compare!(table, "T(p, h) in region 1",
        [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 2, 2, 3, 3, 4, 5, 6],
        [0, 1, 2, 6, 22, 32, 0, 1, 2, 3, 4, 10, 32, 10, 32, 10, 32, 32, 32, 32]);
    compare!(table, "T(p, s) in region 1",
        [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 4],
        [0, 1, 2, 3, 11, 31, 0, 1, 2, 3, 12, 31, 0, 1, 2, 9, 31, 10, 32, 32]);
    compare!(table, "T(p, h) in region 2c",
        [-7, -7, -6, -6, -5, -5, -2, -2, -1, -1, 0, 0, 1, 1, 2, 6, 6, 6, 6, 6, 6, 6, 6],
        [0, 4, 0, 2, 0, 2, 0, 1, 0, 2, 0, 1, 4, 8, 4, 0, 1, 4, 10, 12, 16, 20, 22]);
    compare!(table, "one base, from region 1",
        [0; 20],
        [-2, -1, 0, 1, 2, 3, 4, 5, -9, -7, -1, 0, 1, 3, -3, 0, 1, 3, 17, -4]);
    compare!(table, "one base, from T(p, h) in region 2a",
        [0; 30],
        [0, 1, 2, 3, 7, 20, 0, 1, 2, 3, 7, 9, 11, 18, 44, 0, 2, 7, 36, 38, 40, 42, 44, 24, 44, 12, 32, 44, 32, 36]);
    compare!(table, "one base, from region 2",
        [0; 30],
        [0, 1, 2, 3, 6, 1, 2, 4, 7, 36, 0, 1, 3, 6, 35, 1, 2, 3, 7, 3, 16, 35, 0, 11, 25, 8, 36, 13, 4, 10]);
    compare!(table, "T(p, s) in region 2c",
        [-2, -2, -1, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 5, 5, 6, 6, 7, 7, 7, 7, 7],
        [0, 1, 0, 0, 1, 2, 3, 0, 1, 3, 4, 0, 1, 2, 0, 1, 5, 0, 1, 4, 0, 1, 2, 0, 1, 0, 1, 3, 4, 5],
        split [0..15, 15..30]);
    compare!(table, "region 1", region1::I, region1::J, split [0..17, 17..34]);
    compare!(table, "region 2",
        [1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 4, 4, 4, 5, 6, 6, 6, 7, 7, 7, 8, 8, 9, 10, 10, 10, 16, 16, 18, 20, 20, 20, 21, 22, 23, 24, 24, 24],
        [0, 1, 2, 3, 6, 1, 2, 4, 7, 36, 0, 1, 3, 6, 35, 1, 2, 3, 7, 3, 16, 35, 0, 11, 25, 8, 36, 13, 4, 10, 14, 29, 50, 57, 20, 35, 48, 21, 53, 39, 26, 40, 58],
        split [0..15, 15..29, 29..43]);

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

    let ours = each(|&a| sum!([0..34], |k| powi_f64(a, region1::I[k]), powi_f64(second(a), region1::J[k])));
    let std = each(|&a: &f64| sum!([0..34], |k| a.powi(region1::I[k]), second(a).powi(region1::J[k])));
    let peers = [peer("a loop of std `powi`", &std).target(1.2)];
    table.compare("34 terms, by a loop of `powi_f64`", &bases(), close, &ours, &peers);
}

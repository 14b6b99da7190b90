//! Three ways to port an equation of state, beside porting only its fractions, as `docs/porting.md` does.
//!
//! The sum is over terms 1 to 51 of IAPWS-95's residual, from table 2 of release R6-95. It gives the first two
//! derivatives by `tau`, and each group of terms has a factor of its own.

use std::ops::Range;

use pow_runtime::{pow, powf};

use crate::harness::{Table, peer};
use crate::values::{each, input, near_one};

struct Term {
    n: f64,
    d: i32,
    t: f64,
}

const fn term(n: f64, d: i32, t: f64) -> Term {
    Term { n, d, t }
}

#[rustfmt::skip]
const TERMS: [Term; 51] = [
    term(0.012533547935523, 1, -0.5), term(7.8957634722828, 1, 0.875), term(-8.7803203303561, 1, 1.0),
    term(0.31802509345418, 2, 0.5), term(-0.26145533859358, 2, 0.75), term(-0.0078199751687981, 3, 0.375),
    term(0.0088089493102134, 4, 1.0), term(-0.66856572307965, 1, 4.0), term(0.20433810950965, 1, 6.0),
    term(-6.6212605039687e-05, 1, 12.0), term(-0.19232721156002, 2, 1.0), term(-0.25709043003438, 2, 5.0),
    term(0.16074868486251, 3, 4.0), term(-0.040092828925807, 4, 2.0), term(3.9343422603254e-07, 4, 13.0),
    term(-7.5941377088144e-06, 5, 9.0), term(0.00056250979351888, 7, 3.0), term(-1.5608652257135e-05, 9, 4.0),
    term(1.1537996422951e-09, 10, 11.0), term(3.6582165144204e-07, 11, 4.0), term(-1.3251180074668e-12, 13, 13.0),
    term(-6.2639586912454e-10, 15, 1.0), term(-0.10793600908932, 1, 7.0), term(0.017611491008752, 2, 1.0),
    term(0.22132295167546, 2, 9.0), term(-0.40247669763528, 2, 10.0), term(0.58083399985759, 3, 10.0),
    term(0.0049969146990806, 4, 3.0), term(-0.031358700712549, 4, 7.0), term(-0.74315929710341, 4, 10.0),
    term(0.4780732991548, 5, 10.0), term(0.020527940895948, 6, 6.0), term(-0.13636435110343, 6, 10.0),
    term(0.014180634400617, 7, 10.0), term(0.0083326504880713, 9, 1.0), term(-0.029052336009585, 9, 2.0),
    term(0.038615085574206, 9, 3.0), term(-0.020393486513704, 9, 4.0), term(-0.0016554050063734, 9, 8.0),
    term(0.0019955571979541, 10, 6.0), term(0.00015870308324157, 10, 9.0), term(-1.638856834253e-05, 12, 8.0),
    term(0.043613615723811, 3, 16.0), term(0.034994005463765, 4, 22.0), term(-0.076788197844621, 4, 23.0),
    term(0.022446277332006, 5, 23.0), term(-6.2689710414685e-05, 14, 10.0), term(-5.5711118565645e-10, 3, 50.0),
    term(-0.19905718354408, 6, 44.0), term(0.31777497330738, 6, 46.0), term(-0.11841182425981, 6, 50.0),
];

/// The terms whose `t` may be a fraction.
const POLYNOMIAL: usize = 7;

const D: [i32; 51] = {
    let (mut column, mut i) = ([0; 51], 0);
    while i < 51 {
        column[i] = TERMS[i].d;
        i += 1;
    }
    column
};

/// The first `LENGTH` exponents of `tau`, after `order` derivatives.
pub(crate) const fn t<const LENGTH: usize>(order: u8) -> [f64; LENGTH] {
    let (mut column, mut i) = ([0.0; LENGTH], 0);
    while i < LENGTH {
        column[i] = TERMS[i].t - order as f64;
        i += 1;
    }
    column
}

/// What `ORDER` derivatives make of a term's coefficient.
#[inline(always)]
fn coefficient<const ORDER: u8>(term: &Term) -> f64 {
    term.n * term.t * if ORDER == 2 { term.t - 1.0 } else { 1.0 }
}

/// Adds up the `$sum` of each `$group` of terms, times its factor.
macro_rules! groups {
    ($delta:ident, |$group:ident| $sum:expr) => {{
        let factor = |c| (-f64::powi($delta, c)).exp();
        groups!(@ $group, $sum, 0..7 => 1.0, 7..22 => factor(1), 22..42 => factor(2),
            42..46 => factor(3), 46..47 => factor(4), 47..51 => factor(6))
    }};
    (@ $group:ident, $sum:expr, $($range:expr => $factor:expr),*) => {
        0.0 $(+ $factor * {
            let $group: Range<usize> = $range;
            let sum: f64 = $sum;
            sum
        })*
    };
}

/// Term by term, with `powi` where `t` is whole. LLVM unrolls these loops, and shares their squarings.
#[inline(always)]
fn by_terms<const ORDER: u8>(delta: f64, tau: f64, fractions: [f64; POLYNOMIAL]) -> f64 {
    groups!(delta, |group| {
        let (is_polynomial, mut sum) = (group.start == 0, 0.0);
        for (i, term) in TERMS[group].iter().enumerate() {
            let tau_to_t = if is_polynomial {
                fractions[i]
            } else {
                tau.powi(term.t as i32 - i32::from(ORDER))
            };
            sum += coefficient::<ORDER>(term) * delta.powi(term.d) * tau_to_t;
        }
        sum
    })
}

fn original<const ORDER: u8>(delta: f64, tau: f64) -> f64 {
    by_terms::<ORDER>(delta, tau, const { t(ORDER) }.map(|t| tau.powf(t)))
}

fn fractions_alone<const ORDER: u8>(delta: f64, tau: f64) -> f64 {
    by_terms::<ORDER>(delta, tau, powf!(tau, t::<POLYNOMIAL>(ORDER)))
}

fn zipped<const ORDER: u8>(delta: f64, tau: f64) -> f64 {
    let (delta_to_d, tau_to_t) = (pow!(delta, D), powf!(tau, t::<51>(ORDER)));
    groups!(delta, |group| {
        let powers = delta_to_d[group.clone()].iter().zip(&tau_to_t[group.clone()]);
        TERMS[group]
            .iter()
            .zip(powers)
            .map(|(term, (a, b))| coefficient::<ORDER>(term) * a * b)
            .sum()
    })
}

fn skipping<const ORDER: u8>(delta: f64, tau: f64) -> f64 {
    let (delta_to_d, tau_to_t) = (pow!(delta, D), powf!(tau, t::<51>(ORDER)));
    groups!(delta, |group| {
        let mut sum = 0.0;
        for (i, term) in TERMS.iter().enumerate().skip(group.start).take(group.len()) {
            sum += coefficient::<ORDER>(term) * delta_to_d[i] * tau_to_t[i];
        }
        sum
    })
}

/// Each index is checked, which makes the loops too long for LLVM to unroll them all.
fn by_ranges<const ORDER: u8>(delta: f64, tau: f64) -> f64 {
    let (deltas, taus) = (pow!(delta, 0..=15), pow!(tau, -1..=49));
    let fractions = powf!(tau, t::<POLYNOMIAL>(ORDER));
    groups!(delta, |group| {
        let (is_polynomial, mut sum) = (group.start == 0, 0.0);
        for (i, term) in TERMS[group].iter().enumerate() {
            let tau_to_t = if is_polynomial {
                fractions[i]
            } else {
                taus[(term.t as i32 + 1 - i32::from(ORDER)) as usize]
            };
            sum += coefficient::<ORDER>(term) * deltas[term.d as usize] * tau_to_t;
        }
        sum
    })
}

type Derivative = fn(f64, f64) -> f64;

pub(crate) fn table(table: &mut Table) {
    let both = |[first, second]: [Derivative; 2]| {
        let [first, second] = std::hint::black_box([first, second]);
        each(move |&tau: &f64| first(tau - 0.5, tau) + second(tau - 0.5, tau))
    };
    let (states, original) = (input(256, near_one), both([original::<1>, original::<2>]));
    let ported = both([fractions_alone::<1>, fractions_alone::<2>]);
    let shapes: [(_, [Derivative; 2]); 3] = [
        ("`zip` over slices of the columns", [zipped::<1>, zipped::<2>]),
        ("the columns, through `enumerate().skip()`", [skipping::<1>, skipping::<2>]),
        ("a range for each base, indexed by the exponent", [by_ranges::<1>, by_ranges::<2>]),
    ];
    for (case, ours) in shapes {
        let peers = [
            peer("`powi`, and `powf` for 7 terms", &original),
            peer("`powi`, and `powf!` for those", &ported),
        ];
        table.compare(case, &states, |a, b| (a - b).abs() < 1e-9, &both(ours), &peers);
    }
}

//! The tables that no exponent changes. They are made in integers when this crate is built, and are within 2^-76.

use crate::float::bits::high_part;

/// [`ROOTS`] has this many entries.
pub(super) const STEPS: usize = 256;

/// `high + low`, where `high` is a [`high_part`]. An `Entry` would have it cut out at each use, which slows const evaluation by an eighth.
#[derive(Clone, Copy)]
pub(super) struct Parts {
    pub high: f64,
    pub low: f64,
}

/// `log2(m)`, for the middle `m` of each of this many equal intervals between 1 and 2.
pub(super) const fn logarithms<const POINTS: usize>() -> [Parts; POINTS] {
    let (mut table, mut logarithm, mut i) = ([parts(0); POINTS], 0, 0);
    while i < POINTS {
        // In units of half an interval, 1 is `2 * POINTS`, and the points are the odd numbers after it.
        let point = (2 * (POINTS + i) + 1) as i128;
        logarithm += ln(point, if i == 0 { point - 1 } else { point - 2 });
        table[i] = parts(times(logarithm, LOG2_E));
        i += 1;
    }
    table
}

/// `2^(j / STEPS)`, for each `j` below that.
pub(super) static ROOTS: [Parts; STEPS] = {
    let step = exp(LN_2 / STEPS as i128);
    let (mut table, mut root, mut j) = ([parts(0); STEPS], ONE, 0);
    while j < STEPS {
        table[j] = parts(root);
        (root, j) = (times(root, step), j + 1);
    }
    table
};

/// A number in units of `1 / ONE`.
type Fixed = i128;

const FRACTION_BITS: u32 = 96;
const ONE: Fixed = 1 << FRACTION_BITS;
const LN_2: Fixed = ln(2, 1);

/// A float's guess at `1 / LN_2`, and one step of Newton's method.
const LOG2_E: Fixed = {
    let guess = (core::f64::consts::LOG2_E * ONE as f64) as Fixed;
    times(guess, 2 * ONE - times(LN_2, guess))
};

/// `ln(a / b)`, which is `2 * atanh((a - b) / (a + b))`.
const fn ln(a: i128, b: i128) -> Fixed {
    let (mut sum, mut power, mut k) = (0, 2 * ONE * (a - b) / (a + b), 1);
    while power > 0 {
        (sum, power, k) = (sum + power / k, power * (a - b).pow(2) / (a + b).pow(2), k + 2);
    }
    sum
}

const fn exp(x: Fixed) -> Fixed {
    let (mut sum, mut term, mut k) = (0, ONE, 1);
    while term > 0 {
        (sum, term, k) = (sum + term, times(term, x) / k, k + 1);
    }
    sum
}

/// Too low by less than three units.
const fn times(a: Fixed, b: Fixed) -> Fixed {
    const HALF: u32 = FRACTION_BITS / 2;
    const LOW: Fixed = (1 << HALF) - 1;
    (a >> HALF) * (b >> HALF) + (((a >> HALF) * (b & LOW) + (a & LOW) * (b >> HALF)) >> HALF)
}

const fn parts(x: Fixed) -> Parts {
    let high = high_part(x as f64);
    Parts { high: high / ONE as f64, low: (x - high as Fixed) as f64 / ONE as f64 }
}

//! The README's calls, beside what the author of a tuned crate would write by hand in place of the usual call.
//!
//! Other tables have the tuned peers that are libraries, and `tables` has the split loops.

use std::array::from_fn;
use std::hint::black_box;
use std::iter::successors;

use ark_bn254::Fr;
use ark_ff::Field;
use pow_runtime::{FixedBase, pow, powf, powi_f64, powi_slice};

use crate::harness::{Table, peer};
use crate::values::{UNPREDICTABLE, close, each, equal, input, near_one, zipped};

pub(crate) fn table(table: &mut Table) {
    constants(table);
    #[cfg(target_arch = "x86_64")]
    accurate(table);
    unpredictable(table);
    slices(table);
    fixed_base(table);
}

fn constants(table: &mut Table) {
    let chain = each(|&x: &u64| {
        let x3 = x * x * x;
        let x15 = x3.pow(4) * x3;
        x15.pow(16) * x15
    });
    let (bits, ours) = (input(2048, |rng| rng.u64(..=1)), each(|x: &u64| pow!(*x, 255)));
    table.compare("`pow!`, u64 to 255", &bits, equal, &ours, &[peer("a shortest chain", &chain)]);

    macro_rules! fractions {
        ($($type:ident $c:expr, |$x:ident| $by_hand:expr;)*) => {$(
            table.compare(
                concat!("`powf!`, ", stringify!($type), " to ", stringify!($c)),
                &input(2048, |rng| (near_one(rng) * f64::from(rng.u32(1..1000))) as $type),
                close,
                &each(|x: &$type| powf!(x, $c)),
                &[peer(concat!("`", stringify!($by_hand), "`"), &each(|&$x: &$type| $by_hand))],
            );
        )*};
    }
    fractions! {
        f64 2.4, |x| (2.4 * x.ln()).exp();
        f32 2.4, |x| (2.4 * x.log2()).exp2();
        f64 1 / 3, |x| x.cbrt();
        f32 1 / 3, |x| x.cbrt();
        f64 1.5, |x| x * x.sqrt();
        f32 -0.25, |x| 1.0 / x.sqrt().sqrt();
    }
}

/// Both sides are compiled for AVX2 and FMA. The peer keeps each rounding error beside the power, and takes no care
/// of the ends of the range.
#[cfg(target_arch = "x86_64")]
fn accurate(table: &mut Table) {
    #[inline(always)]
    fn compensated(x: f64, n: u32) -> f64 {
        let (mut high, mut low) = (x, 0.0);
        for bit in (0..n.ilog2()).rev() {
            (high, low) =
                (high * high, (high + high).mul_add(low, high.mul_add(high, -(high * high))));
            if n >> bit & 1 == 1 {
                (high, low) = (high * x, x.mul_add(low, high.mul_add(x, -(high * x))));
            }
        }
        high + low
    }

    #[target_feature(enable = "avx2,fma")]
    fn raise<const N: u32, const IS_OURS: bool>(values: &mut [f64]) {
        for x in values {
            *x = if IS_OURS { pow!(*x, N, optimize = accuracy) } else { compensated(*x, N) };
        }
    }

    #[expect(unsafe_code)]
    fn row<const N: u32>(table: &mut Table) {
        if !(is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma")) {
            return;
        }
        let [ours, theirs] = [raise::<N, true>, raise::<N, false>]
            // SAFETY: the CPU has both features.
            .map(|raise| move |values: &mut [f64]| unsafe { raise(values) });
        table.compare(
            &format!("the accurate form, f64 to {N}"),
            &input(2048, near_one),
            |a, b| a.to_bits().abs_diff(b.to_bits()) <= 1,
            &ours,
            &[peer("a pair of floats, with FMA", &theirs)],
        );
    }
    row::<13>(table);
    row::<365>(table);
}

/// For an exponent below 128 in size. With so few turns and no branch, a loop over many values is vectorised.
#[inline(always)]
fn without_branches(mut x: f64, n: i32) -> f64 {
    let mut power = 1.0;
    for bit in 0..7 {
        power *= if n.unsigned_abs() >> bit & 1 == 1 { x } else { 1.0 };
        x *= x;
    }
    if n < 0 { 1.0 / power } else { power }
}

fn unpredictable(table: &mut Table) {
    for least in [0, -127] {
        let exponents = input(UNPREDICTABLE, |rng| rng.i32(least..128));
        table.compare(
            &format!("`powi_f64`, random {least} to 127"),
            &input(UNPREDICTABLE, near_one),
            close,
            &zipped(&exponents, powi_f64),
            &[peer("seven turns with no branch", &zipped(&exponents, without_branches))],
        );
    }
}

/// The binary method from the top, on `LANES` values at a time.
#[inline(always)]
fn by_blocks<const LANES: usize>(values: &mut [f64], n: i32) {
    for block in values.as_chunks_mut::<LANES>().0 {
        let mut powers = *block;
        for bit in (0..n.unsigned_abs().ilog2()).rev() {
            powers = from_fn(|i| powers[i] * powers[i]);
            if n.unsigned_abs() >> bit & 1 == 1 {
                powers = from_fn(|i| powers[i] * block[i]);
            }
        }
        *block = if n < 0 { from_fn(|i| 1.0 / powers[i]) } else { powers };
    }
}

fn by_widest_blocks(values: &mut [f64], n: i32) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx512f") {
        #[target_feature(enable = "avx512f")]
        fn avx512(values: &mut [f64], n: i32) {
            by_blocks::<64>(values, n);
        }
        // SAFETY: the CPU has the feature.
        #[expect(unsafe_code)]
        return unsafe { avx512(values, n) };
    }
    by_blocks::<16>(values, n);
}

fn slices(table: &mut Table) {
    for n in black_box([13, 255, -13]) {
        table.compare(
            &format!("`powi_slice`, 2048 f64 to {n}"),
            &input(2048, near_one),
            close,
            &|values| powi_slice(values, n),
            &[
                peer("blocks of 16", &|values| by_blocks::<16>(values, n)),
                peer("blocks of 64, with AVX-512", &|values| by_widest_blocks(values, n)),
            ],
        );
    }
}

/// A power for each value of each byte of the exponent takes five times the memory of a `FixedBase`.
fn fixed_base(table: &mut Table) {
    let base = Fr::from(7);
    let rows = successors(Some(base), |x| Some(x.pow([256]))).take(32);
    let rows =
        Vec::from_iter(rows.map(|x| {
            Vec::from_iter(successors(Some(Fr::ONE), |power| Some(*power * x)).take(256))
        }));
    let by_bytes = each(|&(_, exponent): &(Fr, [u64; 4])| {
        let factor = |i: usize| rows[i][usize::from(exponent[i / 8].to_le_bytes()[i % 8])];
        // The two halves overlap in the CPU.
        let halves =
            (1..16).fold((factor(0), factor(16)), |(a, b), i| (a * factor(i), b * factor(16 + i)));
        (halves.0 * halves.1, exponent)
    });
    let fixed = FixedBase::new(&base, 256);
    table.compare(
        "`FixedBase::pow`, 256 bits",
        &input(256, |rng| (base, [(); 4].map(|()| rng.u64(..)))),
        equal,
        &each(|&(_, exponent): &(Fr, [u64; 4])| (fixed.pow(&exponent), exponent)),
        &[peer("a table for each byte", &by_bytes)],
    );
}

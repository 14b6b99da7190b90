//! `FixedExponent` and `powf_slice` beside a loop of std's `powf`. Neither side's compiler sees the exponent.

use std::any::type_name;
use std::fmt::Debug;
use std::hint::black_box;

use linear_srgb::default::{gamma_to_linear_slice, linear_to_gamma_slice};
use pow_runtime::{FixedExponent, powf_slice};
use pow_tests::FloatFormat;

use crate::harness::{Contender, Limit, Table, peer};
use crate::libmvec::{self, Width};
use crate::values::{close, each, input, singly};

const LENGTH: usize = 3 * 1024;

trait Float: pow_runtime::Float + num_traits::Float + Into<f64> + Debug {
    const IS_F32: bool = size_of::<Self>() == 4;

    fn of(x: f64) -> Self {
        black_box(num_traits::cast(x).unwrap())
    }
}

impl Float for f32 {}
impl Float for f64 {}

pub(crate) fn table(table: &mut Table) {
    let (singles, doubles) = libmvec::widths();
    rows(table, &singles);
    pixels(table);
    rows(table, &doubles);
}

pub(crate) fn singly_table(table: &mut Table) {
    one_at_a_time::<f32>(table);
    set_up::<f32>(table);
    one_at_a_time::<f64>(table);
    set_up::<f64>(table);
}

pub(crate) fn debug(table: &mut Table) {
    for exponent in [2.2, 3.0] {
        slice::<f64>(table, exponent, "by `FixedExponent`", ORDINARY, &[], None);
    }
}

fn rows<T: Float>(table: &mut Table, widths: &[Width<T>]) {
    fractions(table, widths);
    other_exponents::<T>(table);
    lengths::<T>(table);
}

/// Makes a base from a value between 0 and 1, and a draw below 100.
type Data = fn(f64, u8) -> f64;

/// The least bases would leave the range of an `f32`.
const ORDINARY: Data = |x, _| x + 1e-4;
const WITH_ZEROS: Data = |x, draw| if draw < 33 { 0.0 } else { x };
const NEAR_ONE: Data = |x, _| 0.95 + 0.1 * x;

/// Any normal number, evenly in its logarithm.
fn any_size<T: Float>() -> Data {
    |x, _| ((2.0 * x - 1.0) * -T::min_positive_value().into().log2()).exp2()
}

fn bases<T: Float>(length: usize, data: Data) -> Vec<T> {
    let unit = |bits: u64| bits as f64 / u64::MAX as f64;
    input(length, |rng| T::of(data(unit(rng.u64(1 << 48..)), rng.u8(..100))))
}

/// A target for `f32`, and one for `f64`.
fn by_type<T: Float>(single: f64, double: f64) -> Option<f64> {
    Some(if T::IS_F32 { single } else { double })
}

fn agree<T: Float>(a: &T, b: &T) -> bool {
    a == b || a.is_nan() && b.is_nan() || close(a, b) || (*a - *b).abs() < T::min_positive_value()
}

/// The start of a row's name, our side, and std's.
fn sides<T: Float>(exponent: f64) -> (String, FixedExponent<T>, impl Fn(&T) -> T + Copy) {
    let c = T::of(exponent);
    let case = format!("{} to {exponent}", type_name::<T>());
    (case, FixedExponent::new(c).unwrap(), move |x: &T| x.powf(c))
}

fn slice<T: Float>(
    table: &mut Table,
    exponent: f64,
    how: &str,
    data: Data,
    widths: &[Width<T>],
    target: Option<f64>,
) {
    let (case, ours, std) = sides::<T>(exponent);
    let (case, std, c) = (format!("{case}, {how}"), each(std), T::of(exponent));
    let vectors =
        Vec::from_iter(widths.iter().map(|&(name, pow)| (name, move |it: &mut [T]| pow(it, c))));
    let mut peers = vec![peer("std `powf`", &std).target(target)];
    peers.extend(vectors.iter().map(|(name, pow)| peer(name, pow)));
    table.compare(&case, &bases(LENGTH, data), agree, &|it| ours.pow_slice(it), &peers);
}

fn fractions<T: Float>(table: &mut Table, widths: &[Width<T>]) {
    for exponent in [2.2, 0.45, -7.7] {
        slice(table, exponent, "ordinary", ORDINARY, widths, by_type::<T>(4.5, 5.5));
    }
    let (far, with_nan) = (by_type::<T>(4.0, 2.5), by_type::<T>(4.0, 4.5));
    let odd: [(f64, &str, Data, _); 9] = [
        (0.7, "any normal size", any_size::<T>(), far),
        (1.4, "all near 1e-24", |x, _| (x + 0.5) * 1e-24, far),
        (0.7, "all near 1e33", |x, _| (x + 0.5) * 1e33, far),
        (0.7, "all subnormal", |x, _| x * T::min_positive_value().into(), None),
        (2.2, "a third zeros", WITH_ZEROS, None),
        (2.2, "2% NaN", |x, draw| if draw < 2 { f64::NAN } else { x }, with_nan),
        (2.2, "all NaN", |_, _| f64::NAN, None),
        (2.2, "a quarter negative", |x, draw| if draw < 25 { -x } else { x }, Some(3.5)),
        (2.2, "a quarter infinite", |x, draw| if draw < 25 { f64::INFINITY } else { x }, Some(3.5)),
    ];
    for (exponent, how, data, target) in odd {
        slice(table, exponent, &format!("odd: {how}"), data, widths, target);
    }
}

fn other_exponents<T: Float>(table: &mut Table) {
    let signed: Data = |x, draw| if draw < 50 { x + 0.5 } else { -0.5 - x };
    for (exponent, how, data, target) in [
        (3.0, "both signs", signed, Some(3.0)),
        (-8.0, "both signs", signed, Some(3.0)),
        (3.0, "a third zeros", WITH_ZEROS, Some(4.0)),
        (5.0, "a third zeros", WITH_ZEROS, Some(4.0)),
        (78.84, "near 1", NEAR_ONE, Some(1.5)),
        (999.9, "near 1", NEAR_ONE, Some(1.5)),
        (1000.0, "near 1", NEAR_ONE, Some(1.5)),
        (1024.0, "near 1", NEAR_ONE, None),
        (-3000.3, "near 1", |x, _| 0.99 + 0.02 * x, None),
    ] {
        slice::<T>(table, exponent, how, data, &[], target);
    }

    let input = &bases::<T>(LENGTH, ORDINARY);
    let mut by_hand = |exponent, name, run: Contender<T>| {
        let (case, ours, _) = sides(exponent);
        table.compare(&case, input, agree, &|it| ours.pow_slice(it), &[peer(name, run)]);
    };
    by_hand(2.0, "a loop of `x * x`", &each(|&x: &T| x * x));
    by_hand(0.5, "a loop of `sqrt`", &each(|x: &T| x.sqrt()));
}

fn lengths<T: Float>(table: &mut Table) {
    let (case, ours, power) = sides::<T>(2.2);
    let (input, std) = (&bases(3200, ORDINARY), each(power));
    for length in [4, 16, 64] {
        let ours =
            |it: &mut [T]| it.chunks_mut(black_box(length)).for_each(|it| ours.pow_slice(it));
        table.compare(
            &format!("{case}, in slices of {length}"),
            input,
            agree,
            &ours,
            &[peer("std `powf`", &std)],
        );
    }
    for (length, target) in [(16, None), (64, None), (128, None), (200, Some(1.0)), (1600, None)] {
        let ours = |it: &mut [T]| it.chunks_mut(length).for_each(|it| powf_slice(it, T::of(2.2)));
        let case = format!("{case}, by `powf_slice` on {length}, set-up included");
        table.compare(&case, input, agree, &ours, &[peer("std `powf`", &std).target(target)]);
    }

    let megabytes =
        |count: usize| if table.is_timed { (count << 20) / size_of::<T>() } else { LENGTH };
    let (short, long, large) = (megabytes(8), megabytes(80), megabytes(16));
    for (how, input) in [("", input), (" on 16 MB", &bases(large, ORDINARY))] {
        let std = |powers: &mut [T]| powers.iter_mut().zip(input).for_each(|(y, x)| *y = power(x));
        let copy = |powers: &mut [T]| {
            powers.copy_from_slice(input);
            ours.pow_slice(powers);
        };
        let peers = [
            peer("std `powf`", &std).target(4.0),
            peer("a copy and `pow_slice`", &copy).target(1.0),
        ];
        table.compare(
            &format!("{case}, by `pow_into`{how}"),
            input,
            agree,
            &|it| ours.pow_into(input, it),
            &peers,
        );
    }
    let [short, long] = [short, long]
        .map(|length| table.time(&bases(length, ORDINARY), &[&|it| ours.pow_slice(it)])[0]);
    table.timing(&format!("{case}, 80 MB"), long, "our own 8 MB", short, Some(0.9), Limit::Unknown);
}

fn one_at_a_time<T: Float>(table: &mut Table) {
    let (fraction, moderate): (_, Data) = (by_type::<T>(1.2, 2.2), |x, _| x + 0.5);
    let fractions = [2.2, 0.45, -7.7].map(|exponent| (exponent, "", moderate, fraction));
    let wholes = [2.0, 3.0, 7.0, -7.0].map(|exponent| (exponent, "", moderate, Some(1.0)));
    let others: [(_, _, Data, _); 6] = [
        (0.7, ", any normal size", any_size::<T>(), fraction.filter(|_| T::IS_F32)),
        (0.7, ", zero", |_, _| 0.0, None),
        (3.0, ", zero", |_, _| 0.0, Some(1.0)),
        (7.0, ", zero", |_, _| 0.0, Some(1.0)),
        (78.84, "", moderate, None),
        (100.0, "", moderate, None),
    ];
    for (exponent, how, data, target) in fractions.into_iter().chain(wholes).chain(others) {
        let (case, ours, std) = sides::<T>(exponent);
        let (case, std) = (format!("{case}{how}"), singly(std));
        let peers = [peer("std `powf`", &std).target(target)];
        table.compare(&case, &bases(LENGTH, data), agree, &singly(|&x| ours.pow(x)), &peers);
    }
}

fn set_up<T: Float>(table: &mut Table) {
    let (_, _, std) = sides::<T>(2.2);
    for (case, exponent, calls, is_moved) in [
        ("`new` of a fraction", 2.2, 200, false),
        ("`new` of a whole exponent", 3.0, 3, false),
        ("`new` of a whole exponent, moved by `unwrap`", 3.0, 3, true),
    ] {
        let new = each(|&x: &T| {
            if is_moved {
                black_box(&FixedExponent::new(T::of(exponent)).unwrap());
            } else {
                black_box(&FixedExponent::new(T::of(exponent)));
            }
            x
        });
        let times = table.time(&bases(500, ORDINARY), &[&new, &each(std)]);
        let (case, peer) =
            (format!("{}, {case}", type_name::<T>()), format!("{calls} calls of std `powf`"));
        table.timing(
            &case,
            times[0],
            &peer,
            times[1] * f64::from(calls),
            Some(1.0),
            Limit::Unknown,
        );
    }
}

/// Each error is the worst over all 16-bit pixels.
fn pixels(table: &mut Table) {
    let pixels = &input(LENGTH, |rng| f32::from(rng.u16(1..)) / 65_535.0);
    let step = if table.is_timed { 1 } else { 100 };
    let all = Vec::from_iter((1..=u16::MAX).step_by(step).map(|it| f32::from(it) / 65_535.0));
    let mut row = |case, exponent: f32, theirs: Contender<f32>| {
        let worst = |raise: Contender<f32>| {
            let mut powers = all.clone();
            raise(&mut powers);
            let error = |(&x, power): (&f32, f32)| {
                FloatFormat::F32.fractional_error(power.into(), x.into(), exponent.into(), 1).0
            };
            all.iter().zip(powers).map(error).fold(0.0, f64::max)
        };
        let gamma = FixedExponent::new(black_box(exponent)).unwrap();
        let ours: Contender<f32> = &|it| gamma.pow_slice(it);
        let case = format!("f32 to {case}, on pixels, within {:.2} ulp", worst(ours));
        let name = format!("linear-srgb, within {:.0} ulp", worst(theirs).ceil());
        table.compare(&case, pixels, close, ours, &[peer(&name, theirs).target(1.0)]);
    };
    row("2.2", 2.2, &|it| gamma_to_linear_slice(it, black_box(2.2)));
    row("1/2.2", 1.0 / 2.2, &|it| linear_to_gamma_slice(it, black_box(2.2)));
}

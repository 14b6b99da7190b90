//! `FixedExponent` beside a loop of std's `powf`. Neither side's compiler sees the exponent.

use std::any::type_name;
use std::fmt::Debug;
use std::hint::black_box;

use linear_srgb::default::{gamma_to_linear_slice, linear_to_gamma_slice};
use pow_runtime::FixedExponent;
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
    rows(table, &doubles);
    pixels(table);
}

/// It is run without the feature `std`, which leaves x86-64 with SSE2.
pub(crate) fn baseline(table: &mut Table) {
    let (singles, doubles) = libmvec::widths();
    fractions(table, &singles[..singles.len().min(1)], [None; 2]);
    fractions(table, &doubles[..doubles.len().min(1)], [None; 2]);
}

pub(crate) fn debug(table: &mut Table) {
    slice::<f64>(table, 2.2, "by `FixedExponent`", &bases(LENGTH, |x, _| x), None);
    slice::<f64>(table, 3.0, "by `FixedExponent`", &bases(LENGTH, |x, _| x), None);
}

fn rows<T: Float>(table: &mut Table, widths: &[Width<T>]) {
    fractions(table, widths, [Some(4.0), Some(1.5)]);
    other_slices::<T>(table);
    lengths::<T>(table);
    one_at_a_time::<T>(table);
    set_up::<T>(table);
}

/// Values from 0 to 1, each of which `change` gets with a draw from 0 to 5.
fn bases<T: Float>(length: usize, change: fn(f64, u8) -> f64) -> Vec<T> {
    let unit = |bits: u64| bits as f64 / u64::MAX as f64;
    input(length, |rng| T::of(change(unit(rng.u64(1 << 48..)), rng.u8(..6))))
}

fn agree<T: Float>(a: &T, b: &T) -> bool {
    a == b || a.is_nan() && b.is_nan() || close(a, b)
}

/// The start of a row's name, our side, and std's.
fn sides<T: Float>(exponent: f64) -> (String, FixedExponent<T>, impl Fn(&T) -> T + Copy) {
    let c = T::of(exponent);
    let case = format!("{} to {exponent}", type_name::<T>());
    (case, FixedExponent::new(c).unwrap(), move |x: &T| x.powf(c))
}

fn fractions<T: Float>(
    table: &mut Table,
    widths: &[Width<T>],
    [against_std, against_libmvec]: [Option<f64>; 2],
) {
    for exponent in [2.2, 0.45, 2.4, -7.7] {
        let (case, ours, std) = sides::<T>(exponent);
        let (std, c) = (each(std), T::of(exponent));
        let vectors = Vec::from_iter(
            widths.iter().map(|&(name, pow)| (name, move |it: &mut [T]| pow(it, c))),
        );
        let mut peers = vec![peer("std `powf`", &std).target(against_std)];
        peers.extend(vectors.iter().map(|(name, pow)| peer(name, pow).target(against_libmvec)));
        // The least bases would leave the range of an `f32`.
        let bases = bases(LENGTH, |x, _| x + 1e-4);
        table.compare(
            &format!("{case}, in a slice"),
            &bases,
            agree,
            &|it| ours.pow_slice(it),
            &peers,
        );
    }
}

fn slice<T: Float>(table: &mut Table, exponent: f64, how: &str, bases: &[T], target: Option<f64>) {
    let (case, ours, std) = sides(exponent);
    let (case, std) = (format!("{case}, {how}"), each(std));
    let peers = [peer("std `powf`", &std).target(target)];
    table.compare(&case, bases, agree, &|it| ours.pow_slice(it), &peers);
}

fn other_slices<T: Float>(table: &mut Table) {
    let mut row = |exponent, how, change, target| {
        slice::<T>(table, exponent, how, &bases(LENGTH, change), target);
    };
    let signed: fn(f64, u8) -> f64 = |x, draw| if draw < 3 { x + 0.5 } else { -0.5 - x };
    let near_one: fn(f64, u8) -> f64 = |x, _| 0.95 + 0.1 * x;
    row(2.2, "a third zeros", |x, draw| if draw < 2 { 0.0 } else { x }, Some(3.0));
    row(3.0, "both signs", signed, Some(3.0));
    row(-8.0, "both signs", signed, Some(3.0));
    row(78.84, "near 1", near_one, None);
    row(1000.0, "near 1", near_one, None);
    row(1024.0, "near 1", near_one, None);
    row(0.45, "all below 2^-64", |x, _| x * 1e-25, None);
    row(2.2, "a third NaN", |x, draw| if draw < 2 { f64::NAN } else { x }, None);
    row(2.2, "half negative", signed, None);

    let input = &bases::<T>(LENGTH, |x, _| x);
    let mut by_hand = |exponent, name, run: Contender<T>| {
        let (case, ours, _) = sides(exponent);
        table.compare(&case, input, agree, &|it| ours.pow_slice(it), &[peer(name, run)]);
    };
    by_hand(2.0, "a loop of `x * x`", &each(|&x: &T| x * x));
    by_hand(0.5, "a loop of `sqrt`", &each(|x: &T| x.sqrt()));

    let (case, ours, std) = sides(2.2);
    let std = |powers: &mut [T]| powers.iter_mut().zip(input).for_each(|(y, x)| *y = std(x));
    let (case, peers) = (format!("{case}, by `pow_into`"), [peer("std `powf`", &std).target(4.0)]);
    table.compare(&case, input, agree, &|it| ours.pow_into(input, it), &peers);
}

fn lengths<T: Float>(table: &mut Table) {
    let (case, ours, std) = sides::<T>(2.2);
    let (input, std) = (&bases(LENGTH, |x, _| x), each(std));
    let peers = [peer("std `powf`", &std)];
    for length in [1, 4, 24, 64] {
        let ours =
            |it: &mut [T]| it.chunks_mut(black_box(length)).for_each(|it| ours.pow_slice(it));
        table.compare(&format!("{case}, in slices of {length}"), input, agree, &ours, &peers);
    }
    for length in [64, 256, 1024] {
        let raise = |it: &mut [T]| FixedExponent::new(T::of(2.2)).unwrap().pow_slice(it);
        let ours = |it: &mut [T]| it.chunks_mut(length).for_each(raise);
        table.compare(
            &format!("{case}, `new` and a slice of {length}"),
            input,
            agree,
            &ours,
            &peers,
        );
    }
    if table.is_timed {
        let [short, long] = [8 << 20, 80 << 20].map(|bytes: usize| {
            table.time(&bases(bytes / size_of::<T>(), |x, _| x), &[&|it| ours.pow_slice(it)])[0]
        });
        table.timing(
            &format!("{case}, 80 MB"),
            long,
            "our own 8 MB",
            short,
            Some(0.9),
            Limit::Unknown,
        );
    }
}

fn one_at_a_time<T: Float>(table: &mut Table) {
    let fraction = Some(if T::IS_F32 { 2.0 } else { 2.5 });
    let fractions = [2.2, 0.45, 2.4, -7.7].map(|exponent| (exponent, fraction));
    let wholes = [2.0, 3.0, 7.0, 8.0, -7.0].map(|exponent| (exponent, Some(1.0)));
    for (exponent, target) in
        fractions.into_iter().chain(wholes).chain([(78.84, None), (100.0, None)])
    {
        let (case, ours, std) = sides::<T>(exponent);
        let (case, std) = (format!("{case}, singly"), singly(std));
        let peers = [peer("std `powf`", &std).target(target)];
        table.compare(
            &case,
            &bases(LENGTH, |x, _| x + 0.5),
            agree,
            &singly(|&x| ours.pow(x)),
            &peers,
        );
    }
}

fn set_up<T: Float>(table: &mut Table) {
    let (calls, (_, _, std)) = (if T::IS_F32 { 500 } else { 1000 }, sides::<T>(2.2));
    let new = each(|&exponent: &T| {
        black_box(&FixedExponent::new(exponent));
        exponent
    });
    let times = table.time(&bases(calls, |x, _| x), &[&new, &each(std)]);
    let (case, peer) = (format!("{}, `new`", type_name::<T>()), format!("{calls} of std `powf`"));
    table.timing(&case, times[0], &peer, times[1] * calls as f64, Some(1.0), Limit::Unknown);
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
        table.compare(&case, pixels, close, ours, &[peer(&name, theirs).target(0.5)]);
    };
    row("2.2", 2.2, &|it| gamma_to_linear_slice(it, black_box(2.2)));
    row("1/2.2", 1.0 / 2.2, &|it| linear_to_gamma_slice(it, black_box(2.2)));
}

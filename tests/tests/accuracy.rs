//! `optimize = accuracy` and the `pown` functions. Run with `--nocapture` to see the worst errors.

use std::hint::black_box;

use fastrand::Rng;
use pow_runtime::{pow, pown_f32, pown_f64, pown_slice};
use pow_tests::{FloatFormat, Scratch};
use seq_macro::seq;

fn exponent(rng: &mut Rng) -> i32 {
    let magnitude = match rng.u8(..8) {
        0..3 => rng.i32(1..=20),
        3 => rng.i32(200..=1030),
        4 => [255, 511, 512, 681, 1020, 1023, 1024][rng.usize(..7)],
        5 => [(1 << 19) - 1, 1 << 19, i32::MAX][rng.usize(..3)],
        _ => (rng.i32(1..) >> rng.u32(..31)).max(1),
    };
    if rng.bool() { magnitude } else { -magnitude - i32::from(magnitude == i32::MAX) }
}

/// Bases whose powers cover the range, crowd at its ends, or are near 1.
fn check(
    format: FloatFormat,
    [least, normal, greatest]: [f64; 3],
    pown: impl Fn(f64, i32) -> (f64, f64),
) {
    let mut rng = Rng::with_seed(12);
    let mut worst = [0.0_f64; 2];
    for _ in 0..60_000 {
        let n = exponent(&mut rng);
        let near = (rng.u32(..) as f64 / f64::from(u32::MAX) - 0.5) * 4.0;
        let log = match rng.u8(..7) {
            0 => greatest + near / f64::from(1 << rng.u32(..30)),
            1 => least + near,
            2 => normal + near,
            3 => least + (normal - least) * (near / 4.0 + 0.5),
            4 => near,
            _ => near * greatest * 0.55,
        };
        let x = f64::from_bits((log / f64::from(n)).exp2().to_bits() ^ rng.u64(..4));
        let (x, power) = pown(if rng.bool() { x } else { -x }, n);
        if x.is_finite() && x != 0.0 {
            let (error, is_subnormal) = format.error(power, x, n);
            assert!(
                error <= if is_subnormal { 1.0 } else { 0.501 },
                "{x:e} to {n} is {power:e}: {error} ulp"
            );
            worst[usize::from(is_subnormal)] = worst[usize::from(is_subnormal)].max(error);
        }
    }
    println!("worst normal and subnormal errors: {worst:?}");
    assert!(worst.iter().all(|&error| error > 0.49));
}

#[test]
fn f64_is_within_the_bound() {
    check(FloatFormat::F64, [-1074.0, -1022.0, 1024.0], |x, n| (x, pown_f64(x, n)));
}

#[test]
fn f32_is_within_the_bound() {
    check(FloatFormat::F32, [-149.0, -126.0, 128.0], |x, n| {
        ((x as f32).into(), pown_f32(x as f32, n).into())
    });
}

#[test]
fn what_can_be_represented_is_exact() {
    for n in 0..=22 {
        assert_eq!(pown_f64(10.0, n), format!("1e{n}").parse::<f64>().unwrap());
    }
    let mut expected = 5e-324_f64;
    for n in -1074..=1024 {
        assert_eq!([pown_f64(2.0, n), pown_f64(0.5, -n)], [expected; 2], "{n}");
        assert_eq!(pown_f32(2.0, n), expected as f32, "{n}");
        assert_eq!(pown_f64(4.0, n), expected * expected, "{n}");
        expected *= 2.0;
    }
    assert_eq!(pown_f64(3.0 * pown_f64(2.0, -358), 3), 27.0 * 5e-324);
}

/// For these bases, `powf` is exact and follows the same rules.
#[test]
fn zeros_infinities_and_nan_follow_ieee_754() {
    let bits = |x: f64| (!x.is_nan()).then_some(x.to_bits());
    for x in [0.0, f64::INFINITY, f64::NAN, 1.0, 5e-324, f64::MIN_POSITIVE]
        .into_iter()
        .flat_map(|x| [x, -x])
    {
        for n in (-1026..=1026).chain([i32::MIN, i32::MIN + 1, 1 << 19, i32::MAX]) {
            assert_eq!(bits(pown_f64(x, n)), bits(x.powf(n.into())), "{x} {n}");
            let x = x as f32;
            assert_eq!(bits(pown_f32(x, n).into()), bits(f64::from(x).powf(n.into())), "{x} {n}");
        }
    }
}

#[test]
fn every_spelling_gives_the_bits_of_the_function() {
    const N: i64 = -13;
    const J: [i16; 4] = [0, 255, -13, 1000];
    let (x, reference) = (1.1, &1.1);
    seq!(M in 0..=40 {
        assert_eq!(pow!(x, [M, -M], optimize = accuracy), [M, -M].map(|n| pown_f64(x, n)));
    });
    let powers = [
        pow!(x, N, optimize = accuracy),
        pow!(&x, N, optimize = accuracy),
        pow!(reference, -13, optimize = accuracy),
        pow!(&reference, [1, N], optimize = accuracy)[1],
        pow!(x, -13..0, optimize = accuracy)[0],
    ];
    assert_eq!(powers, [pown_f64(x, -13); 5]);
    assert_eq!(pow!(1.1_f32, J, optimize = accuracy), J.map(|n| pown_f32(1.1, n.into())));
    assert_eq!(pow!(-1.0, i32::MIN, optimize = accuracy), 1.0);
}

#[test]
#[ignore = "builds the runtime again"]
fn the_same_bits_in_const_debug_and_release_and_with_fma() {
    const IN_CONST: [f64; 4] = pow!(1.000_1, [13, -255, 1000, -70_000], optimize = accuracy);
    let in_slice = [13, -255, 1000, -70_000].map(|n| {
        let mut values = [black_box(1.000_1); 40];
        pown_slice(&mut values, n);
        values[0]
    });
    assert_eq!(in_slice, IN_CONST);

    let main = r#"fn main() {
        let x = std::hint::black_box(1.000_1);
        print!("{:?}", pow_runtime::pow!(x, [13, -255, 1000, -70_000], optimize = accuracy));
    }"#;
    let scratch = Scratch::new("pown-bits", Scratch::RUNTIME).file("src/main.rs", main);
    for cpu in ["generic", "native"] {
        let profile = format!("-Ctarget-cpu={cpu}");
        scratch.cargo(&["rustc", "--release", "--", &profile]);
        let binary = scratch.target(&format!("release/pown-bits{}", std::env::consts::EXE_SUFFIX));
        let output = std::process::Command::new(binary).output().unwrap().stdout;
        assert_eq!(String::from_utf8(output).unwrap(), format!("{IN_CONST:?}"), "{cpu}");
    }
}

/// `powf` on `f64` errs by less than 2^-28 of an `f32`'s ulp, and shares no code with ours.
#[test]
#[ignore = "takes minutes, with --release"]
fn every_f32() {
    for n in [13, -7, 255, -100_003] {
        let mut worst = 0.0_f64;
        for high in 0..0x7f80 {
            let bases = Vec::from_iter((0..1 << 16).map(|low| f32::from_bits(high << 16 | low)));
            let (mut powers, mut negatives) =
                (bases.clone(), Vec::from_iter(bases.iter().map(|x| -x)));
            pown_slice(&mut powers, n);
            pown_slice(&mut negatives, n);
            for ((x, power), negative) in bases.into_iter().zip(powers).zip(negatives) {
                let truth = f64::from(x).powf(n.into());
                assert_eq!(negative.to_bits(), (-power).to_bits());
                if power.is_infinite() {
                    assert_eq!(truth as f32, power, "{x:e} {n}");
                    continue;
                }
                let binade =
                    f64::from_bits(truth.to_bits() >> 52 << 52).max(f32::MIN_POSITIVE.into());
                worst = worst
                    .max((f64::from(power) - truth).abs() / (binade * f64::from(f32::EPSILON)));
            }
        }
        println!("{n}: at worst {worst:.7} ulp");
        assert!(worst <= 0.501);
    }
}

#[test]
fn the_scalar_and_slice_functions_agree_over_the_whole_range() {
    let mut rng = Rng::with_seed(13);
    for n in (-33..=33_i32).chain([-1023, -700, -255, 255, 365, 511, 1023]) {
        // Exponent fields at which the power leaves the range, and any others.
        let field =
            |rng: &mut Rng| 1023 + rng.i32(-1100..1100) / [n.abs().max(1), 1][rng.usize(..2)];
        let base = |rng: &mut Rng| {
            f64::from_bits((field(rng).clamp(0, 2047) as u64) << 52 | rng.u64(..) & !(0x7ff << 52))
        };
        let bases = Vec::from_iter((0..2000).map(|_| base(&mut rng)));
        let singles = Vec::from_iter((0..2000).map(|_| f32::from_bits(rng.u32(..))));
        let (mut powers, mut single_powers) = (bases.clone(), singles.clone());
        pown_slice(&mut powers, n);
        pown_slice(&mut single_powers, n);
        let bits = |x: f64| (!x.is_nan()).then_some(x.to_bits());
        for i in 0..2000 {
            assert_eq!(bits(pown_f64(bases[i], n)), bits(powers[i]), "{:e} {n}", bases[i]);
            assert_eq!(
                bits(pown_f32(singles[i], n).into()),
                bits(single_powers[i].into()),
                "{:e} {n}",
                singles[i]
            );
        }
    }
}

//! `powf!` beside std's `powf`, whose exponent the compiler sees too.

#[path = "../../pow-runtime/examples/n_body/forces.rs"]
mod forces;
#[path = "../../pow-runtime/examples/srgb/transfer.rs"]
mod transfer;

use ::wide::{f32x8, f64x4};
use linear_srgb::default::{gamma_to_linear_slice, linear_to_gamma_slice, srgb_to_linear_slice};
use pow_runtime::powf;

use crate::harness::{Contender, Table, peer};
use crate::values::{close, each, input, near_one, singly};

/// The exponents of temperature in terms 1 to 51 of IAPWS-95's residual.
const IAPWS_95: [f64; 51] = crate::porting::t(0);

/// As many as a table can have, none of which takes square roots.
const MANY: [f64; 256] = {
    let (mut table, mut i) = ([0.0; 256], 0);
    while i < 256 {
        table[i] = (i as f64 - 127.7) * 0.0613;
        i += 1;
    }
    table
};

/// Bases from 1 to 1,000 or so, to the power `spread`.
fn bases<Float>(spread: f64, narrow: fn(f64) -> Float) -> Vec<Float> {
    input(2048, |rng| narrow((near_one(rng) * f64::from(rng.u32(1..1000))).powf(spread)))
}

/// Adds each power to the next base. A base that settled on 1 would let the CPU guess it.
fn fed_back<Float: num_traits::Float>(power: impl Fn(&Float) -> Float) -> impl Fn(&mut [Float]) {
    move |values| {
        let mut last = Float::zero();
        for value in values {
            last = power(&(*value + last));
            *value = last;
        }
    }
}

/// A row in a loop, and one singly. Each exponent is followed by their targets.
macro_rules! rows {
    ($table:ident, $type:ident: $($n:literal $(/ $d:literal)? $targets:expr;)*) => {$({
        let exponent = $n as $type $(/ $d as $type)?;
        let bases = bases((8.0 / f64::from(exponent.abs())).min(1.0), |x| x as $type);
        let (ours, std) = (|x: &$type| powf!(x, $n $(/ $d)?), |x: &$type| x.powf($n as $type $(/ $d as $type)?));
        let (case, [in_a_loop, alone]) = (concat!(stringify!($type), " to ", $n $(, "/", $d)?), $targets);
        let [looped, single] = ["in a loop", "singly"].map(|how| format!("{case}, {how}"));
        $table.compare(&looped, &bases, close, &each(ours), &[peer("std `powf`", &each(std)).target(in_a_loop)]);
        $table.compare(&single, &bases, close, &singly(ours), &[peer("std `powf`", &singly(std)).target(alone)]);
    })*};
}

pub(crate) fn table(table: &mut Table) {
    general(table);
    roots(table);
    lists(table);
    pixels(table);
    examples(table);
}

fn general(table: &mut Table) {
    rows! { table, f64:
        0.45 [2.2; 2];
        1 / 2.4 [2.2; 2];
        2.2 [2.2; 2];
        5.2559 [2.2; 2];
        1 / 3 [2.0; 2];
        -7 / 3 [2.0; 2];
        13 [None; 2];
        78.84375 [None; 2];
        134.034375 [None; 2];
        3000.3 [None; 2];
    }
    rows! { table, f32:
        0.45 [2.0; 2];
        1 / 2.4 [2.0; 2];
        2.2 [2.0; 2];
        5.2559 [2.0; 2];
        13 [None; 2];
        78.84375 [1.0; 2];
        134.03438 [1.0; 2];
        3000.3 [None; 2];
    }

    macro_rules! others {
        ($type:ident, $vector:ident, $lanes:literal) => {
            let case = concat!(stringify!($type), " to 0.45, ");
            let bases = bases(1.0, |x| x as $type);
            let (ours, std) = (|x: &$type| powf!(x, 0.45), |x: &$type| x.powf(0.45));
            let vectors = |values: &mut [$type]| {
                for lanes in values.as_chunks_mut::<$lanes>().0 {
                    *lanes = $vector::from(*lanes).powf_simd($vector::splat(0.45)).to_array();
                }
            };
            let peers = [peer(concat!("wide's `", stringify!($vector), "`"), &vectors)];
            table.compare(&format!("{case}in a loop"), &bases, close, &each(ours), &peers);

            let (fed, far) = (format!("{case}fed back"), format!("{case}bases past 2^64"));
            table.compare(
                &fed,
                &bases,
                close,
                &fed_back(ours),
                &[peer("std `powf`", &fed_back(std))],
            );
            let bases = Vec::from_iter(bases.iter().map(|x| x * 1e30));
            table.compare(
                &far,
                &bases,
                close,
                &each(ours),
                &[peer("std `powf`", &each(std)).target(1.0)],
            );
        };
    }
    others!(f64, f64x4, 4);
    others!(f32, f32x8, 8);
}

/// Square roots and divisions share one unit of the CPU, and it sets the pace.
fn roots(table: &mut Table) {
    rows! { table, f64:
        3 / 2 [8.0, 4.0];
        -3 / 2 [8.0, 4.0];
        3 / 4 [None; 2];
        7 / 8 [4.0, 0.9];
        -15 / 8 [4.0, 0.9];
    }
    rows! { table, f32:
        3 / 2 [None; 2];
        -3 / 2 [None; 2];
        3 / 4 [None; 2];
        7 / 8 [None; 2];
        -15 / 8 [None; 2];
    }

    const GAMMA: f64 = 1.5;
    let bases = input(2048, near_one);
    let std = each(|x: &f64| x.powf(GAMMA));
    let peers = [peer("std `powf`", &std).target(8.0)];
    table.compare(
        "f64 to a named 3/2, in a loop",
        &bases,
        close,
        &each(|x| powf!(x, GAMMA)),
        &peers,
    );
}

fn lists(table: &mut Table) {
    let bases = &input(256, near_one);
    let all = each(|x: &f64| IAPWS_95.iter().map(|&t| x.powf(t)).sum());
    let peers = [peer("a loop of std `powf`", &all).target(5.0)];
    let ours = each(|x: &f64| powf!(x, IAPWS_95).iter().sum());
    table.compare("the sum of IAPWS-95's 51 powers", bases, close, &ours, &peers);

    let std = each(|x: &f64| MANY.iter().map(|&c| x.powf(c)).sum());
    let ours = each(|x: &f64| powf!(x, MANY).iter().sum());
    let (bases, peers) =
        (self::bases(1.0, |x| x), [peer("a loop of std `powf`", &std).target(1.0)]);
    table.compare("the sum of 256 powers, from -7.8 to 7.8", &bases[..256], close, &ours, &peers);
}

/// On a buffer, against vector code that detects the CPU.
fn pixels(table: &mut Table) {
    let pixels = &input(3 * 1024, |rng| f32::from(rng.u16(1..)) / 65_535.0);
    let mut row = |case, ours: Contender<f32>, theirs: Contender<f32>| {
        table.compare(case, pixels, close, ours, &[peer("linear-srgb", theirs)]);
    };
    let (decode, encode) = (each(|x: &f32| powf!(x, 2.2)), each(|x: &f32| powf!(x, 1 / 2.2)));
    row("f32 to 2.2, on pixels", &decode, &|it| gamma_to_linear_slice(it, 2.2));
    row("f32 to 1/2.2, on pixels", &encode, &|it| linear_to_gamma_slice(it, 2.2));

    // Its constants make the two pieces of the curve meet, and so differ a little from the standard's.
    let ours = each(|&x| transfer::decode(x, |x| powf!(x, 2.4)));
    let peers = [peer("linear-srgb", &srgb_to_linear_slice)];
    table.compare(
        "the whole sRGB curve, on pixels",
        pixels,
        |a, b| (a - b).abs() < 1e-4,
        &ours,
        &peers,
    );
}

fn examples(table: &mut Table) {
    let channels = &input(3 * 1024, |rng| f32::from(rng.u8(1..)) / 255.0);
    let std = each(|&x| transfer::decode(x, |x| x.powf(2.4)));
    let ours = each(|&x| transfer::decode(x, |x| powf!(x, 2.4)));
    let case = "decoding a channel, from the example `srgb`";
    table.compare(case, channels, close, &ours, &[peer("std `powf`", &std)]);
    let std = each(|&x| transfer::encode(x, |x| x.powf(1.0 / 2.4)));
    let ours = each(|&x| transfer::encode(x, |x| powf!(x, 1 / 2.4)));
    table.compare("encoding one", channels, close, &ours, &[peer("std `powf`", &std)]);

    let bodies = &input(256, |rng| [(); 3].map(|()| 10.0 * near_one(rng)));
    table.compare(
        "the pull of 256 bodies, from the example `n_body`",
        bodies,
        |a, b| (0..3).all(|k| (a[k] - b[k]).abs() < 1e-9),
        &each(|&here| forces::acceleration(here, bodies, 1.0, |r2| powf!(r2, -1.5))),
        &[peer(
            "std `powf`",
            &each(|&here| forces::acceleration(here, bodies, 1.0, |r2| r2.powf(-1.5))),
        )],
    );
}

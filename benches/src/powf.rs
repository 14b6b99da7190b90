//! `powf!` beside std's `powf`, whose exponent the compiler sees too.

#[path = "../../pow-runtime/examples/n_body/forces.rs"]
mod forces;

use pow_runtime::powf;

use crate::harness::{Table, peer};
use crate::values::{close, each, input, near_one, singly};

/// The exponents of temperature in terms 1 to 51 of IAPWS-95's residual: table 2 of release R6-95.
#[rustfmt::skip]
const IAPWS_95: [f64; 51] = [
    -0.5, 0.875, 1.0, 0.5, 0.75, 0.375, 1.0, 4.0, 6.0, 12.0, 1.0, 5.0, 4.0, 2.0, 13.0, 9.0, 3.0, 4.0, 11.0, 4.0, 13.0,
    1.0, 7.0, 1.0, 9.0, 10.0, 10.0, 3.0, 7.0, 10.0, 10.0, 6.0, 10.0, 10.0, 1.0, 2.0, 3.0, 4.0, 8.0, 6.0, 9.0, 8.0,
    16.0, 22.0, 23.0, 23.0, 10.0, 50.0, 44.0, 46.0, 50.0,
];

/// A root that falls below these is left to `powf`.
const WORTHWHILE: [f64; 2] = [1.5, 0.9];

pub(crate) fn table(table: &mut Table) {
    macro_rules! rows {
        ($type:ident: $($n:literal / $d:literal $targets:expr;)*) => {$({
            let bases = input(2048, |rng| (near_one(rng) * f64::from(rng.u32(1..1000))) as $type);
            let (ours, std) = (|x: &$type| powf!(x, $n / $d), |x: &$type| x.powf($n as $type / $d as $type));
            let (case, [in_a_loop, alone]) = (concat!(stringify!($type), " to ", $n, "/", $d), $targets);
            let [looped, single] = ["in a loop", "singly"].map(|how| format!("{case}, {how}"));
            table.compare(&looped, &bases, close, &each(ours), &[peer("std `powf`", &each(std)).target(in_a_loop)]);
            table.compare(&single, &bases, close, &singly(ours), &[peer("std `powf`", &singly(std)).target(alone)]);
        })*};
    }
    rows! { f64:
        3 / 2 [8.0, 4.0];
        -3 / 2 [8.0, 4.0];
        3 / 4 WORTHWHILE;
        7 / 8 [4.0, 0.9];
        -15 / 8 [4.0, 0.9];
        1 / 3 [2.0, 0.9];
        7 / 3 [2.0, 0.9];
        -7 / 3 [2.0, 0.9];
        1 / 6 WORTHWHILE;
        -5 / 6 WORTHWHILE;
        12 / 5 WORTHWHILE;
        -7 / 5 WORTHWHILE;
    }
    rows! { f32:
        3 / 2 WORTHWHILE;
        -3 / 2 WORTHWHILE;
        3 / 4 WORTHWHILE;
        -7 / 4 WORTHWHILE;
        7 / 8 WORTHWHILE;
        -15 / 8 [None; 2];
        1 / 3 [None; 2];
        1 / 6 [None; 2];
        12 / 5 [None; 2];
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

    let std = each(|x: &f64| IAPWS_95.iter().map(|&t| x.powf(t)).sum());
    let peers = [peer("a loop of std `powf`", &std).target(5.0)];
    let ours = each(|x: &f64| powf!(x, IAPWS_95).iter().sum());
    table.compare("the sum of IAPWS-95's 51 powers", &bases[..256], close, &ours, &peers);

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

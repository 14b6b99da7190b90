//! What the macro adds to a build, in crates outside the workspace and so with Cargo's defaults.

use std::fs;
use std::time::Instant;

use pow_tests::Scratch;

use crate::harness::Table;
use crate::values::input;

fn seconds(f: impl FnOnce() -> String) -> f64 {
    let start = Instant::now();
    f();
    start.elapsed().as_secs_f64()
}

/// The least time of each of two builds, which take turns.
fn least(turns: usize, builds: [&dyn Fn() -> f64; 2]) -> [f64; 2] {
    (0..turns).fold([f64::INFINITY; 2], |best, _| [0, 1].map(|i| best[i].min(builds[i]())))
}

pub(crate) fn table(table: &mut Table) {
    if !table.is_timed {
        return;
    }
    let header = "| Build | Ours, s | Peer | Peer, s | Added, s | Ratio | Target |\n|---|--:|---|--:|--:|--:|---|";
    let mut row = |case: &str, peer: &str, [ours, theirs]: [f64; 2], target: &str| {
        let (added, ratio) = (ours - theirs, ours / theirs);
        table.row(
            header,
            &[ours, theirs],
            format_args!(
                "| {case} | {ours:.2} | {peer} | {theirs:.2} | {added:.2} | {ratio:.2} | {target} |"
            ),
        );
    };
    let user = Scratch::new("one-line", Scratch::RUNTIME)
        .file("src/main.rs", "fn main() { dbg!(pow_runtime::pow!(2.0, 13)); }");
    let syn = Scratch::new(
        "syn-alone",
        "syn = { version = '3', features = ['full'] }\nquote = '1'\nproc-macro2 = '1'",
    )
    .file("src/main.rs", "fn main() { dbg!(2.0); }");
    // Cargo builds a dependency incrementally only if it is given by path, which syn is not.
    for (case, profile, incremental) in [
        ("clean, dev", "dev", "0"),
        ("clean, dev, by path", "dev", "1"),
        ("clean, release", "release", "0"),
    ] {
        let clean = |scratch: &Scratch| {
            let target = scratch.folder.join("target");
            let _ = fs::remove_dir_all(&target);
            let arguments =
                ["build", "--profile", profile, "--target-dir", target.to_str().unwrap()];
            seconds(|| scratch.cargo_with(&arguments, &[("CARGO_INCREMENTAL", incremental)]))
        };
        row(case, "syn with `full`", least(3, [&|| clean(&user), &|| clean(&syn)]), "1.6 times");
    }

    let mut calls = |name: &str, case: &str, exponents: &[String], target| {
        let build = |power: &dyn Fn(&String) -> String| {
            let functions = exponents
                .iter()
                .enumerate()
                .map(|(i, n)| format!("pub fn f{i}(x: f64) -> impl Sized {{ {} }}\n", power(n)));
            let source = format!("pub const ZERO: u32 = 0;\n{}", String::from_iter(functions));
            let scratch = Scratch::new("uses", Scratch::RUNTIME).file("src/lib.rs", &source);
            seconds(|| scratch.cargo_with(&["build"], &[("CARGO_INCREMENTAL", "0")]))
        };
        let turns = if exponents.len() > 1000 { 1 } else { 2 };
        row(
            case,
            "`powi`",
            least(
                turns,
                [&|| build(&|n| format!("pow_runtime::{name}!(x, {n})")), &|| {
                    build(&|_| "x.powi(13)".into())
                }],
            ),
            target,
        );
    };
    let fractions =
        |count, first: f64| Vec::from_iter((0..count).map(|i| first + f64::from(i % 8)));
    let literals = |first| Vec::from_iter(fractions(100, first).iter().map(f64::to_string));
    calls("powf", "100 uses of `powf!`, by square roots", &literals(0.5), "5 s");
    calls("powf", "100 by the general method", &literals(0.45), "5 s");
    let long = format!("const {{ {:?} }}", fractions(256, 0.45));
    calls("powf", "a table of 256 such exponents", &[long], "");

    let mut uses = |case: &str, exponents: &[String], target| calls("pow", case, exponents, target);
    let small =
        |count, suffix| Vec::from_iter((0..count).map(|i| format!("{}{suffix}", 2 + i % 254)));
    uses("1,000 uses, 2 to 255", &small(1000, ""), "1 s");
    uses("10,000 uses, 2 to 255", &small(10_000, ""), "");
    uses("100 named constants", &small(100, " + ZERO"), "");

    let wide =
        |bits: usize| format!("0b1{}", String::from_iter(input(bits - 1, |rng| rng.digit(2))));
    uses(
        "10 exponents of 17 bits",
        &input(10, |rng| rng.u32(1 << 16..1 << 17).to_string()),
        "0.5 s",
    );
    uses("64 bits", &[wide(64)], "0.5 s");
    uses("256 bits", &[wide(256)], "1 s");
    uses("256 bits, a run of ones and a tail", &["(1 << 256) - (1 << 32) - 979".into()], "");
    let limbs = |count| format!("limbs = const {{ {:?} }}", input(count, |rng| rng.u64(..)));
    uses("256 bits, as named limbs", &[limbs(4)], "");
    uses("2,048 bits, as named limbs", &[limbs(32)], "");
    uses(
        "a table of 256 exponents of 16 bits",
        &[format!("const {{ {:?} }}", input(256, |rng| rng.u16(..)))],
        "",
    );
    uses("256 bits, 10 times", &vec![wide(256); 10], "");
    uses("768 bits", &[wide(768)], "3 s");
    uses("2,560 bits", &[wide(2560)], "");
    // Most of this is rustc's borrow check of the expansion.
    uses("16,384 bits", &[wide(16_384)], "seconds");
}

//! The machine code of a field inversion, beside the same chain written by hand, and what `powf!` adds to a program.

use std::path::Path;
use std::process::Command;

use pow_chain::{Chain, Exponent, Objective};
use pow_tests::Scratch;

use crate::harness::Table;

const EXPONENT: &str = "(1 << 255) - 21";

/// The binary method from the top, as ff's `pow_vartime` has it.
const VARTIME: &str = "let mut power = Field([1, 0, 0, 0, 0]);
    for limb in std::hint::black_box(&E).iter().rev() {
        for bit in (0..64).rev() {
            power = power * power;
            if limb >> bit & 1 == 1 { power = power * x }
        }
    }
    power";

/// As one would write it: every run of squarings, however short, goes to one function.
fn by_hand() -> String {
    let exponent: Exponent = EXPONENT.parse().unwrap();
    let chain = Chain::find(exponent.magnitude(), Objective::Count).unwrap().to_string();
    let (mut code, mut held, mut results) = ("let r0 = x;".to_owned(), 0, 0);
    for instruction in chain.split(' ').skip(1) {
        let (letter, number) = instruction.split_at(1);
        let value = match letter {
            "s" => format!("r{held}.square_n({number})"),
            "m" => format!("r{held} * r{number}"),
            _ => {
                held = number.parse().unwrap();
                continue;
            }
        };
        results += 1;
        held = results;
        code += &format!("let r{held} = {value};");
    }
    format!("{code} r{held}")
}

/// Checks that `body` inverts. Returns the bytes of code in its crate, and its time.
fn measure(body: &str, is_timed: bool) -> (f64, f64) {
    let library = format!(
        "use pow_runtime::pow;\n{}\n#[inline(never)] pub fn invert(x: Field) -> Field {{ {body} }}",
        include_str!("../size/field.rs")
    );
    let main = include_str!("../size/main.rs");
    let scratch = Scratch::new("size", Scratch::RUNTIME)
        .file("src/lib.rs", &library)
        .file("src/main.rs", main);
    let time = scratch.cargo(&["run", "--release", "--", if is_timed { "200" } else { "1" }]);
    let object = scratch.folder.join("out.o");
    scratch.cargo(&[
        "rustc",
        "--release",
        "--lib",
        "--",
        "-Ccodegen-units=1",
        &format!("--emit=obj={}", object.display()),
    ]);
    (bytes(&object, &[".text"]), time.parse().unwrap())
}

/// The size of a file's sections whose names start with one of these, by binutils' `size`.
fn bytes(file: &Path, names: &[&str]) -> f64 {
    let sections =
        Command::new("size").arg("-A").arg(file).output().expect("`size` is installed").stdout;
    let sections = String::from_utf8(sections).unwrap();
    let lines = sections.lines().filter(|line| names.iter().any(|name| line.starts_with(name)));
    lines.map(|line| line.split_whitespace().nth(1).unwrap().parse::<f64>().unwrap()).sum()
}

/// The code and constants of a program that calls `powf!` this many times, with as many exponents.
fn program(calls: u32) -> f64 {
    let terms = (0..calls).map(|i| format!(" + pow_runtime::powf!(black_box(x), 2.2 + {i} / 64)"));
    let main = format!(
        "use std::hint::black_box; fn main() {{ let x = black_box(1.0_f64); print!(\"{{}}\", x{}); }}",
        String::from_iter(terms)
    );
    let scratch = Scratch::new("calls", Scratch::RUNTIME).file("src/main.rs", &main);
    assert_eq!(scratch.cargo(&["run", "--quiet", "--release"]), (calls + 1).to_string());
    bytes(&scratch.target("release/calls"), &[".text", ".rodata", ".data"])
}

pub(crate) fn calls(table: &mut Table) {
    let [none, one, many] = [0, 1, 21].map(program);
    table.comparisons += 1;
    let header = "| `powf!` by the general method | Bytes | Target |\n|---|--:|--:|";
    for (case, bytes) in
        [("the first call", one - none), ("each further call", (many - one) / 20.0)]
    {
        table.row(header, &[], format_args!("| {case} | {bytes:.0} | 5000 |"));
    }
}

pub(crate) fn table(table: &mut Table) {
    let header = "| Inversion | Bytes | Ratio | Target | Time, ns |\n|---|--:|--:|--:|--:|";
    let (theirs, time) = measure(&by_hand(), table.is_timed);
    table.row(
        header,
        &[time],
        format_args!("| the chain by hand, with `square_n` | {theirs} | 1.00 |  | {time:.0} |"),
    );
    for (case, body, target) in [
        ("a `pow_vartime` loop, for comparison", VARTIME.into(), ""),
        ("`pow!(x, p - 2)`", format!("pow!(x, {EXPONENT})"), ""),
        (
            "the same with `square_n`",
            format!("pow!(x, {EXPONENT}, square_n = Field::square_n)"),
            "1.2",
        ),
        ("`pow!(&x, p - 2)`", format!("pow!(&x, {EXPONENT})"), ""),
        ("`pow!(x, limbs = E)`", "pow!(x, limbs = E)".into(), ""),
        ("the same with `square_n`", "pow!(x, limbs = E, square_n = Field::square_n)".into(), ""),
        ("the same with a `mul` path alone", "pow!(x, limbs = E, mul = Field::times)".into(), ""),
        (
            "the same with a `mul` path that is not inlined",
            "pow!(x, limbs = E, mul = Field::times_by_call)".into(),
            "",
        ),
        (
            "`pow!(x, p - 2)` with that `mul`",
            format!("pow!(x, {EXPONENT}, mul = Field::times_by_call)"),
            "",
        ),
    ] {
        let (ours, time) = measure(&body, table.is_timed);
        let ratio = ours / theirs;
        table.comparisons += 1;
        table.row(
            header,
            &[time],
            format_args!("| {case} | {ours} | {ratio:.2} | {target} | {time:.0} |"),
        );
    }
}

//! The machine code of a field inversion, beside the same chain written by hand.

use std::process::Command;

use pow_chain::{Chain, Exponent, Objective};
use pow_tests::Scratch;

use crate::harness::Table;

const EXPONENT: &str = "(1 << 255) - 21";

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

/// Checks that `body` inverts, and returns the bytes of code in its crate, by binutils' `size`.
fn bytes(body: &str) -> f64 {
    let library = format!(
        "{}\n#[inline(never)] pub fn invert(x: Field) -> Field {{ {body} }}",
        include_str!("../size/field.rs")
    );
    let main = "use size::*; fn main() { let x = Field([7, 5, 3, 2, 1]); assert!(invert(x) * x * x == x); }";
    let scratch = Scratch::new("size", Scratch::RUNTIME)
        .file("src/lib.rs", &library)
        .file("src/main.rs", main);
    scratch.cargo(&["run", "--release"]);
    let object = scratch.folder.join("out.o");
    scratch.cargo(&[
        "rustc",
        "--release",
        "--lib",
        "--",
        "-Ccodegen-units=1",
        &format!("--emit=obj={}", object.display()),
    ]);
    let sections =
        Command::new("size").arg("-A").arg(object).output().expect("`size` is installed").stdout;
    let sections = String::from_utf8(sections).unwrap();
    let code = sections.lines().filter(|line| line.starts_with(".text"));
    code.map(|line| line.split_whitespace().nth(1).unwrap().parse::<f64>().unwrap()).sum()
}

pub(crate) fn table(table: &mut Table) {
    let header = "| Inversion | Bytes | By hand | Ratio | Target |\n|---|--:|--:|--:|--:|";
    let theirs = bytes(&by_hand());
    for (base, options, target) in [
        ("x", ", square_n = Field::square_n", "1.2"),
        ("x", "", ""),
        ("x", ", square = |a| a * a", ""),
        ("&x", "", ""),
    ] {
        let ours = bytes(&format!("pow_runtime::pow!({base}, {EXPONENT}{options})"));
        let (options, ratio) = (options.replace('|', "\\|"), ours / theirs);
        table.comparisons += 1;
        table.row(
            header,
            ratio,
            format_args!(
                "| `pow!({base}, p - 2{options})` | {ours} | {theirs} | {ratio:.2} | {target} |"
            ),
        );
    }
}

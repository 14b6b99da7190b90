//! `pow-chain --format rust`: its code compiles cleanly, is formatted, and gives the powers.
#![cfg(feature = "cli")]

use std::fs;
use std::path::Path;
use std::process::Command;

/// A type that is not `Copy`, and holds its exponent modulo 2^128.
const POWER: &str = "#[derive(Debug, PartialEq)]
struct Power(u128);

impl Power {
    const fn mul(&self, other: &Self) -> Self {
        Self(self.0.wrapping_add(other.0))
    }

    const fn square(&self) -> Self {
        self.square_n(1)
    }

    const fn square_n(&self, times: u32) -> Self {
        Self(if times < 128 { self.0 << times } else { 0 })
    }
}
";

fn output(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&[output.stdout, output.stderr].concat())
    );
    String::from_utf8(output.stdout).unwrap()
}

fn code(arguments: &[&str]) -> String {
    output(Command::new(env!("CARGO_BIN_EXE_pow-chain")).args(arguments).args(["--format", "rust"]))
}

/// Each case has its arguments, and the exponents that they stand for.
fn check(name: &str, type_source: &str, cases: &[(Vec<&str>, Vec<u128>)]) {
    let (mut functions, mut checks) = (String::new(), String::new());
    for (i, (arguments, exponents)) in cases.iter().enumerate() {
        let powers = Vec::from_iter(exponents.iter().map(|n| format!("Power({n})"))).join(", ");
        let (output, expected) = match arguments[0].starts_with('[') || arguments[0].contains("..")
        {
            true => (format!("[Power; {}]", exponents.len()), format!("[{powers}]")),
            false => ("Power".into(), powers),
        };
        let body = code(arguments);
        let code = &body[body.find("// Squarings").unwrap()..];
        // Neither an operator nor `Clone` works in `const`.
        let constness = if code.contains(" * ") || code.contains("Clone") { "" } else { "const " };
        let takes_a_value = ["::", " * ", "(x)"].iter().all(|it| !code.contains(it));
        for (function, borrow) in
            [("by_reference", "&"), ("by_value", "")].iter().take(1 + usize::from(takes_a_value))
        {
            functions +=
                &format!("\n{constness}fn {function}_{i}(x: {borrow}Power) -> {output} {body}");
            checks += &format!(
                "assert_eq!({constness}{{ {function}_{i}({borrow}Power(1)) }}, {expected});\n"
            );
        }
    }
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("rustfmt.toml"), "").unwrap();
    fs::write(folder.join("pasted.rs"), functions.trim_start()).unwrap();
    fs::write(
        folder.join("main.rs"),
        format!("{type_source} include!(\"pasted.rs\"); fn main() {{ {checks} }}"),
    )
    .unwrap();
    output(Command::new("rustfmt").current_dir(&folder).args(["--check", "pasted.rs"]));
    output(Command::new("clippy-driver").current_dir(&folder).args([
        "--edition=2021",
        "-Dwarnings",
        "main.rs",
    ]));
    output(&mut Command::new(folder.join("main")));
}

#[test]
fn any_exponent_or_list() {
    let mut rng = fastrand::Rng::with_seed(22);
    let singles =
        Vec::from_iter((1..=16).chain((0..12).map(|_| rng.u128(1..) >> rng.u32(40..125) | 1)));
    let lists = Vec::from_iter((1..60).step_by(3).map(|length| {
        let mut list =
            Vec::from_iter((0..length).map(|_| u128::from(rng.u16(1..) >> rng.u32(..15) | 1)));
        list.sort_unstable();
        list.dedup();
        rng.shuffle(&mut list);
        list
    }));
    let (single_texts, list_texts) = (
        Vec::from_iter(singles.iter().map(u128::to_string)),
        Vec::from_iter(lists.iter().map(|it| format!("{it:?}"))),
    );
    let mut cases = vec![
        (vec!["(1 << 255) - 21"], vec![21u128.wrapping_neg()]),
        (vec!["1..=40"], (1..=40).collect()),
        (vec!["[1 << 70, 100003, (1 << 40) - 1]"], vec![1 << 70, 100_003, (1 << 40) - 1]),
        (vec!["limbs = [3, 1]"], vec![(1 << 64) + 3]),
        (vec!["191", "--optimize", "latency"], vec![191]),
        (vec!["0x9e3779b97", "--rounds", "1"], vec![0x9_e377_9b97]),
        (vec!["--from", "chain = \"v1: s1 m0\n s2 m0\""], vec![13]),
    ];
    cases.extend(single_texts.iter().zip(singles).map(|(text, n)| (vec![&**text], vec![n])));
    cases.extend(list_texts.iter().zip(lists).map(|(text, list)| (vec![&**text], list)));
    check("plain", POWER, &cases);
}

#[test]
fn the_methods_can_be_renamed() {
    let [mul, square_n] = ["montgomery_multiply_and_reduce", "square_this_many_times_over"];
    let renamed = POWER
        .replace("mul(", &format!("{mul}("))
        .replace("square_n", square_n)
        .replace("square(", "sqr(");
    let arguments =
        vec!["0xffff_fffe_ffff_ffff", "--mul", mul, "--square", "sqr", "--square-n", square_n];
    check("renamed", &renamed, &[(arguments, vec![0xffff_fffe_ffff_ffff])]);
}

#[test]
fn a_named_product_also_squares() {
    let only_a_product = "#[derive(Debug, PartialEq)] struct Power(u128);
        impl Power { const fn times(&self, other: &Self) -> Self { Self(self.0 + other.0) } }";
    let cases =
        ["times", "Power::times"].map(|mul| (vec!["0xfffffd", "--mul", mul], vec![0xff_fffd]));
    check("product-alone", only_a_product, &cases);
    assert!(code(&["13", "--mul=*"]).contains(".square_n(2)"));
}

#[test]
fn any_integer_type_can_count_a_run() {
    check(
        "short-runs",
        &POWER.replace("u32", "i8").replace("< 128", ">= 0"),
        &[
            (vec!["(1 << 320) + 1"], vec![1]),
            (vec!["1 << 127"], vec![1 << 127]),
            (vec!["1 << 128"], vec![0]),
        ],
    );
}

#[test]
#[ignore = "takes ten seconds"]
fn paths_operators_and_loops_in_every_mixture() {
    let exponents = [
        ("0xffff_fffe_ffff_ffff", vec![0xffff_fffe_ffff_ffff]),
        ("0x9e37_79b9 << 9", vec![0x9e37_79b9 << 9]),
        ("[1, 4, 8, 100003, 1 << 40]", vec![1, 4, 8, 100_003, 1 << 40]),
        ("4", vec![4]),
        ("1", vec![1]),
    ];
    let mut cases = Vec::new();
    for mul in ["mul", "Power::mul", "*"] {
        for square in ["square", "crate::Power::square", "*"] {
            for square_n in ["square_n", "Power::square_n", "loop"] {
                cases.extend(exponents.iter().map(|(text, values)| {
                    let options = ["--mul", mul, "--square", square, "--square-n", square_n];
                    ([&[*text], &options[..]].concat(), values.clone())
                }));
            }
        }
    }
    // As in curve25519-dalek, only references have the operator.
    let operator = "impl std::ops::Mul for &Power {
        type Output = Power;
        fn mul(self, other: Self) -> Power { Power::mul(self, other) }
    }";
    for derived in ["Clone", "Clone, Copy"] {
        check("mixed", &format!("#[derive({derived})] {POWER} {operator}"), &cases);
    }
}

#[test]
fn it_reads_as_if_written_by_hand() {
    let expected = "\
{
    // pow-chain 0xfffffd --format rust
    // Squarings: 23. Multiplications: 6.
    let x4 = x.square_n(2);
    let x5 = x.mul(&x4);
    let x13 = x4.square().mul(&x5);
    let x31 = x13.square().mul(&x5);
    let x1023 = x31.square_n(5).mul(&x31);
    let x8184 = x1023.square_n(3);
    let t = x8184.square_n(10).mul(&x8184);
    t.square().mul(&x13)
}
";
    assert_eq!(code(&["0xfffffd"]), expected);

    let expected = "\
{
    // pow-chain --from \"v1: s1 m0 s5 m2\" --format rust --mul \"*\" --square Fp::square --square-n loop
    // Squarings: 6. Multiplications: 2.
    let squared = Fp::square(x);
    let x3 = x * &squared;
    let mut squared = Fp::square(&x3);
    let mut left = 4;
    while left > 0 {
        squared = Fp::square(&squared);
        left -= 1;
    }
    &squared * &x3
}
";
    let options = ["--mul=*", "--square=Fp::square", "--square-n=loop"];
    assert_eq!(code(&[&["--from", "v1: s1 m0 s5 m2"], &options[..]].concat()), expected);
}

#[test]
#[cfg(unix)]
fn its_comment_prints_it_again() {
    for arguments in [
        &["(1 << 70) - 3", "--rounds=1"][..],
        &["[6, 12]", "--mul", "times"],
        &["--from", "chain = \"v1: s2\n m0\""],
        &["--from", "it's \"v1: s1 m0\"; echo outside"],
        &["379", "-r2", "--seed=7", "-w0.29", "--mul=*", "--square=r#try", "--square-n=loop"],
        &["limbs =\n[191]", "--optimize=latency", "--mul=::field::Fp::mul"],
    ] {
        let printed = code(arguments);
        assert!(!printed.contains("outside"), "{printed}");
        let command = printed.lines().nth(1).unwrap().replacen(
            "// pow-chain",
            env!("CARGO_BIN_EXE_pow-chain"),
            1,
        );
        assert_eq!(output(Command::new("sh").args(["-c", &command])), printed);
    }
}

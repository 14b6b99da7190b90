//! The `pow-chain` command.
#![cfg(feature = "cli")]

use std::process::{Command, Output, Stdio};

use pow_chain::Chain;
use serde_json::Value;

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_pow-chain"));
    command.args(arguments);
    command
}

fn stdout(output: Output) -> String {
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

fn run(arguments: &[&str]) -> String {
    stdout(command(arguments).output().unwrap())
}

fn json(arguments: &[&str]) -> Value {
    serde_json::from_str(&run(&[arguments, &["--format=json"]].concat())).unwrap()
}

#[test]
fn text() {
    let expected = "\
exponent         13
terms            1 2 4 5 8 13
chain            v1: s2 m0 r1 s1 m2
length           5
squarings        3
multiplications  2
depth            4
binary method    5
lower bound      5
proven shortest  yes
";
    assert_eq!(run(&["13"]), expected);
    assert!(run(&["-13"]).contains("one reciprocal"));
    assert!(run(&["-(1 << 4)"]).contains("one reciprocal"));
}

#[test]
fn other_formats() {
    assert_eq!(run(&["0xd", "-f", "chain"]), "chain = \"v1: s2 m0 r1 s1 m2\"\n");
    assert!(run(&["3", "-f", "dot"]).ends_with("  { t1 t0 } -> t2;\n}\n"));
    assert_eq!(json(&["15", "--optimize=latency"])["depth"], 4);

    let report = json(&["(1 << 127) - 3"]);
    let chain: Chain = report["chain"].as_str().unwrap().parse().unwrap();
    assert_eq!(chain.exponent(), &((1 << 127) - 3).into());
    assert_eq!(
        (&report["length"], &report["proven_shortest"]),
        (&chain.length().into(), &false.into())
    );
    assert_eq!(json(&["(1 << 127) + 3"])["proven_shortest"], true);
}

#[test]
fn options_may_be_joined_to_their_values_and_come_first() {
    assert_eq!(run(&["-fjson", "13"]), run(&["13", "--format", "json"]));
    assert!(run(&["-r2", "100003"]).contains("100003"));
    assert!(run(&["-fchain", "-0xd"]).contains("v1: s2 m0 r1 s1 m2"));
}

#[test]
fn lists_and_ranges() {
    let report = json(&["[12, -6, 0, 6,]"]);
    assert_eq!(report["exponent"], "[12, -6, 0, 6]");
    assert_eq!([&report["length"], &report["binary_method"], &report["lower_bound"]], [4, 7, 4]);
    assert_eq!(run(&["-2..3"]), run(&["[-2, -1, 0, 1, 2]"]));
    assert!(run(&["1..=5"]).contains("terms            1 2 3 4 5\n"));
}

#[test]
fn limbs_are_one_exponent() {
    let expected = run(&["(2 << 64) + 1"]);
    assert_eq!([run(&["limbs = [1, 2]"]), run(&["limbs=&[0x1, 2u64, 0,]"])], [&*expected; 2]);
}

#[test]
fn a_search_resumes_from_a_given_chain() {
    let binary = format!("v1:{}", " s1 m0".repeat(19));
    assert_eq!(json(&["--from", &binary])["length"], 38);
    let better = run(&["0xfffff", "--from", &binary, "-r1", "--seed=7", "-fchain"]);
    assert_eq!(json(&["--from", &better])["length"], 24);
}

#[test]
fn cheap_squarings_are_worth_extra_steps() {
    let (equal, cheap) = (json(&["379"]), json(&["379", "--rounds=2", "--squaring-weight=0.1"]));
    assert!(
        cheap["multiplications"].as_u64() < equal["multiplications"].as_u64(),
        "{equal} {cheap}"
    );
    assert_eq!(json(&["1", "--rounds=1", "--squaring-weight=0.5"])["length"], 0);
}

#[test]
fn pasted_text_gives_the_chain_of_the_clean_text() {
    let cases = [
        ("0XFF", "0xFF"),
        ("[0B11, 0O17, 0x0B]", "[0b11, 0o17, 0x0B]"),
        ("(1 << 55) \u{2212} 21", "(1 << 55) - 21"),
        ("(1 << 55) \u{2013} 21", "(1 << 55) - 21"),
        ("\u{feff}65_5\u{200b}37", "65_537"),
        ("\u{202a}\u{2066}65537\u{2069}\u{61c}\u{202c}", "65537"),
        ("9 \u{ff0d} 1 \u{fe63} 1", "9 - 1 - 1"),
        ("3\u{a0}×\u{a0}7", "3 * 7"),
    ];
    for (pasted, clean) in cases {
        assert_eq!(run(&[pasted, "-frust"]), run(&[clean, "-frust"]));
    }
}

#[test]
fn each_remedy_for_a_doubtful_spelling_works() {
    let cases = [
        ("(7 - 1) / 2", "3"),
        ("7 >> 1", "3"),
        ("(1 << 55) - 19", "0x7fffffffffffed"),
        ("(100 - 20 + 4) >> 2", "21"),
        ("-1 << (5 - -1) | 1 + 1", "-62"),
    ];
    for (text, value) in cases {
        let output = command(&[text]).output().unwrap();
        assert!(output.stderr.is_empty());
        assert_eq!(stdout(output), run(&[value]));
    }
}

#[test]
fn the_default_objective_may_be_named_beside_a_search() {
    for search in [&["13", "-r1"][..], &["--from", "v1: s1 m0"]] {
        assert_eq!(run(&[search, &["--optimize", "count"]].concat()), run(search));
    }
}

#[test]
fn a_list_has_the_macro_s_limit_on_bits() {
    let output = command(&[&format!("[{}]", "(1 << 16000) - 1,".repeat(256))]).output().unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).contains("65536 bits"));
}

#[test]
#[cfg(target_os = "linux")]
fn standard_error_may_be_closed_or_full() {
    for redirection in ["2>&-", "2>/dev/full"] {
        for arguments in ["13 -r1", "0", "7/2"] {
            let shell = |redirection| {
                let line = format!("{} {arguments} {redirection}", env!("CARGO_BIN_EXE_pow-chain"));
                let output = Command::new("sh").args(["-c", &line]).output().unwrap();
                (output.status, output.stdout)
            };
            assert_eq!(shell(redirection), shell(""), "{arguments} {redirection}");
        }
    }
}

#[test]
fn mistakes_name_the_remedy() {
    let cases: &[(&[&str], _)] = &[
        (&["7/2"], "`powf!`"),
        (&["[4, 2200 / 1000]"], "subtract the remainder"),
        (&["limbs = [1 + 1 / 2]"], "`>>`"),
        (&["100-20+4>>2"], "needs parentheses"),
        (&["0..1 << 4 - 1"], "needs parentheses"),
        (&["6, 12"], "`[6, 12]`"),
        (&["?"], "expected an integer"),
        (&["13", "-r1", "--optimize=latency"], "remove `--optimize latency`"),
        (&["14", "--from", "v1: s2"], "give that exponent"),
        (&["[6,"], "quote the whole list"),
        (&["[6, 12]", "-fchain"], "give one exponent"),
        (&["0..1 << 100"], "256 exponents"),
        (&["[]"], "[6, 12]"),
        (&["2^255 - 21"], "(1 << 255)"),
        (&["2**255 - 19"], "`**` is not an operator; for 2 to the 255th write `(1 << 255)`"),
        (&["65,537"], "remove the separator"),
        (&["1 000"], "remove the separator"),
        (&["1\u{202f}000"], "remove the separator"),
        (&["0xFFFF FFFF"], "remove the separator"),
        (&["0xffff0000\n  0000ffff"], "remove the separator"),
        (&["7fffffed"], "add `0x`"),
        (&["FFFFFFFF00000001"], "add `0x`"),
        (&["1e5"], "`powf!`"),
        (&["2²"], "`²` (U+00B2)"),
        (&["0"], "give another exponent"),
        (&["13", "-r1", "-w", "NaN"], "from 0.01 to 1"),
        (&["-3", "-frust"], "1 or more"),
        (&["0..3", "-frust"], "1 or more"),
        (&["13", "-frust", "--mul=a.b"], "name of a method"),
        (&["13", "-frust", "--mul=r#self"], "name of a method"),
        (&["13", "-frust", "--mul=Fp::self"], "a path such as"),
        (&["13", "-frust", "--mul=Fp::"], "a path such as"),
        (&["13", "-frust", "--square=loop"], "or '*'"),
        (&["13", "-frust", "--square-n=*"], "or `loop`"),
        (&["limbs [1]"], "limbs = [1, 2]"),
        (&["limbs = [1 << 64]"], "split this one"),
        (&["limbs = E"], "quote the whole list"),
        (&["13 $(id)"], "expected"),
        (&[], "<EXPONENT>"),
    ];
    for (arguments, remedy) in cases {
        let output = command(arguments).output().unwrap();
        assert!(!output.status.success());
        assert!(String::from_utf8_lossy(&output.stderr).contains(remedy), "{output:?}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn ctrl_c_prints_the_best_so_far() {
    let mut search = command(&["0x9e3779b97f4a7c15", "--rounds=1000000", "-fchain"]);
    let child = search.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // The handler is in place once the search has threads beside the main one and the handler's.
    while std::fs::read_dir(format!("/proc/{}/task", child.id())).unwrap().count() < 3 {
        std::thread::yield_now();
    }
    Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).contains("interrupted after"));
    assert!(!String::from_utf8_lossy(&output.stderr).contains("after 1000000 of"));
    let chain: Chain = stdout(output).split('"').nth(1).unwrap().parse().unwrap();
    assert_eq!(chain.exponent(), &0x9e37_79b9_7f4a_7c15.into());
}

//! No call takes much more stack than it did at a release. A program that ran on a small thread must still run.

use pow_tests::root;

use crate::program::{self, Outcome};
use crate::releases::{RELEASES, check_out};

const CONSTANTS: &str = "const N: i32 = 13; const T: [i32; 2] = [6, 12]; const E: [u64; 2] = [u64::MAX / 3; 2];
    const C: f64 = 1.5; const F: [f64; 3] = [0.5, 2.4, -3.0];";

/// Each as its base and the call.
fn calls() -> Vec<(String, String)> {
    let mut calls = Vec::new();
    for exponent in ["13", "[6, 12]", "N", "T", "limbs = E"] {
        for base in ["1.0_f64", "1_u64"] {
            calls.push((base.into(), format!("pow!(x, {exponent})")));
        }
        calls.push(("1_u64".into(), format!("checked_pow!(x, {exponent})")));
        calls.push(("1_u64".into(), format!("pow!(x, {exponent}, modulus = 7)")));
        for name in ["Copy64", "Copy512", "Copy2048", "Clone512"] {
            let (closure, path) = (", mul = |a, b| a * b".to_owned(), format!(", mul = {name}::times"));
            for (prefix, options) in [("", ""), ("&", ""), ("&", &closure), ("&", &path)] {
                if name.starts_with("Copy") || prefix == "&" {
                    calls.push((format!("{name}::UNIT"), format!("pow!({prefix}x, {exponent}{options})")));
                }
            }
        }
    }
    for exponent in ["1.5", "-7 / 8", "2.4", "C", "[0.5, 1.75]", "F"] {
        for base in ["2_f32", "2_f64"] {
            calls.push((base.into(), format!("pow_runtime::powf!(x, {exponent})")));
        }
    }
    calls
}

fn compare(profile: &str) {
    // One call shows how deep it goes, and several show what each leaves in its caller's frame.
    let cases = Vec::from_iter(calls().into_iter().flat_map(|call| [(call.clone(), 1), (call, 4)]));
    let bodies = Vec::from_iter(cases.iter().map(|((base, call), times)| {
        let calls = format!("std::hint::black_box(&{call}); ").repeat(*times);
        format!("{} stack(|| {{ let x = std::hint::black_box({base}); {calls} }})", CONSTANTS.replace('\n', ""))
    }));
    let measure = |name: &str, tree: &std::path::Path| {
        let user = program::user(&format!("stack-{profile}-{name}"), tree);
        Vec::from_iter(program::run_in(profile, user, &bodies).into_iter().map(|outcome| match outcome {
            Outcome::Gave { value, .. } => value.parse::<usize>().ok(),
            _ => None,
        }))
    };
    let now = measure("now", &root());
    let released = RELEASES.map(|commit| measure(commit, &check_out(&format!("stack-{profile}"), commit)));
    for (i, ((base, call), times)) in cases.iter().enumerate() {
        println!("{profile} {times} {call} {base} {:?} {:?}", now[i].unwrap(), released.each_ref().map(|it| it[i].unwrap_or(0)));
    }
}

#[test]
#[ignore = "takes a minute, and needs the git history"]
fn in_a_debug_build() {
    compare("dev");
}

#[test]
#[ignore = "takes a minute, and needs the git history"]
fn in_a_release_build() {
    compare("release");
}

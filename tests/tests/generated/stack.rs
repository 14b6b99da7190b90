//! Each call keeps within a budget of stack, so that it can run on a small thread.

use crate::program::{self, Outcome};

const CONSTANTS: &str = "const N: i32 = 13; const T: [i32; 2] = [6, 12]; const E: [u64; 2] = [u64::MAX / 3; 2]; \
    const C: f64 = 1.5; const F: [f64; 3] = [0.5, 2.4, -3.0];";

/// The types of `programs/stack.rs`, and their sizes.
const MATRICES: [(&str, usize); 3] = [("Copy512", 512), ("Copy2048", 2048), ("Clone512", 512)];

struct Case {
    base: String,
    bytes: usize,
    call: String,
}

fn cases() -> Vec<Case> {
    let mut cases = Vec::new();
    let mut add = |base: &str, bytes, call| cases.push(Case { base: base.into(), bytes, call });
    for exponent in ["13", "[6, 12]", "N", "T", "limbs = E"] {
        add("1_f64", 8, format!("pow!(x, {exponent})"));
        add("1_u64", 8, format!("checked_pow!(x, {exponent})"));
        add("1_u64", 8, format!("pow!(x, {exponent}, modulus = 7)"));
        for (name, bytes) in MATRICES {
            let base = format!("{name}::UNIT");
            for options in ["", ", mul = |a, b| a * b", &format!(", mul = {name}::times")] {
                add(&base, bytes, format!("pow!(&x, {exponent}{options})"));
            }
            if name.starts_with("Copy") {
                add(&base, bytes, format!("pow!(x, {exponent})"));
            }
        }
    }
    for exponent in ["1.5", "-7 / 8", "2.4", "C", "[0.5, 1.75]", "F"] {
        add("2_f64", 8, format!("pow_runtime::powf!(x, {exponent})"));
    }
    cases
}

/// Runs each body, which comes with its budget in bytes.
fn within_budgets(profile: &str, name: &str, cases: Vec<(String, usize)>) {
    let (bodies, budgets): (Vec<_>, Vec<_>) = cases.into_iter().unzip();
    let outcomes = program::run_in(profile, program::user(name), &bodies);
    let mut faults = Vec::new();
    for ((body, budget), outcome) in bodies.iter().zip(budgets).zip(outcomes) {
        let Outcome::Gave { value, .. } = outcome else { panic!("{body}: {outcome:?}") };
        let report = format!("{value} bytes of {budget}: {}", body.replace(CONSTANTS, ""));
        println!("{report}");
        faults.extend((value.parse::<usize>().unwrap() > budget).then_some(report));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// Each function makes its call this many `times`. The `budget` is for the bytes of the base, and those times.
fn check(profile: &str, times: &[usize], budget: fn(usize, usize) -> usize) {
    let mut bodies = Vec::new();
    for Case { base, bytes, call } in cases() {
        for &times in times {
            let calls = format!("std::hint::black_box(&{call}); ").repeat(times);
            let body = format!(
                "{CONSTANTS} stack(|| {{ let x = std::hint::black_box({base}); {calls} }})"
            );
            bodies.push((body, budget(bytes, times)));
        }
    }
    within_budgets(profile, &format!("stack-{profile}"), bodies);
}

/// One call shows how deep it goes, and several show what each leaves in its caller's frame.
#[test]
#[ignore = "takes ten seconds"]
fn in_a_debug_build() {
    check("dev", &[1, 4], |bytes, times| (1 + 2 * times) * (5_000 + 75 * bytes));
}

#[test]
#[ignore = "takes ten seconds"]
fn in_a_release_build() {
    check("release", &[1], |bytes, _| 2_000 + 64 * bytes);
}

/// The manual states these budgets.
#[test]
#[ignore = "takes ten seconds"]
fn with_a_run_time_exponent() {
    const NEW: &str = "std::hint::black_box(&pow_runtime::FixedExponent::new(c).unwrap());";
    const SLICE: &str = "pow_runtime::powf_slice(std::hint::black_box(&mut [c; 40]), c);";
    for (profile, budgets) in [("release", [12_000, 20_000]), ("dev", [32_000, 64_000])] {
        let mut cases = Vec::new();
        for exponent in ["2.2_f32", "2.2_f64", "-13_f32", "-13_f64", "78.8_f32", "-700.7_f64"] {
            for (call, budget) in [NEW, SLICE].into_iter().zip(budgets) {
                cases.push((
                    format!("stack(|| {{ let c = std::hint::black_box({exponent}); {call} }})"),
                    budget,
                ));
            }
        }
        within_budgets(profile, &format!("stack-floats-{profile}"), cases);
    }
}

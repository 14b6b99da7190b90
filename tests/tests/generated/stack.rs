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

/// Each function makes its call so many `times`. The `budget` is in bytes, for a case and those times.
fn check(profile: &str, times: &[usize], budget: fn(&Case, usize) -> usize) {
    let cases = cases();
    let cases = Vec::from_iter(times.iter().flat_map(|&n| cases.iter().map(move |case| (case, n))));
    let bodies = Vec::from_iter(cases.iter().map(|(Case { base, call, .. }, times)| {
        let calls = format!("std::hint::black_box(&{call}); ").repeat(*times);
        format!("{CONSTANTS} stack(|| {{ let x = std::hint::black_box({base}); {calls} }})")
    }));
    let outcomes = program::run_in(profile, program::user(&format!("stack-{profile}")), &bodies);

    let mut faults = Vec::new();
    for ((case, times), outcome) in cases.into_iter().zip(outcomes) {
        let (Case { base, call, .. }, budget) = (case, budget(case, times));
        let Outcome::Gave { value, .. } = outcome else { panic!("{call}: {outcome:?}") };
        let report = format!("{times} of {call} on {base}: {value} bytes of {budget}");
        println!("{report}");
        faults.extend((value.parse::<usize>().unwrap() > budget).then_some(report));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// One call shows how deep it goes, and several show what each leaves in its caller's frame.
#[test]
#[ignore = "takes ten seconds"]
fn in_a_debug_build() {
    check("dev", &[1, 4], |_, _| 0);
}

#[test]
#[ignore = "takes ten seconds"]
fn in_a_release_build() {
    check("release", &[1], |_, _| 0);
}

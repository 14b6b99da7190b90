//! No call takes much more stack than it did at a release, so that a program which ran on a small thread still does.

use std::path::Path;

use pow_tests::root;

use crate::program::{self, Outcome};
use crate::releases::{RELEASES, check_out};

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

/// Each function makes its call so many `times`, and may take `spare_powers` beyond its share.
fn compare(profile: &str, times: &[usize], spare_powers: usize) {
    let cases = cases();
    let cases = Vec::from_iter(times.iter().flat_map(|&n| cases.iter().map(move |case| (case, n))));
    let bodies = Vec::from_iter(cases.iter().map(|(Case { base, call, .. }, times)| {
        let calls = format!("std::hint::black_box(&{call}); ").repeat(*times);
        format!("{CONSTANTS} stack(|| {{ let x = std::hint::black_box({base}); {calls} }})")
    }));
    let measure = |name: &str, tree: &Path| {
        let user = program::user(&format!("stack-{profile}-{name}"), tree);
        Vec::from_iter(program::run_in(profile, user, &bodies).into_iter().map(|outcome| {
            match outcome {
                Outcome::Gave { value, .. } => Some(value.parse::<usize>().unwrap()),
                _ => None,
            }
        }))
    };

    let (now, mut faults) = (measure("now", &root()), Vec::new());
    for &commit in RELEASES {
        let released = measure(commit, &check_out(&format!("stack-{profile}"), commit));
        assert!(released.iter().flatten().count() > cases.len() / 3);
        // The first release only lent a literal's powers. Each later one moves a power into its last product.
        let percent = if commit == RELEASES[0] { 300 } else { 125 };
        for (i, (Case { base, bytes, call }, times)) in cases.iter().enumerate() {
            let (Some(then), now) = (released[i], now[i].expect(call)) else { continue };
            if now > then * percent / 100 + 6 * 1024 * times + spare_powers * bytes {
                faults.push(format!(
                    "{times} of {call} on {base}: {now} bytes, and {then} at {commit}"
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// One call shows how deep it goes, and several show what each leaves in its caller's frame.
#[test]
#[ignore = "takes a minute, and needs the git history"]
fn in_a_debug_build() {
    compare("dev", &[1, 4], 0);
}

/// Whether LLVM unrolls a short loop, and so needs none of a table's 40 registers, varies from release to release.
#[test]
#[ignore = "takes a minute, and needs the git history"]
fn in_a_release_build() {
    compare("release", &[1], 40);
}

//! Compiles many calls as one program, and runs those that compile.

use std::collections::BTreeMap;

use pow_tests::Scratch;

/// What became of one call.
#[derive(Debug, PartialEq)]
pub(crate) enum Outcome {
    /// With the first line of the error.
    Refused(String),
    Panicked,
    Gave {
        value: String,
        type_name: String,
    },
}

/// A user's crate with the prelude.
pub(crate) fn user(name: &str) -> Scratch {
    // The searches give the same chains when they are optimised, and in a tenth of the time.
    let dependencies = format!(
        "{}\nnum-bigint = '0.4'\nnum-complex = '0.4'\nnum-traits = '0.2'
        [profile.dev]\ndebug = false\nincremental = false\npackage.pow-chain.opt-level = 2",
        Scratch::RUNTIME
    );
    let prelude = [
        include_str!("../programs/prelude.rs"),
        include_str!("../programs/radicands.rs"),
        include_str!("../programs/stack.rs"),
    ];
    Scratch::new(name, &dependencies).file("src/prelude.rs", &prelude.concat())
}

/// The source of a program in which the function for `bodies[&i]` is on line `i + 2`.
fn source(bodies: &BTreeMap<usize, &String>) -> String {
    let mut lines = vec![String::new(); bodies.keys().last().map_or(0, |last| last + 1)];
    for (&i, body) in bodies {
        lines[i] = format!("fn call_{i}() -> String {{ {body} }}");
    }
    let calls = String::from_iter(bodies.keys().map(|i| format!("({i}, call_{i}), ")));
    format!(
        r#"#![allow(unused)] include!("prelude.rs");
        {}
        const CALLS: &[(usize, fn() -> String)] = &[{calls}];
        fn main() {{
            for (i, call) in CALLS {{
                println!("{{i}}\t{{}}", std::panic::catch_unwind(call).unwrap_or_default());
            }}
        }}"#,
        lines.join("\n")
    )
}

/// What becomes of each function body in a debug build.
pub(crate) fn run(user: Scratch, bodies: &[String]) -> Vec<Outcome> {
    run_in("dev", user, bodies)
}

/// The same in any profile. rustc stops at the end of the first stage that finds errors, so this takes several rounds.
pub(crate) fn run_in(profile: &str, mut user: Scratch, bodies: &[String]) -> Vec<Outcome> {
    let mut outcomes = Vec::from_iter(bodies.iter().map(|_| Outcome::Panicked));
    let mut left = BTreeMap::from_iter(bodies.iter().enumerate());
    loop {
        user = user.file("src/main.rs", &source(&left));
        let output = user.try_cargo(&["build", "--quiet", "--profile", profile], &[]);
        if output.status.success() {
            break;
        }
        let (report, before) = (String::from_utf8(output.stderr).unwrap(), left.len());
        for error in format!("\n{report}").split("\nerror").skip(1) {
            let places = error.split("src/main.rs:").skip(1);
            let mut lines =
                places.filter_map(|place| place.split(':').next()?.parse::<usize>().ok());
            if let Some((i, _)) = lines.find_map(|line| left.remove_entry(&line.checked_sub(2)?)) {
                outcomes[i] = Outcome::Refused(error.lines().next().unwrap().to_owned());
            }
        }
        assert!(left.len() < before, "an error is no call's:\n{report}");
    }
    for line in user.cargo(&["run", "--quiet", "--profile", profile]).lines() {
        if let [i, value, type_name] = line.split('\t').collect::<Vec<_>>()[..] {
            let (value, type_name) = (value.to_owned(), type_name.to_owned());
            outcomes[i.parse::<usize>().unwrap()] = Outcome::Gave { value, type_name };
        }
    }
    outcomes
}

//! Whatever compiled at a release compiles now, and gives the same value. `powf!` keeps its bound, not its bits.

use std::collections::BTreeSet;
use std::iter::repeat_with;
use std::path::PathBuf;
use std::process::Command;
use std::{fs, thread};

use pow_tests::root;

use crate::bases::{Binding, Kind};
use crate::call::Call;
use crate::fractions::Fractional;
use crate::program::{self, Outcome};

/// The commits that count as released.
pub(crate) const RELEASES: [&str; 4] = ["18b22b1", "b33e6ce", "d7026c1", "6711a74"];

/// Those that have `powf!`.
const WITH_POWF: &[&str] = RELEASES.split_at(2).1;

/// Whether a call is of the kind that a row under "Upgrading" starts with. Nothing else is excused.
fn is_of_kind(call: &Call, row: &str) -> bool {
    let Call { base, exponents, .. } = call;
    match row {
        _ if row.starts_with("`pow!(r, 1)`") => {
            base.is_reference() && !base.is_by_ref() && exponents.any(|n| n == 1)
        }
        _ if row.starts_with("`pow!(&r, 13, mul = f)`") => {
            base.is_by_ref() && base.name == "Handle" || base.prefix == "&" && base.is_reference()
        }
        _ if row.starts_with("a base whose type is inferred only later") => {
            matches!(base.binding, Binding::Late(_)) && call.asks_the_type()
        }
        _ if row.starts_with("`checked_pow!` and its kin in `const`") => {
            let has_method = matches!(call.name, "checked_pow" | "saturating_pow");
            has_method && base.binding == Binding::Const && base.kind == Kind::NonZero
        }
        _ => panic!("no calls are known for this row of the manual: {row}"),
    }
}

fn upgrading() -> Vec<String> {
    let manual = fs::read_to_string(root().join("docs/macro.md")).unwrap();
    let section = manual.split_once("\n## Upgrading\n").unwrap().1;
    section.lines().filter_map(|line| line.strip_prefix("| ")).skip(1).map(String::from).collect()
}

/// A copy of the repository as it was at `commit`, for the test of this `name`.
pub(crate) fn check_out(name: &str, commit: &str) -> PathBuf {
    let tree = root().join("target/releases").join(format!("{name}-{commit}"));
    fs::create_dir_all(&tree).unwrap();
    let archive = tree.with_extension("tar");
    let mut git = Command::new("git");
    git.current_dir(root()).args(["archive", commit, "--output"]).arg(&archive);
    assert!(git.status().unwrap().success(), "{commit} is not in this clone's history");
    assert!(
        Command::new("tar").current_dir(&tree).arg("-xf").arg(archive).status().unwrap().success()
    );
    tree
}

#[test]
#[ignore = "takes minutes, and needs the git history"]
fn what_compiled_at_a_release_gives_the_same_value() {
    let rng = &mut crate::rng();
    let (rows, mut used_rows, mut faults) = (upgrading(), BTreeSet::new(), Vec::new());
    let mut calls = Vec::from_iter((0..2000).map(|_| Call::draw(rng)));
    calls.extend((0..600).map(|_| Call::draw_allowed(rng)));
    for row in &rows {
        calls.extend(repeat_with(|| Call::draw(rng)).filter(|call| is_of_kind(call, row)).take(60));
    }
    let bodies = Vec::from_iter(calls.iter().map(Call::source));
    let run = |name: &str, tree: PathBuf| {
        program::run(program::user(name, &tree).with_target(name), &bodies)
    };
    let (released, now) = thread::scope(|scope| {
        let released = RELEASES.map(|commit| {
            scope.spawn(move || run(&format!("calls-{commit}"), check_out("calls", commit)))
        });
        let now = run("calls-now", root());
        (released.map(|thread| thread.join().unwrap()), now)
    });

    for (commit, outcomes) in RELEASES.iter().zip(released) {
        let mut compared = 0;
        for (i, then) in outcomes.iter().enumerate() {
            if matches!(then, Outcome::Refused(_)) {
                continue;
            }
            compared += 1;
            // An exception may change a type or draw an error, but never changes a value.
            let may_be_excused = match (then, &now[i]) {
                (then, now) if then == now => continue,
                (Outcome::Gave { value: then, .. }, Outcome::Gave { value, .. }) => then == value,
                (_, now) => matches!(now, Outcome::Refused(_)),
            };
            // The rows are about the first release. The later ones lose nothing.
            let may_be_excused = may_be_excused && *commit == RELEASES[0];
            match rows.iter().find(|row| may_be_excused && is_of_kind(&calls[i], row)) {
                Some(row) => drop(used_rows.insert(row)),
                None => faults
                    .push(format!("{}\n    {commit}: {then:?}\n    now: {:?}", bodies[i], now[i])),
            }
        }
        println!("{commit} accepts {compared} of {} calls", calls.len());
        assert!(compared > calls.len() / 10);
    }
    assert!(faults.is_empty(), "{}\n{} calls have changed", faults.join("\n"), faults.len());
    assert_eq!(used_rows, BTreeSet::from_iter(&rows), "each exception is still needed");
}

#[test]
#[ignore = "takes a minute, and needs the git history"]
fn a_fractional_power_that_compiled_at_a_release_keeps_its_type_and_its_bound() {
    // The other test of these calls has the first draws.
    let rng = &mut crate::rng().fork();
    let calls = Vec::from_iter((0..400).map(|_| Fractional::draw(rng)));
    let bodies = Vec::from_iter(calls.iter().map(|call| call.source(str::to_owned)));
    let now = program::run(program::user("fractions-now", &root()), &bodies);
    let mut faults = Vec::new();
    for commit in WITH_POWF {
        let user = program::user(&format!("fractions-{commit}"), &check_out("fractions", commit));
        let mut compared = 0;
        for (i, then) in program::run(user, &bodies).iter().enumerate() {
            let Outcome::Gave { type_name: released, .. } = then else { continue };
            let has_type =
                matches!(&now[i], Outcome::Gave { type_name, .. } if type_name == released);
            if !(has_type && calls[i].accepts(&now[i]) && calls[i].has_lost_nothing(then, &now[i]))
            {
                faults
                    .push(format!("{}\n    {commit}: {then:?}\n    now: {:?}", bodies[i], now[i]));
            }
            compared += 1;
        }
        println!("{commit} accepts {compared} of {} fractional calls", calls.len());
        assert!(compared > calls.len() / 5);
    }
    assert!(faults.is_empty(), "{}\n{} calls have changed", faults.join("\n"), faults.len());
}

//! Whatever compiled at a release compiles now, and gives the same value. `powf!` keeps its bound, not its bits.

use std::iter::repeat_with;
use std::path::PathBuf;
use std::process::Command;
use std::{fs, thread};

use pow_tests::root;

use crate::bases::{self, Binding, Has};
use crate::call::{Call, Spelling};
use crate::exponents::Form;
use crate::fractions::{Fractional, Power};
use crate::positions::Placed;
use crate::program::{self, Outcome};
use crate::upgrading::{self, Exceptions, Kind};

/// The commits that count as released.
pub(crate) const RELEASES: &[&str] =
    &["18b22b1", "b33e6ce", "d7026c1", "6711a74", "5d6f232", "0b36686"];

/// Those that have `powf!`.
const WITH_POWF: &[&str] = RELEASES.split_at(2).1;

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

/// Runs the `bodies` now and at each of the `releases`. Each that compiled at one must be `kept`, which is told its
/// index, the release, and what became of it then and now.
fn compare(
    name: &str,
    releases: &[&str],
    bodies: &[String],
    mut kept: impl FnMut(usize, &str, &Outcome, &Outcome) -> bool,
) {
    let run = |version: &str, tree: PathBuf| {
        program::run(
            program::user(&format!("{name}-{version}"), &tree).with_target(version),
            bodies,
        )
    };
    let (released, now) = thread::scope(|scope| {
        let start = |&commit| scope.spawn(move || run(commit, check_out(name, commit)));
        let released = Vec::from_iter(releases.iter().map(start));
        let now = run("now", root());
        (Vec::from_iter(released.into_iter().map(|thread| thread.join().unwrap())), now)
    });

    let mut faults = Vec::new();
    for (commit, then) in releases.iter().zip(released) {
        let compiled = (0..bodies.len()).filter(|&i| !matches!(then[i], Outcome::Refused(_)));
        let count = compiled.clone().count();
        println!("{commit} accepts {count} of {} {name}", bodies.len());
        assert!(count > bodies.len() / if WITH_POWF.contains(commit) { 5 } else { 10 });
        for i in compiled.filter(|&i| !kept(i, commit, &then[i], &now[i])) {
            faults
                .push(format!("{}\n    {commit}: {:?}\n    now: {:?}", bodies[i], then[i], now[i]));
        }
    }
    assert!(faults.is_empty(), "{}\n{} {name} have changed", faults.join("\n"), faults.len());
}

const CALL_KINDS: &[Kind<Call>] = &[
    ("`pow!(r, 1)`", |Call { base, exponents, .. }| {
        base.is_reference() && !base.is_by_ref() && exponents.any(|n| n == 1)
    }),
    ("`pow!(&r, 13, mul = f)`", |Call { base, .. }| {
        base.is_by_ref() && base.name == "Handle" || base.prefix == "&" && base.is_reference()
    }),
    ("a base whose type is inferred only later", |call| {
        matches!(call.base.binding, Binding::Late(_)) && call.asks_the_type()
    }),
    ("`checked_pow!` and its kin in `const`", |Call { name, base, .. }| {
        let has_method = matches!(*name, "checked_pow" | "saturating_pow");
        has_method && base.binding == Binding::Const && base.kind == bases::Kind::NonZero
    }),
    // The first release needed `one` and `inv` there, and could not call a closure.
    ("a named constant in `const`", |call| {
        let has = |spelling| call.functions().any(|it| it == spelling);
        (call.base.binding, call.exponents.form) == (Binding::Const, Form::Named)
            && call.base.has(Has::Copy)
            && (call.has_one && call.inv != Spelling::Absent)
            && (has(Spelling::Expression) && !has(Spelling::Closure))
    }),
];

#[test]
#[ignore = "takes minutes, and needs the git history"]
fn what_compiled_at_a_release_gives_the_same_value() {
    let (rng, mut exceptions) = (&mut crate::rng(), Exceptions::read(CALL_KINDS));
    let mut calls = Vec::from_iter((0..2000).map(|_| Call::draw(rng)));
    calls.extend((0..600).map(|_| Call::draw_allowed(rng)));
    for (_, is_of_kind) in CALL_KINDS {
        calls.extend(repeat_with(|| Call::draw(rng)).filter(is_of_kind).take(60));
    }
    let bodies = Vec::from_iter(calls.iter().map(Call::source));
    compare("calls", RELEASES, &bodies, |i, commit, then, now| {
        // An exception may change a type or draw an error, but never changes a value.
        let may_be_excused = match (then, now) {
            (Outcome::Gave { value: then, .. }, Outcome::Gave { value, .. }) => then == value,
            (_, now) => matches!(now, Outcome::Refused(_)),
        };
        then == now || may_be_excused && exceptions.excuse(&calls[i], commit)
    });
    exceptions.assert_all_used();
}

const POWER_KINDS: &[Kind<Power>] =
    &[("`powf!(f32::NEG_INFINITY, -1 / 8)`", Power::is_of_minus_infinity_to_negative_eighths)];

#[test]
#[ignore = "takes a minute, and needs the git history"]
fn a_fractional_power_that_compiled_at_a_release_keeps_its_type_and_its_bound() {
    // The other test of these calls has the first draws.
    let (rng, mut exceptions) = (&mut crate::rng().fork(), Exceptions::read(POWER_KINDS));
    let mut calls = Vec::from_iter((0..400).map(|_| Fractional::draw(rng)));
    for (_, is_of_kind) in POWER_KINDS {
        let has_one = |call: &Fractional| call.powers().any(|power| is_of_kind(&power));
        calls.extend(repeat_with(|| Fractional::draw(rng)).filter(has_one).take(60));
    }
    let bodies = Vec::from_iter(calls.iter().map(|call| call.source(str::to_owned)));
    compare("fractions", WITH_POWF, &bodies, |i, commit, then, now| {
        let Outcome::Gave { type_name: released, .. } = then else { return true };
        matches!(now, Outcome::Gave { type_name, .. } if type_name == released)
            && calls[i].accepts(now)
            && calls[i].losses(then, now).all(|power| exceptions.excuse(&power, commit))
    });
    exceptions.assert_all_used();
}

const POSITION_KINDS: &[Kind<Placed>] = &[
    ("`-powf!(x, 2.4)` on a float", Placed::is_a_negated_float_after_recursion),
    ("`powf!(0.5, 2.4)` as an `f32`", Placed::needs_to_be_f32_after_recursion),
];

#[test]
#[ignore = "takes minutes, and needs the git history"]
fn a_call_stands_wherever_it_did_at_a_release() {
    let (calls, mut exceptions) =
        (Placed::all(&mut crate::rng()), Exceptions::read(POSITION_KINDS));
    let bodies = Vec::from_iter(calls.iter().map(Placed::source));
    compare("positions", RELEASES, &bodies, |i, commit, then, now| {
        calls[i].agrees(then, now)
            || matches!(now, Outcome::Refused(_)) && exceptions.excuse(&calls[i], commit)
    });
    exceptions.assert_all_used();
}

/// How the rows start that no drawn call reaches. They excuse nothing.
const NOT_DRAWN: [&str; 4] = [
    "`-powf!(g, 2.4)`, where",
    "on a 16-bit target",
    "`powf!` on a float in a `no_std` crate",
    "a fraction that the exponent of the type's `powf` drops",
];

#[test]
fn every_exception_is_known_to_these_comparisons() {
    let mut starts = Vec::from(NOT_DRAWN);
    starts.extend(CALL_KINDS.iter().map(|kind| kind.0));
    starts.extend(POWER_KINDS.iter().map(|kind| kind.0));
    starts.extend(POSITION_KINDS.iter().map(|kind| kind.0));
    for row in upgrading::rows() {
        let is_known = starts.iter().any(|start| row.starts_with(start));
        assert!(is_known, "no calls are known for this row of the manual: {row}");
    }
}

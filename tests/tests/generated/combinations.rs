//! Every call that the manual allows compiles, and gives its power.

use crate::call::Call;
use crate::program::{self, Outcome};

fn check(name: &str, count: usize) {
    let rng = &mut crate::rng();
    let calls = Vec::from_iter((0..count).map(|_| Call::draw_allowed(rng)));
    let bodies = Vec::from_iter(calls.iter().map(Call::source));
    let outcomes = program::run(program::user(name), &bodies);

    let mut faults = Vec::new();
    for ((call, body), outcome) in calls.iter().zip(&bodies).zip(outcomes) {
        let expected = call.expected();
        let is_right = matches!(&outcome, Outcome::Gave { value, type_name }
            if *value == expected && (call.base.name == "Handle" || !type_name.contains('&')));
        if !is_right {
            faults.push(format!("{body}\n    should give {expected}: {outcome:?}"));
        }
    }
    assert!(faults.is_empty(), "{}\n{} of {count} are wrong", faults.join("\n"), faults.len());
}

#[test]
fn some_allowed_calls_give_their_powers() {
    check("some-calls", 100);
}

#[test]
#[ignore = "takes two minutes"]
fn many_allowed_calls_give_their_powers() {
    check("many-calls", 2000);
}

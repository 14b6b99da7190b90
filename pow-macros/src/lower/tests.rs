//! Runs lowered calls on exponents in place of powers, keeping track of who owns each.

use std::collections::{HashMap, HashSet};

use pow_chain::Natural;

use super::*;
use crate::flavor::Flavor;
use crate::{parse, select};

fn lowered(arguments: &str) -> (Call, Lowered) {
    let (runtime, trees) = parse::runtime(format!("@runtime {arguments}").parse().unwrap());
    let call = parse::call(runtime, &trees, Flavor::Plain).unwrap();
    let lowered = lower(&call, &select::select(&call).unwrap());
    (call, lowered)
}

#[derive(Default)]
struct Machine {
    by_ref: bool,
    inverts_first: bool,
    variables: HashMap<Var, i128>,
    products: usize,
    clones: usize,
}

impl Machine {
    /// Panics on a variable that was never set, or has been moved from.
    fn read(&mut self, operand: Use) -> i128 {
        let is_moved = match operand {
            Use::Plain(var) => self.by_ref && !matches!(var, BASE | Var::Inverse(1)),
            Use::Moved(_) | Use::OutOfFactor(_) => true,
            _ => false,
        };
        let value = self.variables[&operand.var()];
        if is_moved {
            self.variables.remove(&operand.var());
        }
        value
    }

    fn evaluate(&mut self, value: &Value) -> i128 {
        let sum: i128 = value.uses().into_iter().map(|operand| self.read(operand)).sum();
        self.products += usize::from(matches!(value, Value::Mul(..) | Value::Square(..)));
        self.clones += usize::from(matches!(value, Value::Clone(_)));
        match value {
            Value::Square(..) => 2 * sum,
            Value::Squarings(_, times) => sum << times.unwrap(),
            Value::InvertResidue(..) | Value::Invert(_) => -sum,
            Value::InvertFirst(..) if self.inverts_first => -sum,
            Value::InvertLast(..) if !self.inverts_first => -sum,
            _ => sum,
        }
    }

    fn run(arguments: &str, inverts_first: bool) -> (Vec<i128>, Self) {
        let (call, Lowered { ops, result }) = lowered(arguments);
        let mut this = Self { by_ref: call.base.by_ref, inverts_first, ..Self::default() };
        this.variables.insert(BASE, 1);
        let (mut declared, mut assigned) = (HashSet::new(), HashSet::new());
        for op in &ops {
            let (var, value, times) = match op {
                Op::Let(var, value) => (var, value, 1),
                Op::Repeat(var, value, times) => (var, value, *times),
                Op::Drop(var) => {
                    this.variables.remove(var).expect("a power is dropped once");
                    continue;
                }
                Op::Declare(vars) => {
                    declared.extend(vars);
                    continue;
                }
                _ => continue,
            };
            if matches!(var, Var::Shared(_)) {
                assert!(declared.contains(var), "{arguments}: {var:?} is not declared");
                assigned.insert(var);
            }
            for _ in 0..times {
                let power = this.evaluate(value);
                this.variables.insert(*var, power);
            }
        }
        assert_eq!(declared, assigned, "{arguments}: rustc has no type for what is never assigned");
        let powers = match &result {
            Outcome::One(value) => vec![this.evaluate(value)],
            Outcome::List(vars) => vars.iter().map(|&var| this.read(Use::Plain(var))).collect(),
        };
        (powers, this)
    }
}

#[test]
fn thirteen_is_five_plain_products() {
    let mul = |a, b| Value::Mul(By::Operator, Use::Plain(Var::Power(a)), Use::Plain(Var::Power(b)));
    let steps =
        [(1, 1), (2, 2), (4, 1), (4, 4)].map(|(a, b)| Op::Let(Var::Power(a + b), mul(a, b)));
    let (_, Lowered { ops, result }) = lowered("x, 13");
    assert_eq!((&ops[0], &ops[1..]), (&Op::Copy(Source::Operator), &steps[..]));
    assert_eq!(result, Outcome::One(mul(8, 5)));
}

/// An exponent of up to `max_bits`, with few ones or many.
fn exponent(rng: &mut fastrand::Rng, max_bits: u32) -> i128 {
    let top = 1 << rng.u32(..max_bits);
    let (a, b) = (rng.i128(0..top), rng.i128(0..top));
    let magnitude = top | [a, a & b, a | b, a & b & rng.i128(..), 0][rng.usize(..5)];
    if rng.u8(..4) == 0 { -magnitude } else { magnitude }
}

fn sweep(calls: usize, max_searched_bits: u32) {
    let rng = &mut fastrand::Rng::with_seed(9);
    for _ in 0..calls {
        let is_pinned = rng.u8(..3) == 0;
        let length = if is_pinned || rng.bool() { 1 } else { rng.usize(2..=6) };
        let exponents = Vec::from_iter((0..length).map(|_| match rng.u8(..10) {
            // A quick search gives a wide exponent its chain.
            _ if is_pinned => exponent(rng, 120),
            0 => exponent(rng, max_searched_bits),
            1 | 2 if length == 1 => rng.i128(1 << 16..1 << 17),
            1..4 => exponent(rng, 16),
            _ => rng.i128(-6..=6),
        }));
        let written = if length == 1 { exponents[0].to_string() } else { format!("{exponents:?}") };
        let hooks = [", mul = f", ", square = |a| a", ", square_n = f", ", inv = h", ", one = e"];
        let mut options = String::from_iter(hooks.into_iter().filter(|_| rng.u8(..3) == 0));
        if options.contains("mul") {
            options.extend(
                hooks[3..]
                    .iter()
                    .copied()
                    .filter(|&hook| !options.contains(hook))
                    .collect::<Vec<_>>(),
            );
        }
        if rng.u8(..8) == 0 {
            options = ", modulus = m".into();
        }
        if is_pinned {
            let chain = Chain::find_quickly(&Natural::from(exponents[0].unsigned_abs())).unwrap();
            options += &format!(", chain = \"{chain}\"");
        } else if rng.u8(..4) == 0 {
            options += ", optimize = latency";
        }
        let arguments = format!("{}, {written}{options}", ["x", "&x"][rng.usize(..2)]);
        assert_eq!(Machine::run(&arguments, rng.bool()).0, exponents, "{arguments}");
    }
}

#[test]
fn every_form_reaches_its_exponents_with_variables_that_rustc_accepts() {
    sweep(1500, 20);
}

#[test]
#[ignore = "takes half a minute"]
fn the_same_for_many_more() {
    sweep(20_000, 40);
}

#[test]
fn by_reference_only_the_last_operands_are_left() {
    for options in ["", ", mul = f", ", square = g"] {
        for n in (2..300).chain([0x9e37_79b9_7f4a_7c15_u64]) {
            let (_, machine) = Machine::run(&format!("&x, {n}{options}"), false);
            assert!(machine.clones == 0 && machine.variables.len() <= 3, "{n}{options}");
        }
    }
}

#[test]
fn negative_exponents_take_steps_of_their_own() {
    let products = |arguments| Machine::run(arguments, true).1.products;
    assert_eq!([products("x, [12, -6]"), products("x, [12, -6], inv = h")], [4 + 3; 2]);
}

#[test]
fn a_path_keeps_a_constant_in_const() {
    let driver = |options| match lowered(&format!("x, N{options}")).1.result {
        Outcome::One(Value::Run(driver)) => driver,
        other => panic!("{other:?}"),
    };
    assert_eq!(driver(", one = e"), Driver::Support);
    assert!(matches!(driver(", mul = f, square = <[u8; 4]>::g"), Driver::Loop(_)));
    assert!(matches!(driver(", mul = f, inv = |a| a"), Driver::Closure(_)));
}

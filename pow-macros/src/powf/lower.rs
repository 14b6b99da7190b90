//! The square roots and products for literals whose denominators are powers of two.
//!
//! The rules are those of [`pow_chain::roots`].

use std::collections::BTreeSet;

use pow_chain::roots::{Dyadic, HALF, ONE, Recipe, Root, recipe};

pub(super) struct Lowered {
    /// Whether any exponent takes a square root, or may turn out to.
    pub takes_roots: bool,
    /// `None` unless every exponent can be written out.
    pub written: Option<Written>,
    /// See [`room`].
    pub room: usize,
}

#[derive(Default)]
pub(super) struct Written {
    /// The questions about what else the base's type has to have, as `route.rs` in the runtime lists them.
    pub needs: Vec<&'static str>,
    /// Whether this is right for `f32` and `f64` too, and not only for other types.
    pub is_plain: bool,
    pub ops: Vec<Op>,
    pub results: Vec<Var>,
}

/// The base to this power, in units of `1 / ONE`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Var {
    Power(i32),
    /// The result for a whole exponent. It keeps the sign of a base of -0, which the others do not.
    Whole(i32),
    /// A power of the base, or of its reciprocal if the type is inverted first.
    Inverse(i32),
}

pub(super) const BASE: Var = Var::Power(ONE as i32);

#[derive(Debug, PartialEq)]
pub(super) enum Op {
    /// Has `pow!` make these whole powers of the first.
    Chain(Var, Vec<Var>),
    ChooseReciprocal,
    Let(Var, Value),
}

#[derive(Debug, PartialEq)]
pub(super) enum Value {
    Sqrt(Var),
    Product(Var, Var),
    /// Turns -0 into +0.
    PlusZero(Var),
    /// The two halves of a reciprocal, of which one inverts, as for a negative exponent of `pow!`.
    Before(Var),
    After(Var),
}

impl Var {
    pub(super) fn units(self) -> i32 {
        let (Self::Power(units) | Self::Whole(units) | Self::Inverse(units)) = self;
        units
    }
}

/// `literals` has each exponent's value, if the macro can see it.
pub(super) fn lower(literals: &[Option<f64>]) -> Lowered {
    let dyadics = literals.iter().map(|value| Dyadic::new((*value)?));
    let takes_roots = literals.contains(&None) || dyadics.clone().flatten().any(|it| it.root > 0);
    let written = dyadics.collect::<Option<Vec<_>>>().map(|it| written(&it));
    Lowered { takes_roots, written, room: room(literals) }
}

/// How many operations the plan has room for, for each exponent. Only a 16-bit target uses this, since a constant
/// there may not pass 32 KB, and a long list would if each exponent had room for the longest chain.
///
/// A whole part takes no more steps than by the binary method, and a named one may be as great as any. Those steps are
/// spread over all the exponents, each of which may also take one copy, as a repeat does.
fn room(literals: &[Option<f64>]) -> usize {
    let steps = |whole: u16| (whole.max(1).ilog2() + whole.max(1).count_ones() - 1) as usize;
    let known = BTreeSet::from_iter(literals.iter().flatten().map(|value| value.abs() as u16));
    let unknown = literals.iter().filter(|it| it.is_none()).map(|_| u16::MAX);
    known.into_iter().chain(unknown).map(steps).sum::<usize>().div_ceil(literals.len()) + 1
}

fn written(exponents: &[Dyadic]) -> Written {
    let any = |test: fn(&Dyadic) -> bool| exponents.iter().any(test);
    let is_plain = exponents.iter().all(|it| it.is_plain());
    let needs = [
        // A type that is known to be a float goes straight to its plan.
        ("__pow_mul", !is_plain),
        ("__pow_one", any(|it| it.whole == 0 && it.root == 0)),
        ("__pow_inv", any(|it| it.is_negative)),
        ("__pow_value", any(reuses_a_power)),
    ];
    let mut this = Written {
        needs: needs.iter().filter(|need| need.1).map(|need| need.0).collect(),
        is_plain,
        results: exponents.iter().map(|&it| result(it)).collect(),
        ..Written::default()
    };
    let wholes = this.results.iter().copied().filter(|it| matches!(it, Var::Whole(_)));
    this.chain(BASE, wholes.collect());

    let fractions = Vec::from_iter(exponents.iter().copied().filter(|it| it.root > 0));
    this.clear_negative_zero(&fractions);
    for (is_negative, name) in [(false, Var::Power as fn(i32) -> Var), (true, Var::Inverse)] {
        let group = Vec::from_iter(fractions.iter().filter(|it| it.is_negative == is_negative));
        let base = name(ONE.into());
        if is_negative && !group.is_empty() {
            this.ops.push(Op::ChooseReciprocal);
        }
        if is_negative && group.iter().any(|it| it.whole > 0) {
            this.bind(base, Value::Before(BASE));
        }
        let wholes = group.iter().filter(|it| it.whole > 1).map(|it| name(whole(it)));
        this.chain(base, wholes.collect());
        for exponent in group {
            let (root, power) = (name(exponent.root.into()), name(magnitude(exponent)));
            if is_negative {
                this.inverse_root(exponent.root);
            } else {
                this.root(exponent.root);
            }
            if exponent.whole > 0 {
                this.bind(power, Value::Product(name(whole(exponent)), root));
            }
            if is_negative {
                this.bind(result(*exponent), Value::After(power));
            }
        }
    }
    this
}

/// Whether it takes some power twice as a factor, as `x4 = x2 * x2` does, and as 7/8 takes the square root. Short
/// of that, a reference can be multiplied as it is even if the powers are not `Copy`.
fn reuses_a_power(exponent: &Dyadic) -> bool {
    exponent.whole > 3 || exponent.root.count_ones() > 2
}

fn whole(exponent: &Dyadic) -> i32 {
    i32::from(exponent.whole) * i32::from(ONE)
}

fn magnitude(exponent: &Dyadic) -> i32 {
    whole(exponent) + i32::from(exponent.root)
}

fn result(exponent: Dyadic) -> Var {
    let units = if exponent.is_negative { -magnitude(&exponent) } else { magnitude(&exponent) };
    if exponent.root == 0 { Var::Whole(units) } else { Var::Power(units) }
}

impl Written {
    /// A fractional power of -0 is +0, but its square root and its odd powers are -0.
    ///
    /// The zero is added only after the root is taken. Before, it would also clear the sign of a complex
    /// number's imaginary zero, which says on which side of the cut the number lies.
    fn clear_negative_zero(&mut self, fractions: &[Dyadic]) {
        let is_odd = |it: &Dyadic| it.whole % 2 == 1;
        // In `x * sqrt(x)`, and with any other odd power, the two signs cancel.
        if fractions.iter().all(|it| it.root == HALF && is_odd(it)) {
            return;
        }
        let root = self.root(HALF);
        self.bind(root, Value::PlusZero(root));
        if fractions.iter().any(is_odd) {
            self.bind(BASE, Value::PlusZero(BASE));
        }
    }

    fn chain(&mut self, base: Var, mut powers: Vec<Var>) {
        powers.sort_by_key(|power| power.units());
        powers.dedup();
        if !powers.is_empty() {
            self.ops.push(Op::Chain(base, powers));
        }
    }

    fn root(&mut self, root: Root) -> Var {
        if root < ONE {
            let value = match recipe(root) {
                Recipe::Sqrt(square) => Value::Sqrt(self.root(square)),
                Recipe::HalfAnd(other) => Value::Product(self.root(HALF), self.root(other)),
            };
            self.bind(Var::Power(root.into()), value);
        }
        Var::Power(root.into())
    }

    /// A root near the base is inverted factor by factor, since a type's `inv` may square its operand.
    fn inverse_root(&mut self, root: Root) -> Var {
        let value = if root > 3 * ONE / 4 {
            Value::Product(self.inverse_root(HALF), self.inverse_root(root - HALF))
        } else {
            Value::Before(self.root(root))
        };
        self.bind(Var::Inverse(root.into()), value);
        Var::Inverse(root.into())
    }

    /// Unless it is bound already.
    fn bind(&mut self, var: Var, value: Value) {
        let op = Op::Let(var, value);
        if !self.ops.contains(&op) {
            self.ops.push(op);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lowered(values: &[f64]) -> Written {
        lower(&Vec::from_iter(values.iter().copied().map(Some))).written.unwrap()
    }

    /// Runs the operations on the exponents themselves.
    fn reached(Written { ops, results, .. }: &Written, inverts_first: bool) -> Vec<f64> {
        let (before, after) = if inverts_first { (-1.0, 1.0) } else { (1.0, -1.0) };
        let mut made = vec![(BASE, 1.0)];
        let get = |made: &[(Var, f64)], var| made.iter().find(|it| it.0 == var).unwrap().1;
        for op in ops {
            match *op {
                Op::Chain(base, ref powers) => {
                    let base = get(&made, base) / f64::from(ONE);
                    made.extend(powers.iter().map(|&it| (it, base * f64::from(it.units()))));
                }
                Op::Let(var, Value::Sqrt(a)) => made.push((var, get(&made, a) / 2.0)),
                Op::Let(var, Value::Product(a, b)) => {
                    made.push((var, get(&made, a) + get(&made, b)))
                }
                Op::Let(var, Value::Before(a)) => made.push((var, before * get(&made, a))),
                Op::Let(var, Value::After(a)) => made.push((var, after * get(&made, a))),
                Op::Let(_, Value::PlusZero(_)) | Op::ChooseReciprocal => {}
            }
        }
        results.iter().map(|&var| get(&made, var)).collect()
    }

    #[test]
    fn every_exponent_is_reached_from_what_is_made_before() {
        for units in (-3 * 1024..=3 * 1024).chain((-70 * 1024..70 * 1024).step_by(128)) {
            let value = f64::from(units) / 1024.0;
            for values in [&[value][..], &[2.0, value, -value, 2.5, value]] {
                let written = lowered(values);
                assert_eq!([reached(&written, false), reached(&written, true)], [values; 2]);
            }
        }
    }

    #[test]
    fn a_list_shares_its_roots() {
        let ops = lowered(&[-0.5, 0.875, 1.0, 0.5, 0.75, 0.375, 2.5]).ops;
        assert_eq!(ops.iter().filter(|op| matches!(op, Op::Let(_, Value::Sqrt(_)))).count(), 3);
    }
}

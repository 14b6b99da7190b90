//! The square roots and products for literals whose denominators are powers of two.

use super::dyadic::{Class, Dyadic, HALF, ONE};
use crate::question::Question;

pub(super) struct Lowered {
    /// Whether any exponent takes a square root, or may turn out to.
    pub takes_roots: bool,
    pub class: Class,
    /// `None` unless every exponent can be written out.
    pub written: Option<Written>,
}

#[derive(Default)]
pub(super) struct Written {
    /// What else the base's type has to have.
    pub needs: Vec<Question>,
    pub ops: Vec<Op>,
    pub results: Vec<Var>,
}

/// The base to this power, in units of `1 / ONE`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Var {
    pub units: i32,
    /// Whether it is the result for a whole exponent, or on the way to one. That keeps the sign of -0 and of minus infinity.
    pub is_signed: bool,
}

pub(super) const BASE: Var = Var { units: ONE as i32, is_signed: true };

#[derive(Debug, PartialEq)]
pub(super) enum Op {
    /// Has `pow!` make these whole powers of the first.
    Chain(Var, Vec<Var>),
    Let(Var, Value),
}

#[derive(Debug, PartialEq)]
pub(super) enum Value {
    Sqrt(Var),
    Product(Var, Var),
    Reciprocal(Var),
    /// The base, without the sign that `powf` ignores for a fraction.
    Unsigned,
}

impl Var {
    fn new(sign: i32, units: u32) -> Self {
        Self { units: sign * units as i32, is_signed: false }
    }

    fn signed(self) -> Self {
        Self { is_signed: true, ..self }
    }
}

/// `literals` has each exponent's value, if the macro can see it.
pub(super) fn lower(literals: &[Option<f64>]) -> Lowered {
    let dyadics = Vec::from_iter(literals.iter().map(|value| Dyadic::new((*value)?)));
    let written = dyadics.iter().copied().collect::<Option<Vec<_>>>().map(|it| Written::new(&it));
    Lowered {
        takes_roots: literals.contains(&None) || dyadics.iter().flatten().any(|it| it.root() > 0),
        class: dyadics
            .iter()
            .map(|it| it.map_or(Class::Long, Dyadic::class))
            .fold(Class::Plain, Class::max),
        written,
    }
}

fn sign(exponent: Dyadic) -> i32 {
    if exponent.is_negative { -1 } else { 1 }
}

impl Written {
    /// A negative exponent raises the reciprocal, which then leaves the range only if the result does. For a root
    /// alone that is not so, and the root is inverted instead.
    fn new(exponents: &[Dyadic]) -> Self {
        let mut this = Self::default();
        this.needs.extend(exponents.iter().any(|it| it.units == 0).then_some(Question::One));
        this.needs.extend(exponents.iter().any(|it| it.is_negative).then_some(Question::Inv));

        let (wholes, fractions): (Vec<Dyadic>, Vec<_>) =
            exponents.iter().partition(|it| it.root() == 0);
        this.chains(&wholes, Var::signed);
        if !fractions.is_empty() {
            this.bind(Var::new(1, ONE), Value::Unsigned);
        }
        this.chains(
            &Vec::from_iter(fractions.iter().copied().filter(|it| it.whole() > 0)),
            |var| var,
        );
        for exponent in fractions {
            let (sign, power) = (sign(exponent), Var::new(sign(exponent), exponent.units));
            if exponent.whole() > 0 {
                let root = this.root(sign, exponent.root());
                this.bind(power, Value::Product(Var::new(sign, exponent.whole()), root));
            } else {
                this.root(1, exponent.root());
            }
        }
        // These come last, since a root of the reciprocal has the same name.
        for exponent in exponents.iter().filter(|it| it.is_negative && it.whole() == 0) {
            this.bind(Var::new(-1, exponent.units), Value::Reciprocal(Var::new(1, exponent.units)));
        }

        let result =
            |&it: &Dyadic| Var { is_signed: it.root() == 0, ..Var::new(sign(it), it.units) };
        Self { results: exponents.iter().map(result).collect(), ..this }
    }

    /// Makes the power for the whole part of each of the `exponents`.
    fn chains(&mut self, exponents: &[Dyadic], name: fn(Var) -> Var) {
        for sign in [1, -1] {
            let mut wholes = Vec::from_iter(
                exponents.iter().filter(|&&it| self::sign(it) == sign).map(|it| it.whole()),
            );
            let base = name(Var::new(sign, ONE));
            if sign < 0 && !wholes.is_empty() {
                self.bind(base, Value::Reciprocal(name(Var::new(1, ONE))));
            }
            wholes.retain(|&whole| whole != ONE);
            wholes.sort_unstable();
            wholes.dedup();
            if !wholes.is_empty() {
                self.ops.push(Op::Chain(
                    base,
                    wholes.into_iter().map(|it| name(Var::new(sign, it))).collect(),
                ));
            }
        }
    }

    /// A root of the base, or of its reciprocal.
    fn root(&mut self, sign: i32, units: u32) -> Var {
        if units < ONE {
            let value = match units {
                ..=HALF => Value::Sqrt(self.root(sign, 2 * units)),
                _ => Value::Product(self.root(sign, HALF), self.root(sign, units - HALF)),
            };
            self.bind(Var::new(sign, units), value);
        }
        Var::new(sign, units)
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
    fn reached(Written { ops, results, .. }: &Written) -> Vec<f64> {
        let mut made = vec![(BASE, 1.0)];
        for op in ops {
            let get = |var| made.iter().rfind(|it| it.0 == var).unwrap().1;
            match *op {
                Op::Chain(base, ref powers) => {
                    let unit = get(base) / f64::from(ONE);
                    made.extend(powers.iter().map(|&it| (it, unit * f64::from(it.units.abs()))));
                }
                Op::Let(var, Value::Sqrt(a)) => made.push((var, get(a) / 2.0)),
                Op::Let(var, Value::Product(a, b)) => made.push((var, get(a) + get(b))),
                Op::Let(var, Value::Reciprocal(a)) => made.push((var, -get(a))),
                Op::Let(var, Value::Unsigned) => made.push((var, 1.0)),
            }
        }
        results.iter().map(|&var| made.iter().rfind(|it| it.0 == var).unwrap().1).collect()
    }

    #[test]
    fn every_exponent_is_reached_from_what_is_made_before() {
        for units in (-3 * 1024..=3 * 1024).chain((-70 * 1024..70 * 1024).step_by(128)) {
            let value = f64::from(units) / 1024.0;
            for values in [&[value][..], &[2.0, value, -value, 2.5, -0.5, value]] {
                assert_eq!(reached(&lowered(values)), values);
            }
        }
    }

    #[test]
    fn a_list_shares_its_roots() {
        let ops = lowered(&[-0.5, 0.875, 1.0, 0.5, 0.75, 0.375, 2.5]).ops;
        assert_eq!(ops.iter().filter(|op| matches!(op, Op::Let(_, Value::Sqrt(_)))).count(), 3);
    }
}

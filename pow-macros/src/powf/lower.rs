//! The square roots and products for exponents whose denominators are powers of two.
//!
//! The order of the operations is what keeps the error within its bound, as `docs/powf.md` shows.
//! `pow-runtime/src/support/powf` follows the same rules for the exponents that the macro cannot see.

/// An exponent's magnitude, in units of `1 / ONE`.
pub(super) type Power = u32;

pub(super) const ONE: Power = 1024;
const HALF: Power = ONE / 2;

/// `pow!` has a shortest chain up to here. Beyond, a chain has few correct digits left.
const MAX_WHOLE: f64 = 65_535.0;

#[derive(Clone, Copy)]
pub(super) struct Dyadic {
    is_negative: bool,
    magnitude: Power,
}

impl Dyadic {
    pub(super) fn new(value: f64) -> Option<Self> {
        let units = value.abs() * f64::from(ONE);
        (value.abs() <= MAX_WHOLE && units.fract() == 0.0)
            .then_some(Self { is_negative: value < 0.0, magnitude: units as Power })
    }

    pub(super) fn value(self) -> f64 {
        f64::from(self.magnitude) / f64::from(ONE) * if self.is_negative { -1.0 } else { 1.0 }
    }

    /// The question that finds the types for which `powf` is better than roots, if there are any. Past
    /// eighths, roots are not always within the bound. On `f32`, negative eighths are slower.
    pub(super) fn exceptions(self) -> Option<&'static str> {
        match self.magnitude % (ONE / 4) {
            0 => None,
            eighth if eighth == ONE / 8 => self.is_negative.then_some("__pow_unless_f32"),
            _ => Some("__pow_unless_primitive"),
        }
    }
}

/// How a power that is not whole is made.
#[derive(Clone, Copy)]
pub(super) enum Step {
    Sqrt(Power),
    Product(Power, Power),
}

/// A power as it enters a result.
#[derive(Clone, Copy)]
pub(super) struct Operand {
    pub power: Power,
    /// For a base of -0 it is -0, where `powf` would give +0.
    pub has_wrong_zero: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Outcome {
    Itself(Operand),
    Reciprocal(Operand),
    /// `1 / a / b`
    Quotient(Operand, Operand),
}

#[derive(Default)]
pub(super) struct Lowered {
    /// The whole powers that `pow!` has to make, which the base itself is not among.
    pub wholes: Vec<Power>,
    pub steps: Vec<(Power, Step)>,
    pub results: Vec<(Dyadic, Outcome)>,
}

pub(super) fn lower(exponents: &[Dyadic]) -> Lowered {
    let mut lowered = Lowered::default();
    for &exponent in exponents {
        let outcome = lowered.outcome(exponent);
        lowered.results.push((exponent, outcome));
    }
    lowered
}

impl Lowered {
    fn outcome(&mut self, Dyadic { is_negative, magnitude }: Dyadic) -> Outcome {
        let (whole, fraction) = (magnitude / ONE, magnitude % ONE);
        let mut operand =
            |power| Operand { power, has_wrong_zero: self.make(power) && fraction > 0 };
        match (whole, fraction) {
            _ if !is_negative => Outcome::Itself(operand(magnitude)),
            (_, 0) | (..32, HALF) => Outcome::Reciprocal(operand(magnitude)),
            (0, _) if fraction <= 3 * ONE / 4 => Outcome::Reciprocal(operand(magnitude)),
            // These round too often to be inverted whole, or are subnormal where the result is not.
            (0, _) => Outcome::Quotient(operand(HALF), operand(magnitude - HALF)),
            _ => {
                let divisor = whole.div_ceil(2) * ONE;
                Outcome::Quotient(operand(magnitude - divisor), operand(divisor))
            }
        }
    }

    /// Has a power made unless it is already, and returns whether it is -0 for a base of -0.
    fn make(&mut self, power: Power) -> bool {
        let step = match (power / ONE, power % ONE) {
            (whole, 0) => {
                if whole != 1 && !self.wholes.contains(&power) {
                    self.wholes.push(power);
                }
                return whole % 2 == 1;
            }
            (0, ..=HALF) => Step::Sqrt(2 * power),
            (0, _) => Step::Product(HALF, power - HALF),
            (_, fraction) => Step::Product(power - fraction, fraction),
        };
        let is_negative = match step {
            Step::Sqrt(square) => self.make(square),
            Step::Product(a, b) => self.make(a) != self.make(b),
        };
        if self.steps.iter().all(|&(made, _)| made != power) {
            self.steps.push((power, step));
        }
        is_negative
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lowered(values: &[f64]) -> Lowered {
        lower(&Vec::from_iter(values.iter().map(|&value| Dyadic::new(value).unwrap())))
    }

    #[test]
    fn every_exponent_is_reached_from_what_is_made_before() {
        for units in (-3 * 1024..=3 * 1024).chain((-70 * 1024..70 * 1024).step_by(128)) {
            let Lowered { wholes: mut made, steps, results } =
                lowered(&[f64::from(units) / 1024.0]);
            made.push(ONE);
            for (power, step) in steps {
                let (a, b, times) = match step {
                    Step::Sqrt(square) => (square, square, 4),
                    Step::Product(a, b) => (a, b, 1),
                };
                assert!(
                    made.contains(&a) && made.contains(&b) && a + b == times * power,
                    "{units}"
                );
                made.push(power);
            }
            let power =
                |it: Operand| *made.iter().find(|&&power| power == it.power).unwrap() as i32;
            let reached = match results[0].1 {
                Outcome::Itself(a) => power(a),
                Outcome::Reciprocal(a) => -power(a),
                Outcome::Quotient(a, b) => -power(a) - power(b),
            };
            assert_eq!(reached, units);
        }
    }

    #[test]
    fn a_list_shares_its_roots() {
        let steps = lowered(&[-0.5, 0.875, 1.0, 0.5, 0.75, 0.375, 2.5]).steps;
        assert_eq!(steps.iter().filter(|(_, step)| matches!(step, Step::Sqrt(_))).count(), 3);
    }
}

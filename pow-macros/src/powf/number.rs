//! Arithmetic on literals, in which `/` is true division.

use pow_chain::Exponent;
use syn::{BinOp, Error, Expr, Lit, Result, UnOp};

#[derive(Clone, Copy)]
pub(super) struct Number {
    /// The float nearest to it.
    pub value: f64,
    /// Whether a literal in it says `f32`.
    pub is_f32: bool,
    /// Its numerator and denominator, while those are small enough for an `f64` to hold.
    fraction: Option<(i64, i64)>,
}

/// A numerator and a denominator, with room for products.
type Unreduced = (i128, i128);

const GREATEST_EXACT: u128 = 1 << f64::MANTISSA_DIGITS;

impl Number {
    /// `None` if it holds anything but literals and `+ - * /`.
    pub(super) fn evaluate(expr: &Expr) -> Result<Option<Self>> {
        Ok(match expr {
            Expr::Lit(it) => match (&it.lit, it.lit.suffix()) {
                (Lit::Int(int), suffix) if format!("1{suffix}").parse::<Exponent>().is_ok() => {
                    Self::parse(int.base10_digits(), "")
                }
                (Lit::Int(int), suffix @ ("f32" | "f64")) => {
                    Self::parse(int.base10_digits(), suffix)
                }
                (Lit::Float(float), suffix @ ("" | "f32" | "f64")) => {
                    Self::parse(float.base10_digits(), suffix)
                }
                (Lit::Int(_) | Lit::Float(_), suffix) => {
                    let message = format!(
                        "`{suffix}` is not a float's suffix; remove it, or write `f32` or `f64`"
                    );
                    return Err(Error::new(it.lit.span(), message));
                }
                _ => None,
            },
            Expr::Group(it) => Self::evaluate(&it.expr)?,
            Expr::Paren(it) => Self::evaluate(&it.expr)?,
            Expr::Unary(it) if matches!(it.op, UnOp::Neg(_)) => {
                Self::evaluate(&it.expr)?.map(Self::negated)
            }
            Expr::Binary(it) => {
                let (left, right) = (Self::evaluate(&it.left)?, Self::evaluate(&it.right)?);
                if matches!(it.op, BinOp::Div(_)) && right.is_some_and(|n| n.value == 0.0) {
                    return Err(Error::new_spanned(
                        it,
                        "this divides by zero; give a finite exponent",
                    ));
                }
                left.zip(right).and_then(|(a, b)| match it.op {
                    BinOp::Add(_) => Some(a.plus(b)),
                    BinOp::Sub(_) => Some(a.plus(b.negated())),
                    BinOp::Mul(_) => {
                        Some(a.with(b, a.value * b.value, |(n, d), (m, e)| (n * m, d * e)))
                    }
                    BinOp::Div(_) => {
                        Some(a.with(b, a.value / b.value, |(n, d), (m, e)| (n * e, d * m)))
                    }
                    _ => None,
                })
            }
            _ => None,
        })
    }

    fn parse(text: &str, suffix: &str) -> Option<Self> {
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let fraction = || {
            let digits: i128 = format!("{whole}{decimals}").parse().ok()?;
            let exponent = exponent.parse::<i64>().ok()?.checked_sub(decimals.len() as i64)?;
            let scale = 10i128.checked_pow(exponent.unsigned_abs().try_into().ok()?)?;
            if exponent < 0 {
                reduced(digits, scale)
            } else {
                reduced(digits.checked_mul(scale)?, 1)
            }
        };
        Some(Self { value: text.parse().ok()?, is_f32: suffix == "f32", fraction: fraction() })
    }

    /// With the value that it has in its own type.
    pub(super) fn rounded(self) -> Self {
        Self { value: if self.is_f32 { f64::from(self.value as f32) } else { self.value }, ..self }
    }

    fn negated(self) -> Self {
        Self { value: -self.value, fraction: self.fraction.map(|(n, d)| (-n, d)), ..self }
    }

    fn plus(self, other: Self) -> Self {
        self.with(other, self.value + other.value, |(n, d), (m, e)| (n * e + m * d, d * e))
    }

    /// The `exact` result if there is one, and otherwise the `rounded` one.
    fn with(self, other: Self, rounded: f64, exact: fn(Unreduced, Unreduced) -> Unreduced) -> Self {
        let widen = |(n, d): (i64, i64)| (n.into(), d.into());
        let operands = self.fraction.zip(other.fraction);
        let fraction =
            operands.map(|(a, b)| exact(widen(a), widen(b))).and_then(|(n, d)| reduced(n, d));
        let value = fraction.map_or(rounded, |(n, d)| n as f64 / d as f64);
        Self { value, is_f32: self.is_f32 || other.is_f32, fraction }
    }
}

/// In lowest terms, if those are small enough. `denominator` is not zero.
fn reduced(numerator: i128, denominator: i128) -> Option<(i64, i64)> {
    let (mut divisor, mut rest) = (denominator, numerator);
    while rest != 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    let [n, d] = [numerator, denominator].map(|it| it / divisor);
    (n.unsigned_abs().max(d.unsigned_abs()) <= GREATEST_EXACT).then_some((n as i64, d as i64))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn value(text: &str) -> Option<f64> {
        Number::evaluate(&syn::parse_str(text).unwrap()).unwrap().map(|n| n.value)
    }

    #[test]
    fn it_rounds_only_once() {
        assert_ne!(0.1 + 0.2 + 0.075, 0.375);
        let texts =
            ["0.1 + 0.2 + 0.075", "3 / 8", "-(1 - 4) / 2 / 4.", "375e-3", "0x3 * 1.25e-1_f32"];
        assert_eq!(texts.map(value), [Some(0.375); 5]);
    }

    #[test]
    fn long_numbers_are_floats_and_names_are_not_numbers() {
        assert_eq!(value("1e300 / 3e300"), Some(1e300 / 3e300));
        assert_eq!(value("0.333333333333333333333333333333333333333333"), Some(1.0 / 3.0));
        assert_eq!(["1.0 / GAMMA", "3 % 2", "\"1\""].map(value), [None; 3]);
    }
}

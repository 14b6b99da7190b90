//! Signed exponents of any size, and the arithmetic on them that the macro's syntax has.

use alloc::{format, vec::Vec};

use crate::{Natural, ParseError};

/// Twice the limit on results, so that `(1 << 16384) - 1` can be written.
pub(super) const MAX_INTERMEDIATE_BITS: usize = 2 * Exponent::MAX_BITS;

const INEXACT: &str = "this division leaves a remainder; for a fractional power use `powf!`, and to round down \
    shift by `>>` or subtract the remainder first, as in `(7 - 1) / 2`";

/// The value of an exponent in the macro's syntax.
///
/// That is Rust's integer literals, at any width, with `+ - * / % << >> & |` and parentheses. A division must be
/// exact, and a sum beside a shift needs parentheses.
///
/// ```
/// let exponent: pow_chain::Exponent = "(1 << 4) - 0x13".parse()?;
/// assert!(exponent.is_negative());
/// assert_eq!(exponent.magnitude(), &3.into());
/// # Ok::<(), pow_chain::ParseError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exponent {
    negative: bool,
    magnitude: Natural,
}

impl Exponent {
    /// The most bits that an exponent may have.
    pub const MAX_BITS: usize = 16_384;

    /// The most levels of parentheses.
    pub const MAX_NESTING: usize = 64;

    /// Whether the exponent is below zero.
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// The absolute value.
    pub fn magnitude(&self) -> &Natural {
        &self.magnitude
    }

    pub(super) fn new(negative: bool, magnitude: Natural) -> Self {
        Self { negative: negative && !magnitude.is_zero(), magnitude }
    }

    pub(super) fn apply(self, operator: &str, rhs: Self, at: usize) -> Result<Self, ParseError> {
        let (a, b) = (&self.magnitude, &rhs.magnitude);
        let signs_differ = self.negative != rhs.negative;
        let result = match operator {
            "+" | "-" if signs_differ == (operator == "-") => Self::new(self.negative, a.add(b)),
            "+" | "-" if a >= b => Self::new(self.negative, a.sub(b)),
            "+" | "-" => Self::new(!self.negative, b.sub(a)),
            "*" => Self::new(signs_differ, a.mul(b)),
            "/" | "%" if b.is_zero() => {
                return Err(ParseError::new(
                    at,
                    "division by zero; expected a divisor other than 0",
                ));
            }
            "/" => match a.div_rem(b) {
                (quotient, remainder) if remainder.is_zero() => Self::new(signs_differ, quotient),
                _ => return Err(ParseError::new(at, INEXACT)),
            },
            "%" => Self::new(self.negative, a.div_rem(b).1),
            "&" => self.bitwise(&rhs, |a, b| a & b),
            "|" => self.bitwise(&rhs, |a, b| a | b),
            _ if rhs.negative => {
                return Err(ParseError::new(at, "negative shift; expected a shift of 0 or more"));
            }
            // Every greater shift ends the same way, so no greater number is ever built.
            _ => self.shift(operator, b.to().unwrap_or(usize::MAX).min(MAX_INTERMEDIATE_BITS)),
        };
        within(MAX_INTERMEDIATE_BITS, &result.magnitude, at).map(|()| result)
    }

    /// In two's complement, where `-n` is `!(n - 1)`.
    fn bitwise(&self, other: &Self, operator: fn(u64, u64) -> u64) -> Self {
        let one = &1.into();
        let [(a, a_sign), (b, b_sign)] = [self, other].map(|n| match n.negative {
            true => (n.magnitude.sub(one), u64::MAX),
            false => (n.magnitude.clone(), 0),
        });
        let sign = operator(a_sign, b_sign);
        let limb = |i| operator(a.word(i) ^ a_sign, b.word(i) ^ b_sign) ^ sign;
        let n =
            Natural::from_limbs(&Vec::from_iter((0..a.bits().max(b.bits())).step_by(64).map(limb)));
        if sign == 0 { Self::new(false, n) } else { Self::new(true, n.add(one)) }
    }

    fn shift(&self, operator: &str, shift: usize) -> Self {
        let (n, one) = (&self.magnitude, &1.into());
        let magnitude = match operator {
            "<<" => n.shl(shift),
            // Rust's `>>` rounds down, not towards zero.
            _ if self.negative => n.sub(one).shr(shift).add(one),
            _ => n.shr(shift),
        };
        Self::new(self.negative, magnitude)
    }
}

pub(super) fn within(bits: usize, n: &Natural, at: usize) -> Result<(), ParseError> {
    if n.bits() <= bits {
        return Ok(());
    }
    let limit = Exponent::MAX_BITS;
    let message = if bits == limit {
        format!(
            "an exponent is limited to {limit} bits; for a larger one, call `pow_runtime::pow_limbs_with`"
        )
    } else {
        format!(
            "a value on the way to an exponent is limited to {bits} bits, and the exponent to {limit} bits; \
             simplify the arithmetic, or for a larger exponent call `pow_runtime::pow_limbs_with`"
        )
    };
    Err(ParseError::new(at, message))
}

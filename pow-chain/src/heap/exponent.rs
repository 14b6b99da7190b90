//! Exponents written as arithmetic on integer literals.

use alloc::{format, vec::Vec};
use core::str::FromStr;

use crate::{Natural, ParseError};

/// Twice the limit on results, so that `(1 << 16384) - 1` can be written.
const MAX_INTERMEDIATE_BITS: usize = 2 * Exponent::MAX_BITS;

/// Binary operators, loosest first, as in Rust.
const PRECEDENCE: [&[&str]; 5] = [&["|"], &["&"], &["<<", ">>"], &["+", "-"], &["*", "/", "%"]];

const SUFFIXES: [&str; 13] =
    ["", "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];

/// The value of an exponent in the macro's syntax.
///
/// That is Rust's integer literals, at any width, with `+ - * / % << >> & |` and parentheses.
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

    fn new(negative: bool, magnitude: Natural) -> Self {
        Self { negative: negative && !magnitude.is_zero(), magnitude }
    }

    fn apply(self, operator: &str, rhs: Self, at: usize) -> Result<Self, ParseError> {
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
            "/" => Self::new(signs_differ, a.div_rem(b).0),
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

impl FromStr for Exponent {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let mut parser = Parser { text, rest: text.trim_start(), nesting: 0 };
        let start = parser.offset();
        let exponent = parser.expression(0)?;
        if !parser.rest.is_empty() {
            return Err(parser.expected_operator("the end of the exponent"));
        }
        within(Self::MAX_BITS, &exponent.magnitude, start).map(|()| exponent)
    }
}

fn within(bits: usize, n: &Natural, at: usize) -> Result<(), ParseError> {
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

/// Whether it is all hexadecimal digits, and is no number as it stands, as `1e5`, `2f32` and `0b11` are.
fn lacks_hex_prefix(token: &str) -> bool {
    let letters = token.trim_matches(|c: char| c.is_ascii_digit() || c == '_');
    let is_number = token.starts_with(|c: char| c.is_ascii_digit())
        && match letters {
            "" | "e" | "E" => true,
            "f" => token.ends_with("f32") || token.ends_with("f64"),
            _ => letters == "b" && token.starts_with("0b"),
        };
    token.len() > 1 && !is_number && token.chars().all(|c| c.is_ascii_hexdigit() || c == '_')
}

struct Parser<'a> {
    text: &'a str,
    /// What is left of `text`, without leading white space.
    rest: &'a str,
    nesting: usize,
}

impl Parser<'_> {
    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    /// What has been read, without trailing white space.
    fn before(&self) -> &str {
        self.text[..self.offset()].trim_end()
    }

    fn eat(&mut self, token: &str) -> bool {
        let rest = self.rest.strip_prefix(token);
        self.rest = rest.map_or(self.rest, str::trim_start);
        rest.is_some()
    }

    fn expected_operator(&self, or: &str) -> ParseError {
        let is_digit = |c: char| c.is_ascii_hexdigit();
        let after_separator = self.rest.trim_start_matches([',', '\'', ':']).trim_start();
        let message = if self.rest.starts_with('^') {
            "`^` is exclusive or, not a power; for 2 to the 255th write `(1 << 255)`".into()
        } else if self.before().ends_with(is_digit) && after_separator.starts_with(is_digit) {
            "a number is split here; remove the separator, or write it as `_`".into()
        } else {
            format!("expected one of `+ - * / % << >> & |`, or {or}")
        };
        ParseError::new(self.offset(), message)
    }

    fn expression(&mut self, level: usize) -> Result<Exponent, ParseError> {
        let Some(operators) = PRECEDENCE.get(level) else {
            return self.operand();
        };
        let mut value = self.expression(level + 1)?;
        loop {
            let at = self.offset();
            let Some(operator) = operators.iter().find(|operator| self.eat(operator)) else {
                return Ok(value);
            };
            value = value.apply(operator, self.expression(level + 1)?, at)?;
        }
    }

    fn operand(&mut self) -> Result<Exponent, ParseError> {
        let mut negate = false;
        while self.eat("-") {
            negate = !negate;
        }
        let at = self.offset();
        if !self.eat("(") {
            return Ok(Exponent::new(negate, self.literal()?));
        }
        self.nesting += 1;
        if self.nesting > Exponent::MAX_NESTING {
            let limit = Exponent::MAX_NESTING;
            let message = format!(
                "an exponent is limited to {limit} levels of nesting; remove some parentheses"
            );
            return Err(ParseError::new(at, message));
        }
        let value = self.expression(0)?;
        if !self.eat(")") {
            return Err(self.expected_operator("`)`"));
        }
        self.nesting -= 1;
        Ok(Exponent::new(value.negative != negate, value.magnitude))
    }

    fn literal(&mut self) -> Result<Natural, ParseError> {
        let at = self.offset();
        let error = |message| Err(ParseError::new(at, message));
        let after = self.rest.trim_start_matches(|c: char| c.is_alphanumeric() || "_.".contains(c));
        let token = &self.rest[..self.rest.len() - after.len()];
        if self.before().ends_with('*') && self.rest.starts_with('*') {
            return error("`**` is not an operator; for 2 to the 255th write `(1 << 255)`");
        }
        if lacks_hex_prefix(token) {
            return error("these look like hexadecimal digits; add `0x` before them");
        }
        if !token.starts_with(|c: char| c.is_ascii_digit()) {
            return error("expected an integer, such as `13` or `(1 << 255) - 21`");
        }
        self.rest = after.trim_start();

        let (radix, body) = match token.split_at_checked(2) {
            Some(("0x", body)) => (16, body),
            Some(("0o", body)) => (8, body),
            Some(("0b", body)) => (2, body),
            _ => (10, token),
        };
        let suffix = body.trim_start_matches(|c: char| c == '_' || c.is_digit(radix));
        let digits = &body[..body.len() - suffix.len()];
        if radix == 10 && suffix.starts_with(['.', 'e', 'E', 'f']) {
            return error("the exponent must be an integer; for a fractional power use `powf!`");
        }
        if !SUFFIXES.contains(&suffix) || digits.trim_matches('_').is_empty() {
            return error("expected an integer literal, such as `255`, `0xff` or `255u32`");
        }
        let digits = Vec::from_iter(digits.chars().filter_map(|c| c.to_digit(radix)));
        let (mut value, radix) = (Natural::default(), u128::from(radix));
        // Many digits at a time, since the macro runs this unoptimised.
        for chunk in digits.chunks(15) {
            let low = chunk.iter().fold(0, |n, &digit| n * radix + u128::from(digit));
            value = Natural::mul(&radix.pow(chunk.len() as u32).into(), &value).add(&low.into());
            within(MAX_INTERMEDIATE_BITS, &value, at)?;
        }
        Ok(value)
    }
}

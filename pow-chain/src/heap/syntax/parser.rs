//! The one parser of whole exponents, for the macros and the command.

use alloc::{format, vec::Vec};
use core::str::FromStr;

use crate::heap::exponent::{MAX_INTERMEDIATE_BITS, within};
use crate::{Exponent, Natural, ParseError};

const SHIFTS: &[&str] = &["<<", ">>"];
const SUMS: &[&str] = &["+", "-"];

/// Binary operators, loosest first, as in Rust.
const PRECEDENCE: [&[&str]; 5] = [&["|"], &["&"], SHIFTS, SUMS, &["*", "/", "%"]];

const SUFFIXES: [&str; 13] =
    ["", "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];

/// It stands for an operand that only rustc can evaluate. After parentheses, it stands for something made from them, such as a cast.
pub const UNKNOWN: &str = "?";

const EXPECTED_INTEGER: &str = "expected an integer, such as `13` or `(1 << 255) - 21`";

impl FromStr for Exponent {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        evaluate(text)?
            .ok_or_else(|| ParseError::new(text.find(UNKNOWN).unwrap_or(0), EXPECTED_INTEGER))
    }
}

/// The value of `text`, or `None` if that holds an [`UNKNOWN`]. The rules are the same either way.
pub fn evaluate(text: &str) -> Result<Option<Exponent>, ParseError> {
    let mut parser = Parser { text, rest: text.trim_start(), nesting: 0 };
    let start = parser.offset();
    let value = parser.expression(0)?.value;
    if !parser.rest.is_empty() {
        return Err(parser.expected_operator("the end of the exponent"));
    }
    value.iter().try_for_each(|n| within(Exponent::MAX_BITS, n.magnitude(), start))?;
    Ok(value)
}

struct Expression {
    value: Option<Exponent>,
    /// Whether it is a sum or a difference with no parentheses round it.
    is_sum: bool,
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
            "`^` is exclusive or, not a power; for 2 to the 255th write `(1 << 255)`, \
             and for an exclusive or give the macro `const { .. }`"
                .into()
        } else if self.before().ends_with(is_digit) && after_separator.starts_with(is_digit) {
            let or = if self.rest.starts_with(',') { "; for a list, write `[6, 12]`" } else { "" };
            format!("a number is split here; remove the separator, or write it as `_`{or}")
        } else {
            format!("expected one of `+ - * / % << >> & |`, or {or}")
        };
        ParseError::new(self.offset(), message)
    }

    fn expression(&mut self, level: usize) -> Result<Expression, ParseError> {
        let Some(&operators) = PRECEDENCE.get(level) else {
            return Ok(Expression { value: self.operand()?, is_sum: false });
        };
        let mut left = self.expression(level + 1)?;
        loop {
            let at = self.offset();
            let Some(operator) = operators.iter().find(|operator| self.eat(operator)) else {
                return Ok(left);
            };
            let right = self.expression(level + 1)?;
            // `1 << b - c` binds unlike the `2^b - c` that it usually stands for.
            if operators == SHIFTS && (left.is_sum || right.is_sum) {
                let message = "a sum beside a shift needs parentheses, as in `(1 << 61) - 3` or `1 << (61 - 3)`";
                return Err(ParseError::new(at, message));
            }
            let value = left.value.zip(right.value).map(|(a, b)| a.apply(operator, b, at));
            left = Expression { value: value.transpose()?, is_sum: operators == SUMS };
        }
    }

    fn operand(&mut self) -> Result<Option<Exponent>, ParseError> {
        let mut negate = false;
        while self.eat("-") {
            negate = !negate;
        }
        let at = self.offset();
        if self.eat(UNKNOWN) {
            return Ok(None);
        }
        if !self.eat("(") {
            return Ok(Some(Exponent::new(negate, self.literal()?)));
        }
        self.nesting += 1;
        if self.nesting > Exponent::MAX_NESTING {
            let limit = Exponent::MAX_NESTING;
            let message = format!(
                "an exponent is limited to {limit} levels of nesting; remove some parentheses"
            );
            return Err(ParseError::new(at, message));
        }
        let value = self.expression(0)?.value;
        if !self.eat(")") {
            return Err(self.expected_operator("`)`"));
        }
        self.nesting -= 1;
        let value = if self.eat(UNKNOWN) { None } else { value };
        Ok(value.map(|n| Exponent::new(n.is_negative() != negate, n.magnitude().clone())))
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
            return error(EXPECTED_INTEGER);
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

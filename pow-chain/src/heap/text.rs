//! The text of a chain, for `chain = "..."`. Users store it, so version 1 is read for good.

use alloc::{format, vec};
use core::fmt;
use core::str::FromStr;

use crate::heap::builder::{Builder, Term};
use crate::{Chain, Exponent, Objective, ParseError};

const VERSION: &str = "v1:";

/// The binary method stays within this for every exponent.
const MAX_LENGTH: usize = 2 * Exponent::MAX_BITS;

/// Writes `v1:` and then instructions for one accumulator, which starts as the base.
///
/// `sK` squares it K times and `mJ` multiplies it by result J. Each of those makes the next
/// result; result 0 is the base. `rJ` recalls result J into the accumulator.
///
/// ```
/// let chain: pow_chain::Chain = "v1: s2 m0 r1 s1 m2".parse()?;
/// assert_eq!(chain.exponent(), &13.into());
/// assert_eq!(chain.to_string(), "v1: s2 m0 r1 s1 m2");
/// # Ok::<(), pow_chain::ParseError>(())
/// ```
impl fmt::Display for Chain {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(VERSION)?;
        let (steps, last_uses) = (self.steps(), self.last_uses());
        let mut result_of = vec![0; steps.len() + 1];
        let (mut results, mut term) = (0, 0);
        while let Some(step) = steps.get(term) {
            if step.lhs != term {
                write!(f, " r{}", result_of[step.lhs])?;
            }
            let start = term;
            term += 1;
            if step.is_doubling() {
                while last_uses[term] == term + 1 && steps[term].rhs == term {
                    term += 1;
                }
                write!(f, " s{}", term - start)?;
            } else {
                write!(f, " m{}", result_of[step.rhs])?;
            }
            results += 1;
            result_of[term] = results;
        }
        Ok(())
    }
}

/// Reads what [`Display`](#impl-Display-for-Chain) writes. White space is ignored everywhere.
impl FromStr for Chain {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let error = |at, fault: &str| {
            ParseError::new(
                at,
                format!("{fault}; print the chain again with `pow-chain --format chain`"),
            )
        };
        let mut chars = text.char_indices().filter(|(_, c)| !c.is_whitespace()).peekable();
        if !chars.by_ref().take(VERSION.len()).map(|(_, c)| c).eq(VERSION.chars()) {
            return Err(error(0, "expected a chain that starts with `v1:`"));
        }

        let mut builder = Builder::new(Objective::Count);
        let mut results = vec![Term::ONE];
        let (mut accumulator, mut length) = (Term::ONE, 0);
        while let Some((at, letter)) = chars.next() {
            let mut number = None;
            while let Some((_, digit)) = chars.next_if(|(_, c)| c.is_ascii_digit()) {
                let tens = number.unwrap_or(0usize).saturating_mul(10);
                number = Some(tens.saturating_add(digit as usize - '0' as usize));
            }
            let result = |j: usize| {
                results
                    .get(j)
                    .copied()
                    .ok_or_else(|| error(at, &format!("`{letter}{j}` names a result not yet made")))
            };
            let (factor, times) = match (letter, number) {
                ('s', Some(k @ 1..)) => (None, k),
                ('m', Some(j)) => (Some(result(j)?), 1),
                ('r', Some(j)) => {
                    accumulator = result(j)?;
                    continue;
                }
                _ => {
                    return Err(error(at, "expected an instruction such as `s2`, `m0` or `r1`"));
                }
            };
            for _ in 0..times {
                accumulator = builder.add(accumulator, factor.unwrap_or(accumulator));
                length += 1;
                if length > MAX_LENGTH || builder.value(accumulator).bits() > Exponent::MAX_BITS {
                    let bits = Exponent::MAX_BITS;
                    return Err(error(
                        at,
                        &format!("a chain is limited to {MAX_LENGTH} steps and {bits} bits"),
                    ));
                }
            }
            results.push(accumulator);
        }

        let chain = builder.finish(&[accumulator]);
        if chain.length() < length {
            return Err(error(0, "the chain makes a power twice, or one that it never uses"));
        }
        Ok(chain)
    }
}

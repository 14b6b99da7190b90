//! The command's argument: one exponent or its limbs, or a list or range of them.

use std::error::Error;
use std::format;
use std::prelude::rust_2024::*;
use std::str::FromStr;

use super::pasted;
use crate::{Chain, Exponent, Natural, Objective};

type Mistake = Box<dyn Error + Send + Sync>;

/// As in the macro.
const MAX_LENGTH: usize = 256;

#[derive(Clone)]
pub(super) struct Exponents {
    pub values: Vec<Exponent>,
    pub is_list: bool,
    /// As it was written, once cleaned. All of it has been parsed, so it has no quote, `$` or backslash.
    pub text: String,
}

impl Exponents {
    /// Those that take steps, each once.
    pub(super) fn magnitudes(&self) -> impl Iterator<Item = &Natural> {
        let mut magnitudes = Vec::from_iter(self.values.iter().map(Exponent::magnitude));
        magnitudes.sort();
        magnitudes.dedup();
        magnitudes.into_iter().filter(|n| !n.is_zero())
    }

    /// The chain that `pow!` runs, or `None` if they are all zero.
    pub(super) fn chain(&self, objective: Objective) -> Option<Chain> {
        let mut chains =
            Vec::from_iter(self.magnitudes().filter_map(|n| Chain::find(n, objective)));
        if chains.len() > 1 {
            Some(Chain::merge(&Vec::from_iter(&chains), objective))
        } else {
            chains.pop()
        }
    }
}

impl FromStr for Exponents {
    type Err = Mistake;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = pasted::clean(text)?;
        if let Some(rest) = text.strip_prefix("limbs") {
            return Ok(Self { values: [limbs(rest)?].into(), is_list: false, text });
        }
        let entries: Vec<String> = if text.starts_with('[') {
            entries(&text)?.map(String::from).collect()
        } else if let Some((start, end)) = text.split_once("..") {
            let (start, last) = match end.strip_prefix('=') {
                Some(last) => (bound(start)?, bound(last)?),
                None => (bound(start)?, bound(end)? - 1),
            };
            (start..=last).take(MAX_LENGTH + 1).map(|n| n.to_string()).collect()
        } else {
            return Ok(Self { values: [text.parse()?].into(), is_list: false, text });
        };
        if !(1..=MAX_LENGTH).contains(&entries.len()) {
            return Err(
                format!("expected from 1 to {MAX_LENGTH} exponents, as in \"[6, 12]\"").into()
            );
        }
        let values = entries.iter().map(|entry| entry.parse()).collect::<Result<_, _>>()?;
        Ok(Self { values, is_list: true, text })
    }
}

/// What stands between the commas of `[..]`.
fn entries(text: &str) -> Result<impl Iterator<Item = &str>, Mistake> {
    let list = text.strip_prefix('[').and_then(|list| list.strip_suffix(']'));
    let list = list.ok_or("expected `[` and `]` around the entries; quote the whole list")?;
    Ok(list.trim_end().split_terminator(','))
}

/// From what follows the word `limbs`.
fn limbs(text: &str) -> Result<Exponent, Mistake> {
    let array =
        text.trim().strip_prefix('=').ok_or("expected `=`, as in \"limbs = [1, 2]\"")?.trim();
    let limb = |entry: &str| -> Result<u64, Mistake> {
        let n: Exponent = entry.parse()?;
        let limb = n.magnitude().to().filter(|_| !n.is_negative());
        Ok(limb.ok_or("a limb is a `u64`; split this one, or write the exponent as one literal")?)
    };
    let limbs = entries(array.strip_prefix('&').unwrap_or(array).trim())?.map(limb);
    Ok(Natural::from_limbs(&limbs.collect::<Result<Vec<_>, _>>()?).to_string().parse()?)
}

fn bound(text: &str) -> Result<i128, Mistake> {
    let n: Exponent = text.parse()?;
    let magnitude: i128 =
        n.magnitude().to().ok_or("a range's bounds must fit `i128`; give a list")?;
    Ok(if n.is_negative() { -magnitude } else { magnitude })
}

//! The command's argument: one exponent or its limbs, or a list or range of them.

use std::error::Error;
use std::prelude::rust_2024::*;
use std::str::FromStr;

use super::pasted;
use crate::syntax::{self, ListSize};
use crate::{Chain, Exponent, Natural, Objective};

type Mistake = Box<dyn Error + Send + Sync>;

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
        let (values, is_list) = if let Some(rest) = text.strip_prefix("limbs") {
            ([limbs(rest)?].into(), false)
        } else if text.starts_with('[') {
            (list(&text)?, true)
        } else if let Some((start, end)) = text.split_once("..") {
            let last = end.strip_prefix('=');
            let bounds = [Some(start.parse()?), Some(last.unwrap_or(end).parse()?)];
            (syntax::range(bounds, last.is_some())?, true)
        } else {
            ([text.parse()?].into(), false)
        };
        Ok(Self { values, is_list, text })
    }
}

fn list(text: &str) -> Result<Vec<Exponent>, Mistake> {
    let (mut size, mut values) = (ListSize::default(), Vec::new());
    for entry in entries(text)? {
        let n: Exponent = entry.parse()?;
        size.add(Some(n.magnitude()))?;
        values.push(n);
    }
    if values.is_empty() {
        return Err("expected exponents with commas between them, as in \"[6, 12]\"".into());
    }
    Ok(values)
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
    let limb = |entry: &str| -> Result<u64, Mistake> { Ok(syntax::limb(&entry.parse()?)?) };
    let limbs = entries(array.strip_prefix('&').unwrap_or(array).trim())?.map(limb);
    Ok(syntax::from_limbs(&limbs.collect::<Result<Vec<_>, _>>()?)?)
}

//! The command's argument: one exponent, or a list or range of them.

use std::error::Error;
use std::format;
use std::prelude::rust_2024::*;
use std::str::FromStr;

use crate::{Chain, Exponent, Natural, Objective};

/// As in the macro.
const MAX_LENGTH: usize = 256;

#[derive(Clone)]
pub(super) struct Exponents {
    pub values: Vec<Exponent>,
    pub is_list: bool,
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
    type Err = Box<dyn Error + Send + Sync>;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.trim();
        let entries: Vec<String> = if let Some(list) = text.strip_prefix('[') {
            let list =
                list.strip_suffix(']').ok_or("expected `]` at the end; quote the whole list")?;
            list.trim_end().split_terminator(',').map(String::from).collect()
        } else if let Some((start, end)) = text.split_once("..") {
            let (start, last) = match end.strip_prefix('=') {
                Some(last) => (bound(start)?, bound(last)?),
                None => (bound(start)?, bound(end)? - 1),
            };
            (start..=last).take(MAX_LENGTH + 1).map(|n| n.to_string()).collect()
        } else {
            return Ok(Self { values: [text.parse()?].into(), is_list: false });
        };
        if !(1..=MAX_LENGTH).contains(&entries.len()) {
            return Err(
                format!("expected from 1 to {MAX_LENGTH} exponents, as in \"[6, 12]\"").into()
            );
        }
        let values = entries.iter().map(|entry| entry.parse()).collect::<Result<_, _>>()?;
        Ok(Self { values, is_list: true })
    }
}

fn bound(text: &str) -> Result<i128, Box<dyn Error + Send + Sync>> {
    let n: Exponent = text.parse()?;
    let magnitude: i128 =
        n.magnitude().to().ok_or("a range's bounds must fit `i128`; give a list")?;
    Ok(if n.is_negative() { -magnitude } else { magnitude })
}

//! The second argument: one exponent, or a list of them.

use proc_macro2::{Group, TokenTree};
use syn::{Error, Expr, Result};

use super::argument::{Argument, contents, is_punct, split};
use super::exponent::Exponent;

const MAX_LENGTH: usize = 256;

/// Search time and the size of the expansion grow with the bits of a list, not its length.
const MAX_BITS: usize = 65_536;

/// The exponents, and whether they are a list.
pub(super) fn exponents(trees: &[TokenTree]) -> Result<(Vec<Exponent>, bool)> {
    let argument = Argument::new(trees);
    match (&argument.outline, &argument.trees[..]) {
        (Some(Expr::Array(_)), [TokenTree::Group(list)]) => Ok((self::list(list)?, true)),
        _ => Ok((vec![Exponent::parse(trees)?], false)),
    }
}

fn list(list: &Group) -> Result<Vec<Exponent>> {
    let trees = contents(list);
    let entries = split(&trees)?;
    let error = |message: &str| Error::new(list.span(), message);
    let is_missing = entries.is_empty() || entries.iter().any(|entry| entry.is_empty());
    if is_missing || trees.iter().any(|tree| is_punct(tree, ';')) {
        return Err(error("expected exponents with commas between them, as in `[6, 12]`"));
    }
    if entries.len() > MAX_LENGTH {
        return Err(error(&format!("a list is limited to {MAX_LENGTH} exponents; split it up")));
    }
    let mut bits = 0;
    let parse = |entry| {
        let exponent = Exponent::parse(entry)?;
        bits += exponent.literal().map_or(0, |n| n.magnitude.bits());
        if bits > MAX_BITS {
            return Err(error(&format!(
                "a list is limited to {MAX_BITS} bits in all; split it up"
            )));
        }
        Ok(exponent)
    };
    entries.into_iter().map(parse).collect()
}

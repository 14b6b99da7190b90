//! The second argument: one exponent, its limbs, or a list or range of exponents.

use pow_chain::Natural;
use proc_macro2::{Delimiter, Group, TokenTree};
use syn::{Error, Expr, ExprRange, RangeLimits, Result};

use super::argument::{Argument, contents, is_punct, split};
use super::exponent::{IntegerArg, Literal, Value};
use super::options::assignment;

const MAX_LENGTH: usize = 256;

/// Search time and the size of the expansion grow with the bits of a list, not its length.
const MAX_BITS: usize = 65_536;

/// What takes limbs at run time.
const FOR_LIMBS: &str = "`pow_limbs_with`";

/// The exponents, and whether they are a list. The error for a variable names the `counterpart`.
pub(super) fn exponents(trees: &[TokenTree], counterpart: &str) -> Result<(Vec<IntegerArg>, bool)> {
    if let Some((name, value)) = assignment(trees)? {
        if name != "limbs" {
            return Err(Error::new(
                name.span(),
                "expected an exponent first, as in `pow!(x, 13, ...)`",
            ));
        }
        return Ok((vec![limbs(&value)?], false));
    }
    let argument = Argument::new(trees);
    match (&argument.outline, &argument.trees[..]) {
        (Some(Expr::Array(_)), [TokenTree::Group(list)]) => {
            Ok((self::list(list, counterpart)?, true))
        }
        (Some(Expr::Range(range)), _) => Ok((self::range(&argument, range, counterpart)?, true)),
        _ => Ok((vec![IntegerArg::parse(trees, counterpart)?], false)),
    }
}

/// Limbs that are all written out are a literal.
fn limbs(argument: &Argument) -> Result<IntegerArg> {
    let (tokens, span) = (argument.tokens(), argument.span());
    let mut written = None;
    let trees = argument.trees.split_first().filter(|(first, _)| is_punct(first, '&'));
    if let [TokenTree::Group(array)] = trees.map_or(&argument.trees[..], |(_, rest)| rest) {
        if array.delimiter() == Delimiter::Bracket {
            written = written_limbs(&contents(array))?;
        }
    }
    let Some(magnitude) = written else {
        return IntegerArg::constant(argument, Value::Limbs, FOR_LIMBS);
    };
    let limit = pow_chain::Exponent::MAX_BITS;
    if magnitude.bits() > limit {
        let message = format!(
            "an exponent is limited to {limit} bits; for a larger one, call `pow_runtime::pow_limbs_with`"
        );
        return Err(Error::new(span, message));
    }
    Ok(IntegerArg::new(tokens, span, Value::Literal(Literal { is_negative: false, magnitude })))
}

fn written_limbs(trees: &[TokenTree]) -> Result<Option<Natural>> {
    let mut limbs = Vec::new();
    for entry in split(trees)? {
        let Some(limb) =
            (!entry.is_empty()).then(|| IntegerArg::parse(entry, FOR_LIMBS)).transpose()?
        else {
            return Ok(None);
        };
        let Some(n) = limb.literal() else { return Ok(None) };
        let message = "a limb is a `u64`; split this one, or write the exponent as one literal";
        limbs.push(
            n.magnitude
                .to()
                .filter(|_| !n.is_negative)
                .ok_or_else(|| Error::new(limb.span, message))?,
        );
    }
    Ok(Some(Natural::from_limbs(&limbs)))
}

fn range(argument: &Argument, range: &ExprRange, counterpart: &str) -> Result<Vec<IntegerArg>> {
    let (trees, span) = (&argument.trees, argument.span());
    let error = |message: &str| Error::new_spanned(argument.tokens(), message);
    let is_closed = matches!(range.limits, RangeLimits::Closed(_));
    let dots =
        trees.windows(2).position(|pair| pair.iter().all(|tree| is_punct(tree, '.'))).unwrap_or(0);
    let bound = |trees: &[TokenTree]| {
        let message = "a range needs two literal bounds within `i128`, as in `0..=8`; for other exponents, give a list or a constant array";
        let n = (!trees.is_empty()).then(|| IntegerArg::parse(trees, counterpart)).transpose()?;
        n.and_then(|n| n.literal()?.to_i128()).ok_or_else(|| error(message))
    };
    let (start, end) =
        (bound(&trees[..dots])?, bound(&trees[dots + 2 + usize::from(is_closed)..])?);
    let values =
        Vec::from_iter((start..=end).filter(|&n| is_closed || n < end).take(MAX_LENGTH + 1));
    if values.is_empty() {
        return Err(error("this range is empty; put the lesser bound first, as in `-3..=3`"));
    }
    if values.len() > MAX_LENGTH {
        return Err(error(&format!("a range is limited to {MAX_LENGTH} exponents; split it up")));
    }
    let literal = |n: i128| {
        Value::Literal(Literal { is_negative: n < 0, magnitude: n.unsigned_abs().into() })
    };
    Ok(values.into_iter().map(|n| IntegerArg::new(argument.tokens(), span, literal(n))).collect())
}

/// The tokens of each entry of a list.
pub(crate) fn entries(list: &Group) -> Result<Vec<Vec<TokenTree>>> {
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
    Ok(entries.into_iter().map(Vec::from).collect())
}

fn list(list: &Group, counterpart: &str) -> Result<Vec<IntegerArg>> {
    let mut bits = 0;
    let parse = |entry: Vec<_>| {
        let exponent = IntegerArg::parse(&entry, counterpart)?;
        bits += exponent.literal().map_or(0, |n| n.magnitude.bits());
        if bits > MAX_BITS {
            let message = format!("a list is limited to {MAX_BITS} bits in all; split it up");
            return Err(Error::new(list.span(), message));
        }
        Ok(exponent)
    };
    entries(list)?.into_iter().map(parse).collect()
}

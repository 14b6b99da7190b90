//! The second argument: one exponent, its limbs, or a list or range of exponents.

use pow_chain::Natural;
use pow_chain::syntax::{self, ListSize};
use proc_macro2::{Delimiter, Group, TokenTree};
use syn::{Error, Expr, ExprRange, RangeLimits, Result};

use super::argument::{Argument, split};
use super::exponent::{IntegerArg, Value};
use super::flatten::evaluate;
use super::options::assignment;
use super::tokens::{contents, is_punct};
use super::variable::Counterpart;

/// The exponents, and whether they are a list.
pub(super) fn exponents(
    trees: &[TokenTree],
    counterpart: Counterpart,
) -> Result<(Vec<IntegerArg>, bool)> {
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
            let parse = |entry: &_| IntegerArg::parse(entry, counterpart);
            Ok((self::list(list, parse, |it| Some(&it.literal()?.magnitude))?, true))
        }
        (Some(Expr::Range(range)), _) => Ok((self::range(&argument, range)?, true)),
        _ => Ok((vec![IntegerArg::parse(trees, counterpart)?], false)),
    }
}

/// Limbs that are all written out are a literal.
fn limbs(argument: &Argument) -> Result<IntegerArg> {
    let mut written = None;
    let trees = argument.trees.split_first().filter(|(first, _)| is_punct(first, '&'));
    if let [TokenTree::Group(array)] = trees.map_or(&argument.trees[..], |(_, rest)| rest) {
        if array.delimiter() == Delimiter::Bracket {
            written = written_limbs(&contents(array))?;
        }
    }
    let Some(limbs) = written else {
        return IntegerArg::constant(argument, Value::Limbs, Counterpart::OF_LIMBS);
    };
    let n = syntax::from_limbs(&limbs).map_err(|error| Error::new(argument.span(), error))?;
    Ok(IntegerArg::known(argument, n))
}

/// `None` if any is left to rustc. All are checked even so.
fn written_limbs(trees: &[TokenTree]) -> Result<Option<Vec<u64>>> {
    let limb = |entry: &[TokenTree]| {
        let Some(first) = entry.first() else { return Ok(None) };
        let Some(n) = evaluate(entry)? else {
            return IntegerArg::parse(entry, Counterpart::OF_LIMBS).map(|_| None);
        };
        syntax::limb(&n).map(Some).map_err(|error| Error::new(first.span(), error))
    };
    let limbs = split(trees)?.into_iter().map(limb).collect::<Result<Vec<_>>>()?;
    Ok(limbs.into_iter().collect())
}

fn range(argument: &Argument, range: &ExprRange) -> Result<Vec<IntegerArg>> {
    let (trees, is_closed) = (&argument.trees, matches!(range.limits, RangeLimits::Closed(_)));
    let dots =
        trees.windows(2).position(|pair| pair.iter().all(|tree| is_punct(tree, '.'))).unwrap_or(0);
    let bound = |trees: &[TokenTree]| if trees.is_empty() { Ok(None) } else { evaluate(trees) };
    let bounds = [bound(&trees[..dots])?, bound(&trees[dots + 2 + usize::from(is_closed)..])?];
    let values = syntax::range(bounds, is_closed)
        .map_err(|error| Error::new_spanned(argument.tokens(), error))?;
    Ok(values.into_iter().map(|n| IntegerArg::known(argument, n)).collect())
}

/// What `parse` makes of each entry. The `magnitude` of that counts towards the limit on a list's bits.
pub(crate) fn list<Entry>(
    list: &Group,
    parse: impl Fn(&[TokenTree]) -> Result<Entry>,
    magnitude: fn(&Entry) -> Option<&Natural>,
) -> Result<Vec<Entry>> {
    let trees = contents(list);
    let entries = split(&trees)?;
    let is_missing = entries.is_empty() || entries.iter().any(|entry| entry.is_empty());
    if is_missing || trees.iter().any(|tree| is_punct(tree, ';')) {
        let message = "expected exponents with commas between them, as in `[6, 12]`";
        return Err(Error::new(list.span(), message));
    }
    let mut size = ListSize::default();
    let counted = |trees| {
        let entry = parse(trees)?;
        size.add(magnitude(&entry)).map_err(|error| Error::new(list.span(), error))?;
        Ok(entry)
    };
    entries.into_iter().map(counted).collect()
}

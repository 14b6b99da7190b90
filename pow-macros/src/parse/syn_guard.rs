//! Keeps from syn what would overflow its stack or take it minutes.

use pow_chain::Exponent;
use proc_macro2::{Group, Literal, TokenStream, TokenTree};
use syn::{Error, Result};

use super::tokens::is_punct;

/// syn may recurse once for each token between two brackets.
pub(crate) const MAX_TOKENS: usize = 64;

/// An integer of more characters than this is past the greatest float, in any radix and with any suffix.
const MAX_DIGITS: usize = f64::MAX_EXP as usize + "usize".len();

/// syn recurses once for each prefix operator, on a stack that does not grow.
pub(super) fn check_prefixes(trees: &[TokenTree]) -> Result<()> {
    let is_operator =
        |tree: &TokenTree| matches!(tree, TokenTree::Punct(_)) && !is_punct(tree, ',');
    let mut runs = trees.split(|tree| !is_operator(tree));
    runs.find_map(|run| run.get(Exponent::MAX_NESTING)).map_or(Ok(()), |tree| {
        let limit = Exponent::MAX_NESTING;
        Err(Error::new(
            tree.span(),
            format!("operators are limited to {limit} in a row; remove some"),
        ))
    })
}

/// The tokens with each number [`shortened`], or `None` if they are too many or too deep.
pub(super) fn safe_for_syn(tokens: TokenStream, depth: usize) -> Option<TokenStream> {
    let trees = Vec::from_iter(tokens);
    let signs = trees.iter().take_while(|tree| depth == 0 && is_punct(tree, '-')).count();
    if trees.len() > signs.min(Exponent::MAX_NESTING) + MAX_TOKENS || depth > Exponent::MAX_NESTING
    {
        return None;
    }
    let convert = |tree: &TokenTree| {
        let TokenTree::Group(group) = tree else { return Some(shortened(tree)) };
        let mut inner = Group::new(group.delimiter(), safe_for_syn(group.stream(), depth + 1)?);
        inner.set_span(group.span());
        Some(inner.into())
    };
    trees.iter().map(convert).collect()
}

/// The token itself, unless it is a long number. That becomes a short one with the same value as a float,
/// since syn turns an integer into decimal in quadratic time.
pub(super) fn shortened(tree: &TokenTree) -> TokenTree {
    let TokenTree::Literal(literal) = tree else { return tree.clone() };
    let text = literal.to_string().replace('_', "");
    let (sign, magnitude) = text.strip_prefix('-').map_or(("", &*text), |rest| ("-", rest));
    let after_radix =
        ["0x", "0o", "0b"].into_iter().find_map(|radix| magnitude.strip_prefix(radix));
    let digits = after_radix.unwrap_or(magnitude).trim_start_matches('0');
    if !magnitude.starts_with(|c: char| c.is_ascii_digit()) || digits.len() <= MAX_DIGITS {
        return tree.clone();
    }
    let suffix = ["f32", "f64"].into_iter().find(|&it| magnitude.ends_with(it)).unwrap_or("");
    let short = match magnitude[..magnitude.len() - suffix.len()].parse::<f64>() {
        Ok(value) if value.is_finite() => format!("{sign}{value:e}{suffix}"),
        _ => format!("{sign}1e999"),
    };
    let Ok(mut short) = short.parse::<Literal>() else { return tree.clone() };
    short.set_span(literal.span());
    short.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Option<String> {
        safe_for_syn(text.parse().unwrap(), 0).map(|tokens| tokens.to_string())
    }

    #[test]
    fn a_long_number_keeps_its_value_as_a_float() {
        let many = |digit: &str| digit.repeat(5000);
        for radix in ["0x", "0o", "0b", ""] {
            assert_eq!(read(&format!("({radix}{})", many("1"))).unwrap(), "(1e999)");
        }
        assert_eq!(read(&format!("0x{}", many("b"))).unwrap(), "1e999");
        assert_eq!(read(&format!("1.5{}1f32", many("0"))).unwrap(), "1.5e0f32");
        assert_eq!(read(&format!("25{}e-5001", many("0"))).unwrap(), "2.5e0");
        let greatest_power = format!("0b1{}usize", "0".repeat(1023));
        for kept in [format!("0x{}f", many("0")), format!("\"{}\"", many("1")), greatest_power] {
            assert_eq!(read(&kept).unwrap(), kept);
        }
    }

    #[test]
    fn as_many_signs_are_read_as_the_error_allows() {
        let negated = |count| format!(", {}2", "- ".repeat(count));
        let trees = |count| Vec::from_iter(negated(count).parse::<TokenStream>().unwrap());
        assert!(check_prefixes(&trees(64)).is_ok() && read(&negated(64)[1..]).is_some());
        assert!(check_prefixes(&trees(65)).is_err() && read(&negated(200)[1..]).is_none());
    }
}

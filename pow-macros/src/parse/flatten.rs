//! Turns the tokens of a whole exponent into the text that `pow-chain` parses.
//!
//! Each operand that only rustc can evaluate becomes an [`UNKNOWN`]. So `1 << Self::BITS - 1` is `1 << ? - 1`, and the
//! parser's rules hold beside a named constant too.

use pow_chain::Exponent;
use pow_chain::syntax::{self, UNKNOWN};
use proc_macro2::{Delimiter, Span, TokenTree};
use syn::{Error, Result};

use super::tokens::{contents, is_punct};

/// Within an operand these are mistakes, which the parser explains. `&` is not one, since `*&1` is a constant.
const STRAY_OPERATORS: &str = "+-*/%<>^|";

/// The value of the tokens, or `None` if they are left to rustc.
pub(super) fn evaluate(trees: &[TokenTree]) -> Result<Option<Exponent>> {
    let mut flat = Flattened::new(trees, false);
    if flat.has_unknown {
        flat = Flattened::new(trees, true);
    }
    syntax::evaluate(&flat.text).map_err(|error| {
        let culprit = flat.spans.iter().rfind(|(offset, _)| *offset <= error.offset());
        Error::new(culprit.map_or_else(Span::call_site, |(_, span)| *span), error)
    })
}

#[derive(Default)]
struct Flattened {
    text: String,
    /// Where each token starts in the text.
    spans: Vec<(usize, Span)>,
    has_unknown: bool,
    /// Whether a literal that is no integer is left to rustc, as it must be in `(C * 1.5) as u32`.
    takes_any_literal: bool,
}

impl Flattened {
    fn new(trees: &[TokenTree], takes_any_literal: bool) -> Self {
        let mut this = Self { takes_any_literal, ..Self::default() };
        this.expression(trees, 0);
        this
    }

    fn expression(&mut self, mut trees: &[TokenTree], depth: usize) {
        while !trees.is_empty() {
            let (signs, rest) =
                trees.split_at(trees.iter().take_while(|it| is_punct(it, '-')).count());
            let (operand, rest) = rest.split_at(operand_length(rest));
            let (operator, rest) = rest.split_at(operator_length(rest));
            self.verbatim(signs);
            self.operand(operand, depth);
            self.verbatim(operator);
            trees = rest;
        }
    }

    fn operand(&mut self, trees: &[TokenTree], depth: usize) {
        match trees {
            [first @ TokenTree::Group(group), rest @ ..]
                if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
            {
                self.push(first, "(");
                // The parser refuses what is deeper, and reads no further.
                if depth < Exponent::MAX_NESTING {
                    self.expression(&contents(group), depth + 1);
                }
                self.text.push(')');
                rest.iter().take(1).for_each(|tree| self.unknown(tree));
            }
            [first, ..] if !trees.iter().all(|tree| self.is_for_the_parser(tree)) => {
                self.unknown(first)
            }
            _ => self.verbatim(trees),
        }
    }

    fn is_for_the_parser(&self, tree: &TokenTree) -> bool {
        match tree {
            TokenTree::Literal(it) => {
                !self.takes_any_literal || it.to_string().parse::<Exponent>().is_ok()
            }
            TokenTree::Punct(it) => STRAY_OPERATORS.contains(it.as_char()),
            _ => false,
        }
    }

    fn verbatim(&mut self, trees: &[TokenTree]) {
        for tree in trees {
            let space = if matches!(tree, TokenTree::Literal(_)) { " " } else { "" };
            self.push(tree, &format!("{tree}{space}"));
        }
    }

    fn unknown(&mut self, tree: &TokenTree) {
        self.has_unknown = true;
        self.push(tree, UNKNOWN);
    }

    fn push(&mut self, tree: &TokenTree, text: &str) {
        self.spans.push((self.text.len(), tree.span()));
        self.text += text;
    }
}

/// How many of the tokens come before the first binary operator. Generic arguments and comparisons hold none.
fn operand_length(trees: &[TokenTree]) -> usize {
    let prefixes = trees.iter().take_while(|tree| matches!(tree, TokenTree::Punct(_))).count();
    let (mut angles, mut i) = (0, 0);
    while let Some(tree) = trees.get(i) {
        let follows = |char| i > 0 && is_punct(&trees[i - 1], char);
        if is_punct(tree, '<') && (i < prefixes || angles > 0 || follows(':')) {
            angles += 1;
        } else if is_punct(tree, '>') && angles > 0 && !follows('-') {
            angles -= 1;
        } else if is_doubled(&trees[i..], "&|") {
            i += 1;
        } else if i >= prefixes && angles == 0 && operator_length(&trees[i..]) > 0 {
            break;
        }
        i += 1;
    }
    i
}

/// That of the binary operator which the tokens start with, or else 0.
fn operator_length(trees: &[TokenTree]) -> usize {
    match trees.first() {
        _ if is_doubled(trees, "<>") => 2,
        Some(TokenTree::Punct(it)) => usize::from("+-*/%^|&".contains(it.as_char())),
        _ => 0,
    }
}

fn is_doubled(trees: &[TokenTree], chars: &str) -> bool {
    matches!(trees, [a, b, ..] if chars.chars().any(|char| is_punct(a, char) && is_punct(b, char)))
}

#[cfg(test)]
mod tests {
    use proc_macro2::TokenStream;

    use super::*;

    #[test]
    fn what_only_rustc_can_read_is_one_operand() {
        let cases = [
            ("1 << Self::BITS - 1", "1 <<?-1 "),
            ("size_of::<Vec<u8>>() >> -<<A as B>::C>::N", "?>>-?"),
            ("(3 / 2) as u8 * *R & !0", "(3 /2 )?*?&?"),
            ("if A < B && C >= 1 { 2 } else { 3 }", "?"),
            ("*&1 + 2", "?+2 "),
            ("(C * 1.5) as u32", "(?*?)?"),
        ];
        for (source, text) in cases {
            let trees = Vec::from_iter(source.parse::<TokenStream>().unwrap());
            assert_eq!(Flattened::new(&trees, true).text, text);
        }
    }
}

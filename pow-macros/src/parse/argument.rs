//! Finds the arguments with syn, and hands back the user's own tokens.
//!
//! syn sees only an *outline*, in which every bracket has a placeholder for its contents. Those
//! cannot affect where an argument ends, and may be half typed or newer than syn. And a bracket has
//! to reach rustc untouched: in one that a macro has rebuilt, rustc ignores the invisible groups of
//! `macro_rules!`, which would turn `$e * 2` into `1 + 2 * 2`.
//!
//! syn cannot be asked what may stand at a place in an expression, only whether a whole one parses. So this file
//! answers three questions by trying outlines:
//!
//! | Question | It tries | For example |
//! |---|---|---|
//! | Does this comma end an argument? ([`split`]) | the tokens before it | `f::<A` fails, and `f::<A, B>(X)` parses. |
//! | Are these parentheses around the whole? ([`Argument::new`]) | their contents | `&m` parses, so `(&m)` is a borrow. `a, b` does not. |
//! | May a forwarded `$e` get parentheses? ([`Argument::tokens`]) | `(X * X)` in its place | It parses in `$e * 2`, but not in `f::<$e>()`, which needs braces. |

use pow_chain::Exponent;
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::Parser;
use syn::{Expr, ExprPath, Pat, Path, Result, Type};

use super::syn_guard::{check_prefixes, safe_for_syn, shortened};
use super::tokens::{contents, is_punct};

/// Outside brackets, only generic arguments and a closure's parameters have commas, and few.
const MAX_COMMAS: usize = 64;

/// One expression.
pub(crate) struct Argument {
    /// Without parentheses or invisible groups around the whole.
    pub trees: Vec<TokenTree>,
    /// `None` if it is still being typed. rustc reports that, and an editor needs the tokens.
    pub outline: Option<Expr>,
}

impl Argument {
    pub(crate) fn new(trees: &[TokenTree]) -> Self {
        let mut argument = Self { trees: trees.to_vec(), outline: parse(trees).ok() };
        for _ in 0..Exponent::MAX_NESTING {
            let [TokenTree::Group(group)] = &argument.trees[..] else { break };
            let trees = contents(group);
            match (group.delimiter(), parse(&trees)) {
                (Delimiter::None | Delimiter::Parenthesis, Ok(outline)) => {
                    argument = Self { trees, outline: Some(outline) };
                }
                _ => break,
            }
        }
        argument
    }

    pub(crate) fn span(&self) -> Span {
        self.trees.first().map_or_else(Span::call_site, TokenTree::span)
    }

    /// All of it as syn sees it, if syn can.
    pub(crate) fn expression(&self) -> Option<Expr> {
        syn::parse2(safe_for_syn(self.tokens(), 0)?).ok()
    }

    /// Whether it is written `&...`.
    pub(super) fn is_borrow(&self) -> bool {
        match &self.outline {
            Some(outline) => matches!(outline, Expr::Reference(it) if it.mutability.is_none()),
            None => is_punct(&self.trees[0], '&'),
        }
    }

    /// The tokens, with each invisible group outside all brackets made to hold together without.
    pub(crate) fn tokens(&self) -> TokenStream {
        let trees = &self.trees[..];
        let is_loose: Vec<_> = trees.iter().map(is_loose_expression).collect();
        // Only where an expression stands can a product stand, and only there are parentheses safe.
        let takes_product = |at: &dyn Fn(usize) -> bool| {
            let tree = |(i, tree)| if at(i) { quote!((X * X)) } else { outline(tree) };
            syn::parse2::<Expr>(trees.iter().enumerate().map(tree).collect()).is_ok()
        };
        let all_do =
            self.outline.is_none() || is_loose.contains(&true) && takes_product(&|i| is_loose[i]);
        let convert = |(i, tree): (usize, &TokenTree)| {
            let Some(group) = invisible(tree) else { return tree.to_token_stream() };
            let delimiter = if is_loose[i] && (all_do || takes_product(&|at| at == i)) {
                Delimiter::Parenthesis
            } else if let Some(path) = generic_path(group) {
                return path;
            } else if is_loose[i] && is_generic_argument(group, trees.get(i + 1)) {
                Delimiter::Brace
            } else {
                return tree.to_token_stream();
            };
            let mut visible = Group::new(delimiter, group.stream());
            // As the macro's own, these draw no `unused_parens` warning.
            visible.set_span(Span::mixed_site().located_at(group.span()));
            visible.into_token_stream()
        };
        trees.iter().enumerate().map(convert).collect()
    }
}

/// Splits at the commas between expressions, allowing one after the last.
///
/// An expression ends at the first comma up to which it parses, or would with one more name. Should
/// it never, an error is certain, and every comma from there on serves.
pub(crate) fn split(mut trees: &[TokenTree]) -> Result<Vec<&[TokenTree]>> {
    check_prefixes(trees)?;
    let (mut arguments, mut commas) = (Vec::new(), MAX_COMMAS);
    while !trees.is_empty() {
        let ends =
            (0..=trees.len()).filter(|&i| trees.get(i).is_none_or(|tree| is_punct(tree, ',')));
        let first = ends.clone().next().unwrap_or_default();
        let is_whole = |&end: &usize| {
            let outline = outline_of(&trees[..end]);
            [quote!(#outline), quote!(#outline X)]
                .into_iter()
                .any(|tokens| syn::parse2::<Expr>(tokens).is_ok())
        };
        let end = ends.take(commas).find(is_whole).unwrap_or_else(|| {
            commas = 0;
            first
        });
        arguments.push(&trees[..end]);
        trees = trees.get(end + 1..).unwrap_or_default();
    }
    Ok(arguments)
}

fn invisible(tree: &TokenTree) -> Option<&Group> {
    match tree {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => Some(group),
        _ => None,
    }
}

fn parse(trees: &[TokenTree]) -> Result<Expr> {
    check_prefixes(trees)?;
    syn::parse2(outline_of(trees))
}

fn outline_of(trees: &[TokenTree]) -> TokenStream {
    trees.iter().map(outline).collect()
}

/// A name can stand in parentheses or square brackets wherever those can, and for any forwarded
/// fragment but a block or a lifetime.
fn outline(tree: &TokenTree) -> TokenStream {
    let TokenTree::Group(group) = tree else { return shortened(tree).into() };
    match group.delimiter() {
        Delimiter::Parenthesis => quote!((X)),
        Delimiter::Bracket => quote!([X]),
        Delimiter::Brace => quote!({}),
        Delimiter::None => match &contents(group)[..] {
            [tree] => outline(tree),
            [quote, name] if is_punct(quote, '\'') => quote!(#quote #name),
            _ => quote!(X),
        },
    }
}

/// Whether it is an invisible group around an expression that its neighbours could pull apart.
fn is_loose_expression(tree: &TokenTree) -> bool {
    let Some(group) = invisible(tree) else { return false };
    match &contents(group)[..] {
        [TokenTree::Literal(literal)] => literal.to_string().starts_with('-'),
        [tree] => is_loose_expression(tree),
        trees => parse(trees).is_ok_and(|expr| !matches!(expr, Expr::Path(_))),
    }
}

/// A forwarded `Wrapping<u8>` with a turbofish, which it needs in an expression and may have anywhere.
fn generic_path(group: &Group) -> Option<TokenStream> {
    let trees = contents(group);
    if let [tree] = &trees[..] {
        return generic_path(invisible(tree)?);
    }
    let is_generic = trees.iter().any(|tree| is_punct(tree, '<')) && parse(&trees).is_err();
    if !is_generic || syn::parse2::<Path>(outline_of(&trees)).is_err() {
        return None;
    }
    let mut path = TokenStream::new();
    for tree in trees {
        // Inside generic arguments, or after `::`, what has come so far is not a whole path.
        if is_punct(&tree, '<')
            && syn::parse2::<ExprPath>(outline_of(&Vec::from_iter(path.clone()))).is_ok()
        {
            path.extend(quote_spanned!(tree.span()=> ::));
        }
        path.extend([tree]);
    }
    Some(path)
}

/// Whether a forwarded expression that does not stand as one is a const argument, as in `f::<$n>`.
fn is_generic_argument(group: &Group, next: Option<&TokenTree>) -> bool {
    let outline = outline_of(&contents(group));
    next.is_some_and(|next| is_punct(next, '>') || is_punct(next, ','))
        && syn::parse2::<Type>(outline.clone()).is_err()
        && Pat::parse_multi.parse2(outline).is_err()
}

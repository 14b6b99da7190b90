//! From tokens to a [`Call`] that is known to be possible.

mod argument;
mod exponent;
mod flatten;
mod list;
mod literal_power;
mod options;
mod syn_guard;
mod tokens;
mod variable;

use std::mem;

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Error, Result};

pub(crate) use argument::{Argument, split};
pub(crate) use exponent::{IntegerArg, Literal, Value};
pub(crate) use list::list;
pub(crate) use literal_power::LiteralPower;
pub(crate) use options::{Hook, Operation, Options, Setting, Spelling};
pub(crate) use syn_guard::MAX_TOKENS;
use tokens::is_punct;
pub(crate) use variable::Counterpart;

use crate::flavor::Flavor;

pub(crate) struct Call {
    pub flavor: Flavor,
    /// `$crate`, when the call came through `pow-runtime`.
    pub runtime: Option<TokenTree>,
    pub base: Base,
    pub exponents: Vec<IntegerArg>,
    pub is_list: bool,
    pub options: Options,
    pub literal_power: Option<LiteralPower>,
}

pub(crate) struct Base {
    /// Fit to follow `match`.
    pub tokens: TokenStream,
    pub span: Span,
    /// Whether it is written `&...`, so that references are multiplied.
    pub by_ref: bool,
}

impl Base {
    fn borrow(&mut self) {
        let tokens = &self.tokens;
        if !mem::replace(&mut self.by_ref, true) {
            self.tokens = quote!(&(#tokens));
        }
    }

    fn new(mut argument: Argument) -> Self {
        let span = argument.span();
        let by_ref = argument.is_borrow();
        if by_ref {
            // Clippy would call the `&` of `&*m` needless, if it were still the user's.
            argument.trees[0].set_span(Span::mixed_site().located_at(span));
        }
        // After `match`, a struct literal needs parentheses, and so does unfinished code. But an editor
        // completes `v.` only if that stands where `v.field` would.
        let is_whole = argument.outline.is_some()
            || argument.trees.last().is_some_and(|last| is_punct(last, '.'));
        let may_have_braces = |tree: &TokenTree| matches!(tree, TokenTree::Group(group) if matches!(group.delimiter(), Delimiter::Brace | Delimiter::None));
        let is_bare = is_whole && !argument.trees.iter().any(may_have_braces);
        let mut wrapped = Group::new(Delimiter::Parenthesis, argument.tokens());
        if let Some(last) = argument.trees.last().filter(|_| argument.outline.is_none()) {
            // rustc will point at the closing one.
            wrapped.set_span(last.span());
        }
        Self {
            tokens: if is_bare { wrapped.stream() } else { wrapped.into_token_stream() },
            span,
            by_ref,
        }
    }
}

/// Takes off the `@$crate` that `pow-runtime` puts first.
pub(crate) fn runtime(input: TokenStream) -> (Option<TokenTree>, Vec<TokenTree>) {
    let trees = Vec::from_iter(input);
    match &trees[..] {
        [at, runtime, rest @ ..] if is_punct(at, '@') => (Some(runtime.clone()), rest.to_vec()),
        _ => (None, trees),
    }
}

pub(crate) fn call(
    runtime: Option<TokenTree>,
    trees: &[TokenTree],
    flavor: Flavor,
) -> Result<Call> {
    let arguments = split(trees)?;
    let [base @ [_, ..], exponent @ [_, ..], options @ ..] = &arguments[..] else {
        let span = trees.first().map_or_else(Span::call_site, TokenTree::span);
        return Err(Error::new(span, "expected a base and an exponent, as in `pow!(x, 13)`"));
    };
    let argument = Argument::new(base);
    let unborrowed = argument.trees[usize::from(argument.is_borrow())..].to_vec();
    let base = Base::new(argument);
    // A fault in the exponent is reported first, though its remedy depends on the options.
    let options = Options::parse(options);
    let counterpart = Counterpart::new(flavor, options.as_ref().unwrap_or(&Options::default()));
    let (exponents, is_list) = list::exponents(exponent, counterpart)?;
    let mut call =
        Call { flavor, runtime, base, exponents, is_list, options: options?, literal_power: None };
    call.check_integers()?;
    call.check_accuracy()?;
    call.check_own_product()?;
    call.check_support()?;
    call.literal_power = LiteralPower::new(&call, &unborrowed)?;
    // These two bring their own arithmetic, which only reads the base.
    if call.options.modulus.is_some() || call.options.accuracy().is_some() {
        call.base.borrow();
    }
    Ok(call)
}

impl Call {
    /// Whether the operation is a path that gets values or references, whichever it takes.
    pub(crate) fn adapts(&self, hook: Hook) -> bool {
        let is_path = self.options.get(hook).is_some_and(|it| it.spelling == Spelling::Path);
        is_path && hook != Hook::One && self.runtime.is_some() && !self.base.by_ref
    }

    /// `checked_pow!` and its kin take less than `pow!` does.
    fn check_integers(&self) -> Result<()> {
        if !self.flavor.is_for_integers() {
            return Ok(());
        }
        if self.base.by_ref {
            let message =
                "this macro takes a primitive integer by value; remove the `&`, or use `pow!`";
            return Err(Error::new(self.base.span, message));
        }
        if let Some(name) = self.options.operations().find(|&name| name != Hook::One.name()) {
            let message =
                format!("this macro uses the integer's own operations; for `{name}`, use `pow!`");
            return Err(Error::new(name.span(), message));
        }
        if let Some(option) = self.options.accuracy() {
            let message = "an integer's powers are exact; remove `optimize = accuracy`";
            return Err(Error::new(option.span(), message));
        }
        self.exponents.iter().find(|exponent| exponent.is_negative()).map_or(Ok(()), |exponent| {
            let message =
                "an integer has no reciprocal; use an exponent of 0 or more, or `pow!` on a float";
            Err(Error::new_spanned(&exponent.tokens, message))
        })
    }

    fn check_accuracy(&self) -> Result<()> {
        let Some(option) = self.options.accuracy() else { return Ok(()) };
        let error =
            |span, fault: &str| Err(Error::new(span, format!("`optimize = accuracy` {fault}")));
        if self.runtime.is_none() {
            return error(option.span(), "needs this macro from `pow_runtime`; use that one");
        }
        if let Some(name) = self.options.operations().next() {
            return error(name.span(), &format!("has its own operations; remove it, or `{name}`"));
        }
        let fits = |exponent: &&IntegerArg| match &exponent.value {
            Value::Literal(n) => n.to_i128().is_some_and(|n| i32::try_from(n).is_ok()),
            Value::Constant => true,
            Value::Limbs => false,
        };
        self.exponents.iter().find(|exponent| !fits(exponent)).map_or(Ok(()), |exponent| {
            error(exponent.span, "takes exponents that fit `i32`; for a greater one use `powf`")
        })
    }

    /// The type's one and reciprocal go with its `*`, and may be wrong for another product.
    fn check_own_product(&self) -> Result<()> {
        for exponent in self.exponents.iter().filter(|_| self.options.has(Hook::Mul)) {
            if let Some((what, hook)) = self.missing_option(exponent) {
                let name = hook.name();
                let message = format!("with `mul`, {what} needs `{name}` too; give `{name} = ...`");
                return Err(Error::new_spanned(&exponent.tokens, message));
            }
        }
        Ok(())
    }

    /// The kind of literal that this is, and the option for that kind, if that has not been given.
    fn missing_option(&self, exponent: &IntegerArg) -> Option<(&'static str, Hook)> {
        let need = match exponent.literal()? {
            n if n.is_negative => ("a negative exponent", Hook::Inv),
            n if n.is_zero() => ("exponent 0", Hook::One),
            _ => return None,
        };
        (!self.options.has(need.1)).then_some(need)
    }

    /// Some exponents need code that a procedural macro crate cannot export.
    fn check_support(&self) -> Result<()> {
        if let (None, Some(Setting { name, .. })) = (&self.runtime, &self.options.modulus) {
            let message =
                "`modulus` needs this macro from `pow_runtime`; use that one, or give `mul = ...`";
            return Err(Error::new(name.span(), message));
        }
        for exponent in self.exponents.iter().filter(|_| self.runtime.is_none()) {
            let (what, or) = match self.missing_option(exponent) {
                Some((what, hook)) => (what, format!("give `{} = ...`", hook.name())),
                None if exponent.literal().is_none() => {
                    ("a named constant", "write a literal".into())
                }
                None => continue,
            };
            let message =
                format!("{what} needs this macro from `pow_runtime`; use that one, or {or}");
            return Err(Error::new_spanned(&exponent.tokens, message));
        }
        Ok(())
    }
}

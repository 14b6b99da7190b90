//! The `name = value` arguments after the exponent.

use pow_chain::Objective;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::{Error, Expr, ExprLit, Lit, LitStr, Result};

use super::argument::Argument;
use super::tokens::is_punct;

const EXPECTED: &str = "expected `optimize`, `chain`, `modulus`, `mul`, `square`, `square_n`, `one` or `inv`, as in `optimize = latency`";

/// An option's value, and its name for errors to point at.
pub(crate) struct Setting<T> {
    pub name: Ident,
    pub value: T,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Optimize {
    Chain(Objective),
    Accuracy,
}

/// An operation that the user may give.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hook {
    Mul,
    Square,
    SquareN,
    Inv,
    One,
}

impl Hook {
    pub(crate) const ALL: [Self; 5] =
        [Self::Mul, Self::Square, Self::SquareN, Self::Inv, Self::One];

    pub(crate) fn name(self) -> &'static str {
        ["mul", "square", "square_n", "inv", "one"][self as usize]
    }
}

pub(crate) struct Operation {
    pub tokens: TokenStream,
    pub spelling: Spelling,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Spelling {
    /// It is called as it is written, so it may be generic, `const` or coerce its arguments.
    Path,
    Closure,
    /// It may borrow from temporaries.
    Other,
}

#[derive(Default)]
pub(crate) struct Options {
    pub optimize: Option<Setting<Optimize>>,
    pub chain: Option<Setting<LitStr>>,
    /// A reference to it.
    pub modulus: Option<Setting<TokenStream>>,
    operations: [Option<Setting<Operation>>; Hook::ALL.len()],
}

impl Options {
    pub(super) fn parse(arguments: &[&[TokenTree]]) -> Result<Self> {
        let mut options = Self::default();
        arguments.iter().try_for_each(|argument| options.add(argument))?;
        if let (Some(_), Some(given)) =
            (&options.modulus, options.operations.iter().flatten().next())
        {
            let message =
                format!("`modulus` has its own operations; remove it, or `{}`", given.name);
            return Err(Error::new(given.name.span(), message));
        }
        Ok(options)
    }

    fn add(&mut self, trees: &[TokenTree]) -> Result<()> {
        let Some((name, value)) = assignment(trees)? else {
            return Err(Error::new_spanned(TokenStream::from_iter(trees.to_vec()), EXPECTED));
        };
        if let Some(hook) = Hook::ALL.into_iter().find(|hook| name == hook.name()) {
            return set(&mut self.operations[hook as usize], name, operation(&value));
        }
        match &*name.to_string() {
            "optimize" => set(&mut self.optimize, name, goal(&value)?),
            "chain" => set(&mut self.chain, name, chain_text(&value)?),
            "modulus" => set(&mut self.modulus, name, borrowed(&value)),
            "limbs" => Err(Error::new(
                name.span(),
                "`limbs` takes the place of the exponent; remove one of the two",
            )),
            _ => Err(Error::new(name.span(), format!("unknown option `{name}`; {EXPECTED}"))),
        }
    }

    pub(crate) fn objective(&self) -> Objective {
        match self.optimize {
            Some(Setting { value: Optimize::Chain(objective), .. }) => objective,
            _ => Objective::Count,
        }
    }

    /// The name of the option, if it asks for accuracy.
    pub(crate) fn accuracy(&self) -> Option<&Ident> {
        self.optimize
            .as_ref()
            .filter(|given| given.value == Optimize::Accuracy)
            .map(|given| &given.name)
    }

    pub(crate) fn get(&self, hook: Hook) -> Option<&Operation> {
        self.operations[hook as usize].as_ref().map(|given| &given.value)
    }

    pub(crate) fn has(&self, hook: Hook) -> bool {
        self.get(hook).is_some()
    }

    /// The names of the options that replace the type's operations.
    pub(crate) fn operations(&self) -> impl Iterator<Item = &Ident> {
        let modulus = self.modulus.iter().map(|given| &given.name);
        self.operations.iter().flatten().map(|given| &given.name).chain(modulus)
    }
}

/// The two sides of `name = value`, which may have been forwarded as one expression.
pub(super) fn assignment(trees: &[TokenTree]) -> Result<Option<(Ident, Argument)>> {
    let whole = Argument::new(trees);
    let [name, equals, value @ ..] = &whole.trees[..] else { return Ok(None) };
    let is_comparison = matches!(whole.outline, Some(Expr::Binary(_)));
    let name = syn::parse2::<Ident>(name.clone().into()).ok();
    let Some(name) = name.filter(|_| is_punct(equals, '=') && !is_comparison) else {
        return Ok(None);
    };
    if value.is_empty() {
        return Err(Error::new_spanned(whole.tokens(), "expected a value after `=`"));
    }
    Ok(Some((name, Argument::new(value))))
}

fn set<T>(option: &mut Option<Setting<T>>, name: Ident, value: T) -> Result<()> {
    if option.is_some() {
        return Err(Error::new(name.span(), format!("`{name}` is given twice; remove one")));
    }
    *option = Some(Setting { name, value });
    Ok(())
}

fn chain_text(value: &Argument) -> Result<LitStr> {
    match &value.outline {
        Some(Expr::Lit(ExprLit { lit: Lit::Str(text), .. })) => {
            Ok(LitStr::new(&text.value(), text.span()))
        }
        _ => Err(Error::new(
            value.span(),
            "expected a string, as `pow-chain --format chain` prints it",
        )),
    }
}

fn goal(value: &Argument) -> Result<Optimize> {
    match &*value.tokens().to_string() {
        "count" => Ok(Optimize::Chain(Objective::Count)),
        "latency" => Ok(Optimize::Chain(Objective::Latency)),
        "accuracy" => Ok(Optimize::Accuracy),
        _ => Err(Error::new_spanned(value.tokens(), "expected `count`, `latency` or `accuracy`")),
    }
}

fn borrowed(value: &Argument) -> TokenStream {
    let (tokens, span) = (value.tokens(), Span::mixed_site().located_at(value.span()));
    if value.is_borrow() { tokens } else { quote_spanned!(span=> &(#tokens)) }
}

fn operation(value: &Argument) -> Operation {
    let tokens = value.tokens();
    let spelling = match &value.outline {
        Some(Expr::Path(path)) if path.attrs.is_empty() => Spelling::Path,
        Some(Expr::Closure(_)) => Spelling::Closure,
        _ => Spelling::Other,
    };
    Operation { tokens, spelling }
}

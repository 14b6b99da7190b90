//! How printed code multiplies and squares.

use std::prelude::rust_2024::*;
use std::{fmt, format};

// What the printed code calls. Each takes references.
#[derive(clap::Args)]
#[command(next_help_heading = "Operations for --format rust")]
pub(super) struct OperationArgs {
    /// What multiplies: a method as in `a.mul(&b)`, a path such as `Scalar::mul`, or '*' for `&a * &b` [default: mul]
    ///
    /// A method or path that is given here also does the squarings, unless they have options of their own.
    #[arg(long, value_name = "HOW", value_parser = product)]
    mul: Option<Operation>,

    /// What squares: a method as in `a.square()`, a path, or '*' for `&a * &a` [default: square]
    #[arg(long, value_name = "HOW", value_parser = product)]
    square: Option<Operation>,

    /// What squares several times: a method as in `a.square_n(5)`, a path, or `loop` [default: square_n]
    #[arg(long, value_name = "HOW", value_parser = run)]
    square_n: Option<Operation>,
}

pub(super) struct Operations {
    pub mul: Operation,
    /// `None` if `mul` squares too.
    square: Option<Operation>,
    pub square_n: Operation,
}

#[derive(Clone, PartialEq)]
pub(super) enum Operation {
    Method(String),
    Path(String),
    /// Only for a product or a square.
    Operator,
    /// Only for a run of squarings.
    Loop,
}

impl OperationArgs {
    /// The options that were given, each with its value.
    pub(super) fn options(&self) -> impl Iterator<Item = (&'static str, String)> {
        [("--mul", &self.mul), ("--square", &self.square), ("--square-n", &self.square_n)]
            .into_iter()
            .filter_map(|(option, operation)| Some((option, operation.as_ref()?.to_string())))
    }

    /// A type's `square` and `square_n` go with its usual product, and may be wrong for one that has to be named.
    pub(super) fn chosen(&self) -> Operations {
        let is_usual = matches!(self.mul, None | Some(Operation::Operator));
        let method = |name: &str| Operation::Method(name.into());
        let usual = |name| is_usual.then(|| method(name));
        Operations {
            mul: self.mul.clone().unwrap_or(method("mul")),
            square: self.square.clone().or(usual("square")),
            square_n: self.square_n.clone().or(usual("square_n")).unwrap_or(Operation::Loop),
        }
    }
}

impl Operations {
    /// The expression for the square of a `power`.
    pub(super) fn square(&self, power: &str) -> String {
        match &self.square {
            Some(square) => square.call(power, None),
            None => self.mul.call(power, Some(&borrowed(power))),
        }
    }
}

impl Operation {
    /// Its call on a `power`, with one more argument if there is one.
    pub(super) fn call(&self, power: &str, argument: Option<&str>) -> String {
        let first = borrowed(power);
        match (self, argument) {
            (Self::Method(name), _) => format!("{power}.{name}({})", argument.unwrap_or_default()),
            (Self::Path(path), None) => format!("{path}({first})"),
            (Self::Path(path), Some(argument)) => format!("{path}({first}, {argument})"),
            (Self::Operator, _) => format!("{first} * {}", argument.unwrap_or(&first)),
            (Self::Loop, _) => unreachable!("a loop is not an expression"),
        }
    }
}

/// `x` is a reference already.
pub(super) fn borrowed(power: &str) -> String {
    if power == "x" { power.into() } else { format!("&{power}") }
}

impl fmt::Display for Operation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Method(text) | Self::Path(text) => text,
            Self::Operator => "*",
            Self::Loop => "loop",
        })
    }
}

fn product(text: &str) -> Result<Operation, &'static str> {
    let operation = if text == "*" { Some(Operation::Operator) } else { function(text) };
    operation.ok_or("expected the name of a method, a path such as `Scalar::mul`, or '*'")
}

fn run(text: &str) -> Result<Operation, &'static str> {
    let operation = if text == "loop" { Some(Operation::Loop) } else { function(text) };
    operation.ok_or("expected the name of a method, a path such as `Scalar::pow2k`, or `loop`")
}

/// The keywords that may start a path. They are not names even with `r#`.
const ROOTS: [&str; 4] = ["Self", "crate", "self", "super"];

const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum extern false final \
    fn for gen if impl in let loop macro match mod move mut override priv pub ref return static struct trait true \
    try type typeof unsafe unsized use virtual where while yield";

fn function(text: &str) -> Option<Operation> {
    let Some((root, rest)) = text.split_once("::") else {
        return is_name(text).then(|| Operation::Method(text.into()));
    };
    let rest = if root == "super" { rest.trim_start_matches("super::") } else { rest };
    let has_root = root.is_empty() || ROOTS.contains(&root) || is_name(root);
    (has_root && rest.split("::").all(is_name)).then(|| Operation::Path(text.into()))
}

fn is_name(text: &str) -> bool {
    let bare = text.strip_prefix("r#").unwrap_or(text);
    bare.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && bare.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && bare != "_"
        && !ROOTS.contains(&bare)
        && !KEYWORDS.split(' ').any(|keyword| keyword == text)
}

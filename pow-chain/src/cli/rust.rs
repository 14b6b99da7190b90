//! A chain as Rust source, for a crate that wants no dependency.

use std::prelude::rust_2024::*;
use std::{fmt, format, vec};

use super::exponents::Exponents;
use crate::{Chain, Exponent};

// The methods that the printed code calls. Each takes `&self`.
#[derive(clap::Args)]
#[command(next_help_heading = "Names for --format rust")]
pub(super) struct Methods {
    /// The method that multiplies, as in `a.mul(&b)`
    #[arg(long, value_name = "NAME", default_value = "mul", value_parser = name)]
    mul: String,

    /// The method that squares, as in `a.square()`
    #[arg(long, value_name = "NAME", default_value = "square", value_parser = name)]
    square: String,

    /// The method that squares several times, as in `a.square_n(5)`
    #[arg(long, value_name = "NAME", default_value = "square_n", value_parser = name)]
    square_n: String,
}

impl Methods {
    pub(super) fn arguments(&self) -> [String; 3] {
        [
            format!("--mul={}", self.mul),
            format!("--square={}", self.square),
            format!("--square-n={}", self.square_n),
        ]
    }
}

const KEYWORDS: &str = "_ Self abstract as async await become box break const continue crate do dyn else enum extern \
    false final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self static \
    struct super trait true try type typeof unsafe unsized use virtual where while yield";

fn name(text: &str) -> Result<String, &'static str> {
    let bare = text.strip_prefix("r#").unwrap_or(text);
    let is_name = bare.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && bare.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && !KEYWORDS.split(' ').any(|keyword| keyword == text);
    if is_name { Ok(text.into()) } else { Err("expected the name of a method, such as `pow2k`") }
}

/// rustfmt's limits: on a line, on calls or an array that share one, and on entries that share one.
const MAX_WIDTH: usize = 100;
const EXPRESSION_WIDTH: usize = 60;
const SHORT_ENTRY: usize = 10;

/// A run of squarings, a product, or the one and then the other.
struct Statement {
    /// What it makes.
    term: usize,
    operand: usize,
    squarings: usize,
    factor: Option<usize>,
}

/// One block, which is an expression in `x`.
pub(super) struct Source<'a> {
    chain: &'a Chain,
    methods: &'a Methods,
    /// The command that prints it.
    command: String,
    /// The term of each exponent.
    results: Vec<usize>,
    is_list: bool,
}

impl<'a> Source<'a> {
    pub(super) fn check(exponents: &Exponents) -> Result<(), &'static str> {
        match exponents.values.iter().any(|n| n.is_negative() || n.magnitude().is_zero()) {
            true => Err(
                "the code only multiplies, so it has no one and no reciprocal; give exponents of 1 or more",
            ),
            false => Ok(()),
        }
    }

    pub(super) fn new(
        chain: &'a Chain,
        exponents: &Exponents,
        methods: &'a Methods,
        arguments: &[String],
    ) -> Self {
        let term = |n: &Exponent| chain.terms().partition_point(|term| term < n.magnitude());
        let command = Vec::from_iter(arguments.iter().map(|argument| quoted(argument))).join(" ");
        Self {
            chain,
            methods,
            command,
            results: exponents.values.iter().map(term).collect(),
            is_list: exponents.is_list,
        }
    }

    /// A square that only the next step uses gets no statement of its own.
    fn statements(&self) -> Vec<Statement> {
        let (last_uses, mut statements) = (self.chain.last_uses(), Vec::<Statement>::new());
        for (term, step) in (1..).zip(self.chain.steps()) {
            let (squarings, factor) =
                if step.is_doubling() { (1, None) } else { (0, Some(step.rhs)) };
            let is_passing = last_uses[step.lhs] == term && !self.results.contains(&step.lhs);
            match statements
                .last_mut()
                .filter(|last| last.term == step.lhs && last.factor.is_none() && is_passing)
            {
                Some(last) => {
                    *last =
                        Statement { term, squarings: last.squarings + squarings, factor, ..*last }
                }
                None => statements.push(Statement { term, operand: step.lhs, squarings, factor }),
            }
        }
        statements
    }

    /// A small power is named after its exponent, and a run of ones after its length. The rest are `t`
    /// if only the next statement uses them, and are numbered otherwise.
    fn names(&self, statements: &[Statement]) -> Vec<String> {
        let (last_uses, mut count) = (self.chain.last_uses(), 0);
        let mut names = vec![String::from("x"); last_uses.len()];
        for (i, &Statement { term, .. }) in statements.iter().enumerate() {
            let (n, next) = (&self.chain.terms()[term], statements.get(i + 1));
            let is_passing = next.is_some_and(|next| last_uses[term] <= next.term)
                && !self.results.contains(&term);
            names[term] = match n.to::<u16>() {
                Some(n) => format!("x{n}"),
                None if n.count_ones() == n.bits() => format!("ones{}", n.bits()),
                None if is_passing => "t".into(),
                None => {
                    count += 1;
                    format!("t{count}")
                }
            };
        }
        names
    }

    fn squared(&self, operand: &str, times: usize) -> String {
        match times {
            0 => operand.into(),
            1 => format!("{operand}.{}()", self.methods.square),
            _ => format!("{operand}.{}({times})", self.methods.square_n),
        }
    }

    /// `x` is only ever the receiver. If it is a reference, `&x` would draw a warning from clippy.
    fn product(&self, operand: &str, factor: &str) -> String {
        let (receiver, argument) =
            if factor == "x" { (factor, operand) } else { (operand, factor) };
        format!("{receiver}.{}(&{argument})", self.methods.mul)
    }

    /// Its last statement is left for the caller to finish.
    fn statement(
        &self,
        f: &mut fmt::Formatter<'_>,
        statement: &Statement,
        names: &[String],
    ) -> Result<String, fmt::Error> {
        let squared = self.squared(&names[statement.operand], statement.squarings);
        let Some(factor) = statement.factor else { return Ok(squared) };
        let whole = self.product(&squared, &names[factor]);
        if whole.len() <= EXPRESSION_WIDTH || statement.squarings == 0 {
            return Ok(whole);
        }
        writeln!(f, "    let squared = {squared};")?;
        Ok(self.product("squared", &names[factor]))
    }
}

impl fmt::Display for Source<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (squarings, others) =
            (self.chain.squarings(), self.chain.length() - self.chain.squarings());
        writeln!(f, "{{\n    // pow-chain {}", self.command)?;
        writeln!(f, "    // Squarings: {squarings}. Multiplications: {others}.")?;
        let statements = self.statements();
        let mut names = self.names(&statements);
        for (i, statement) in statements.iter().enumerate() {
            let value = self.statement(f, statement, &names)?;
            if !self.is_list && i + 1 == statements.len() {
                return write!(f, "    {value}\n}}");
            }
            writeln!(f, "    let {} = {value};", names[statement.term])?;
        }
        if self.results.contains(&0) {
            let square_n = &self.methods.square_n;
            writeln!(
                f,
                "    // This copies `x` out of a reference, so `{square_n}` must accept 0."
            )?;
            if !self.is_list {
                return write!(f, "    x.{square_n}(0)\n}}");
            }
            writeln!(f, "    let x1 = x.{square_n}(0);")?;
            names[0] = "x1".into();
        }
        let entries = Vec::from_iter(self.results.iter().map(|&term| &*names[term]));
        write!(f, "    {}\n}}", array(&entries))
    }
}

fn array(entries: &[&str]) -> String {
    if entries.join(", ").len() <= EXPRESSION_WIDTH {
        return format!("[{}]", entries.join(", "));
    }
    let may_share = entries.iter().all(|entry| entry.len() <= SHORT_ENTRY);
    let mut lines = Vec::<String>::new();
    for entry in entries {
        match lines.last_mut().filter(|line| may_share && line.len() + entry.len() + 2 < MAX_WIDTH)
        {
            Some(line) => *line += &format!(" {entry},"),
            None => lines.push(format!("        {entry},")),
        }
    }
    format!("[\n{}\n    ]", lines.join("\n"))
}

/// On one line, as a shell takes it.
fn quoted(argument: &str) -> String {
    let text = Vec::from_iter(argument.split_whitespace()).join(" ");
    if text.chars().all(|c| c.is_ascii_alphanumeric() || "-_=.".contains(c)) {
        text
    } else if text.contains('"') {
        format!("'{text}'")
    } else {
        format!("\"{text}\"")
    }
}

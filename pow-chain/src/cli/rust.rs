//! A chain as Rust source, for a crate that wants no dependency.

use std::prelude::rust_2024::*;
use std::{fmt, format, vec};

use super::exponents::Exponents;
use super::operations::{Operation, Operations, borrowed};
use crate::limits::MAX_RUN;
use crate::{Chain, Exponent};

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
    operations: &'a Operations,
    /// The command that prints it.
    command: &'a str,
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
        operations: &'a Operations,
        command: &'a str,
    ) -> Self {
        let term = |n: &Exponent| chain.terms().partition_point(|term| term < n.magnitude());
        Self {
            chain,
            operations,
            command,
            results: exponents.values.iter().map(term).collect(),
            is_list: exponents.is_list,
        }
    }

    /// A square that only the next step uses gets no statement of its own.
    fn statements(&self) -> Vec<Statement> {
        let (last_uses, mut statements) = (self.chain.last_uses(), Vec::<Statement>::new());
        let is_looped = self.operations.square_n == Operation::Loop;
        for (term, step) in (1..).zip(self.chain.steps()) {
            let (squarings, factor) =
                if step.is_doubling() { (1, None) } else { (0, Some(step.rhs)) };
            let is_passing = last_uses[step.lhs] == term && !self.results.contains(&step.lhs);
            let goes_on = |last: &&mut Statement| {
                let has_room = is_looped || last.squarings + squarings <= MAX_RUN;
                last.term == step.lhs && last.factor.is_none() && is_passing && has_room
            };
            match statements.last_mut().filter(goes_on) {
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

    /// Writes what has to come first, and returns the expression. A loop works in the variable `name`.
    fn squared(
        &self,
        f: &mut fmt::Formatter<'_>,
        operand: &str,
        times: usize,
        name: &str,
    ) -> Result<String, fmt::Error> {
        let square_n = &self.operations.square_n;
        let (first, again) = (self.operations.square(operand), self.operations.square(name));
        Ok(match (times, square_n) {
            (0, _) => operand.into(),
            (1, _) => first,
            (2, Operation::Loop) => {
                writeln!(f, "    let {name} = {first};")?;
                again
            }
            // `for` is not allowed in `const`.
            (_, Operation::Loop) => {
                writeln!(f, "    let mut {name} = {first};\n    let mut left = {};", times - 1)?;
                writeln!(
                    f,
                    "    while left > 0 {{\n        {name} = {again};\n        left -= 1;\n    }}"
                )?;
                name.into()
            }
            _ => square_n.call(operand, Some(&times.to_string())),
        })
    }

    /// `x` comes first, so that with methods alone it may be a value too.
    fn product(&self, operand: &str, factor: &str) -> String {
        let (first, second) = if factor == "x" { (factor, operand) } else { (operand, factor) };
        self.operations.mul.call(first, Some(&borrowed(second)))
    }

    /// Writes all but the last expression, which it returns.
    fn statement(
        &self,
        f: &mut fmt::Formatter<'_>,
        &Statement { term, operand, squarings, factor }: &Statement,
        names: &[String],
    ) -> Result<String, fmt::Error> {
        let Some(factor) = factor else {
            return self.squared(f, &names[operand], squarings, &names[term]);
        };
        let squared = self.squared(f, &names[operand], squarings, "squared")?;
        let whole = self.product(&squared, &names[factor]);
        let is_variable = squarings == 0 || squared == "squared";
        // Only a short chain of methods reads well as one expression.
        if is_variable || whole.len() <= EXPRESSION_WIDTH && !whole.contains([':', '*']) {
            return Ok(whole);
        }
        writeln!(f, "    let squared = {squared};")?;
        Ok(self.product("squared", &names[factor]))
    }

    /// Writes a comment, and returns an expression for `x` that is not a reference.
    fn copy(&self, f: &mut fmt::Formatter<'_>) -> Result<String, fmt::Error> {
        let square_n = &self.operations.square_n;
        if *square_n == Operation::Loop {
            writeln!(f, "    // For this, `x` must be a reference to a `Clone` type.")?;
            return Ok("Clone::clone(x)".into());
        }
        writeln!(f, "    // This copies `x` out of a reference, so `{square_n}` must accept 0.")?;
        Ok(square_n.call("x", Some("0")))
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
            if value != names[statement.term] {
                writeln!(f, "    let {} = {value};", names[statement.term])?;
            }
        }
        if self.results.contains(&0) {
            let copy = self.copy(f)?;
            if !self.is_list {
                return write!(f, "    {copy}\n}}");
            }
            writeln!(f, "    let x1 = {copy};")?;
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

//! The ways to print a chain.

use std::prelude::rust_2024::*;
use std::{fmt, format};

use serde_json::json;

use super::bound::lower_bound;
use super::exponents::Exponents;
use super::operations::Operations;
use super::rust::Source;
use crate::{Chain, Exponent, Natural};

#[derive(Clone, Copy, Default, clap::ValueEnum)]
pub(super) enum Format {
    /// The chain and its figures
    #[default]
    Text,
    /// The same as one JSON object
    Json,
    /// A Graphviz picture
    Dot,
    /// The option to paste into `pow!`
    Chain,
    /// Code to paste into a crate, which then needs no dependency
    Rust,
}

pub(super) struct Report<'a> {
    pub chain: &'a Chain,
    pub exponents: &'a Exponents,
    pub format: Format,
    pub operations: &'a Operations,
    /// The arguments that print this chain as Rust.
    pub command: &'a str,
}

impl fmt::Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.format {
            Format::Text => self.text(f),
            Format::Json => self.json(f),
            Format::Dot => self.dot(f),
            Format::Chain => write!(f, "chain = \"{}\"", self.chain),
            Format::Rust => {
                Source::new(self.chain, self.exponents, self.operations, self.command).fmt(f)
            }
        }
    }
}

impl Report<'_> {
    fn exponent(&self) -> String {
        let signed =
            |n: &Exponent| format!("{}{}", if n.is_negative() { "-" } else { "" }, n.magnitude());
        let text = Vec::from_iter(self.exponents.values.iter().map(signed)).join(", ");
        if self.exponents.is_list { format!("[{text}]") } else { text }
    }

    /// The figures, each under its name in JSON.
    fn figures(&self) -> [(&'static str, usize); 6] {
        let chain = self.chain;
        let binary = |n: &Natural| n.bits() + n.count_ones() - 2;
        [
            ("length", chain.length()),
            ("squarings", chain.squarings()),
            ("multiplications", chain.length() - chain.squarings()),
            ("depth", chain.depths().into_iter().fold(0, usize::max)),
            ("binary_method", self.exponents.magnitudes().map(binary).sum()),
            ("lower_bound", self.lower_bound()),
        ]
    }

    /// Each exponent takes its own steps, and then at least one for each greater exponent.
    fn lower_bound(&self) -> usize {
        let bounds = Vec::from_iter(self.exponents.magnitudes().map(lower_bound));
        bounds.iter().rev().enumerate().map(|(greater, bound)| bound + greater).fold(0, usize::max)
    }

    fn is_proven_shortest(&self) -> bool {
        self.chain.length() == self.lower_bound()
    }

    fn text(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut row = |name: &str, value: &dyn fmt::Display| {
            writeln!(f, "{:<17}{value}", name.replace('_', " "))
        };
        row("exponent", &self.exponent())?;
        if self.chain.exponent().bits() <= 64 {
            row(
                "terms",
                &Vec::from_iter(self.chain.terms().iter().map(ToString::to_string)).join(" "),
            )?;
        }
        if !self.exponents.is_list {
            row("chain", self.chain)?;
        }
        match self.exponents.values.iter().filter(|n| n.is_negative()).count() {
            0 => {}
            1 => row("then", &"one reciprocal")?,
            count => row("then", &format!("{count} reciprocals"))?,
        }
        for (name, figure) in self.figures() {
            row(name, &figure)?;
        }
        write!(f, "proven shortest  {}", if self.is_proven_shortest() { "yes" } else { "no" })
    }

    fn json(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut object = json!({
            "exponent": self.exponent(),
            "chain": (!self.exponents.is_list).then(|| self.chain.to_string()),
            "steps": Vec::from_iter(self.chain.steps().iter().map(|step| [step.lhs, step.rhs])),
            "proven_shortest": self.is_proven_shortest(),
        });
        for (name, figure) in self.figures() {
            object[name] = figure.into();
        }
        write!(f, "{object}")
    }

    fn dot(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "digraph chain {{\n  node [shape=box, style=rounded];")?;
        for (i, term) in self.chain.terms().iter().enumerate() {
            match term.to::<u32>() {
                Some(term) => writeln!(f, "  t{i} [label=\"{term}\"];")?,
                None => {
                    writeln!(f, "  t{i} [label=\"{} bits\", tooltip=\"{term}\"];", term.bits())?
                }
            }
        }
        for (i, step) in (1..).zip(self.chain.steps()) {
            if step.is_doubling() {
                writeln!(f, "  t{} -> t{i} [style=bold, label=\" ×2\"];", step.lhs)?;
            } else {
                writeln!(f, "  {{ t{} t{} }} -> t{i};", step.lhs, step.rhs)?;
            }
        }
        write!(f, "}}")
    }
}

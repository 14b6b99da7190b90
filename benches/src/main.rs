//! Every comparison with a peer, as Markdown tables. `docs/benchmarks.md` gives the method.

mod accuracy;
mod build_cost;
mod chains;
mod curves;
mod harness;
mod macros;
mod modular;
mod modulus;
mod named;
mod peak;
mod plot;
mod porting;
mod powf;
mod runtime;
mod size;
mod state;
mod tables;
mod tuned;
mod values;
mod wide;

use std::io::{BufRead, BufReader};
use std::process::{Command, ExitCode, Stdio};
use std::time::Duration;

use clap::Parser;
use clap::builder::PossibleValuesParser;
use indicatif::{ProgressBar, ProgressStyle};

use harness::Table;

type Fill = fn(&mut Table);

/// A name, the Cargo profile to run in, and the table.
const TABLES: [(&str, &str, Fill); 20] = [
    ("tuned", "release", tuned::table),
    ("primitives", "release", macros::primitives),
    ("debug", "dev", macros::debug),
    ("libraries", "release", macros::libraries),
    ("named", "release", named::table),
    ("state", "release", state::table),
    ("curves", "release", curves::table),
    ("tables", "release", tables::table),
    ("porting", "release", porting::table),
    ("powf", "release", powf::table),
    ("floats", "release", runtime::floats),
    ("accuracy", "release", accuracy::table),
    ("generic", "release", runtime::generic),
    ("wide", "release", wide::table),
    ("modular", "release", modular::table),
    ("modulus", "release", modulus::table),
    ("size", "release", size::table),
    ("powf-size", "release", size::calls),
    ("chains", "release", chains::table),
    ("build", "release", build_cost::table),
];

/// Compares the crates with their peers, and prints the tables.
#[derive(Parser)]
struct Args {
    /// The tables to run, or else all; or a plot to draw instead
    #[arg(value_parser = PossibleValuesParser::new(TABLES.map(|table| table.0).into_iter().chain(plot::NAMES)))]
    names: Vec<String>,

    /// Run each table this many times, and give each row from its quickest run
    #[arg(long, default_value = "1")]
    runs: std::num::NonZeroUsize,

    /// Only check that all contenders give the same answers
    #[arg(long, conflicts_with = "runs")]
    check: bool,

    /// Leave out the targets, as the manual does
    #[arg(long)]
    no_targets: bool,

    /// Run in this process, and print each row after the product of its times
    #[arg(long, hide = true)]
    here: bool,
}

fn main() -> ExitCode {
    let Args { names, runs, check, no_targets, here } = Args::parse();
    if let Some(svg) = names.iter().find_map(|name| plot::svg(name)) {
        print!("{svg}");
        return ExitCode::SUCCESS;
    }
    let tables = Vec::from_iter(
        TABLES.iter().filter(|table| names.is_empty() || names.iter().any(|name| name == table.0)),
    );
    if check || here {
        let mut table = Table::new(!check);
        tables.iter().for_each(|(.., fill)| fill(&mut table));
        if check {
            println!("{} comparisons agree", table.comparisons);
        }
        return ExitCode::SUCCESS;
    }

    let style = ProgressStyle::with_template("{elapsed:>4} {bar:30} {prefix} {wide_msg}").unwrap();
    let bar = ProgressBar::new((tables.len() * runs.get()) as u64).with_style(style);
    bar.enable_steady_tick(Duration::from_secs(1));
    for &(name, profile, _) in tables {
        bar.set_prefix(name);
        let Some(runs) =
            (0..runs.get()).map(|_| run(name, profile, &bar)).collect::<Option<Vec<_>>>()
        else {
            return ExitCode::FAILURE;
        };
        bar.suspend(|| {
            println!("\n### {name}\n");
            let targets = runs[0][0].1.split('|').position(|cell| no_targets && cell == " Target ");
            for i in 0..runs[0].len() {
                let quickest = runs.iter().map(|rows| &rows[i]).min_by(|a, b| a.0.total_cmp(&b.0));
                println!("{}", without_column(&quickest.unwrap().1, targets));
            }
        });
    }
    bar.finish_and_clear();
    ExitCode::SUCCESS
}

fn without_column(row: &str, index: Option<usize>) -> String {
    let cells = row.split('|').enumerate().filter(|&(i, _)| Some(i) != index);
    Vec::from_iter(cells.map(|(_, cell)| cell)).join("|")
}

/// Runs a table in a process of its own, which can have another profile, and another memory layout.
fn run(name: &str, profile: &str, bar: &ProgressBar) -> Option<Vec<(f64, String)>> {
    bar.set_message("building");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([
        "run",
        "--quiet",
        "--package=pow-benches",
        "--profile",
        profile,
        "--",
        "--here",
        name,
    ]);
    let mut child =
        cargo.current_dir(env!("CARGO_MANIFEST_DIR")).stdout(Stdio::piped()).spawn().unwrap();
    let mut rows = Vec::new();
    for line in BufReader::new(child.stdout.take().unwrap()).lines().map_while(Result::ok) {
        let (key, row) = line.split_once(' ').unwrap();
        bar.set_message(row.split('|').nth(1).unwrap_or_default().to_owned());
        rows.push((key.parse().unwrap(), row.to_owned()));
    }
    bar.inc(1);
    child.wait().unwrap().success().then_some(rows)
}

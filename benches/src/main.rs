//! Every comparison with a peer, as Markdown tables. `docs/benchmarks.md` gives the method.

mod accuracy;
mod build_cost;
mod chains;
mod curves;
mod fixed_exponent;
mod harness;
mod libmvec;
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

const RELEASE: &[&str] = &["--release"];
const DEBUG: &[&str] = &[];
const BASELINE: &[&str] = &["--release", "--no-default-features"];

/// A name, the flags that Cargo builds it with, and the table.
const TABLES: [(&str, &[&str], Fill); 22] = [
    ("tuned", RELEASE, tuned::table),
    ("primitives", RELEASE, macros::primitives),
    ("debug", DEBUG, macros::debug),
    ("libraries", RELEASE, macros::libraries),
    ("named", RELEASE, named::table),
    ("state", RELEASE, state::table),
    ("curves", RELEASE, curves::table),
    ("tables", RELEASE, tables::table),
    ("porting", RELEASE, porting::table),
    ("powf", RELEASE, powf::table),
    ("fixed-exponent", RELEASE, fixed_exponent::table),
    ("baseline", BASELINE, fixed_exponent::baseline),
    ("floats", RELEASE, runtime::floats),
    ("accuracy", RELEASE, accuracy::table),
    ("generic", RELEASE, runtime::generic),
    ("wide", RELEASE, wide::table),
    ("modular", RELEASE, modular::table),
    ("modulus", RELEASE, modulus::table),
    ("size", RELEASE, size::table),
    ("powf-size", RELEASE, size::calls),
    ("chains", RELEASE, chains::table),
    ("build", RELEASE, build_cost::table),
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
    for &(name, flags, _) in tables {
        bar.set_prefix(name);
        let Some(runs) =
            (0..runs.get()).map(|_| run(name, flags, &bar)).collect::<Option<Vec<_>>>()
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

/// Runs a table in a process of its own, which can be built with other flags, and has another memory layout.
fn run(name: &str, flags: &[&str], bar: &ProgressBar) -> Option<Vec<(f64, String)>> {
    bar.set_message("building");
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(["run", "--quiet", "--package=pow-benches"])
        .args(flags)
        .args(["--", "--here", name]);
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

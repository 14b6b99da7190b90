//! Every comparison with a peer, as Markdown tables. `docs/benchmarks.md` gives the method.

mod accuracy;
mod build_cost;
mod builds;
mod catalogue;
mod chains;
mod curves;
mod harness;
mod libmvec;
mod macros;
mod modular;
mod modulus;
mod named;
mod page;
mod peak;
mod plot;
mod porting;
mod powf;
mod runtime;
mod size;
mod slices;
mod state;
mod tables;
mod tuned;
mod values;
mod wide;

use std::io::{self, BufRead, BufReader};
use std::num::NonZeroUsize;
use std::process::{Command, Stdio};
use std::time::Duration;

use clap::Parser;
use clap::builder::PossibleValuesParser;
use indicatif::{ProgressBar, ProgressStyle};

use catalogue::{Entry, TABLES};
use harness::Table;

/// Compares the crates with their peers. With no table named, it runs them all and writes `docs/results.md`.
#[derive(Parser)]
struct Args {
    /// The tables to print, with their targets; or a plot to draw instead
    #[arg(value_parser = PossibleValuesParser::new(TABLES.iter().map(|it| it.name).chain(plot::NAMES)))]
    names: Vec<String>,

    /// Run each of those this many times, and give each row from its quickest run
    #[arg(long, default_value = "1", requires = "names")]
    runs: NonZeroUsize,

    /// Only check that all contenders give the same answers
    #[arg(long, conflicts_with = "runs")]
    check: bool,

    /// Run in this process, and print each row after the product of its times
    #[arg(long, hide = true)]
    here: bool,
}

fn main() -> io::Result<()> {
    let Args { names, runs, check, here } = Args::parse();
    if let Some(svg) = names.iter().find_map(|name| plot::svg(name)) {
        print!("{svg}");
        return Ok(());
    }
    let entries = Vec::from_iter(
        TABLES
            .iter()
            .filter(|entry| names.is_empty() || names.iter().any(|name| name == entry.name)),
    );
    if check || here {
        let mut table = Table::new(!check);
        entries.iter().for_each(|entry| (entry.fill)(&mut table));
        if check {
            println!("{} comparisons agree", table.comparisons);
        }
        return Ok(());
    }

    let runs = |entry: &Entry| if names.is_empty() { entry.runs } else { runs.get() };
    let style = ProgressStyle::with_template("{elapsed:>4} {bar:30} {prefix} {wide_msg}").unwrap();
    let bar = ProgressBar::new(entries.iter().map(|it| runs(it) as u64).sum()).with_style(style);
    bar.enable_steady_tick(Duration::from_secs(1));

    // The tables take turns, so that a busy spell of the machine does not fall on all the runs of one.
    let mut quickest = vec![Vec::new(); entries.len()];
    for round in 0..entries.iter().map(|it| runs(it)).max().unwrap_or(0) {
        for (entry, best) in entries.iter().zip(&mut quickest).filter(|it| round < runs(it.0)) {
            let rows = run(entry, &bar)?;
            best.resize(rows.len(), (f64::INFINITY, String::new()));
            best.iter_mut()
                .zip(rows)
                .filter(|(old, new)| new.0 < old.0)
                .for_each(|(old, new)| *old = new);
        }
    }
    bar.finish_and_clear();

    let tables = entries.into_iter().zip(quickest);
    let tables = Vec::from_iter(
        tables.map(|(entry, rows)| (entry, Vec::from_iter(rows.into_iter().map(|it| it.1)))),
    );
    if names.is_empty() {
        return std::fs::write(pow_tests::root().join("docs/results.md"), page::results(&tables));
    }
    for (entry, rows) in tables {
        println!("\n## {}\n\n{}", entry.name, rows.join("\n"));
    }
    Ok(())
}

/// Runs a table in a process of its own, which can be built with another profile, and has another memory layout.
fn run(entry: &Entry, bar: &ProgressBar) -> io::Result<Vec<(f64, String)>> {
    bar.set_prefix(entry.name);
    bar.set_message("building");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--package=pow-benches", "--profile", entry.profile]);
    cargo.args(["--", "--here", entry.name]).current_dir(env!("CARGO_MANIFEST_DIR"));
    let mut child = cargo.stdout(Stdio::piped()).spawn()?;
    let mut rows = Vec::new();
    for line in BufReader::new(child.stdout.take().unwrap()).lines().map_while(Result::ok) {
        let (key, row) = line.split_once(' ').unwrap();
        bar.set_message(row.split('|').nth(1).unwrap_or_default().to_owned());
        rows.push((key.parse().unwrap(), row.to_owned()));
    }
    bar.inc(1);
    match child.wait()?.success() {
        true => Ok(rows),
        false => Err(io::Error::other(format!("the table `{}` failed", entry.name))),
    }
}

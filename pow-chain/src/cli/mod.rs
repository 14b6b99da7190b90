//! The `pow-chain` command. It lives in the library so that the searches can stay private.

mod bound;
mod exponents;
mod generate;
mod operations;
mod pasted;
mod report;
mod rounds;
mod rust;

use std::error::Error;
use std::ffi::OsString;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::prelude::rust_2024::*;
use std::process::ExitCode;
use std::{env, format, fs};

use clap::Parser;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use indicatif::{ProgressBar, ProgressStyle};

use crate::heap::search::Weights;
use crate::{Chain, Objective, table};
use exponents::Exponents;
use operations::OperationArgs;
use report::{Format, Report};
use rounds::Search;
use rust::Source;

/// Prints a short addition chain for an exponent: the one that `pow!` runs, or a better one.
#[derive(Parser)]
#[command(version)]
struct Args {
    /// An exponent as `pow!` takes it, such as 13, 0xffff, "(1 << 255) - 21" or "limbs = [1, 2]", or several, as in "[6, 12]" or 1..=8
    #[arg(required_unless_present_any = ["generate_tables", "from"])]
    exponent: Option<Exponents>,

    /// What to print
    #[arg(short, long, value_enum, default_value_t)]
    format: Format,

    /// Prefer the fewest steps, or the least depth
    #[arg(long, default_value = "count", value_parser = objective())]
    optimize: Objective,

    /// Search for this many more rounds, on all cores; Ctrl-C prints the best so far
    ///
    /// A round takes one core a few seconds for 256 bits. The result depends on the number of
    /// rounds, not on the machine.
    #[arg(short, long)]
    rounds: Option<u64>,

    /// Start from this chain, such as one that an earlier search printed: "v1: ..."
    #[arg(long, value_name = "CHAIN", value_parser = chain)]
    from: Option<Chain>,

    /// Another seed gives other rounds
    #[arg(long, default_value = "0", requires = "rounds")]
    seed: u64,

    /// What a squaring costs in those rounds, where a multiplication costs 1
    #[arg(short = 'w', long, default_value = "1", value_parser = weight, requires = "rounds")]
    squaring_weight: f64,

    /// Generate the crate's tables anew into this folder
    #[arg(long, value_name = "FOLDER", exclusive = true)]
    generate_tables: Option<PathBuf>,

    #[command(flatten)]
    operations: OperationArgs,
}

impl Args {
    /// The arguments that print `chain` as Rust again, for a shell. They are made from what was parsed,
    /// since `--from` lets any text stand around its chain.
    fn command(&self, chain: &Chain) -> String {
        let mut options = Vec::new();
        // An interrupted search cannot be repeated, but its chain can be given.
        if rounds::was_interrupted() {
            options.push(("--from", chain.to_string()));
        } else {
            let is_latency = self.optimize == Objective::Latency;
            options.extend(is_latency.then(|| ("--optimize", "latency".into())));
            options.extend(self.from.as_ref().map(|from| ("--from", from.to_string())));
            options.extend(self.rounds.map(|rounds| ("--rounds", rounds.to_string())));
            options.extend((self.seed != 0).then(|| ("--seed", self.seed.to_string())));
            let weight = self.squaring_weight;
            options.extend((weight != 1.0).then(|| ("--squaring-weight", weight.to_string())));
        }
        options.push(("--format", "rust".into()));
        options.extend(self.operations.options());
        let exponent = self.exponent.iter().map(|exponent| quoted(&exponent.text));
        let options = options.iter().map(|(option, value)| format!("{option} {}", quoted(value)));
        Vec::from_iter(exponent.chain(options)).join(" ")
    }
}

fn quoted(text: &str) -> String {
    let is_bare = text.chars().all(|c| c.is_ascii_alphanumeric() || "-_=.:".contains(c));
    if is_bare { text.into() } else { format!("\"{text}\"") }
}

fn objective() -> impl TypedValueParser<Value = Objective> {
    PossibleValuesParser::new(["count", "latency"])
        .map(|name| if name == "count" { Objective::Count } else { Objective::Latency })
}

/// With or without the `chain = "..."` that `--format chain` puts around it.
fn chain(text: &str) -> Result<Chain, Box<dyn Error + Send + Sync>> {
    Ok(pasted::clean(text.split('"').nth(1).unwrap_or(text))?.parse()?)
}

fn weight(text: &str) -> Result<f64, &'static str> {
    let weight = text.parse().ok().filter(|weight| (0.01..=1.0).contains(weight));
    weight.ok_or("expected a number from 0.01 to 1, such as 0.8")
}

/// Runs the command with the process's arguments.
pub fn main() -> ExitCode {
    match run(Args::parse_from(env::args_os().map(shield_negative))) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            tell(&format!("error: {error}"));
            ExitCode::FAILURE
        }
    }
}

/// Writes a line to standard error. If that is closed or full, the result is still worth printing.
fn tell(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// clap would take `-(1 << 4)` for options. Told not to, it takes `-fjson` for the exponent.
fn shield_negative(argument: OsString) -> OsString {
    let starts_a_number =
        |text: &str| text.starts_with(|c: char| c.is_ascii_digit() || "( ".contains(c));
    match argument.to_str() {
        Some(text) if text.starts_with('-') && starts_a_number(text.trim_start_matches('-')) => {
            format!(" {text}").into()
        }
        _ => argument,
    }
}

fn run(args: Args) -> Result<(), Box<dyn Error>> {
    let exponents = match (&args.exponent, &args.from) {
        (Some(exponents), _) => exponents.clone(),
        (None, Some(chain)) => {
            chain.exponent().to_string().parse().map_err(|error| error as Box<dyn Error>)?
        }
        (None, None) => return generate_tables(&args.generate_tables.unwrap_or_default()),
    };
    if args.optimize == Objective::Latency && (args.rounds.is_some() || args.from.is_some()) {
        return Err("a longer search looks only for fewer steps; remove `--optimize latency`, or `--rounds` and `--from`".into());
    }
    if exponents.is_list
        && (args.rounds.is_some() || args.from.is_some() || matches!(args.format, Format::Chain))
    {
        return Err("only one exponent's chain can be pinned or searched for longer; give one exponent, or remove `--rounds`, `--from` and `--format chain`".into());
    }
    if matches!(args.format, Format::Rust) {
        Source::check(&exponents)?;
    }
    let mut chain = match &args.from {
        Some(chain) if exponents.magnitudes().eq([chain.exponent()]) => chain.clone(),
        Some(chain) => {
            return Err(format!(
                "`--from` is a chain for {}; give that exponent, or none",
                chain.exponent()
            )
            .into());
        }
        None => exponents
            .chain(args.optimize)
            .ok_or("x^0 is 1 and has no chain; give another exponent")?,
    };
    if let Some(rounds) = args.rounds {
        let search = Search {
            rounds,
            seed: args.seed,
            weights: Weights { squaring: (args.squaring_weight * Weights::STEP as f64) as u64 },
            from: args.from.as_ref(),
        };
        chain = rounds::improve(chain, search)?;
    }
    let report = Report {
        chain: &chain,
        exponents: &exponents,
        format: args.format,
        operations: &args.operations.chosen(),
        command: &args.command(&chain),
    };
    match writeln!(io::stdout().lock(), "{report}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

fn generate_tables(folder: &Path) -> Result<(), Box<dyn Error>> {
    let cannot_write = |error| format!("cannot write to {}: {error}", folder.display());
    fs::create_dir_all(folder).map_err(cannot_write)?;
    for (objective, name) in [(Objective::Latency, "latency.bin"), (Objective::Count, "count.bin")]
    {
        let limit = table::limit(objective);
        let bar = progress_bar(limit.into(), "exponents").with_message(name);
        let bytes = generate::generate(objective, limit, |settled| {
            bar.set_position(settled as u64);
            if bar.is_hidden() {
                tell(&format!("{settled}/{limit} exponents, {name}"));
            }
        });
        fs::write(folder.join(name), bytes).map_err(cannot_write)?;
        bar.finish();
    }
    Ok(())
}

fn progress_bar(length: u64, unit: &str) -> ProgressBar {
    let template = format!("{{elapsed:>4}} {{wide_bar}} {{pos}}/{{len}} {unit}, {{msg}}");
    let style = ProgressStyle::with_template(&template).expect("the template is valid");
    let bar = ProgressBar::new(length).with_style(style);
    bar.enable_steady_tick(core::time::Duration::from_millis(250));
    bar
}

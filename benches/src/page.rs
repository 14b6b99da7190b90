//! Writes `docs/results.md`.

use std::process::Command;

use sysinfo::{CpuRefreshKind, RefreshKind, System};

use crate::catalogue::{Entry, RANGES, Range};

type Measured = (&'static Entry, Vec<String>);

pub(crate) fn results(tables: &[Measured]) -> String {
    let mut page = format!(
        "# Results

`cargo run --release -p pow-benches` writes this page. Do not edit it. [benchmarks.md](benchmarks.md) has the method, and says what the figures mean.

{}

A time is for one value. Unless a table says otherwise, a ratio is the peer's time divided by ours, so above 1 is a win. A limit is the ratio that
the counts of operations, or the CPU's rate of multiplying, should allow.

## Ranges

| Call | Peer | Ratio |
|---|---|--:|
",
        machine()
    );
    page.extend(RANGES.iter().filter_map(|range| summary(range, tables)));
    for (entry, rows) in tables {
        page +=
            &format!("\n## {}\n\n{}\n\n{}", entry.name, entry.caption, without_spare_columns(rows));
    }
    page
}

fn machine() -> String {
    let system =
        System::new_with_specifics(RefreshKind::nothing().with_cpu(CpuRefreshKind::nothing()));
    let (cpu, cores) = (system.cpus()[0].brand().trim(), system.cpus().len());
    let rustc = Command::new("rustc").arg("--version").output().expect("rustc is installed").stdout;
    let rustc = String::from_utf8_lossy(&rustc);
    format!(
        "| CPU | Instruction set | Compiler |\n|---|---|---|\n| {cpu}, {cores} cores | {} | {} |",
        instruction_set(),
        rustc.trim()
    )
}

fn instruction_set() -> &'static str {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx512f") {
        return "x86-64 with AVX-512";
    } else if is_x86_feature_detected!("avx2") {
        return "x86-64 with AVX2";
    }
    std::env::consts::ARCH
}

fn cells(row: &str) -> Vec<&str> {
    row[1..row.len() - 1].split('|').map(str::trim).collect()
}

/// `None` if this machine lacks the peer.
fn summary(Range { label, table, cases, peers }: &Range, tables: &[Measured]) -> Option<String> {
    let rows = tables.iter().find(|it| it.0.name == *table)?.1.iter().map(|row| cells(row));
    let rows = rows.filter(|row| {
        cases.iter().any(|it| row[0].contains(it)) && peers.iter().any(|it| is_peer(row[2], it))
    });
    let mut ratios = Vec::from_iter(rows.map(|row| row[4].parse::<f64>().unwrap()));
    ratios.sort_by(f64::total_cmp);
    Some(format!(
        "| [{label}](#{table}) | {} | {:.1}x to {:.1}x |\n",
        peers.join(" and "),
        ratios.first()?,
        ratios.last()?
    ))
}

/// A peer's name may go on to give its error.
fn is_peer(name: &str, peer: &str) -> bool {
    name.strip_prefix(peer).is_some_and(|rest| rest.is_empty() || rest.starts_with(", within"))
}

/// Leaves out the targets, which are for maintainers, and any column that is empty.
fn without_spare_columns(rows: &[String]) -> String {
    let rows = Vec::from_iter(rows.iter().map(|row| cells(row)));
    let is_kept =
        |&i: &usize| rows[0][i] != "Target" && rows[2..].iter().any(|row| !row[i].is_empty());
    let kept = Vec::from_iter((0..rows[0].len()).filter(is_kept));
    rows.iter()
        .map(|row| format!("| {} |\n", Vec::from_iter(kept.iter().map(|&i| row[i])).join(" | ")))
        .collect()
}

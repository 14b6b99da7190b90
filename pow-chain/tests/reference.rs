//! Comparisons with published figures, which are not part of this repository.
//!
//! `POW_REFERENCE` names their folder; `docs/chains.md` describes the files.
#![cfg(feature = "alloc")]

mod common;

use std::path::Path;
use std::{env, fs};

use common::find;
use num_bigint::BigUint;
use pow_chain::Objective::Count;

fn rows(file: &str) -> Vec<Vec<String>> {
    let folder =
        env::var("POW_REFERENCE").expect("set POW_REFERENCE to the folder of reference data");
    let text = fs::read_to_string(Path::new(&folder).join(file)).unwrap();
    text.lines().skip(1).map(|line| line.split('\t').map(String::from).collect()).collect()
}

fn numbers(file: &str) -> Vec<Vec<usize>> {
    rows(file).iter().map(|row| row.iter().map(|cell| cell.parse().unwrap()).collect()).collect()
}

fn excess(row: &[usize]) -> usize {
    find(row[0], Count).length().checked_sub(row[1]).expect("shorter than the shortest")
}

#[test]
#[ignore = "needs reference data"]
fn tabled_lengths_and_depths() {
    for row in &numbers("shortest_lengths.tsv")[..65_535] {
        assert_eq!(excess(row), 0, "{row:?}");
    }
    for row in &numbers("least_depths.tsv")[..512] {
        assert_eq!(find(row[0], Count).depth(), row[2], "{row:?}");
    }
}

/// `POW_STRIDE=1` tries every exponent instead of a sample.
#[test]
#[ignore = "needs reference data"]
fn just_above_the_table() {
    let stride = env::var("POW_STRIDE").map_or(29, |stride| stride.parse().unwrap());
    let excesses: Vec<_> = numbers("shortest_lengths.tsv")[65_535..]
        .iter()
        .step_by(stride)
        .map(|row| excess(row))
        .collect();
    let shortest = excesses.iter().filter(|&&excess| excess == 0).count();
    println!("shortest for {shortest} of {}", excesses.len());
    assert!(excesses.iter().all(|&excess| excess <= 1));
    assert!(100 * shortest >= 97 * excesses.len());
}

#[test]
#[ignore = "needs reference data"]
fn hardest_exponents() {
    let worst = numbers("hardest_exponents.tsv").iter().map(|row| excess(row)).max();
    println!("at most {worst:?} over");
    assert!(worst.unwrap() <= 1);
}

#[test]
#[ignore = "needs reference data"]
fn large_exponents() {
    let (mut ours, mut theirs) = (0, 0);
    for row in rows("large_exponents.tsv") {
        let length = find(BigUint::parse_bytes(row[2].as_bytes(), 16).unwrap(), Count).length();
        let published = row[3].parse().unwrap();
        assert!(length <= published, "{}: {length} > {published}", row[0]);
        (ours, theirs) = (ours + length, theirs + published);
    }
    println!("{ours} steps against {theirs}");
    assert!(100 * ours <= 99 * theirs && ours > 0);
}

#[test]
#[ignore = "needs reference data"]
fn chains_that_libraries_ship() {
    let rows = rows("shipped_chains.tsv");
    assert!(!rows.is_empty());
    for row in rows {
        let length = find(BigUint::parse_bytes(row[1].as_bytes(), 16).unwrap(), Count).length();
        let shipped: usize = row[2..4].iter().map(|count| count.parse::<usize>().unwrap()).sum();
        assert!(length <= shipped, "{}: {length} > {shipped}", row[0]);
    }
}

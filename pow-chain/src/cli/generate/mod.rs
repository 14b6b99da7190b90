//! Generates a table by running the exact search in order of preference.

mod encode;
mod exact;

use std::{vec, vec::Vec};

use crate::Objective;
use crate::table::CODES_PER_OFFSET;

/// The bytes of the table for `objective` and the exponents up to `limit`.
///
/// After each round, `progress` is told how many exponents are settled.
pub(super) fn generate(objective: Objective, limit: u16, progress: impl Fn(usize)) -> Vec<u8> {
    serialize(&codes(objective, limit.into(), progress))
}

/// An exponent keeps the graph from the first round that reaches it, so every better pair of
/// length and depth has been ruled out.
fn codes(objective: Objective, limit: usize, progress: impl Fn(usize)) -> Vec<u128> {
    // No chain is deeper than it is long, and the binary method reaches `2^d` in `2d` steps.
    let longest = 2 * limit.next_power_of_two().ilog2();
    let mut rounds: Vec<(u32, u32)> =
        (1..=longest).flat_map(|length| (1..=length).map(move |depth| (length, depth))).collect();
    if objective == Objective::Latency {
        rounds.sort_by_key(|&(length, depth)| (depth, length));
    }

    let mut codes = vec![None; limit + 1];
    codes[..2].fill(Some(0));
    for (length, depth) in rounds {
        let reachable = &codes[..=limit.min(1 << depth.min(u16::BITS))];
        let first = reachable.iter().position(Option::is_none);
        let last = reachable.iter().rposition(Option::is_none);
        if let Some((first, last)) = first.zip(last) {
            let found = exact::best_codes(first..=last, length, depth);
            for (code, found) in codes[first..].iter_mut().zip(found) {
                *code = code.or(found);
            }
            progress(codes[1..].iter().flatten().count());
        }
    }
    let codes = codes.into_iter().collect::<Option<_>>();
    codes.expect("the binary method is among the chains searched")
}

fn serialize(codes: &[u128]) -> Vec<u8> {
    let blocks = codes.chunks(CODES_PER_OFFSET);
    let mut bytes = vec![0; 4 * blocks.len()];
    for (i, block) in blocks.enumerate() {
        let offset = bytes.len() as u32;
        bytes[4 * i..][..4].copy_from_slice(&offset.to_le_bytes());
        for &(mut code) in block {
            while code >= 0x80 {
                bytes.push(code as u8 | 0x80);
                code >>= 7;
            }
            bytes.push(code as u8);
        }
    }
    bytes
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::table::{COUNT, LATENCY, read};

    #[test]
    fn the_tables_start_as_the_generator_makes_them() {
        for (objective, table) in [(Objective::Count, COUNT), (Objective::Latency, LATENCY)] {
            let fresh = generate(objective, 255, |_| ());
            for n in 1..=255 {
                assert_eq!(read(&fresh, n).encode(), read(table, n).encode(), "{objective:?} {n}");
            }
        }
    }
}

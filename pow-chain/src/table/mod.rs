//! Reads the tables of chains for small exponents. The command generates them.
//!
//! A table holds one graph code for each exponent from 0, whose entry is unused. Codes are LEB128
//! numbers. Before them comes an index: the byte offset of every 16th, as a little-endian `u32`.
//!
//! Float results depend on these chains, so they never change.

pub(crate) mod graph;

use graph::{Bracketed, Graph};

use crate::Objective;

pub(crate) const CODES_PER_OFFSET: usize = 16;

/// No object as large as the first table can exist where `usize` has 16 bits.
pub(crate) const ARE_PRESENT: bool = !cfg!(target_pointer_width = "16");

#[cfg(not(target_pointer_width = "16"))]
pub(crate) static COUNT: &[u8] = include_bytes!("../../data/count.bin");
#[cfg(target_pointer_width = "16")]
pub(crate) static COUNT: &[u8] = &[];
pub(crate) static LATENCY: &[u8] = include_bytes!("../../data/latency.bin");

/// The greatest exponent in the table for `objective`.
pub(crate) const fn limit(objective: Objective) -> u16 {
    match objective {
        Objective::Count => u16::MAX,
        // The search grows about fivefold with each further bit.
        Objective::Latency => 2047,
    }
}

pub(crate) const fn read(table: &[u8], n: u16) -> Graph {
    let i = n as usize / CODES_PER_OFFSET * 4;
    let mut at = u32::from_le_bytes([table[i], table[i + 1], table[i + 2], table[i + 3]]) as usize;
    let mut skip = n as usize % CODES_PER_OFFSET;
    while skip > 0 {
        skip -= (table[at] < 0x80) as usize;
        at += 1;
    }
    let (mut code, mut shift) = (0, 0);
    loop {
        code |= (table[at] as u128 & 0x7f) << shift;
        if table[at] < 0x80 {
            return Graph::decode(code, n as u32);
        }
        at += 1;
        shift += 7;
    }
}

/// The length of a shortest chain for `n >= 1`, at less cost than the chain itself.
#[cfg_attr(not(feature = "alloc"), expect(dead_code))]
pub(crate) const fn length(n: u16) -> Option<usize> {
    if ARE_PRESENT { Some(read(COUNT, n).length()) } else { None }
}

/// The chain for `n >= 1`, or `None` if that is the binary method.
pub(crate) const fn chain(n: u16, objective: Objective) -> Option<Bracketed> {
    if !ARE_PRESENT {
        return None;
    }
    let shortest = read(COUNT, n).bracket();
    let least_depth = (n as u32).next_power_of_two().ilog2();
    if matches!(objective, Objective::Count) || shortest.depth == least_depth {
        return Some(shortest);
    }
    // Past its limit the latency table serves the leading bits. The rest join the last sum, which
    // adds no depth if that sum has any room.
    let shift = limit(objective).leading_zeros().saturating_sub(n.leading_zeros());
    let low = n as u32 & ((1 << shift) - 1);
    let chain = read(LATENCY, n >> shift).with_low_bits(shift as usize, low).bracket();
    if chain.depth == least_depth { Some(chain) } else { None }
}

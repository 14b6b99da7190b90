//! Lists, ranges and limbs, once their entries are known.

use alloc::string::String;
use alloc::{format, vec::Vec};

use crate::heap::exponent::within;
use crate::limits::MAX_EXPONENTS;
use crate::{Exponent, Natural, ParseError};

/// Search time and the size of an expansion grow with the bits of a list, not its length.
const MAX_BITS: u64 = 65_536;

/// Keeps a list within its limits while it is read.
#[derive(Default)]
pub struct ListSize {
    length: usize,
    bits: usize,
}

impl ListSize {
    /// Counts one more entry, whose value may be unknown.
    pub fn add(&mut self, magnitude: Option<&Natural>) -> Result<(), String> {
        self.length += 1;
        self.bits += magnitude.map_or(0, Natural::bits);
        if self.length > MAX_EXPONENTS {
            return Err(format!("a list is limited to {MAX_EXPONENTS} exponents; split it up"));
        }
        if self.bits as u64 > MAX_BITS {
            return Err(format!("a list is limited to {MAX_BITS} bits in all; split it up"));
        }
        Ok(())
    }
}

/// The exponents of a range. A bound is `None` if it is missing or unknown.
pub fn range(bounds: [Option<Exponent>; 2], is_closed: bool) -> Result<Vec<Exponent>, String> {
    let narrow =
        |n: Exponent| Some(n.magnitude().to::<i128>()? * if n.is_negative() { -1 } else { 1 });
    let [Some(start), Some(end)] = bounds.map(|bound| narrow(bound?)) else {
        return Err("a range needs two literal bounds within `i128`, as in `0..=8`; for other exponents, give a list or a constant array".into());
    };
    let values = (start..=end).filter(|&n| is_closed || n < end).take(MAX_EXPONENTS + 1);
    let values = Vec::from_iter(values.map(|n| Exponent::new(n < 0, n.unsigned_abs().into())));
    match values.len() {
        0 => Err("this range is empty; put the lesser bound first, as in `-3..=3`".into()),
        1..=MAX_EXPONENTS => Ok(values),
        _ => Err(format!("a range is limited to {MAX_EXPONENTS} exponents; split it up")),
    }
}

/// One of the limbs of an exponent.
pub fn limb(entry: &Exponent) -> Result<u64, &'static str> {
    let limb = entry.magnitude().to().filter(|_| !entry.is_negative());
    limb.ok_or("a limb is a `u64`; split this one, or write the exponent as one literal")
}

/// The exponent with these limbs, least significant first.
pub fn from_limbs(limbs: &[u64]) -> Result<Exponent, ParseError> {
    let magnitude = Natural::from_limbs(limbs);
    within(Exponent::MAX_BITS, &magnitude, 0).map(|()| Exponent::new(false, magnitude))
}

//! Just enough big-integer arithmetic for exponents. A general library would add most of the
//! macro's build time again.

use alloc::{vec, vec::Vec};
use core::cmp::Ordering;
use core::fmt;

/// A non-negative integer of any size.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Natural {
    /// Least significant first; the last is not zero.
    limbs: Vec<u64>,
}

impl Natural {
    /// The number with these limbs, least significant first.
    pub fn from_limbs(limbs: &[u64]) -> Self {
        Self::trimmed(limbs.to_vec())
    }

    /// The limbs, least significant first, without leading zeros.
    pub fn limbs(&self) -> &[u64] {
        &self.limbs
    }

    /// The number of binary digits; 0 for zero.
    pub fn bits(&self) -> usize {
        self.limbs.last().map_or(0, |top| 64 * self.limbs.len() - top.leading_zeros() as usize)
    }

    /// The number as a `T`, if it fits one.
    pub fn to<T: TryFrom<u128>>(&self) -> Option<T> {
        let low = u128::from(self.word(64)) << 64 | u128::from(self.word(0));
        T::try_from(low).ok().filter(|_| self.limbs.len() <= 2)
    }

    fn trimmed(mut limbs: Vec<u64>) -> Self {
        while limbs.last() == Some(&0) {
            limbs.pop();
        }
        Self { limbs }
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.limbs.is_empty()
    }

    pub(crate) fn bit(&self, position: usize) -> bool {
        self.word(position) & 1 == 1
    }

    /// The 64 bits from `position` up.
    pub(crate) fn word(&self, position: usize) -> u64 {
        let limb = |i: usize| u128::from(self.limbs.get(i).copied().unwrap_or(0));
        ((limb(position / 64 + 1) << 64 | limb(position / 64)) >> (position % 64)) as u64
    }

    /// `ceil(log2 self)`, below which no chain's depth can go.
    pub(crate) fn least_depth(&self) -> usize {
        self.bits() - usize::from(self.count_ones() == 1)
    }

    pub(crate) fn leading_ones(&self) -> usize {
        (0..self.bits()).rev().take_while(|&i| self.bit(i)).count()
    }

    pub(crate) fn count_ones(&self) -> usize {
        self.limbs.iter().map(|limb| limb.count_ones() as usize).sum()
    }

    // `add` and `sub` index slices in `while` loops because the macro runs them unoptimised.

    pub(crate) fn add(&self, other: &Self) -> Self {
        let (short, long) =
            if self.limbs.len() < other.limbs.len() { (self, other) } else { (other, self) };
        let mut limbs = [&long.limbs[..], &[0]].concat();
        let (sum, short) = (&mut limbs[..], &short.limbs[..]);
        let (mut carry, mut i) = (0, 0);
        while i < short.len() || carry != 0 {
            carry += sum[i] as u128 + if i < short.len() { short[i] as u128 } else { 0 };
            sum[i] = carry as u64;
            carry >>= 64;
            i += 1;
        }
        Self::trimmed(limbs)
    }

    /// `self - other`, where `other <= self`.
    pub(crate) fn sub(&self, other: &Self) -> Self {
        let mut limbs = self.limbs.clone();
        let (difference, other) = (&mut limbs[..], &other.limbs[..]);
        let (mut borrow, mut i) = (0, 0);
        while i < other.len() || borrow != 0 {
            borrow += difference[i] as i128 - if i < other.len() { other[i] as i128 } else { 0 };
            difference[i] = borrow as u64;
            borrow >>= 64;
            i += 1;
        }
        Self::trimmed(limbs)
    }

    pub(crate) fn mul(&self, other: &Self) -> Self {
        let mut limbs = vec![0; self.limbs.len() + other.limbs.len()];
        for (i, &a) in self.limbs.iter().enumerate() {
            let mut carry = 0;
            for (limb, &b) in limbs[i..].iter_mut().zip(&other.limbs) {
                carry += u128::from(a) * u128::from(b) + u128::from(*limb);
                *limb = carry as u64;
                carry >>= 64;
            }
            limbs[i + other.limbs.len()] = carry as u64;
        }
        Self::trimmed(limbs)
    }

    /// The quotient and remainder, where `divisor` is not zero.
    pub(crate) fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let quotient_bits = (self.bits() + 1).saturating_sub(divisor.bits());
        let mut quotient = vec![0; quotient_bits.div_ceil(64)];
        let mut remainder = self.shr(quotient_bits);
        for i in (0..quotient_bits).rev() {
            remainder = remainder.add(&remainder);
            if self.bit(i) {
                remainder = remainder.add(&1.into());
            }
            if remainder >= *divisor {
                remainder = remainder.sub(divisor);
                quotient[i / 64] |= 1 << (i % 64);
            }
        }
        (Self::trimmed(quotient), remainder)
    }

    pub(crate) fn shl(&self, shift: usize) -> Self {
        let padded = [&vec![0; shift / 64 + 1], &self.limbs[..]].concat();
        Self::trimmed(padded).shr(64 - shift % 64)
    }

    pub(crate) fn shr(&self, shift: usize) -> Self {
        Self::trimmed((shift..self.bits()).step_by(64).map(|i| self.word(i)).collect())
    }
}

impl From<u128> for Natural {
    fn from(n: u128) -> Self {
        Self::from_limbs(&[n as u64, (n >> 64) as u64])
    }
}

impl Ord for Natural {
    fn cmp(&self, other: &Self) -> Ordering {
        let (a, b) = (&self.limbs[..], &other.limbs[..]);
        a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
    }
}

impl PartialOrd for Natural {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// A Rust literal: decimal up to 64 bits, and hexadecimal with `0x` above.
impl fmt::Display for Natural {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.limbs[..] {
            [] | [_] => self.word(0).fmt(f),
            [rest @ .., top] => {
                write!(f, "{top:#x}")?;
                rest.iter().rev().try_for_each(|limb| write!(f, "{limb:016x}"))
            }
        }
    }
}

impl fmt::Debug for Natural {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

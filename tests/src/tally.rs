//! Number types that record what is done to them. Each stands for a power of some unknown base.

use std::cell::Cell;
use std::ops::Mul;

/// What happened on this thread during [`tally`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// Multiplications, squarings included.
    pub products: usize,
    /// Multiplications of equal powers.
    pub squarings: usize,
    /// Clones of a [`Tracked`].
    pub clones: usize,
    /// The [`Tracked`] values made and not yet dropped.
    pub live: isize,
    /// The most that `live` has been.
    pub peak_live: isize,
}

thread_local!(static TALLY: Cell<Tally> = Cell::default());

/// Runs `f` and reports on it.
pub fn tally<T>(f: impl FnOnce() -> T) -> (T, Tally) {
    TALLY.take();
    (f(), TALLY.get())
}

/// The most powers that a chain with these last uses needs at once: the new one, and those still to be used.
pub fn least_peak(last_uses: &[usize]) -> isize {
    let live = |term| (1..=term).filter(|&earlier| last_uses[earlier] >= term).count();
    (1..last_uses.len()).map(live).max().unwrap() as isize
}

fn record(change: impl FnOnce(&mut Tally)) {
    let mut tally = TALLY.get();
    change(&mut tally);
    tally.peak_live = tally.peak_live.max(tally.live);
    TALLY.set(tally);
}

/// A `Copy` type with nothing but `Mul`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Power {
    /// Modulo 2^128.
    pub exponent: u128,
    /// The longest run of multiplications behind it.
    pub depth: u32,
    /// A hash of how it was bracketed, operand order included.
    pub shape: u64,
}

impl Power {
    /// The base itself.
    pub const X: Self = Self { exponent: 1, depth: 0, shape: 1 };
}

impl Mul for Power {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        record(|tally| {
            tally.products += 1;
            tally.squarings += usize::from(self == other);
        });
        Self {
            exponent: self.exponent.wrapping_add(other.exponent),
            depth: 1 + self.depth.max(other.depth),
            shape: (self.shape.rotate_left(23) ^ other.shape).wrapping_mul(0x9e37_79b9_7f4a_7c15),
        }
    }
}

/// A type that is multiplied by reference and has a destructor, like a matrix.
#[derive(Debug, PartialEq, Eq)]
pub struct Tracked(pub Power);

impl Tracked {
    /// A live value.
    pub fn new(power: Power) -> Self {
        record(|tally| tally.live += 1);
        Self(power)
    }
}

impl Mul for &Tracked {
    type Output = Tracked;

    fn mul(self, other: Self) -> Tracked {
        Tracked::new(self.0 * other.0)
    }
}

impl Clone for Tracked {
    fn clone(&self) -> Self {
        record(|tally| tally.clones += 1);
        Self::new(self.0)
    }
}

impl Drop for Tracked {
    fn drop(&mut self) {
        record(|tally| tally.live -= 1);
    }
}

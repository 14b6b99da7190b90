//! Exponents that square roots can reach.

/// A power of the base is counted in units of `1 / ONE`.
pub(super) const ONE: u32 = 1024;
pub(super) const HALF: u32 = ONE / 2;

/// A multiple of `1 / ONE`, up to 65,535 in size.
#[derive(Clone, Copy)]
pub(super) struct Dyadic {
    pub is_negative: bool,
    pub units: u32,
}

impl Dyadic {
    pub(super) fn new(value: f64) -> Option<Self> {
        let units = value.abs() * f64::from(ONE);
        let is_dyadic = value.abs() <= u16::MAX.into() && units.fract() == 0.0;
        is_dyadic.then_some(Self { is_negative: value < 0.0, units: units as u32 })
    }

    /// The units in its whole part.
    pub(super) fn whole(self) -> u32 {
        self.units - self.root()
    }

    /// The rest of its units.
    pub(super) fn root(self) -> u32 {
        self.units % ONE
    }

    /// The classes are those of `pow-runtime/src/support/ask/kind.rs`.
    pub(super) fn class(self) -> Class {
        match self.units {
            units if units > 8 * ONE => Class::Long,
            units if self.is_negative || units % (ONE / 8) != 0 => Class::Short,
            _ => Class::Plain,
        }
    }
}

/// Roots and products suit fewer types with each class.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Class {
    Plain,
    Short,
    Long,
}

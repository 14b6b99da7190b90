//! The rules for exponents that square roots can reach. They are not public interface.
//!
//! `powf!` writes such a power out if it is a literal, and plans it during const evaluation if it is
//! not. Both follow this file. `docs/powf.md` shows how these rules keep the error within its bound.

/// A power of the base, up to the first, in units of `1 / ONE`.
pub type Root = u16;

/// The base itself.
pub const ONE: Root = 1024;
/// Its square root.
pub const HALF: Root = ONE / 2;
/// The finest root that a primitive float takes.
pub const EIGHTH: Root = ONE / 8;

/// The table of chains ends here. Beyond, products leave few correct digits.
pub const MAX_MAGNITUDE: f64 = u16::MAX as f64;

/// How a root is made.
#[derive(Clone, Copy)]
pub enum Recipe {
    /// As the square root of this one.
    Sqrt(Root),
    /// As [`HALF`] times this one.
    HalfAnd(Root),
}

/// For a root between 0 and [`ONE`].
pub const fn recipe(root: Root) -> Recipe {
    if root <= HALF { Recipe::Sqrt(2 * root) } else { Recipe::HalfAnd(root - HALF) }
}

/// An exponent whose denominator is a power of two.
#[derive(Clone, Copy)]
pub struct Dyadic {
    /// Its sign.
    pub is_negative: bool,
    /// The whole part of its magnitude.
    pub whole: u16,
    /// The rest, which may be 0.
    pub root: Root,
}

impl Dyadic {
    /// `None` unless `value` is a multiple of `1 / ONE`, and within [`MAX_MAGNITUDE`].
    pub const fn new(value: f64) -> Option<Self> {
        let whole = value.abs() as u16;
        let root = (value.abs() - whole as f64) * ONE as f64;
        if value.abs() > MAX_MAGNITUDE || root != root as Root as f64 {
            return None;
        }
        Some(Self { is_negative: value < 0.0, whole, root: root as Root })
    }

    /// Whether a primitive float takes roots for it. Finer ones round too often.
    pub const fn suits_floats(self) -> bool {
        self.root % EIGHTH == 0
    }

    /// Whether a float divides by the two factors of the power in turn. Their product would round
    /// once too often, or be subnormal where the result is not.
    pub const fn divides_twice(self) -> bool {
        self.is_negative && self.root % HALF != 0 && (self.whole > 0 || self.root > 3 * ONE / 4)
    }

    /// Whether even one of those factors may be subnormal where the result is not. The greatest `f32`
    /// is 2^128, and the least normal one is 2^-126, so the greater factor may be 63/64 of the power.
    pub const fn may_underflow(self) -> bool {
        let lesser = if self.root == 0 { ONE } else { self.root };
        self.is_negative && self.whole as u32 * ONE as u32 > 63 * lesser as u32
    }

    /// Whether roots, products and at most one reciprocal are all that a primitive float needs.
    pub const fn is_plain(self) -> bool {
        self.suits_floats() && !self.divides_twice() && !self.may_underflow()
    }
}

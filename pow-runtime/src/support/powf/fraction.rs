//! The fraction that a float stands for.

use super::roots::{ROOTS, Root};

/// `pow!` has a shortest chain up to here. Beyond, a chain has few correct digits left.
const MAX_WHOLE: f64 = 65_535.0;

/// An exponent.
#[derive(Clone, Copy)]
pub struct Fraction {
    /// What `powf` is given, if it comes to that.
    pub(super) value: f64,
    /// Of the magnitude, unless only `powf` will do.
    pub(super) parts: Option<Parts>,
}

#[derive(Clone, Copy)]
pub(super) struct Parts {
    pub whole: u32,
    /// `None` if the exponent is whole.
    pub root: Option<Root>,
}

impl Fraction {
    /// `value` stands for a fraction if no float of its own type is nearer to that.
    #[track_caller]
    pub(super) const fn new(value: f64, is_f32: bool) -> Self {
        assert!(
            value.is_finite(),
            "the exponent is infinite or NaN, as after a division by zero; give a finite one"
        );
        let (magnitude, whole) = (value.abs(), value.abs() as u32);
        if magnitude > MAX_WHOLE {
            return Self { value, parts: None };
        }
        if magnitude == whole as f64 {
            return Self { value, parts: Some(Parts { whole, root: None }) };
        }
        let mut root = 0;
        while root < ROOTS.len() {
            let (numerator, denominator, _) = ROOTS[root];
            let exact = (whole * denominator + numerator) as f64 / denominator as f64;
            if exact == magnitude || is_f32 && exact as f32 == magnitude as f32 {
                return Self {
                    value: exact.copysign(value),
                    parts: Some(Parts { whole, root: Some(root) }),
                };
            }
            root += 1;
        }
        Self { value, parts: None }
    }
}

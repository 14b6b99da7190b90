// What the calls in `generated/positions.rs` raise, and what they are given to.

wrappers! { f64;
    Ordered: Clone Copy Default PartialEq;
    Thin: Clone Copy;
}

/// As ordered-float's types, its powers are its own. Its negation is not.
impl Ordered {
    fn sqrt(self) -> Self { Self(self.0.sqrt()) }
    fn powf(self, exponent: f64) -> Self { Self(self.0.powf(exponent)) }
}

operators! {
    Mul::mul for Ordered;
    Add::add for Ordered;
}

impl std::ops::Neg for Ordered {
    type Output = f64;
    fn neg(self) -> f64 { -self.0 }
}

impl From<Ordered> for f64 {
    fn from(ordered: Ordered) -> f64 { ordered.0 }
}

impl std::ops::Deref for Ordered {
    type Target = f64;
    fn deref(&self) -> &f64 { &self.0 }
}

/// It has no method but through this.
impl std::ops::Deref for Thin {
    type Target = f64;
    fn deref(&self) -> &f64 { &self.0 }
}

struct Holder<Value> {
    value: Value,
}

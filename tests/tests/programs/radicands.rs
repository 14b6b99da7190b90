// The types that generated calls of `powf!` raise. Each wraps an `f64`, and has only some of its methods.

macro_rules! wrappers {
    ($($type:ident: $($derived:ident)*;)*) => {$(
        #[derive($($derived),*)]
        struct $type(f64);

        impl Debug for $type {
            fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
                self.0.fmt(formatter)
            }
        }
    )*};
}

wrappers! {
    FixedPoint: Clone Copy;
    Vector: Clone Copy;
    Rootless: Clone Copy;
    Dual: Clone;
}

macro_rules! operators {
    ($($trait:ident::$method:ident for $type:ident;)*) => {$(
        impl std::ops::$trait for $type {
            type Output = Self;
            fn $method(self, other: Self) -> Self { Self(std::ops::$trait::$method(self.0, other.0)) }
        }
    )*};
}

operators! {
    Mul::mul for FixedPoint;
    Div::div for FixedPoint;
    Mul::mul for Vector;
    Div::div for Vector;
    Mul::mul for Rootless;
    Mul::mul for Dual;
}

impl FixedPoint {
    fn sqrt(self) -> Self { Self(self.0.sqrt()) }
}

impl One for FixedPoint {
    fn one() -> Self { Self(1.0) }
}

impl Inv for FixedPoint {
    type Output = Self;
    fn inv(self) -> Self { Self(1.0 / self.0) }
}

impl Vector {
    fn sqrt(self) -> Self { Self(self.0.sqrt()) }
    fn powf(self, exponent: f32) -> Self { Self(self.0.powf(exponent.into())) }
}

impl std::ops::Div<Vector> for f32 {
    type Output = Vector;
    fn div(self, other: Vector) -> Vector { Vector(f64::from(self) / other.0) }
}

impl Rootless {
    fn powf(self, exponent: Self) -> Self { Self(self.0.powf(exponent.0)) }
}

impl From<f64> for Rootless {
    fn from(value: f64) -> Self { Self(value) }
}

impl Dual {
    fn sqrt(&self) -> Self { Self(self.0.sqrt()) }
    fn powf(&self, exponent: f64) -> Self { Self(self.0.powf(exponent)) }
}

/// As nalgebra's `RealField`, which is not `Copy` and has no reciprocal that `pow!` knows.
trait Field: Clone + Debug + Mul<Output = Self> + num_traits::FromPrimitive {
    fn sqrt(self) -> Self;
    fn powf(self, exponent: Self) -> Self;
}

macro_rules! fields {
    ($($type:ident)*) => {$(
        impl Field for $type {
            fn sqrt(self) -> Self { $type::sqrt(self) }
            fn powf(self, exponent: Self) -> Self { $type::powf(self, exponent) }
        }
    )*};
}

fields!(f32 f64);

// The types that generated calls of `powf!` raise. All but the complex one wrap an `f64`, and have only some of its methods.

use num_complex::Complex64;

/// What `f` shows for each of the `bases`, and the type of that.
fn each<Base>(bases: &[(f64, f64)], new: fn(f64, f64) -> Base, f: fn(Base) -> String) -> String {
    let shown = Vec::from_iter(bases.iter().map(|&(re, im)| f(new(re, im))));
    let (values, types): (Vec<_>, Vec<_>) = shown.iter().map(|it| it.split_once('\t').unwrap()).unzip();
    format!("{}\t{}", values.join("; "), types[0])
}

wrappers! { f64;
    FixedPoint: Clone Copy;
    Vector: Clone Copy;
    Rootless: Clone Copy PartialEq;
    Dual: Clone;
    BigFloat: Clone;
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
    Add::add for FixedPoint;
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

impl num_traits::Zero for FixedPoint {
    fn zero() -> Self { Self(0.0) }
    fn is_zero(&self) -> bool { self.0 == 0.0 }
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

impl std::ops::Add<f32> for Vector {
    type Output = Self;
    fn add(self, lane: f32) -> Self { Self(self.0 + f64::from(lane)) }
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

/// It is not `Copy`, and multiplies in every way.
impl BigFloat {
    fn times(&self, other: &Self) -> Self { Self(self.0 * other.0) }
    fn sqrt(&self) -> Self { Self(self.0.sqrt()) }
    fn powf(&self, exponent: f64) -> Self { Self(self.0.powf(exponent)) }
}

products! {
    BigFloat, BigFloat => BigFloat;
    BigFloat, &BigFloat => BigFloat;
    &BigFloat, BigFloat => BigFloat;
    &BigFloat, &BigFloat => BigFloat;
}

/// As nalgebra's `RealField`, which is not `Copy` and has no reciprocal that `pow!` knows.
trait Field: Clone + Debug + PartialEq + Mul<Output = Self> + num_traits::FromPrimitive {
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

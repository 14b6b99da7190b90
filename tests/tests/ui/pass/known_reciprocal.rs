#![deny(warnings)]

use num_complex::Complex64;
use pow_runtime::pow;

include!("../grid.rs");

fn inverse(Grid([a, b, c, d]): Grid) -> Grid {
    Grid([d, -b, -c, a].map(|it| it / (a * d - b * c)))
}

fn by_recip<Real: num_traits::Float>(x: Real) -> Real {
    pow!(x, -2, mul = |a, b| a * b)
}

const fn times(a: f64, b: f64) -> f64 {
    a * b
}

fn main() {
    let (square, expected) = (GRID.dot(&GRID), Grid([2.0, -3.0, -3.0, 5.0]));
    assert_eq!(pow!(GRID, -2, mul = Grid::dot, inv = inverse), expected);
    assert_eq!(pow!(GRID, [N, -2], mul = Grid::dot, inv = inverse), [square, expected]);
    assert_eq!(pow!(GRID, [2, N], mul = Grid::dot), [square; 2]);
    assert_eq!(pow!(GRID, -N, mul = Grid::dot), 1.0 / square);
    assert_eq!(pow!(GRID, -2), Grid([0.25, 1.0, 1.0, 1.0]));
    assert_eq!(pow!(Seconds(2.0), -1, mul = |p, _| p, inv = |it| 1.0 / it), 0.5);

    assert_eq!(const { pow!(2.0, [N, -2], mul = times) }, [4.0, 0.25]);
    assert_eq!([const { pow!(2.0, -2, mul = times) }, by_recip(2.0)], [0.25; 2]);
    assert_eq!(pow!(Complex64::I, -2, mul = |a, b| a * b), -Complex64::ONE);
}

#![deny(deprecated)]

use pow_runtime::pow;

include!("../grid.rs");

fn main() {
    pow!(&GRID, -2, mul = |p, q| p.dot(q));
    pow!(GRID, -1, mul = Grid::dot);
    pow!(GRID, [2, -2, -3], mul = Grid::dot);
    pow!(GRID, -2..0, mul = Grid::dot);
    pow!(GRID, [N, -2], mul = Grid::dot);
    pow!(&GRID, [N, -100_000, -2], mul = Grid::dot);
    pow!(Seconds(2.0), -2, mul = |p, q| Seconds(p.0 * q.0));
}

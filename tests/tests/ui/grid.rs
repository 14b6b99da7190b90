const N: i32 = 2;
const GRID: Grid = Grid([2.0, 1.0, 1.0, 1.0]);

/// A matrix whose operators go element by element, as those of ndarray do.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Grid([f64; 4]);

impl Grid {
    fn dot(&self, other: &Self) -> Self {
        let (p, q) = (self.0, other.0);
        Self(std::array::from_fn(|i| p[i & 2] * q[i & 1] + p[i | 1] * q[i | 2]))
    }
}

impl std::ops::Mul for Grid {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i] * other.0[i]))
    }
}

impl std::ops::Div for Grid {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i] / other.0[i]))
    }
}

impl std::ops::Div<Grid> for f64 {
    type Output = Grid;
    fn div(self, grid: Grid) -> Grid {
        Grid([self; 4]) / grid
    }
}

/// Its reciprocal has another type, and takes an `f32`.
#[derive(Clone, Copy)]
struct Seconds(f32);

impl std::ops::Div for Seconds {
    type Output = f32;
    fn div(self, other: Self) -> f32 {
        self.0 / other.0
    }
}

impl std::ops::Div<Seconds> for f32 {
    type Output = f32;
    fn div(self, time: Seconds) -> f32 {
        self / time.0
    }
}

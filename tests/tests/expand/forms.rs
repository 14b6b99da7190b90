use pow_runtime::{checked_pow, pow, powf};

pub fn alone(x: f64) -> f64 {
    pow_macros::pow!(x, 13)
}

pub fn by_reference(m: f64) -> f64 {
    pow!(&m, 13)
}

pub fn list(r: f64) -> [f64; 3] {
    pow!(r, [6, 12, -1])
}

pub fn latency(x: f64) -> f64 {
    pow!(x, 15, optimize = latency)
}

pub fn own_operations(x: u64) -> u64 {
    pow!(x, 5, mul = u64::wrapping_add, square = |a| a << 1)
}

pub fn checked(x: u8) -> Option<u8> {
    checked_pow!(x, 2)
}

pub fn loops(x: f64) -> f64 {
    pow!(x, (3 << 40) + 1, chain = "v1: s1 m0 s40 m0")
}

pub fn three_halves(x: f64) -> f64 {
    powf!(x, 1.5)
}

pub fn fractions(x: f64) -> [f64; 3] {
    powf!(x, [0.75, 2.5, -0.5])
}

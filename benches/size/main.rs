// Checks `invert`, and prints its nanoseconds in the fastest of as many turns as the argument says.

use std::hint::black_box;
use std::time::Instant;

use size::{Field, invert};

fn main() {
    let x = Field([7, 5, 3, 2, 1]);
    assert!(invert(x) * x * x == x);
    let turn = |_| {
        let start = Instant::now();
        (0..100).for_each(|_| _ = black_box(invert(black_box(x))));
        start.elapsed().as_nanos() / 100
    };
    let turns: u32 = std::env::args().nth(1).unwrap().parse().unwrap();
    print!("{}", (0..turns).map(turn).min().unwrap());
}

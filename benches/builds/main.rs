//! The program that the table `builds` builds. Its arguments are the build's name, and whether to time it.
#![allow(dead_code)]

mod harness;
mod values;

use std::hint::black_box;

use harness::{Table, peer};
use pow_runtime::FixedExponent;
use values::{close, each, input, near_one};

fn main() {
    let arguments = Vec::from_iter(std::env::args().skip(1));
    let (build, table) = (&arguments[0], &mut Table::new(arguments[1] == "true"));
    macro_rules! rows {
        ($($float:ident)*) => {$(
            for (exponent, how, size) in [(2.2, "", 1.0), (-7.7, "", 1.0), (1.4, ", near 1e-24", 1e-24), (3.0, "", 1.0)] {
                let c: $float = black_box(exponent);
                let (ours, std) = (FixedExponent::new(c).unwrap(), each(|x: &$float| x.powf(c)));
                let bases = input(3 * 1024, |rng| (near_one(rng) * f64::from(rng.u16(1..)) * 1e-4 * size) as $float);
                let kind = if c == 3.0 { "whole" } else { "fraction" };
                let case = format!("{build}, {kind}: {} to {c}{how}", stringify!($float));
                let agree = |a: &$float, b: &$float| a == b || close(a, b);
                table.compare(&case, &bases, agree, &|it| ours.pow_slice(it), &[peer("std `powf`", &std)]);
            }
        )*};
    }
    rows!(f32 f64);
}

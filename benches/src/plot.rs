//! The plots in the docs.

use std::fmt::{Display, Write};

use pow_chain::{Objective, SmallChain};
use pow_runtime::pown_f64;
use pow_tests::FloatFormat;

use crate::values::{input, near_one};

pub(crate) const NAMES: [&str; 2] = ["plot", "error-plot"];

const MAX_N: u32 = 256;

pub(crate) fn svg(name: &str) -> Option<String> {
    [multiplications, errors]
        .into_iter()
        .zip(NAMES)
        .find(|plot| plot.1 == name)
        .map(|(draw, _)| draw())
}

fn multiplications() -> String {
    let ticks = [0, 4, 8, 12, 16].map(f64::from);
    let lines: [Line; 3] = [
        ("naive", "#777", &|n| f64::from(n - 1), (19, 15.0)),
        ("binary", "#d55e00", &|n| f64::from(n.ilog2() + n.count_ones() - 1), (200, 14.0)),
        ("shortest: pow!", "#0072b2", &|n| chain(n).steps().len() as f64, (200, 6.0)),
    ];
    draw("multiplications", &ticks, |count| count / 16.0, &lines)
}

fn errors() -> String {
    let bases = input(2048, near_one);
    let worst = |n: u32, power: &dyn Fn(f64) -> f64| {
        bases.iter().map(|&x| FloatFormat::F64.error(power(x), x, n as i32).0).fold(0.0, f64::max)
    };
    // The steps that `pow!` takes for `n`.
    let by_chain = |x: f64, n| {
        let mut powers = vec![x];
        chain(n).steps().iter().for_each(|step| powers.push(powers[step.lhs] * powers[step.rhs]));
        powers[powers.len() - 1]
    };
    let lines: [Line; 3] = [
        ("std powi", "#d55e00", &|n| worst(n, &|x| x.powi(n as i32)), (100, 140.0)),
        ("pow!", "#0072b2", &|n| worst(n, &|x| by_chain(x, n)), (200, 50.0)),
        ("optimize = accuracy", "#009e73", &|n| worst(n, &|x| pown_f64(x, n as i32)), (200, 0.6)),
    ];
    draw(
        "worst error, ulp",
        &[0.25, 1.0, 4.0, 16.0, 64.0, 256.0],
        |ulp| (ulp.log2() + 2.0) / 10.0,
        &lines,
    )
}

fn chain(n: u32) -> SmallChain {
    SmallChain::new(n.into(), Objective::Count).unwrap()
}

/// A name, a colour, the value for each exponent, and where the name stands.
type Line<'a> = (&'a str, &'a str, &'a dyn Fn(u32) -> f64, (u32, f64));

/// `height` maps a value to its share of the axis.
fn draw(title: &str, ticks: &[f64], height: fn(f64) -> f64, lines: &[Line]) -> String {
    let (x, y) = (|n: u32| 50.0 + 2.75 * f64::from(n), |value| 270.0 - 240.0 * height(value));
    let text = |x: f64, y: f64, anchor: &str, color: &str, text: &dyn Display| {
        format!("<text x='{x}' y='{y:.0}' text-anchor='{anchor}' fill='{color}'>{text}</text>\n")
    };
    let mut svg = "<svg xmlns='http://www.w3.org/2000/svg' width='780' height='315' font-family='sans-serif' font-size='13'>\n\
        <rect width='780' height='315' fill='white'/>\n"
        .to_owned();
    for &tick in ticks {
        writeln!(svg, "<path d='M{} {:.0}H{}' stroke='#ddd'/>", x(0), y(tick), x(MAX_N)).unwrap();
        svg += &text(42.0, y(tick) + 4.0, "end", "#444", &tick);
    }
    for n in (0..=MAX_N).step_by(32) {
        svg += &text(x(n), 288.0, "middle", "#444", &n);
    }
    svg += &text(x(0), 18.0, "start", "#444", &title);
    svg += &text(x(MAX_N / 2), 307.0, "middle", "#444", &"exponent");
    for &(name, color, value, (label_n, label_value)) in lines {
        let points = (1..=MAX_N)
            .map(|n| (n, value(n)))
            .filter(|point| (0.0..=1.0).contains(&height(point.1)));
        let points =
            String::from_iter(points.map(|(n, value)| format!("{},{:.0} ", x(n), y(value))));
        writeln!(
            svg,
            "<polyline fill='none' stroke='{color}' stroke-width='1.5' points='{points}'/>"
        )
        .unwrap();
        svg += &text(x(label_n), y(label_value), "start", color, &name);
    }
    svg + "</svg>\n"
}

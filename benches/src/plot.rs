//! The README's plot of multiplications against the exponent.

use pow_chain::{Objective, SmallChain};

type Count = fn(u32) -> u32;

const MAX_N: u32 = 256;
const MAX_COUNT: u32 = 16;

fn x(n: u32) -> f64 {
    50.0 + 2.75 * f64::from(n)
}

fn y(count: u32) -> u32 {
    270 - 15 * count
}

fn text(x: f64, y: u32, anchor: &str, color: &str, text: impl std::fmt::Display) -> String {
    format!("<text x='{x}' y='{y}' text-anchor='{anchor}' fill='{color}'>{text}</text>\n")
}

pub(crate) const NAMES: [&str; 1] = ["plot"];

pub(crate) fn svg(name: &str) -> Option<String> {
    (name == "plot").then(multiplications)
}

fn multiplications() -> String {
    let mut svg = "<svg xmlns='http://www.w3.org/2000/svg' width='780' height='315' font-family='sans-serif' font-size='13'>\n\
        <rect width='780' height='315' fill='white'/>\n"
        .to_owned();
    for count in (0..=MAX_COUNT).step_by(4) {
        svg += &format!("<path d='M{} {}H{}' stroke='#ddd'/>\n", x(0), y(count), x(MAX_N));
        svg += &text(42.0, y(count) + 4, "end", "#444", count);
    }
    for n in (0..=MAX_N).step_by(32) {
        svg += &text(x(n), 288, "middle", "#444", n);
    }
    svg += &text(x(0), 18, "start", "#444", "multiplications");
    svg += &text(x(MAX_N / 2), 307, "middle", "#444", "exponent");

    let shortest = |n: u32| {
        SmallChain::new(n.into(), Objective::Count).map_or(0, |chain| chain.steps().len() as u32)
    };
    let methods: [(_, _, Count, _); 3] = [
        ("naive", "#777", |n| n - 1, (19, 15)),
        ("binary", "#d55e00", |n| n.ilog2() + n.count_ones() - 1, (200, 14)),
        ("shortest: pow!", "#0072b2", shortest, (200, 6)),
    ];
    for (name, color, count, (label_n, label_count)) in methods {
        let points = (1..=MAX_N)
            .filter(|&n| count(n) <= MAX_COUNT)
            .map(|n| format!("{},{} ", x(n), y(count(n))));
        svg += &format!(
            "<polyline fill='none' stroke='{color}' stroke-width='1.5' points='{}'/>\n",
            String::from_iter(points)
        );
        svg += &text(x(label_n), y(label_count), "start", color, name);
    }
    svg + "</svg>\n"
}

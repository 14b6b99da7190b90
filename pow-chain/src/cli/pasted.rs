//! Exponents as they are pasted from a paper, a web page or another language.

use std::format;
use std::prelude::rust_2024::*;

/// The text on one line, in the characters that the macro takes.
pub(super) fn clean(text: &str) -> Result<String, String> {
    let mut clean = String::new();
    for char in text.chars() {
        let is_after_lone_zero = clean
            .strip_suffix('0')
            .is_some_and(|before| !before.ends_with(|c: char| c.is_alphanumeric() || c == '_'));
        clean.push(match char {
            // A byte order mark, a soft hyphen, and spaces, joiners and marks of no width.
            '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' => continue,
            // Hyphens, dashes and the minus sign.
            '\u{2010}'..='\u{2015}' | '\u{2212}' => '-',
            '×' | '·' | '⋅' | '∗' => '*',
            'X' | 'O' | 'B' if is_after_lone_zero => char.to_ascii_lowercase(),
            _ if char.is_ascii() || char.is_whitespace() => char,
            _ => {
                return Err(format!(
                    "`{char}` (U+{:04X}) is not part of an exponent; type it in ASCII, as in \"(1 << 255) - 21\"",
                    u32::from(char)
                ));
            }
        });
    }
    Ok(Vec::from_iter(clean.split_whitespace()).join(" "))
}

/// For each exponent in the `text`, which has been parsed, that Rust reads otherwise than a person may.
pub(super) fn warnings(text: &str) -> impl Iterator<Item = String> {
    let entries = text.split(['[', ']', ',', '.', '=']).map(str::trim);
    entries.filter_map(|entry| rounded(entry).or_else(|| shifted_sum(entry)))
}

/// As in the macro, greater numbers are likely to be meant as integers.
fn rounded(text: &str) -> Option<String> {
    let small = |n: &str| n.trim().parse::<u16>().ok().filter(|&n| n < 1000);
    let (a, b) = text.trim_matches(['-', '(', ')', ' ']).split_once('/')?;
    (small(a)?.checked_rem(small(b)?)? > 0).then(|| {
        format!("`{text}` is integer division, which drops the remainder; for a fractional power use `powf!`")
    })
}

/// A shift beside a sum, at any depth of parentheses. `1 << b - c` binds unlike the `2^b - c` that it stands for.
fn shifted_sum(text: &str) -> Option<String> {
    let parts = parts(text);
    let here = parts.windows(5).step_by(2).find_map(|window| {
        let &[a, first, b, second, c] = window else { return None };
        let left = format!("({a} {first} {b}) {second} {c}");
        let right = format!("{a} {first} ({b} {second} {c})");
        let (taken, other) = match (first, second) {
            ("+" | "-", "<<" | ">>") => (left, right),
            ("<<" | ">>", "+" | "-") => (right, left),
            _ => return None,
        };
        Some(format!("a sum binds before a shift, so this has `{taken}`; write that, or `{other}`"))
    });
    here.or_else(|| parts.iter().flat_map(|part| groups(part)).find_map(shifted_sum))
}

/// Operands and operators by turns, cut at those outside parentheses that bind no more tightly than a sum.
fn parts(text: &str) -> Vec<&str> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for (i, char) in outside(text).filter(|&(_, char)| "<>+-&|".contains(char)) {
        // What follows no operand is a sign, or the second half of a shift.
        if text[..i].trim_end().ends_with(|c: char| c.is_alphanumeric() || "_)".contains(c)) {
            let end = i + if "<>".contains(char) { 2 } else { 1 };
            parts.extend([text[start..i].trim(), &text[i..end]]);
            start = end;
        }
    }
    parts.push(text[start..].trim());
    parts
}

/// What stands inside each of the outermost pairs of parentheses.
fn groups(text: &str) -> Vec<&str> {
    let brackets = Vec::from_iter(outside(text).filter(|&(_, char)| "()".contains(char)));
    brackets.chunks_exact(2).map(|pair| &text[pair[0].0 + 1..pair[1].0]).collect()
}

/// The characters that no parentheses enclose.
fn outside(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0;
    text.char_indices().filter(move |&(_, char)| {
        depth -= i32::from(char == ')');
        let is_outside = depth == 0;
        depth += i32::from(char == '(');
        is_outside
    })
}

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
            '\u{feff}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' => continue,
            // The marks that set the direction of text.
            '\u{61c}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => continue,
            // Hyphens, dashes and minus signs.
            '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{fe63}' | '\u{ff0d}' => '-',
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

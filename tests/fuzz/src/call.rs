//! Any arguments give an error or an expansion, and never a panic.
#![no_main]

// A procedural macro crate exports only its macros, so this takes in its modules.
#[path = "../../../pow-macros/src/emit/mod.rs"]
mod emit;
#[path = "../../../pow-macros/src/flavor.rs"]
mod flavor;
#[path = "../../../pow-macros/src/lower/mod.rs"]
mod lower;
#[path = "../../../pow-macros/src/parse/mod.rs"]
mod parse;
#[path = "../../../pow-macros/src/powf/mod.rs"]
mod powf;
#[path = "../../../pow-macros/src/question.rs"]
mod question;
#[path = "../../../pow-macros/src/select.rs"]
mod select;

use flavor::Flavor;

/// The bytes below the space stand for these, which would be slow to stumble on.
const WORDS: [&str; 27] = [
    "x, ",
    "&x, ",
    "N",
    "13",
    "[",
    "]",
    "..=",
    "limbs = ",
    ", mul = ",
    ", square = ",
    ", square_n = ",
    ", one = ",
    ", inv = ",
    ", modulus = ",
    ", optimize = accuracy",
    ", optimize = latency",
    ", chain = \"v1: s2 m0\"",
    "|a, b| ",
    "::<",
    " as ",
    "if ",
    "const {}",
    "()",
    "-1, ",
    "0.875",
    "1e308",
    " / 3",
];

libfuzzer_sys::fuzz_target!(|input: (u8, &str)| {
    let word = |c: char| WORDS.get(c as usize).map_or(c.to_string(), |word| word.to_string());
    let runtime = if input.0 & 4 == 0 { "@runtime " } else { "" };
    let Ok(tokens) = format!("{runtime}{}", String::from_iter(input.1.chars().map(word))).parse()
    else {
        return;
    };
    let flavor = [Flavor::Plain, Flavor::Checked, Flavor::Wrapping, Flavor::Saturating]
        [usize::from(input.0 % 4)];
    let (runtime, trees) = parse::runtime(tokens);
    if input.0 & 8 != 0 {
        let expansion = powf::expand(runtime, &trees);
        return assert!(!expansion.unwrap_or_else(syn::Error::into_compile_error).is_empty());
    }
    let call = match parse::call(runtime, &trees, flavor) {
        Ok(call) => call,
        Err(error) => return assert!(!error.into_compile_error().is_empty()),
    };
    // A search would take all the time.
    let mut literals = call.exponents.iter().filter_map(|exponent| exponent.literal());
    if literals.all(|n| n.magnitude.bits() <= 16)
        && let Ok(selection) = select::select(&call)
    {
        assert!(!emit::emit(&call, &lower::lower(&call, &selection)).is_empty());
    }
});

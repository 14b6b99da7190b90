//! Every table, and the ranges that sum them up.

use crate::harness::Table;
use crate::*;

pub(crate) struct Entry {
    pub name: &'static str,
    pub fill: fn(&mut Table),
    pub caption: &'static str,
    /// Cargo's.
    pub profile: &'static str,
    /// How often it is run for the page.
    pub runs: usize,
}

const fn timed(name: &'static str, fill: fn(&mut Table), caption: &'static str) -> Entry {
    Entry { name, fill, caption, profile: "timed", runs: 7 }
}

pub(crate) const TABLES: &[Entry] = &[
    timed(
        "slices",
        slices::table,
        "These raise 3,072 values to an exponent that neither side's compiler sees. Unless a row says otherwise, the bases are from 0 to 1, and ours is `FixedExponent::pow_slice`. libmvec is glibc's vector `pow`.",
    ),
    timed(
        "singly",
        slices::singly_table,
        "These are `FixedExponent::pow`, with a barrier after each value so that nothing is vectorised, and the cost of preparing an exponent.",
    ),
    timed(
        "builds",
        builds::table,
        "These are slices of 3,072 values in a crate outside the workspace, built in several ways. Without the feature `std`, the slices keep to the target's instruction set.",
    ),
    timed(
        "powf",
        powf::table,
        "These are `powf!`. \"Singly\" has a barrier after each value, and \"fed back\" adds each power to the next base.",
    ),
    timed(
        "porting",
        porting::table,
        "This is the sum of IAPWS-95's first 51 terms, for two derivatives, with every exponent given to the macros in one of three shapes.",
    ),
    timed(
        "primitives",
        macros::primitives,
        "These are hot loops of `pow!`. In the rows marked \"fed back\", each result is the next base, and the last word is the `optimize` option.",
    ),
    timed(
        "libraries",
        macros::libraries,
        "These are `pow!` on other crates' types. The fields have `square = |x| x.square()`.",
    ),
    timed(
        "named",
        named::table,
        "These compare the named constant `N`, which is 13, and the table `J`, which is `[3, 5, 13]`, with the same exponents written out, and with the type's own power. The matrices are nalgebra's.",
    ),
    timed(
        "tables",
        tables::table,
        "Each case is a sum of terms with the exponents of one of the IAPWS-IF97 steam tables. Ours takes `pow!` of each column once, and indexes the powers.",
    ),
    timed(
        "state",
        state::table,
        "This is Rescue's inverse S-box on 12 elements of winter-math's 64-bit field.",
    ),
    timed(
        "curves",
        curves::table,
        "These are fixed multiples of a point. Both sides start from an affine point.",
    ),
    timed(
        "modulus",
        modulus::table,
        "These are `pow!` with `modulus`. For the primitives, the modulus and the exponent are both constants.",
    ),
    timed(
        "accuracy",
        accuracy::table,
        "These are `optimize = accuracy` in a loop, and the `pown` functions. Each peer is a general `pow` that is about as exact.",
    ),
    timed(
        "floats",
        runtime::floats,
        "These have whole run-time exponents, except where a row says that one is visible to the compiler.",
    ),
    timed("generic", runtime::generic, "These are the functions for any type."),
    timed("wide", wide::table, "These have exponents of many limbs, on the BN254 scalar field."),
    timed(
        "modular",
        modular::table,
        "Each call of `pow_mod` has a full-width modulus and exponent of its own, and includes its set-up.",
    ),
    timed(
        "tuned",
        tuned::table,
        "Here each peer is what a tuned crate would write by hand for that one case.",
    ),
    Entry {
        profile: "dev",
        runs: 3,
        ..timed(
            "debug",
            macros::debug,
            "These are in a debug build, and include the loop's own cost. std's functions are optimised even here.",
        )
    },
    Entry {
        runs: 3,
        ..timed(
            "size",
            size::table,
            "These are the bytes of machine code for an inversion modulo 2^255 - 19, on a field whose product is forced inline. `E` is a constant that holds the exponent's limbs. The ratio is to the first row's size, so less is better.",
        )
    },
    Entry {
        runs: 1,
        ..timed(
            "powf-size",
            size::calls,
            "These are the bytes that a call adds to a release program.",
        )
    },
    Entry {
        runs: 1,
        ..timed(
            "chains",
            chains::table,
            "These are the multiplications in a chain for some well-known exponents.",
        )
    },
    Entry {
        runs: 2,
        ..timed(
            "build",
            build_cost::table,
            "These are the seconds that it takes to build a crate outside the workspace, each use in a function of its own. The ratio is our time over the peer's, so less is better.",
        )
    },
];

/// The least and the greatest ratio among the rows of a table that have one of these peers, and a case with any of these words.
pub(crate) struct Range {
    pub label: &'static str,
    pub table: &'static str,
    pub cases: &'static [&'static str],
    pub peers: &'static [&'static str],
}

const fn range(
    label: &'static str,
    table: &'static str,
    cases: &'static [&'static str],
    peers: &'static [&'static str],
) -> Range {
    Range { label, table, cases, peers }
}

const POWF: &[&str] = &["std `powf`"];

pub(crate) const RANGES: &[Range] = &[
    range(
        "a slice, to a fraction up to 8",
        "slices",
        &["ordinary", "any normal size", "all near"],
        POWF,
    ),
    range("such a slice, with AVX2 alone", "builds", &["AVX2 alone, fraction"], POWF),
    range("such a slice of ordinary bases", "slices", &["ordinary"], POWF),
    range("such a slice of odd bases", "slices", &["odd:"], POWF),
    range("such a slice of either kind", "slices", &["ordinary", "odd:"], &["libmvec, AVX-512"]),
    range("such a slice of pixels", "slices", &["pixels"], &["linear-srgb"]),
    range("a slice, to a fraction from 8 to 1,000", "slices", &["to 78.84", "to 999.9"], POWF),
    range(
        "one value, to a run-time fraction up to 8",
        "singly",
        &["to 2.2", "to 0.45", "to -7.7"],
        POWF,
    ),
    range(
        "`powf!` by the general method, up to 8",
        "powf",
        &["0.45, in a", "0.45, singly", "to 1/2.4", "2.2, in a", "2.2, singly", "to 5.2559", "/3,"],
        POWF,
    ),
    range(
        "`powf!` by square roots, in a loop",
        "powf",
        &["/2, in a", "/4, in a", "/8, in a"],
        POWF,
    ),
    range("`powf!` to HDR's 78.84 and 134.03", "powf", &["to 78.84", "to 134.03"], POWF),
    range(
        "`pow!` on independent floats and integers",
        "primitives",
        &["u64 to", "f64 to"],
        &["`num_traits::pow`"],
    ),
    range(
        "`pow!` on a field, to a long exponent",
        "libraries",
        &["p - 2"],
        &["arkworks `pow`", "ff `pow_vartime`"],
    ),
    range("`powi_slice`", "floats", &["`powi_slice`"], &["std `powi`"]),
    range("`powi_f64`, with an unpredictable exponent", "floats", &["random"], &["std `powi`"]),
    range("`pow_mod`", "modular", &["`pow_mod`"], &["num-modular `powm`"]),
];

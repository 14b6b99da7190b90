//! The text of exponents and chains.
#![cfg(feature = "alloc")]

use num_bigint::{BigInt, Sign};
use pow_chain::{Chain, Exponent};

fn value(text: &str) -> BigInt {
    let exponent: Exponent = text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
    let bytes: Vec<u8> =
        exponent.magnitude().limbs().iter().flat_map(|limb| limb.to_le_bytes()).collect();
    BigInt::from_bytes_le(if exponent.is_negative() { Sign::Minus } else { Sign::Plus }, &bytes)
}

#[test]
#[expect(clippy::precedence, reason = "precedence is what is tested")]
fn precedence_and_rounding_are_rusts() {
    macro_rules! same {
        ($($e:expr),*) => { $(assert_eq!(value(stringify!($e)), BigInt::from($e));)* };
    }
    same!(1 + 2 * 3, 1 << 2 * 3, 9 - 3 - 2, 64 / 4 / 2, 7 * 3 % 4, 256 >> 2 << 1, -(2 - 5), 5 - -2);
    same!(1 << 3 | 1, 6 & 3 | 8, 8 | 6 & 3, 1 | 2 + 4, 7 & 1 << 2, -6 & 13, -6 | 3, -6 & -3);
    same!(-8 / 2, -7 % 2, 7 % -2, -7 >> 1, -8 >> 1, -1 >> 30, 0xfe_u8, 0o17, 0b1_01i64, 0x1f32);
}

#[test]
fn random_arithmetic_agrees_with_num_bigint() {
    fn expression(rng: &mut fastrand::Rng, depth: u32) -> (String, BigInt) {
        if depth == 0 {
            let n = BigInt::from([rng.i128(..), -1, i128::MAX][rng.usize(..3)] >> rng.u32(..128));
            return (n.to_string(), n);
        }
        let ((a_text, a), (b_text, b)) = (expression(rng, depth - 1), expression(rng, depth - 1));
        let shift = rng.usize(..200);
        match rng.u8(..9) {
            0 => (format!("({a_text} << {shift})"), a << shift),
            1 => (format!("({a_text} >> {shift})"), a >> shift),
            2 if b.bits() > 0 => (format!("({a_text} * {b_text} / {b_text})"), a),
            3 if b.bits() > 0 => (format!("({a_text} % {b_text})"), a % b),
            4 => (format!("({a_text} * {b_text})"), a * b),
            5 => (format!("({a_text} - {b_text})"), a - b),
            6 => (format!("({a_text} & {b_text})"), a & b),
            7 => (format!("({a_text} | {b_text})"), a | b),
            _ => (format!("({a_text} + {b_text})"), a + b),
        }
    }
    let mut rng = fastrand::Rng::with_seed(7);
    for _ in 0..2000 {
        let (text, expected) = expression(&mut rng, 3);
        assert_eq!(value(&text), expected, "{text}");
    }
}

#[test]
fn limits_from_below_and_above() {
    let nested = |levels| format!("{}2{}", "(".repeat(levels), ")".repeat(levels));
    assert_eq!(value("(1 << 16384) - 1").bits(), 16_384);
    assert_eq!(value(&nested(64)), 2.into());
    assert_eq!(value(&format!("{}2", "-".repeat(100_000))), 2.into());
    assert_eq!([value("0 << (1 << 200)"), value("5 >> (1 << 200)")], [0.into(), 0.into()]);

    let too_great = [
        "1 << 16384",
        "1 << (1 << 200)",
        "(1 << 20000) * (1 << 20000) * 0",
        &"9".repeat(1_000_000),
    ];
    for text in too_great {
        assert!(text.parse::<Exponent>().unwrap_err().to_string().contains("16384 bits"));
    }
    let error = "(1 << 40000) >> 39999".parse::<Exponent>().unwrap_err();
    assert!(error.to_string().contains("32768 bits"));
    for levels in [65, 1_000_000] {
        assert!(nested(levels).parse::<Exponent>().unwrap_err().to_string().contains("64 levels"));
    }
}

#[test]
fn errors_point_at_the_fault() {
    let cases = [
        ("", 0),
        ("2 ^ 3", 2),
        ("1 + 2.5", 4),
        ("(1", 2),
        ("1 2", 2),
        ("0x", 0),
        ("0b12", 0),
        ("1é", 0),
        ("4 / (2 - 2)", 2),
        ("1 + 1 / 2", 6),
        ("1 << 61 - 3", 2),
        ("1 + ?", 4),
    ];
    for (text, offset) in cases {
        assert_eq!(text.parse::<Exponent>().unwrap_err().offset(), offset, "{text}");
    }
}

/// Users have these in their source, so they must keep their meaning.
#[test]
fn version_1_chains() {
    let terms = |text: &str| {
        Vec::from_iter(
            text.parse::<Chain>().unwrap().terms().iter().map(|term| term.to::<u64>().unwrap()),
        )
    };
    assert_eq!(terms("v1:"), [1]);
    assert_eq!(terms("v1: s2 m0 r1 s1 m2"), [1, 2, 4, 5, 8, 13]);
    assert_eq!(terms("\r\n v 1 :s\t2m0r1\u{a0}s1\nm2 "), [1, 2, 4, 5, 8, 13]);
    assert_eq!(terms("v1: s1 0").last(), Some(&1024));
}

#[test]
fn damaged_chains_are_refused() {
    for text in [
        "",
        "v2: s1",
        "v1: s",
        "v1: s0",
        "v1: x1",
        "v1: m1",
        "v1: s1 r0 s1",
        "v1: s2 r0",
        "v1: s16384",
        "v1: s99999999999999999999999",
    ] {
        assert!(text.parse::<Chain>().is_err(), "{text}");
    }
    assert_eq!("v1: s16383".parse::<Chain>().unwrap().length(), 16_383);
    let steps = |count| format!("v1:{}", "m0".repeat(count)).parse::<Chain>();
    assert_eq!(steps(32_768).unwrap().length(), 32_768);
    assert!(steps(32_769).unwrap_err().to_string().contains("32768 steps"));
}

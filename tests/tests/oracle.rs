//! Generated expressions, in every argument, against a function call as the oracle.

use fastrand::Rng;
use pow_tests::Scratch;

/// Expressions of type `i64`, each `@` being another. All are valid in a constant.
const CONSTANT: &[&str] = &[
    "@ + @",
    "@ - @",
    "@ * @ % 7",
    "-@",
    "!@",
    "(@)",
    "@ as i8 as i64",
    "@ & 3 | 4",
    "{ @ }",
    "{ let v: i64 = @; v - 1 }",
    "if (@) as u32 <= 3 { @ } else { @ }",
    "if !((@) != 2) { 3 } else { 4 } - @",
    "match (@) { -1..=5 => @, _ => 2 }",
    "if let -1..=1 = (@) { 1 } else { @ }",
    "[@, @][1]",
    "(@, 0u8).0",
    "Pair { a: @, b: 0u8 }.a",
    "Pair::<i64, u8> { a: @, b: 0 }.a",
    "<Pair<fn(u8, u8) -> u8, u8>>::TWO * @",
    "first::<i64, [u8; 2]>(@, [0; 2])",
    "(@) as Second<u8, i64>",
    "i64::abs(@)",
    "*&@",
    "'a: { break 'a @ }",
    "unsafe { identity(@) }",
    "0 + ((@) < 2 || 3 > (@)) as i64",
    "same!(@)",
];

const RUN_TIME: &[&str] = &[
    "(|a: i64, b: i64| a - b)(@, @)",
    "*vec![@, 1].first().unwrap()",
    "[@, @].into_iter().fold(0, |a: i64, b: i64| a * 2 + b)",
    "(0..3u32).count() as i64 + @",
    "Some(@)?",
    "local * @",
];

/// Each `$e` is a forwarded expression, next to what would pull it apart.
const FORWARDED: &[&str] = &[
    "$e",
    "$e * 2",
    "1 - $e",
    "-$e",
    "$e as u8 as i64",
    "i64::abs(-$e)",
    "[$e * 2][0]",
    "{ 1 - $e }",
    "if $e == 2 { 3 } else { !$e }",
    "match $e { 0 => 1, _ => 2 * $e }",
    "same!($e) * 2",
];

const PRELUDE: &str = "#![allow(warnings)]
    use pow_runtime::{pow, wrapping_pow};
    struct Pair<A, B> { a: A, b: B }
    impl Pair<fn(u8, u8) -> u8, u8> { const TWO: i64 = 2; }
    trait Last { type Type; }
    impl<A, B> Last for (A, B) { type Type = B; }
    type Second<A, B> = <(A, B) as Last>::Type;
    const fn first<A, B: Copy>(a: A, _: B) -> A { a }
    const unsafe fn identity(x: i64) -> i64 { x }
    macro_rules! same { ($e:expr) => { $e } }
    const THREE: i64 = 3;
    fn id(x: i64) -> i64 { x }
    fn add(a: i64, b: i64) -> i64 { a + b }
    fn twice(f: impl Fn(i64, i64) -> i64) -> i64 { f(f(1, 1), 1) }
    fn once(f: impl Fn(i64) -> i64) -> i64 { f(1) }";

/// The macro, and the call that must equal it. The exponents come first, and must be constant.
const POSITIONS: &[(&str, &str)] = &[
    ("pow!(1, @, mul = add, one = 0, inv = |a| -a)", "id(@)"),
    ("pow!(1, [2, @, 3], mul = |a, b| a + b, one = 0, inv = |a| -a)[1]", "id(@)"),
    ("pow!(@, 3)", "id(@).pow(3)"),
    ("pow!(@, THREE, optimize = latency)", "id(@).pow(3)"),
    ("pow!(&(@), 2)", "id(@).pow(2)"),
    ("wrapping_pow!(@, 13)", "id(@).wrapping_pow(13)"),
    ("pow_macros::pow!(@, 2,)", "id(@).pow(2)"),
    ("pow!(1, 0, one = @)", "id(@)"),
    ("pow!(1, THREE - 3, one = @, optimize = count)", "id(@)"),
    (
        "pow!(1, 3, mul = { let c: i64 = @; move |a, b| a + b + c })",
        "twice({ let c: i64 = @; move |a, b| a + b + c })",
    ),
];

/// Closures, from which `?` cannot return.
const BODIES: &[(&str, &str)] = &[
    ("pow!(1, 3, mul = |a, b| a + b + @, one = 1)", "twice(|a, b| a + b + @)"),
    ("pow!(1, 2, square = move |a: i64| -> i64 { a - @ })", "once(move |a: i64| -> i64 { a - @ })"),
    ("pow!(1i64, -1, inv = #[inline] |a| a * @)", "once(#[inline] |a| a * @)"),
];

fn expression(rng: &mut Rng, shapes: &[&str], depth: u32) -> String {
    if depth == 0 {
        return ["2i64", "THREE", "-1i64", "0x1_i64"][rng.usize(..4)].into();
    }
    let mut parts = shapes[rng.usize(..shapes.len())].split('@');
    let first = parts.next().unwrap().to_owned();
    parts.fold(first, |text, part| {
        let depth = rng.u32(..depth);
        let inner = expression(rng, shapes, depth);
        // A statement that starts with a block would end with it, in a function call too.
        let starts_statement = text.ends_with("{ ") || text.ends_with("=> ");
        text + &if starts_statement { format!("({inner})") } else { inner } + part
    })
}

#[test]
#[ignore = "takes ten seconds"]
fn the_macro_takes_what_a_call_takes_and_gives_its_value() {
    let mut rng = Rng::with_seed(10);
    let all = [CONSTANT, RUN_TIME].concat();
    let mut source = PRELUDE.to_owned();
    let mut calls = String::new();
    for (i, (ours, oracle)) in POSITIONS.iter().chain(BODIES).cycle().take(650).enumerate() {
        let position = i % (POSITIONS.len() + BODIES.len());
        let shapes = if (2..POSITIONS.len()).contains(&position) { &all[..] } else { CONSTANT };
        let mut argument = expression(&mut rng, shapes, 2);
        let check = |argument: &str| {
            format!(
                "assert_eq!({}, {}, \"case {i}\")",
                ours.replace('@', argument),
                oracle.replace('@', argument)
            )
        };
        let mut macros = String::new();
        for level in 0..rng.usize(..3) {
            let body = FORWARDED[rng.usize(..FORWARDED.len())];
            let body = if level == 0 { check(body) } else { format!("m0!({body})") };
            macros += &format!("macro_rules! m{level} {{ ($e:expr) => {{ {body} }} }}");
        }
        argument = match macros.matches("macro_rules").count() {
            0 => check(&argument),
            levels => format!("m{}!({argument})", levels - 1),
        };
        source +=
            &format!("\nfn case{i}(local: i64) -> Option<()> {{ {macros} {argument}; Some(()) }}");
        calls += &format!("case{i}(2).unwrap();");
    }
    source += &format!("\nfn main() {{ {calls} print!(\"done\"); }}");
    let dependencies =
        format!("{}\npow-macros = {{ path = '$ROOT/pow-macros' }}", Scratch::RUNTIME);
    let scratch = Scratch::new("oracle", &dependencies).file("src/main.rs", &source);
    assert_eq!(scratch.cargo(&["run"]), "done");
}

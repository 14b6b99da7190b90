//! Named limbs against published chain lengths. `POW_REFERENCE` names the folder of those.

use std::{env, fs};

use num_bigint::BigUint;
use pow_tests::Scratch;

#[test]
#[ignore = "needs reference data"]
fn named_limbs_are_close_to_the_addchain_tool() {
    let folder =
        env::var("POW_REFERENCE").expect("set POW_REFERENCE to the folder of reference data");
    let table = fs::read_to_string(format!("{folder}/large_exponents.tsv")).unwrap();
    let (mut body, mut published) = (String::new(), 0);
    for row in table.lines().skip(1).map(|line| Vec::from_iter(line.split('\t'))) {
        let n = BigUint::parse_bytes(row[2].as_bytes(), 16).unwrap();
        let (limbs, binary) = (n.to_u64_digits(), n.bits() + n.count_ones() - 2);
        body += &format!(
            "let mut steps = 0;
            let n = pow_runtime::pow!(&one, limbs = const {{ {limbs:?} }}, mul = |a, b| {{ steps += 1; a + b }});
            assert!(n.to_u64_digits() == {limbs:?} && steps <= {binary});
            total += steps;"
        );
        published += row[3].parse::<usize>().unwrap();
    }
    let main = format!(
        "#![deny(warnings)] fn main() {{ let (one, mut total) = (num_bigint::BigUint::from(1u8), 0); {body} print!(\"{{total}}\"); }}"
    );
    let dependencies = format!("{}\nnum-bigint = '0.4'", Scratch::RUNTIME);
    let scratch = Scratch::new("named-limbs", &dependencies).file("src/main.rs", &main);
    let ours: usize = scratch.cargo(&["run"]).parse().unwrap();
    println!("{ours} steps against {published}");
    assert!(ours > 0 && 100 * ours <= 103 * published);
}

use pow_runtime::pow;
use pow_tests::Power;

fn main() {
    let _ = pow!(2u32, -1);
    let _ = pow!(Power::X, 0);
    let _ = pow!(2.0, std::f64::consts::PI);
}

fn untyped() -> impl Sized {
    pow!(2, -1)
}

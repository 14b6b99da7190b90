//! No name in the user's scope changes a result or clashes.
#![expect(dead_code, non_camel_case_types, non_upper_case_globals)]

macro_rules! beside {
    ($module:ident, $($name:ident)*; $item:ident) => {
        mod $module {
            $($item!($name);)*

            #[test]
            fn every_form() {
                use pow_runtime::{checked_pow, pow, saturating_pow};
                const N: i32 = 2;
                let add = u32::wrapping_add;
                let powers = [
                    checked_pow!(5u32, 2).unwrap(),
                    checked_pow!(5u32, N).unwrap(),
                    pow_macros::checked_pow!(5u32, 2).unwrap(),
                    saturating_pow!(5u32, [0, N])[1],
                    pow!(&5u32, N),
                    pow!(0.2, [0, 3, -2, N])[2] as f32 as u32,
                    pow!(&0.2, [1, -2])[1] as f32 as u32,
                    pow!(1, 25, mul = |p, q| p + q, square = |p| 2 * p, inv = |p| p, one = 0),
                    pow!(1, 23 + N, mul = |p, q| p + q),
                    pow!(1, 23 + N, mul = add),
                    pow!(1, (1 << 40) + 25, mul = add),
                    pow_macros::pow!(1, 25, mul = |p, q| p + q),
                ];
                assert_eq!(powers, [25; 12]);
            }
        }
    };
}

macro_rules! each_kind {
    ($($name:ident)*) => {
        macro_rules! constant { ($it:ident) => { const $it: u32 = 2; }; }
        macro_rules! global { ($it:ident) => { static $it: u32 = 2; }; }
        macro_rules! unit { ($it:ident) => { struct $it; }; }
        beside!(constants, $($name)*; constant);
        beside!(statics, $($name)*; global);
        beside!(unit_structs, $($name)*; unit);
    };
}

each_kind!(a b x power op next left program registers function mul square inv one t0 typed T F exponent_value Some None Option core ask);

#[test]
fn a_blanket_trait_answers_for_no_type() {
    trait Everything: Sized {
        fn one(self) {}
        fn mul(self, _: Self) {}
        fn checked_mul(self, _: Self) -> Option<u32> {
            None
        }
        fn run(self) {}
        fn get(self) {}
    }
    impl<T> Everything for T {}
    let three = &num_bigint::BigUint::from(3u8);
    assert_eq!(pow_runtime::checked_pow!(&5u32 as &u32, 2), Some(25));
    assert_eq!(pow_runtime::pow!(&three, [0, 3, u8::BITS]), [1u32, 27, 6561].map(Into::into));
}

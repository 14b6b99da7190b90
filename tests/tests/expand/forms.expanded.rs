pub fn alone(x: f64) -> f64 {
    match x {
        x1 => {
            let x2 = x1 * x1;
            let x4 = x2 * x2;
            let x5 = x4 * x1;
            let x8 = x4 * x4;
            x8 * x5
        }
    }
}
pub fn by_reference(m: f64) -> f64 {
    match &m {
        x1 => {
            let x1 = ::pow_runtime::__private::ask(x1, |x1| x1.__pow_ref()).borrow(x1);
            let __pow_by = ::pow_runtime::__private::ask(x1, |x1| x1.__pow_mul_ref());
            let x2 = __pow_by.square(x1);
            let x4 = __pow_by.square(::pow_runtime::__private::Owned(x2));
            let x5 = __pow_by.mul(&x4, x1);
            let x8 = __pow_by.square(::pow_runtime::__private::Owned(x4));
            __pow_by
                .mul(
                    ::pow_runtime::__private::Owned(x8),
                    ::pow_runtime::__private::Owned(x5),
                )
        }
    }
}
pub fn list(r: f64) -> [f64; 3] {
    match r {
        x1 => {
            let x1 = ::pow_runtime::__private::ask(&x1, |x1| x1.__pow_value()).copy(&x1);
            let x2 = x1 * x1;
            let x3 = x2 * x1;
            let x6 = x3 * x3;
            let x12 = x6 * x6;
            let __pow_inv = ::pow_runtime::__private::ask(&x1, |x1| x1.__pow_inv());
            let __pow_x1 = *::pow_runtime::__private::lend(&__pow_inv.before(&x1));
            let __pow_2 = __pow_inv.after(__pow_x1);
            [x6, x12, __pow_2]
        }
    }
}
pub fn latency(x: f64) -> f64 {
    match x {
        x1 => {
            let x1 = ::pow_runtime::__private::base(&x1).__pow_copy();
            let x2 = x1 * x1;
            let x3 = x2 * x1;
            let x4 = x2 * x2;
            let x7 = x4 * x3;
            let x8 = x4 * x4;
            x8 * x7
        }
    }
}
pub fn own_operations(x: u64) -> u64 {
    match x {
        x1 => {
            let __pow_mul = ::pow_runtime::__private::ask(
                &(&u64::wrapping_add, ::pow_runtime::__private::Binary, &x1),
                |x1| x1.__pow_path(),
            );
            let x1 = __pow_mul.copy(&x1);
            let mut __pow_square = ::pow_runtime::__private::on(&x1)
                .square(|a| a << 1, |x1| x1.__pow_same());
            let x2 = __pow_square(x1);
            let x4 = __pow_square(x2);
            __pow_mul.result(u64::wrapping_add(__pow_mul.pass(&x4), __pow_mul.pass(&x1)))
        }
    }
}
pub fn checked(x: u8) -> Option<u8> {
    match x {
        x1 => {
            let x1 = ::pow_runtime::__private::ask(&x1, |x1| x1.__pow_base()).copy(&x1);
            let __pow_by = ::pow_runtime::__private::ask(&x1, |x1| x1.__pow_integer())
                .checked(|x1, x2| x1.checked_mul(x2));
            let x1 = ::core::option::Option::Some(x1);
            __pow_by.mul(x1, x1)
        }
    }
}
pub fn loops(x: f64) -> f64 {
    match x {
        x1 => {
            let x1 = ::pow_runtime::__private::base(&x1).__pow_copy();
            let (mut __pow_t0,);
            let x2 = x1 * x1;
            let x3 = x2 * x1;
            __pow_t0 = { x3 };
            {
                let mut __pow_left = 40;
                while __pow_left > 0 {
                    __pow_t0 = { __pow_t0 * __pow_t0 };
                    __pow_left -= 1;
                }
            }
            __pow_t0 * x1
        }
    }
}
pub fn three_halves(x: f64) -> f64 {
    ::pow_runtime::__private::raise(
        x,
        ::pow_runtime::__private::Plain,
        |x1| x1.__pow_radicand(),
        |x1| x1.__pow_kind(),
        |x1| {
            use ::pow_runtime::__private::{
                self as __pow, FloatWithoutPowf as _, NoSqrt as _,
            };
            x1.with_sqrt(|mut x1| x1.sqrt(), |x1| x1.__pow_met())
                .unless_powf(
                    |mut x1, x2| {
                        use __pow::NoPowf as _;
                        x1.powf(x2)
                    },
                    |x1| x1.__pow_exponent(),
                )
                .by_roots(|__pow_base| {
                    let x1 = __pow::ask(&__pow_base, |x1| x1.__pow_sign())
                        .unsigned(__pow_base);
                    let x1_2 = x1.sqrt();
                    x1 * x1_2
                })
                .or_by_plan(const { &const { &__pow::exponent(1.5).tables() }.plan() })
                .or_by_powf(|mut x1, x2| x1.powf(x2), |x1| x1.__pow_exponent())
        },
    )
}
pub fn fractions(x: f64) -> [f64; 3] {
    ::pow_runtime::__private::raise(
        x,
        ::pow_runtime::__private::Short,
        |x1| x1.__pow_radicand(),
        |x1| x1.__pow_kind(),
        |x1| {
            use ::pow_runtime::__private::{
                self as __pow, FloatWithoutPowf as _, NoSqrt as _,
            };
            x1.with_sqrt(|mut x1| x1.sqrt(), |x1| x1.__pow_met())
                .needing(|x1| x1.__pow_inv(), |x1| x1.__pow_met())
                .unless_powf(
                    |mut x1, x2| {
                        use __pow::NoPowf as _;
                        x1.powf(x2)
                    },
                    |x1| x1.__pow_exponent(),
                )
                .by_roots(|__pow_base| {
                    let x1 = __pow::ask(&__pow_base, |x1| x1.__pow_sign())
                        .unsigned(__pow_base);
                    let [x2] = match x1 {
                        x1 => {
                            let x1 = ::pow_runtime::__private::base(&x1).__pow_copy();
                            let x2 = x1 * x1;
                            [x2]
                        }
                    };
                    let x1_2 = x1.sqrt();
                    let x1_4 = x1_2.sqrt();
                    let x3_4 = x1_2 * x1_4;
                    let x5_2 = x2 * x1_2;
                    let __pow_inverse1_2 = match x1_2 {
                        x1 => {
                            let x1 = ::pow_runtime::__private::ask(
                                    &x1,
                                    |x1| x1.__pow_value(),
                                )
                                .copy(&x1);
                            let __pow_inv = ::pow_runtime::__private::ask(
                                &x1,
                                |x1| x1.__pow_inv(),
                            );
                            let x1 = *::pow_runtime::__private::lend(
                                &__pow_inv.before(&x1),
                            );
                            __pow_inv.after(x1)
                        }
                    };
                    [x3_4, x5_2, __pow_inverse1_2]
                })
                .or_by_plan(const {
                    &const {
                        &__pow::list([
                                __pow::exponent(0.75),
                                __pow::exponent(2.5),
                                __pow::exponent(-0.5),
                            ])
                            .tables()
                    }
                        .plan()
                })
                .or_by_powf(|mut x1, x2| x1.powf(x2), |x1| x1.__pow_exponent())
        },
    )
}

//! Takes a base down one of three routes. The first row that fits decides.
//!
//! | The type | The exponents | Route |
//! |---|---|---|
//! | known to be `f32` or `f64` | are [`Plain`](crate::support::ask::kind::Plain) | the roots that the macro has written out |
//! | `f32` or `f64`, in generic code too | any | the plan |
//! | a vector: `Copy`, with a zero to add and no one | are [`Short`](crate::support::ask::kind::Short) | those roots |
//! | `Copy`, with no `powf` that the macro can call | are literals that roots can reach | those roots |
//! | any other | any | its own `powf`, on a clone |
//!
//! Roots also need whatever of `sqrt`, a one and a reciprocal the exponents take, and the plan needs that `sqrt`.
//!
//! The macro sees the exponents and rustc sees the type, so an expansion offers the routes in turn:
//!
//! ```text
//! raise(x, Short, .., |x1| {                       // `__pow_kind` opens the roots, or not
//!     x1.with_sqrt(|mut x1| x1.sqrt(), ..)         // each of these three may close them
//!         .needing(|x1| x1.__pow_inv(), ..)
//!         .unless_powf(|mut x1, x2| x1.powf(x2), ..)
//!         .by_roots(|x1| ..)
//!         .or_by_plan(const { .. })
//!         .or_by_powf(|mut x1, x2| x1.powf(x2), ..)
//! })
//! ```
//!
//! So type checking decides whether the written-out roots are open. It cannot decide whether a generic type is a float, so that is an
//! ordinary `if`, which the optimiser folds.
//!
//! Every closure has to compile for every type. So one that is not needed gets an [`Absent`] in place of the base, and a
//! `sqrt` or `powf` that the type lacks is found in the traits of [`absent`](crate::support::ask::absent).

use core::marker::PhantomData;

use super::plan::FloatPlan;
use super::run::run;
use crate::float::Float;
use crate::primitive::{is, rename, rename_one};
use crate::support::ask::absent::Absent;
use crate::support::ask::base::{Coerced, Holds, held};
use crate::support::ask::constant::{Single, Table};
use crate::support::ask::exponent::{ByFrom, Makes, Takes};
use crate::support::ask::kind::{ByRoots, Need, NoRoots, Roots, Unmet};
use crate::support::ask::probe::{Probe, Way};

/// The start of every route. rustc's error for a use in `const` cannot be worded, but it opens with this name.
///
/// The questions are `__pow_radicand` and `__pow_kind`.
#[inline(always)]
pub fn not_const_so_compute_it_at_run_time_or_in_a_lazy_lock<
    Base,
    Class,
    Found,
    Value,
    Open,
    Powers,
>(
    base: Base,
    _class: Class,
    _radicand: impl FnOnce(&Probe<Base, 0>) -> Way<Found, Coerced>,
    _kind: impl FnOnce(&Probe<(Class, Found), 0>) -> Way<Value, Open>,
    raise: impl FnOnce(Pending<'_, Value, NoSqrt<Value>, Open>) -> Powers,
) -> Powers
where
    Open: Finds<Base, Value>,
{
    raise(Pending {
        base: Open::find(&base),
        sqrt: Sqrt(|_| Absent, PhantomData),
        roots: PhantomData,
    })
}

/// Puts off the bound on `Base` until the questions are answered. Before that, rustc would infer `Value` from it.
pub trait Finds<Base, Value> {
    fn find(base: &Base) -> &Value;
}

impl<Base: Holds<Value>, Value> Finds<Base, Value> for NoRoots {
    #[inline(always)]
    fn find(base: &Base) -> &Value {
        held(base)
    }
}

impl<Base: Holds<Value>, Value, Kind> Finds<Base, Value> for ByRoots<Kind> {
    #[inline(always)]
    fn find(base: &Base) -> &Value {
        held(base)
    }
}

/// What calls the type's `sqrt`, and the answer about whether it has one.
pub struct Sqrt<Function, Has>(Function, PhantomData<Has>);

type NoSqrt<Value> = Sqrt<fn(Value) -> Absent, Unmet>;

/// The base still has to be raised. `Open` says whether it can go [`ByRoots`].
pub struct Pending<'a, Value, Sqrt, Open> {
    base: &'a Value,
    sqrt: Sqrt,
    roots: PhantomData<Open>,
}

impl<'a, Value, Function, Has, Open: Roots> Pending<'a, Value, Sqrt<Function, Has>, Open> {
    /// The question is `__pow_met`, here and in [`needing`](Self::needing).
    #[inline(always)]
    pub fn with_sqrt<Own: Fn(Value) -> Root, Root, Answer: Need>(
        self,
        sqrt: Own,
        _question: impl FnOnce(&Probe<Root, 0>) -> Way<Root, Answer>,
    ) -> Pending<'a, Value, Sqrt<Own, Answer>, Answer::Leaves<Open>> {
        Pending { base: self.base, sqrt: Sqrt(sqrt, PhantomData), roots: PhantomData }
    }

    #[inline(always)]
    pub fn needing<Found, Answer: Need>(
        self,
        _need: impl FnOnce(&Probe<Value, 0>) -> Found,
        _question: impl FnOnce(&Probe<Found, 0>) -> Way<Found, Answer>,
    ) -> Pending<'a, Value, Sqrt<Function, Has>, Answer::Leaves<Open>> {
        Pending { base: self.base, sqrt: self.sqrt, roots: PhantomData }
    }

    /// `_powf` is never called. The question is `__pow_exponent`.
    #[inline(always)]
    pub fn unless_powf<Exponent, Power, How: Takes>(
        self,
        _powf: impl Fn(Open::Rival<Value>, Exponent) -> Power,
        _question: impl FnOnce(&Probe<Exponent, 0>) -> Way<Exponent, How>,
    ) -> Pending<'a, Value, Sqrt<Function, Has>, <How::NoRival as Need>::Leaves<Open>> {
        Pending { base: self.base, sqrt: self.sqrt, roots: PhantomData }
    }

    #[inline(always)]
    pub fn or_by_plan<Form, How, const LENGTH: usize>(
        self,
        plan: &'a FloatPlan<Form, (Has, How), LENGTH>,
    ) -> Planned<'a, Value, Function, FloatPlan<Form, (Has, How), LENGTH>> {
        Planned { base: self.base, sqrt: self.sqrt.0, plan }
    }
}

impl<Value, Sqrt> Pending<'_, Value, Sqrt, NoRoots> {
    #[inline(always)]
    pub fn by_roots<Unused>(self, _roots: impl FnOnce(Absent) -> Unused) -> Self {
        self
    }
}

impl<Value: Copy, Sqrt, Kind> Pending<'_, Value, Sqrt, ByRoots<Kind>> {
    #[inline(always)]
    pub fn by_roots<Powers>(self, roots: impl FnOnce(Value) -> Powers) -> Done<Self, Powers> {
        Done { powers: roots(*self.base), from: self }
    }
}

/// The written-out roots have given the powers.
pub struct Done<Start, Powers> {
    from: Start,
    powers: Powers,
}

impl<Value: Copy, Function, Has, Open: Roots, Powers>
    Done<Pending<'_, Value, Sqrt<Function, Has>, Open>, Powers>
{
    /// If the base turns out to be a float, its plan replaces the roots, and the optimiser drops those.
    #[inline(always)]
    pub fn or_by_plan<Form, Root, Power, const LENGTH: usize>(
        mut self,
        plan: &FloatPlan<Form, (Has, ByFrom), LENGTH>,
    ) -> Self
    where
        Function: Fn(Value) -> Root,
        Form: Gathers<Power, Powers, LENGTH>,
    {
        if const { Open::MAY_HIDE_A_FLOAT } {
            let planned = Planned { base: self.from.base, sqrt: &self.from.sqrt.0, plan };
            if let Some(powers) = planned.on_floats() {
                self.powers = Form::gather(powers);
            }
        }
        self
    }

    #[inline(always)]
    pub fn or_by_powf<Answer>(
        self,
        _powf: impl Fn(Absent, Absent) -> Absent,
        _question: impl FnOnce(&Probe<Absent, 0>) -> Answer,
    ) -> Powers {
        self.powers
    }
}

/// The base takes its plan if it is a float, and else its own `powf`.
pub struct Planned<'a, Value, Function, Plan> {
    base: &'a Value,
    sqrt: Function,
    plan: &'a Plan,
}

impl<Value: Clone, Function: Fn(Value) -> Root, Root, Form, Has, How, const LENGTH: usize>
    Planned<'_, Value, Function, FloatPlan<Form, (Has, How), LENGTH>>
{
    /// The question is `__pow_exponent`.
    #[inline(always)]
    pub fn or_by_powf<Exponent, Power, Powers>(
        self,
        powf: impl Fn(Value, Exponent) -> Power,
        _question: impl FnOnce(&Probe<Exponent, 0>) -> Way<Exponent, How>,
    ) -> Powers
    where
        How: Makes<Exponent>,
        Form: Gathers<Power, Powers, LENGTH>,
    {
        const OUT_OF_RANGE: &str = "the exponent must fit the type that `powf` takes";
        let own = |value| powf(self.base.clone(), How::make(value).expect(OUT_OF_RANGE));
        Form::gather(self.on_floats().unwrap_or_else(|| self.plan.values.map(own)))
    }

    /// The test of the size spares rustc the code for the other float.
    #[inline(always)]
    fn on_floats<Power>(&self) -> Option<[Power; LENGTH]> {
        if const { size_of::<Value>() == size_of::<f32>() } {
            self.on::<f32, _>()
        } else if const { size_of::<Value>() == size_of::<f64>() } {
            self.on::<f64, _>()
        } else {
            None
        }
    }

    /// The powers, if the base and all that is made from it turn out to be of this type.
    #[inline(always)]
    fn on<Primitive: Float + 'static, Power>(&self) -> Option<[Power; LENGTH]> {
        let has_roots = self.plan.roots == 0 || is::<Root, Primitive>();
        if !(is::<Value, Primitive>() && is::<Power, Primitive>() && has_roots) {
            return None;
        }
        let powers = run::<Primitive, _, _, LENGTH>(
            self.plan,
            rename_one::<Primitive, _, _>(self.base.clone()),
            |x| rename_one::<Primitive, _, _>((self.sqrt)(rename_one::<Primitive, _, _>(x))),
        );
        Some(rename::<Primitive, _, _, LENGTH>(powers))
    }
}

/// A form of exponent, for which the result is `Powers`.
pub trait Gathers<Power, Powers, const LENGTH: usize> {
    fn gather(powers: [Power; LENGTH]) -> Powers;
}

impl<Power> Gathers<Power, Power, 1> for Single {
    #[inline(always)]
    fn gather([power]: [Power; 1]) -> Power {
        power
    }
}

impl<Power, const LENGTH: usize> Gathers<Power, [Power; LENGTH], LENGTH> for Table {
    #[inline(always)]
    fn gather(powers: [Power; LENGTH]) -> [Power; LENGTH] {
        powers
    }
}

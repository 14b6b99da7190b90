//! Rescue's inverse S-box, which raises each of a state's 12 elements to the inverse of 7, in Winterfell's field
//! modulo 2^64 - 2^32 + 1. Our side is the recipe in `docs/fields.md`.

use pow_runtime::pow;
use winter_math::FieldElement;
use winter_math::fields::f64::BaseElement;

use crate::harness::{Table, peer};
use crate::values::{equal, feed, input};

type State = [BaseElement; 12];

#[inline(always)]
fn mul(mut a: State, b: State) -> State {
    a.iter_mut().zip(b).for_each(|(a, b)| *a *= b);
    a
}

#[inline(always)]
fn square_n(mut state: State, times: u32) -> State {
    for _ in 0..times {
        state.iter_mut().for_each(|x| *x = x.square());
    }
    state
}

fn together(state: State) -> State {
    pow!(state, 10_540_996_611_094_048_183, mul = mul, square_n = square_n)
}

fn in_turn(state: State) -> State {
    state.map(|x| pow!(x, 10_540_996_611_094_048_183))
}

/// The chain of 72 steps that winter-crypto has. Each name has the number of octal 4s in its exponent.
fn by_hand(mut state: State) -> State {
    let square = square_n(state, 1);
    let one = square_n(square, 1);
    let two = mul(square_n(one, 3), one);
    let four = mul(square_n(two, 6), two);
    let eight = mul(square_n(four, 12), four);
    let ten = mul(square_n(eight, 6), two);
    let long = mul(square_n(ten, 31), ten);
    for i in 0..state.len() {
        state[i] = (long[i].square() * ten[i]).square().square() * (square[i] * one[i] * state[i]);
    }
    state
}

pub(crate) fn table(table: &mut Table) {
    let states = input(64, |rng| [(); 12].map(|()| BaseElement::new(rng.u64(..))));
    // As in a hash, each state is the next one's base.
    let [ours, hand, each_alone] =
        [together, by_hand, in_turn].map(|raise| feed(states[0], std::hint::black_box(raise)));
    let peers = [
        peer("an interleaved chain by hand", &hand).target(1.0),
        peer("`pow!` on each element", &each_alone),
    ];
    table.compare("Rescue's inverse S-box, 12 elements", &states, equal, &ours, &peers);
}

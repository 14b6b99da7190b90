//! Keeps the stack of a debug build small.
//!
//! Such a build obeys `#[inline(always)]` too, and never reuses a slot. So each call of a macro would leave all its
//! temporaries in the frame of the user's function. But it does not look through a pointer to a function, and that
//! function then has a frame of its own. An optimised build sees which function it is, and still has to inline it.

/// The same pointer, by way of memory, where only the optimiser can follow it.
#[inline(always)]
pub(super) fn with_own_frame<Pointer: Copy>(function: &Pointer) -> Pointer {
    *function
}

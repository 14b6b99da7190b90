//! Finds out, in generic code, whether a type is `f32` or `f64`. The optimiser folds each such test.

use core::any::TypeId;
use core::marker::PhantomData;
use core::mem::transmute;

use super::Float;

/// Whether `Any` is `Primitive`.
///
/// `TypeId::of` wants a `'static` type, which generic code does not promise. The way around that is
/// David Tolnay's, from the crate typeid.
#[inline(always)]
pub(crate) fn is<Any, Primitive: Float + 'static>() -> bool {
    trait Identified {
        fn id(&self) -> TypeId
        where
            Self: 'static;
    }
    impl<Any> Identified for PhantomData<Any> {
        #[inline]
        fn id(&self) -> TypeId
        where
            Self: 'static,
        {
            TypeId::of::<Any>()
        }
    }
    let marker: &dyn Identified = &PhantomData::<Any>;
    // SAFETY: Only a lifetime changes. The marker holds no data that could outlive it, and `id` reads none.
    #[expect(unsafe_code)]
    let marker = unsafe { transmute::<&dyn Identified, &(dyn Identified + 'static)>(marker) };
    marker.id() == TypeId::of::<Primitive>()
}

#[inline(always)]
pub(crate) fn is_primitive_float<Any>() -> bool {
    is::<Any, f64>() || is::<Any, f32>()
}

/// The same floats, under another name for their type. Both names must stand for `Primitive`.
#[cfg(feature = "macros")]
#[inline(always)]
pub(crate) fn rename<Primitive: Float + 'static, Old, New, const LENGTH: usize>(
    floats: [Old; LENGTH],
) -> [New; LENGTH] {
    assert!(is::<Old, Primitive>() && is::<New, Primitive>());
    // SAFETY: `is` overlooks only lifetimes, and a float has none. So the two are one type, which is `Copy`.
    #[expect(unsafe_code)]
    unsafe {
        core::mem::transmute_copy(&floats)
    }
}

/// The same for one float.
#[cfg(feature = "macros")]
#[inline(always)]
pub(crate) fn rename_one<Primitive: Float + 'static, Old, New>(float: Old) -> New {
    let [float] = rename::<Primitive, _, _, 1>([float]);
    float
}

//! Tells the primitives apart in generic code, and gives a value of one another type. The optimiser folds it all.

use core::any::TypeId;
use core::marker::PhantomData;
use core::mem::transmute;

/// A primitive number, or a transparent wrapper of one. No other crate can name this trait.
///
/// # Safety
///
/// The type must have no padding and no lifetime, and any bytes at all must be a value of it.
#[allow(unreachable_pub, reason = "with the feature `macros`, expansions reach it")]
#[expect(unsafe_code)]
pub unsafe trait Castable: Copy {}

/// The same bits as another type, which must be of the same size. Unlike a trait's method, this works in a generic `const fn`.
#[inline(always)]
pub(crate) const fn cast<Source: Castable, Target: Castable>(source: Source) -> Target {
    #[repr(C)]
    union Either<Source: Copy, Target: Copy> {
        source: Source,
        target: Target,
    }
    assert!(const { size_of::<Source>() == size_of::<Target>() });
    // SAFETY: Both fields start at offset 0 and have one size. `Castable` promises that every
    // byte of `source` is initialised, and that any bytes are a `Target`.
    #[expect(unsafe_code)]
    unsafe {
        Either { source }.target
    }
}

/// Whether `Any` is `Primitive`.
///
/// `TypeId::of` wants a `'static` type, which generic code does not promise. The way around that is
/// David Tolnay's, from the crate typeid.
#[inline(always)]
pub(crate) fn is<Any, Primitive: Castable + 'static>() -> bool {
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
pub(crate) fn rename<Primitive: Castable + 'static, Old, New, const LENGTH: usize>(
    floats: [Old; LENGTH],
) -> [New; LENGTH] {
    assert!(is::<Old, Primitive>() && is::<New, Primitive>());
    // SAFETY: `is` overlooks only lifetimes, and a `Castable` has none. So the two are one type, which is `Copy`.
    #[expect(unsafe_code)]
    unsafe {
        core::mem::transmute_copy(&floats)
    }
}

/// The same for one float.
#[cfg(feature = "macros")]
#[inline(always)]
pub(crate) fn rename_one<Primitive: Castable + 'static, Old, New>(float: Old) -> New {
    let [float] = rename::<Primitive, _, _, 1>([float]);
    float
}

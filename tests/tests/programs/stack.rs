// Measures the stack that a function takes, for types of several sizes.

/// The bytes below this function's frame that `f` writes to, or at least passes over.
fn stack(f: fn()) -> String {
    const ROOM: usize = 2 << 20;
    const PAINT: u8 = 0xa5;

    #[inline(never)]
    fn paint() -> usize {
        let area = [std::hint::black_box(PAINT); ROOM];
        std::hint::black_box(&area).as_ptr().expose_provenance()
    }
    let measure = move || {
        let (bottom, mut untouched) = (paint(), 0);
        std::hint::black_box(f)();
        // The area is this thread's own stack, and so is mapped.
        while unsafe { std::ptr::with_exposed_provenance::<u8>(bottom + untouched).read_volatile() } == PAINT {
            untouched += 1;
        }
        ROOM - untouched
    };
    show(std::thread::Builder::new().stack_size(2 * ROOM).spawn(measure).unwrap().join().unwrap())
}

macro_rules! matrices {
    ($($type:ident, $bytes:literal: $($derived:ident)*;)*) => {$(
        #[derive($($derived),*)]
        struct $type([u64; $bytes / 8]);

        impl $type {
            const UNIT: Self = Self([1; $bytes / 8]);

            #[inline(never)]
            fn times(&self, other: &Self) -> Self {
                Self(std::array::from_fn(|i| self.0[i] * other.0[i]))
            }
        }

        products! {
            $type, $type => $type;
            &$type, &$type => $type;
        }
    )*};
}

matrices! {
    Copy512, 512: Clone Copy;
    Copy2048, 2048: Clone Copy;
    Clone512, 512: Clone;
}

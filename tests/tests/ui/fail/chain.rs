use pow_runtime::pow;

fn main() {
    let x = 2.0;
    pow!(x, 14, chain = "v1: s2 m0 r1 s1 m2");
    pow!(x, 13, chain = "s2 m0 r1 s1 m2");
    pow!(x, 13, chain = "v1: s2 m7");
    pow!(x, 13, chain = "v1: s2 m");
    pow!(x, 8, chain = "v1: s2 m0 r1 s1");
    pow!(x, 13, chain = "v1: s4000000000");
    pow!(x, 13, chain = 13);
    pow!(x, [4], chain = "v1: s2");
    pow!(x, 4, chain = "v1: s2", optimize = count);
}

// Rust's checks of overflow. This front end does not check an array's index.
// { dg-do run }
// { dg-era-needs-gcc 16 }
// { dg-options "-fno-inline -fno-ipa-cp -fno-ipa-vrp" }
// { dg-shouldfail "the last call overflows" }
// { dg-output "3\n1\n$" }
// { dg-era-fails "" "status SIGABRT" }
#![feature(no_core)]
#![no_core]

extern "C" {
    fn dprintf(descriptor: i32, format: *const i8, ...) -> i32;
}

fn show(value: u32) {
    unsafe {
        dprintf(1, "%u\n\0" as *const str as *const i8, value);
    }
}

#[no_mangle]
pub fn middle(low: u32, high: u32) -> u32 {
    if low > high {
        return 0;
    }
    let half = (high - low) / 2;
    low + half // { dg-era check }
}

#[no_mangle]
pub fn careless_middle(low: u32, high: u32) -> u32 {
    if low > high {
        return 0;
    }
    (low + high) / 2 // { dg-era kept }
}

fn main() -> i32 {
    show(middle(1, 5));
    show(careless_middle(0, 2));
    show(careless_middle(1, 4294967295));
    0
}

//! Cargo passes on the linker flag that names the C library. The extension must not answer to that name.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if matches!(std::env::var("CARGO_CFG_TARGET_OS").as_deref(), Ok("linux" | "freebsd" | "netbsd" | "openbsd")) {
        println!("cargo::rustc-link-arg=-Wl,-soname,_core.abi3.so");
    }
}

//! Gives the shared library the name that programs look for at run time.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    // The ABI only grows, so the number stays.
    match std::env::var("CARGO_CFG_TARGET_OS").as_deref() {
        Ok("linux" | "freebsd" | "netbsd" | "openbsd") => {
            println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libgermkit.so.0");
        }
        Ok("macos") => println!("cargo::rustc-cdylib-link-arg=-Wl,-install_name,@rpath/libgermkit.0.dylib"),
        _ => {}
    }
}

//! Gives the shared library the name that programs look for at run time.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    // Cargo would pass the name on to the Python extension, which maturin builds with this variable set.
    println!("cargo::rerun-if-env-changed=PYO3_BUILD_EXTENSION_MODULE");
    if std::env::var_os("PYO3_BUILD_EXTENSION_MODULE").is_some() {
        return;
    }
    // The ABI only grows, so the number stays.
    match std::env::var("CARGO_CFG_TARGET_OS").as_deref() {
        Ok("linux" | "freebsd" | "netbsd" | "openbsd") => {
            println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libgermkit.so.0");
        }
        Ok("macos") => println!("cargo::rustc-cdylib-link-arg=-Wl,-install_name,@rpath/libgermkit.0.dylib"),
        _ => {}
    }
}

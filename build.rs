//! Gives the shared library its soname, or builds the C++ glue that makes it a Singular module.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "singular")]
    compile_glue();
    #[cfg(not(feature = "singular"))]
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|system| system == "linux") {
        // The ABI only grows, so the number stays.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libgermkit.so.0");
    }
}

#[cfg(feature = "singular")]
fn compile_glue() {
    let query = std::process::Command::new("pkg-config").args(["--cflags", "Singular"]).output();
    let Some(flags) = query.ok().filter(|output| output.status.success()) else {
        println!("cargo::error=pkg-config does not find Singular; `make setup` installs or names what is missing");
        return;
    };
    let mut build = cc::Build::new();
    build.cpp(true).std("c++17").include("include").warnings(true).warnings_into_errors(true);
    for flag in String::from_utf8_lossy(&flags.stdout).split_whitespace() {
        // As system headers, Singular's do not have to pass our warnings.
        match flag.strip_prefix("-I") {
            Some(directory) => build.flag(format!("-isystem{directory}")),
            None => build.flag(flag),
        };
    }
    // Singular's own symbols stay undefined: the running program provides them.
    build.files(["module", "call", "convert", "normal_form"].map(|name| format!("singular/glue/{name}.cpp")));
    build.compile("germkit_glue");
    println!("cargo::rerun-if-changed=singular/glue");
    println!("cargo::rerun-if-changed=include/germkit.h");
}

//! The committed C header is the one that cbindgen generates.

#[test]
fn committed_header_is_current() {
    let config = cbindgen::Config::from_file("cbindgen.toml").unwrap();
    let mut generated = Vec::new();
    cbindgen::Builder::new().with_config(config).with_src("src/ffi/mod.rs").generate().unwrap().write(&mut generated);
    if std::env::var_os("GERMKIT_WRITE_HEADER").is_some() {
        std::fs::write("include/germkit.h", &generated).unwrap();
    }
    assert!(
        std::fs::read("include/germkit.h").unwrap() == generated,
        "include/germkit.h is out of date: run `make header`"
    );
}

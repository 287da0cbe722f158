//! The entry point of the Singular module. rustc exports no symbol of the C++ glue, so this one forwards.

use libc::{c_int, c_void};

unsafe extern "C" {
    fn germkit_register_procedures(functions: *mut c_void) -> c_int;
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn mod_init(functions: *mut c_void) -> c_int {
    unsafe { germkit_register_procedures(functions) }
}

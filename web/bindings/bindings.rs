//! `bindings MODULE FOLDER` does what the `wasm-bindgen` command does, at the version that the module is built with.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let [_, module, folder] = &Vec::from_iter(std::env::args())[..] else {
        return Err("usage: bindings MODULE FOLDER".into());
    };
    let mut bindings = Bindgen::new();
    bindings.input_path(module).out_name("germkit").web(true)?.typescript(true).omit_default_module_path(true);
    bindings.remove_name_section(true);
    // A trap leaves the instance in any state, so the next call needs a fresh one.
    Ok(bindings.reset_state_function(true).generate(folder)?)
}

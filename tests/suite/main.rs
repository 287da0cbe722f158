//! Tests through the public interfaces: Rust, the command, C and Singular.
//!
//! `make test` builds what the last two need. `GERMKIT_TEST_ROUNDS=20` runs 20 times as many random cases.

mod c_abi;
mod classification;
mod command;
mod curves;
mod equivalence;
mod fuzz;
mod generate;
mod manual;
mod parsing;
mod refusals;
mod singular;
mod support;

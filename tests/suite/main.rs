//! Tests through the public interfaces: Rust, the command, C and Singular.
//!
//! `make test` builds what the last two need. `GERMKIT_TEST_ROUNDS=20` runs 20 times as many random cases.

mod analytic;
mod blow_ups;
mod c_abi;
mod classification;
mod combinations;
mod command;
mod corank3;
mod curves;
mod equivalence;
mod families;
mod fields;
mod finite;
mod fuzz;
mod generate;
mod local;
mod manual;
mod newton;
mod normalize;
mod notations;
mod ordinary;
mod parametrized;
mod parsing;
mod phases;
mod plot;
mod point;
mod points;
mod puiseux;
mod readings;
mod real_classes;
mod real_geometry;
mod refusals;
mod several;
mod singular;
mod support;
mod surfaces;
mod topology;

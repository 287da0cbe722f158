//! Text that comes in, and pictures that go out.

pub mod diagram;
pub mod graph;
pub mod parse;
pub mod plot;
mod svg;

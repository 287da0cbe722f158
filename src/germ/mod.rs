//! A polynomial near one point.

pub mod arc;
pub mod arnold;
pub mod at_point;
pub mod behaviour;
pub mod curve;
pub mod forms;
pub mod isolation;
pub mod local;
pub mod name;
mod polyhedron;
pub mod puiseux;
pub mod several;
pub mod spectrum;
pub mod surface;
pub mod threshold;

//! Whole varieties and functions. Each module uses only those before it:
//!
//! | Module | Job |
//! |---|---|
//! | `problem` | what is asked: equations, space, function, what is left out, parameters |
//! | `real_line` | real algebraic numbers, and the intervals between them |
//! | `set`, `entry`, `site` | a set of conjugate points, what is known of it, and its conductor |
//! | `projection` | the image of a curve in the plane |
//! | `hypersurface`, `minors` | the two routes to the points: a fast one for one polynomial, and one for any equations |
//! | `census` | the one driver, which chooses the route |
//! | `points`, `normalize`, `family` | the answers that are made from a census |
//! | `fibres` | Kodaira's types, from the invariants of a curve of genus 1 |
//! | `shape` | the topology of a real plane curve |
//! | `slab`, `products` | relations among functions on a plane curve |
//! | `traced`, `rational`, `dual` | from a parametrization to equations, the way back, and the dual curve |

pub mod census;
pub mod dual;
pub mod entry;
pub mod family;
pub mod fibres;
mod hypersurface;
mod minors;
mod normalize;
pub mod points;
pub mod problem;
mod products;
mod projection;
pub mod rational;
pub mod real_line;
pub mod set;
pub mod shape;
mod site;
mod slab;
pub mod traced;

pub use entry::Component;
pub use normalize::*;
pub use points::*;

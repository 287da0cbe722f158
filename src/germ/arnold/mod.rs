//! Arnold's classification: the reduction to a short form, and the normal forms that it gives.

pub mod classify;
pub mod reduce;

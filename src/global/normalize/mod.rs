//! The normalization of a whole plane curve.

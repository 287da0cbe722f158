//! Puiseux series.

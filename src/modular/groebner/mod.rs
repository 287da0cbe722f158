//! Gröbner bases modulo a prime, and the points of a zero-dimensional ideal.

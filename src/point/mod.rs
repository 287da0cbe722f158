//! What can be said of a polynomial at one algebraic point, and the components of a plane curve.

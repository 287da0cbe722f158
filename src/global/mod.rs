//! Singular points of a whole curve or hypersurface.

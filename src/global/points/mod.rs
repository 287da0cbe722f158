//! All singular points of a hypersurface.

//! Pictures of real plane curves.

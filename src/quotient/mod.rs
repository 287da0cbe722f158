//! Quotients of the local ring.

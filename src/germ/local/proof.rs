pub use crate::proof::Proof;

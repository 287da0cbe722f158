//! The Milnor and Tjurina algebras.

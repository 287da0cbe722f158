//! The answers of a classification.

use crate::algebra::{Coefficient, Polynomial};
use crate::germ::arnold::classify::{Equation, model};
use crate::germ::arnold::reduce::RationalForm;

/// The type of a germ and its invariants, without the moduli.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Summary {
    pub(super) complex_type: String,
    pub(super) corank: usize,
    pub(super) inertia_index: usize,
    pub(super) milnor_number: u64,
    pub(super) determinacy: u64,
    pub(super) modality: usize,
    pub(super) newton_boundary: Option<Vec<(u64, u64)>>,
}

impl Summary {
    /// Of a germ with this `form`, whose inertia index is still 0.
    pub(super) fn of_table<R: Coefficient>(corank: usize, form: &RationalForm<R>) -> Self {
        Self {
            complex_type: model::complex_family(&form.family).name.to_string(),
            corank,
            inertia_index: 0,
            milnor_number: form.family.milnor,
            determinacy: form.determinacy(),
            modality: form.family.modality(),
            newton_boundary: None,
        }
    }

    /// Arnold's name, such as `E[12]` or `W#[1,3]`. In `Y[r,s]`, `r <= s`. It is empty where he has none.
    pub fn complex_type(&self) -> &str {
        &self.complex_type
    }

    /// The dimension of the kernel of the Hessian.
    pub fn corank(&self) -> usize {
        self.corank
    }

    /// The number of negative squares that split off. It is 0 over a field with no chosen real root.
    pub fn inertia_index(&self) -> usize {
        self.inertia_index
    }

    /// The codimension of the Jacobian ideal.
    pub fn milnor_number(&self) -> u64 {
        self.milnor_number
    }

    /// The least `k` with `m^(k+1)` inside `m^2 J`. Terms of higher degree do not change the class.
    pub fn determinacy(&self) -> u64 {
        self.determinacy
    }

    /// The number of moduli.
    pub fn modality(&self) -> usize {
        self.modality
    }

    /// Above modality 2: the exponents at the vertices of the equation's Newton boundary, by rising power of `x`.
    pub fn newton_boundary(&self) -> Option<&[(u64, u64)]> {
        self.newton_boundary.as_deref()
    }
}

/// The normal form of a germ, up to squares of further variables.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Classification {
    pub(crate) summary: Summary,
    pub(crate) equations: Vec<Equation>,
}

impl Classification {
    /// The complex type and the invariants.
    pub fn summary(&self) -> &Summary {
        &self.summary
    }

    /// Over the reals every equation in the class, over the complex numbers one.
    pub fn equations(&self) -> &[Equation] {
        &self.equations
    }
}

/// A proof of a classification that one substitution verifies: `f(images)` and `form` agree up to `degree`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Certificate {
    pub(super) form: Polynomial,
    pub(super) images: Vec<Polynomial>,
    pub(super) degree: u64,
}

impl Certificate {
    /// A few terms in the first variables, as many as the corank, and squares of the others.
    /// Up to corank 2 there are at most four more than the modality, unless two multiple tangents are conjugate.
    /// At corank 3 the cubic form alone may need ten.
    pub fn form(&self) -> &Polynomial {
        &self.form
    }

    /// One for each variable; together an invertible coordinate change.
    pub fn images(&self) -> &[Polynomial] {
        &self.images
    }

    /// At least the determinacy.
    pub fn degree(&self) -> u64 {
        self.degree
    }
}

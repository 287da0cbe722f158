//! Coordinates in which the Newton number of a curve is highest.

use super::face::{Detail, FaceRoots};
use super::germ::PlaneGerm;
use super::polygon::Polygon;
use crate::algebra::{
    Algebraic, Coefficient, EXACT, Number, NumberField, Plane, Polynomial, Region, Series, Weights, over_field,
};
use crate::{Error, Limits, Result};

/// A germ with the highest Newton number in its equivalence class.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NewtonBoundary {
    germ: Polynomial,
    minimal_polynomial: Option<Polynomial>,
    generator: Option<Polynomial>,
    vertices: Vec<(u64, u64)>,
    newton_number: u64,
    is_nondegenerate: bool,
}

impl NewtonBoundary {
    /// In the two variables of the curve and a third, which stands for a root of the minimal polynomial.
    pub fn germ(&self) -> &Polynomial {
        &self.germ
    }

    /// `None` if the curve and the germ are defined over Q; its third variable then does not occur.
    pub fn minimal_polynomial(&self) -> Option<&Polynomial> {
        self.minimal_polynomial.as_ref()
    }

    /// For a curve over a number field: the generator of that field, as a polynomial in that root.
    pub fn generator(&self) -> Option<&Polynomial> {
        self.generator.as_ref()
    }

    /// The exponents at the corners of the boundary, by rising power of the first variable.
    pub fn vertices(&self) -> &[(u64, u64)] {
        &self.vertices
    }

    /// At most the Milnor number.
    pub fn newton_number(&self) -> u64 {
        self.newton_number
    }

    /// Whether no face polynomial has a repeated root; that is, whether the Newton number is the Milnor number.
    pub fn is_nondegenerate(&self) -> bool {
        self.is_nondegenerate
    }
}

#[derive(Clone)]
struct Candidate {
    g: Series<Plane, Algebraic>,
    field: NumberField,
    /// That of the curve's field.
    generator: Option<Number>,
}

impl Candidate {
    fn polygon(&self) -> Polygon {
        Polygon::of(self.g.monomials().copied())
    }

    /// A higher Newton number wins, and then a smaller field.
    fn merit(&self) -> (u64, std::cmp::Reverse<usize>) {
        (self.polygon().newton_number(), std::cmp::Reverse(self.field.degree()))
    }

    fn swapped(self) -> Self {
        Self { g: self.g.swapped(), ..self }
    }

    /// Tries every chain of shears `x -> x + c y^k` onto repeated factors, with `k` rising.
    fn best_x_axis(self, region: Region, limits: &Limits) -> Result<Self> {
        let mut best = self.clone();
        let mut pending = vec![(self, 0)];
        while let Some((candidate, last_power)) = pending.pop() {
            for edge in candidate.polygon().edges().filter(|edge| edge.weights.1 == 1 && edge.weights.0 > last_power) {
                for (factor, _) in
                    FaceRoots::of(candidate.g.numerators(), edge, &candidate.field, Detail::Counts, limits)?.repeated
                {
                    let extension = candidate.field.extend(&factor, limits)?;
                    let embedded =
                        Series::from_fractions(candidate.g.fractions().map(|(m, value)| (m, extension.embed(&value))));
                    let g = embedded.sheared_by(&extension.root.inverse(), edge.weights.0, region, limits)?;
                    let generator = candidate.generator.as_ref().map(|value| extension.embed(value));
                    pending.push((Self { g, field: extension.field, generator }, edge.weights.0));
                }
            }
            if candidate.merit() > best.merit() {
                best = candidate;
            }
        }
        Ok(best)
    }
}

/// An equivalent germ whose Newton number no linear change or shear raises further, over a number field if need be.
///
/// A germ that is already the best comes back unchanged; any other is cut off above a bound on its determinacy.
///
/// ```
/// let boundary = germkit::newton_boundary(&"(x - y^2)^2 + y^7".parse()?, &germkit::Limits::new())?;
/// assert_eq!(boundary.germ().to_string(), "x^2+y^7");
/// assert_eq!(boundary.vertices(), [(0, 7), (2, 0)]);
/// assert!(boundary.is_nondegenerate() && boundary.newton_number() == 6);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn newton_boundary(f: &Polynomial, limits: &Limits) -> std::result::Result<NewtonBoundary, Error> {
    let base = f.field();
    base.check_numbers("the Newton boundary")?;
    let (tree, g) = over_field!(base, R => {
        let germ = PlaneGerm::<R>::new(f, limits)?;
        (germ.tree(Detail::Counts)?, germ.jet(EXACT)?.embedded(R::to_algebraic))
    });
    let determinate = Weights::STANDARD.up_to(tree.determinacy_bound());
    // A shear along one axis leaves the faces next to the other as they are.
    let given = Candidate { g, field: base.numbers().clone(), generator: base.generator().cloned() };
    let best = given.best_x_axis(determinate, limits)?.swapped().best_x_axis(determinate, limits)?.swapped();
    let (polygon, (variables, generator)) = (best.polygon(), f.variables().with_generator());
    // A field that did not grow keeps the caller's generator.
    let has_grown = best.field.degree() > base.numbers().degree();
    let written = |value: &Number| if has_grown { value.in_generator() } else { base.in_generator(value) };
    let minimal =
        if has_grown { best.field.minimal_polynomial() } else { base.minimal().filter(|m| m.degree() > 1).cloned() };
    let terms: Vec<_> = best.g.fractions().map(|(monomial, value)| (monomial, written(&value))).collect();
    Ok(NewtonBoundary {
        germ: Polynomial::over_field(variables, terms.iter().map(|(monomial, value)| (*monomial, value)))?,
        minimal_polynomial: minimal.map(|minimal| Polynomial::from_univariate(generator.clone(), &minimal)),
        generator: best.generator.map(|value| Polynomial::from_univariate(generator, &written(&value))),
        vertices: polygon.vertices.iter().map(|vertex| (vertex.0, vertex.1)).collect(),
        newton_number: polygon.newton_number(),
        is_nondegenerate: polygon.newton_number() == tree.milnor_number(),
    })
}

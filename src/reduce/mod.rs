//! From a polynomial to a short one over its field in the same right-equivalence class.

mod certificate;
mod chart;
pub mod family;
mod flow;
mod hessian;
mod isolated;
mod polar;
mod principal;
mod split;

pub use certificate::coordinate_change;
pub use split::Splitter;

use crate::algebraic::{Algebraic, Coefficient, Numeric};
use crate::arith::{Fraction, Ring};
use crate::error::Result;
use crate::series::{Plane, Series};
use chart::{Chart, Move};
use family::{Family, Shape};
use flow::Reduction;
use principal::{Principal, principal_part};

/// The residual of a germ, reduced to the few monomials of its type.
#[derive(Clone, Debug)]
pub struct RationalForm<R> {
    pub family: Family,
    pub terms: Series<Plane, R>,
    /// The coordinate changes that bring the residual to its principal part.
    moves: Vec<Move<R>>,
}

/// `None` if the modality is above 2, or the germ is not isolated in a way that the type does not show.
/// The corank must be at most 2.
pub fn rational_form<R: Coefficient>(splitter: &mut Splitter<R>) -> Result<Option<RationalForm<R>>> {
    if splitter.corank() < 2 {
        let terms = splitter.leading_term()?;
        let family = family::a_series(terms.order().unwrap_or(2) - 1);
        return Ok(Some(RationalForm { family, terms, moves: Vec::new() }));
    }
    let mut chart = Chart::new(splitter);
    let (family, terms) = match principal_part(&mut chart)? {
        None => return Ok(None),
        Some(Principal::Isolated(family)) => (family, reduce_to_support(&mut chart, &family)?),
        Some(Principal::Series(series)) => polar::series_member(&mut chart, series)?,
        Some(Principal::TwoTangents) => polar::two_tangents(&mut chart)?,
        Some(Principal::ConjugateTangents) => polar::conjugate_tangents(&mut chart)?,
    };
    Ok(Some(RationalForm { family, terms, moves: chart.into_moves() }))
}

/// Removes every term above the principal part but those of the moduli.
fn reduce_to_support<R: Coefficient>(chart: &mut Chart<R>, family: &Family) -> Result<Series<Plane, R>> {
    let top = family.moduli().map(|monomial| family.weights.of(monomial)).fold(family.degree(), u64::max);
    let region = family.weights.up_to(top);
    let jet = chart.jet(region)?;
    if top == family.degree() {
        return Ok(jet);
    }
    Reduction::new(&jet, family.weights, &support(family, &jet), region, chart.limits()).run(jet, &mut [])
}

/// The monomials above the principal part of `f` that its rational form may have.
fn support<R: Ring>(family: &Family, f: &Series<Plane, R>) -> Vec<Plane> {
    match (family.shape, family.moduli) {
        (Shape::Pencil, [_, Some(Plane(_, upper))]) => {
            // Arnold's x*y^k vanishes in the Milnor algebra for some cubics; the pure power of y then does not.
            let cubic = f.along(family.pencil());
            let vanishes = cubic.div_rem(&cubic.derivative()).1.coefficient(0).is_zero();
            vec![if vanishes { Plane(0, upper + family.weights.0) } else { Plane(1, upper) }]
        }
        (Shape::ConjugateTangents, _) => vec![family.fixed[1], Plane(family.fixed[1].0 - 1, 1)],
        _ => family.moduli().chain(family.fixed).collect(),
    }
}

impl<R: Numeric> RationalForm<R> {
    /// For reading off moduli, which needs larger fields in any case. The coordinate changes are left out.
    pub fn to_numbers(&self) -> RationalForm<Algebraic> {
        RationalForm { family: self.family, terms: self.terms.embedded(R::to_algebraic), moves: Vec::new() }
    }
}

impl<R: Ring> RationalForm<R> {
    pub fn coefficient(&self, monomial: Plane) -> Fraction<R> {
        self.terms.coefficient(monomial)
    }

    /// The least `k` with `m^(k+1)` inside `m^2 J`.
    pub fn determinacy(&self) -> u64 {
        let mut vanishes = self.family.moduli.map(|monomial| monomial.is_none_or(|m| self.coefficient(m).is_zero()));
        if self.family.shape == Shape::Pencil {
            // Arnold's first modulus vanishes when the cubic has a double critical point.
            let slope = self.terms.along(self.family.pencil()).derivative();
            vanishes[0] = slope.div_rem(&slope.derivative()).1.is_zero();
        }
        self.family.determinacy[vanishes.iter().take_while(|&&vanishes| vanishes).count()]
    }
}

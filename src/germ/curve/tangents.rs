//! The tangent lines of a plane curve at the origin.

use crate::algebra::bivariate::bivariate;
use crate::algebra::{Algebraic, Plane, Polynomial, Univariate};
use crate::{Limits, Result};

/// Conjugate lines.
pub struct Tangent {
    /// Irreducible and monic. Its roots `c` give the lines `y = c x`; `None` stands for `x = 0`.
    pub slopes: Option<Univariate<Algebraic>>,
    /// In the tangent cone.
    pub multiplicity: usize,
}

/// For a curve through the origin.
pub fn tangents(f: &Polynomial, limits: &Limits) -> Result<Vec<Tangent>> {
    let order = f.degrees().next().unwrap_or(0);
    let form = bivariate(f)?.truncated(order);
    // The axes may count very often.
    let [along_x, along_y] = [0, 1].map(|axis| form.monomials().map(|m| [m.0, m.1][axis]).min().unwrap_or(0));
    let axis = |slopes, power: u64| (power > 0).then_some(Tangent { slopes, multiplicity: power as usize });
    let axes = [axis(None, along_x), axis(Some(Univariate::from_integers([0, 1])), along_y)];
    let mut tangents = Vec::from_iter(axes.into_iter().flatten());
    super::face::check_listed_branches(order - along_x - along_y)?;
    let rest = form.along((along_y..=order - along_x).map(|j| Plane(order - j, j)));
    for (part, multiplicity) in
        if rest.degree() > 0 { f.field().numbers().squarefree_parts(&rest, limits)? } else { Vec::new() }
    {
        let factors = f.field().numbers().factor(&part, limits)?;
        tangents.extend(factors.into_iter().map(|factor| Tangent { slopes: Some(factor), multiplicity }));
    }
    Ok(tangents)
}

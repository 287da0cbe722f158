//! Where the singular points of a plane curve lie above the axis of `x`, from its discriminant.
//!
//! Above a root of the discriminant that is none of the first subresultant, `f` has just one repeated root, and that is
//! double. The curve is there `u^2 = x^k` for the multiplicity `k` of the root. This holds in every characteristic.

use crate::algebra::bivariate::Bivariate;
use crate::algebra::{
    Algebraic, Dense, Nodes, NumberField, Plane, Relative, Scalars, Univariate, subresultants, trimmed, with_fastest,
};
use crate::{Limits, Result};

/// The work is quadratic in the degree of the discriminant.
const MAX_NODES: u64 = 100_000;
/// From so many fibres on, it pays to interpolate another polynomial that tells of them.
const MANY_FIBRES: usize = 12;

/// Its polynomials are monic, squarefree and coprime.
pub struct Shadow<P> {
    /// Above each root lies one singular point, of type `A[k-1]`; with `k`.
    pub double: Vec<(P, usize)>,
    /// Its roots lie below all other singular points, and perhaps below none.
    pub special: P,
}

/// With the first subresultant, whose root is `y`: the values of its constant term, and the other coefficient.
type WithSubresultant<P> = (Shadow<P>, P, P);

/// A polynomial in `y` for each power of `x`.
pub struct CurveFibres<'a, S: Scalars> {
    field: &'a S,
    rows: Vec<Dense<S>>,
    height: usize,
    limits: &'a Limits,
}

/// A bound on the number of coefficients of the subresultants; `None` if this way is closed.
pub fn node_count<'a>(monomials: impl Iterator<Item = &'a Plane>) -> Option<u64> {
    let [width, height, degree] = monomials.fold([0; 3], |[i, j, d], m| [i.max(m.0), j.max(m.1), d.max(m.0 + m.1)]);
    Some((2 * height * width).min(degree * degree) + 1).filter(|&count| height > 1 && count <= MAX_NODES)
}

impl<'a, S: Scalars> CurveFibres<'a, S> {
    pub fn new(field: &'a S, terms: impl IntoIterator<Item = (Plane, S::Element)>, limits: &'a Limits) -> Self {
        let mut rows: Vec<Dense<S>> = Vec::new();
        for (Plane(i, j), value) in terms {
            rows.resize(rows.len().max(i as usize + 1), Vec::new());
            let row = &mut rows[i as usize];
            row.resize(row.len().max(j as usize + 1), Default::default());
            row[j as usize] = field.add(&row[j as usize], &value);
        }
        Self { field, height: rows.iter().map(Vec::len).max().unwrap_or(0), rows, limits }
    }

    /// `f(x, y)`, with its leading zeros.
    pub fn at(&self, x: &S::Element) -> Dense<S> {
        let (mut fibre, mut power) = (vec![Default::default(); self.height], self.field.unit());
        for row in &self.rows {
            self.field.add_scaled(&mut fibre, &power, row);
            power = self.field.mul(&power, x);
        }
        fibre
    }

    /// At each node, the [`subresultants`] with `df/dy`.
    pub fn critical_values(&self, nodes: &Nodes<S>) -> Result<[Dense<S>; 3]> {
        self.values(nodes, |_, fibre| {
            let mut slope = self.field.derivative(fibre);
            slope.resize(fibre.len() - 1, Default::default());
            slope
        })
    }

    fn values(
        &self,
        nodes: &Nodes<S>,
        other: impl Fn(&S::Element, &[S::Element]) -> Dense<S>,
    ) -> Result<[Dense<S>; 3]> {
        let mut values: [Dense<S>; 3] = Default::default();
        for x in &nodes.points {
            self.limits.check()?;
            let fibre = self.at(x);
            let other = other(x, &fibre);
            values
                .iter_mut()
                .zip(subresultants(self.field, fibre, other, self.limits)?)
                .for_each(|(all, value)| all.push(value));
        }
        Ok(values)
    }

    /// `None` if the discriminant is zero.
    pub fn shadow(&self, nodes: &Nodes<S>) -> Result<Option<WithSubresultant<Dense<S>>>> {
        let (field, limits, [discriminant, constant, slope]) = (self.field, self.limits, self.critical_values(nodes)?);
        let discriminant = nodes.interpolated(discriminant, limits)?;
        existing!(discriminant.first());
        let mut double = field.squarefree_parts(&discriminant, limits)?;
        double.retain(|part| part.1 > 1);
        let is_short = double.iter().map(|part| part.0.len() - 1).sum::<usize>() < MANY_FIBRES;
        let (slope, mut special) =
            (if is_short { Vec::new() } else { nodes.interpolated(slope, limits)? }, vec![field.unit()]);
        for (part, _) in &mut double {
            let common = field.gcd(slope.clone(), part.clone(), limits)?;
            (*part, special) = (field.div_rem(part.clone(), &common, limits)?.0, field.product(&special, &common));
        }
        double.retain(|part| part.0.len() > 1);
        if special.len() > MANY_FIBRES {
            let row = |(i, row): (u64, &Dense<S>)| field.scaled(row, field.numbered(i % field.characteristic()));
            let derivative = Self { rows: (0..).zip(&self.rows).skip(1).map(row).collect(), ..*self };
            let [resultant, ..] = self.values(nodes, |x, _| derivative.at(x))?;
            special = field.gcd(nodes.interpolated(resultant, limits)?, special, limits)?;
        }
        Ok(Some((Shadow { double, special }, constant, slope)))
    }
}

/// Over a finite `field`, which is enlarged until it has enough nodes.
pub fn finite_shadow(
    f: &Bivariate,
    field: &NumberField,
    limits: &Limits,
) -> Result<Option<Shadow<Univariate<Algebraic>>>> {
    let count = existing!(node_count(f.monomials()));
    let larger = field.enlarged(count + 1, limits)?;
    let (galois, mut relative) = (
        existing!(larger.field.galois()),
        Relative::new(field, &larger.field, &larger.embed(&field.generator()), limits)?,
    );
    with_fastest!(galois, count * count, limits, scalars => {
        let terms = f.fractions().map(|(monomial, value)| (monomial, scalars.element(&larger.embed(&value).residues(galois))));
        let Shadow { double, special } = existing!(CurveFibres::new(scalars, terms, limits).shadow(&Nodes::new(scalars, count as usize))?).0;
        let mut number = |value: &_| relative.coordinates(&larger.field.of_residues(&trimmed(scalars.coordinates(value)))).swap_remove(0);
        let mut descended = |part: &[_]| Univariate::new(part.iter().map(&mut number).collect());
        Ok(Some(Shadow { special: descended(&special), double: double.iter().map(|(part, k)| (descended(part), *k)).collect() }))
    })
}

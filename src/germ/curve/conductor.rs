//! The conductor, as the ideal of adjoints: those `g` for which `g dx dy / f` has,
//! at every node of the tree, only monomials strictly above the polygon.

use super::chart::Substitution;
use super::face::Detail;
use super::germ::PlaneGerm;
use super::staircase::Hermite;
use super::tree::{Node, Tree};
use crate::algebra::{
    Algebraic, Coefficient, Int, Number, Plane, Polynomial, PowerTable, Relative, Ring, Series, binomial, over_field,
};
use crate::{Error, Limits, Result};

/// Generators of the conductor of the reduced curve `f = 0` at the origin.
///
/// They generate an ideal of colength delta in the polynomial ring too, and are a lexicographic Gröbner basis of it.
///
/// ```
/// let conductor = germkit::local_conductor(&"(y - x^2)^2 - x^7".parse()?, &germkit::Limits::new())?;
/// assert_eq!(conductor.iter().map(|g| g.to_string()).collect::<Vec<_>>(), ["x^3", "y-x^2"]);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn local_conductor(f: &Polynomial, limits: &Limits) -> std::result::Result<Vec<Polynomial>, Error> {
    f.field().check_no_parameter("the conductor")?;
    over_field!(f.field(), R => {
        let germ = PlaneGerm::<R>::new(f, limits)?.with_best_axis();
        conductor(&germ.tree(Detail::Counts)?, limits)?.generators().map(|g| germ.restored(g)).collect()
    })
}

/// The conductor at the origin in the coordinates of `f`, which is over Q or a number field. Its last row is monic.
pub fn conductor_staircase(f: &Polynomial, limits: &Limits) -> Result<Hermite<Algebraic>> {
    conductor(&over_field!(f.field(), R => PlaneGerm::<R>::new(f, limits)?.tree(Detail::Counts)?), limits)
}

/// With a row for each power of `y` up to that of the top vertex; without it if `x` is no zero divisor.
pub fn conductor<R: Coefficient>(tree: &Tree, limits: &Limits) -> Result<Hermite<R>> {
    let root = &tree.nodes[0].polygon;
    let top = root.vertices[0];
    let mut basis = Hermite::of_monomials((1..=top.1 + top.0).map(|b| root.reach(b)))?;
    // For each node: the slopes of the mere shifts just above, added up.
    let mut deferred = Vec::new();
    for (index, ((node, chart), is_wild)) in
        tree.nodes.iter().zip(tree.charts(limits)?).zip(tree.wild_nodes()).enumerate()
    {
        let shift = node.origin.as_ref().filter(|origin| is_mere_shift(&tree.nodes[origin.0]));
        let slopes = shift.map_or(0, |(parent, step)| deferred[*parent] + step.edge.weights.1);
        deferred.push(slopes);
        if is_wild {
            tree.impose_wild(index, &mut basis, limits)?;
        } else if node.origin.is_some() && !is_mere_shift(node) {
            let relative = Relative::new(&tree.field, &node.field, &chart.generator, limits)?;
            chart.impose(node, slopes, relative, &mut basis, limits)?;
        }
    }
    Ok(basis)
}

/// Whether the node has one face, `(Y - c X^q)^m`. Its conditions are then left to its only child,
/// which spares a long chain of such nodes from expanding the same series again and again.
fn is_mere_shift(node: &Node) -> bool {
    node.origin.is_some() && node.has_one_root
}

impl Substitution {
    /// `gamma` and the prefix, with `X` stretched so that they have no denominators.
    fn integral(&self) -> Result<(Algebraic, Series<Plane, Algebraic>)> {
        let stretch =
            Number::integer(Number::common_denominator(self.prefix.iter().map(|term| &term.1).chain([&self.gamma])));
        let stretched = |value: &Number, power: u64| Ok((value * stretch.power(power as i64)?).numerator().clone());
        let terms = self.prefix.iter().map(|(k, value)| Ok((Plane(*k, 0), stretched(value, *k)?)));
        Ok((stretched(&self.gamma, self.ramification)?, Series::new(terms.collect::<Result<_>>()?, Int::ONE)))
    }

    /// One condition for each lattice point `(a, b)` under the polygon: a coefficient of
    /// the `b - 1`-th derivative of `g` by `y`, along the prefix, vanishes.
    fn impose<R: Coefficient>(
        &self,
        node: &Node,
        deferred: u64,
        mut relative: Relative,
        basis: &mut Hermite<R>,
        limits: &Limits,
    ) -> Result<()> {
        let multiplicity = node.polygon.vertices[0].1;
        let orders = |b: u64| {
            let first = self.level + 1 - self.ramification - self.depth * b;
            first - deferred * (multiplicity - b)..first + node.polygon.reach(b)
        };
        let degree = (1..multiplicity).map(|b| orders(b).end).max().unwrap_or(0);
        let (gamma, prefix) = self.integral()?;
        let mut powers = vec![Series::monomial(Plane(0, 0))];
        while powers.len() < basis.height() {
            powers.push(powers[powers.len() - 1].times(&prefix, degree, limits)?);
        }
        let mut gammas = PowerTable::new(gamma);
        for b in 1..multiplicity {
            // The derivative of each power of y along the prefix, divided by a factorial.
            let derivative = |j: u64| match j.checked_sub(b - 1) {
                Some(rest) => powers[rest as usize].scaled(&Number::integer(binomial(j, rest))),
                None => Series::zero(),
            };
            let derivatives: Vec<_> = (0..basis.height() as u64).map(derivative).collect();
            for order in orders(b) {
                limits.check()?;
                let mut values = Vec::new();
                for g in basis.rows() {
                    // One sum for each power of the generator in the coefficients.
                    let mut sums = vec![Algebraic::zero(); relative.base_powers().len()];
                    for (Plane(i, j), value) in g.numerators() {
                        let rest = order.checked_sub(i * self.ramification);
                        if let Some(entry) =
                            rest.and_then(|rest| derivatives[*j as usize].numerator_of(&Plane(rest, 0)))
                        {
                            let gamma = gammas.get(*i)?;
                            for (sum, integer) in sums.iter_mut().zip(value.to_algebraic().lifted().iter()) {
                                sum.add_product(&entry.scaled(integer), &gamma);
                            }
                        }
                    }
                    let parts = sums.into_iter().zip(relative.base_powers());
                    let value = parts.fold(Number::zero(), |total, (sum, power)| total + Number::whole(sum) * power);
                    let coordinates = relative.coordinates(&value.over(g.denominator().clone()));
                    values.push(coordinates.into_iter().map(R::from_number).collect());
                }
                basis.restrict(values, limits)?;
            }
        }
        Ok(())
    }
}

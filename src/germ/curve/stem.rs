//! The first terms of each branch: as many as set it apart from all others.

use super::blow_up::BlowUp;
use super::branches::{Branches, Exit, Path};
use super::chart::Substitution;
use super::face::Detail;
use super::germ::PlaneGerm;
use super::tree::Tree;
use super::wild::{Itinerary, WildStem};
use crate::algebra::{Number, NumberField, Polynomial, over_field};
use crate::{Limits, Result};

/// `x = gamma s^ramification`, and `y` up to `s^contact`, for a set of conjugate branches.
///
/// On the branch `x = 0`, `gamma` is zero and `y` is `s`.
pub struct Stem {
    /// Its degree over the germ's field is the number of branches.
    pub field: NumberField,
    /// The `θ` of the germ's field.
    pub generator: Number,
    pub gamma: Number,
    pub ramification: u64,
    /// By rising exponent.
    pub terms: Vec<(u64, Number)>,
    /// No other root `y` of `f` agrees with this one up to `s^contact`.
    pub contact: u64,
    /// The order of `df/dy` along the branch.
    pub slope_order: u64,
}

pub enum Start {
    Tame(Stem),
    /// The characteristic divides the order of `x`.
    Wild(WildStem),
}

/// The branches of a germ, with `y` as a function of `x`.
pub struct Stems {
    tree: Tree,
    paths: Vec<Path>,
}

impl Stems {
    /// For `f` without a parameter.
    pub fn of(f: &Polynomial, limits: &Limits) -> Result<Self> {
        let tree =
            over_field!(f.field(), R => PlaneGerm::<R>::new(f, limits)?.with_all_terms().tree(Detail::Conjugates)?);
        Ok(Self { paths: tree.sorted_paths()?, tree })
    }

    pub fn branches(&self, limits: &Limits) -> Result<Branches> {
        Branches::along(&self.paths, limits)
    }

    /// One for each set of the [`branches`](Self::branches).
    pub fn list(&self, limits: &Limits) -> Result<Vec<Start>> {
        let (charts, wild) = (self.tree.charts(limits)?, self.tree.wild_nodes());
        let start = |path: &Path| {
            limits.check()?;
            let ((index, exit), node) = (path.end, &self.tree.nodes[path.end.0]);
            let (step, contact, excess) = match exit {
                Exit::Leaf(leaf) => {
                    let (edge, roots) = &node.leaves[leaf];
                    (Some(BlowUp::new(*edge, node.field.extend(&roots.polynomial, limits)?)?), 0, 0)
                }
                Exit::Vertical => {
                    let on_node = Stem::at(charts[index].clone(), node.field.clone());
                    return Ok(Start::Tame(Stem {
                        gamma: Number::zero(),
                        terms: vec![(1, Number::one())],
                        contact: 1,
                        ..on_node
                    }));
                }
                Exit::Horizontal => {
                    let contact = node.polygon.edges().next_back().map_or(0, |edge| edge.weights.1 / edge.weights.0);
                    (None, contact, node.polygon.vertices.last().map_or(0, |corner| corner.0))
                }
            };
            if wild[index] || step.as_ref().is_some_and(BlowUp::is_wild) {
                let route = step.iter().fold(self.tree.route(index), Itinerary::after);
                return Ok(Start::Wild(WildStem { slope_order: route.level + excess, route, contact }));
            }
            let stem = match step {
                Some(step) => Stem::at(charts[index].after(&step)?, step.extension.field),
                None => Stem::at(charts[index].clone(), node.field.clone()),
            };
            Ok(Start::Tame(Stem { contact: stem.contact + contact, slope_order: stem.slope_order + excess, ..stem }))
        };
        self.paths.iter().map(start).collect()
    }
}

impl Stem {
    /// For a chart in which the curve is smooth, and the graph of a function of `X`.
    fn at(chart: Substitution, field: NumberField) -> Self {
        let Substitution { generator, gamma, ramification, prefix, depth, level, .. } = chart;
        Self { field, generator, gamma, ramification, terms: prefix, contact: depth, slope_order: level - depth }
    }
}

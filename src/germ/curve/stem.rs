//! The first terms of each branch: as many as set it apart from all others.

use super::blow_up::BlowUp;
use super::branches::{Branches, Exit, Path};
use super::chart::Substitution;
use super::face::Detail;
use super::germ::PlaneGerm;
use super::tree::{Node, Tree};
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

/// The branches of a germ, with `y` as a function of `x`.
pub struct Stems {
    tree: Tree,
    paths: Vec<Path>,
}

impl Stems {
    /// For `f` over Q or a number field.
    pub fn of(f: &Polynomial, limits: &Limits) -> Result<Self> {
        let tree =
            over_field!(f.field(), R => PlaneGerm::<R>::new(f, limits)?.with_all_terms().tree(Detail::Conjugates)?);
        Ok(Self { paths: tree.sorted_paths()?, tree })
    }

    pub fn branches(&self, limits: &Limits) -> Result<Branches> {
        Branches::along(&self.paths, limits)
    }

    /// One for each set of the [`branches`](Self::branches).
    pub fn list(&self, limits: &Limits) -> Result<Vec<Stem>> {
        let (charts, ends) = (self.tree.charts(limits)?, self.paths.iter().map(|path| path.end));
        ends.map(|(index, exit)| Stem::leaving(&self.tree.nodes[index], &charts[index], exit, limits)).collect()
    }
}

impl Stem {
    fn leaving(node: &Node, chart: &Substitution, exit: Exit, limits: &Limits) -> Result<Self> {
        limits.check()?;
        let on_node = || Self::at(chart.clone(), node.field.clone());
        Ok(match exit {
            Exit::Leaf(index) => {
                let (edge, roots) = &node.leaves[index];
                let step = BlowUp::new(*edge, node.field.extend(&roots.polynomial, limits)?)?;
                Self::at(chart.after(&step)?, step.extension.field)
            }
            Exit::Vertical => Self { gamma: Number::zero(), terms: vec![(1, Number::one())], contact: 1, ..on_node() },
            Exit::Horizontal => {
                let mut stem = on_node();
                stem.contact += node.polygon.edges().next_back().map_or(0, |edge| edge.weights.1 / edge.weights.0);
                stem.slope_order += node.polygon.vertices.last().map_or(0, |corner| corner.0);
                stem
            }
        })
    }

    /// For a chart in which the curve is smooth, and the graph of a function of `X`.
    fn at(chart: Substitution, field: NumberField) -> Self {
        let Substitution { generator, gamma, ramification, prefix, depth, level, .. } = chart;
        Self { field, generator, gamma, ramification, terms: prefix, contact: depth, slope_order: level - depth }
    }
}

//! The tree of Newton polygons. Each repeated root of a face polynomial leads to a child.

use super::blow_up::{BlowUp, Transform};
use super::face::{Detail, FaceRoots, SimpleRoots, check_listed_branches};
use super::polygon::{Edge, Polygon};
use crate::algebra::{Algebraic, Monomial, NumberField, Plane, Precision, Series};
use crate::{Limits, Result};

/// One polygon. It stands for all its conjugates, as many as its field has degree over that of the germ.
pub struct Node {
    pub polygon: Polygon,
    pub field: NumberField,
    /// The index of the parent and the step from there; `None` at the root.
    pub origin: Option<(usize, BlowUp)>,
    /// Groups of simple roots, each of which is a branch.
    pub leaves: Vec<(Edge, SimpleRoots)>,
    /// Whether all of the polygon is one face `(y - c x^q)^m`, with `m > 1`.
    pub has_one_root: bool,
}

/// Parents come before their children.
pub struct Tree {
    pub(super) nodes: Vec<Node>,
    /// That of the germ.
    pub(super) field: NumberField,
}

pub enum Growth {
    Complete(Tree),
    /// The known terms do not settle the germ.
    Stuck {
        milnor_at_least: u64,
    },
}

/// Hears of each failed attempt: a lower bound on the Milnor number, and how many degrees were used.
pub type OnRetry<'a> = &'a mut dyn FnMut(u64, u64) -> Result<()>;

/// A child that is yet to be examined.
struct Bud {
    parent: usize,
    step: BlowUp,
    multiplicity: u64,
    transform: Transform,
}

impl Tree {
    /// From the terms of a germ up to the degree `known`.
    pub fn of_jet(jet: &Series<Plane, Algebraic>, field: &NumberField, known: u64, limits: &Limits) -> Result<Growth> {
        Self::grow(jet, field, known, Detail::Counts, limits, &mut |_, _| Ok(()))
    }

    pub(super) fn grow(
        jet: &Series<Plane, Algebraic>,
        field: &NumberField,
        known: u64,
        detail: Detail,
        limits: &Limits,
        on_retry: OnRetry,
    ) -> Result<Growth> {
        let polygon = Polygon::of(jet.monomials().copied());
        if polygon.common_factor().is_none_or(|factor| factor.0 > 1 || factor.1 > 1) {
            return Ok(Growth::Stuck { milnor_at_least: known });
        }
        let unit = |edge: &Edge| edge.weights.0.min(edge.weights.1);
        // The precision in X that the jet gives after a blow-up.
        let available = |edge: &Edge| unit(edge).saturating_mul(known + 1).saturating_sub(edge.level());
        if polygon.edges().any(|edge| available(&edge) == 0) {
            return Ok(Growth::Stuck { milnor_at_least: 0 });
        }
        let terms = jet.numerators();
        let mut tree = Self { nodes: Vec::new(), field: field.clone() };
        for (step, multiplicity) in tree.add(polygon, None, terms, detail, limits)? {
            let (edge, kept) = (step.edge, tree.nodes.len());
            let mut precision = Precision::new(3 * unit(&edge) + multiplicity);
            loop {
                let used = precision.get().min(available(&edge));
                let bud =
                    Bud { parent: 0, transform: step.apply(terms, used, limits)?, step: step.clone(), multiplicity };
                let Some(milnor_at_least) = tree.unfold(bud, detail, limits)? else { break };
                if used == available(&edge) {
                    return Ok(Growth::Stuck { milnor_at_least });
                }
                on_retry(milnor_at_least, used / unit(&edge))?;
                tree.nodes.truncate(kept);
                precision.raise(terms.iter().map(|term| edge.weights.of(term.0) - edge.level()))?;
            }
        }
        Ok(Growth::Complete(tree))
    }

    /// Adds the subtree of `first`. If the precision runs out, returns a lower bound on the Milnor number.
    fn unfold(&mut self, first: Bud, detail: Detail, limits: &Limits) -> Result<Option<u64>> {
        let mut buds = vec![first];
        while let Some(Bud { parent, step, multiplicity, transform }) = buds.pop() {
            let staircase = transform.staircase(multiplicity, limits)?;
            let polygon = Polygon::of(staircase.iter().map(|term| term.0));
            let unknown = Plane(transform.precision, 0);
            match polygon.common_factor() {
                Some(Plane(_, 0)) => {}
                // A last branch along Y = 0 needs no more terms, if they cannot disturb the edge before it.
                Some(Plane(_, 1)) if polygon.edges().all(|edge| edge.weights.of(unknown) > edge.level()) => {}
                Some(Plane(_, 1)) => return Ok(Some(0)),
                _ => return Ok(Some(transform.precision / 2)),
            }
            let index = self.nodes.len();
            for (step, multiplicity) in self.add(polygon, Some((parent, step)), &staircase, detail, limits)? {
                let precision = step.edge.weights.of(unknown).min(crate::algebra::poly::EXACT) - step.edge.level();
                let transform = step.apply(&transform.expanded_for(step.edge, limits)?, precision, limits)?;
                buds.push(Bud { parent: index, step, multiplicity, transform });
            }
        }
        Ok(None)
    }

    /// Adds one node, and returns the steps to its children with their multiplicities.
    fn add(
        &mut self,
        polygon: Polygon,
        origin: Option<(usize, BlowUp)>,
        terms: &[(Plane, Algebraic)],
        detail: Detail,
        limits: &Limits,
    ) -> Result<Vec<(BlowUp, u64)>> {
        let field = origin.as_ref().map_or(&self.field, |(_, step)| &step.extension.field).clone();
        let (mut leaves, mut steps) = (Vec::new(), Vec::new());
        for edge in polygon.edges() {
            let roots = FaceRoots::of(terms, edge, &field, detail, limits)?;
            leaves.extend(roots.simple.into_iter().map(|group| (edge, group)));
            for (factor, multiplicity) in roots.repeated {
                steps.push((BlowUp::new(edge, field.extend(&factor, limits)?)?, multiplicity));
            }
        }
        let has_one_root = matches!(steps[..], [(_, multiplicity)] if multiplicity == polygon.vertices[0].1);
        self.nodes.push(Node { polygon, field, origin, leaves, has_one_root });
        Ok(steps)
    }

    pub(super) fn conjugates(&self, node: &Node) -> u64 {
        (node.field.degree() / self.field.degree()) as u64
    }

    pub(super) fn sum_over_conjugates(&self, count: impl Fn(&Node) -> u64) -> u64 {
        self.nodes.iter().map(|node| self.conjugates(node) * count(node)).sum()
    }

    pub fn delta(&self) -> u64 {
        self.sum_over_conjugates(|node| node.polygon.lattice_points())
    }

    pub fn branch_count(&self) -> u64 {
        self.sum_over_conjugates(|node| {
            node.polygon.axis_branches() + node.leaves.iter().map(|leaf| leaf.1.count()).sum::<u64>()
        })
    }

    /// Over a finite field: the branches that are defined over it.
    pub fn rational_branches(&self, limits: &Limits) -> Result<Option<u64>> {
        existing!(self.field.galois());
        let mut count = 0;
        for node in self.nodes.iter().filter(|node| self.conjugates(node) == 1) {
            count += node.polygon.axis_branches();
            for (_, roots) in &node.leaves {
                check_listed_branches(roots.count())?;
                count += self.field.roots(&roots.polynomial.inflated(roots.step as usize), limits)?.len() as u64;
            }
        }
        Ok(Some(count))
    }

    /// In characteristic p it is only a lower bound.
    pub fn milnor_number(&self) -> u64 {
        2 * self.delta() + 1 - self.branch_count()
    }

    /// A degree above which terms do not change the class of the germ.
    ///
    /// By Teissier, the integral closure of the Jacobian ideal `J` holds `m^(q-1)`, where `q` is the largest order of
    /// the germ on an edge divided by that of `m`. By Briançon and Skoda, `J` then holds `m^(2q-2)`.
    pub fn determinacy_bound(&self) -> u64 {
        // For each node: the orders of the germ and of m along its axis X = 0.
        let mut axes: Vec<Option<(u128, u128)>> = Vec::new();
        let orders = |axis: Option<(u128, u128)>, edge: Edge| {
            let (p, level) = (u128::from(edge.weights.0), u128::from(edge.level()));
            axis.map_or((level, p.min(edge.weights.1.into())), |(germ, ideal)| (p * germ + level, p * ideal))
        };
        let mut twice_quotient = 2 * u128::from(self.multiplicity());
        for node in &self.nodes {
            let axis = node.origin.as_ref().map(|(parent, step)| orders(axes[*parent], step.edge));
            let quotients =
                node.polygon.edges().map(|edge| orders(axis, edge)).map(|(germ, ideal)| (2 * germ).div_ceil(ideal));
            twice_quotient = quotients.fold(twice_quotient, u128::max);
            axes.push(axis);
        }
        (twice_quotient - 1).min(u128::from(self.milnor_number()) + 1) as u64
    }

    /// Whether all tangents are distinct.
    pub fn is_ordinary(&self) -> bool {
        self.milnor_number() == (self.multiplicity() - 1).pow(2)
    }

    pub fn multiplicity(&self) -> u64 {
        self.nodes[0].polygon.vertices.iter().map(Monomial::degree).min().unwrap_or(0)
    }
}

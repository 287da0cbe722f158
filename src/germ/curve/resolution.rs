//! The minimal embedded resolution. Within one node of the tree every blow-up is toric.

use std::collections::BTreeMap;

use super::{Detail, Tree, branch_tree};
use crate::algebra::{Plane, Polynomial, Weights};
use crate::sorting::Arrange;
use crate::{Limits, Result, check_listed_milnor_number};

/// An exceptional curve in the resolution of a plane curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Divisor {
    /// Its multiplicity in the total transform.
    pub multiplicity: u64,
    /// Its coefficient in the relative canonical divisor.
    pub discrepancy: u64,
    /// It is negative.
    pub self_intersection: i64,
    /// How many branches of the curve meet it.
    pub branches: u64,
}

/// The dual graph of the minimal embedded resolution of a plane curve. See [`curve_resolution`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Resolution {
    /// A divisor comes after those that it was blown up from.
    pub divisors: Vec<Divisor>,
    /// The pairs of divisors that meet, by their places in that list.
    pub edges: Vec<[usize; 2]>,
}

/// Resolves the germ of a reduced plane curve until its total transform has normal crossings.
///
/// ```
/// let graph = germkit::curve_resolution(&"y^2 - x^3".parse()?, &germkit::Limits::new())?;
/// let multiplicities: Vec<u64> = graph.divisors.iter().map(|divisor| divisor.multiplicity).collect();
/// assert_eq!(multiplicities, [2, 3, 6]);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn curve_resolution(f: &Polynomial, limits: &Limits) -> Result<Resolution> {
    branch_tree(f, Detail::Counts, limits)?.resolution(limits)
}

impl Resolution {
    /// Whether two curves have one topological type. The first blow-up is the root of both graphs.
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        let mut shapes = BTreeMap::new();
        let [own, other] = [self, other].map(|graph| {
            let (mut met, mut order) = (vec![Vec::new(); graph.divisors.len()], vec![0]);
            graph.edges.iter().flat_map(|&[a, b]| [[a, b], [b, a]]).for_each(|[a, b]| met[a].push(b));
            for place in 0..graph.divisors.len() {
                let vertex = order[place];
                for next in met[vertex].clone() {
                    met[next].retain(|&back| back != vertex);
                    order.push(next);
                }
            }
            // Equal subtrees get equal numbers.
            let mut numbers = vec![0; graph.divisors.len()];
            for &vertex in order.iter().rev().take(graph.divisors.len()) {
                let (Divisor { self_intersection, branches, .. }, fresh) = (graph.divisors[vertex], shapes.len());
                let mut beyond = Vec::from_iter(met[vertex].iter().map(|&next| numbers[next]));
                beyond.arrange();
                numbers[vertex] = *shapes.entry((self_intersection, branches, beyond)).or_insert(fresh);
            }
            numbers.first().copied()
        });
        own == other
    }
}

/// One of the two curves that cross at a point: its order on monomials, and its number if it is exceptional.
type Side = (Weights, Option<usize>);

fn axes(exceptional: Option<usize>) -> [Side; 2] {
    [(Weights(1, 0), exceptional), (Weights(0, 1), None)]
}

impl Tree {
    pub fn resolution(&self, limits: &Limits) -> Result<Resolution> {
        check_listed_milnor_number(self.milnor_number(), "a resolution")?;
        let mut children = vec![Vec::new(); self.nodes.len()];
        for (child, node) in self.nodes.iter().enumerate() {
            node.origin.iter().for_each(|(parent, step)| children[*parent].push((step.edge.weights, child)));
        }
        let (Resolution { mut divisors, mut edges }, mut points) = (Resolution::default(), vec![(0, axes(None))]);
        while let Some((index, sides)) = points.pop() {
            limits.check_at(divisors.len())?;
            let (node, [(u, _), (v, _)]) = (&self.nodes[index], sides);
            let corners = || node.polygon.vertices.iter().copied();
            let order = |weights: Weights| corners().map(|corner| weights.of(corner)).min().unwrap_or(0);
            let contact = |own: Weights, axis: Weights| corners().map(|m| (own.of(m), axis.of(m))).min().map(|m| m.1);
            let (middle, old) =
                (Weights(u.0 + v.0, u.1 + v.1), sides.map(|(weights, divisor)| divisor.zip(Some(weights))));
            let multiplicity = order(middle) - old.iter().flatten().map(|side| order(side.1)).sum::<u64>();
            match sides {
                [(_, Some(a)), (_, Some(b))] if multiplicity == 0 => edges.push([a.min(b), a.max(b)]),
                [(_, None), (_, None)] if multiplicity == 1 => {}
                [(own, Some(met)), (axis, None)] | [(axis, None), (own, Some(met))] if contact(own, axis) < Some(2) => {
                    divisors[met].branches += multiplicity;
                }
                _ => {
                    let leaves = node.leaves.iter().filter(|leaf| leaf.0.weights == middle);
                    let branches = leaves.map(|leaf| leaf.1.count()).sum();
                    let mut new = Divisor { multiplicity, discrepancy: 1, self_intersection: -1, branches };
                    for (met, _) in old.into_iter().flatten() {
                        new.multiplicity += divisors[met].multiplicity;
                        new.discrepancy += divisors[met].discrepancy;
                        divisors[met].self_intersection -= 1;
                    }
                    let side = (middle, Some(divisors.len()));
                    divisors.push(new);
                    points.extend([(index, [sides[0], side]), (index, [side, sides[1]])]);
                    for &(_, child) in children[index].iter().filter(|child| child.0 == middle) {
                        let copies = self.conjugates(&self.nodes[child]) / self.conjugates(node);
                        points.extend((0..copies).map(|_| (child, axes(side.1))));
                    }
                }
            }
        }
        Ok(Resolution { divisors, edges })
    }

    /// Mattei's sum over the points that are blown up. For those of one polygon it is the number of lattice points
    /// from `x^2 y^2` on that lie on or below it (Kouchnirenko), where an exceptional axis counts as a factor `x`.
    pub fn modality(&self) -> u64 {
        self.sum_over_conjugates(|node| {
            let polygon = &node.polygon;
            let above_first_row = polygon.lattice_points() - polygon.reach(1);
            let swapped = super::Polygon::of(polygon.vertices.iter().map(|corner| Plane(corner.1, corner.0)));
            above_first_row - if node.origin.is_some() { 0 } else { swapped.reach(1).saturating_sub(1) }
        })
    }
}

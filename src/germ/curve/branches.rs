//! The branches of a curve and how they meet: its topological type.

use num_integer::gcd;

use super::face::{Detail, check_listed_branches};
use super::germ::branch_tree;
use super::tree::Tree;
use crate::algebra::Polynomial;
use crate::sorting::Arrange;
use crate::{Error, Limits};

/// Branches that are conjugate over the field of the curve, and so share all their invariants.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BranchSet {
    count: u64,
    characteristic_exponents: Vec<u64>,
    semigroup_generators: Vec<u64>,
    delta: u64,
}

impl BranchSet {
    pub(crate) fn new(count: u64, exponents: Vec<u64>) -> Self {
        let (mut generators, mut conductor) = (vec![exponents[0]], 0);
        // The gcd of the exponents so far, and what the next generator exceeds its exponent by.
        let (mut divisor, mut excess) = (exponents[0], 0);
        for &exponent in &exponents[1..] {
            let next = gcd(divisor, exponent);
            generators.push(exponent + excess);
            conductor += (divisor - next) * (exponent - 1);
            excess = (exponent + excess) * (divisor / next) - exponent;
            divisor = next;
        }
        Self { count, characteristic_exponents: exponents, semigroup_generators: generators, delta: conductor / 2 }
    }

    /// How many branches over the complex numbers the set holds.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// Of one branch.
    pub fn multiplicity(&self) -> u64 {
        self.characteristic_exponents[0]
    }

    /// The multiplicity, then the exponents of a Puiseux expansion in generic coordinates that lower the gcd.
    pub fn characteristic_exponents(&self) -> &[u64] {
        &self.characteristic_exponents
    }

    /// The minimal generators of the semigroup of values, rising.
    pub fn semigroup_generators(&self) -> &[u64] {
        &self.semigroup_generators
    }

    /// The multiplicities above 1 of one branch and its strict transforms.
    pub(crate) fn multiplicity_sequence(&self) -> Vec<u64> {
        let (mut sequence, mut divisor, mut reached) = (Vec::new(), self.multiplicity(), 0);
        for &exponent in &self.characteristic_exponents[1..] {
            let mut rest = exponent - std::mem::replace(&mut reached, exponent);
            while rest > 0 && divisor > 1 {
                sequence.extend((0..rest / divisor).map(|_| divisor));
                if rest % divisor == 0 {
                    break;
                }
                (rest, divisor) = (divisor, rest % divisor);
            }
        }
        sequence
    }

    /// Each characteristic exponent and the gcd before it, both over the gcd with it.
    pub(crate) fn puiseux_pairs(&self) -> Vec<[u64; 2]> {
        let pair = |divisor: &mut u64, &exponent: &u64| {
            let before = std::mem::replace(divisor, gcd(*divisor, exponent));
            Some([exponent / *divisor, before / *divisor])
        };
        self.characteristic_exponents[1..].iter().scan(self.multiplicity(), pair).collect()
    }

    /// Of one branch.
    pub fn delta(&self) -> u64 {
        self.delta
    }
}

/// The topological type of a plane curve germ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Branches {
    sets: Vec<BranchSet>,
    intersections: Vec<Vec<u64>>,
}

impl Branches {
    pub(super) fn along(paths: &[Path], limits: &Limits) -> Result<Self, Error> {
        let members: Vec<_> = paths.iter().flat_map(|path| (0..path.count).map(move |k| (path, k))).collect();
        let mut intersections = Vec::new();
        for (row, &a) in members.iter().enumerate() {
            limits.check()?;
            let meets = |(column, &b): (usize, &(&Path, u64))| if row == column { 0 } else { intersection(a, b) };
            intersections.push(members.iter().enumerate().map(meets).collect());
        }
        let sets = paths.iter().map(|path| BranchSet::new(path.count, path.characteristic_exponents())).collect();
        Ok(Self { sets, intersections })
    }

    /// Ordered by characteristic exponents, then by count.
    pub fn sets(&self) -> &[BranchSet] {
        &self.sets
    }

    /// The intersection multiplicities of all branches, numbered set by set, with 0 on the diagonal.
    pub fn intersections(&self) -> &[Vec<u64>] {
        &self.intersections
    }
}

/// The branches of the reduced curve `f = 0` at the origin.
///
/// ```
/// let branches = germkit::curve_branches(&"y * ((y^2 - x^3)^2 - 4*x^5*y)".parse()?, &germkit::Limits::new())?;
/// assert_eq!(branches.sets()[1].characteristic_exponents(), [4, 6, 7]);
/// assert_eq!(branches.sets()[1].semigroup_generators(), [4, 6, 13]);
/// assert_eq!(branches.intersections(), [[0, 6], [6, 0]]);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn curve_branches(f: &Polynomial, limits: &Limits) -> Result<Branches, Error> {
    branches_with_tree(f, limits).map(|found| found.0)
}

/// With the tree that they are read from.
pub fn branches_with_tree(f: &Polynomial, limits: &Limits) -> Result<(Branches, Tree), Error> {
    f.field().check_no_parameter("a list of branches")?;
    let tree = branch_tree(f, Detail::Conjugates, limits)?;
    Ok((Branches::along(&tree.sorted_paths()?, limits)?, tree))
}

/// The orders of the two coordinates of a node along a branch.
#[derive(Clone, Copy)]
struct Passage {
    node: usize,
    /// How many conjugates the node has.
    copies: u64,
    orders: (u64, u64),
}

/// The way of a group of branches from the root down.
pub struct Path {
    count: u64,
    passages: Vec<Passage>,
    /// The last node, and how the branches leave it.
    pub end: (usize, Exit),
}

#[derive(Clone, Copy)]
pub enum Exit {
    /// The index among the leaves of the node.
    Leaf(usize),
    /// Along `X = 0`, which only the root allows.
    Vertical,
    /// Along `Y = 0`, as far as the polygon tells.
    Horizontal,
}

/// As an order: beyond all others at its node.
const ALONG_AXIS: u64 = u64::MAX;

impl Tree {
    fn paths(&self) -> Vec<Path> {
        let mut paths = Vec::new();
        for (index, node) in self.nodes.iter().enumerate() {
            let factor = node.polygon.common_factor().unwrap_or_default();
            let axes = [(Exit::Vertical, (ALONG_AXIS, 1), factor.0), (Exit::Horizontal, (1, ALONG_AXIS), factor.1)];
            let leaves = node.leaves.iter().enumerate();
            let leaves =
                leaves.map(|(k, (edge, roots))| (Exit::Leaf(k), (edge.weights.0, edge.weights.1), roots.count()));
            for (exit, orders, count) in leaves.chain(axes).filter(|end| end.2 > 0) {
                let passage =
                    |node: usize, orders| Passage { node, copies: self.conjugates(&self.nodes[node]), orders };
                let upwards = std::iter::successors(Some(passage(index, orders)), |below| {
                    let (parent, step) = self.nodes[below.node].origin.as_ref()?;
                    Some(passage(*parent, (below.orders.0 * step.edge.weights.0, below.orders.0 * step.edge.weights.1)))
                });
                let mut passages: Vec<_> = upwards.collect();
                passages.reverse();
                paths.push(Path { count: count * self.conjugates(node), passages, end: (index, exit) });
            }
        }
        paths
    }

    /// In the order of [`Branches::sets`].
    pub(super) fn sorted_paths(&self) -> Result<Vec<Path>, Error> {
        check_listed_branches(self.branch_count())?;
        let mut paths = self.paths();
        paths.arrange_by_key(|path| (path.characteristic_exponents(), path.count));
        Ok(paths)
    }
}

impl Path {
    fn characteristic_exponents(&self) -> Vec<u64> {
        let (x_order, y_order) = self.passages[0].orders;
        let multiplicity = x_order.min(y_order);
        let (mut exponents, mut divisor) = (vec![multiplicity], multiplicity);
        // If y is the transversal coordinate, Halphen's inversion shifts all exponents alike.
        let later = self.passages[1..].iter().map(|passage| passage.orders.1);
        let mut exponent: u64 = 0;
        for step in std::iter::once(x_order.max(y_order)).chain(later) {
            exponent = exponent.saturating_add(step);
            if !exponent.is_multiple_of(divisor) {
                divisor = gcd(divisor, exponent);
                exponents.push(exponent);
            }
        }
        exponents
    }
}

/// Each branch is a path and a number below its count. Every node they share adds its toric intersection number.
fn intersection(a: (&Path, u64), b: (&Path, u64)) -> u64 {
    let copy = |(path, member): (&Path, u64), passage: &Passage| member / (path.count / passage.copies);
    let shared =
        a.0.passages.iter().zip(&b.0.passages).take_while(|(p, q)| p.node == q.node && copy(a, p) == copy(b, q));
    shared.map(|(p, q)| p.orders.0.saturating_mul(q.orders.1).min(q.orders.0.saturating_mul(p.orders.1))).sum()
}

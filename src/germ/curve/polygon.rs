//! Newton polygons and their lattice points.

use crate::algebra::{Plane, Weights};

/// The lower left convex hull of a set of monomials.
#[derive(Clone, Debug)]
pub struct Polygon {
    /// By rising power of `x`.
    pub vertices: Vec<Plane>,
}

#[derive(Clone, Copy, Debug)]
pub struct Edge {
    /// The end with the higher power of `y`.
    pub top: Plane,
    /// Coprime, and constant along the edge.
    pub weights: Weights,
    /// The number of lattice steps, which is the degree of the face polynomial.
    pub length: u64,
}

impl Edge {
    /// The weight of the monomials on the edge.
    pub fn level(&self) -> u64 {
        self.weights.of(self.top)
    }

    pub fn height(&self) -> u64 {
        self.length * self.weights.0
    }
}

impl Polygon {
    pub fn of(monomials: impl Iterator<Item = Plane>) -> Self {
        let mut points: Vec<Plane> = Vec::new();
        for point in monomials {
            // With monomials in order of degree, most are multiples of a recent one.
            if !points.iter().rev().take(8).any(|kept| kept.0 <= point.0 && kept.1 <= point.1) {
                points.push(point);
            }
        }
        points.sort_by_key(|point| (point.0, point.1));
        let mut vertices: Vec<Plane> = Vec::new();
        for point in points {
            if vertices.last().is_some_and(|last| last.1 <= point.1) {
                continue;
            }
            while let [.., first, middle] = vertices[..] {
                let area = |a: u64, b: u64| u128::from(a) * u128::from(b);
                if area(first.1 - middle.1, point.0 - middle.0) > area(middle.1 - point.1, middle.0 - first.0) {
                    break;
                }
                vertices.pop();
            }
            vertices.push(point);
        }
        Self { vertices }
    }

    pub fn edges(&self) -> impl DoubleEndedIterator<Item = Edge> + Clone + '_ {
        self.vertices.windows(2).map(|pair| {
            let (width, height) = (pair[1].0 - pair[0].0, pair[0].1 - pair[1].1);
            let length = num_integer::gcd(width, height);
            Edge { top: pair[0], weights: Weights(height / length, width / length), length }
        })
    }

    /// The powers of `x` and `y` that divide every monomial; `None` if there are no monomials.
    pub fn common_factor(&self) -> Option<Plane> {
        Some(Plane(self.vertices.first()?.0, self.vertices.last()?.1))
    }

    /// How many of the two axes the polygon stops one short of: each stands for a smooth branch.
    pub fn axis_branches(&self) -> u64 {
        self.common_factor().map_or(0, |factor| factor.0 + factor.1)
    }

    /// The number of lattice points off the axes, on or below the polygon.
    pub fn lattice_points(&self) -> u64 {
        let beside = |edge: Edge| {
            let (height, width) = (edge.height(), edge.length * edge.weights.1);
            height * edge.top.0 + ((height - 1) * (width - 1) + edge.length - 1) / 2
        };
        self.edges().map(beside).sum::<u64>() + self.vertices.last().map_or(0, |last| last.0 * last.1)
    }

    /// The largest `a` for which `(a, b)` lies on or below the polygon; 0 above its top.
    pub fn reach(&self, b: u64) -> u64 {
        match self.edges().rev().find(|edge| edge.top.1 >= b) {
            Some(edge) => edge.top.0 + (edge.top.1 - b) * edge.weights.1 / edge.weights.0,
            None => self.vertices.first().filter(|only| only.1 >= b).map_or(0, |only| only.0),
        }
    }

    /// The Milnor number of a germ with this polygon and no degenerate face.
    pub fn newton_number(&self) -> u64 {
        2 * self.lattice_points() + 1 - self.axis_branches() - self.edges().map(|edge| edge.length).sum::<u64>()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lattice_counts_agree_with_enumeration_and_kouchnirenko() {
        let mut rng = fastrand::Rng::with_seed(9);
        for _ in 0..500 {
            let ends = [Plane(0, rng.u64(1..25)), Plane(rng.u64(1..25), 0)];
            let points: Vec<_> =
                (0..rng.usize(..14)).map(|_| Plane(rng.u64(1..12), rng.u64(1..12))).chain(ends).collect();
            let polygon = Polygon::of(points.iter().copied());
            assert!(polygon.edges().all(|edge| points.iter().all(|&point| edge.weights.of(point) >= edge.level())));
            let is_below = |point: Plane| polygon.edges().any(|edge| edge.weights.of(point) <= edge.level());
            let rows: Vec<u64> = (1..25).map(|b| (1..25).filter(|&a| is_below(Plane(a, b))).count() as u64).collect();
            assert_eq!((1..25).map(|b| polygon.reach(b)).collect::<Vec<_>>(), rows);
            assert_eq!(polygon.lattice_points(), rows.iter().sum::<u64>());
            let twice_area: u64 = polygon.vertices.windows(2).map(|v| (v[1].0 - v[0].0) * (v[0].1 + v[1].1)).sum();
            assert_eq!(polygon.newton_number(), twice_area + 1 - ends[0].1 - ends[1].0);
        }
    }
}

//! Plumbing graphs, with the strings that resolve cyclic quotient singularities.

use num_integer::gcd;

use crate::{Error, Limits, Result};

/// A graph has at most so many curves before it is blown down.
const MAX_CURVES: usize = 1_000_000;

pub type Ray = [i128; 3];

#[derive(Clone, Copy)]
pub struct Curve {
    pub self_intersection: i64,
    pub genus: u64,
}

#[derive(Default)]
pub struct Graph {
    pub curves: Vec<Curve>,
    pub edges: Vec<[usize; 2]>,
}

pub fn cross(a: Ray, b: Ray) -> Ray {
    [0, 1, 2].map(|k| a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3])
}

pub fn content(vector: Ray) -> i128 {
    vector.into_iter().fold(0, gcd)
}

/// The string of Hirzebruch and Jung for the cone of two primitive rays.
pub struct Chain {
    /// From the first ray to the second.
    self_intersections: Vec<i64>,
    /// The ray that comes next to each of the two.
    pub neighbours: [Ray; 2],
}

impl Chain {
    pub fn between(first: Ray, second: Ray, limits: &Limits) -> Result<Self> {
        let mut order = content(cross(first, second));
        // A vector that has the product 1 with the first ray tells the one twist that makes the next ray integral.
        let (mut dual, mut product) = ([0; 3], 0);
        for k in 0..3 {
            let step = num_integer::Integer::extended_gcd(&product, &first[k]);
            (dual, product) = (dual.map(|entry| entry * step.x), step.gcd);
            dual[k] = step.y;
        }
        let mut twist = (0..3).fold(0, |sum, k| (sum - dual[k] % order * (second[k] % order)).rem_euclid(order));
        let next = [0, 1, 2].map(|k| (second[k] + twist * first[k]) / order);
        let (mut rays, mut self_intersections) = ([first, next], Vec::new());
        while twist > 0 {
            limits.check_at(self_intersections.len())?;
            check_size(self_intersections.len())?;
            let entry = (order + twist - 1) / twist;
            self_intersections.push(-entry as i64);
            rays = [rays[1], [0, 1, 2].map(|k| entry * rays[1][k] - rays[0][k])];
            (order, twist) = (twist, entry * twist - order);
        }
        Ok(Self { self_intersections, neighbours: [next, rays[0]] })
    }
}

fn check_size(count: usize) -> Result<()> {
    if count > MAX_CURVES {
        Err(Error::limit(format_args!("a resolution of more than {MAX_CURVES} curves")))
    } else {
        Ok(())
    }
}

impl Graph {
    /// That of `A[count]`.
    pub fn of_type_a(count: usize) -> Self {
        Self {
            curves: vec![Curve { self_intersection: -2, genus: 0 }; count],
            edges: (1..count).map(|k| [k - 1, k]).collect(),
        }
    }

    /// Adds a `string` that starts at one curve, and may end at another.
    pub fn attach(&mut self, string: &Chain, start: usize, end: Option<usize>) -> Result<()> {
        let mut last = start;
        for &self_intersection in &string.self_intersections {
            self.edges.push([last, self.curves.len()]);
            last = self.curves.len();
            self.curves.push(Curve { self_intersection, genus: 0 });
        }
        self.edges.extend(end.map(|end| [last, end]));
        check_size(self.curves.len())
    }

    /// Blows down each rational (-1)-curve that meets the others in at most two points of different curves.
    pub fn minimal(mut self) -> Self {
        let mut neighbours = vec![Vec::new(); self.curves.len()];
        self.edges.iter().flat_map(|&[a, b]| [[a, b], [b, a]]).for_each(|[a, b]| neighbours[a].push(b));
        let (mut is_kept, mut pending) = (vec![true; self.curves.len()], Vec::from_iter(0..self.curves.len()));
        while let Some(own) = pending.pop() {
            let Curve { self_intersection, genus } = self.curves[own];
            let is_needed = neighbours[own].len() > 2 || matches!(neighbours[own][..], [a, b] if a == b);
            if !is_kept[own] || (self_intersection, genus) != (-1, 0) || is_needed {
                continue;
            }
            is_kept[own] = false;
            let met = std::mem::take(&mut neighbours[own]);
            for &other in &met {
                self.curves[other].self_intersection += 1;
                neighbours[other].retain(|&back| back != own);
                neighbours[other].extend(met.iter().filter(|&&across| across != other));
                pending.push(other);
            }
        }
        let kept = Vec::from_iter((0..self.curves.len()).filter(|&k| is_kept[k]));
        let number = |old: usize| kept.binary_search(&old).expect("it is kept");
        let edges =
            kept.iter().flat_map(|&a| neighbours[a].iter().filter(move |&&b| a < b).map(move |&b| [a, b].map(number)));
        Self { edges: edges.collect(), curves: kept.iter().map(|&k| self.curves[k]).collect() }
    }
}

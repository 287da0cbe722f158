//! The slow twin of the resolution: it blows up one point after the other, modulo a prime.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::support::plane;

type Terms = BTreeMap<(u64, u64), u64>;

/// Terms of higher degree are dropped. The curves of the tests are resolved long before they would count.
const DEGREE: u64 = 90;

/// Each divisor is its multiplicity, discrepancy, self-intersection and number of branches.
#[derive(Default)]
pub struct Twin {
    prime: u64,
    divisors: Vec<[i64; 4]>,
    edges: Vec<[usize; 2]>,
    pub modality: i64,
    pub delta: i64,
}

impl Twin {
    /// For integer coefficients. `None` if a point outside the prime field may have to be blown up.
    pub fn of(text: &str, prime: u64) -> Option<Self> {
        let residue =
            |value: germkit::BigRational| u64::try_from((value.to_integer() % prime + prime) % prime).unwrap();
        let f = plane(text);
        let terms =
            f.terms().map(|term| ((term.exponent(0).into(), term.exponent(1).into()), residue(term.coefficient())));
        let mut twin = Self { prime, ..Self::default() };
        twin.resolve(terms.filter(|term| term.1 != 0).collect(), [None; 2]).map(|()| twin)
    }

    /// The `axes` are the divisors `x = 0` and `y = 0`.
    fn resolve(&mut self, f: Terms, axes: [Option<usize>; 2]) -> Option<()> {
        let order = f.keys().map(|(i, j)| i + j).min()?;
        match (axes, order) {
            ([Some(a), Some(b)], 0) => self.edges.push([a, b]),
            (_, 0) | ([None, None], 1) => {}
            ([Some(met), None], 1) if f.contains_key(&(0, 1)) => self.divisors[met][3] += 1,
            ([None, Some(met)], 1) if f.contains_key(&(1, 0)) => self.divisors[met][3] += 1,
            _ => return self.blow_up(&f, order, axes),
        }
        Some(())
    }

    fn blow_up(&mut self, f: &Terms, order: u64, axes: [Option<usize>; 2]) -> Option<()> {
        let (new, mut divisor, mut total) = (self.divisors.len(), [order as i64, 1, -1, 0], order as i64);
        for old in axes.into_iter().flatten() {
            (divisor[0], divisor[1], total) =
                (divisor[0] + self.divisors[old][0], divisor[1] + self.divisors[old][1], total + 1);
            self.divisors[old][2] -= 1;
        }
        self.divisors.push(divisor);
        self.modality += (total - 2) * (total - 3) / 2;
        self.delta += (order * (order - 1) / 2) as i64;
        let moved = |image: fn(u64, u64, u64) -> (u64, u64)| {
            Terms::from_iter(f.iter().map(|(&(i, j), &c)| (image(i, j, i + j - order), c)))
        };
        let (chart, far) = (moved(|_, j, rest| (rest, j)), moved(|i, _, rest| (i, rest)));
        let mut unseen = order - far.keys().filter(|m| m.1 == 0).map(|m| m.0).min()?;
        self.resolve(far, [axes[0], Some(new)])?;
        let cone = Terms::from_iter(chart.range(..(1, 0)).map(|(m, c)| (*m, *c)));
        for slope in 0..self.prime {
            let contact = self.shifted(&cone, slope).keys().next()?.1;
            if contact > 0 || slope == 0 {
                unseen -= contact;
                self.resolve(self.shifted(&chart, slope), [Some(new), axes[1].filter(|_| slope == 0)])?;
            }
        }
        // Without a root, a polynomial of degree below 4 has no repeated factor.
        (unseen < 4).then(|| self.divisors[new][3] += unseen as i64)
    }

    fn shifted(&self, f: &Terms, slope: u64) -> Terms {
        let (mut sum, mut powers) = (Terms::new(), vec![vec![1]]);
        for (&(i, j), c) in f.iter().filter(|term| term.0.0 <= DEGREE) {
            while powers.len() <= j as usize {
                let last = powers.last().unwrap();
                let pairs = last.iter().chain(&[0]).zip([0].iter().chain(last));
                powers.push(pairs.map(|(same, lower)| (same * slope + lower) % self.prime).collect());
            }
            for (k, factor) in (0..=DEGREE - i).zip(&powers[j as usize]) {
                let total = sum.entry((i, k)).or_default();
                *total = (*total + c * factor) % self.prime;
            }
        }
        sum.retain(|_, c| *c != 0);
        sum
    }

    pub fn agrees_with(&self, resolution: &Value) -> bool {
        let keys = ["multiplicity", "discrepancy", "self_intersection", "branches"];
        let divisors =
            resolution["divisors"].as_array().unwrap().iter().map(|d| keys.map(|key| d[key].as_i64().unwrap()));
        let edges = serde_json::from_value(resolution["edges"].clone()).unwrap();
        let other = Self { divisors: divisors.collect(), edges, ..Self::default() };
        self.divisors.len() == other.divisors.len()
            && (self.divisors.is_empty() || self.shape(0, 0) == other.shape(0, 0))
    }

    /// The labelled tree beyond a vertex, whatever its numbering.
    fn shape(&self, vertex: usize, parent: usize) -> String {
        let neighbours = self.edges.iter().filter(|edge| edge.contains(&vertex)).map(|[a, b]| a + b - vertex);
        let mut shapes =
            Vec::from_iter(neighbours.filter(|&other| other != parent).map(|other| self.shape(other, vertex)));
        shapes.sort();
        format!("{}({})", json!(self.divisors[vertex]), shapes.concat())
    }
}

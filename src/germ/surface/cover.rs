//! The graph of `z^n + f(x, y)` as a cyclic cover of that of `f`, after Némethi (2000).

use num_integer::gcd;

use super::graph::{Chain, Curve, Graph, content};
use crate::germ::curve::Resolution;
use crate::{Limits, Result};

pub fn of_curve(Resolution { divisors, edges }: &Resolution, n: u64, limits: &Limits) -> Result<Graph> {
    // The multiplicities of what each divisor meets. A branch has 1.
    let mut met = Vec::from_iter(divisors.iter().map(|divisor| vec![1; divisor.branches as usize]));
    edges.iter().flat_map(|&[a, b]| [[a, b], [b, a]]).for_each(|[a, b]| met[a].push(divisors[b].multiplicity));
    let (mut graph, mut sheets) = (Graph::default(), Vec::new());
    for (divisor, others) in divisors.iter().zip(&met) {
        let degree = gcd(divisor.multiplicity, n);
        let count = others.iter().fold(degree, |count, &other| gcd(count, other));
        // By Hurwitz's formula, this is minus the Euler number of all sheets, less twice their degree.
        let ramification: u64 = others.iter().map(|&other| degree - gcd(degree, other)).sum();
        sheets.push((graph.curves.len(), count as usize));
        graph.curves.extend(
            (0..count)
                .map(|_| Curve { self_intersection: 0, genus: (ramification + 2 * count - 2 * degree) / (2 * count) }),
        );
    }
    // The orders of `z` on the neighbours of each sheet add up to minus its own times its self-intersection.
    let mut sums = vec![0; graph.curves.len()];
    let crossings = edges.iter().map(|&[a, b]| (a, Some(b)));
    let branches = divisors.iter().enumerate().flat_map(|(a, divisor)| (0..divisor.branches).map(move |_| (a, None)));
    for (a, b) in crossings.chain(branches) {
        let [first, second] = [divisors[a].multiplicity, b.map_or(1, |b| divisors[b].multiplicity)];
        let rays = [[n, 0, first], [0, n, second]]
            .map(|ray| ray.map(i128::from))
            .map(|ray| ray.map(|entry| entry / content(ray)));
        let string = Chain::between(rays[0], rays[1], limits)?;
        for copy in 0..gcd(n, gcd(first, second)) as usize {
            let sheet = |divisor: usize| sheets[divisor].0 + copy % sheets[divisor].1;
            graph.attach(&string, sheet(a), b.map(sheet))?;
            sums[sheet(a)] += string.neighbours[0][2];
            b.into_iter().for_each(|b| sums[sheet(b)] += string.neighbours[1][2]);
        }
    }
    for (divisor, &(start, count)) in divisors.iter().zip(&sheets) {
        let order = i128::from(divisor.multiplicity / gcd(divisor.multiplicity, n));
        (start..start + count).for_each(|sheet| graph.curves[sheet].self_intersection = -(sums[sheet] / order) as i64);
    }
    Ok(graph)
}

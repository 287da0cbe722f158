//! Several places over one prime, and the way back from images there to polynomials in the field's generator.

use crate::algebra::{Prime, Scalars, trimmed};
use crate::{Limits, Result};

/// All roots of a minimal polynomial modulo one prime, or some values of a parameter.
pub struct Fibre {
    pub prime: Prime,
    pub points: Vec<u64>,
    is_of_parameter: bool,
    /// The monic polynomial whose roots are the points.
    vanishing: Vec<u64>,
    /// For each point, the polynomial that is 1 there and 0 at the others.
    lagrange: Vec<Vec<u64>>,
}

impl Fibre {
    pub(super) fn new(prime: Prime, points: Vec<u64>, is_of_parameter: bool, limits: &Limits) -> Result<Self> {
        let linear = |point: u64| [prime.negated(point), 1];
        let vanishing = points.iter().fold(vec![1], |product, &point| prime.product(&product, &linear(point)));
        let mut lagrange = Vec::new();
        for &point in &points {
            let others = prime.div_rem(vanishing.clone(), &linear(point), limits)?.0;
            lagrange.push(prime.scaled(&others, prime.inverse(prime.evaluate(&others, point))));
        }
        Ok(Self { prime, points, is_of_parameter, vanishing, lagrange })
    }

    /// From the image of a vector at each point: the coordinates of its first entry, then of the second, and so on.
    ///
    /// Rational functions are first multiplied by their monic common denominator; `None` if the points are too few.
    pub fn coordinates(&self, images: &[Vec<u64>], limits: &Limits) -> Result<Option<Vec<u64>>> {
        let denominator = if self.is_of_parameter { self.common_denominator(images, limits)? } else { Some(vec![1]) };
        let Some(denominator) = denominator else { return Ok(None) };
        let scales: Vec<u64> = self.points.iter().map(|&point| self.prime.evaluate(&denominator, point)).collect();
        if scales.contains(&0) {
            return Ok(None);
        }
        self.interpolate(images, &scales, limits).map(Some)
    }

    fn interpolate(&self, images: &[Vec<u64>], scales: &[u64], limits: &Limits) -> Result<Vec<u64>> {
        let (prime, count) = (self.prime, self.points.len());
        let mut coordinates = vec![0; count * images[0].len()];
        for ((image, polynomial), &scale) in images.iter().zip(&self.lagrange).zip(scales) {
            limits.check()?;
            let polynomial = prime.scaled(polynomial, scale);
            for (value, totals) in image.iter().zip(coordinates.chunks_mut(count)) {
                totals.iter_mut().zip(&polynomial).for_each(|(total, c)| *total = prime.residue(*total + value * c));
            }
        }
        Ok(coordinates)
    }

    /// That of a random combination of the entries. It shows in Euclid's algorithm as a quotient of high degree.
    fn common_denominator(&self, images: &[Vec<u64>], limits: &Limits) -> Result<Option<Vec<u64>>> {
        let prime = self.prime;
        let base = fastrand::Rng::with_seed(!prime.0).u64(1..prime.0);
        let combined: Vec<Vec<u64>> = images.iter().map(|image| vec![prime.evaluate(image, base)]).collect();
        let interpolant = trimmed(self.interpolate(&combined, &vec![1; self.points.len()], limits)?);
        let (mut remainders, mut cofactors) = ((self.vanishing.clone(), interpolant), (Vec::new(), vec![1]));
        while !remainders.1.is_empty() {
            if remainders.0.len() > remainders.1.len() + 1 {
                return Ok(Some(prime.monic(&cofactors.1)));
            }
            let (quotient, rest) = prime.div_rem(remainders.0, &remainders.1, limits)?;
            let next = prime.difference(&cofactors.0, &prime.product(&quotient, &cofactors.1));
            (remainders, cofactors) = ((remainders.1, rest), (cofactors.1, next));
        }
        Ok(None)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rational_functions_come_back_from_enough_values() {
        let (prime, limits) = (Prime::large().next().unwrap(), Limits::new());
        let (numerators, denominator) = ([vec![3, 0, 0, 5], vec![7]], [2, 9, 1]);
        let recovered = |count: u64| {
            let fibre = Fibre::new(prime, (10..10 + count).collect(), true, &limits).unwrap();
            let value = |numerator: &[u64], point| {
                prime.times(prime.evaluate(numerator, point), prime.inverse(prime.evaluate(&denominator, point)))
            };
            let image = |&point: &u64| numerators.iter().map(|numerator| value(numerator, point)).collect();
            fibre.coordinates(&Vec::from_iter(fibre.points.iter().map(image)), &limits).unwrap()
        };
        assert_eq!(recovered(6), None);
        assert_eq!(recovered(7), Some(vec![3, 0, 0, 5, 0, 0, 0, 7, 0, 0, 0, 0, 0, 0]));
    }
}

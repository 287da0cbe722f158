//! Plücker's formula bounds the singular points of a plane curve without their Tjurina numbers.
//!
//! A curve of degree `d` meets a polar `d (d - 1)` times: at least `mu + multiplicity - 1` times at each singular
//! point, and once at each simple root of the discriminant. A root that is simple modulo a prime is simple.

use super::form::Hypersurface;
use crate::algebra::ideal::shadow::CurveFibres;
use crate::algebra::{Monomial, Nodes, Place, Plane, Prime, Primes, Scalars};
use crate::{Limits, Result};

/// The work grows with the fourth power of the degree.
pub const MAX_DEGREE: u64 = 64;

/// At least the sum of `mu + multiplicity - 1` over the projective curve, and almost always equal to it.
/// `None` if the prime or the projection is plainly unlucky.
pub fn polar_bound(curve: &Hypersurface, primes: &mut Primes, limits: &Limits) -> Result<Option<u64>> {
    let Place { prime, point: root } = primes.place()?;
    let (degree, terms) = (curve.degree(), projected(curve, prime, root));
    if terms.iter().all(|term| term.0.1 < degree || term.1 == 0) {
        return Ok(None);
    }
    let nodes = Nodes::new(&prime, (degree * (degree - 1) + 1) as usize);
    let [values, ..] = CurveFibres::new(&prime, terms, limits).critical_values(&nodes)?;
    let discriminant = nodes.interpolated(values, limits)?;
    if discriminant.is_empty() {
        return Ok(None);
    }
    let repeated = |f: &[u64]| prime.gcd(f.to_vec(), prime.derivative(f), limits);
    let once = repeated(&discriminant)?;
    let simple_roots = discriminant.len() + repeated(&once)?.len() - 2 * once.len();
    Ok(Some(degree * (degree - 1) - simple_roots as u64))
}

/// `F(x + a y, y, 1 + b y)` for general `a` and `b`.
fn projected(curve: &Hypersurface, prime: Prime, root: u64) -> Vec<(Plane, u64)> {
    let degree = curve.degree() as usize;
    // By the exponents of z and of x.
    let mut table = vec![vec![0; degree + 1]; degree + 1];
    for (monomial, value) in curve.form().numerators() {
        let cell = &mut table[monomial.exponent(2) as usize][monomial.exponent(0) as usize];
        *cell = prime.residue(*cell + prime.of_integer(value) * prime.power(root, monomial.exponent(3)));
    }
    let mut rng = fastrand::Rng::with_seed(prime.0);
    for _ in 0..2 {
        let shift = rng.u64(1..prime.0);
        table.iter_mut().for_each(|row| translate(prime, row, shift));
        table = (0..=degree).map(|place| table.iter().map(|row| row[place]).collect()).collect();
    }
    let term = |z: usize, x: usize| (Plane(x as u64, (degree - z - x) as u64), table[z][x]);
    (0..=degree).flat_map(|z| (0..=degree - z).map(move |x| term(z, x))).collect()
}

fn translate(prime: Prime, f: &mut [u64], shift: u64) {
    for done in 0..f.len() - 1 {
        for power in (done..f.len() - 1).rev() {
            f[power] = prime.residue(f[power] + f[power + 1] * shift);
        }
    }
}

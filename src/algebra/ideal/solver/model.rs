//! A system modulo a first prime, and how that computation is repeated modulo others.

use super::field_image::FieldImage;
use super::generators::Generators;
use super::image::{Image, Points, residues};
use super::system::{Integral, System};
use crate::algebra::ideal::Hilbert;
use crate::algebra::ideal::groebner::{Basis, Border, Extent, Id, Monomials, Quotient};
use crate::algebra::{Place, Prime, Primes, Rat, ResidueRing, Scalars, trimmed};
use crate::budget::{FAIR_BASIS, FAIR_PRIMES};
use crate::{Limits, Result};

/// The zeros of a system modulo one prime.
pub enum Zeros<'a> {
    Empty,
    Finite(Box<Model<'a>>),
    /// With their dimension.
    Infinite(usize),
}

pub struct Model<'a> {
    pub system: &'a System,
    pub place: FieldImage,
    generators: Generators,
    basis: Basis,
    staircase: Border,
}

impl System {
    /// With the generator of the field as a variable, or else waiting for a value.
    fn basis(&self, place: &FieldImage, limits: &Limits) -> Result<(Generators, Basis)> {
        let (equations, variables) = match place.roots[0] {
            Some(_) => (self.equations.clone(), self.unknowns),
            None => (self.over_rationals(), self.width()),
        };
        Generators::basis(equations, Monomials::new(variables), place.prime, place.roots[0].as_slice(), limits)
    }
}

impl<'a> Zeros<'a> {
    pub fn new(system: &'a System, place: &FieldImage, limits: &Limits) -> Result<Self> {
        let (generators, mut basis) = system.basis(place, limits)?;
        if basis.leads.is_unit() {
            return Ok(Self::Empty);
        }
        if !basis.leads.is_finite(&basis.table) {
            return Ok(Self::Infinite(basis.leads.dimension(&basis.table, limits)?));
        }
        let staircase = Border::new(&mut basis, limits)?;
        Ok(Self::Finite(Box::new(Model { system, place: place.clone(), generators, basis, staircase })))
    }

    /// Only the number of zeros, as [`Model::length`] counts them; `None` if they are not finitely many.
    pub fn length(system: &System, place: &FieldImage, limits: &Limits) -> Result<Option<usize>> {
        let Basis { leads, table, .. } = system.basis(place, limits)?.1;
        if !leads.is_finite(&table) {
            return Ok(None);
        }
        Ok(Some(leads.length(&table, limits)?.saturating_mul(place.roots.len())))
    }
}

/// The ideal of a system modulo a prime, for one root of the field.
pub struct Reduction {
    basis: Basis,
    root: u64,
    /// Of its zeros; `None` if there are none. Finitely many get no defect.
    pub hilbert: Option<Hilbert>,
}

impl Reduction {
    /// Whether its zeros all miss the hypersurface `g`.
    pub fn misses(mut self, g: &Integral, limits: &Limits) -> Result<bool> {
        let (further, supports) = Generators::with_supports(vec![g.clone()], &mut self.basis.table)?;
        let coefficients = further.modulo(self.basis.prime, &[self.root]);
        self.basis.becomes_unit_with(supports, coefficients, limits)
    }
}

impl System {
    /// Modulo the next of the `primes`.
    pub fn reduction(&self, primes: &mut Primes, limits: &Limits) -> Result<Reduction> {
        let Place { prime, point: root } = primes.place()?;
        let basis = self.basis(&FieldImage { prime, roots: vec![Some(root)] }, limits)?.1;
        let Basis { leads, table, .. } = &basis;
        let hilbert = if !leads.is_unit() && leads.is_finite(table) {
            Some(Hilbert { dimension: 0, degree: leads.length(table, limits)? as u64, defect: 0 })
        } else {
            let leads = Vec::from_iter(leads.minimal().into_iter().map(|lead| table.exponents(lead)));
            Hilbert::of(&leads, self.unknowns, limits)?
        };
        Ok(Reduction { basis, root, hilbert })
    }

    /// True only if the zeros have at least this `dimension`. Whatever the guessed equations are, their common zeros
    /// with the system are zeros of the system.
    pub fn guess_has_dimension(&self, dimension: usize, primes: &mut Primes, limits: &Limits) -> Result<bool> {
        let Some(mut equations) = self.guessed_basis(FAIR_PRIMES, primes, limits)? else { return Ok(false) };
        equations.extend_from_slice(&self.equations);
        let shape = System { equations, ..self.clone() }.exact_extent(0, 100 * FAIR_BASIS, limits)?;
        Ok(shape == Some(Extent::Infinite(dimension)))
    }

    /// A guess of the reduced Gröbner basis over Q, from so many primes at `most`.
    pub fn guessed_basis(&self, most: usize, primes: &mut Primes, limits: &Limits) -> Result<Option<Vec<Integral>>> {
        let (generators, mut basis) =
            self.basis(&FieldImage { prime: primes.unramified()?.0, roots: vec![None] }, limits)?;
        let leads = basis.leads.minimal();
        let matrix = basis.matrix_of_monomials(&leads, limits)?;
        let mut values = Vec::new();
        let guess = primes.guess(most, &mut |prime| {
            let mut coefficients = lucky!(basis.trace.replay(prime, generators.modulo(prime, &[]), limits)?);
            coefficients.push(vec![1]);
            matrix.reduce(prime, &coefficients, limits, |form| {
                values.extend(form.iter().map(|&value| prime.negated(value.into())));
                Ok(())
            })?;
            Ok(Some(std::mem::take(&mut values)))
        })?;
        let monomial = |&id: &Id| basis.table.exponents(id);
        let mut values = affordable!(guess).into_iter();
        let element = |lead| {
            let tail = matrix.free.iter().map(monomial).zip(values.by_ref());
            Integral::from_fractions(tail.chain([(monomial(lead), Rat::one())]))
        };
        Ok(Some(leads.iter().map(element).collect()))
    }
}

impl Model<'_> {
    /// The number of zeros with their multiplicities, for all conjugates of the field together.
    pub fn length(&self) -> usize {
        self.staircase.length() * self.place.roots.len()
    }

    /// About the number of multiplications for each further prime.
    pub fn work(&self) -> usize {
        (self.basis.trace.work() + self.staircase.length().pow(3)) * self.place.roots.len()
    }

    /// From now on only this `form` is asked for.
    pub fn restrict_to(&mut self, form: &[i64], limits: &Limits) -> Result<()> {
        let active: Vec<bool> = form[..self.generators.variables].iter().map(|&factor| factor != 0).collect();
        if active.contains(&false) {
            self.staircase = Border::for_variables(&mut self.basis, &active, limits)?;
        }
        Ok(())
    }

    fn quotient(&self, prime: Prime, root: Option<u64>, limits: &Limits) -> Result<Option<Quotient<'_>>> {
        let coefficients = match (prime, root) == (self.place.prime, self.place.roots[0]) {
            true => Some(self.basis.coefficients.clone()),
            false => self.basis.trace.replay(prime, self.generators.modulo(prime, root.as_slice()), limits)?,
        };
        coefficients.map(|coefficients| self.staircase.quotient(prime, coefficients, limits)).transpose()
    }

    /// The minimal polynomial of `form`, a denominator, and the numerators of the coordinates.
    fn eliminate(&self, prime: Prime, root: Option<u64>, form: &[i64], limits: &Limits) -> Result<Option<Eliminated>> {
        let Some(quotient) = self.quotient(prime, root, limits)? else { return Ok(None) };
        let (form, variables) = (residues(form, prime), self.generators.variables);
        let constant = root.map_or(0, |root| prime.times(root, form[variables]));
        let (minimal, mut numerators) = quotient.eliminate(&form[..variables], constant, limits)?;
        let denominator = numerators.remove(0);
        numerators.extend(root.map(|root| trimmed(prime.scaled(&denominator, root))));
        Ok(Some(Eliminated { minimal, denominator, numerators }))
    }

    /// The zeros for one root, each once, by the values of a general `form`. `None` if the prime is unlucky.
    pub fn points(&self, prime: Prime, root: Option<u64>, form: &[i64], limits: &Limits) -> Result<Option<Points>> {
        let Some(found) = self.eliminate(prime, root, form, limits)? else { return Ok(None) };
        let repeated = prime.gcd(found.minimal.clone(), prime.derivative(&found.minimal), limits)?;
        let ring = ResidueRing::new(prime, prime.div_rem(found.minimal, &repeated, limits)?.0);
        Points::of_fractions(ring, &found.numerators, &found.denominator, limits)
    }

    /// The same for any `form` that separates the zeros, if all are simple.
    pub fn simple_image(
        &self,
        prime: Prime,
        root: Option<u64>,
        form: &[i64],
        limits: &Limits,
    ) -> Result<Option<Image>> {
        let Some(found) = self.eliminate(prime, root, form, limits)? else { return Ok(None) };
        let ring = ResidueRing::new(prime, found.minimal);
        if ring.degree() != self.staircase.length() {
            return Ok(None);
        }
        Ok(ring.inverse(&found.denominator, limits)?.map(|inverse| {
            let factor = ring.times(&inverse, &prime.derivative(ring.modulus()));
            let numerators = found.numerators.iter().map(|numerator| ring.times(numerator, &factor)).collect();
            Image { prime, minimal: ring.modulus().to_vec(), numerators }
        }))
    }
}

struct Eliminated {
    minimal: Vec<u64>,
    denominator: Vec<u64>,
    numerators: Vec<Vec<u64>>,
}

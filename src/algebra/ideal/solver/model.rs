//! A system modulo a first prime, and how that computation is repeated modulo others.

use rustc_hash::FxHashMap;

use super::field_image::FieldImage;
use super::image::{Image, Points, residues};
use super::system::{Integral, System};
use crate::algebra::ideal::groebner::{Basis, Border, Coefficients, Id, Monomials, Quotient};
use crate::algebra::{Exponents, Monomial, Prime, Primes, Rat, ResidueRing, trimmed};
use crate::{Limits, Result};

const MAX_FAILED_REPLAYS: usize = 4;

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

/// The equations, with the generator of the field as a variable or else waiting for a value.
struct Generators {
    equations: Vec<Integral>,
    variables: usize,
    /// For each equation the number of its monomials in the variables, and which of them each term has.
    layout: Vec<(usize, Vec<usize>)>,
}

impl Generators {
    fn new(system: &System, place: &FieldImage) -> Result<(Self, Monomials, Vec<Vec<Id>>)> {
        let (equations, variables) = match place.roots[0] {
            Some(_) => (system.equations.clone(), system.unknowns),
            None => (system.over_rationals(), system.width()),
        };
        let (mut table, mut supports, mut layout) = (Monomials::new(variables), Vec::new(), Vec::new());
        for equation in &equations {
            let (mut support, mut places, mut known) = (Vec::new(), Vec::new(), FxHashMap::default());
            for monomial in equation.monomials().map(|monomial| monomial.as_slice()) {
                let id = table.of_exponents(&monomial[..variables.min(monomial.len())])?;
                places.push(*known.entry(id).or_insert_with(|| {
                    support.push(id);
                    support.len() - 1
                }));
            }
            layout.push((support.len(), places));
            supports.push(support);
        }
        Ok((Self { equations, variables, layout }, table, supports))
    }

    fn modulo(&self, prime: Prime, root: Option<u64>) -> Coefficients {
        let reduce = |(equation, (length, places)): (&Integral, &(usize, Vec<usize>))| {
            let mut sums = vec![0u32; *length];
            for ((monomial, value), &place) in equation.numerators().iter().zip(places) {
                let power = root.map_or(1, |root| prime.power(root, monomial.exponent(self.variables)));
                sums[place] = prime.residue(u64::from(sums[place]) + prime.of_integer(value) * power) as u32;
            }
            sums
        };
        self.equations.iter().zip(&self.layout).map(reduce).collect()
    }

    fn basis(system: &System, place: &FieldImage, limits: &Limits) -> Result<(Self, Basis)> {
        let (generators, table, supports) = Self::new(system, place)?;
        let basis = Basis::new(place.prime, table, supports, generators.modulo(place.prime, place.roots[0]), limits)?;
        Ok((generators, basis))
    }
}

impl<'a> Zeros<'a> {
    pub fn new(system: &'a System, place: &FieldImage, limits: &Limits) -> Result<Self> {
        let (generators, mut basis) = Generators::basis(system, place, limits)?;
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
        let Basis { leads, table, .. } = Generators::basis(system, place, limits)?.1;
        if !leads.is_finite(&table) {
            return Ok(None);
        }
        Ok(Some(leads.length(&table, limits)?.saturating_mul(place.roots.len())))
    }
}

impl System {
    /// A guess of the reduced Gröbner basis over Q, from so many primes at `most`.
    pub fn guessed_basis(&self, most: usize, primes: &mut Primes, limits: &Limits) -> Result<Option<Vec<Integral>>> {
        let (generators, mut basis) =
            Generators::basis(self, &FieldImage { prime: primes.unramified()?.0, roots: vec![None] }, limits)?;
        let leads = basis.leads.minimal();
        let matrix = basis.matrix_of_monomials(&leads, limits)?;
        let (mut values, mut failures) = (Vec::new(), 0);
        let guess = primes.guess(most, &mut |prime| {
            let Some(mut coefficients) = basis.trace.replay(prime, generators.modulo(prime, None), limits)? else {
                // Then it is the first prime that was unlucky, and any guess is as good as none.
                failures += 1;
                return Ok((failures > MAX_FAILED_REPLAYS).then(|| vec![0; leads.len() * matrix.free.len()]));
            };
            coefficients.push(vec![1]);
            matrix.reduce(prime, &coefficients, limits, |form| {
                values.extend(form.iter().map(|&value| prime.negated(value.into())));
                Ok(())
            })?;
            Ok(Some(std::mem::take(&mut values)))
        })?;
        let monomial = |&id: &Id| Exponents::from_exponents((0..self.width()).map(|v| basis.table.exponent(id, v)));
        let mut values = lucky!(guess).into_iter();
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
            false => self.basis.trace.replay(prime, self.generators.modulo(prime, root), limits)?,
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
        let inverse = ring.inverse(&found.denominator, limits)?.filter(|_| ring.degree() == self.staircase.length());
        Ok(inverse.map(|inverse| {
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

//! The invariants of a singular germ from those of its summands, each by its cheapest exact route.

use super::algebra::{Germ, Kind};
use super::jordan::Blocks;
use super::summand::Summand;
use super::weights::{is_quasi_homogeneous, newton_number};
use crate::algebra::ideal::local::Staircase;
use crate::algebra::{Coefficient, Field, FieldKind, Polynomial, Variables};
use crate::germ::arnold::classify::milnor_number_by_tree;
use crate::germ::arnold::reduce::{RationalForm, rational_form};
use crate::{Limits, Premises, Proof, Result};

/// A sum in separate variables.
pub struct Sum<'a, R> {
    f: &'a Polynomial,
    terms: Vec<Part<'a, R>>,
    proof: Proof,
    /// Of all that was answered so far.
    pub premises: Premises,
    limits: &'a Limits,
}

struct Part<'a, R> {
    germ: Germ<'a, R>,
    variables: &'a [usize],
    milnor: Option<u64>,
}

impl<'a, R: Coefficient> Sum<'a, R> {
    /// The `summands` are all those of `f`. Sums of squares count for nothing.
    pub fn new(f: &'a Polynomial, summands: &'a [Summand], proof: Proof, limits: &'a Limits) -> Result<Self> {
        let term = |summand: &'a Summand| {
            Ok(Part { germ: Germ::new(&summand.f, limits)?, variables: &summand.variables[..], milnor: None })
        };
        let mut terms = summands.iter().map(term).collect::<Result<Vec<_>>>()?;
        terms.retain(|term| term.germ.corank() > 0);
        Ok(Self { f, terms, proof, premises: Premises::default(), limits })
    }

    fn staircase(&mut self, index: usize, kind: Kind) -> Result<Staircase> {
        let term = &mut self.terms[index];
        let staircase = self.premises.rely_on(term.germ.algebra(kind, self.proof)?);
        if kind != Kind::Tjurina {
            term.milnor = Some(staircase.count()? - kind.excess(term.germ.corank()));
        }
        Ok(staircase)
    }

    /// The least `k` with `m^(k+1)` inside `m^2 J`. It finds the Milnor number on the way.
    pub fn determinacy(&mut self) -> Result<u64> {
        match self.terms.len() {
            0 => return Ok(2),
            1 => return Ok(self.staircase(0, Kind::Jacobian { depth: 2 })?.top_degree()),
            _ => {}
        }
        let count = self.terms.len();
        let top = |index| Ok(self.staircase(index, Kind::MILNOR)?.top_degree());
        let tops = (0..count).map(top).collect::<Result<Vec<u64>>>()?;
        // Outside m^2 J lie the product of the socles, and what is outside m J in one summand times a variable of another.
        let total: u64 = tops.iter().sum();
        let mut determinacy = total;
        for index in (0..tops.len()).filter(|&index| total - tops[index] < 2) {
            determinacy = determinacy.max(self.staircase(index, Kind::Jacobian { depth: 1 })?.top_degree() + 1);
        }
        Ok(determinacy)
    }

    pub fn milnor_number(&mut self) -> Result<u64> {
        self.product_of_milnor_numbers(0..self.terms.len(), 1)
    }

    fn product_of_milnor_numbers(&mut self, indices: impl IntoIterator<Item = usize>, start: u64) -> Result<u64> {
        let factors = indices.into_iter().map(|index| self.milnor_number_of(index)).collect::<Result<Vec<_>>>()?;
        factors.into_iter().try_fold(start, u64::checked_mul).ok_or_else(Staircase::overflow)
    }

    fn milnor_number_of(&mut self, index: usize) -> Result<u64> {
        let Part { germ, milnor, .. } = &mut self.terms[index];
        if let Some(known) = *milnor {
            return Ok(known);
        }
        let shortcut = match germ.corank() {
            1 => germ.splitter.leading_term()?.order().map(|order| order - 1),
            2 if germ.f.field().kind() != FieldKind::Functions => milnor_number_by_tree(germ.f, self.limits)?,
            _ => match newton_number::<R>(germ.f, self.limits)? {
                None => rational_form(&mut germ.splitter)?.map(|form| form.family.milnor),
                known => known,
            },
        };
        shortcut.map_or_else(|| self.staircase(index, Kind::MILNOR)?.count(), Ok)
    }

    /// The summands that are seen to lie in their Jacobian ideals, and the others.
    ///
    /// The Tjurina algebra is the tensor product of the Milnor algebras of the first and that of the sum of the others.
    fn by_homogeneity(&self) -> (Vec<usize>, Vec<usize>) {
        let germ = |index: usize| &self.terms[index].germ;
        (0..self.terms.len()).partition(|&index| germ(index).corank() < 2 || is_quasi_homogeneous(germ(index).f))
    }

    pub fn tjurina_number(&mut self) -> Result<u64> {
        let (homogeneous, others) = self.by_homogeneity();
        let rest = match others[..] {
            [index] => self.tjurina_number_of(index)?,
            _ if self.f.field().kind() == FieldKind::Functions => self.tjurina_algebra(&others)?.0.count()?,
            _ => {
                let mut blocks = Blocks::one();
                for &index in &others {
                    let numbers = [self.milnor_number_of(index)?, self.tjurina_number_of(index)?];
                    blocks = blocks.times(&Blocks::of(
                        self.terms[index].germ.f,
                        numbers,
                        self.proof,
                        &mut self.premises,
                        self.limits,
                    )?)?;
                }
                blocks.numbers()?[1]
            }
        };
        self.product_of_milnor_numbers(homogeneous, rest)
    }

    fn tjurina_number_of(&mut self, index: usize) -> Result<u64> {
        let germ = &mut self.terms[index].germ;
        match rational_form(&mut germ.splitter)? {
            None => self.staircase(index, Kind::Tjurina)?.count(),
            Some(form) => tjurina_number_of_form(&form, germ.corank(), self.f.field(), self.limits),
        }
    }

    /// That of the sum of some summands, with the variables of `f` that its own stand for.
    fn tjurina_algebra(&mut self, indices: &[usize]) -> Result<(Staircase, Vec<usize>)> {
        if let [index] = *indices {
            return Ok((self.staircase(index, Kind::Tjurina)?, self.parameters(index)));
        }
        if indices.is_empty() {
            return Ok((Staircase::new(0, Vec::new()).expect("there is no variable"), Vec::new()));
        }
        let sum = Summand::of::<R>(self.f, indices.iter().flat_map(|&i| self.terms[i].variables).copied().collect());
        let mut germ = Germ::<R>::new(&sum.f, self.limits)?;
        let staircase = self.premises.rely_on(germ.algebra(Kind::Tjurina, self.proof)?);
        Ok((staircase, germ.splitter.parameters().iter().map(|&own| sum.variables[own]).collect()))
    }

    fn parameters(&self, index: usize) -> Vec<usize> {
        let Part { germ, variables, .. } = &self.terms[index];
        germ.splitter.parameters().iter().map(|&own| variables[own]).collect()
    }

    /// Of the Milnor and the Tjurina algebra, in the variables of `f`.
    pub fn staircases(&mut self) -> Result<[Staircase; 2]> {
        let count = self.terms.len();
        let factor = |index| Ok((self.staircase(index, Kind::MILNOR)?, self.parameters(index)));
        let milnor = (0..count).map(factor).collect::<Result<Vec<_>>>()?;
        let (homogeneous, others) = self.by_homogeneity();
        let mut tjurina: Vec<_> = homogeneous.iter().map(|&index| milnor[index].clone()).collect();
        tjurina.push(self.tjurina_algebra(&others)?);
        Ok([milnor, tjurina].map(|factors| Staircase::product(self.f.variable_count(), &factors)))
    }
}

/// A classified germ is equivalent to a few terms.
pub fn tjurina_number_of_form<R: Coefficient>(
    form: &RationalForm<R>,
    corank: usize,
    field: &Field,
    limits: &Limits,
) -> Result<u64> {
    if form.family.modality() == 0 {
        return Ok(form.family.milnor);
    }
    let short = Polynomial::from_list::<R>(field, Variables::Default(corank), Vec::new()).with_plane(&form.terms)?;
    if is_quasi_homogeneous(&short) {
        return Ok(form.family.milnor);
    }
    Germ::<R>::new(&short, limits)?.algebra(Kind::Tjurina, Proof::Always)?.into_proved().count()
}

//! Buchberger's algorithm, exactly and over any field. It is slow, and serves only for what primes cannot prove.

use super::monomials::{Id, Monomials};
use super::pairs::Pairs;
use crate::algebra::{Exponents, Int, Monomial, Ring, Series, common_factor};
use crate::sorting::Arrange;
use crate::{Limits, Result, check_polynomial_size};

/// The common factor of the coefficients is removed after so many steps.
const STEPS_PER_CONTENT: usize = 8;

/// What the zeros of some equations are like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// With the sum of their multiplicities.
    Finite(usize),
    /// With their dimension.
    Infinite(usize),
}

/// With the leading term last.
type Sorted<R> = Vec<(Id, R)>;

/// Polynomials of one ideal to divide by. Once its budget is spent, it proves nothing more.
pub struct ExactBasis<'a, R> {
    table: Monomials,
    /// Which variable of the polynomials each one of the table is.
    places: Vec<usize>,
    /// Each has a positive integer for its leading coefficient.
    elements: Vec<(Int, Sorted<R>)>,
    pairs: Pairs,
    /// In products of machine words.
    budget: u64,
    /// Terms of higher degree are dropped.
    cutoff: u64,
    /// In bits, of all elements.
    size: u64,
    limits: &'a Limits,
}

impl<'a, R: Ring> ExactBasis<'a, R> {
    /// The order is by degree, and then reverse lexicographic in these `variables`, which fall.
    pub fn new(variables: impl Iterator<Item = usize>, budget: u64, limits: &'a Limits) -> Self {
        let places = Vec::from_iter(variables);
        Self {
            table: Monomials::new(places.len()),
            places,
            elements: Vec::new(),
            pairs: Pairs::default(),
            budget,
            cutoff: u64::MAX,
            size: 0,
            limits,
        }
    }

    /// With the order that eliminates so many first variables from homogeneous polynomials.
    pub fn eliminating(self, count: usize) -> Self {
        Self { table: self.table.eliminating(count), ..self }
    }

    /// For a standard basis at the origin, modulo all terms above this `degree`.
    pub fn local_up_to(self, degree: u64) -> Self {
        Self { table: self.table.local(), cutoff: degree, ..self }
    }

    /// Adds a generator. Returns whether it was needed.
    pub fn insert(&mut self, generator: &Series<Exponents, R>) -> Result<bool> {
        self.sorted(generator).and_then(|terms| self.adjoin(terms))
    }

    /// From the monic `elements` of a minimal Gröbner basis for this order.
    pub fn adopting(mut self, elements: &[Series<Exponents, R>]) -> Result<Self> {
        for element in elements {
            let terms = self.sorted(element)?;
            self.pairs.insert_settled(self.elements.len(), terms[terms.len() - 1].0, &self.table);
            self.elements.push((Int::ONE, terms));
        }
        Ok(self)
    }

    /// With these generators, as a Gröbner basis. `None` if the budget does not suffice.
    pub fn completed(mut self, generators: &[Series<Exponents, R>]) -> Result<Option<Self>> {
        let mut generators = Vec::from_iter(generators);
        let (is_local, cutoff) = (self.cutoff < u64::MAX, self.cutoff);
        let degree = |f: &&Series<Exponents, R>| if is_local { f.order().unwrap_or(0) } else { f.degree() };
        generators.arrange_by_key(degree);
        for generator in generators {
            self.complete_to(degree(&generator).saturating_sub(1).min(cutoff))?;
            self.insert(&generator.truncated(cutoff))?;
        }
        Ok((self.complete_to(cutoff)? || is_local && self.budget > 0).then_some(self))
    }

    /// Whether all `polynomials` are shown to lie in the ideal.
    pub fn holds(&mut self, polynomials: &[Series<Exponents, R>]) -> Result<bool> {
        for polynomial in polynomials {
            if !self.normal_form(polynomial)?.is_some_and(|rest| rest.is_zero()) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// A multiple of the remainder; `None` if the budget does not suffice.
    pub fn normal_form(&mut self, polynomial: &Series<Exponents, R>) -> Result<Option<Series<Exponents, R>>> {
        let rest = affordable!(self.sorted(polynomial).and_then(|terms| self.reduced(terms))?);
        Ok(Some(self.series(&rest)))
    }

    /// Those with the [`leads`](Self::leads), in their order.
    pub fn elements(&self) -> Vec<Series<Exponents, R>> {
        self.pairs.minimal_elements().map(|index| self.series(&self.elements[index].1)).collect()
    }

    fn series(&self, terms: &Sorted<R>) -> Series<Exponents, R> {
        Series::new(terms.iter().map(|(id, value)| (self.exponents(*id), value.clone())).collect(), Int::ONE)
    }

    pub fn budget(&self) -> u64 {
        self.budget
    }

    pub fn leads(&self) -> Vec<Exponents> {
        self.pairs.minimal().into_iter().map(|id| self.exponents(id)).collect()
    }

    /// Adds the S-polynomials up to `degree`. Returns whether it is then a Gröbner basis.
    pub fn complete_to(&mut self, degree: u64) -> Result<bool> {
        while self.budget > 0 && self.pairs.lowest_degree().is_some_and(|lowest| u64::from(lowest) <= degree) {
            self.treat_lowest_pair()?;
        }
        Ok(self.budget > 0 && self.pairs.lowest_degree().is_none())
    }

    /// For at `least` so many zeros: the work stops once there can be no more. `None` if the budget does not suffice.
    pub fn extent(&mut self, least: usize) -> Result<Option<Extent>> {
        loop {
            let length =
                self.pairs.is_finite(&self.table).then(|| self.pairs.length(&self.table, self.limits)).transpose()?;
            if self.budget == 0 {
                return Ok(None);
            } else if length.is_some_and(|length| length <= least) || !self.treat_lowest_pair()? {
                let infinite = || self.pairs.dimension(&self.table, self.limits).map(Extent::Infinite);
                return length.map_or_else(infinite, |length| Ok(Extent::Finite(length))).map(Some);
            }
        }
    }

    fn exponents(&self, monomial: Id) -> Exponents {
        let mut exponents = vec![0; self.places.len()];
        (0..).zip(&self.places).for_each(|(own, &place)| exponents[place] = self.table.exponent(monomial, own));
        Exponents::from_slice(&exponents)
    }

    fn sorted(&mut self, polynomial: &Series<Exponents, R>) -> Result<Sorted<R>> {
        let term = |(monomial, value): &(Exponents, R)| {
            let exponents = Vec::from_iter(self.places.iter().map(|&place| monomial.exponent(place) as u32));
            Ok((self.table.of_exponents(&exponents)?, value.clone()))
        };
        let mut terms = polynomial.numerators().iter().map(term).collect::<Result<Sorted<R>>>()?;
        terms.arrange_by(|a, b| self.table.compare(a.0, b.0));
        Ok(terms)
    }

    /// Adds the S-polynomial of the lowest pair. Returns whether there was a pair.
    fn treat_lowest_pair(&mut self) -> Result<bool> {
        let Some(pair) = self.pairs.take_lowest(&self.table) else { return Ok(false) };
        self.table.check_room(pair.lcm.degree.into())?;
        let first = &self.elements[pair.elements[0]].1;
        let multiplier = self.table.quotient(pair.lcm.id, first[first.len() - 1].0);
        let mut multiple: Sorted<R> =
            first.iter().map(|(m, c)| (self.table.product(*m, multiplier), c.clone())).collect();
        multiple.retain(|term| u64::from(self.table.degree(term.0)) <= self.cutoff);
        let (difference, _) = self.cancel_lead(multiple, pair.elements[1]);
        self.adjoin(difference).map(|_| true)
    }

    /// Adds the normal form of `terms`. Returns `false` if that is zero.
    fn adjoin(&mut self, terms: Sorted<R>) -> Result<bool> {
        let Some(mut rest) = self.reduced(terms)? else { return Ok(true) };
        let Some((lead, value)) = rest.last().cloned() else { return Ok(false) };
        let (reciprocal, leading) = value.reciprocal();
        rest.iter_mut().for_each(|term| term.1 = term.1.times(&reciprocal));
        self.size += rest.iter().map(|term| 512 + term.1.log_size()).sum::<u64>();
        check_polynomial_size(self.size >> 12, 1 << 12)?;
        self.pairs.insert(self.elements.len(), lead, &mut self.table);
        self.elements.push((leading, rest));
        Ok(true)
    }

    fn reduced(&mut self, mut terms: Sorted<R>) -> Result<Option<Sorted<R>>> {
        let (mut done, mut steps): (Sorted<R>, usize) = (Vec::new(), 0);
        while let Some(&(lead, ref value)) = terms.last() {
            let Some(reducer) = self.pairs.reducer(lead, &self.table) else {
                done.extend(terms.pop());
                continue;
            };
            self.limits.check()?;
            self.table.check_room(0)?;
            check_polynomial_size((terms.len() + done.len()) as u64, value.log_size())?;
            if self.budget == 0 {
                return Ok(None);
            }
            let scale;
            (terms, scale) = self.cancel_lead(terms, reducer);
            if !scale.is_one() {
                done.iter_mut().for_each(|term| term.1 = term.1.scaled(&scale));
            }
            steps += 1;
            if steps % STEPS_PER_CONTENT == 0 {
                remove_content([&mut terms, &mut done]);
            }
        }
        remove_content([&mut terms, &mut done]);
        done.reverse();
        Ok(Some(done))
    }

    /// A multiple of `terms` less one of an element, without the leading term; and the factor of `terms`.
    fn cancel_lead(&mut self, mut terms: Sorted<R>, element: usize) -> (Sorted<R>, Int) {
        let ((lead, value), (leading, divisor)) =
            (terms.pop().expect("there is a leading term"), &self.elements[element]);
        let ((divisor, _), tail) = divisor.split_last().expect("no element is zero");
        let (multiplier, common) = (self.table.quotient(lead, *divisor), value.common_factor(leading));
        let (scale, factor) = (leading / &common, value.divided_exactly(&common).negated());
        let cost = 8 + (2 + value.log_size() / 64) * (2 + leading.log_size() / 64);
        self.budget = self.budget.saturating_sub((terms.len() + tail.len()) as u64 * cost);
        let mut sum = Vec::with_capacity(terms.len() + tail.len());
        let mut own = terms
            .into_iter()
            .map(|(m, value)| (m, if scale.is_one() { value } else { value.scaled(&scale) }))
            .peekable();
        let room = self.cutoff - u64::from(self.table.degree(multiplier));
        for (monomial, value) in &tail[tail.partition_point(|term| u64::from(self.table.degree(term.0)) > room)..] {
            let monomial = self.table.product(*monomial, multiplier);
            while let Some(term) = own.next_if(|term| self.table.compare(term.0, monomial).is_lt()) {
                sum.push(term);
            }
            let mut total = own.next_if(|term| term.0 == monomial).map_or_else(R::zero, |term| term.1);
            total.add_product(&factor, value);
            sum.extend((!total.is_zero()).then_some((monomial, total)));
        }
        sum.extend(own);
        (sum, scale)
    }
}

fn remove_content<R: Ring>(parts: [&mut Sorted<R>; 2]) {
    let content = common_factor(&Int::ZERO, parts.iter().flat_map(|part| part.iter().map(|term| &term.1)));
    if content > Int::ONE {
        parts.into_iter().flatten().for_each(|term| term.1 = term.1.divided_exactly(&content));
    }
}

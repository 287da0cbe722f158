//! Where critical values meet, and where the lowest minimum jumps.

use super::candidates::Candidates;
use super::schemes::Chart;
use super::{Family, Members, Place};
use crate::algebra::ideal::Scheme;
use crate::algebra::{Multivariate, Number, Rat, RealRoot, Univariate, approximate};
use crate::germ::at_point::{Extremum, RealFacts};
use crate::variety::entry::Entry;
use crate::variety::real_line::{Cuts, RealNumber, real_roots, simplest_between};
use crate::{Error, Premises, Result};

/// So often the neighbourhood of a value may be narrowed, each time to a quarter.
const MAX_NARROWINGS: u64 = 2000;

/// A real minimum of one member.
#[derive(Clone)]
struct Minimum {
    entry: Entry,
    real: RealFacts,
    /// How many distinct critical values lie below its own.
    rank: usize,
}

/// A cube around one minimum: two bounds for each coordinate.
type Cube = Vec<[Rat; 2]>;

impl<'a> Members<'a> {
    pub(super) fn study_values(
        &self,
        candidates: &Candidates<'a>,
        family: &mut Family,
        premises: &mut Premises,
    ) -> Result<()> {
        let Some(chart) = candidates.charts.first() else {
            (family.maxwell, family.transitions) = (Some(Vec::new()), family.intervals.as_ref().map(|_| Vec::new()));
            return Ok(());
        };
        // A symmetric function has equal values everywhere, and these have one polynomial.
        let values = self.minimal_polynomials(
            &chart.points,
            &chart.lagrangian.as_ref().expect("there is a function").f,
            premises,
        )?;
        let meetings = self.where_roots_meet(&values, chart, premises)?;
        let special = Vec::from_iter(
            family
                .special
                .iter()
                .map(|value| &value.minimal_polynomial)
                .chain(family.walls.iter().map(|wall| &wall.equation)),
        );
        let is_special = |factor: &Multivariate| special.contains(&&self.in_parameters(factor));
        let maxwell = Vec::from_iter(
            meetings.iter().filter(|factor| !is_special(factor)).map(|factor| self.in_parameters(factor)),
        );
        if family.intervals.is_some() && family.generic.locus.is_empty() {
            let mut cuts = Vec::new();
            for factor in
                meetings.iter().chain(candidates.hypersurfaces.iter().filter(|factor| !meetings.contains(factor)))
            {
                let roots = real_roots(&factor.to_univariate(), self.field(), self.limits)?;
                cuts.extend(roots.into_iter().map(|root| (root, (factor, is_special(factor)))));
            }
            let mut search = Jumps { members: self, chart, values: &values, coordinates: Vec::new(), premises };
            family.transitions = Some(RealNumber::of_distinct(search.all(&Cuts::new(cuts, self.limits)?, &meetings)?));
        }
        family.maxwell = Some(maxwell);
        Ok(())
    }

    /// The irreducible factors of the discriminants and resultants of some polynomials in the parameters and a value.
    fn where_roots_meet(
        &self,
        values: &[Multivariate],
        chart: &Chart,
        premises: &mut Premises,
    ) -> Result<Vec<Multivariate>> {
        let (count, mut factors) = (self.problem.parameters, Vec::new());
        let value_first = Vec::from_iter([count].into_iter().chain(0..count));
        for (index, first) in values.iter().enumerate() {
            for second in values[..index].iter().chain([&first.derivative(count)]) {
                let equations =
                    chart.points.equations.replaced(count + 1, [first, second].map(|f| f.reordered(&value_first)));
                if equations.list.len() < 2 {
                    return Err(Error::limit("the critical values are inseparable over the parameters"));
                }
                for factor in premises.rely_on(Scheme { equations, unknowns: 1 }.image(self.effort.proof)?) {
                    if !factors.contains(&factor) {
                        factors.push(factor);
                    }
                }
            }
        }
        self.sort(&mut factors);
        Ok(factors)
    }
}

/// The search for the real values of one parameter at which the lowest minimum jumps.
///
/// Each minimum is put in a cube. If no critical point crosses a face of it near the value, the minimum stays inside.
/// So two samples, one on each side, show whether the lowest one is in the same cube.
struct Jumps<'s, 'a> {
    members: &'s Members<'a>,
    chart: &'s Chart<'a>,
    /// The minimal polynomials of the critical values.
    values: &'s [Multivariate],
    /// Those of each coordinate, once they are needed.
    coordinates: Vec<Vec<Multivariate>>,
    premises: &'s mut Premises,
}

impl Jumps<'_, '_> {
    /// Each of the `cuts` has its minimal polynomial, and says whether it is special. Values meet only at the `meetings`.
    fn all(&mut self, cuts: &Cuts<(&Multivariate, bool)>, meetings: &[Multivariate]) -> Result<Vec<RealRoot>> {
        let (samples, mut jumps) = (cuts.samples(), Vec::new());
        let minima = samples.iter().map(|sample| self.minima_at(sample)).collect::<Result<Vec<_>>>()?;
        for (index, (root, (factor, is_special))) in cuts.0.iter().enumerate() {
            let has_rivals =
                minima[index..index + 2].iter().all(|all| all.iter().any(|minimum| minimum.rank != all[0].rank));
            if !has_rivals || !meetings.contains(factor) {
                continue;
            }
            // At a special value minima may merge, so the cubes must lie around their limits.
            let centres = is_special.then(|| self.minima_at_root(factor, root)).transpose()?;
            if self.jumps_at(root, [samples[index].clone(), samples[index + 1].clone()], centres)? {
                jumps.push(root.clone());
            }
        }
        Ok(jumps)
    }

    fn minima_at(&mut self, sample: &Rat) -> Result<Vec<Minimum>> {
        let (members, limits) = (self.members, self.members.limits);
        let (place, mut minima) = (Place::rational(members.field(), std::slice::from_ref(sample)), Vec::new());
        for entry in members.examine(&place, self.premises)?.entries() {
            let real = entry.facts.real.iter().filter(|real| real.extremum == Some(Extremum::Minimum));
            minima.extend(real.map(|real| Minimum { entry: entry.clone(), real: real.clone(), rank: 0 }));
        }
        if minima.len() > 1 {
            let at_sample = self.values.iter().map(|minimal| place.put_into(&minimal.reordered(&[1, 0]), 1, limits));
            let separators = self.real_roots_of(&at_sample.collect::<Result<Vec<_>>>()?)?.samples();
            for Minimum { entry, real, rank } in &mut minima {
                let value = entry.value.as_ref().expect("a critical point has a value");
                for separator in &separators {
                    *rank += usize::from(side(entry, real, value, separator, members)? > 0);
                }
            }
        }
        Ok(minima)
    }

    fn real_roots_of(&self, polynomials: &[Multivariate]) -> Result<Cuts<()>> {
        let (field, limits) = (self.members.field(), self.members.limits);
        let mut roots = Vec::new();
        for factor in Multivariate::product_of(polynomials, limits)?.irreducible_factors(field.numbers(), limits)? {
            roots.extend(real_roots(&factor.to_univariate(), field, limits)?.into_iter().map(|root| (root, ())));
        }
        Cuts::new(roots, limits)
    }

    /// Near each real critical point of a special member, and whether that is a minimum.
    fn minima_at_root(&mut self, factor: &Multivariate, root: &RealRoot) -> Result<Vec<(Vec<Rat>, bool)>> {
        let conjugate = self.members.at_roots_of(&factor.to_univariate(), true, self.premises)?;
        let points = self.members.real_points_at(&conjugate, root)?.into_iter();
        Ok(points.map(|(_, real)| (real.coordinates.clone(), real.extremum == Some(Extremum::Minimum))).collect())
    }

    /// Only the `root` is a cut between the two `ends`.
    fn jumps_at(
        &mut self,
        root: &RealRoot,
        mut ends: [Rat; 2],
        special: Option<Vec<(Vec<Rat>, bool)>>,
    ) -> Result<bool> {
        if special.as_ref().is_some_and(|points| points.iter().filter(|point| point.1).count() < 2) {
            return Ok(false);
        }
        let mut root = root.clone();
        for step in 0..MAX_NARROWINGS {
            let sides = [self.minima_at(&ends[0])?, self.minima_at(&ends[1])?];
            let centres = special
                .clone()
                .unwrap_or_else(|| sides[0].iter().map(|minimum| (minimum.real.coordinates.clone(), true)).collect());
            let cubes = cubes_around(&centres, step)?;
            if self.keeps_points(&cubes, &ends)? {
                let [left, right] = [self.lowest_cubes(&sides[0], &cubes)?, self.lowest_cubes(&sides[1], &cubes)?];
                return Ok(!left.is_empty() && !right.is_empty() && left != right);
            }
            ends = narrowed(&mut root, &ends);
        }
        Err(Error::internal("the minima do not settle near a value"))
    }

    /// Whether no critical point has a bound of the `cubes` for a coordinate, from one of the `ends` to the other.
    fn keeps_points(&mut self, cubes: &[Cube], ends: &[Rat; 2]) -> Result<bool> {
        let (members, limits) = (self.members, self.members.limits);
        for axis in self.coordinates.len()..members.problem.variables() {
            self.coordinates.push(members.minimal_polynomials(
                &self.chart.points,
                &Multivariate::variable(axis),
                self.premises,
            )?);
        }
        for (minimal, bounds) in cubes.iter().flat_map(|cube| self.coordinates.iter().zip(cube)) {
            for (f, bound) in minimal.iter().flat_map(|f| bounds.iter().map(move |bound| (f, bound))) {
                let images = [Multivariate::variable(0), Multivariate::constant(&Number::from_rational(bound))];
                let crossing = f.substituted(&images, limits)?;
                let is_within = |cut: &(RealRoot, ())| cut.0.compare(&ends[0]) >= 0 && cut.0.compare(&ends[1]) <= 0;
                if crossing.is_zero() || self.real_roots_of(&[crossing])?.0.iter().any(is_within) {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    /// The numbers of the `cubes` that hold the lowest of some `minima`.
    fn lowest_cubes(&self, minima: &[Minimum], cubes: &[Cube]) -> Result<Vec<usize>> {
        let (lowest, mut numbers) = (minima.iter().map(|minimum| minimum.rank).min(), Vec::new());
        for (number, cube) in cubes.iter().enumerate() {
            'minima: for Minimum { entry, real, .. } in minima.iter().filter(|minimum| Some(minimum.rank) == lowest) {
                for (coordinate, [lower, upper]) in entry.set.point.numerators.iter().zip(cube) {
                    if side(entry, real, coordinate, lower, self.members)?
                        == side(entry, real, coordinate, upper, self.members)?
                    {
                        continue 'minima;
                    }
                }
                numbers.push(number);
                break;
            }
        }
        Ok(numbers)
    }
}

/// The sign of a `numerator` over the denominator of a real point, less a `bound`.
fn side(entry: &Entry, real: &RealFacts, numerator: &Univariate, bound: &Rat, members: &Members) -> Result<i32> {
    let denominator = &entry.set.point.denominator;
    Ok(approximate(&real.root, [&(numerator - &denominator.scaled(bound)), denominator], members.limits)?.sign())
}

/// One around each of the `centres` that is a minimum. It holds the exact point and no other. Each `step` has other bounds.
fn cubes_around(centres: &[(Vec<Rat>, bool)], step: u64) -> Result<Vec<Cube>> {
    let distance = |a: &[Rat], b: &[Rat]| a.iter().zip(b).map(|(a, b)| (a - b).abs()).max().unwrap_or_else(Rat::zero);
    let mut cubes = Vec::new();
    for (index, (centre, _)) in centres.iter().enumerate().filter(|(_, centre)| centre.1) {
        let others = centres.iter().enumerate().filter(|other| other.0 != index);
        let gap = others.map(|other| distance(centre, &other.1.0)).min().expect("there is a rival");
        // The centres are right in 45 bits.
        if centre.iter().any(|value| value.abs() >= gap.shifted(36)) {
            return Err(Error::limit("two critical points are too close to follow the minima"));
        }
        let [inner, outer] = [0, 1].map(|edge| gap.times(8 + step % 7 + edge).over(48));
        let bounds = |value: &Rat| {
            [
                simplest_between(Some(value - &outer), Some(value - &inner)),
                simplest_between(Some(value + &inner), Some(value + &outer)),
            ]
        };
        cubes.push(centre.iter().map(bounds).collect());
    }
    Ok(cubes)
}

/// Two simple fractions around the `root`, each at most about a quarter as far from it as one of the `ends`.
fn narrowed(root: &mut RealRoot, ends: &[Rat; 2]) -> [Rat; 2] {
    for _ in 0..4 {
        root.halve();
    }
    let (lower, upper) = root.bounds();
    let towards = |end: &Rat, bound: &Rat| Some((end + bound.times(3)).over(4));
    [
        simplest_between(towards(&ends[0], lower), Some(lower.clone())),
        simplest_between(Some(upper.clone()), towards(&ends[1], upper)),
    ]
}

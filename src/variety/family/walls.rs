//! Several parameters: the walls, and in a plane their corners.

use super::candidates::{Base, Candidates, Part};
use super::{Corner, Family, Member, Members, Place, Reach, Wall};
use crate::algebra::ideal::solver::Conjugates;
use crate::algebra::ideal::{Equations, gradient};
use crate::algebra::{Multivariate, Variables};
use crate::budget::CHEAP_BASIS;
use crate::sorting::Arrange;
use crate::variety::points::AlgebraicPoints;
use crate::{Premises, Proof, Result};

/// From this attempt on, the values of a sample have six digits.
const LARGE_SAMPLE: u64 = 36;

/// A candidate with its general member.
struct Examined<'c> {
    equation: &'c Multivariate,
    member: Member,
    /// Outside these, all members at its smooth points are like that one.
    exceptions: Vec<Part>,
}

impl Members<'_> {
    pub(super) fn study_walls(
        &self,
        candidates: &Candidates,
        family: &mut Family,
        premises: &mut Premises,
    ) -> Result<()> {
        let mut all = Vec::new();
        for equation in &candidates.hypersurfaces {
            all.push(self.examine_wall(equation, candidates, premises)?);
        }
        // The bifurcation set of a Morse function leaves out where a critical point only escapes.
        let is_morse =
            self.problem.function.is_some() && self.reach == Reach::Everywhere && family.generic.has_only_nodes();
        for Examined { equation, member, .. } in all.iter().filter(|wall| wall.member.differs_from(&family.generic)) {
            let is_in_discriminant = !(is_morse && member.has_only_nodes());
            family.walls.push(Wall {
                equation: self.in_parameters(equation),
                member: member.clone(),
                is_in_discriminant,
            });
        }
        if self.problem.parameters == 2 {
            family.corners = Some(self.corners(&all, candidates, premises)?);
        }
        Ok(())
    }

    fn examine_wall<'c>(
        &self,
        equation: &'c Multivariate,
        candidates: &Candidates,
        premises: &mut Premises,
    ) -> Result<Examined<'c>> {
        let moving =
            (0..self.problem.parameters).filter(|&k| equation.degree_in(k) > 0).min_by_key(|&k| equation.degree_in(k));
        let base = Base::Wall(equation, moving.expect("a hypersurface has a parameter"));
        if let Some(exceptions) = self.where_sheets_may_change(equation, candidates)? {
            let sample = self.sample(base, &exceptions, if premises.are_proved() { 0 } else { 16 })?;
            return Ok(Examined { equation, member: self.examine_cheaply(&sample, premises)?.member, exceptions });
        }
        // Corners need the candidates along the wall. Without corners they would only prove that a sample is general.
        let is_needed = self.problem.parameters == 2 || self.effort.proof == Proof::Always || self.field().is_finite();
        let mut along = self.candidates_on(base, (!is_needed).then_some(CHEAP_BASIS), premises)?;
        if along.is_none() {
            let samples = [self.sample(base, &[], LARGE_SAMPLE)?, self.sample(base, &[], LARGE_SAMPLE + 1)?];
            if let Some(member) = self.modulo_primes(samples.each_ref())? {
                return Ok(Examined { equation, member: premises.rely_on(member), exceptions: Vec::new() });
            }
            along = self.candidates_on(base, None, premises)?;
        }
        let along = along.expect("the budget has no end");
        Ok(Examined { equation, member: along.generic.member, exceptions: along.parts })
    }

    /// For a function whose critical points do not escape along the `wall`: the other candidates.
    ///
    /// Those points are a finite cover of the parameters that branches along the candidates alone. Where the union
    /// of these is smooth, its sheets meet in the same way all along the wall (Zariski).
    fn where_sheets_may_change(&self, wall: &Multivariate, candidates: &Candidates) -> Result<Option<Vec<Part>>> {
        if self.field().is_finite() {
            return Ok(None);
        }
        let escapes = existing!(&candidates.escapes);
        for part in escapes {
            if part
                .iter()
                .map(|g| g.is_multiple_of(wall, self.limits))
                .collect::<Result<Vec<_>>>()?
                .iter()
                .all(|&divides| divides)
            {
                return Ok(None);
            }
        }
        let others = candidates.hypersurfaces.iter().filter(|other| *other != wall).map(|other| vec![other.clone()]);
        Ok(Some(others.chain(escapes.iter().cloned()).collect()))
    }

    fn corners(&self, walls: &[Examined], candidates: &Candidates, premises: &mut Premises) -> Result<Vec<Corner>> {
        let plane = Equations { list: Vec::new(), variables: 2, field: self.field().clone(), limits: self.limits };
        let (names, generic) = (Variables::Named(self.parameter_names().into()), &candidates.generic.member);
        let mut corners = Vec::new();
        for set in self.suspects(&plane, walls, candidates, premises)? {
            let place = AlgebraicPoints::new(set.clone(), self.field(), &names, self.limits)?;
            let member =
                self.examine_cheaply(&Place::of_point(&place.set.point, self.field(), self.limits)?, premises)?.member;
            let mut around = Vec::new();
            for wall in walls.iter().filter(|wall| wall.member.differs_from(generic)) {
                if plane.and([wall.equation.clone()]).vanish_at(&set)? {
                    around.push(&wall.member);
                }
            }
            if around.iter().any(|other| member.differs_from(other))
                || around.is_empty() && member.differs_from(generic)
            {
                corners.push(Corner { place, member });
            }
        }
        corners.arrange_by_key(|corner| corner.place.set.sort_key());
        Ok(corners)
    }

    /// The points of the `plane` at which a member may differ from those around it on a wall, each once.
    fn suspects(
        &self,
        plane: &Equations,
        walls: &[Examined],
        candidates: &Candidates,
        premises: &mut Premises,
    ) -> Result<Vec<Conjugates>> {
        let mut systems = Vec::new();
        for Examined { equation, exceptions, .. } in walls {
            let on_wall = plane.and([(*equation).clone()]);
            systems.push(on_wall.and(gradient(equation, 2)));
            systems.extend(exceptions.iter().map(|part| on_wall.and(part.clone())));
        }
        for part in candidates.parts.iter().filter(|part| part.len() > 1) {
            // What is left of a part without its hypersurfaces is finite.
            let mut rest = part.clone();
            for wall in &candidates.hypersurfaces {
                while let Some(lower) =
                    rest.iter().map(|g| g.exact_quotient(wall, self.limits)).collect::<Result<Option<Vec<_>>>>()?
                {
                    rest = lower;
                }
            }
            systems.push(plane.and(rest));
        }
        let (mut sets, mut solved) = (Vec::new(), Vec::<Equations>::new());
        for system in systems {
            let is_repeated = solved.iter().any(|other| {
                system.list.iter().all(|f| other.list.contains(f)) && other.list.len() == system.list.len()
            });
            if is_repeated || system.likely_hilbert()?.is_some_and(|found| found.dimension > 0) {
                continue;
            }
            'sets: for set in premises.rely_on(system.all_zeros(self.effort.proof, self.effort.work)?) {
                for other in &solved {
                    if other.vanish_at(&set)? {
                        continue 'sets;
                    }
                }
                sets.push(set);
            }
            solved.push(system);
        }
        Ok(sets)
    }
}

//! The answer of `plot`.

use std::any::Any;
use std::cell::RefCell;

use super::Picture;
use super::answer::{Answer, Answered, Style, answered, caveat};
use super::family::{self, degenerate_points, usual_name};
use super::input::Input;
use super::request::Request;
use super::tree::Value;
use crate::algebra::{Multivariate, Polynomial, Rat, Variables};
use crate::germ::at_point::Extremum;
use crate::germ::curve::reduced;
use crate::germ::name::Name;
use crate::io::plot::{Bifurcations, Figure, Mark, Point, Regions, Sample, Window, disk_plot, singular_marks};
use crate::variety::RealPoint;
use crate::variety::family::{CensusRow, Family, Member, Members, Place};
use crate::variety::problem::{Problem, Space};
use crate::variety::real_line::real_roots;
use crate::{Claim, Error, Limits, Premises, Result};

/// The picture of a family.
struct Diagram {
    picture: Picture,
    family: Family,
}

impl Answer for Diagram {
    fn tree(&self) -> Value {
        self.picture.tree()
    }

    fn lines(&self, _: Style) -> Vec<String> {
        Vec::new()
    }

    fn parts(&self) -> Vec<&dyn Any> {
        vec![&self.picture, &self.family]
    }

    fn degrees_beyond_determinacy(&self, input: &Input) -> Result<u64> {
        Ok(family::needed_order(&self.family, input))
    }
}

pub fn answer(input: &Input, request: &Request, limits: &Limits) -> Answered {
    let window =
        request.window.map(|[left, right, bottom, top]| Window::new([left, right], [bottom, top])).transpose()?;
    match input.problem.parameters {
        0 if request.is_critical() || request.point.is_some() => Err(Error::invalid(
            "a curve has no function and no point; it belongs to the picture of a family, which needs --parameters",
        )),
        0 => answered(Claim::proved(Picture(curve(input, window, limits)?, None))),
        1 | 2 => diagram(input, request, window, limits),
        count => Err(Error::invalid(format_args!("a plane has room for 1 or 2 parameters, not {count}"))),
    }
}

fn curve(input: &Input, window: Option<Window>, limits: &Limits) -> Result<String> {
    let mut f = input.plane_curve("a picture", limits)?;
    if f.variable_count() == 2 {
        f = reduced(&f, limits)?;
    } else if !f.is_zero() {
        let factors = f.to_numbers()?.irreducible_factors(f.field().numbers(), limits)?;
        f = Polynomial::of_numbers(f.field(), f.variables().clone(), &Multivariate::product_of(&factors, limits)?);
    }
    let caption = if input.text.contains('=') { input.text.clone() } else { format!("{} = 0", input.text.trim()) };
    let problem = Problem { equations: vec![f], ..input.problem.clone() };
    if problem.space == Space::Projective {
        return disk_plot(&problem.homogeneous(limits)?, &caption, window, limits);
    }
    Figure { caption, window, ..Figure::new(problem.first(), singular_marks(&problem, limits)?) }.svg(limits)
}

fn diagram(input: &Input, request: &Request, window: Option<Window>, limits: &Limits) -> Answered {
    input.field().embedding(limits)?;
    let (search, mut premises) = (request.point_search(), Premises::default());
    let members = family::members(input, &search, limits)?;
    let (family, borders) = premises.rely_on(members.study_with_borders()?);
    family::check_jets(&family, input, request, &mut premises)?;
    let caption =
        input.text.trim().to_string() + &request.constraints().map(|text| format!(" on {text}")).unwrap_or_default();
    let notes = Vec::from_iter(premises.doubt().map(|doubt| format!("This is {}.", caveat(doubt))));
    let artist =
        Artist { members: &members, family: &family, caption, notes, premises: RefCell::new(premises), limits };
    let svg = if input.problem.parameters == 1 {
        artist.bifurcations(&borders, window)?
    } else {
        artist.phases(borders, window)?
    };
    let premises = artist.premises.into_inner();
    answered(
        premises.conclude(family).map_with_doubt(|family, doubt| Diagram {
            picture: Picture(svg, None),
            family: Family { doubt, ..family },
        }),
    )
}

struct Artist<'a> {
    members: &'a Members<'a>,
    family: &'a Family,
    caption: String,
    notes: Vec<String>,
    premises: RefCell<Premises>,
    limits: &'a Limits,
}

impl Artist<'_> {
    fn is_function(&self) -> bool {
        self.members.problem().function.is_some()
    }

    fn real_points(&self, values: &[Rat]) -> Result<Vec<RealPoint>> {
        let claim = self.members.real_points(&Place::rational(self.members.problem().field(), values))?;
        Ok(self.premises.borrow_mut().rely_on(claim))
    }

    /// Of a function only the minima are.
    fn is_stable(&self, point: &RealPoint) -> bool {
        !self.is_function() || point.extremum() == Some(Extremum::Minimum)
    }

    fn samples(&self, values: &[Rat]) -> Result<Vec<Sample>> {
        let sample = |point: &RealPoint| Sample {
            coordinates: point.shown_coordinates().iter().map(Rat::to_float).collect(),
            value: point.value.as_ref().map_or(0.0, Rat::to_float),
            is_stable: self.is_stable(point),
        };
        Ok(self.real_points(values)?.iter().map(sample).collect())
    }

    fn what_is_shown(&self) -> &'static str {
        match (self.is_function(), self.members.counts_zeros()) {
            (true, _) if !self.family.generic.locus.is_empty() => "isolated minima",
            (true, _) => "minima",
            (_, true) => "real points",
            _ => "real singular points",
        }
    }

    fn type_label(&self, name: Name) -> String {
        match usual_name(name, self.members.counts_zeros()) {
            Some(usual) if self.is_function() || self.members.counts_zeros() => {
                format!("{name} {}", usual.rsplit(' ').next().unwrap_or(usual))
            }
            _ => name.to_string(),
        }
    }

    /// The types that make a `member` special.
    fn label(&self, member: &Member) -> String {
        let part = |row: &CensusRow| match (row.name, row.count) {
            (Some(name), 1) => self.type_label(name),
            (Some(name), count) => format!("{count} {name}"),
            (None, _) => format!("μ={}", row.milnor_number.map_or("∞".into(), |mu| mu.to_string())),
        };
        let parts = Vec::from_iter(degenerate_points(member, self.is_function()).map(part));
        if member.census.is_none() { "not isolated".into() } else { parts.join(", ") }
    }

    /// The plane of two parameters, cut by the walls and the other `borders`.
    fn phases(&self, mut borders: Vec<Polynomial>, window: Option<Window>) -> Result<String> {
        let problem = self.members.problem();
        let names = Variables::Named(problem.first().variable_names().split_off(problem.variables()).into());
        let product = |factors: &[Polynomial]| {
            let mut distinct = Vec::new();
            for factor in factors {
                let factor = factor.to_numbers()?.normalized();
                if !distinct.contains(&factor) {
                    distinct.push(factor);
                }
            }
            Ok::<_, Error>(Polynomial::of_numbers(
                problem.field(),
                names.clone(),
                &Multivariate::product_of(&distinct, self.limits)?,
            ))
        };
        borders.extend(self.family.walls.iter().map(|wall| wall.equation.clone()));
        let mut marks = Vec::new();
        for corner in self.family.corners.iter().flatten() {
            marks.extend(corner.place.real().iter().map(|real| Mark::new(place_of(real), self.label(&corner.member))));
        }
        let count =
            |values: [Rat; 2]| Ok(self.real_points(&values)?.iter().filter(|point| self.is_stable(point)).count());
        let has_points = self.members.counts_zeros() || !self.family.generic.is_smooth();
        let (curve, maxwell) = (product(&borders)?, self.family.maxwell.as_deref().map(product).transpose()?);
        let samples = |values: [Rat; 2]| self.samples(&values);
        Figure {
            caption: self.caption.clone(),
            window,
            regions: has_points.then_some(Regions { what: self.what_is_shown(), count: &count }),
            maxwell: maxwell.as_ref().map(|curve| (curve, &samples as _)),
            notes: self.notes.clone(),
            is_phase_diagram: true,
            ..Figure::new(&curve, marks)
        }
        .svg(self.limits)
    }

    /// The first variable of the real points against the one parameter. They may change at the roots of the `borders`.
    fn bifurcations(&self, borders: &[Polynomial], window: Option<Window>) -> Result<String> {
        let problem = self.members.problem();
        if problem.space == Space::Projective {
            return Err(Error::invalid(
                "a bifurcation diagram shows a coordinate, and a projective point has none of its own; leave out --projective",
            ));
        }
        let mut cuts = Vec::new();
        for border in borders.iter().chain(self.family.special.iter().map(|value| &value.minimal_polynomial)) {
            let roots = real_roots(&border.to_numbers()?.to_univariate(), problem.field(), self.limits)?;
            cuts.extend(roots.iter().map(|root| root.bounds().0.to_float()));
        }
        let mut marks = Vec::new();
        for point in self.family.special.iter().flat_map(|value| value.points.iter().flatten()) {
            for (real, parameter) in point.points.real().iter().zip(&point.decimal_parameters) {
                let place = [parameter.parse().unwrap_or(f64::NAN), real.shown_coordinates()[0].to_float()];
                marks.push(Mark::new(
                    place,
                    point.points.facts.complex_type.map(|name| self.type_label(name)).unwrap_or_default(),
                ));
            }
        }
        let mut notes = self.notes.clone();
        notes.push(if self.is_function() {
            "Minima are solid, and other critical points dashed.".into()
        } else {
            format!("The {} of each member.", self.what_is_shown())
        });
        Bifurcations {
            names: [
                problem.first().variables().name(problem.variables()).into_owned(),
                problem.variable_names().swap_remove(0),
            ],
            caption: &self.caption,
            is_angle: problem.angles.contains(&0),
            cuts,
            jumps: self.family.transitions.iter().flatten().map(|value| value.root.bounds().0.to_float()).collect(),
            marks,
            samples: &|value| self.samples(&[value]),
            notes,
        }
        .svg(window, self.limits)
    }
}

fn place_of(point: &RealPoint) -> Point {
    let coordinates = point.shown_coordinates();
    [0, 1].map(|axis| coordinates[axis].to_float())
}

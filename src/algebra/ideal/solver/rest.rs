//! Lifts the zeros that were not recognized from one prime, by repeating the work modulo others.
//!
//! It is not [`Primes::lift`], because primes run on threads and each piece stops on its own.

use super::conjugates::Conjugates;
use super::evaluate::Evaluator;
use super::field_image::FieldImage;
use super::image::{Image, Points, general_form, separating_form};
use super::model::Model;
use super::recognize::Recognized;
use super::work::{Stage, Work};
use crate::algebra::{Primes, Remainders, ResidueRing, Scalars};
use crate::{Limits, Result};

/// Primes are worth a thread each from so many multiplications on.
const DEAR_PRIME: usize = 2_000_000;
/// The images are tested against the equations after so many primes, and then at this interval.
const FIRST_TEST: usize = 32;
const PRIMES_PER_TEST: usize = 256;

/// The zeros on one cut, or those on none. A piece is rational, and its numbers grow with its size.
struct Piece {
    count: usize,
    /// It separates them.
    form: Vec<i64>,
    remainders: Remainders,
    lifted: Option<Conjugates>,
}

/// For each piece and each root of the field.
type Parts = Vec<Vec<Points>>;

/// The zeros outside the sets that are `known`, in pieces; and the number of primes that it took.
/// The `first` are all zeros for the first root of the first prime.
pub fn lift_rest(
    model: &mut Model,
    known: &Recognized,
    first: Points,
    equations: &Evaluator,
    primes: &mut Primes,
    work: Work,
) -> Result<Option<(Vec<Conjugates>, usize)>> {
    let (limits, work) = (work.limits, work.threaded_if(model.work() > DEAR_PRIME));
    let (parts, mut pieces) = (lucky!(parts_at(model, known, &model.place, Some(first), limits)?), Vec::new());
    for part in &parts {
        let (count, form) = (part.iter().map(Points::count).sum::<usize>(), lucky!(separating_form(part, limits)?));
        pieces.push(Piece { count, remainders: Remainders::new(count * (1 + form.len())), form, lifted: None });
    }
    let (mut round, mut used, mut failures) = (vec![images(&pieces, &parts, limits)?], 0, 0);
    // Simple zeros in one piece need no general form.
    let direct = match &pieces[..] {
        [only] if only.count == model.length() => Some(only.form.clone()),
        _ => None,
    };
    if let Some(form) = &direct {
        model.restrict_to(form, limits)?;
    }
    loop {
        for images in round {
            let Some(images) = images else {
                failures += 1;
                continue;
            };
            for (piece, image) in pieces.iter_mut().zip(images) {
                lucky!(piece.include(image, equations, limits)?);
            }
            used += 1;
        }
        if pieces.iter().all(|piece| piece.lifted.is_some()) {
            return Ok(Some((pieces.into_iter().filter_map(|piece| piece.lifted).collect(), used)));
        }
        if failures > used {
            return Ok(None);
        }
        work.report(Stage::Lifting, used, None);
        let places = (0..work.thread_count()).map(|_| FieldImage::draw(primes)).collect::<Result<Vec<_>>>()?;
        round = work.map(&places, |place| match &direct {
            Some(form) => Ok(direct_image(model, form, place, limits)?.map(|image| vec![Some(image)])),
            None => images(&pieces, &lucky!(parts_at(model, known, place, None, limits)?), limits),
        })?;
    }
}

impl Piece {
    fn include(&mut self, image: Option<Image>, equations: &Evaluator, limits: &Limits) -> Result<Option<()>> {
        let (Some(image), None) = (image, &self.lifted) else { return Ok(Some(())) };
        self.remainders.include(image.prime, image.residues())?;
        let fractions = if self.remainders.is_due() { self.remainders.fractions(limits)? } else { None };
        self.lifted = fractions.map(|fractions| Conjugates::from_residues(&fractions, self.count));
        // The trace of an unlucky prime may run smoothly modulo others, and give nonsense for ever.
        let is_tested = self.remainders.primes() % PRIMES_PER_TEST == FIRST_TEST;
        let is_nonsense = is_tested && !is_plausible(image, equations, limits)?;
        Ok(if is_nonsense { None } else { Some(()) })
    }
}

/// By the values of the general form. Empty pieces are left out.
fn parts_at(
    model: &Model,
    known: &Recognized,
    place: &FieldImage,
    mut first: Option<Points>,
    limits: &Limits,
) -> Result<Option<Parts>> {
    let (prime, general) = (place.prime, general_form(model.system.width(), place.prime));
    let mut known_values = vec![1];
    for set in &known.sets {
        let values = lucky!(set.modulo(prime, limits)?).values_of(&general, limits)?;
        known_values = ResidueRing::full_product(prime, &values, &known_values);
    }
    let mut parts = vec![Vec::new(); known.cuts.len() + 1];
    for &root in &place.roots {
        let mut rest = match first.take() {
            Some(points) => points,
            None => lucky!(model.points(prime, root, &general, limits)?),
        };
        if !known.sets.is_empty() {
            rest = rest.without(&known_values, limits)?;
        }
        for (cut, part) in known.cuts.iter().zip(&mut parts) {
            let factor = rest.factor_on(cut, limits)?;
            part.push(rest.at_roots_of(factor.clone()));
            rest = rest.without(&factor, limits)?;
        }
        parts[known.cuts.len()].push(rest);
    }
    let is_balanced = parts.iter().all(|part| part.iter().all(|points| points.count() == part[0].count()));
    parts.retain(|part| part[0].count() > 0);
    Ok(is_balanced.then_some(parts))
}

/// One for each piece that is not yet lifted; `None` in all if the parts have other sizes than the pieces.
fn images(pieces: &[Piece], parts: &Parts, limits: &Limits) -> Result<Option<Vec<Option<Image>>>> {
    if !pieces.iter().map(|piece| piece.count).eq(parts.iter().map(|part| part.len() * part[0].count())) {
        return Ok(None);
    }
    let image = |(piece, part): (&Piece, &Vec<Points>)| {
        if piece.lifted.is_some() {
            return Ok(None);
        }
        let images =
            part.iter().map(|points| points.parametrized_by(&piece.form, limits)).collect::<Result<Vec<_>>>()?;
        Ok(images.into_iter().reduce(Image::union))
    };
    pieces.iter().zip(parts).map(image).collect::<Result<_>>().map(Some)
}

fn direct_image(model: &Model, form: &[i64], place: &FieldImage, limits: &Limits) -> Result<Option<Image>> {
    let images = place.roots.iter().map(|&root| model.simple_image(place.prime, root, form, limits));
    Ok(images.collect::<Result<Option<Vec<_>>>>()?.and_then(|images| images.into_iter().reduce(Image::union)))
}

fn is_plausible(Image { prime, minimal, numerators }: Image, equations: &Evaluator, limits: &Limits) -> Result<bool> {
    let slope = prime.derivative(&minimal);
    let points = Points::of_fractions(ResidueRing::new(prime, minimal), &numerators, &slope, limits)?;
    points.map_or(Ok(false), |points| points.are_zeros_of(equations, limits))
}

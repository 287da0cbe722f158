//! The answers of the command, as JSON, text and LaTeX.
//!
//! ```
//! use germkit::Limits;
//! use germkit::report::{Request, Task};
//!
//! let mut request = Request::new(Task::Curve);
//! request.point = Some("1, 0".into());
//! let report = request.answer("y^2 - x*(x - 1)^2", &Limits::new())?;
//! assert!(report.json().contains(r#""milnor_number":1,"delta":1,"branches":2"#));
//! assert!(report.text().contains("at (1, 0): Milnor number 1"));
//! # Ok::<(), germkit::Error>(())
//! ```

mod answer;
mod charts;
mod classify;
mod curve;
mod dual;
mod equivalent;
mod failure;
mod family;
mod fibres;
mod field;
mod field_name;
mod genus;
mod graph;
mod hint;
mod input;
mod invariants;
mod latex;
mod layout;
mod normalize;
mod page;
mod parametrize;
mod plot;
mod points;
mod real_germ;
mod relative;
mod repeated;
mod request;
mod series;
mod settings;
mod several;
mod shape;
mod surface;
mod topology;
mod traced;
pub(crate) mod tree;

pub use failure::Failure;
pub use request::{Progress, Request, Task};
pub use settings::Setting;
pub use tree::{Fraction, Value};

use std::any::Any;
use std::fmt;

use crate::algebra::{Field, Polynomial, over_field};
use crate::germ::arnold::reduce::Splitter;
use crate::io::diagram::newton_diagram_svg;
use crate::{Claim, Doubt, Error, ErrorKind, Limits};
use answer::{Answer, Answered, Style, answered, caveat, excerpt};
use input::{Given, Input, Truncation};
use layout::Block;
use tree::{IfAny, record};

/// The answer to one input. Each form of it is written only when it is asked for.
pub struct Report {
    input: Input,
    answer: Box<dyn Answer>,
    doubt: Option<Doubt>,
    /// Whether it is about the germ at one point.
    is_local: bool,
    /// What the writer probably meant, if the answer is likely to surprise them.
    hint: Option<String>,
}

/// An SVG document, and perhaps TikZ.
struct Picture(String, Option<String>);

impl Answer for Picture {
    fn tree(&self) -> Value {
        record! { svg: self.0.as_str(), tikz: IfAny(self.1.as_deref()) }
    }

    fn lines(&self, _: Style) -> Vec<String> {
        Vec::new()
    }

    fn parts(&self) -> Vec<&dyn Any> {
        vec![self]
    }
}

impl Request {
    /// Reads `text` as a polynomial or an equation, and does the task for it.
    pub fn answer(&self, text: &str, limits: &Limits) -> Result<Report, Error> {
        self.report_on(Given::Text(text), &self.field, limits)
    }

    /// The same for equations that are polynomials already. They bring their own variables and field.
    ///
    /// With `critical`, the first is the function, and the others are its constraints.
    pub fn answer_about(&self, equations: &[Polynomial], limits: &Limits) -> Result<Report, Error> {
        let Some(first) = equations.first() else { return Err(Error::invalid("expected a polynomial")) };
        if self.variables.is_some() || self.field.generator_name().is_some() {
            return Err(Error::invalid("polynomials have their own variables and field"));
        } else if equations.iter().any(|f| f.variable_names() != first.variable_names()) {
            return Err(Error::invalid("the equations have different variables"));
        }
        let field = equations.iter().try_fold(&self.field, |field, f| field.joined(f.field()))?;
        self.report_on(Given::Polynomials(equations), field, limits)
    }

    /// Whether two texts have equivalent germs: over the reals for [`Task::Real`], else over C.
    ///
    /// The `second` has the variables and the point of `other`, and the field of this request.
    pub fn equivalent(&self, first: &str, other: &Self, second: &str, limits: &Limits) -> Result<bool, Error> {
        let [f, g] =
            equivalent::read_pair([(Given::Text(first), self), (Given::Text(second), other)], &self.field, limits)?;
        equivalent::test(f.germ(), g.germ(), self.task == Task::Real || self.real, limits)
    }

    fn report_on(&self, given: Given, field: &Field, limits: &Limits) -> Result<Report, Error> {
        self.check_options_agree()?;
        if !self.task.takes_finite_fields() && field.is_finite() {
            field.check_characteristic_zero(&format!("`{}`", self.task.name()))?;
        }
        if self.task == Task::Equivalent {
            let (input, answer) = equivalent::answer(given, self, field, limits)?;
            return Ok(self.report(input, answer?, limits));
        }
        // The jet of an analytic germ is taken further until it decides the answer.
        let mut wanted = None;
        loop {
            let mut input = Input::read(given, self, field, wanted, limits)?;
            let outcome = self.decided(self.outcome(&mut input, limits), &input, limits);
            match (outcome.map_err(|error| hint::added(error, &input, self, limits)), input.truncation) {
                (Ok(answer), Some(truncation)) => {
                    let report = self.report(input, answer, limits);
                    let order = truncation.determinacy + report.answer.degrees_beyond_determinacy(&report.input)?;
                    if order <= truncation.order {
                        return Ok(report);
                    }
                    wanted = Some(Truncation { order, ..truncation });
                }
                (Err(error), Some(truncation)) if input.problem.parameters > 0 => {
                    wanted = Some(Truncation { order: family::order_after(error, truncation.order)?, ..truncation });
                }
                (outcome, _) => return Ok(self.report(input, outcome?, limits)),
            }
        }
    }

    fn report(&self, input: Input, answer: Claim<Box<dyn Answer>>, limits: &Limits) -> Report {
        let ((answer, doubt), is_local) = (answer.publish(), self.task.looks_at_one_point() && input.over.is_none());
        let is_smooth = is_local && input.germ().degrees().next() == Some(1);
        Report {
            hint: hint::parametrization(&input, self)
                .or_else(|| if is_smooth { hint::point_nearby(&input, self, limits) } else { None }),
            input,
            answer,
            doubt,
            is_local,
        }
    }

    fn outcome(&self, input: &mut Input, limits: &Limits) -> Answered {
        if let Some(branch) = input.trace.as_ref().and_then(|trace| trace.branch.as_ref()) {
            return traced::of_branch(branch, input, self);
        } else if self.task.looks_at_one_point()
            && input.over.is_none()
            && let Some(germ) = several::reduce(input, self, limits)?
        {
            return several::answer(&germ, input, self);
        }
        match self.task {
            Task::Real | Task::Complex => classify::answer(input, self, limits),
            Task::Invariants => invariants::answer(input, self, limits),
            Task::Curve => curve::answer(input, self, limits),
            Task::Points => points::answer(input, self, limits),
            Task::Genus => genus::answer(input, self, limits),
            Task::Family => family::answer(input, self, limits),
            Task::Normalize => normalize::answer(input, self, limits),
            Task::Parametrize => parametrize::answer(input, self, limits),
            Task::Fibres => fibres::answer(input, limits),
            Task::Shape => shape::answer(input, self, limits),
            Task::Dual => dual::answer(input, self, limits),
            Task::Polygon => answered(Claim::proved(Picture(newton_diagram_svg(input.germ(), limits)?, None))),
            Task::Plot => plot::answer(input, self, limits),
            Task::Graph => {
                let graph = graph::picture(input.germ(), limits)?;
                answered(Claim::proved(Picture(graph.svg(input.text.trim()), Some(graph.tikz()))))
            }
            Task::Equivalent => unreachable!("it reads two inputs"),
        }
    }

    /// The `outcome`, unless the terms of an `O(…)` could change it.
    fn decided(&self, outcome: Answered, input: &Input, limits: &Limits) -> Answered {
        let Some(order) = input.notes.unknown_order else { return outcome };
        let undecided = || {
            let cause =
                format_args!("`O(…)` leaves the terms from degree {order} on unknown, and they may change the answer");
            Error::new(ErrorKind::Undecided, cause)
        };
        match outcome {
            _ if !input.problem.has_one_polynomial() => Err(undecided()),
            Ok(claim) => claim.try_map(|answer| {
                if answer.is_decided_below(order, input, limits)? { Ok(answer) } else { Err(undecided()) }
            }),
            Err(error) => {
                let is_decided = match error.kind() {
                    ErrorKind::NotSingular => order > 1,
                    // At corank 3 that verdict is one on the cubic terms.
                    ErrorKind::CorankTooHigh => order > 3 || order == 3 && corank(input.germ(), limits)? > 3,
                    ErrorKind::Zero | ErrorKind::NotIsolated | ErrorKind::ModalityTooHigh => false,
                    _ => true,
                };
                Err(if is_decided { error } else { undecided() })
            }
        }
    }
}

fn corank(germ: &Polynomial, limits: &Limits) -> Result<usize, Error> {
    over_field!(germ.field(), R => Ok(Splitter::<R>::new(germ, limits)?.corank()))
}

impl Report {
    /// The part of the answer that has this type, such as a [`Family`](crate::Family) or a [`Spectrum`](crate::Spectrum).
    ///
    /// ```
    /// use germkit::report::{Request, Task};
    ///
    /// let mut request = Request::new(Task::Points);
    /// request.on = Some("x^2 + y^2 + z^2 = 1".into());
    /// let report = request.answer("x*y*z", &germkit::Limits::new())?;
    /// let found: &germkit::Variety = report.get().unwrap();
    /// assert_eq!(found.points().iter().map(|set| set.count()).sum::<usize>(), 14);
    /// # Ok::<(), germkit::Error>(())
    /// ```
    pub fn get<T: Any>(&self) -> Option<&T> {
        self.answer
            .parts()
            .into_iter()
            .find_map(|part| part.downcast_ref().or_else(|| part.downcast_ref::<Option<T>>()?.as_ref()))
    }

    /// Why the answer is not proved, if it is not.
    pub fn doubt(&self) -> Option<Doubt> {
        self.doubt
    }

    /// The whole answer. Its keys are part of the interface. Fractions are [`Value::Text`], as in the JSON.
    pub fn tree(&self) -> Value {
        self.exact_tree().with_fractions_as_text()
    }

    /// The same tree, in which fractions are [`Value::Fraction`].
    pub fn exact_tree(&self) -> Value {
        let certainty = record! { proved: self.doubt.is_none(), doubt: IfAny(self.doubt.map(Doubt::name)) };
        self.input
            .tree()
            .and(traced::tree(&self.input, self.is_local || self.get::<crate::DualCurve>().is_some()))
            .and(self.answer.tree())
            .and(certainty)
    }

    /// That tree as one JSON object, without a line break.
    pub fn json(&self) -> String {
        self.exact_tree().to_json()
    }

    /// Whole lines for people, whose wording may change; or the SVG document of a picture.
    pub fn text(&self) -> String {
        if let Some(Picture(svg, _)) = self.get() {
            return svg.clone();
        }
        let heading = excerpt(self.input.text.trim(), 0) + "\n";
        let style = Style::new(self.input.first(), false);
        let (mut lines, [before, after]) = (self.answer.lines(style), self.remarks(style));
        lines.iter_mut().take(1).for_each(|first| self.name_point(first, style));
        [before, lines, after].concat().iter().fold(heading, |block, line| block + "  " + line + "\n")
    }

    /// The answer as one formula, to be set in display mode. Points, members, fibres and branches are tables in it.
    /// For a graph it is TikZ, and for other pictures `None`.
    pub fn latex(&self) -> Option<String> {
        if let Some(Picture(_, tikz)) = self.get() {
            return tikz.clone();
        }
        let style = Style::new(self.input.first(), true);
        Some(latex::array(&style.math(self.input.formula()), &self.blocks(style)))
    }

    fn blocks(&self, style: Style) -> Vec<Block> {
        let (mut blocks, [before, after]) = (self.answer.blocks(&self.input, style), self.remarks(style));
        if let Some(Block::Line(first)) = blocks.first_mut() {
            self.name_point(first, style);
        }
        Block::lines(before).chain(blocks).chain(Block::lines(after)).collect()
    }

    /// The `first` line on a germ starts with its point.
    fn name_point(&self, first: &mut String, style: Style) {
        if self.is_local {
            let value = self.input.value.as_ref().map(|value| format!(", value {}", style.math(value)));
            *first = format!("at {}{}: {first}", self.input.place(style), value.unwrap_or_default());
        }
    }

    /// The lines before the answer, on how the input was read, and those after it.
    fn remarks(&self, style: Style) -> [Vec<String>; 2] {
        let (input, mut before) = (&self.input, Vec::new());
        before.extend(input.unusual_variables().map(|names| format!("in the variables {}", style.list(&names))));
        if input.notes.splits_number {
            before.push(format!("read as the equations {}", style.list(&input.problem.equations)));
        }
        before.extend(traced::line(input, self.is_local, style));

        let mut after = Vec::from_iter(self.hint.clone());
        if !input.problem.angles.is_empty() {
            after.push(format!("on the circle of each angle: {}", style.list(&input.problem.angle_names())));
        }
        after.extend(input.remarks.iter().map(|remark| format!("with {}", style.math(remark))));
        match self.doubt {
            Some(doubt) => after.push(caveat(doubt).into()),
            None => after.extend(
                input.truncation.map(|truncation| format!("proved from the jet of order {}", truncation.order)),
            ),
        }
        after.extend(field::line(input.field(), style));
        [before, after]
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Report({})", self.json())
    }
}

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

mod analytic;
mod answer;
mod classify;
mod curve;
mod failure;
mod family;
mod field;
mod field_name;
mod genus;
mod graph;
mod hint;
mod input;
mod invariants;
mod latex;
mod normalize;
mod plot;
mod points;
mod relative;
mod request;
mod series;
mod settings;
mod several;
mod topology;
pub(crate) mod tree;

pub use failure::Failure;
pub use request::{Progress, Request, Task};
pub use settings::Setting;
pub use tree::Value;

use std::fmt;

use crate::algebra::{Polynomial, over_field};
use crate::germ::arnold::reduce::Splitter;
use crate::germ::forms::{complex_equivalent, real_equivalent};
use crate::io::diagram::newton_diagram_svg;
use crate::io::parse::unknown_terms;
use crate::{Error, ErrorKind, Limits};
use answer::{Answer, Style, excerpt};
use input::{Given, Input};
use tree::{IfAny, record};

/// The answer to one input. Each form of it is written only when it is asked for.
pub struct Report {
    input: Input,
    body: Body,
}

enum Body {
    /// About the germ at one point.
    Local(Box<dyn Answer>),
    /// About a whole curve or hypersurface.
    Global(Box<dyn Answer>),
    /// An SVG document, and perhaps TikZ.
    Picture(String, Option<String>),
}

impl Request {
    /// Reads `text` as a polynomial or an equation, and does the task for it.
    pub fn answer(&self, text: &str, limits: &Limits) -> Result<Report, Error> {
        self.check_options_agree()?;
        let mut wanted = None;
        loop {
            let report = self.report_on(Input::read(Given::Text(text), self, &self.field, wanted, limits)?, limits)?;
            let (Some(truncation), Body::Local(answer)) = (report.input.truncation, &report.body) else {
                return Ok(report);
            };
            let order = truncation.determinacy + answer.degrees_beyond_determinacy(&report.input)?;
            if order <= truncation.order {
                return Ok(report);
            }
            wanted = Some(analytic::Truncation { order, ..truncation });
        }
    }

    /// The same for equations that are polynomials already. They bring their own variables and field.
    pub fn answer_about(&self, equations: &[Polynomial], limits: &Limits) -> Result<Report, Error> {
        self.check_options_agree()?;
        let Some(first) = equations.first() else { return Err(Error::invalid("expected a polynomial")) };
        if self.variables.is_some() || self.field.generator_name().is_some() {
            return Err(Error::invalid("polynomials have their own variables and field"));
        } else if equations.iter().any(|f| f.variable_names() != first.variable_names()) {
            return Err(Error::invalid("the equations have different variables"));
        }
        let field = equations.iter().try_fold(&self.field, |field, f| field.joined(f.field()))?;
        self.report_on(Input::read(Given::Polynomials(equations), self, field, None, limits)?, limits)
    }

    fn report_on(&self, mut input: Input, limits: &Limits) -> Result<Report, Error> {
        let body = self
            .decided(self.body(&mut input, limits), &input, limits)
            .map_err(|error| hint::added(error, &input, self))?;
        Ok(Report { input, body })
    }

    /// Whether two texts have equivalent germs: over the reals for [`Task::Real`], else over C.
    ///
    /// The `second` has the variables and the point of `other`, and the field of this request.
    pub fn equivalent(&self, first: &str, other: &Self, second: &str, limits: &Limits) -> Result<bool, Error> {
        let (first, second) = (Given::Text(first), Given::Text(second));
        // Each text may bring radicals that the other lacks.
        let f = Input::read(first, self, &self.field, None, limits)?;
        let g =
            Input::read(second, other, f.f.field(), None, limits).map_err(|error| error.within("the second germ"))?;
        let f = if f.f.field() == g.f.field() { f } else { Input::read(first, self, g.f.field(), None, limits)? };
        if f.notes.unknown_order.or(g.notes.unknown_order).is_some() {
            return Err(unknown_terms());
        } else if !f.others.is_empty() || !g.others.is_empty() {
            return Err(Error::invalid("a test of equivalence takes one equation for each germ"));
        }
        let test = if self.task == Task::Real { real_equivalent } else { complex_equivalent };
        test(f.germ(), g.germ(), limits)
    }

    fn body(&self, input: &mut Input, limits: &Limits) -> Result<Body, Error> {
        if let Some((_, name, _)) = Task::all().find(|row| row.0 == self.task && !self.task.takes_finite_fields()) {
            input.f.field().check_characteristic_zero(&format!("`{name}`"))?;
        }
        let is_germ = !input.others.is_empty() && !matches!(self.task, Task::Points | Task::Genus);
        if let Some(answer) = is_germ.then(|| several::answer(input, self, limits)).transpose()?.flatten() {
            return Ok(Body::Local(answer));
        }
        Ok(match self.task {
            Task::Real | Task::Complex => Body::Local(classify::answer(input, self, limits)?),
            Task::Invariants => Body::Local(invariants::answer(input, self, limits)?),
            Task::Curve if input.over.is_some() => Body::Global(curve::answer(input, self, limits)?),
            Task::Curve => Body::Local(curve::answer(input, self, limits)?),
            Task::Points => Body::Global(points::answer(input, self, limits)?),
            Task::Genus => Body::Global(genus::answer(input, self, limits)?),
            Task::Family => Body::Global(family::answer(input, self, limits)?),
            Task::Normalize => Body::Global(normalize::answer(input, self, limits)?),
            Task::Polygon => Body::Picture(newton_diagram_svg(input.germ(), limits)?, None),
            Task::Plot => Body::Picture(plot::picture(input, self, limits)?, None),
            Task::Graph => {
                let graph = graph::picture(input.germ(), limits)?;
                Body::Picture(graph.svg(input.text.trim()), Some(graph.tikz()))
            }
        })
    }

    /// The `outcome`, unless the terms of an `O(…)` could change it.
    fn decided(&self, outcome: Result<Body, Error>, input: &Input, limits: &Limits) -> Result<Body, Error> {
        let Some(order) = input.notes.unknown_order else { return outcome };
        let is_decided = match &outcome {
            _ if !input.others.is_empty() => false,
            Ok(Body::Local(answer)) => answer.is_decided_below(order, input, limits)?,
            Ok(_) => false,
            Err(error) => match error.kind() {
                ErrorKind::NotSingular => order > 1,
                // At corank 3 that verdict is one on the cubic terms.
                ErrorKind::CorankTooHigh => order > 3 || order == 3 && corank(input.germ(), limits)? > 3,
                ErrorKind::Zero | ErrorKind::NotIsolated | ErrorKind::ModalityTooHigh => false,
                _ => true,
            },
        };
        if is_decided {
            return outcome;
        }
        let cause =
            format_args!("`O(…)` leaves the terms from degree {order} on unknown, and they may change the answer");
        Err(Error::new(ErrorKind::Undecided, cause))
    }
}

fn corank(germ: &Polynomial, limits: &Limits) -> Result<usize, Error> {
    over_field!(germ.field(), R => Ok(Splitter::<R>::new(germ, limits)?.corank()))
}

impl Report {
    /// The whole answer. Its keys are part of the interface.
    pub fn tree(&self) -> Value {
        self.input.tree().and(match &self.body {
            Body::Local(answer) | Body::Global(answer) => answer.tree(),
            Body::Picture(svg, tikz) => record! { svg: svg.as_str(), tikz: IfAny(tikz.as_deref()) },
        })
    }

    /// That tree as one JSON object, without a line break.
    pub fn json(&self) -> String {
        self.tree().to_string()
    }

    /// Whole lines for people, whose wording may change; or the SVG document of a picture.
    pub fn text(&self) -> String {
        if let Body::Picture(svg, _) = &self.body {
            return svg.clone();
        }
        let heading = excerpt(self.input.text.trim(), 0) + "\n";
        self.lines(Style::new(&self.input.f, false)).iter().fold(heading, |block, line| block + "  " + line + "\n")
    }

    /// The text as one formula, to be set in display mode. For a graph it is TikZ, and for other pictures `None`.
    pub fn latex(&self) -> Option<String> {
        if let Body::Picture(_, tikz) = &self.body {
            return tikz.clone();
        }
        let style = Style::new(&self.input.f, true);
        let Input { f, denominator, truncation, .. } = &self.input;
        let heading = match denominator {
            Some(denominator) => format!("({f})/({denominator})"),
            None => {
                Vec::from_iter(self.input.equations().iter().map(Polynomial::to_string)).join(", ")
                    + if truncation.is_some() { "+…" } else { "" }
            }
        };
        Some(latex::array(&style.math(heading), &self.lines(style)))
    }

    fn lines(&self, style: Style) -> Vec<String> {
        let (Body::Local(answer) | Body::Global(answer)) = &self.body else { return Vec::new() };
        let mut lines = answer.lines(style);
        if let (Body::Local(_), Some(first)) = (&self.body, lines.first_mut()) {
            let value = self.input.value.as_ref().map(|value| format!(", value {}", style.math(value)));
            *first = format!("at {}{}: {first}", self.input.place(style), value.unwrap_or_default());
        }
        lines.extend(self.input.remark.iter().map(|remark| format!("with {}", style.math(remark))));
        lines.extend(
            self.input.truncation.map(|truncation| format!("proved from the jet of order {}", truncation.order)),
        );
        lines.extend(field::line(self.input.f.field(), style));
        if self.input.notes.splits_number {
            lines.insert(0, format!("read as the equations {}", style.list(&self.input.equations())));
        }
        if let Some(names) = self.input.unusual_variables() {
            lines.insert(0, format!("in the variables {}", style.list(&names)));
        }
        lines
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Report({})", self.json())
    }
}

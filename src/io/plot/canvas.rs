//! Writes the picture: axes, curve, marks and notes.

use super::labels::{Layout, MARK_RADIUS};
use super::trace::{Stroke, distance};
use super::window::{Point, Window};
use crate::io::svg::{FONT_SIZE, Svg};
use crate::{Limits, Result, abridged};

const TOP: f64 = 44.0;
const RIGHT: f64 = 32.0;
const BOTTOM: f64 = 34.0;
const LINE_HEIGHT: f64 = 18.0;
/// Of a character, in units of the font's size; enough for the usual sans-serif fonts.
const CHARACTER_WIDTH: f64 = 0.64;
/// From so many marks on, their labels are small.
const CROWD: usize = 50;
const LEAST_WIDTH: f64 = 420.0;
const FAINT: &str = "#7b8794";
const CURVE: &str = "#1d5fb4";
const JUMP: &str = "#e07b00";
const MARK: &str = "#c62828";

/// A real singular point, or a corner.
#[derive(Clone)]
pub struct Mark {
    pub place: Point,
    pub label: String,
    pub is_isolated: bool,
}

impl Mark {
    pub fn new(place: Point, label: String) -> Self {
        Self { place, label, is_isolated: false }
    }
}

#[derive(Clone, Copy)]
pub enum Pen {
    Solid,
    Dashed,
    FirstOrder,
}

/// Its methods take pixels from the lower left corner of the window.
pub struct Canvas {
    window: Window,
    /// The room for the numbers beside the window.
    left: f64,
    /// Where the numbers of the regions stand.
    counts: Vec<Point>,
    svg: Svg,
}

impl Canvas {
    pub fn new(window: Window, names: &[String]) -> Self {
        let ticks = [0, 1].map(|axis| ticks(&window, axis));
        let widest = ticks[1].iter().map(|tick| width_of(&tick.1, FONT_SIZE)).fold(0.0, f64::max);
        let mut canvas = Self { window, left: (widest + 20.0).ceil(), counts: Vec::new(), svg: Svg::default() };
        let [width, height] = window.size();
        for (axis, ticks) in ticks.iter().enumerate() {
            for (place, text) in ticks {
                let colour = if text == "0" { "#b8c2cc" } else { "#edf0f3" };
                if axis == 0 {
                    canvas.line([*place, 0.0], [*place, height], colour);
                    canvas.text([*place, -18.0], &format!(r#"text-anchor="middle" fill="{FAINT}""#), text);
                } else {
                    canvas.line([0.0, *place], [width, *place], colour);
                    canvas.text([-8.0, place - 4.5], &format!(r#"text-anchor="end" fill="{FAINT}""#), text);
                }
            }
        }
        canvas.text([width - 6.0, 7.0], r#"text-anchor="end" font-style="italic""#, &names[0]);
        canvas.text([7.0, height - 16.0], r#"font-style="italic""#, &names[1]);
        // With the window, a page can tell the point of the plane at each pixel.
        let [[left, right], [bottom, top]] = window.ranges;
        canvas.svg.element(format_args!(
            r#"<rect {} fill="none" stroke="{FAINT}" data-window="{left:?},{right:?},{bottom:?},{top:?}"/>"#,
            canvas.frame()
        ));
        canvas
    }

    /// Without axes, for an ellipse with this `centre` and these `radii`.
    pub fn disk(window: Window, centre: Point, radii: Point) -> Self {
        let mut canvas = Self { window, left: RIGHT, counts: Vec::new(), svg: Svg::default() };
        let [x, y] = canvas.at(centre);
        canvas.clipped(&format!(
            r#"<ellipse cx="{x:.2}" cy="{y:.2}" rx="{:.2}" ry="{:.2}" fill="none" stroke="{FAINT}"/>"#,
            radii[0], radii[1]
        ));
        canvas
    }

    /// Hides what was drawn outside that ellipse.
    pub fn cover_outside(&mut self, centre: Point, radii: Point) {
        let ([x, y], [a, b], [width, height]) = (self.at(centre), radii.map(|radius| radius + 1.0), self.window.size());
        let ellipse =
            format!("M{:.2} {y:.2}a{a:.2} {b:.2} 0 1 0 {:.2} 0a{a:.2} {b:.2} 0 1 0 {:.2} 0", x - a, 2.0 * a, -2.0 * a);
        self.clipped(&format!(
            r#"<path fill="white" fill-rule="evenodd" d="M{} {TOP}h{width}v{height}h-{width}z{ellipse}"/>"#,
            self.left
        ));
    }

    fn frame(&self) -> String {
        let [width, height] = self.window.size();
        format!(r#"x="{}" y="{TOP}" width="{width}" height="{height}""#, self.left)
    }

    /// An inner picture cuts off what sticks out, and needs no name that two pictures on a page could share.
    fn clipped(&mut self, markup: &str) {
        let (frame, left, [width, height]) = (self.frame(), self.left, self.window.size());
        self.svg.element(format_args!(r#"<svg {frame} viewBox="{left} {TOP} {width} {height}">{markup}</svg>"#));
    }

    fn at(&self, [x, y]: Point) -> Point {
        [self.left + x, TOP + self.window.size()[1] - y]
    }

    fn line(&mut self, from: Point, to: Point, colour: &str) {
        self.svg.line(self.at(from), self.at(to), &format!(r#"stroke="{colour}""#));
    }

    fn text(&mut self, place: Point, style: &str, text: &str) {
        self.svg.text(self.at(place), style, text);
    }

    /// In the middle of the window.
    pub fn announce(&mut self, message: &str) {
        self.text(self.window.size().map(|side| side / 2.0 + 8.0), r#"class="note" text-anchor="middle""#, message);
    }

    pub fn count(&mut self, [x, y]: Point, count: usize) {
        self.counts.push([x, y]);
        self.text(
            [x, y - 5.0],
            r#"class="count" text-anchor="middle" font-size="15" font-weight="bold""#,
            &count.to_string(),
        );
    }

    pub fn draw(&mut self, strokes: &[Stroke], pen: Pen) {
        let mut path = String::new();
        for stroke in strokes {
            for (index, [x, y]) in stroke.iter().map(|&point| self.at(point)).enumerate() {
                path += &format!("{}{x:.2} {y:.2}", if index == 0 { 'M' } else { 'L' });
            }
            path += if stroke.len() == 1 { "h0.01\n" } else { "\n" };
        }
        let style = match pen {
            Pen::Solid => format!(r#"class="curve" fill="none" stroke="{CURVE}" stroke-width="2""#),
            Pen::Dashed => {
                format!(r#"class="unstable" fill="none" stroke="{CURVE}" stroke-width="1.5" stroke-dasharray="5 5""#)
            }
            Pen::FirstOrder => format!(r#"class="first-order" fill="none" stroke="{JUMP}" stroke-width="2.5""#),
        };
        if !strokes.is_empty() {
            self.clipped(&format!(r#"<path {style} stroke-linecap="round" stroke-linejoin="round" d="{path}"/>"#));
        }
    }

    /// Returns a note if some labels found no room.
    pub fn marks(&mut self, marks: &[Mark], strokes: &[Stroke], limits: &Limits) -> Result<Option<String>> {
        let pixels: Vec<Point> = marks.iter().map(|mark| self.window.pixel(mark.place)).collect();
        let font_size = if marks.len() < CROWD { FONT_SIZE } else { 9.0 };
        let (mut layout, mut unlabelled) = (Layout::new(self.window.size(), pixels.clone(), strokes), 0);
        self.counts.iter().for_each(|&centre| layout.reserve(centre, [16.0; 2]));
        for (mark, &pixel) in marks.iter().zip(&pixels) {
            limits.check()?;
            let ([x, y], class) = (self.at(pixel), if mark.is_isolated { "isolated" } else { "singular" });
            // A ring leaves the branches within it in view.
            let fill = if mark.is_isolated { CURVE } else { "none" };
            self.svg.element(format_args!(
                r#"<circle class="{class}" cx="{x:.2}" cy="{y:.2}" r="{MARK_RADIUS}" fill="{fill}" stroke="{MARK}" stroke-width="1.5"/>"#
            ));
            if mark.label.is_empty() {
                continue;
            }
            let Some(label) = layout.place(pixel, [width_of(&mark.label, font_size), font_size + 2.0]) else {
                unlabelled += 1;
                continue;
            };
            if let Some(end) = label.leader {
                let share = MARK_RADIUS / distance(pixel, end);
                self.line([0, 1].map(|axis| pixel[axis] + share * (end[axis] - pixel[axis])), end, MARK);
            }
            let style = format!(r#"class="type" text-anchor="middle" font-size="{font_size}" fill="{MARK}""#);
            self.text([label.centre[0], label.centre[1] - 0.33 * font_size], &style, &mark.label);
        }
        Ok((unlabelled > 0).then(|| format!("Points with no room for a label: {unlabelled}.")))
    }

    /// The `title` is for readers that cannot see the picture, and goes before its caption.
    pub fn finish(mut self, title: &str, text: &str, notes: &[String]) -> String {
        let [inner_width, inner_height] = self.window.size();
        let widest_note = notes.iter().map(|note| 0.85 * width_of(note, FONT_SIZE)).fold(LEAST_WIDTH, f64::max).round();
        let width = self.left + inner_width.max(widest_note) + RIGHT;
        let room = ((width - self.left) / (CHARACTER_WIDTH * FONT_SIZE)) as usize;
        let words: Vec<&str> =
            text.split(|c: char| c.is_whitespace() || c.is_control()).filter(|w| !w.is_empty()).collect();
        let caption = abridged(words.join(" "), room - 3);
        self.text([0.0, inner_height + 16.0], r#"class="caption""#, &caption);
        let mut depth = BOTTOM;
        for note in notes {
            self.text([0.0, -depth - 6.0], r#"class="note""#, note);
            depth += LINE_HEIGHT;
        }
        self.svg.finish([width, TOP + inner_height + depth], &format!("{title} {caption}"))
    }
}

fn width_of(text: &str, font_size: f64) -> f64 {
    CHARACTER_WIDTH * font_size * text.chars().count() as f64
}

/// Round numbers on one axis, each with its pixel: as many as have room.
fn ticks(window: &Window, axis: usize) -> Vec<(f64, String)> {
    let ([least, greatest], scale) = (window.ranges[axis], window.size()[axis] / window.side(axis));
    let decades = (window.side(axis) / 20.0).log10().floor() as i32..;
    let mut choices = decades.flat_map(|decade| [1, 2, 5].map(|digit| (digit, decade))).map(|(digit, decade)| {
        let step = f64::from(digit) * 10f64.powi(decade);
        let multiples = (least / step).ceil() as i64..=(greatest / step).floor() as i64;
        let tick = |k: i64| ((k as f64 * step - least) * scale, number(k * i64::from(digit), decade));
        (step * scale, multiples.map(tick).collect::<Vec<_>>())
    });
    let has_room = |(spacing, ticks): &(f64, Vec<(f64, String)>)| {
        *spacing >= 55.0 && (axis == 1 || ticks.iter().all(|tick| width_of(&tick.1, FONT_SIZE) + 12.0 <= *spacing))
    };
    choices.find(has_room).map(|choice| choice.1).unwrap_or_default()
}

/// `digits * 10^decade`, as short as may be.
fn number(digits: i64, decade: i32) -> String {
    let value: f64 = format!("{digits}e{decade}").parse().expect("this is a decimal");
    if digits == 0 || (-6..6).contains(&decade) { format!("{value}") } else { format!("{value:e}") }
}

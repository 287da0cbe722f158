//! Writes SVG documents. Places are in pixels from the upper left corner.

use std::fmt::{Arguments, Write};

pub const INK: &str = "#1f2933";
pub const FONT_SIZE: f64 = 13.0;

pub type Point = [f64; 2];

#[derive(Default)]
pub struct Svg(String);

impl Svg {
    pub fn element(&mut self, markup: Arguments<'_>) {
        writeln!(self.0, "{markup}").expect("a string takes any text");
    }

    pub fn line(&mut self, [x1, y1]: Point, [x2, y2]: Point, style: &str) {
        self.element(format_args!(r#"<line x1="{x1:.1}" y1="{y1:.1}" x2="{x2:.1}" y2="{y2:.1}" {style}/>"#));
    }

    pub fn dot(&mut self, [x, y]: Point, class: &str) {
        self.element(format_args!(r#"<circle class="{class}" cx="{x}" cy="{y}" r="4.5"/>"#));
    }

    pub fn text(&mut self, [x, y]: Point, style: &str, text: &str) {
        self.element(format_args!(r#"<text x="{x:.1}" y="{y:.1}" {style}>{}</text>"#, escaped(text)));
    }

    pub fn finish(self, [width, height]: Point, title: &str) -> String {
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\" font-size=\"{FONT_SIZE}\" fill=\"{INK}\">\n\
             <title>{}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{}</svg>\n",
            escaped(title),
            self.0
        )
    }
}

fn escaped(text: &str) -> String {
    // XML has no way to write these.
    let plain = text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
    plain.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

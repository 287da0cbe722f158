//! Reads lines with the line endings that editors save.

use std::io::{self, BufRead, BufReader, Read};

use crate::encoding::as_utf8;

/// Far above a polynomial of the most terms allowed; it only keeps a wrong file from filling the memory.
const MAX_LINE_BYTES: usize = 1 << 29;

pub struct Line {
    pub number: u64,
    pub text: String,
    /// Why `text` is not what the file holds.
    pub defect: Option<&'static str>,
}

pub struct Lines {
    reader: BufReader<Box<dyn Read + Send>>,
    number: u64,
    after_carriage_return: bool,
}

impl Lines {
    pub fn new(source: impl Read + Send + 'static) -> io::Result<Self> {
        let reader = BufReader::with_capacity(1 << 16, as_utf8(source)?);
        Ok(Self { reader, number: 0, after_carriage_return: false })
    }

    /// Whether another line can be had without waiting for the writer.
    pub fn has_buffered_line(&self) -> bool {
        self.reader.buffer().iter().skip(1).any(|byte| matches!(byte, b'\n' | b'\r'))
    }

    pub fn next_line(&mut self) -> io::Result<Option<Line>> {
        let mut bytes = Vec::new();
        loop {
            let buffer = self.reader.fill_buf()?;
            if buffer.is_empty() && bytes.is_empty() {
                return Ok(None);
            }
            if std::mem::take(&mut self.after_carriage_return) && buffer.first() == Some(&b'\n') {
                self.reader.consume(1);
                continue;
            }
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            bytes.extend_from_slice(&buffer[..end.unwrap_or(buffer.len())]);
            if bytes.len() > MAX_LINE_BYTES {
                return Err(io::Error::other(format!(
                    "line {} is longer than {} MB",
                    self.number + 1,
                    MAX_LINE_BYTES >> 20
                )));
            }
            self.after_carriage_return = end.is_some_and(|end| buffer[end] == b'\r');
            let (is_complete, used) = (end.is_some() || buffer.is_empty(), end.map_or(buffer.len(), |end| end + 1));
            self.reader.consume(used);
            if is_complete {
                self.number += 1;
                return Ok(Some(Line::new(self.number, bytes)));
            }
        }
    }
}

impl Line {
    fn new(number: u64, bytes: Vec<u8>) -> Self {
        String::from_utf8(bytes).map(|text| Self { number, text, defect: None }).unwrap_or_else(|error| {
            let text = String::from_utf8_lossy(error.as_bytes()).into_owned();
            // A comment may be in any code page.
            let matters = without_comment(&text).contains(char::REPLACEMENT_CHARACTER);
            Self {
                number,
                text,
                defect: matters.then_some("the line is neither UTF-8 nor UTF-16; save the file as UTF-8"),
            }
        })
    }

    pub fn is_blank(&self) -> bool {
        without_comment(&self.text)
            .trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{1a}'))
            .is_empty()
    }
}

fn without_comment(text: &str) -> &str {
    &text[..[text.find('#'), text.find("//")].into_iter().flatten().min().unwrap_or(text.len())]
}

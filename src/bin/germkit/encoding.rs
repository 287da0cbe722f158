//! Tells UTF-8 from UTF-16, with or without a byte-order mark.

use std::io::{self, Cursor, Read};

use encoding_rs_io::DecodeReaderBytes;

const UTF8_MARK: &[u8] = &[0xef, 0xbb, 0xbf];
const BYTE_ORDER_MARK: u16 = 0xfeff;
const HEAD_BYTES: usize = 4096;

/// The same text in UTF-8, without a mark. Waits for no more than the first line.
pub fn as_utf8(mut source: impl Read + Send + 'static) -> io::Result<Box<dyn Read + Send>> {
    let head = read_head(&mut source)?;
    let units = |unit: fn([u8; 2]) -> u16| head.as_chunks().0.iter().map(|&pair| unit(pair)).collect::<Vec<_>>();
    let readings = [
        (units(u16::from_le_bytes), BYTE_ORDER_MARK.to_le_bytes()),
        (units(u16::from_be_bytes), BYTE_ORDER_MARK.to_be_bytes()),
    ];
    let best = readings
        .iter()
        .filter(|(units, _)| is_text(units))
        .max_by_key(|(units, _)| (units[0] == BYTE_ORDER_MARK, ascii_count(units)));
    Ok(match best {
        Some((_, mark)) => {
            let marked = [mark, head.strip_prefix(mark).unwrap_or(&head)].concat();
            Box::new(DecodeReaderBytes::new(Cursor::new(marked).chain(source)))
        }
        None => Box::new(Cursor::new(head.strip_prefix(UTF8_MARK).unwrap_or(&head).to_vec()).chain(source)),
    })
}

/// Up to the end of the first line, and whatever came with that.
fn read_head(source: &mut impl Read) -> io::Result<Vec<u8>> {
    let (mut head, mut chunk) = (Vec::new(), [0; HEAD_BYTES]);
    while head.len() < HEAD_BYTES && !head.iter().any(|byte| matches!(byte, b'\n' | b'\r')) {
        match source.read(&mut chunk) {
            Ok(0) => break,
            Ok(length) => head.extend_from_slice(&chunk[..length]),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(head)
}

/// An ASCII character in UTF-16 has a zero byte, which UTF-8 has not. One stray zero does not count.
fn is_text(units: &[u16]) -> bool {
    let has_line_end = units.iter().any(|&unit| unit == u16::from(b'\n') || unit == u16::from(b'\r'));
    units.first() == Some(&BYTE_ORDER_MARK) || has_line_end || ascii_count(units) * 4 > units.len()
}

fn ascii_count(units: &[u16]) -> usize {
    units.iter().filter(|unit| (1..128).contains(*unit)).count()
}

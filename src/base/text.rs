//! Text as people save it and as people read it.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Decodes a saved file: by its byte-order mark, else as UTF-16 or UTF-8 where it looks so, else as Windows-1252.
pub fn decode(bytes: &[u8]) -> String {
    encoding_of(bytes).decode(bytes).0.into_owned()
}

fn encoding_of(bytes: &[u8]) -> &'static Encoding {
    if let Some((marked, _)) = Encoding::for_bom(bytes) {
        return marked;
    }
    match bytes {
        [first, 0, ..] if *first != 0 => UTF_16LE,
        [0, second, ..] if *second != 0 => UTF_16BE,
        _ if std::str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}

/// A new text for a saved file, in its encoding and with its byte-order mark. `None` if the old text or the new would
/// not read back as it is.
pub fn encode_as(saved: &[u8], text: &str) -> Option<Vec<u8>> {
    let encoding = encoding_of(saved);
    let mark = &saved[..Encoding::for_bom(saved).map_or(0, |(_, length)| length)];
    let encode = |text: &str| {
        let body: Vec<u8> = match encoding {
            _ if encoding == UTF_16LE => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            _ if encoding == UTF_16BE => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            _ => encoding.encode(text).0.into_owned(),
        };
        [mark, &body].concat()
    };
    Some(encode(text)).filter(|new| encode(&decode(saved)) == saved && decode(new) == text)
}

/// With full-width digits, letters and signs, as East Asian keyboards type them, in their usual form.
pub fn narrow(text: &str) -> std::borrow::Cow<'_, str> {
    let usual = |c: char| match c {
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(c as u32 - 0xfee0).unwrap_or(c),
        '\u{3000}' => ' ',
        _ => c,
    };
    if text.is_ascii() { text.into() } else { text.chars().map(usual).collect::<String>().into() }
}

/// Non-breaking and invisible ones too.
pub fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{FEFF}' | '\u{200B}')
}

/// Replaces control characters, so that a name cannot steer a terminal. Byte offsets stay as they were.
pub fn mask_controls(text: &str) -> String {
    let mask = |c: char| match c {
        '\n' | '\t' | '\r' => c,
        _ if !c.is_control() => c,
        _ if c.is_ascii() => '?',
        _ => '¿',
    };
    text.chars().map(mask).collect()
}

/// The candidate that `word` is most likely a misspelling of.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let allowed = word.chars().count().div_ceil(3).min(8);
    let plausible =
        candidates.into_iter().filter(|candidate| candidate.len().abs_diff(word.len()) <= 4 * allowed);
    let distances =
        plausible.map(|candidate| (strsim::osa_distance(&word, &candidate.to_lowercase()), candidate));
    distances.filter(|(distance, _)| *distance <= allowed).min().map(|(_, candidate)| candidate)
}

/// Joins words as a sentence does: `a, b or c`.
pub fn list<T: AsRef<str>>(items: impl IntoIterator<Item = T>, conjunction: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.as_ref().to_owned()).collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} {conjunction} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// `1 batch`, `2 batches`, `3 rows`.
pub fn counted(count: usize, noun: &str) -> String {
    let ending = match count {
        1 => "",
        _ if noun.ends_with("ch") || noun.ends_with('s') => "es",
        _ => "s",
    };
    format!("{} {noun}{ending}", super::number::grouped(count as u64))
}

/// Rows of cells as aligned lines. The first column is aligned left and the others right.
/// The last cell of a short row runs on over the columns that the row lacks.
pub fn table(rows: &[Vec<String>]) -> String {
    let width = |cell: &String| unicode_width::UnicodeWidthStr::width(cell.as_str());
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let aligned =
        |row: &Vec<String>| if row.len() == columns { columns } else { row.len().saturating_sub(1) };
    let widest =
        |column: usize| rows.iter().filter(|row| column < aligned(row)).map(|row| width(&row[column])).max();
    let widths: Vec<usize> = (0..columns).map(|column| widest(column).unwrap_or(0)).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().enumerate().map(|(column, cell)| {
            let padding = " ".repeat(if column < aligned(row) { widths[column] - width(cell) } else { 0 });
            if column == 0 { format!("{cell}{padding}") } else { format!("{padding}{cell}") }
        });
        cells.collect::<Vec<_>>().join("  ").trim_end().to_owned() + "\n"
    };
    mask_controls(&rows.iter().map(line).collect::<String>())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_common_encoding_gives_the_same_text() {
        let text = "unit Rührkessel";
        let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let saved = [
            text.as_bytes().to_vec(),
            [b"\xEF\xBB\xBF", text.as_bytes()].concat(),
            [b"\xFF\xFE".as_slice(), &utf16].concat(),
            utf16,
            b"unit R\xFChrkessel".to_vec(),
        ];
        for bytes in saved {
            assert_eq!(decode(&bytes), text);
        }
    }

    #[test]
    fn only_a_near_miss_is_suggested() {
        assert_eq!(nearest("Reactr1", ["Heater", "Reactor1"]), Some("Reactor1"));
        assert_eq!(nearest("Still", ["Heater", "Reactor1"]), None);
    }
}

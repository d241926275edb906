//! Text that must stay on one line and within a given room.

use crate::base::number;

/// Replaces whatever would steer a terminal, turn the line around or be illegal in XML.
pub fn printable(text: &str) -> String {
    let mask = |c: char| match c {
        '\t' | '\n' | '\r' | '\u{2028}' | '\u{2029}' => ' ',
        '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}' => '?',
        _ if c.is_control() => '?',
        _ => c,
    };
    text.chars().map(mask).collect()
}

/// Cuts from the middle, since long names tend to differ at their ends.
pub fn shorten(text: &str, fits: impl Fn(&str) -> bool) -> String {
    if fits(text) {
        return text.to_owned();
    }
    let chars: Vec<char> = text.chars().collect();
    let keeping = |kept: usize| -> String {
        let tail = kept / 3;
        chars[..kept - tail].iter().chain(&['…']).chain(&chars[chars.len() - tail..]).collect()
    };
    (0..chars.len()).map(keeping).take_while(|short| fits(short)).last().unwrap_or_default()
}

/// Fills lines with whole items. An item that fits on no line gets one to itself.
pub fn fill<T: AsRef<str>>(
    items: impl IntoIterator<Item = T>,
    separator: &str,
    fits: impl Fn(&str) -> bool,
) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        let item = item.as_ref();
        match lines.last_mut() {
            Some(line) if fits(&format!("{line}{separator}{item}")) => line.extend([separator, item]),
            _ => lines.push(item.to_owned()),
        }
    }
    lines
}

/// An amount for a label: three significant digits, or all the whole ones.
pub fn brief(value: f64) -> String {
    let value = number::denoise(value);
    number::exact(if value.abs() >= 100.0 { value.round() } else { number::significant(value, 3) })
}

pub fn capitalised(text: &str) -> String {
    let mut chars = text.chars();
    chars.next().into_iter().flat_map(char::to_uppercase).chain(chars).collect()
}

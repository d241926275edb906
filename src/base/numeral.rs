//! Numbers as people type them in a table: `1234.5`, `1.234,5`, `1 234,5`.

use super::text;

const SPACERS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// What a table shows of its own convention. It only matters for numbers such as `1,234` and `1.234`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BadNumber {
    Malformed,
    /// Its separator could mark decimals or thousands.
    Ambiguous,
}

impl DecimalMark {
    /// From the cells that can be read in one way only. Semicolons hint at a decimal comma, but prove nothing.
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>, delimiter: u8) -> Self {
        let (mut point, mut comma) = (false, false);
        for cell in cells.map(text::narrow).filter(|cell| cell.contains(['.', ','])) {
            let cell = split_unit(&cell).0;
            match (with_mark(cell, '.'), with_mark(cell, ',')) {
                (Some(_), None) => point = true,
                (None, Some(_)) => comma = true,
                _ => {}
            }
        }
        match (point, comma) {
            (false, true) => Self::Comma,
            (true, false) => Self::Point,
            (false, false) if delimiter != b';' => Self::Point,
            _ => Self::Unknown,
        }
    }

    /// A separator before exactly three digits is accepted only where it is known to be the decimal mark.
    pub fn parse(self, text: &str) -> Result<f64, BadNumber> {
        let text = &*text::narrow(text);
        match (with_mark(text, '.'), with_mark(text, ',')) {
            (None, None) => Err(BadNumber::Malformed),
            (Some(only), None) | (None, Some(only)) => Ok(only),
            (Some(point), Some(comma)) if point == comma => Ok(point),
            (Some(point), _) if self == Self::Point && text.contains('.') => Ok(point),
            (_, Some(comma)) if self == Self::Comma && text.contains(',') => Ok(comma),
            _ => Err(BadNumber::Ambiguous),
        }
    }
}

/// `90 min` is `90` and `min`, and `1e3 m3/h` is `1e3` and `m3/h`.
pub fn split_unit(text: &str) -> (&str, &str) {
    let is_exponent = |at: usize| {
        text[at..]
            .strip_prefix(['e', 'E'])
            .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit() || "+-".contains(c)))
    };
    let start = text.match_indices(char::is_alphabetic).map(|(at, _)| at).find(|at| !is_exponent(*at));
    let (number, unit) = text.split_at(start.unwrap_or(text.len()));
    (number.trim_end(), unit)
}

/// The units of time of the plant language, in any case.
pub fn seconds_in(unit: &str) -> Option<u32> {
    let unit = unit.to_lowercase();
    match unit.strip_suffix('s').filter(|singular| singular.len() > 1).unwrap_or(&unit) {
        "s" | "sec" | "second" => Some(1),
        "min" | "minute" => Some(60),
        "h" | "hr" | "hour" => Some(3600),
        "d" | "day" => Some(86_400),
        "w" | "week" => Some(604_800),
        _ => None,
    }
}

/// `1:30` and `1:30:00` are an hour and a half, as in a spreadsheet.
pub fn clock_seconds(text: &str) -> Option<f64> {
    let whole = |part: &str| part.parse::<u32>().ok().filter(|_| !part.starts_with('+')).map(f64::from);
    let sixtieths = |part: &str| whole(part).filter(|count| part.len() == 2 && *count < 60.0);
    let (hours, rest) = text.split_once(':')?;
    let (minutes, seconds) = rest.split_once(':').unwrap_or((rest, "00"));
    Some(3600.0 * whole(hours)? + 60.0 * sixtieths(minutes)? + sixtieths(seconds)?)
}

/// The finite number that the text is, if `mark` is its decimal mark.
fn with_mark(text: &str, mark: char) -> Option<f64> {
    let (sign, digits) = match text.strip_prefix(['-', '−']) {
        Some(digits) => (-1.0, digits),
        None => (1.0, text.strip_prefix('+').unwrap_or(text)),
    };
    let (whole, fraction) = digits.split_once(mark).unwrap_or((digits, ""));
    let groups: Vec<&str> = whole.split(|c| matches!(c, '.' | ',') || SPACERS.contains(&c)).collect();
    if let [first, rest @ ..] = &groups[..]
        && !rest.is_empty()
    {
        let leads = (1..=3).contains(&first.len()) && !first.starts_with('0');
        let is_group = |group: &&str| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit());
        if !leads || !rest.iter().all(is_group) {
            return None;
        }
    }
    let point = if fraction.is_empty() { "" } else { "." };
    let plain = format!("{}{point}{fraction}", groups.concat());
    let value: f64 = plain.parse().ok().filter(|_| !plain.starts_with(['-', '+']))?;
    value.is_finite().then_some(sign * value + 0.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_with_one_reading_needs_no_convention() {
        for text in ["1234.5", "1234,5", "1,234.5", "1.234,5", "1 234,5", "1'234.5", "+1.2345E3"] {
            assert_eq!(DecimalMark::Unknown.parse(text), Ok(1234.5), "{text}");
        }
        assert_eq!(DecimalMark::Unknown.parse("−0,125"), Ok(-0.125));
        for text in ["", "-", "NaN", "inf", "1e999", "1,2,3", "1 5", "--1", "1:30"] {
            assert_eq!(DecimalMark::Point.parse(text), Err(BadNumber::Malformed), "{text}");
        }
    }

    #[test]
    fn three_digits_after_a_separator_need_evidence() {
        let read =
            |cells: &[&str], delimiter| DecimalMark::of(cells.iter().copied(), delimiter).parse(cells[0]);
        assert_eq!(read(&["1.234"], b','), Ok(1.234));
        assert_eq!(read(&["1,234", "2,5 h"], b';'), Ok(1.234));
        for (cells, delimiter) in
            [(&["1,234"][..], b','), (&["1,234"], b';'), (&["1.234"], b';'), (&["1.234", "2,5"], b'\t')]
        {
            assert_eq!(read(cells, delimiter), Err(BadNumber::Ambiguous));
        }
    }
}

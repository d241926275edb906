//! Names such as `start(Heating,Heater,3)`, legal in every LP and MPS reader.

use std::fmt::{self, Write};

use sha2::{Digest, Sha256};

use crate::base::number::{push_digits, push_first};
use crate::base::{Span, id};

id!(SeriesId);

/// CBC renames every column if one name is longer than 100. This leaves room for an index.
const LONGEST_STEM: usize = 90;
/// Nearly every stem fits in this.
const PADDED: usize = 48;
const DIGEST_LENGTH: usize = ".h0123456789".len();

/// One argument of a name. It depends on the user's name alone, so it is the same in every version of a plant.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Label(String);

impl Label {
    /// A name of ASCII letters, digits and `_` stays as it is. Any other is spelled in those, with a digest.
    pub fn of(name: &str) -> Label {
        let plain = |c: char| c.is_ascii_alphanumeric() || c == '_';
        if name.chars().all(plain) {
            return Label(name.to_owned());
        }
        let spelled = deunicode::deunicode(name);
        let words: Vec<&str> = spelled.split(|c| !plain(c)).filter(|word| !word.is_empty()).collect();
        Label(words.join("_") + &digest(name))
    }

    /// `family.argument`, for the name of a row or a column.
    pub(super) fn of_name(name: &str) -> Label {
        Label(name.trim_end_matches([')', '(']).replace(['(', ','], "."))
    }

    pub fn number(number: i64) -> Label {
        Label(number.to_string())
    }

    /// `self.part`. No plain name has a dot, so this cannot be taken for one.
    pub fn dot(&self, part: &Label) -> Label {
        Label(format!("{self}.{part}"))
    }

    /// `kind.self`, for names from different namespaces in one family.
    pub fn of_kind(&self, kind: &'static str) -> Label {
        Label(format!("{kind}.{self}"))
    }

    fn within(&self, length: usize) -> String {
        match self.0.len() <= length {
            true => self.0.clone(),
            false => self.0[..length.saturating_sub(DIGEST_LENGTH)].to_owned() + &digest(&self.0),
        }
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

fn digest(text: &str) -> String {
    Sha256::digest(text).iter().take(5).fold(".h".to_owned(), |mut hex, byte| {
        let _ = write!(hex, "{byte:02x}");
        hex
    })
}

/// Rows or columns whose names differ only in a last index.
#[derive(Clone, Debug)]
pub struct Series {
    /// `start(Heating,Heater,` or `makespan(`.
    stem: Box<str>,
    padded: [u8; PADDED],
    /// The stem is a whole name, from a file.
    verbatim: bool,
    /// The statement that they exist for.
    pub cause: Span,
}

impl Series {
    pub(super) fn new(family: &str, labels: &[&Label], cause: Span) -> Series {
        let room = LONGEST_STEM - family.len() - 1 - labels.len();
        let fits = labels.iter().map(|label| label.0.len()).sum::<usize>() <= room;
        let share = if fits { room } else { room / labels.len() };
        let arguments: String = labels.iter().map(|label| label.within(share) + ",").collect();
        Series { cause, ..Series::of_stem(&format!("{family}({arguments}")) }
    }

    /// One name from a file, kept as it is.
    pub fn verbatim(name: &str) -> Series {
        let mut padded = [0; PADDED];
        padded.iter_mut().zip(name.bytes()).for_each(|(place, byte)| *place = byte);
        Series { stem: name.into(), padded, verbatim: true, cause: Span::default() }
    }

    /// The names from a file that [`split`](Self::split) into this stem.
    pub fn of_stem(stem: &str) -> Series {
        Series { verbatim: false, ..Series::verbatim(stem) }
    }

    /// The stem and the index of a name that ends as ours do: `start(Heating,Heater,` and 3.
    pub fn split(name: &str) -> Option<(&str, u32)> {
        let open = name.strip_suffix(')')?;
        let (stem, digits) = open.split_at(open.trim_end_matches(|c: char| c.is_ascii_digit()).len());
        let index = digits.parse().ok().filter(|index| *index != u32::MAX)?;
        (stem.ends_with(['(', ',']) && (digits == "0" || !digits.starts_with('0'))).then_some((stem, index))
    }

    pub fn stem(&self) -> &str {
        &self.stem
    }

    /// What stands before the arguments. A foreign name with no brackets, such as `x_12`, ends at its first digit.
    pub fn family(&self) -> &str {
        let end = self.stem.find(['(', '[']).or_else(|| self.stem.find(|c: char| c.is_ascii_digit()));
        end.filter(|end| *end > 0).map_or(&self.stem, |end| self.stem[..end].trim_end_matches('_'))
    }

    #[inline(always)]
    pub(super) fn push_name(&self, out: &mut Vec<u8>, index: Option<u32>) {
        match self.stem.len() {
            length @ ..=PADDED => push_first(out, &self.padded, length),
            _ => out.extend_from_slice(self.stem.as_bytes()),
        }
        match index {
            None if self.verbatim => return,
            Some(index @ ..10_000_000) => return push_digits(out, index, b')'),
            Some(index) => out.extend_from_slice(itoa::Buffer::new().format(index).as_bytes()),
            None => drop(out.pop_if(|last| *last == b',')),
        }
        out.push(b')');
    }
}

/// The name of a row or a column, before it is text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name {
    pub series: SeriesId,
    index: u32,
}

impl Name {
    #[inline]
    pub fn index(self) -> Option<u32> {
        (self.index != u32::MAX).then_some(self.index)
    }
}

impl SeriesId {
    #[inline]
    pub fn at(self, index: i64) -> Name {
        Name { series: self, index: index as u32 }
    }
}

/// The only member of a series needs no index.
impl From<SeriesId> for Name {
    fn from(series: SeriesId) -> Name {
        Name { series, index: u32::MAX }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    fn name(labels: &[&str], index: Option<u32>) -> String {
        let labels: Vec<Label> = labels.iter().map(|name| Label::of(name)).collect();
        let mut out = Vec::new();
        Series::new("start", &labels.iter().collect::<Vec<_>>(), Span::default()).push_name(&mut out, index);
        String::from_utf8(out).unwrap()
    }

    #[test]
    fn plain_names_stay_readable() {
        assert_eq!(name(&["Heating", "Heater"], Some(3)), "start(Heating,Heater,3)");
        for index in [0, 10, 100, 9_999, 10_000, 100_200, 1_000_000, 9_999_999, 10_000_000] {
            assert_eq!(name(&["A"], Some(index)), format!("start(A,{index})"));
        }
        assert_eq!(name(&["Heating"], None), "start(Heating)");
        assert!(name(&["Rührkessel"], None).starts_with("start(Ruhrkessel.h"));
    }

    #[test]
    fn any_name_becomes_legal_and_stays_distinct() {
        let (long, longer) = ("x".repeat(150), "x".repeat(151));
        let chosen = ["R 1", "R-1", "R_1", "R.1", "反应釜", "反應釜", "a,b", "(", "💧", &long, &longer];
        let mut seen = BTreeSet::new();
        for first in chosen {
            for second in chosen {
                let name = name(&[first, second, &long], Some(9_999_999));
                assert!(name.len() <= 100, "{name}");
                assert!(name.chars().all(|c| c.is_ascii_alphanumeric() || "_(),.".contains(c)), "{name}");
                assert!(seen.insert(name));
            }
        }
    }
}

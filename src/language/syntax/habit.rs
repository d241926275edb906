//! What people write out of habit, and how the language says it.

use crate::base::date::WEEKDAYS;
use crate::base::numeral::seconds_in;

/// A keyword, and other words for it.
const OTHER_WORDS: &[(&str, &[&str])] = &[
    ("unit", &["equipment", "machine", "vessel", "line", "reactor"]),
    ("material", &["product", "state", "ingredient", "intermediate"]),
    ("resource", &["operator", "crew", "utility", "labour", "labor"]),
    ("task", &["recipe", "operation", "process"]),
    ("job", &["lot"]),
    ("changeover", &["setup", "cleaning"]),
    ("maintenance", &["inspection", "downtime"]),
    ("forbid", &["no"]),
    ("consumes", &["input", "inputs", "needs"]),
    ("produces", &["output", "outputs", "makes", "yields"]),
    ("duration", &["time", "lasts"]),
    ("count", &["lots", "batches"]),
    ("shelf_life", &["expires", "expiry", "perishes"]),
    ("max_wait", &["wait", "hold_time", "max_hold"]),
    ("weight", &["priority"]),
    ("travel", &["transport", "transfer"]),
    ("late_cost", &["penalty", "lateness"]),
];

pub fn keyword_for(word: &str) -> Option<&'static str> {
    OTHER_WORDS.iter().find(|(_, words)| words.contains(&word)).map(|(keyword, _)| *keyword)
}

/// For a line that starts with `keyword`, and can be `read` up to its `rest`.
pub fn advice(keyword: &str, read: &str, rest: &str) -> Option<&'static str> {
    let before = read.trim_end().rsplit(|c: char| !c.is_alphabetic()).next().unwrap_or("");
    let at_number = rest.starts_with(|c: char| c.is_ascii_digit());
    let is_weekday = |word: &str| word.len() >= 3 && WEEKDAYS.iter().any(|day| day.starts_with(word));
    let has_range =
        ["size", "count", "start", "rate", "produces", "consumes"].contains(&keyword) || is_weekday(keyword);
    Some(match () {
        () if rest.starts_with('%') => "write a fraction, such as 0.95 for 95%",
        () if rest.starts_with("<->") => "write a rule for each direction",
        () if read.ends_with('.') && rest.starts_with('.') => "list every name",
        () if keyword == "uses" && before == "for" => {
            "say which part of the batch, as in `for first 20 min` or `for last 10 min`"
        }
        () if keyword == "uses" && at_number => "the amount follows the resource",
        () if at_number && seconds_in(before).is_some() => "add the parts of a time, as in `4 h + 30 min`",
        () if at_number && is_weekday(before) && !is_weekday(keyword) => {
            "write the date in full, as in `2027-01-05 18:00`"
        }
        () if has_range
            && (before == "between" || rest.starts_with(['-', '–']) || rest.starts_with("to ")) =>
        {
            "a range has two dots"
        }
        () => return None,
    })
}

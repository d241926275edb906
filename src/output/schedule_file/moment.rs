//! A point in time in a file: a time since the start, a date, or both.

use super::entry::{Entry, Field};
use crate::base::date::{self, Date};
use crate::base::{Diagnostic, number};

/// Spreadsheets drop the seconds of a date.
const MINUTE: f64 = 1.0 / 60.0;

impl dyn Entry + '_ {
    /// In hours. `starts` is the date of time 0.
    pub fn moment(&self, field: Field, starts: Option<Date>) -> Result<Option<f64>, Diagnostic> {
        let beside = match field {
            Field::Start => Some(Field::StartDate),
            Field::End => Some(Field::EndDate),
            _ => None,
        };
        let day = beside.and_then(|beside| Some((beside, self.text(beside)?)));
        match (self.text(field), day) {
            (None, None) => Ok(None),
            (None, Some((beside, day))) => self.date(beside, &day, starts).map(Some),
            (Some(text), _) if date::is_mentioned(&text) && self.time(field).is_err() => {
                self.date(field, &text, starts).map(Some)
            }
            (Some(clock), Some((beside, day))) if date::time_of_day(&clock).is_some() => {
                self.date(beside, &format!("{day} {clock}"), starts).map(Some)
            }
            (Some(_), day) => {
                let time = self.time(field)?;
                let dated = day
                    .and_then(|(beside, day)| Some((beside, Date::parse(&day)?.hours_since(starts?), day)));
                match time.zip(dated) {
                    Some((time, (beside, other, day)))
                        if day.contains(':') && (time - other).abs() > MINUTE =>
                    {
                        let (time, other) = (number::hours(time), number::hours(other));
                        let message = format!(
                            "`{day}` is {other} after the plant starts, but the time beside it is {time}"
                        );
                        Err(self
                            .problem(beside, message)
                            .help("clear one of the two, or check the plant's `starts`"))
                    }
                    _ => Ok(time),
                }
            }
        }
    }

    fn date(&self, field: Field, text: &str, starts: Option<Date>) -> Result<f64, Diagnostic> {
        let unread =
            || self.problem(field, format!("`{text}` is not a date in the ISO form")).help(date::FORM);
        let date = Date::parse(text).ok_or_else(unread)?;
        let starts = starts.ok_or_else(|| {
            self.problem(field, "a date needs to know when the plant starts")
                .help("add a line such as `starts 2027-01-04 06:00` to the plant")
        })?;
        Ok(date.hours_since(starts))
    }
}

/// The value of an option, such as `--until 10h`.
pub fn option(name: &str, text: &str, starts: Option<Date>) -> Result<f64, Diagnostic> {
    let entry: &dyn Entry = &Argument { name, text: text.trim() };
    entry.needed(Field::Due, entry.moment(Field::Due, starts)?)
}

struct Argument<'a> {
    name: &'a str,
    text: &'a str,
}

impl Entry for Argument<'_> {
    fn text(&self, _: Field) -> Option<std::borrow::Cow<'_, str>> {
        Some(self.text.into())
    }

    fn amount_unit(&self) -> Option<&str> {
        None
    }

    fn place(&self, _: Field) -> String {
        self.name.to_owned()
    }
}

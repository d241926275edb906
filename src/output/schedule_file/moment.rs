//! A point in time in a file: a time since the start, a date, or both.

use super::entry::{Entry, Field};
use crate::base::date::{self, Date};
use crate::base::spelled_date;
use crate::base::{Diagnostic, number};
use crate::plant::Plant;

/// Spreadsheets drop the seconds of a date.
const MINUTE: f64 = 1.0 / 60.0;

impl dyn Entry + '_ {
    /// In hours. `starts` is the date of time 0.
    pub fn moment(&self, field: Field, plant: &Plant) -> Result<Option<f64>, Diagnostic> {
        let beside = match field {
            Field::Start => Some(Field::StartDate),
            Field::End => Some(Field::EndDate),
            _ => None,
        };
        let day = beside.and_then(|beside| Some((beside, self.text(beside)?)));
        match (self.text(field), day) {
            (None, None) => Ok(None),
            (None, Some((beside, day))) => self.date(beside, &day, plant).map(Some),
            (Some(text), _)
                if self.is_serial(field, &text, plant)
                    || (date::is_mentioned(&text) && self.time(field).is_err()) =>
            {
                self.date(field, &text, plant).map(Some)
            }
            (Some(clock), Some((beside, day))) if date::time_of_day(&clock).is_some() => {
                let day =
                    self.serial(&day).map_or(day.to_string(), |date| date.iso().replace("T00:00:00", ""));
                self.date(beside, &format!("{day} {clock}"), plant).map(Some)
            }
            (Some(_), day) => {
                let time = self.time(field)?;
                let dated =
                    day.and_then(|(beside, day)| Some((beside, self.date(beside, &day, plant).ok()?, day)));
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

    /// The date that a spreadsheet means by a number, from the year 2000 to 2100.
    fn serial(&self, text: &str) -> Option<Date> {
        Date::from_serial(
            self.decimal_mark().parse(text).ok().filter(|days| (36_526.0..73_051.0).contains(days))?,
        )
    }

    /// Whether a number makes sense only as that.
    fn is_serial(&self, field: Field, text: &str, plant: &Plant) -> bool {
        let horizon = plant.horizon.value.hours();
        let is_near = |date: Date| {
            plant
                .starts
                .is_none_or(|starts| (-horizon..=2.0 * horizon + 24.0).contains(&date.hours_since(starts)))
        };
        self.serial(text).is_some_and(is_near)
            && self.time(field).is_ok_and(|hours| hours > Some(2.0 * horizon))
    }

    fn date(&self, field: Field, text: &str, plant: &Plant) -> Result<f64, Diagnostic> {
        let order = plant.date_order.or(self.date_order(field));
        let date = self.serial(text).map_or_else(|| spelled_date::read(text, order), Ok).map_err(|bad| {
            let (complaint, help) = bad.complaint();
            self.problem(field, format!("`{text}` {complaint}")).help(help)
        })?;
        let starts = plant.starts.ok_or_else(|| {
            self.problem(field, "a date needs to know when the plant starts")
                .help("add a line such as `starts 2027-01-04 06:00` to the plant")
        })?;
        Ok(date.hours_since(starts))
    }
}

/// The value of an option, such as `--until 10h`.
pub fn option(name: &str, text: &str, plant: &Plant) -> Result<f64, Diagnostic> {
    let entry: &dyn Entry = &Argument { name, text: text.trim() };
    entry.needed(Field::Due, entry.moment(Field::Due, plant)?)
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

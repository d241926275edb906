//! Dates with a time of day, as a wall clock shows them. There are no zones, so every day has 24 hours.

use std::fmt;

use jiff::SignedDuration;
use jiff::civil::{self, DateTime};

/// What a message says about the one form that a plant file has.
pub const FORM: &str =
    "write a date as year-month-day, as in `2027-01-04` or `2027-01-04 06:00`, with no zone";

const ORIGIN: DateTime = civil::date(2001, 1, 1).at(0, 0, 0, 0);
const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
pub const WEEKDAYS: [&str; 7] =
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

/// To the second.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date(DateTime);

impl Date {
    /// `2027-01-04`, and then perhaps a space or `T` and a time of day.
    pub fn parse(text: &str) -> Option<Date> {
        let (day, time) = text.split_once([' ', 'T', '\t']).unwrap_or((text, "00:00"));
        let day: civil::Date = day.parse().ok().filter(|_| day.len() == "2027-01-04".len())?;
        Date(day.at(0, 0, 0, 0)).plus_seconds(time_of_day(time.trim())?)
    }

    /// The date that many seconds after a fixed Monday at midnight.
    pub fn from_seconds(seconds: i64) -> Option<Date> {
        Date(ORIGIN).plus_seconds(seconds)
    }

    /// What a spreadsheet holds for a date: the days since 30 December 1899, to the second.
    pub fn from_serial(days: f64) -> Option<Date> {
        Date(civil::date(1899, 12, 30).at(0, 0, 0, 0)).plus_hours(24.0 * days)
    }

    pub fn seconds(self) -> i64 {
        self.0.duration_since(ORIGIN).as_secs()
    }

    /// Since the last Monday at midnight.
    pub fn hours_into_week(self) -> f64 {
        self.seconds().rem_euclid(7 * 86_400) as f64 / 3600.0
    }

    pub fn hours_since(self, earlier: Date) -> f64 {
        (self.seconds() - earlier.seconds()) as f64 / 3600.0
    }

    /// `None` beyond the year 9999.
    pub fn plus_hours(self, hours: f64) -> Option<Date> {
        self.plus_seconds(Some((hours * 3600.0).round()).filter(|seconds| seconds.abs() < 1e13)? as i64)
    }

    fn plus_seconds(self, seconds: i64) -> Option<Date> {
        self.0.checked_add(SignedDuration::from_secs(seconds)).ok().map(Date)
    }

    /// `Mon`.
    pub fn weekday(self) -> &'static str {
        &WEEKDAYS[self.0.weekday().to_monday_zero_offset() as usize][..3]
    }

    /// `4 Jan`.
    pub fn day(self) -> String {
        format!("{} {}", self.0.day(), MONTHS[self.0.month() as usize - 1])
    }

    /// `06:00`, with seconds only if it has any.
    pub fn time(self) -> String {
        let seconds = if self.0.second() == 0 { String::new() } else { format!(":{:02}", self.0.second()) };
        format!("{:02}:{:02}{seconds}", self.0.hour(), self.0.minute())
    }

    /// `2027-01-04T06:00:00`.
    pub fn iso(self) -> String {
        self.0.to_string()
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.0.date(), self.time())
    }
}

/// The seconds since midnight of `6:00`, `06:00:30` or `6 PM`, up to `24:00`.
pub fn time_of_day(text: &str) -> Option<i64> {
    if let Some(at) = text.find(['a', 'A', 'p', 'P']) {
        let half =
            ["am", "pm"].iter().position(|half| text[at..].replace('.', "").eq_ignore_ascii_case(half))?;
        let clock = text[..at].trim_end();
        let seconds =
            time_of_day(&if clock.contains(':') { clock.to_owned() } else { format!("{clock}:00") })?;
        return (3600..13 * 3600).contains(&seconds).then_some(seconds % 43_200 + 43_200 * half as i64);
    }
    let part = |digits: &str| digits.parse::<u8>().ok().filter(|_| !digits.starts_with('+')).map(i64::from);
    let (hours, minutes, seconds) = match text.split(':').map(part).collect::<Option<Vec<_>>>()?[..] {
        [hours, minutes] => (hours, minutes, 0),
        [hours, minutes, seconds] => (hours, minutes, seconds),
        _ => return None,
    };
    Some(3600 * hours + 60 * minutes + seconds).filter(|all| minutes < 60 && seconds < 60 && *all <= 86_400)
}

/// Whether a text has a date in it, in whatever form: `4.1.2027`, `1/4/27`, `2027-1-4` or `4 Jan 2027`.
pub fn is_mentioned(text: &str) -> bool {
    let digits = |part: &str| (1..=4).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit());
    let in_figures = |word: &str| {
        let word = word.split('T').next().unwrap_or(word);
        ['.', '/', '-'].into_iter().any(|mark| word.split(mark).count() == 3 && word.split(mark).all(digits))
    };
    let is_month = |word: &str| {
        MONTHS.iter().any(|month| word.starts_with(month)) && word.chars().all(char::is_alphabetic)
    };
    let words: Vec<&str> = text.split([' ', ',', ';']).flat_map(|word| word.split("..")).collect();
    words.iter().any(|word| in_figures(word))
        || (words.iter().any(|word| is_month(word))
            && words.iter().any(|word| word.len() == 4 && digits(word)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_real_iso_dates_are_read() {
        let monday = Date::parse("2027-01-04 06:00").unwrap();
        assert_eq!((monday.weekday(), monday.hours_into_week()), ("Mon", 6.0));
        assert_eq!(Date::parse("2027-01-04T6:00:00"), Some(monday));
        assert_eq!(Date::parse("2027-01-03 24:00"), Date::parse("2027-01-04"));
        assert_eq!(monday.plus_hours(28.0 * 24.0 + 0.5).unwrap().to_string(), "2027-02-01 06:30");
        for bad in ["2027-02-29", "20270104", "04.01.2027", "2027-01-04 24:01", "2027-01-04T06:00Z"] {
            assert_eq!(Date::parse(bad), None, "{bad}");
        }
    }
}

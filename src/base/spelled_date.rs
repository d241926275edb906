//! Dates as people and spreadsheets write them in a table: `16.03.2027`, `3/16/2027 2:00 PM`, `Tue 16 Mar 2027`.

use super::date::{Date, WEEKDAYS, time_of_day};
use super::text;

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

/// Of a date that has its year last, and slashes or dashes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BadDate {
    Malformed,
    /// Its day and its month could trade places.
    Ambiguous,
}

impl BadDate {
    /// What goes on from the text of the date, and the help.
    pub fn complaint(self) -> (&'static str, &'static str) {
        match self {
            BadDate::Malformed => (
                "is not a date that can be read",
                "write it with the year in full and no zone, as in `2027-03-16 14:00`, `16.03.2027` or `16 Mar 2027 2:00 PM`",
            ),
            BadDate::Ambiguous => (
                "could have its day or its month first, and its column does not settle that",
                "add the line `dates day/month/year` or `dates month/day/year` to the plant",
            ),
        }
    }
}

impl DateOrder {
    /// The one order that the cells allow, if they allow only one.
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>) -> Option<DateOrder> {
        let only = |cell| match [DateOrder::DayFirst, DateOrder::MonthFirst]
            .map(|order| read(cell, Some(order)).is_ok())
        {
            [true, false] => Some(DateOrder::DayFirst),
            [false, true] => Some(DateOrder::MonthFirst),
            _ => None,
        };
        let mut shown = cells.filter(|cell| cell.len() >= "1/1/2027".len()).filter_map(only);
        shown.next().filter(|first| shown.all(|other| other == *first))
    }
}

/// With no `order`, only a date that is the same in both is read. One that is valid in one order alone is the odd one in its
/// column, since the column would otherwise have told the order.
pub fn read(text: &str, order: Option<DateOrder>) -> Result<Date, BadDate> {
    let text = text::narrow(text);
    let in_order = |order| Date::parse(&text).or_else(|| parse(&text, order));
    match (order, in_order(order.unwrap_or(DateOrder::DayFirst))) {
        (Some(_), date) => date.ok_or(BadDate::Malformed),
        (None, date) if date == in_order(DateOrder::MonthFirst) => date.ok_or(BadDate::Malformed),
        (None, _) => Err(BadDate::Ambiguous),
    }
}

fn parse(text: &str, order: DateOrder) -> Option<Date> {
    let text = text.to_lowercase();
    let is_mark = |c: char| c.is_whitespace() || matches!(c, '.' | '/' | '-' | ',');
    let mut words = text.split(is_mark).filter(|word| !word.is_empty()).peekable();
    let weekday = words
        .next_if(|word| word.len() >= 3 && WEEKDAYS.iter().any(|day| day.to_lowercase().starts_with(*word)));
    let (first, second, third) = (words.next()?, words.next()?, words.next()?);
    let after = |word: &str| &text[word.as_ptr().addr() - text.as_ptr().addr() + word.len()..];
    let named = |word: &str| {
        MONTHS.iter().position(|month| word.len() >= 3 && month.starts_with(word)).map(|at| at as u8 + 1)
    };
    let figure = |word: &str| word.parse::<u8>().ok().filter(|_| word.len() <= 2 && !word.starts_with('+'));
    let (year, month, day) = match (first.len() == 4 && named(first).is_none(), named(first), named(second)) {
        (true, ..) => (first, named(second).or_else(|| figure(second))?, third),
        (_, Some(month), _) => (third, month, second),
        (_, _, Some(month)) => (third, month, first),
        // Only those who put the day first write dots.
        _ if order == DateOrder::DayFirst || after(first).starts_with('.') => (third, figure(second)?, first),
        _ => (third, figure(first)?, second),
    };
    let date = Date::parse(&format!("{year}-{month:02}-{:02}", figure(day)?))?;
    let time = after(third).trim_start_matches([',', ' ', '\t']);
    let seconds = if time.is_empty() { 0 } else { time_of_day(time)? };
    let fits = weekday.is_none_or(|day| day.starts_with(&date.weekday().to_lowercase()));
    date.plus_hours(seconds as f64 / 3600.0).filter(|_| fits)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_date_with_one_reading_needs_no_order() {
        let days = [
            "2027-03-16",
            "16.03.2027",
            "16. 3. 2027",
            "2027/03/16",
            "16 Mar 2027",
            "16-MAR-2027",
            "March 16, 2027",
            "Tue, 16 March 2027",
            "２０２７/３/１６",
        ];
        for (day, time) in
            days.iter().flat_map(|day| ["14:00", "2:00 PM", "2pm", "02:00:00 p.m."].map(|time| (day, time)))
        {
            assert_eq!(
                read(&format!("{day} {time}"), None).ok(),
                Date::parse("2027-03-16 14:00"),
                "{day} {time}"
            );
        }
        assert_eq!(read("3/3/2027 12:30 AM", None).ok(), Date::parse("2027-03-03 00:30"));
        for bad in [
            "16.03.27",
            "03.16.2027",
            "Mon 16 Mar 2027",
            "16 Mar 2027 14:00 PM",
            "16.03.2027 14:00 +01:00",
            "1.2.3",
        ] {
            assert_eq!(read(bad, None), Err(BadDate::Malformed), "{bad}");
        }
    }

    #[test]
    fn a_column_settles_the_order_unless_it_shows_both_or_neither() {
        let first =
            |cells: &[&str]| read(cells[0], DateOrder::of(cells.iter().copied())).map(|date| date.day());
        assert_eq!(first(&["4/3/2027", "16/03/2027"]), Ok("4 Mar".to_owned()));
        assert_eq!(first(&["4/3/2027", "3/16/2027", "5.3.2027"]), Ok("3 Apr".to_owned()));
        assert_eq!(first(&["4/3/2027", "5/3/2027"]), Err(BadDate::Ambiguous));
        assert_eq!(first(&["16/3/2027", "3/16/2027"]), Err(BadDate::Ambiguous));
    }
}

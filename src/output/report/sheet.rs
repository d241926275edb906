//! A table of a report, whatever it is shown on.

use crate::base::number::{exact, grouped};

/// The first row holds headings, and the first column names.
pub struct Sheet {
    pub title: &'static str,
    pub rows: Vec<Vec<String>>,
}

pub fn in_cents(value: f64) -> String {
    let cents = (value.abs() * 100.0).round();
    match cents < 1e18 {
        true => format!(
            "{}{}.{:02}",
            if value < 0.0 && cents > 0.0 { "-" } else { "" },
            grouped(cents as u64 / 100),
            cents as u64 % 100
        ),
        false => exact(value),
    }
}

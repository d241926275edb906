//! What the text of a cell means, as a name, as a value and as a yes or no. Errors have no span yet.

use unicode_normalization::UnicodeNormalization;

use super::tables::Table;
use super::value::{Measure, Value};
use crate::base::date::{self, Date};
use crate::base::numeral::{self, BadNumber, DecimalMark};
use crate::base::sheet::{Column, Mark, Row};
use crate::base::spelled_date::{self, BadDate, DateOrder};
use crate::base::{Code, Diagnostic, Span, number, text};
use crate::language::syntax::tree::{Expr, ExprKind};

const LONGEST_NAME: usize = 200;
const YES: &[&str] = &["yes", "y", "true", "x", "✓", "1"];
const NO: &[&str] = &["no", "n", "false", "0"];
/// What spreadsheets write into CSV for a formula that fails.
const FAILED_FORMULAS: &[&str] =
    &["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!", "#SPILL!"];

/// A cell of a table, or text in a condition that is read as one.
#[derive(Clone, Copy)]
pub struct Cell<'t> {
    pub text: &'t str,
    origin: Option<(&'t Table, &'t Row, &'t Column)>,
}

impl<'t> Cell<'t> {
    pub fn of(table: &'t Table, row: &'t Row, column: &'t Column) -> Self {
        Self { text: row.cell(column).unwrap_or(""), origin: Some((table, row, column)) }
    }

    pub fn literal(text: &'t str) -> Self {
        Self { text, origin: None }
    }

    /// Its file, row and column, and what it holds.
    pub fn description(&self) -> Option<String> {
        Some(format!("{}: {}", self.place()?, self.quoted()))
    }

    fn place(&self) -> Option<String> {
        let (table, row, column) = self.origin?;
        let heading = match column.heading.as_str() {
            "" => (column.position + 1).to_string(),
            heading => shortened(heading),
        };
        Some(format!("{}, row {}, column {heading}", table.place, row.number))
    }

    fn quoted(&self) -> String {
        if self.text.is_empty() { "the cell".to_owned() } else { shortened(self.text) }
    }

    /// `complaint` goes on from the cell's text, as in "is not a number".
    pub fn bad(&self, complaint: &str, help: &str) -> Diagnostic {
        let place = self.place().map_or(String::new(), |place| format!("{place}: "));
        Diagnostic::error(Code::BadCell, format!("{place}{} {complaint}", self.quoted())).help(help)
    }

    fn mark(&self) -> Option<Mark> {
        self.origin.and_then(|(_, row, column)| row.mark(column))
    }

    /// A dash is how people write that a cell is blank on purpose.
    pub fn is_blank(&self) -> bool {
        matches!(self.text, "" | "-" | "–" | "—") && self.mark() != Some(Mark::Merged)
    }

    /// Refuses a cell whose value is not known.
    pub fn sound(self) -> Result<Self, Diagnostic> {
        let failed = || self.bad("is the error of a formula", "mend the formula in the spreadsheet");
        match self.mark() {
            Some(Mark::Error) => Err(failed()),
            None if FAILED_FORMULAS.contains(&self.text) => Err(failed()),
            Some(Mark::Uncalculated) => Err(Cell { text: "", ..self }
                .bad("has a formula but no result", "open the workbook in a spreadsheet, and save it")),
            Some(Mark::Merged) => {
                Err(self.bad("is merged with another", "unmerge them, and give each its value"))
            }
            Some(Mark::Number) | None => Ok(self),
        }
    }

    fn filled(&self) -> Result<&'t str, Diagnostic> {
        let help = "fill it in, or pass over it with `where … is not blank` or `if … is not blank`";
        if self.sound()?.is_blank() { Err(self.bad("is blank", help)) } else { Ok(self.text) }
    }

    /// Any run of spaces is one space, since nobody can see the difference in a sheet.
    pub fn words(&self) -> String {
        self.text.split_whitespace().collect::<Vec<_>>().join(" ").nfc().collect()
    }

    pub fn name(&self) -> Result<String, Diagnostic> {
        if self.filled()?.chars().nth(LONGEST_NAME).is_some() {
            return Err(self.bad("is too long for a name", &format!("keep it to {LONGEST_NAME} characters")));
        }
        Ok(self.words())
    }

    /// Blank is no.
    pub fn is_yes(&self) -> Result<bool, Diagnostic> {
        let word = self.sound()?.text.to_lowercase();
        match YES.contains(&&*word) {
            false if !NO.contains(&&*word) && !self.is_blank() => Err(self.bad(
                "is neither yes nor no",
                "write `yes` or `no`, or compare the cell with something, as in `where p.kind = \"A\"`",
            )),
            yes => Ok(yes),
        }
    }

    /// The `12` of `week12`.
    pub fn number_within(self) -> Result<Self, Diagnostic> {
        let mut runs = self.text.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty());
        match (runs.next(), runs.next()) {
            (Some(text), None) => Ok(Self { text, ..self }),
            _ => Err(self.bad(
                "does not have exactly one number in it",
                "give each column a heading such as `week 3`",
            )),
        }
    }

    /// A date or a value. `unit` is for a number that has none of its own.
    pub fn expression(&self, unit: Option<Expr>, span: Span) -> Result<ExprKind, Diagnostic> {
        let problem = match self.value_in(unit.is_some()) {
            Ok(value) => return Ok(value.expression(unit, span)),
            Err(problem) => problem,
        };
        match self.date() {
            Ok(date) => Ok(ExprKind::Date(date.to_string())),
            Err(BadDate::Malformed) if !date::is_mentioned(&text::narrow(self.text)) => Err(problem),
            Err(bad) => Err(self.bad_date(bad)),
        }
    }

    pub fn bad_date(&self, bad: BadDate) -> Diagnostic {
        let (complaint, help) = bad.complaint();
        self.bad(complaint, help)
    }

    pub fn date(&self) -> Result<Date, BadDate> {
        let shown =
            |(table, row, column): (&Table, &Row, &Column)| match row.number == table.grid.header.number {
                // The headings of a matrix make a series of their own.
                true => DateOrder::of(table.columns.iter().filter_map(|column| row.cell(column))),
                false => *table.date_orders[column.position].get_or_init(|| table.grid.date_order(column)),
            };
        let alone = || DateOrder::of([self.text].into_iter());
        let order =
            self.origin.map_or_else(alone, |origin| origin.0.stated_date_order.or_else(|| shown(origin)));
        spelled_date::read(self.text, order)
    }

    /// With its own unit, or else that of its heading.
    pub fn value(&self) -> Result<Value, Diagnostic> {
        self.value_in(false)
    }

    /// The unit in a number's format overrides any that it would get from elsewhere. With none of those, it is a remark.
    fn value_in(&self, is_given_a_unit: bool) -> Result<Value, Diagnostic> {
        let text = &*text::narrow(self.filled()?);
        if let Some(seconds) = numeral::clock_seconds(text).or_else(|| Some(date::time_of_day(text)? as f64))
        {
            return Ok(Value { number: seconds, measure: Measure::SECONDS });
        }
        if let Some(percent) = text.strip_suffix('%') {
            let number = number::significant(self.number(percent.trim_end())? / 100.0, 15);
            return Ok(Value { number, measure: Measure::default() });
        }
        let (digits, unit) = numeral::split_unit(text);
        let number = self.number(digits)?;
        let measure = match unit {
            "" => {
                let shown = self.origin.and_then(|(_, row, column)| row.shown_unit(column));
                let shown = shown.filter(|_| is_given_a_unit || self.heading_unit().is_some());
                shown.or(self.heading_unit()).map(Measure::of_heading).unwrap_or_default()
            }
            _ => Measure::of_cell(unit).ok_or_else(|| {
                self.bad(
                    "has an unknown unit",
                    "write s, min, h, d, w, g, kg, t, mL, L or m3, or the number alone",
                )
            })?,
        };
        Ok(Value { number, measure })
    }

    /// It applies to the cells below the heading, and not to the heading itself.
    fn heading_unit(&self) -> Option<&'t str> {
        let (table, row, column) = self.origin?;
        column.unit.as_deref().filter(|_| row.number != table.grid.header.number)
    }

    fn number(&self, digits: &str) -> Result<f64, Diagnostic> {
        let decimal = match self.origin {
            Some((table, ..)) if self.mark() != Some(Mark::Number) => table.decimal,
            _ => DecimalMark::Point,
        };
        decimal.parse(digits).map_err(|fault| match fault {
            BadNumber::Malformed => {
                self.bad("is not a number", "write a number such as `12.5`, or a time such as `15 min`")
            }
            BadNumber::Ambiguous => self.bad(
                "could have decimals or thousands",
                "write thousands with no separator, or add a 0 to the decimals",
            ),
        })
    }
}

fn shortened(text: &str) -> String {
    let start: String = text.chars().take(40).map(|c| if c == '\n' { ' ' } else { c }).collect();
    format!("`{start}{}`", if start.len() < text.len() { "…" } else { "" })
}

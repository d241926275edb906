//! One row of a CSV file or one object of a JSON file, as text.

use std::borrow::Cow;

use crate::base::numeral::{BadNumber, DecimalMark, seconds_in, split_unit};
use crate::base::spelled_date::DateOrder;
use crate::base::{AmountUnit, Diagnostic};
use crate::plant::Plant;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Field {
    Task,
    Unit,
    Start,
    End,
    Size,
    Stage,
    Lot,
    Kind,
    Material,
    From,
    To,
    Due,
    StartDate,
    EndDate,
    Period,
    Days,
    Fractions,
    Match,
    Stream,
    TemperatureStage,
    BatchStart,
    Heat,
    Mode,
    Turbine,
    Call,
    Site,
}

impl Field {
    /// In the order of their declaration.
    pub const ALL: [Field; 26] = {
        use Field::*;
        [
            Task,
            Unit,
            Start,
            End,
            Size,
            Stage,
            Lot,
            Kind,
            Material,
            From,
            To,
            Due,
            StartDate,
            EndDate,
            Period,
            Days,
            Fractions,
            Match,
            Stream,
            TemperatureStage,
            BatchStart,
            Heat,
            Mode,
            Turbine,
            Call,
            Site,
        ]
    };

    pub const OF_HEAT: [Field; 5] =
        [Field::Match, Field::Stream, Field::TemperatureStage, Field::BatchStart, Field::Heat];

    /// In a table for any other plant, a column of this name is the planner's own.
    pub fn suits(self, plant: &Plant) -> bool {
        match self {
            Field::Mode | Field::Turbine | Field::Call => plant.operation.is_some(),
            Field::Site => plant.pipeline.is_some(),
            _ => plant.heat.is_some() || !Self::OF_HEAT.contains(&self),
        }
    }

    /// Its own name, then the other headings that a table may give it.
    pub fn headings(self) -> &'static [&'static str] {
        match self {
            Field::Task => &["task", "job"],
            Field::Unit => &["unit", "equipment", "machine"],
            Field::Start => &["start", "start time", "start h", "begin"],
            Field::End => &["end", "end time", "end h", "finish", "finish time"],
            Field::Size => &["size", "batch size", "amount", "quantity"],
            Field::Stage => &["stage"],
            Field::Lot => &["lot"],
            Field::Kind => &["kind"],
            Field::Material => &["material"],
            Field::From => &["from"],
            Field::To => &["to"],
            Field::Due => &["due"],
            Field::StartDate => &["start_date", "start date"],
            Field::EndDate => &["end_date", "end date"],
            Field::Period => &["period"],
            Field::Days => &["days"],
            Field::Fractions => &["fractions"],
            Field::Match => &["match"],
            Field::Stream => &["stream"],
            Field::TemperatureStage => &["temperature_stage", "temperature stage"],
            Field::BatchStart => &["batch_start", "batch start"],
            Field::Heat => &["heat"],
            Field::Mode => &["mode"],
            Field::Turbine => &["turbine"],
            Field::Call => &["call"],
            Field::Site => &["site", "depot", "terminal"],
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Batch,
    Maintenance,
    Changeover,
    Transfer,
    Dispatch,
    Hold,
    /// One side of a match.
    Heat,
    /// Of a plan or a pipeline. It has an `amount`, and no row of a schedule is one.
    Figure,
}

impl Kind {
    pub const ALL: [Kind; 7] = {
        use Kind::*;
        [Batch, Hold, Maintenance, Changeover, Transfer, Dispatch, Heat]
    };

    pub fn word(self) -> &'static str {
        match self {
            Kind::Batch => "batch",
            Kind::Maintenance => "maintenance",
            Kind::Changeover => "changeover",
            Kind::Transfer => "transfer",
            Kind::Dispatch => "dispatch",
            Kind::Hold => "hold",
            Kind::Heat => "heat",
            Kind::Figure => "figure",
        }
    }
}

pub trait Entry {
    /// `None` if it is left out or empty.
    fn text(&self, field: Field) -> Option<Cow<'_, str>>;

    /// Where a field is, for a message: `plan.csv, row 3, column Start`.
    fn place(&self, field: Field) -> String;

    /// The unit of an amount that has none of its own: `kg`, or `kg or L`.
    fn amount_unit(&self) -> Option<&str>;

    fn decimal_mark(&self) -> DecimalMark {
        DecimalMark::Point
    }

    /// What the dates of a field show.
    fn date_order(&self, field: Field) -> Option<DateOrder> {
        DateOrder::of(self.text(field).as_deref().into_iter())
    }

    /// The unit that the heading of a column names.
    fn stated_unit(&self, _: Field) -> Option<&str> {
        None
    }
}

impl dyn Entry + '_ {
    pub fn problem(&self, field: Field, message: impl std::fmt::Display) -> Diagnostic {
        super::problem(&self.place(field), message)
    }

    pub fn needed<T>(&self, field: Field, value: Option<T>) -> Result<T, Diagnostic> {
        value.ok_or_else(|| self.problem(field, "a value is needed here"))
    }

    pub fn number(&self, field: Field) -> Result<Option<f64>, Diagnostic> {
        let help = "write a plain number, such as 12.5";
        self.text(field).map(|text| self.parse(field, &text, "a number", help)).transpose()
    }

    /// The size or amount, in the unit that the plant has for it.
    pub fn amount(&self, wanted: Option<AmountUnit>) -> Result<Option<f64>, Diagnostic> {
        let (Some(wanted), Some(text)) = (wanted, self.text(Field::Size)) else {
            return self.number(Field::Size);
        };
        let help = format!("write an amount such as `12.5 {wanted}`");
        let (number, own) = split_unit(&text);
        let amount =
            self.parse(Field::Size, if number.is_empty() { &text } else { number }, "an amount", &help)?;
        let stated = if own.is_empty() { self.amount_unit().unwrap_or(wanted.symbol()) } else { own };
        let unit = stated
            .split(" or ")
            .filter_map(AmountUnit::parse_loosely)
            .find(|unit| unit.basis() == wanted.basis());
        let foreign =
            || self.problem(Field::Size, format!("`{stated}` cannot be converted to {wanted}")).help(help);
        Ok(Some(unit.ok_or_else(foreign)?.convert(amount, wanted)))
    }

    /// In hours.
    pub fn time(&self, field: Field) -> Result<Option<f64>, Diagnostic> {
        let Some(text) = self.text(field) else { return Ok(None) };
        let help = "write the time since the start of the schedule, as in `1.5` for hours or `90 min`";
        let (number, unit) = split_unit(&text);
        let unit = if unit.is_empty() { self.stated_unit(field).unwrap_or("h") } else { unit };
        let bad = || self.problem(field, format!("`{text}` is not a time")).help(help);
        let seconds = seconds_in(unit).map(f64::from).filter(|_| !number.is_empty()).ok_or_else(bad)?;
        let value = self.parse(field, number, "a time", help)?;
        Ok(Some(if seconds == 3600.0 { value } else { value * seconds / 3600.0 }))
    }

    pub fn whole(&self, field: Field) -> Result<Option<u32>, Diagnostic> {
        match self.number(field)? {
            Some(number) if f64::from(number as u32) != number => {
                Err(self.problem(field, "this must be a whole number"))
            }
            number => Ok(number.map(|number| number as u32)),
        }
    }

    pub fn lot(&self) -> Result<Option<u32>, Diagnostic> {
        match self.number(Field::Lot)? {
            Some(lot) if lot < 1.0 || f64::from(lot as u32) != lot => {
                Err(self.problem(Field::Lot, "a lot is a whole number from 1"))
            }
            lot => Ok(lot.map(|lot| lot as u32)),
        }
    }

    pub fn parse(&self, field: Field, text: &str, what: &str, help: &str) -> Result<f64, Diagnostic> {
        self.decimal_mark().parse(text).map_err(|bad| match bad {
            BadNumber::Malformed => self.problem(field, format!("`{text}` is not {what}")).help(help),
            BadNumber::Ambiguous => self
                .problem(field, format!("the separator in `{text}` could mark decimals or thousands"))
                .help(format!(
                    "write `{text}0` for decimals, or `{}` for thousands",
                    text.replace(['.', ','], "")
                )),
        })
    }
}

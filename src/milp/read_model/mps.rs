//! The MPS format, free or fixed, with no space in a name.
//!
//! `lp_parser_rs` passes over sections, vectors and bounds that it does not expect, so a survey of the lines goes first.

use std::borrow::Cow;

use lp_parser_rs::{LpParseError, parse_mps};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Imported, Refusal, build};
use crate::milp::write_model::NEGATED;

pub fn read(text: &str) -> Result<Imported, Refusal> {
    let survey = Survey::of(text)?;
    let text = match survey.lazy_heading {
        Some(heading) => Cow::Owned(text.replace(&format!("\n{heading}"), "\nROWS")),
        None => Cow::Borrowed(text),
    };
    let parsed = parse_mps(&text).map_err(|error| match error {
        LpParseError::ParseError { position, message, .. } => Refusal::new(message).on_line(position),
        LpParseError::InvalidNumber { value, position } => {
            Refusal::new(format!("`{value}` is not a number")).on_line(position)
        }
        other => Refusal::new(other.to_string()),
    })?;
    let mut model = build::model(parsed, |name, _| survey.lazy_rows.contains(name))?;
    if survey.negated {
        model.negate_objective();
    }
    Ok(Imported { model, sense_stated: survey.sense_stated })
}

#[derive(Default)]
struct Survey<'t> {
    section: String,
    negated: bool,
    sense_stated: bool,
    lazy_heading: Option<&'t str>,
    lazy_rows: FxHashSet<&'t str>,
    /// For each row, the column or section that last gave it a value.
    rows: FxHashMap<&'t str, &'t str>,
    /// For each column, the kind of its last bound.
    columns: FxHashMap<&'t str, Option<&'t str>>,
    /// The name of this section's vector.
    vector: Option<&'t str>,
    between_markers: bool,
}

impl<'t> Survey<'t> {
    fn of(text: &'t str) -> Result<Self, Refusal> {
        let (mut survey, mut fields) = (Survey::default(), Vec::new());
        for (line, number) in text.lines().zip(1..) {
            fields.clear();
            fields.extend(line.split_whitespace());
            let checked = match line.strip_prefix('*') {
                Some(comment) => {
                    survey.negated |= comment.trim() == NEGATED;
                    Ok(())
                }
                None if fields.is_empty() => Ok(()),
                None if survey.section == "ENDATA" => Err(Refusal::new("it goes on after `ENDATA`")),
                None if line.starts_with([' ', '\t']) => survey.data(&fields),
                None => survey.heading(&fields),
            };
            checked.map_err(|refusal| refusal.on_line(number))?;
        }
        match survey.section.as_str() {
            "ENDATA" if survey.rows.is_empty() => Err(Refusal::new("it has no rows")),
            "ENDATA" => Ok(survey),
            _ => Err(Refusal::new("it has no `ENDATA`, so it may be cut short")),
        }
    }

    fn heading(&mut self, fields: &[&'t str]) -> Result<(), Refusal> {
        (self.section, self.vector) = (fields[0].to_ascii_uppercase(), None);
        match self.section.as_str() {
            _ if self.between_markers => return Err(Refusal::new("an `INTORG` marker has no `INTEND`")),
            "NAME" => {}
            "OBJSENSE" => self.sense_stated = true,
            "SOS" | "SETS" => return Err(Refusal::beyond_linear("special ordered sets")),
            "INDICATORS" => return Err(Refusal::beyond_linear("indicator constraints")),
            "QUADOBJ" | "QMATRIX" | "QCMATRIX" | "QSECTION" => {
                return Err(Refusal::beyond_linear("quadratic terms"));
            }
            _ if fields.len() > 1 => return Err(Refusal::new("a line of data must start with a space")),
            "LAZYCONS" => self.lazy_heading = Some(fields[0]),
            "ROWS" | "COLUMNS" | "RHS" | "RANGES" | "BOUNDS" | "ENDATA" => {}
            other => return Err(Refusal::beyond_linear(&format!("a section `{other}`"))),
        }
        Ok(())
    }

    fn data(&mut self, fields: &[&'t str]) -> Result<(), Refusal> {
        // From the third field on, `$` starts a comment. Before that the crate would drop a name as one.
        let comment = fields.iter().position(|field| field.starts_with('$')).unwrap_or(fields.len());
        if comment < fields.len().min(2) {
            return Err(Refusal::new("a name starts with `$`, which solvers may take for a comment"));
        }
        match (self.section.as_str(), &fields[..comment]) {
            ("NAME", _) => Err(Refusal::new("a heading must start in the first column")),
            ("ROWS" | "LAZYCONS", &[_, name]) => {
                self.rows.insert(name, "");
                self.lazy_rows.extend((self.section == "LAZYCONS").then_some(name));
                Ok(())
            }
            ("ROWS" | "LAZYCONS", _) => {
                Err(Refusal::new("a row takes a kind and a name with no space in it"))
            }
            ("COLUMNS", &[_, "'MARKER'", kind]) => {
                self.between_markers = kind.contains("INTORG");
                Ok(())
            }
            ("COLUMNS", [column, entries @ ..]) => {
                self.columns.insert(column, None);
                self.entries(column, entries)
            }
            (section @ ("RHS" | "RANGES"), fields) => {
                let owner = if section == "RHS" { "the right-hand side" } else { "the range" };
                let (vector, entries) = fields.split_at(fields.len() % 2);
                self.one_vector(vector.first().unwrap_or(&""))?;
                self.entries(owner, entries)
            }
            ("BOUNDS", &[kind, column, ..]) if self.columns.contains_key(column) => {
                self.one_vector("")?;
                self.bound(kind, column)
            }
            ("BOUNDS", &[kind, vector, column, ..]) => {
                self.one_vector(vector)?;
                self.bound(kind, column)
            }
            _ => Ok(()),
        }
    }

    fn entries(&mut self, owner: &'t str, entries: &[&'t str]) -> Result<(), Refusal> {
        for row in entries.iter().step_by(2) {
            if self.rows.get_mut(row).is_some_and(|last| std::mem::replace(last, owner) == owner) {
                return Err(Refusal::new(format!(
                    "{row} has two values for {owner}, which solvers read differently"
                )));
            }
        }
        Ok(())
    }

    fn one_vector(&mut self, name: &'t str) -> Result<(), Refusal> {
        match *self.vector.get_or_insert(name) == name {
            true => Ok(()),
            false => Err(Refusal::new(format!("`{}` has a second vector, `{name}`", self.section))),
        }
    }

    fn bound(&mut self, kind: &'t str, column: &'t str) -> Result<(), Refusal> {
        let among = |kind: &str, kinds: &[&str]| kinds.iter().any(|known| known.eq_ignore_ascii_case(kind));
        if among(kind, &["SC", "SI"]) {
            return Err(Refusal::beyond_linear("semi-continuous columns"));
        }
        match self.columns.get_mut(column).map(|last| last.replace(kind)) {
            None => Err(Refusal::new(format!("{column} has a bound, but is not in `COLUMNS`"))),
            Some(Some(first)) if [first, kind].iter().any(|kind| among(kind, &["BV", "FR", "FX"])) => {
                Err(Refusal::new(format!(
                    "{column} has both `{first}` and `{kind}`, which solvers read differently"
                )))
            }
            Some(_) => Ok(()),
        }
    }
}

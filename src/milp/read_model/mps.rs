//! The MPS format, free or fixed, with no space in a name.
//!
//! `lp_parser_rs` passes over sections, vectors and bounds that it does not expect, so a survey of the lines goes first.
//! It also rewrites the lines that the crate would misread.

use std::borrow::Cow;

use lp_parser_rs::{LpParseError, parse_mps};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Imported, Refusal, build};
use crate::milp::write_model::NEGATED;

/// For a vector that is named like a row or a column, which the crate would take it for.
const UNLIKE_ANY_NAME: &str = "vector\u{1}";

pub fn read(text: &str) -> Result<Imported, Refusal> {
    let mut survey = Survey::of(text, FxHashSet::default())?;
    if !survey.resumed.is_empty() {
        survey = Survey::of(text, survey.resumed)?;
    }
    let text = survey.edited(text)?;
    let line = |read: usize| read - usize::from(survey.closes_integers.is_some_and(|added| read > added));
    let parsed = parse_mps(&text).map_err(|error| match error {
        LpParseError::ParseError { position, message, .. } => Refusal::new(message).on_line(line(position)),
        LpParseError::InvalidNumber { value, position } => {
            Refusal::new(format!("`{value}` is not a number")).on_line(line(position))
        }
        other => Refusal::new(other.to_string()),
    })?;
    let mut model = build::model(parsed, |name, _| survey.lazy_rows.contains(name))?;
    let doubts = [
        (
            survey.comment_maximizes && !survey.sense_stated,
            "only a `*SENSE:` comment says that it maximises, so solvers minimise it, as plantc does",
        ),
        (survey.goes_on, "what follows `ENDATA` is not read"),
    ];
    let doubts = doubts.into_iter().filter_map(|(applies, doubt)| applies.then_some(doubt)).collect();
    if survey.negated {
        model.negate_objective();
    }
    Ok(Imported { model, sense_stated: survey.sense_stated, doubts })
}

#[derive(Default)]
struct Survey<'t> {
    section: String,
    negated: bool,
    sense_stated: bool,
    comment_maximizes: bool,
    goes_on: bool,
    is_within_integers: bool,
    /// The heading before which the crate reads one line more.
    closes_integers: Option<usize>,
    /// The number of the line at hand, and what is to stand in place of some.
    line: usize,
    edits: FxHashMap<usize, String>,
    objective: Option<&'t str>,
    /// The rows of kind `N`, each with its line.
    free_rows: Vec<(&'t str, usize)>,
    last_column: &'t str,
    /// The columns whose entries are not all together. A second survey keeps each entry of those.
    resumed: FxHashSet<&'t str>,
    watched: FxHashSet<&'t str>,
    watched_entries: FxHashSet<(&'t str, &'t str)>,
    lazy_rows: FxHashSet<&'t str>,
    /// For each row, the column or section that last gave it a value.
    rows: FxHashMap<&'t str, &'t str>,
    /// For each column, the kind of its last bound.
    columns: FxHashMap<&'t str, Option<&'t str>>,
    /// The name of this section's vector.
    vector: Option<&'t str>,
}

impl<'t> Survey<'t> {
    fn of(text: &'t str, watched: FxHashSet<&'t str>) -> Result<Self, Refusal> {
        let (mut survey, mut fields) = (Survey { watched, ..Survey::default() }, Vec::new());
        for (line, number) in text.lines().zip(1..) {
            survey.line = number;
            fields.clear();
            fields.extend(line.split_whitespace());
            let checked = match line.strip_prefix('*') {
                Some(comment) => {
                    survey.negated |= comment.trim() == NEGATED;
                    survey.comment_maximizes |= comment.to_ascii_lowercase().starts_with("sense:max");
                    Ok(())
                }
                None if fields.is_empty() => Ok(()),
                None if survey.section == "ENDATA" => survey.after_the_end(&fields),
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

    fn edited<'a>(&mut self, text: &'a str) -> Result<Cow<'a, str>, Refusal> {
        // The crate takes the first free row for the objective.
        if let Some((wanted, &(first, first_line))) = self.objective.zip(self.free_rows.first()) {
            let own = self.free_rows.iter().find(|(name, _)| *name == wanted);
            let (_, line) = own.ok_or_else(|| {
                Refusal::new(format!("`OBJNAME` names {wanted}, which is no row of kind `N`"))
            })?;
            self.edits.extend([(*line, format!(" N {first}")), (first_line, format!(" N {wanted}"))]);
        }
        if self.edits.is_empty() && self.closes_integers.is_none() {
            return Ok(text.into());
        }
        let lines = text.lines().zip(1..).flat_map(|(line, number)| {
            let before = if self.closes_integers == Some(number) { " M 'MARKER' 'INTEND'\n" } else { "" };
            [before, self.edits.get(&number).map_or(line, String::as_str), "\n"]
        });
        Ok(lines.collect::<String>().into())
    }

    fn edit(&mut self, line: impl Into<String>) {
        self.edits.insert(self.line, line.into());
    }

    /// Some collections keep priorities or notes there, and some a second model or the quadratic part.
    fn after_the_end(&mut self, fields: &[&'t str]) -> Result<(), Refusal> {
        if ["NAME", "ROWS", "QUADOBJ", "QMATRIX", "QSECTION"]
            .iter()
            .any(|heading| fields[0].eq_ignore_ascii_case(heading))
        {
            return Err(Refusal::new("a model goes on after `ENDATA`"));
        }
        self.goes_on = true;
        self.edit("");
        Ok(())
    }

    fn heading(&mut self, fields: &[&'t str]) -> Result<(), Refusal> {
        (self.section, self.vector) = (fields[0].to_ascii_uppercase(), None);
        match self.section.as_str() {
            "NAME" => {}
            "OBJSENSE" => self.sense_stated = true,
            "OBJNAME" => {
                self.objective = fields.get(1).copied();
                self.edit("");
            }
            // Gurobi may add how eagerly it is to use them.
            "LAZYCONS" if fields[1..].iter().all(|level| level.parse::<i8>().is_ok()) => self.edit("ROWS"),
            "SOS" | "SETS" => return Err(Refusal::beyond_linear("special ordered sets")),
            "INDICATORS" => return Err(Refusal::beyond_linear("indicator constraints")),
            "QUADOBJ" | "QMATRIX" | "QCMATRIX" | "QSECTION" => {
                return Err(Refusal::beyond_linear("quadratic terms"));
            }
            _ if fields.len() > 1 => return Err(Refusal::new("a line of data must start with a space")),
            "ROWS" | "COLUMNS" | "RHS" | "RANGES" | "BOUNDS" | "ENDATA" => {}
            other => return Err(Refusal::beyond_linear(&format!("a section `{other}`"))),
        }
        // The crate would complain on stderr of a marker that is left open.
        if std::mem::take(&mut self.is_within_integers) {
            self.closes_integers = Some(self.line);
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
            ("OBJNAME", &[name]) => {
                self.objective = Some(name);
                self.edit("");
                Ok(())
            }
            ("ROWS" | "LAZYCONS", &[kind, name]) => {
                self.free_rows.extend(kind.eq_ignore_ascii_case("N").then_some((name, self.line)));
                self.rows.insert(name, "");
                self.lazy_rows.extend((self.section == "LAZYCONS").then_some(name));
                Ok(())
            }
            ("ROWS" | "LAZYCONS", _) => {
                Err(Refusal::new("a row takes a kind and a name with no space in it"))
            }
            ("COLUMNS", &[_, "'MARKER'", marker]) => {
                self.is_within_integers = marker.eq_ignore_ascii_case("'INTORG'");
                Ok(())
            }
            ("COLUMNS", [column, entries @ ..]) => {
                if std::mem::replace(&mut self.last_column, column) != *column
                    && self.columns.insert(column, None).is_some()
                {
                    self.resumed.insert(column);
                }
                self.entries(column, entries)
            }
            (section @ ("RHS" | "RANGES"), fields) => {
                let owner = if section == "RHS" { "the right-hand side" } else { "the range" };
                let (vector, entries) = fields.split_at(fields.len() % 2);
                self.one_vector(vector.first().unwrap_or(&""))?;
                if vector.first().is_some_and(|name| self.rows.contains_key(name)) {
                    self.edit(format!(" {UNLIKE_ANY_NAME} {}", entries.join(" ")));
                }
                self.entries(owner, entries)
            }
            ("BOUNDS", &[kind, vector, ref rest @ ..]) => {
                let needs_a_value =
                    !["FR", "MI", "PL", "BV"].iter().any(|bare| bare.eq_ignore_ascii_case(kind));
                let has_vector = match rest {
                    [] => false,
                    [last] => {
                        !needs_a_value
                            && (self.columns.contains_key(last) || !self.columns.contains_key(vector))
                    }
                    _ => true,
                };
                if has_vector && self.columns.contains_key(vector) {
                    self.edit(format!(" {kind} {UNLIKE_ANY_NAME} {}", rest.join(" ")));
                }
                self.one_vector(if has_vector { vector } else { "" })?;
                self.bound(kind, if has_vector { rest[0] } else { vector })
            }
            _ => Ok(()),
        }
    }

    fn entries(&mut self, owner: &'t str, entries: &[&'t str]) -> Result<(), Refusal> {
        for row in entries.iter().step_by(2) {
            let is_repeat = self.watched.contains(owner) && !self.watched_entries.insert((owner, row));
            if is_repeat || self.rows.get_mut(row).is_some_and(|last| std::mem::replace(last, owner) == owner)
            {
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

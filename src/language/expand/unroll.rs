//! Replaces each loop by its turns, and each reference by its cell.

use std::collections::HashSet;
use std::mem;

use super::cell::Cell;
use super::filter::{Judge, Parameters};
use super::merge;
use super::scope::{Scope, Turn};
use super::tables::{self, Tables};
use crate::base::{Code, Diagnostic, Diagnostics, FileId, Sources, Span, number};
use crate::language::syntax::tree::{
    Expr, ExprKind, Head, Loop, Name, Parameter, Place, Property, PropertyKind, Reference, Rules, Statement,
    StatementKind, Storage, Work,
};
use crate::language::syntax::walk::{self, Visitor, Walk};

/// The rows and cells that all loops together may look at.
const MOST_VISITS: usize = 5_000_000;
/// The lines, names and values that all loops together may write.
const MOST_PARTS: usize = 2_000_000;
/// A column that is wrong throughout needs no more than this to show it.
const MOST_PROBLEMS: usize = 20;

/// Returns the errors.
pub fn unroll(
    statements: &mut Vec<Statement>,
    tables: &Tables,
    overrides: &[Parameter],
    sources: &mut Sources,
    warnings: &mut Diagnostics,
) -> Vec<Diagnostic> {
    let mut unroller = Unroller {
        parameters: Parameters::collect(statements, overrides, sources),
        tables,
        sources,
        warnings,
        scope: Scope::default(),
        turn: None,
        visits: 0,
        parts: 0,
        problems: Vec::new(),
        reported: HashSet::new(),
    };
    statements.walk(&mut unroller);
    unroller.problems
}

struct Unroller<'t> {
    tables: &'t Tables,
    parameters: Parameters,
    sources: &'t mut Sources,
    warnings: &'t mut Diagnostics,
    scope: Scope<'t>,
    /// What the spans of the innermost turn are marked with.
    turn: Option<FileId>,
    visits: usize,
    parts: usize,
    problems: Vec<Diagnostic>,
    reported: HashSet<String>,
}

impl<'t> Unroller<'t> {
    fn report(&mut self, mut problem: Diagnostic) {
        problem.labels.iter_mut().for_each(|(span, _)| span.file = span.file.as_written());
        if self.problems.len() < MOST_PROBLEMS && self.reported.insert(problem.message.clone()) {
            self.problems.push(problem);
        }
    }

    fn has_given_up(&self) -> bool {
        self.problems.len() >= MOST_PROBLEMS || self.visits > MOST_VISITS || self.parts > MOST_PARTS
    }

    /// The body once for each turn, with its cells put in.
    fn turns<Body: Walk + Clone>(&mut self, Loop { head, mut body }: Loop<Body>) -> Vec<Body> {
        if self.has_given_up() {
            return Vec::new();
        }
        let turns = self.select(&head).map_err(|problem| self.report(problem)).unwrap_or_default();
        if turns.is_empty() {
            return Vec::new();
        }
        let mut size = Size(1);
        body.walk(&mut size);
        self.parts = self.parts.saturating_add(size.0.saturating_mul(turns.len()));
        if self.parts > MOST_PARTS {
            self.report(too_large(&head, "write", MOST_PARTS, "lines, names and values"));
            return Vec::new();
        }
        let (depth, outer) = (self.scope.0.len(), self.turn);
        let mut bodies = Vec::new();
        for turn in turns {
            self.scope.0.extend(head.source.as_ref().map(|source| source.row.value.clone()).zip(turn));
            if turn.is_some() {
                self.turn = Some(self.sources.add_turn(head.span.file));
            }
            let mut copy = body.clone();
            copy.walk(self);
            bodies.push(copy);
            self.scope.0.truncate(depth);
        }
        self.turn = outer;
        bodies
    }

    /// The turns that meet the condition. That of an `if` has no row.
    fn select(&mut self, head: &Head) -> Result<Vec<Option<Turn<'t>>>, Diagnostic> {
        let Some(source) = &head.source else {
            return Ok(if self.accepts(head) { vec![None] } else { Vec::new() });
        };
        let table = tables::find(self.tables, &source.table.value)
            .map_err(|problem| problem.at(source.table.span))?;
        self.visits += table.visits(source.over);
        if self.visits > MOST_VISITS {
            return Err(too_large(head, "look at", MOST_VISITS, "rows and cells"));
        }
        let (mut accepted, depth) = (Vec::new(), self.scope.0.len());
        for turn in table.turns(source.over) {
            self.scope.0.truncate(depth);
            self.scope.0.push((source.row.value.clone(), turn));
            if self.accepts(head) {
                accepted.push(Some(turn));
            }
        }
        self.scope.0.truncate(depth);
        if accepted.is_empty() && depth == 0 && self.problems.is_empty() {
            let message = match head.filter {
                Some(_) => format!("nothing in {} meets this condition", table.place),
                None => format!("{} has nothing below its header", table.place),
            };
            self.warnings.push(Diagnostic::warning(Code::NoEffect, message).at(head.span));
        }
        Ok(accepted)
    }

    fn accepts(&mut self, head: &Head) -> bool {
        let judge = Judge { scope: &self.scope, tables: self.tables, parameters: &self.parameters };
        let holds = head.filter.as_ref().map_or(Ok(true), |filter| judge.holds(filter));
        holds.map_err(|problem| self.report(problem)).unwrap_or(false)
    }

    /// Reads the cell that is referred to at `span`, and records where it came from.
    fn read<T>(
        &mut self,
        reference: &Reference,
        span: Span,
        meaning: impl FnOnce(&Cell<'t>) -> Result<T, Diagnostic>,
    ) -> Option<T> {
        let read = self.scope.cell(reference).and_then(|cell| Ok((meaning(&cell)?, cell)));
        let (value, cell) = read.map_err(|problem| self.report(problem.at(span))).ok()?;
        if let Some(description) = cell.description() {
            self.sources.add_cell(span, description);
        }
        Some(value)
    }

    /// The keyword in a cell that stands alone where the language takes either a value or one of `keywords`.
    fn keyword(&mut self, expr: &Expr, keywords: &[&'static str]) -> Option<&'static str> {
        let ExprKind::Cell(reference, _) = &expr.value else { return None };
        let text = self.scope.cell(reference).ok()?.text;
        let keyword = keywords.iter().find(|keyword| keyword.eq_ignore_ascii_case(text))?;
        self.read(reference, Span { file: self.turn?, ..expr.span }, |_| Ok(*keyword))
    }

    fn property_keyword(&mut self, property: &PropertyKind) -> Option<PropertyKind> {
        match property {
            PropertyKind::Initial { amount, material: None } => {
                self.keyword(amount, &["unlimited"]).map(|_| PropertyKind::InitialUnlimited)
            }
            PropertyKind::Storage(Storage::Tank { capacity: Some(capacity), or_in_unit }) => {
                let keywords: &[_] =
                    if *or_in_unit { &["unlimited"] } else { &["unlimited", "zero_wait", "in_unit"] };
                Some(PropertyKind::Storage(match self.keyword(capacity, keywords)? {
                    "zero_wait" => Storage::ZeroWait,
                    "in_unit" => Storage::InUnit,
                    _ => Storage::Tank { capacity: None, or_in_unit: *or_in_unit },
                }))
            }
            _ => None,
        }
    }
}

impl Visitor for Unroller<'_> {
    fn span(&mut self, span: &mut Span) {
        span.file = self.turn.unwrap_or(span.file);
    }

    fn name(&mut self, name: &mut Name) {
        self.span(&mut name.span);
        let (mut filled, mut done) = (String::new(), 0);
        for (place, reference) in Reference::all_in(&name.value) {
            filled += &name.value[done..place.start];
            filled += &self.read(&reference, name.span, Cell::name).unwrap_or_default();
            done = place.end;
        }
        name.value.replace_range(..done, &filled);
    }

    /// `A.Dry` is a stage of a job, unless a loop has a row `A`.
    fn place(&mut self, place: &mut Place) {
        if let Some(Reference { row, column }) =
            Reference::whole(&place.product.value).filter(|_| place.stage.is_none())
            && self.scope.0.iter().all(|(name, _)| *name != row)
        {
            place.stage = Some(Name { value: column, span: place.product.span });
            place.product.value = row;
        }
        walk::place_parts(place, self);
    }

    fn expression(&mut self, expr: &mut Expr) {
        walk::expression_parts(expr, self);
        if let ExprKind::Cell(reference, unit) = &mut expr.value
            && let Some(value) = self
                .read(reference, expr.span, |cell| cell.expression(unit.take().map(|unit| *unit), expr.span))
        {
            expr.value = value;
        }
    }

    fn statements(&mut self, statements: &mut Vec<Statement>) {
        for mut statement in mem::take(statements) {
            match statement.value {
                StatementKind::Loop(repeat) => statements.extend(self.turns(repeat).into_iter().flatten()),
                // Those outside loops are gone by now.
                StatementKind::Include(_) | StatementKind::Table(_) => {
                    let message = "`include` and `table` cannot stand inside `for` or `if`";
                    self.report(Diagnostic::error(Code::Misplaced, message).at(statement.span));
                }
                _ => {
                    statement.walk(self);
                    statements.push(statement);
                }
            }
        }
    }

    fn properties(&mut self, properties: &mut Vec<Property>) {
        let mut has_loop = false;
        for mut property in mem::take(properties) {
            if let PropertyKind::Loop(repeat) = property.value {
                properties.extend(self.turns(repeat).into_iter().flatten());
                has_loop = true;
            } else {
                property.value = self.property_keyword(&property.value).unwrap_or(property.value);
                property.walk(self);
                properties.push(property);
            }
        }
        if has_loop {
            merge::lists(properties);
        }
    }

    fn rules(&mut self, rules: &mut Rules) {
        for rule in &mut rules.stated {
            if let Work::Timed { time: Some(time), .. } = &rule.work
                && self.keyword(time, &["forbidden"]).is_some()
            {
                rule.work = Work::Forbidden;
            }
            rule.walk(self);
            // Only a cell can make `*` a name.
            for side in [&mut rule.from, &mut rule.to] {
                side.take_if(|name| name.value == "*" && name.span.file.in_loop());
            }
        }
        for repeat in mem::take(&mut rules.loops) {
            rules.stated.extend(self.turns(repeat).into_iter().flat_map(|turn| turn.stated));
        }
    }
}

/// Counts the parts of a body. A long name or number counts as several.
struct Size(usize);

impl Visitor for Size {
    fn span(&mut self, _: &mut Span) {
        self.0 += 1;
    }

    fn name(&mut self, name: &mut Name) {
        self.0 += 1 + name.value.len() / 16;
    }

    fn expression(&mut self, expr: &mut Expr) {
        if let ExprKind::Name(text) | ExprKind::Number(text) = &expr.value {
            self.0 += text.len() / 16;
        }
        walk::expression_parts(expr, self);
    }
}

fn too_large(head: &Head, verb: &str, limit: usize, what: &str) -> Diagnostic {
    let message = format!("the loops would {verb} more than {} {what}", number::grouped(limit as u64));
    Diagnostic::error(Code::TooLarge, message)
        .at(head.span)
        .help("a loop inside another runs once for each of its rows")
}

//! Syntax tree to checked plant. Checking goes on after an error, with a placeholder for the bad value.

mod amounts;
mod body;
mod bulk;
mod calendar;
mod campaign;
mod changeover;
mod commitment;
mod date;
mod dimension;
mod equipment;
mod evaluate;
mod family;
mod filled;
mod flow;
mod heat;
mod job;
mod lot;
mod material;
mod measures;
mod modes;
mod names;
mod number;
mod periods;
mod pipeline;
mod piping;
mod rate;
mod recipe;
mod requirement;
mod reserve;
mod settings;
mod step;
mod supply;
mod travel;
mod unread;
mod usage;
mod value;

use crate::base::date::Date;
use crate::base::{Code, Diagnostic, Diagnostics, FileId, Severity, Sources, Span, Table};
use crate::language::expand::{self, Expanded, Files};
use crate::language::syntax::tree::{Kind, Parameter, Statement, StatementKind};
use crate::plant::{JobId, Plant};
use amounts::{Amounts, Scale};
use evaluate::Parameters;
pub use measures::measure_faults;
use names::Names;
pub use names::namespace;

/// An unknown name is looked for in only this many of the lines that could not be read.
const MOST_UNREAD: usize = 100;

/// What checking found. There is a plant exactly when there is no error.
pub struct Checked {
    pub plant: Option<Plant>,
    pub diagnostics: Vec<Diagnostic>,
}

/// Checks a plant that names no other file.
#[cfg(test)]
pub fn check(sources: &mut Sources, file: FileId, settings: &[&str]) -> Checked {
    check_with(sources, file, settings, &mut expand::NoFiles)
}

/// Parses, expands and checks the plant in `file`. Each setting is the `name=value` of a `--set`.
pub fn check_with(sources: &mut Sources, file: FileId, settings: &[&str], files: &mut dyn Files) -> Checked {
    let mut diagnostics = Diagnostics::default();
    let Some(Expanded { mut statements, mut overrides }) =
        expand::read(sources, file, settings, files, &mut diagnostics)
    else {
        return Checked { plant: None, diagnostics: diagnostics.distinct(sources) };
    };
    if let Some(refusal) = bulk::refusal(&statements) {
        diagnostics.push(refusal);
        return Checked { plant: None, diagnostics: diagnostics.distinct(sources) };
    }
    let mut syntax_errors = diagnostics.clone().sorted();
    syntax_errors.retain(|problem| problem.severity == Severity::Error);
    let scale = Scale::of(&mut statements, &mut overrides, &mut diagnostics);
    supply::find_mixers(&mut statements, &mut diagnostics);
    let places = supply::Places::settle(&mut statements, &mut diagnostics);
    let mut checker = Checker { places, ..Checker::new(&statements, &overrides, scale, diagnostics) };
    let plant = checker.plant();
    let sound = !checker.diagnostics.has_errors();
    if sound {
        unread::parameters(&statements, sources)
            .into_iter()
            .for_each(|found| checker.diagnostics.push(found));
    }
    let mut diagnostics = checker.diagnostics.distinct(sources);
    diagnostics.retain(|problem| !follows_from(problem, &syntax_errors, sources));
    Checked { plant: sound.then_some(plant), diagnostics }
}

/// Whether a problem may exist only because a line could not be read.
fn follows_from(problem: &Diagnostic, syntax_errors: &[Diagnostic], sources: &Sources) -> bool {
    let line_of = |span: Span| {
        let text = sources.text(span.file);
        text[text[..span.start].rfind('\n').map_or(0, |newline| newline + 1)..].lines().next().unwrap_or("")
    };
    match (problem.code, problem.span()) {
        (Code::UnknownName, Some(span)) => {
            let name = &sources.text(span.file)[span.start..span.end];
            let mut unread = syntax_errors.iter().take(MOST_UNREAD).filter_map(Diagnostic::span).map(line_of);
            unread.any(|line| line.contains(name) && line != line_of(span))
        }
        _ => {
            !syntax_errors.is_empty()
                && (problem.code == Code::Missing || problem.severity == Severity::Warning)
        }
    }
}

/// The state of one check. Each file of this folder adds the methods for its part of the language.
struct Checker<'t> {
    statements: &'t [Statement],
    names: Names<'t>,
    parameters: Parameters<'t>,
    amounts: Amounts,
    places: supply::Places,
    /// Empty until the jobs are checked.
    steps: Table<JobId, Vec<job::Step>>,
    /// The date of time 0, if the plant has `starts`. It holds `None` if that is wrong.
    start: Option<Option<Date>>,
    diagnostics: Diagnostics,
}

impl<'t> Checker<'t> {
    fn new(
        statements: &'t [Statement],
        overrides: &'t [Parameter],
        scale: Scale,
        mut diagnostics: Diagnostics,
    ) -> Self {
        let names = Names::collect(statements, &mut diagnostics);
        let parameters = Parameters::collect(statements, overrides, &mut diagnostics);
        Self {
            statements,
            names,
            parameters,
            amounts: Amounts::new(scale),
            places: supply::Places::default(),
            steps: Table::default(),
            start: None,
            diagnostics,
        }
    }

    fn plant(&mut self) -> Plant {
        self.evaluate_parameters();
        self.starts();
        let horizon = self.horizon();
        let (deliveries, orders, soft_orders) = self.shipments(horizon);
        let (objective, later_ranks) = self.objective();
        let mut plant = Plant {
            name: self.plant_name(),
            step: None,
            coarser_steps: Vec::new(),
            objective,
            later_ranks,
            units: self.each(Kind::Unit, Self::unit),
            tanks: self.each(Kind::Tank, Self::tank),
            pipes: Vec::new(),
            amounts: Default::default(),
            materials: self.each(Kind::Material, Self::material),
            resources: self
                .each(Kind::Resource, |checker, declared| checker.resource(declared, horizon.value)),
            tasks: self.each(Kind::Task, Self::task),
            jobs: Table::default(),
            travel: Default::default(),
            campaigns: Table::default(),
            crews: Table::default(),
            families: self.each(Kind::Family, Self::family),
            groups: self.each(Kind::Group, Self::group),
            maintenance: self
                .each(Kind::Maintenance, |checker, declared| checker.maintenance(declared, horizon.value)),
            forbid_swaps: self
                .statements
                .iter()
                .find(|s| matches!(s.value, StatementKind::ForbidSwaps))
                .map(|s| s.span),
            requirements: Vec::new(),
            horizon,
            deliveries,
            orders,
            starts: self.start.flatten(),
            date_order: self.date_order(),
            soft_orders,
            pins: Vec::new(),
            frozen: None,
            together: Vec::new(),
            periods: None,
            heat: None,
            operation: None,
            pipeline: None,
            network: Default::default(),
        };
        self.grid_steps(&mut plant);
        self.jobs(&mut plant);
        self.join_families(&mut plant);
        self.changeovers(&mut plant);
        self.travel(&mut plant);
        plant.campaigns = self.each(Kind::Campaign, |checker, declared| checker.campaign(&plant, declared));
        self.piping(&mut plant);
        self.ages(&plant);
        self.continuous_tasks(&mut plant);
        self.calendar(&mut plant);
        self.commitments(&mut plant);
        plant.periods = self.periods(&plant);
        plant.heat = self.heat_exchange(&plant);
        plant.operation = self.operation(&plant);
        self.network(&mut plant);
        plant.pipeline = self.pipeline(&plant);
        self.bought_materials(&plant);
        self.requirements(&mut plant);
        self.soft_orders_count(&plant);
        measure_faults(&plant).into_iter().for_each(|fault| self.diagnostics.push(fault));
        self.settle_amounts(&mut plant);
        plant
    }

    fn error(&mut self, code: Code, span: Span, message: impl Into<String>) {
        self.diagnostics.push(Diagnostic::error(code, message).at(span));
    }

    fn error_with_help(
        &mut self,
        code: Code,
        span: Span,
        message: impl Into<String>,
        help: impl Into<String>,
    ) {
        self.diagnostics.push(Diagnostic::error(code, message).at(span).help(help));
    }
}

/// Something is stated a second time.
fn duplicate(message: String, first: Span, again: Span) -> Diagnostic {
    Diagnostic::error(Code::Duplicate, message).label(again, "again here").label(first, "first here")
}

/// The plant that a test describes.
#[cfg(test)]
pub fn plant(text: &str) -> Plant {
    let mut sources = Sources::default();
    let file = sources.add("test.plant", text);
    let Checked { plant, diagnostics } = check(&mut sources, file, &[]);
    plant.unwrap_or_else(|| {
        panic!("{}", diagnostics.iter().map(|d| d.render(&sources, false)).collect::<String>())
    })
}

//! What a framework declares, and what its lowering returns.

use std::ops::Range;

use super::{FRAMEWORKS, Feature, Switches};
use crate::base::number::grouped;
use crate::base::{Code, Diagnostic, Id, Span, Table, text};
use crate::milp::model::{Col, Lagged, Model, Reformulation, Relaxation, Size, Values};
use crate::plant::{Plant, TaskId, UnitId};
use crate::schedule::Decisions;

/// Beyond this a model takes gigabytes here, and is of no use to a solver.
pub const MOST_NONZEROS: u64 = 150_000_000;

pub struct Framework {
    /// As in `-f stn`.
    pub name: &'static str,
    pub title: &'static str,
    /// A plant that uses any other feature is refused.
    pub expresses: &'static [&'static [Feature]],
    /// Why it cannot express a feature, as a clause, where there is more to say than that it cannot.
    pub reasons: &'static [(Feature, &'static str)],
    pub time: TimeModel,
    /// Why it cannot take a plant that has only those features, if it cannot.
    pub(super) objection: fn(&Plant) -> Option<Diagnostic>,
    /// For `auto`: how well it suits a plant that it can take, and why, as a clause.
    pub(super) advice: fn(&Plant) -> (Suitability, String),
    pub(super) lowering: for<'p> fn(&'p Plant, &Options) -> Result<Lowered<'p>, Diagnostic>,
}

/// How a framework represents time.
#[derive(Clone, Copy)]
pub enum TimeModel {
    Grid,
    /// With how many a plant needs.
    Points(fn(&Plant, Level) -> PointCount),
    /// By the order of the batches.
    Sequence,
    Periods,
    /// Periods, in each of which a process is in one mode.
    Modes,
    /// Runs of a pipeline, of which `--events` gives the number.
    Slots,
    /// Those of a constraint program.
    Intervals,
}

/// Estimates of the number of event points that a plant needs.
#[derive(Clone, Copy, Debug)]
pub struct PointCount {
    /// Where a search starts.
    pub fewest: u32,
    /// For a model that is written once.
    pub likely: u32,
    /// Enough if the smallest batches do the work. A search that has stood still tries this before it ends.
    pub ample: u32,
    /// No schedule needs more, if that is known.
    pub most: Option<u32>,
}

/// Best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Suitability {
    /// It exploits the structure of the plant so well that even a stated `step` does not call for a grid.
    Decisive,
    /// It exploits the structure of the plant.
    Tailored,
    Good,
    /// It approximates, or is large.
    Possible,
    /// Another framework does the same better.
    OnRequest,
}

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub level: Level,
    pub disjunctions: Reformulation,
    /// Use the published changeover rows at either level, and keep them apart from the model.
    pub lazy: bool,
    /// The number of event points, where the user or a search has chosen it.
    pub events: Option<u32>,
    pub passes: Switches,
    /// Of its products of columns.
    pub relaxation: Option<Relaxation>,
    /// A lower limit than [`MOST_NONZEROS`]. It changes no model, and only refuses some.
    pub most_nonzeros: Option<u64>,
}

impl Options {
    pub fn most_nonzeros(&self) -> u64 {
        self.most_nonzeros.map_or(MOST_NONZEROS, |most| most.min(MOST_NONZEROS))
    }
}

/// How closely a model follows its publication.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Level {
    /// `-O0`: as published, with misprints corrected.
    Published,
    /// `-O1`: the best equivalent model that we know.
    #[default]
    Optimized,
}

pub struct Lowered<'p> {
    pub model: Model,
    pub decoder: Box<dyn Decode + 'p>,
    /// Rows that belong to the model but are not in it yet.
    pub pending: Option<Box<dyn LazyRows + 'p>>,
    /// Each way in which the model is narrower than the plant.
    pub approximations: Vec<String>,
    pub structure: Structure<'p>,
}

/// What a strategy can know of a model beyond its rows.
pub enum Structure<'p> {
    Plain,
    Grid(Staging),
    /// What can make each point necessary, up to the `last`.
    Points {
        occasions: Vec<Lagged>,
        last: i64,
    },
    /// It allows more than the plant does. This lists what a solution gets away with, as far as the model can tell.
    Relaxation(Box<Faults<'p>>),
    /// Its products are relaxed. Its solution is a bound, and never a plan.
    Envelope(Relaxation),
}

pub type Faults<'p> = dyn Fn(&Values) -> Vec<String> + 'p;

/// Translates between values and schedules.
pub trait Decode {
    /// The values must satisfy the model, with whole numbers in the integer columns.
    fn decode(&self, values: &Values) -> Decisions;

    /// Values of the deciding integer columns, from which a solver can complete the rest.
    fn encode(&self, decisions: &Decisions) -> Result<Vec<(Col, f64)>, Diagnostic>;
}

/// What it takes to relax a model, or to cut it into windows of time. Lengths are in periods.
pub struct Staging {
    /// The positions of the columns whose index is not a time.
    pub timeless: Range<usize>,
    pub periods: u32,
    /// At least 2, so that half of one is a period.
    pub typical_batch: u32,
    pub longest_batch: u32,
    /// The columns that count the batches of a task on some units, if it has any.
    pub counts: Vec<(TaskId, Vec<UnitId>, Col)>,
    /// The starts that those leave out, as too early or too late to be of use.
    pub uncounted: Vec<Col>,
    /// The pass `needed-starts` has changed the model.
    pub has_fewer_starts: bool,
}

impl Staging {
    /// The time point of each column that has one, from 0 to `periods`.
    pub fn times(&self, model: &Model) -> Table<Col, Option<u32>> {
        model.columns.map(|id, column| {
            column.name.index().filter(|_| !self.timeless.contains(&id.index())).map(|t| t.min(self.periods))
        })
    }
}

/// Rows of which few bind. They need no columns of their own.
pub trait LazyRows {
    /// The rows and nonzeros that [`add_all`](Self::add_all) would add, without building them.
    fn size(&self) -> Size;

    fn add_all(&self, model: &mut Model);

    /// Adds the rows that the values break, each with its copies at other times.
    fn add_violated(&self, model: &mut Model, values: &Values);
}

impl Framework {
    pub fn can_express(&self, feature: Feature) -> bool {
        self.expresses.iter().any(|features| features.contains(&feature))
    }

    /// Whether any MILP solver takes its model.
    pub fn is_linear(&self) -> bool {
        !matches!(self.time, TimeModel::Intervals)
    }

    /// For a framework of event points: how many a plant needs.
    pub fn points(&self) -> Option<fn(&Plant, Level) -> PointCount> {
        if let TimeModel::Points(count) = self.time { Some(count) } else { None }
    }

    /// An error if an option is one that it has no use for.
    pub fn heeds(&self, options: &Options) -> Result<(), Diagnostic> {
        if options.relaxation.is_some() && !self.can_express(Feature::Networks) {
            return Err(nothing_to_relax());
        }
        if options.events.is_none() || self.points().is_some() || matches!(self.time, TimeModel::Slots) {
            return Ok(());
        }
        let able = FRAMEWORKS.iter().filter(|other| other.points().is_some());
        let able = text::list(able.map(|other| format!("`-f {}`", other.name)), "or");
        Err(Diagnostic::error(Code::Usage, format!("`{}` has no event points", self.name))
            .help(format!("leave out `--events`, or choose {able}")))
    }

    pub fn can_take(&self, plant: &Plant) -> bool {
        self.obstacles(plant, &Feature::used_by(plant)).is_empty()
    }

    /// One error for each thing in the plant that it cannot express, naming the frameworks that can.
    pub fn refusals(&self, plant: &Plant) -> Vec<Diagnostic> {
        let used = Feature::used_by(plant);
        let obstacles = self.obstacles(plant, &used);
        if obstacles.is_empty() {
            return obstacles;
        }
        let able = FRAMEWORKS.iter().filter(|other| other.obstacles(plant, &used).is_empty());
        let help = match text::list(able.map(|other| format!("`-f {}`", other.name)), "or") {
            none if none.is_empty() => "no framework can express all of this plant at once".to_owned(),
            able => format!("{able} can take this plant"),
        };
        let add_help = |refusal: Diagnostic| {
            let help = refusal.help.iter().chain([&help]).cloned().collect::<Vec<_>>().join("; ");
            refusal.help(help)
        };
        obstacles.into_iter().map(add_help).collect()
    }

    pub(super) fn obstacles(&self, plant: &Plant, used: &[(Feature, Span)]) -> Vec<Diagnostic> {
        let beyond = used.iter().copied().filter(|(feature, _)| !self.can_express(*feature));
        let refusal = |(feature, span): (Feature, _)| {
            let reason = self.reasons.iter().find(|(refused, _)| *refused == feature);
            let reason = reason.map_or(String::new(), |(_, reason)| format!(": {reason}"));
            Diagnostic::error(
                Code::Unsupported,
                format!("`{}` cannot express {}{reason}", self.name, feature.description()),
            )
            .at(span)
        };
        match beyond.map(refusal).collect::<Vec<_>>() {
            none if none.is_empty() => (self.objection)(plant).into_iter().collect(),
            refusals => refusals,
        }
    }

    /// The model, less its [`pending`](Lowered::pending) rows.
    pub fn lower<'p>(&self, plant: &'p Plant, options: &Options) -> Result<Lowered<'p>, Vec<Diagnostic>> {
        match self.refusals(plant) {
            refusals if refusals.is_empty() => {
                (self.lowering)(plant, options).map_err(|refusal| vec![refusal])
            }
            refusals => Err(refusals),
        }
    }
}

pub fn nothing_to_relax() -> Diagnostic {
    Diagnostic::error(Code::Usage, "this model has no products of columns to relax")
        .help("`--relax` is for a plant whose tanks or pools blend")
}

impl Lowered<'_> {
    pub fn relaxed(self, how: Option<Relaxation>) -> Result<Self, Diagnostic> {
        match how {
            None => Ok(self),
            Some(_) if self.model.products.is_empty() => Err(nothing_to_relax()),
            Some(how) => {
                Ok(Lowered { model: self.model.relaxed(how), structure: Structure::Envelope(how), ..self })
            }
        }
    }

    /// With the pending rows counted.
    pub fn size(&self) -> Size {
        let (built, pending) =
            (self.model.size(), self.pending.as_ref().map(|rows| rows.size()).unwrap_or_default());
        Size {
            rows: built.rows + pending.rows,
            nonzeros: built.nonzeros.saturating_add(pending.nonzeros),
            ..built
        }
    }

    /// On event points: rules out solutions that would fit on one point fewer.
    pub fn need_every_point(&mut self, plant: &Plant) {
        if let Structure::Points { occasions, last } = &self.structure {
            let series = self.model.series("needed", &[], plant.horizon.span);
            (1..*last).for_each(|n| self.model.row(series.at(n)).lagged(occasions, n, 1.0).at_least(1.0));
        }
    }

    /// Puts the pending rows in the model, marked as `lazy` or not.
    pub fn complete(&mut self, lazy: bool) -> Result<(), Diagnostic> {
        if self.pending.is_none() {
            return Ok(());
        }
        let size = self.size();
        if size.nonzeros > MOST_NONZEROS {
            let (rows, nonzeros) = (grouped(size.rows), grouped(size.nonzeros));
            let message = format!(
                "with the published changeover rows this model has {rows} rows and {nonzeros} nonzeros"
            );
            return Err(Diagnostic::error(Code::TooLarge, message).help(
                "`-O1` gives an equivalent model that grows with the horizon alone, \
                 and `solve --lazy` adds only the rows that it needs",
            ));
        }
        let built = self.model.rows.len();
        if let Some(pending) = self.pending.take() {
            pending.add_all(&mut self.model);
        }
        for row in self.model.rows.ids().skip(built) {
            self.model.rows[row].lazy = lazy;
        }
        Ok(())
    }
}

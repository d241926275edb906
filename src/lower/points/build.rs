//! An event-point model under construction.

use std::collections::BTreeSet;

use super::decode::Decoder;
use super::spacing::Spacing;
use super::{Network, OperationId, Passage, StoreId};
use crate::base::number::grouped;
use crate::base::{Code, Diagnostic, Span, Table};
use crate::lower::Structure;
use crate::lower::{Level, Lowered, Options, require};
use crate::milp::model::{Constraint, Disjunct, Disjunction, Label, Lagged, Linear, Model, Timeline};
use crate::plant::UnitId;

/// Each file of this folder adds the methods for its own rows.
pub struct Builder<'n, 'p> {
    pub network: &'n Network<'p>,
    pub options: &'n Options,
    pub model: Model,
    /// The last point. The first is 0.
    pub last: i64,
    pub(super) spacing: Spacing,
    pub times: Timeline,
    /// The first point on which each operation may start.
    pub(super) first: Table<OperationId, i64>,
    /// One for each phase.
    pub passages: Table<OperationId, Vec<Passage>>,
    /// For each anchor, the point that lies on it.
    pub(super) anchored: Vec<Timeline>,
    pub(super) levels: Table<StoreId, Option<Timeline>>,
    /// For each unit with a clock, the hours after each point in which it does no work.
    pub(super) slack: Table<UnitId, Option<Timeline>>,
    /// For each unit, the hours of the changeovers that end at a point.
    pub(super) changeover_hours: Table<UnitId, Vec<Lagged>>,
    pub(super) changeover_cost: Linear,
    /// Whether the time after a point counts for the makespan, where the last point does not mark that.
    pub(super) busy: Option<Timeline>,
}

impl<'p> Network<'p> {
    /// The model that has a framework's own rows, which begin with [`Builder::passages`], and all that is shared.
    /// `nonzeros` is about how many an operation has with a number of points.
    pub fn lower(
        self,
        options: &Options,
        nonzeros: fn(f64) -> f64,
        own_rows: fn(&mut Builder<'_, 'p>),
    ) -> Result<Lowered<'p>, Diagnostic> {
        let level = options.level_by(&super::POINT_BOUNDS);
        let points = options.events.unwrap_or_else(|| self.count(level).likely);
        let spacing = self.spacing(points, level);
        self.check_size(spacing.last as u32 + 1, nonzeros, options.most_nonzeros())?;
        let (last, mut model) = (spacing.last, Model::default());
        let mut builder = Builder {
            network: &self,
            options,
            last,
            times: self.times(&mut model, spacing),
            spacing,
            model,
            first: if level == Level::Published {
                self.operations.map(|_, _| 0)
            } else {
                self.first_points(last)
            },
            passages: Table::default(),
            anchored: Vec::new(),
            levels: Table::default(),
            slack: self.plant.units.map(|_, _| None),
            changeover_hours: self.plant.units.map(|_, _| Vec::new()),
            changeover_cost: Linear::default(),
            busy: None,
        };
        own_rows(&mut builder);
        builder.anchors();
        builder.stocks();
        builder.resources();
        builder.counts();
        builder.job_windows();
        builder.changeovers()?;
        builder.maintenance();
        builder.pins();
        require::add(self.plant, options.disjunctions, &mut builder)?;
        builder.objective();
        let occasions = builder.occasions();
        let Builder { model, times, passages, anchored, .. } = builder;
        let mut approximations = vec![format!("{points} event points")];
        if self.cuts_runs_short() {
            approximations.push("no point lies within a run that has a choice of rates".to_owned());
        }
        Ok(Lowered {
            model,
            decoder: Box::new(Decoder { network: self, spacing, times, passages, anchored }),
            pending: None,
            approximations,
            structure: Structure::Points { occasions, last },
        })
    }

    fn check_size(&self, points: u32, nonzeros: fn(f64) -> f64, most: u64) -> Result<(), Diagnostic> {
        if points < 2 {
            return Err(Diagnostic::error(Code::Usage, "a model needs at least 2 event points"));
        }
        let changing = self.plant.units.iter().filter(|(_, unit)| !unit.changeovers.is_empty());
        let products = |unit| {
            BTreeSet::from_iter(self.on(unit).filter_map(|(_, op)| Some(self.plant.product(op.runs()?))))
        };
        let changes: f64 = changing.map(|(unit, _)| (products(unit).len() as f64).powi(2)).sum();
        let nonzeros =
            nonzeros(points.into()) * (self.operations.len() + 1) as f64 + 3.0 * changes * f64::from(points);
        if nonzeros <= most as f64 {
            return Ok(());
        }
        let message = format!("{} event points are too many for a model", grouped(points.into()));
        Err(Diagnostic::error(Code::TooLarge, message)
            .at(self.plant.horizon.span)
            .help("choose fewer with `--events`, shorten the horizon, or use a discrete-time framework"))
    }
}

impl Builder<'_, '_> {
    pub fn optimized(&self) -> bool {
        self.options.runs(&super::POINT_BOUNDS)
    }

    /// All that can make a point necessary. Any other end may as well be booked on the next point.
    fn occasions(&self) -> Vec<Lagged> {
        let (network, mut occasions) = (self.network, Vec::new());
        for (id, operation) in network.operations.iter() {
            occasions.extend(self.passages[id].iter().flat_map(|passage| &passage.start.count));
            if network.end_may_need_a_point(operation) {
                occasions.extend(self.ends([id]));
            }
        }
        occasions.extend(self.anchored.iter().map(|on| on.lagged(0, 1.0)));
        occasions.extend(self.busy.iter().flat_map(|busy| [busy.lagged(1, 1.0), busy.lagged(0, -1.0)]));
        occasions
    }

    /// At point n, the rows of each case hold if its sum is 1. At most one of the sums is.
    pub fn cases(
        &mut self,
        family: &'static str,
        labels: &[&Label],
        n: i64,
        cause: Span,
        cases: impl IntoIterator<Item = (Linear, Vec<Constraint>)>,
    ) {
        let possible = cases.into_iter().filter(|(when, _)| !when.terms.is_empty() || when.constant != 0.0);
        let disjuncts: Vec<Disjunct> =
            possible.map(|(when, rows)| Disjunct { when: vec![when], rows }).collect();
        if !disjuncts.is_empty() {
            let point = Label::number(n);
            let labels = &[labels, &[&point]].concat();
            self.model
                .disjunction(self.options.disjunctions, Disjunction { family, labels, cause, disjuncts });
        }
    }
}

//! Puts the model together, period by period.
//!
//! ```text
//! hours   processing + changeovers + wash-downs before a batch <= base hours + overtime days * their hours
//! ```

use std::rc::Rc;

use super::builder::{Builder, Purpose, Sites, scaled};
use super::carry::State;
use super::columns::{Decided, Shift, Stage};
use super::decode::Decoder;
use super::line::ProductionLine;
use super::network::Reach;
use super::sequences::Facts;
use super::{PERIOD_ROUTES, SOURCE_FLOWS, scope};
use crate::base::{Diagnostic, Table, text};
use crate::lower::{Level, Lowered, Options};
use crate::milp::model::{Col, Domain, Label, Linear};
use crate::plant::{MaterialId, Measure, Plant, Sense, TaskId, UnitId};

/// What scheduling showed: if a unit runs just these tasks in a period, changing over takes this long and costs this much.
#[derive(Clone, Debug, PartialEq)]
pub struct Cut {
    pub period: usize,
    pub unit: UnitId,
    pub tasks: Vec<TaskId>,
    pub hours: f64,
    pub cost: f64,
}

/// A model, with the columns by which a search takes it apart.
pub struct Staged<'p> {
    pub lowered: Lowered<'p>,
    pub stages: Vec<Stage>,
    pub sites: Sites,
    pub facts: Vec<Facts>,
    /// Whether each material is made at a site that charges for it.
    pub(super) qualified: Vec<(Col, MaterialId)>,
    pub(super) decoder: Rc<Decoder<'p>>,
}

/// The plant must be one that `planning` can take.
pub fn build<'p>(
    plant: &'p Plant,
    options: &Options,
    purpose: Purpose,
    cuts: &[Cut],
) -> Result<Staged<'p>, Diagnostic> {
    let periods = plant.periods.as_ref().ok_or_else(scope::no_periods)?;
    let (level, by_sources) = (options.level_by(&PERIOD_ROUTES), options.runs(&SOURCE_FLOWS));
    let (model, sales, cost, stage, sites) = Default::default();
    let mut builder =
        Builder { plant, periods, level, purpose, by_sources, sites, model, sales, cost, now: 0, stage };
    let (reach, mut held) = (Reach::of(plant, periods)?, builder.first_contents());
    let lines = plant.units.map(|unit, _| ProductionLine::new(plant, unit));
    let mut states = lines.map(|_, line| State::at_first(line));
    let (mut decided, mut stages) = (Vec::<Decided>::new(), Vec::new());
    for now in 0..periods.each.len() {
        builder.now = now;
        builder.enter_place(None);
        let overtime = builder.overtime();
        let shifts = lines.map(|unit, line| builder.shift(line, &overtime, &mut states[unit], cuts));
        builder.enter_place(None);
        builder.batch_counts(&shifts);
        let flows = builder.flows(&reach);
        builder.mix(&reach, &flows, &mut held);
        let stock = builder.stock(&shifts, &flows, &decided);
        decided.push(Decided { overtime, shifts, stock, flows });
        stages.push(std::mem::take(&mut builder.stage));
    }
    if level == Level::Optimized {
        builder.tighten(&decided);
    }
    let qualified = builder.qualifications(&decided);
    builder.enter_place(None);
    builder.rules(&decided);
    builder.objective(&stages);
    let approximations = approximations(&lines, level);
    let facts = lines.values().filter_map(|line| Facts::of(line, &stages)).collect();
    let decoder = Rc::new(Decoder { plant, lines, decided });
    let structure = match (level, decoder.clone()) {
        (Level::Published, decoder)
            if builder.model.products.is_empty()
                || decoder.lines.values().any(ProductionLine::is_sequenced) =>
        {
            crate::lower::Structure::Relaxation(Box::new(move |values| decoder.sub_cycles(values)))
        }
        _ => crate::lower::Structure::Plain,
    };
    let lowered = Lowered {
        model: builder.model,
        decoder: Box::new(decoder.clone()),
        pending: None,
        approximations,
        structure,
    };
    Ok(Staged { lowered, stages, sites: builder.sites, facts, qualified, decoder })
}

impl Staged<'_> {
    /// Whether a solver can take it whole.
    pub fn is_small(&self) -> bool {
        const FEW_INTEGERS: u64 = 400;
        let size = self.lowered.model.size();
        size.binaries + size.integers <= FEW_INTEGERS
    }
}

impl Builder<'_> {
    /// The number of days. As published each is a binary.
    fn overtime(&mut self) -> Linear {
        let (period, span, mut days) = (self.period(), self.periods.span, Linear::default());
        let (columns, most) = match self.level {
            Level::Published => (period.overtime_days, 1),
            Level::Optimized => (period.overtime_days.min(1), period.overtime_days),
        };
        for day in 1..=columns {
            let column =
                self.column("overtime", &[&Label::number(day.into())], span, Domain::whole(most.into()));
            self.stage.counts.push(column);
            days.add(column, 1.0);
        }
        self.cost.add_scaled(&days, period.overtime_cost);
        days
    }

    fn shift(&mut self, line: &ProductionLine, overtime: &Linear, state: &mut State, cuts: &[Cut]) -> Shift {
        let (period, mut shift, labels) = (self.period(), Shift::default(), [&line.label]);
        let mut working =
            Linear::constant(period.hours.hours()).plus_scaled(overtime, period.overtime_hours.hours());
        let first = self.model.columns.len();
        self.enter_place(self.plant.network.sites.get(&line.unit).copied());
        self.runs(line, &mut shift);
        match self.level {
            _ if !line.is_sequenced() => {}
            Level::Published => self.cycles(line, &mut shift),
            Level::Optimized => self.routes(line, &mut shift, state, &working),
        }
        let own = cuts.iter().filter(|cut| (cut.period, cut.unit) == (self.now, line.unit));
        self.cuts(line, &mut shift, own.collect());
        let mut length = Linear::constant(self.periods.length.hours());
        if self.purpose == Purpose::Diagnosis {
            let lacking = self.column("lacking", &labels, line.span, Domain::NON_NEGATIVE);
            self.stage.lacking.push((line.unit, lacking));
            (working, length) = (working.plus(lacking, 1.0), length.plus(lacking, 1.0));
        }
        let busy = shift.processing.clone().plus_scaled(&shift.setup_hours, 1.0);
        self.at_most("hours", &labels, self.periods.span, &busy, &working);
        if let Some(wash) = line.wash.filter(|_| !shift.closing.terms.is_empty()) {
            self.at_most(
                "closing_fits",
                &labels,
                line.span,
                &busy.plus_scaled(&shift.closing, wash.hours),
                &length,
            );
        }
        self.cost.add_scaled(&shift.setup_hours, period.changeover_cost);
        self.cost.add_scaled(&shift.setup_cost, 1.0);
        self.stage.units.push((line.unit, first..self.model.columns.len()));
        shift
    }

    /// `setup + more >= what scheduling found * (1 - tasks in which the choice differs)`, for hours and for cost.
    fn cuts(&mut self, line: &ProductionLine, shift: &mut Shift, cuts: Vec<&Cut>) {
        if cuts.is_empty() {
            return;
        }
        for (family, sum) in [("more_hours", &mut shift.setup_hours), ("more_cost", &mut shift.setup_cost)] {
            sum.add(self.column(family, &[&line.label], line.span, Domain::NON_NEGATIVE), 1.0);
        }
        let cost = shift.setup_cost.clone().plus_scaled(&shift.setup_hours, self.period().changeover_cost);
        for (number, cut) in (1..).zip(cuts) {
            let mut same = Linear::constant(1.0 - cut.tasks.len() as f64);
            shift.runs.iter().for_each(|(task, run)| {
                same.add(run.runs, if cut.tasks.contains(task) { 1.0 } else { -1.0 })
            });
            let labels = [&line.label, &Label::number(number)];
            self.at_most("cut_hours", &labels, line.span, &scaled(&same, cut.hours), &shift.setup_hours);
            self.at_most("cut_cost", &labels, line.span, &scaled(&same, cut.cost), &cost);
        }
    }

    fn objective(&mut self, stages: &[Stage]) {
        let (objective, mut sum) = (&self.plant.objective, Linear::default());
        if self.purpose == Purpose::Diagnosis {
            // Hours are cheaper the later they lack, so they show in the period whose demand needs them.
            for (position, stage) in stages.iter().enumerate() {
                let weight = 2.0 - position as f64 / stages.len() as f64;
                sum.add_all(stage.lacking.iter().map(|(_, column)| *column), weight);
                sum.add_all(
                    stage.short.iter().map(|(_, column)| *column),
                    weight * 100.0 * self.periods.length.hours(),
                );
            }
            return self.model.add_to_objective(&sum, objective.span);
        }
        let (profit, cost) = (objective.weight(Measure::Profit), objective.weight(Measure::Cost));
        sum = scaled(&self.sales, profit).plus_scaled(&self.cost, cost - profit).merged();
        let penalty = 10.0 * sum.terms.iter().map(|(_, coefficient)| coefficient.abs()).fold(1.0, f64::max);
        let short = stages.iter().flat_map(|stage| &stage.short).map(|(_, column)| *column);
        sum.add_all(short, penalty * objective.sense.sign());
        self.model.maximize = objective.sense == Sense::Maximize;
        self.model.add_to_objective(&sum, objective.span);
    }
}

fn approximations(lines: &Table<UnitId, ProductionLine>, level: Level) -> Vec<String> {
    let mut found = Vec::new();
    let may_return = |line: &&ProductionLine| {
        let is_alone = |task: TaskId| {
            let family = line.plant.tasks[task].family.map(|family| &line.plant.families[family]);
            family.is_some_and(|family| family.consecutive.is_some()) && line.kin(task).len() == 1
        };
        let is_continuous =
            |task: TaskId| line.plant.recipe(task, line.unit).is_some_and(|recipe| recipe.rate.is_some());
        let repeats = |task: &TaskId| {
            line.plant.tasks[*task].count.max.is_none_or(|most| most > 1)
                && !is_alone(*task)
                && !is_continuous(*task)
        };
        line.is_sequenced()
            && (line.wash.is_some() || line.tasks().len() > 1)
            && line.tasks().iter().any(repeats)
    };
    let names = |test: &dyn Fn(&&ProductionLine) -> bool| {
        text::list(
            lines.values().filter(|line| test(line)).map(|line| &line.plant.units[line.unit].name),
            "and",
        )
    };
    let (returning, washed) = (names(&may_return), names(&|line| line.wash.is_some()));
    if !returning.is_empty() {
        found.push(format!("on {returning}, a task's batches in a period run back to back, which is exact only with `count 0..1`"));
    }
    if level == Level::Published && !washed.is_empty() {
        found.push(format!("on {washed}, each group has at most one block in a period"));
    }
    found
}

//! A constraint program for CP-SAT. It has the rows of the sequencing model, in whole ticks and with no big-M, and:
//!
//! ```text
//! no_overlap:  the intervals of all that a unit does
//! circuit:     the order of the nodes on a unit that has changeovers
//! cumulative:  the uses of a resource
//! reservoir:   each limit on a stock
//! ```
//!
//! A plant that cannot be sequenced gets the model of `uopss`, with its amounts in whole quanta.

use super::grid::{self, Clock};
use super::lots::{self, Builder, Lots};
use super::precedence::{self, PRECEDENCE};
use super::uopss::UOPSS;
use super::{Feature, Framework, Lowered, Options, Suitability, TimeModel};
use crate::base::number::{common_measure, plain};
use crate::base::{Code, Diagnostic};
use crate::milp::cp_sat;
use crate::milp::model::Program;
use crate::plant::{Measure, Plant};

pub const CP: Framework = Framework {
    name: "cp",
    title: "Constraint program",
    expresses: &[lots::FEATURES, lots::BEYOND_THE_GRAPH, grid::FEATURES, &[Feature::Piping]],
    reasons: &[],
    time: TimeModel::Intervals,
    objection: |plant| {
        let used = Feature::used_by(plant);
        let on_a_grid = UOPSS.obstacles(plant, &used).into_iter().next();
        on_a_grid.filter(|_| !has_intervals(plant)).map(|why| Diagnostic {
            message: why.message.replace("`uopss`", "`cp`, which needs a grid here,"),
            ..why
        })
    },
    advice: |_| (Suitability::OnRequest, String::new()),
    lowering: |plant, options| {
        let mut lowered =
            if has_intervals(plant) { with_intervals(plant, options)? } else { on_a_grid(plant, options)? };
        let rounded = cp_sat::roundings(&lowered.model).into_iter().next();
        lowered
            .approximations
            .extend(rounded.map(|what| format!("the figures of {what} are rounded to seven digits")));
        Ok(lowered)
    },
};

/// Beyond this the ticks of a horizon, times their costs, could overflow.
const MOST_TICKS: i64 = 1 << 40;
/// Batches whose number is open are all alike, which a grid has no need to tell apart.
const MOST_OPEN_BATCHES: u64 = 2_000;
/// Where sizes are a choice, the largest is cut into at least so many quanta.
const QUANTA_IN_A_BATCH: f64 = 1e4;

/// Whether it has intervals and no grid, which is where CP-SAT is at its best.
pub fn has_intervals(plant: &Plant) -> bool {
    Feature::used_by(plant).iter().all(|(used, _)| PRECEDENCE.can_express(*used))
        && lots::inexpressible(plant).is_none()
        && lots::tick(plant).is_some_and(|tick| plant.horizon.value.floor(tick) <= MOST_TICKS)
        && (lots::open_batches(plant) <= MOST_OPEN_BATCHES || !UOPSS.can_take(plant))
}

fn with_intervals<'p>(plant: &'p Plant, options: &Options) -> Result<Lowered<'p>, Diagnostic> {
    lots::check_arcs(plant)?;
    let lots = Lots::new(plant, options.level_by(&lots::SEQUENCE_BOUNDS));
    let step = lots
        .tick
        .ok_or_else(|| Diagnostic::error(Code::TooLarge, "the times of this plant have no common step"))?;
    let mut lowered = lots.lower(options, Some(Program::new(step.hours())), rows)?;
    lowered.approximations = Clock::of_step(plant, step).approximations(plant);
    let repeats = plant.counts(Measure::CycleTime);
    lowered.approximations.extend(repeats.map(|_| format!("the cycle time is a multiple of {step}")));
    Ok(lowered)
}

fn rows(builder: &mut Builder<'_, '_>) {
    let lots = builder.lots;
    for unit in lots.plant.units.ids() {
        if lots.has_changes(unit) {
            builder.path(unit);
        } else if lots.plant.forbid_swaps.is_some() {
            precedence::general(builder, unit);
        }
    }
}

fn on_a_grid<'p>(plant: &'p Plant, options: &Options) -> Result<Lowered<'p>, Diagnostic> {
    let mut lowered = (UOPSS.lowering)(plant, options)?;
    lowered.complete(false)?;
    let model = &lowered.model;
    let bounds = model.columns.values().flat_map(|column| [column.domain.lower, column.domain.upper]);
    // With fixed sizes, all else is a sum of these.
    let of_integers = model.rows.iter().flat_map(|(id, row)| {
        let terms = model.terms(id).filter(|(column, _)| model.columns[*column].domain.integer);
        terms.map(|(_, coefficient)| coefficient).chain([row.rhs])
    });
    let common = common_measure(bounds.filter(|bound| bound.is_finite()).chain(of_integers).chain([1.0]));
    let chooses = plant
        .recipes()
        .any(|(_, recipe)| recipe.size.min < recipe.size.max || recipe.chosen_flows().next().is_some());
    let quantum = common.filter(|_| !chooses).unwrap_or_else(|| {
        let sizes = plant.recipes().map(|(_, recipe)| recipe.size.max).filter(|size| size.is_finite());
        let wanted = sizes.fold(1.0, f64::max) / QUANTA_IN_A_BATCH;
        let coarse = common.unwrap_or(1e-4);
        let quantum = coarse / 10_f64.powf((coarse / wanted).log10().ceil().max(0.0));
        lowered.approximations.push(format!("amounts are multiples of {}", plain(quantum)));
        quantum
    });
    lowered.model.program = Some(Box::new(Program::new(quantum)));
    Ok(lowered)
}

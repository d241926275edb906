//! The parts of the language that a framework may or may not be able to express.

use crate::base::Span;
use crate::plant::{Measure, Plant, Quantity, Recipe, Storage, Timing, Work};

macro_rules! features {
    ($($variant:ident = $description:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Feature { $($variant,)* }

        impl Feature {
            pub const ALL: &[Feature] = &[$(Feature::$variant,)*];

            /// As in "`stn` cannot express …".
            pub fn description(self) -> &'static str {
                match self { $(Feature::$variant => $description,)* }
            }
        }
    };
}

features! {
    Periods = "a plan over periods",
    Tasks = "tasks outside jobs",
    Materials = "materials",
    Offsets = "flows during a batch (`after`)",
    VariableDurations = "durations that depend on size",
    ContinuousTasks = "continuous tasks (`rate`)",
    HoldingCosts = "holding costs",
    Resources = "resources",
    ChangingPrices = "resource prices that change over time",
    Jobs = "jobs",
    Tardiness = "the tardiness objective",
    CycleTime = "the cycle time objective",
    Changeovers = "changeovers",
    CleaningTasks = "cleaning tasks",
    Dilution = "quality-based changeovers",
    Maintenance = "maintenance that happens once",
    RecurringMaintenance = "recurring maintenance",
    Consecutive = "`consecutive` families",
    Separates = "maintenance that `separates` groups",
    ForbidSwaps = "`forbid swaps`",
    ForbidSwapsOfLots = "`forbid swaps` between repeated lots on parallel units",
    BatchRules = "rules on numbers of batches",
    AmountRules = "rules on amounts made",
    StockRules = "rules on stock",
    TimeRules = "rules on the start or end of a job",
    ClosedHours = "shifts and closed hours",
    Pausing = "batches that pause over closed hours",
    SoftOrders = "orders that may be late or short",
    Pins = "pinned batches",
    Freezing = "a frozen schedule",
    RunningTogether = "families that run together",
    Piping = "named tanks and pipes",
    ForbidSwapsInPipes = "`forbid swaps` for a material that pipes take from unit to unit with no tank",
}

impl Feature {
    /// Each feature that a plant uses, with a statement that uses it.
    pub fn used_by(plant: &Plant) -> Vec<(Feature, Span)> {
        Feature::ALL.iter().filter_map(|&feature| Some((feature, feature.first_use(plant)?))).collect()
    }

    fn first_use(self, plant: &Plant) -> Option<Span> {
        let recipe = |test: fn(&Recipe) -> bool| plant.recipes().find(|(_, r)| test(r)).map(|(_, r)| r.span);
        let mut rules = plant.units.values().flat_map(|unit| unit.changeovers.values());
        let mut maintenance = plant.maintenance.values();
        let quantity = |test: fn(&Quantity) -> bool| {
            plant.quantities().into_iter().find(|(q, _)| test(q)).map(|(_, span)| span)
        };
        match self {
            Feature::Periods => plant.periods.as_ref().map(|periods| periods.span),
            Feature::Tasks => plant.tasks.values().find(|task| task.stage.is_none()).map(|task| task.span),
            Feature::Materials => plant.materials.values().next().map(|material| material.span),
            Feature::Offsets => {
                recipe(|r| r.inputs.iter().chain(&r.outputs).any(|flow| flow.after.is_some()))
            }
            Feature::VariableDurations => recipe(|recipe| recipe.duration.varies() && recipe.rate.is_none()),
            Feature::ContinuousTasks => recipe(|recipe| recipe.rate.is_some()),
            Feature::HoldingCosts => {
                plant.materials.values().find(|m| m.holding_cost != 0.0 && counts_cost(plant)).map(|m| m.span)
            }
            Feature::Resources => recipe(|recipe| !recipe.uses.is_empty()),
            Feature::ChangingPrices => plant
                .resources
                .values()
                .find(|r| r.price.pieces().len() > 1 && counts_cost(plant))
                .map(|r| r.span),
            Feature::Jobs => plant.jobs.values().next().map(|job| job.span),
            Feature::Tardiness => {
                (plant.objective.weight(Measure::Tardiness) != 0.0).then_some(plant.objective.span)
            }
            Feature::CycleTime => {
                (plant.objective.weight(Measure::CycleTime) != 0.0).then_some(plant.objective.span)
            }
            Feature::Changeovers => rules.next().map(|rule| rule.span),
            Feature::CleaningTasks => {
                rules.find(|rule| matches!(rule.work, Work::Task(_))).map(|rule| rule.span)
            }
            Feature::Dilution => rules.find(|rule| rule.waiver.is_some()).map(|rule| rule.span),
            Feature::Maintenance => {
                maintenance.find(|m| matches!(m.timing, Timing::Once { .. })).map(|m| m.span)
            }
            Feature::RecurringMaintenance => {
                maintenance.find(|m| matches!(m.timing, Timing::Every(_))).map(|m| m.span)
            }
            Feature::Consecutive => plant.families.values().find_map(|family| family.consecutive),
            Feature::Separates => maintenance.find(|m| !m.separates.is_empty()).map(|m| m.span),
            Feature::ForbidSwaps => plant.forbid_swaps.filter(|_| has_handovers(plant)),
            Feature::ForbidSwapsOfLots => plant.forbid_swaps.filter(|_| lots_can_cross(plant)),
            Feature::ForbidSwapsInPipes => plant
                .forbid_swaps
                .filter(|_| plant.materials.values().any(|m| m.routed && m.storage.is_tankless())),
            Feature::BatchRules => quantity(|quantity| matches!(quantity, Quantity::Batches(..))),
            Feature::AmountRules => quantity(|quantity| matches!(quantity, Quantity::Amount(_))),
            Feature::StockRules => quantity(|quantity| matches!(quantity, Quantity::Stock(..))),
            Feature::TimeRules => quantity(|quantity| quantity.is_time()),
            Feature::ClosedHours => plant
                .units
                .values()
                .find(|unit| !unit.closed.intervals.is_empty())
                .map(|unit| unit.closed.span),
            Feature::Pausing => plant
                .recipes()
                .filter(|(_, recipe)| !plant.units[recipe.unit].closed.intervals.is_empty())
                .find_map(|(task, _)| plant.tasks[task].pausable),
            Feature::SoftOrders => plant.soft_orders.first().map(|order| order.span),
            Feature::Pins => plant.pins.first().map(|pin| pin.span),
            Feature::Freezing => plant.frozen.as_ref().map(|frozen| frozen.span),
            Feature::RunningTogether => plant.together.first().map(|rule| rule.span),
            Feature::Piping => plant
                .tanks
                .values()
                .next()
                .map(|tank| tank.span)
                .or(plant.pipes.first().map(|pipe| pipe.span)),
        }
    }
}

fn counts_cost(plant: &Plant) -> bool {
    plant.objective.weight(Measure::Cost) != 0.0 || plant.objective.weight(Measure::Profit) != 0.0
}

fn has_handovers(plant: &Plant) -> bool {
    let storages =
        plant.materials.values().map(|m| m.storage).chain(plant.jobs.values().map(|job| job.storage));
    storages.into_iter().any(Storage::is_tankless)
}

/// Whether two lots of one job can be handed over at one instant, so that it matters which goes where.
fn lots_can_cross(plant: &Plant) -> bool {
    let parallel = |pair: &[_]| pair.iter().all(|&stage| plant.tasks[stage].recipes.len() > 1);
    plant
        .jobs
        .values()
        .any(|job| job.count > 1 && job.storage.is_tankless() && job.stages.windows(2).any(parallel))
}

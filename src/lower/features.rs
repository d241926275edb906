//! The parts of the language that a framework may or may not be able to express.
//!
//! Each part of the plant is taken apart in full, so that a new field does not compile until it is weighed here.

use crate::base::Span;
use crate::plant::{
    Campaign, ChangeoverRule, Closed, Family, Flow, Group, Job, Maintenance, Material, Measure, Part,
    Passage, Pin, Pipe, Plant, Quantity, Recipe, Requirement, Resource, Shipment, SoftOrder, Storage, Tank,
    Task, TaskId, Timing, Together, Unit, Use, Work,
};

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
    ChosenFractions = "fractions that are a range",
    ShelfLife = "`shelf_life`",
    Maturing = "`matures`",
    TaskWindows = "the `release` and `deadline` of a task",
    Resources = "resources",
    PartialUses = "a resource for the first or last part of a batch",
    ChangeoverCrews = "changeovers that use a resource",
    ChangingPrices = "resource prices that change over time",
    Jobs = "jobs",
    Waits = "`min_wait` and `max_wait`",
    Travel = "`travel`",
    Holds = "held units",
    SameUnit = "`same_unit`",
    JobOrder = "jobs that come `after` others",
    OptionalLots = "optional lots",
    Campaigns = "campaigns",
    Tardiness = "the tardiness objective",
    Earliness = "the earliness objective",
    FlowTime = "the flow time objective",
    ChangeoverTime = "the changeover time objective",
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
    ForbidSwapsWithTravel = "`forbid swaps` for a lot with no storage that travels on some ways only",
    BatchRules = "rules on numbers of batches",
    AmountRules = "rules on amounts made",
    StockRules = "rules on stock",
    TimeRules = "rules on the start or end of a job",
    MeasureRules = "rules on measures, by which `solve` holds the ranks of an objective too",
    WorseningRules = "a rule that more cost or time, or less profit, can help to meet",
    ClosedHours = "shifts and closed hours",
    Pausing = "batches that pause over closed hours",
    SoftOrders = "orders that may be late or short",
    Pins = "pinned batches",
    Freezing = "a frozen schedule",
    RunningTogether = "families that run together",
    Piping = "named tanks and pipes",
    ForbidSwapsInPipes = "`forbid swaps` for a material that pipes take from unit to unit with no tank",
    HeatExchange = "heat exchange",
    Modes = "operating modes and reserve",
    Networks = "sites, lanes and blending",
    Pipelines = "a pipeline",
    RulesByPeriod = "a rule for each period",
}

impl Feature {
    /// Each feature that a plant uses, with the first statement that uses it.
    pub fn used_by(plant: &Plant) -> Vec<(Feature, Span)> {
        let mut first = FirstUses([None; Feature::ALL.len()]);
        first.plant(plant);
        Feature::ALL.iter().zip(first.0).filter_map(|(feature, span)| Some((*feature, span?))).collect()
    }
}

/// In the order of [`Feature::ALL`].
struct FirstUses([Option<Span>; Feature::ALL.len()]);

impl FirstUses {
    fn note(&mut self, feature: Feature, is_used: bool, span: impl Into<Option<Span>>) {
        let first = &mut self.0[feature as usize];
        *first = first.or(span.into().filter(|_| is_used));
    }

    fn plant(&mut self, plant: &Plant) {
        #[rustfmt::skip]
        let Plant {
            travel: _, campaigns, units, tanks, pipes, materials, resources, tasks, jobs, families, groups, maintenance, deliveries,
            orders, forbid_swaps, requirements, soft_orders, pins, frozen, together, periods, operation, network, pipeline, heat: _,
            name: _, horizon: _, step: _, coarser_steps: _, date_order: _, amounts: _, starts: _, objective: _, later_ranks: _, crews: _,
        } = plant;
        self.note(Feature::Periods, true, periods.as_ref().map(|periods| periods.span));
        self.note(Feature::Modes, true, operation.as_ref().map(|operation| operation.span));
        self.note(Feature::Pipelines, true, pipeline.as_ref().map(|line| line.span));
        let is_more_than_sites =
            !network.connections.is_empty() || !network.grades.is_empty() || !network.mixers.is_empty();
        self.note(
            Feature::Networks,
            pipeline.is_none() || is_more_than_sites,
            network.first_statement(plant),
        );
        self.note(Feature::HeatExchange, true, plant.counted_heat().map(|heat| heat.span));
        self.note(Feature::Freezing, true, frozen.as_ref().map(|frozen| frozen.span));
        for &measure in Measure::ALL {
            let feature = match measure {
                Measure::Profit
                | Measure::Throughput
                | Measure::Cost
                | Measure::Makespan
                | Measure::Utility => continue,
                Measure::Tardiness => Feature::Tardiness,
                Measure::CycleTime => Feature::CycleTime,
                Measure::Earliness => Feature::Earliness,
                Measure::FlowTime => Feature::FlowTime,
                Measure::ChangeoverTime => Feature::ChangeoverTime,
            };
            self.note(feature, true, plant.counts(measure));
        }
        self.note(Feature::ForbidSwaps, has_handovers(plant), *forbid_swaps);
        self.note(Feature::ForbidSwapsOfLots, lots_can_cross(plant), *forbid_swaps);
        tasks.ids().for_each(|task| self.task(plant, task));
        units.values().for_each(|unit| self.unit(unit));
        let counts_cost = plant.counts_cost();
        materials.values().for_each(|material| self.material(plant, material, counts_cost));
        for Resource { span, price, name: _, capacity: _, closed: _ } in resources.values() {
            self.note(Feature::ChangingPrices, price.pieces().len() > 1 && counts_cost, *span);
        }
        jobs.values().for_each(|job| self.job(plant, job));
        for Campaign { span, name: _, members: _, units: _, in_order: _ } in campaigns.values() {
            self.note(Feature::Campaigns, true, *span);
        }
        for (inequality, span) in plant.inequalities() {
            // Every model has the exact throughput.
            self.note(
                Feature::WorseningRules,
                inequality.measures_to_worsen().any(|one| one != Measure::Throughput),
                span,
            );
        }
        for Maintenance { span, timing, separates, name: _, units: _, duration: _, resets_changeover: _ } in
            maintenance.values()
        {
            let feature = match timing {
                Timing::Once { earliest: _, latest: _ } => Feature::Maintenance,
                Timing::Every(_) => Feature::RecurringMaintenance,
            };
            self.note(feature, true, *span);
            self.note(Feature::Separates, !separates.is_empty(), *span);
        }
        for Family { consecutive, name: _, span: _, members: _ } in families.values() {
            self.note(Feature::Consecutive, true, *consecutive);
        }
        for (quantity, span) in plant.quantities() {
            let feature = match quantity {
                Quantity::Batches(_, _) => Feature::BatchRules,
                Quantity::Amount(_) => Feature::AmountRules,
                Quantity::Stock(_, _) => Feature::StockRules,
                Quantity::Start(_) | Quantity::End(_) => Feature::TimeRules,
                Quantity::Measure(_) => Feature::MeasureRules,
            };
            self.note(feature, true, span);
        }
        for SoftOrder { span, material: _, amount: _, due: _, late_cost: _, shortfall_cost: _ } in soft_orders
        {
            self.note(Feature::SoftOrders, true, *span);
        }
        for Pin { span, task: _, unit: _, start: _, size: _, end: _ } in pins {
            self.note(Feature::Pins, true, *span);
        }
        for Together { span, family: _, partner: _ } in together {
            self.note(Feature::RunningTogether, true, *span);
        }
        for Tank { span, name: _, holds: _, capacity: _, initial: _ } in tanks.values() {
            self.note(Feature::Piping, true, *span);
        }
        for Pipe { span, material: _, from: _, to: _ } in pipes {
            self.note(Feature::Piping, true, *span);
        }
        // These come with a feature above, and add none of their own.
        for Shipment { material: _, amount: _, time: _, span: _ } in deliveries.iter().chain(orders) {}
        for Group { name: _, span: _, families: _ } in groups.values() {}
        for Requirement { span, in_each_period, condition: _, holds_a_rank: _ } in requirements {
            self.note(Feature::RulesByPeriod, *in_each_period, *span);
        }
    }

    fn job(&mut self, plant: &Plant, job: &Job) {
        #[rustfmt::skip]
        let Job {
            span, lots, passages, holds, same_unit, after,
            name: _, release: _, deadline: _, due: _, weight: _, stated_storage: _, stages: _, tasks: _,
        } = job;
        self.note(Feature::Jobs, true, *span);
        self.note(Feature::OptionalLots, lots.vary(), *span);
        self.note(Feature::Holds, true, holds.first().map(|hold| plant.tasks[hold.task].span));
        self.note(Feature::SameUnit, true, same_unit.first().map(|set| set.span));
        self.note(Feature::JobOrder, true, after.first().map(|earlier| earlier.span));
        for (position, Passage { storage, min_wait, max_wait }) in passages.iter().enumerate() {
            self.note(Feature::Waits, true, min_wait.or(*max_wait).map(|wait| wait.span));
            if let Some(rule) = plant.travels(job, position) {
                let is_direct =
                    plant.ways_on(job, position).any(|(from, to)| plant.travel_time(from, to).is_zero());
                self.note(Feature::Travel, true, rule.span);
                self.note(
                    Feature::ForbidSwapsWithTravel,
                    is_direct && storage.is_tankless(),
                    plant.forbid_swaps,
                );
            }
        }
    }

    fn task(&mut self, plant: &Plant, id: TaskId) {
        let Task {
            span,
            stage,
            release,
            deadline,
            pausable,
            recipes,
            name: _,
            family: _,
            count: _,
            cleaning: _,
        } = &plant.tasks[id];
        self.note(Feature::Tasks, stage.is_none(), *span);
        self.note(Feature::TaskWindows, !release.is_zero() || deadline.is_some(), *span);
        for recipe @ Recipe {
            span,
            inputs,
            outputs,
            duration,
            rate,
            uses,
            unit: _,
            size: _,
            cost: _,
            streams: _,
            setup: _,
        } in recipes
        {
            for flow @ Flow { after, material: _, fraction: _, range: _ } in inputs.iter().chain(outputs) {
                self.note(Feature::Offsets, after.is_some(), *span);
                self.note(Feature::ChosenFractions, flow.is_chosen(), *span);
            }
            for Use { part, resource: _, amount: _ } in uses {
                self.note(Feature::Resources, true, *span);
                self.note(Feature::PartialUses, *part != Part::All, *span);
            }
            self.note(Feature::VariableDurations, duration.varies() && rate.is_none(), *span);
            self.note(Feature::ContinuousTasks, rate.is_some(), *span);
            self.note(Feature::Pausing, plant.pauses_for(id, recipe).next().is_some(), *pausable);
        }
    }

    fn unit(&mut self, unit: &Unit) {
        let Unit { changeovers, closed: Closed { intervals, span }, name: _, span: _, tasks: _, last_ran: _ } =
            unit;
        self.note(Feature::ClosedHours, !intervals.is_empty(), *span);
        for ChangeoverRule { work, crew, waiver, span } in changeovers.values() {
            self.note(Feature::ChangeoverCrews, crew.is_some(), *span);
            self.note(Feature::Changeovers, true, *span);
            self.note(Feature::Dilution, waiver.is_some(), *span);
            match work {
                Work::Task(_) => self.note(Feature::CleaningTasks, true, *span),
                Work::Timed { time: _, cost: _ } | Work::Forbidden => {}
            }
        }
    }

    fn material(&mut self, plant: &Plant, material: &Material, counts_cost: bool) {
        #[rustfmt::skip]
        let Material {
            span, storage, holding_cost, routed, shelf_life, matures, name: _, bought: _, initial: _, minimum: _, price: _, tanks: _,
        } = material;
        self.note(Feature::Materials, true, *span);
        self.note(Feature::ShelfLife, true, shelf_life.map(|age| age.span));
        self.note(Feature::Maturing, true, matures.map(|age| age.span));
        self.note(Feature::HoldingCosts, *holding_cost != 0.0 && counts_cost, *span);
        self.note(Feature::ForbidSwapsInPipes, *routed && storage.is_tankless(), plant.forbid_swaps);
    }
}

fn has_handovers(plant: &Plant) -> bool {
    let of_lots = plant.jobs.values().flat_map(|job| &job.passages).map(|passage| passage.storage);
    plant.materials.values().map(|m| m.storage).chain(of_lots).any(Storage::is_tankless)
}

/// Whether two lots of one job can be handed over at one instant, so that it matters which goes where.
fn lots_can_cross(plant: &Plant) -> bool {
    let parallel = |pair: &[_]| pair.iter().all(|&stage| plant.tasks[stage].recipes.len() > 1);
    plant.jobs.values().filter(|job| job.lots.most > 1).any(|job| {
        job.stages
            .windows(2)
            .zip(&job.passages)
            .any(|(pair, passage)| passage.storage.is_tankless() && parallel(pair))
    })
}

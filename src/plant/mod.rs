//! The checked plant: every name resolved, every expression evaluated, every default filled in.
//!
//! Tables are sorted by name, so that nothing downstream depends on the order of declarations.
//! A span tells where a thing was declared, and so gives that order back to a chart.

mod amounts;
mod calendar;
mod changeover;
mod commitment;
mod equipment;
mod facts;
mod heat;
mod job;
mod lag;
mod material;
mod network;
mod objective;
mod operation;
mod periods;
mod pipeline;
mod recipe;
mod requirement;
mod times;
mod travel;

pub use amounts::Amounts;
pub use calendar::Closed;
pub use changeover::{Changeover, ChangeoverRule, Changeovers, Crew, Side, Waiver, Work};
pub use commitment::{BegunChangeover, Frozen, Pin};
pub use equipment::{Maintenance, Pipe, Profile, Resource, Tank, Timing, Unit, Vessel};
pub use facts::Fact;
pub use heat::{HeatExchange, Stream};
pub use job::{Hold, Job, Lots, Passage, Stage};
pub use lag::{Event, Lag, LagKind, Point};
pub use material::{Material, Shipment, SoftOrder, Storage};
pub use network::{Connection, Grade, Link, Mixer, Network, Node, Place};
pub use objective::{Measure, Objective, Sense};
pub use operation::{Mode, Operation, Output, Process, Reserve, Transition, Turbine};
pub use periods::{Period, Periods, Terms};
pub use pipeline::{Pipeline, Segment, Terminal};
pub use recipe::{
    Affine, Campaign, Count, Duration, Family, Flow, Group, Part, Product, Rate, Recipe, Setup, Size, Task,
    Together, Use,
};
pub use requirement::{Condition, Inequality, Quantity, Requirement};
pub use travel::Travel;

use crate::base::date::Date;
use crate::base::spelled_date::DateOrder;
use crate::base::{Span, Spanned, Table, Time, id};

id!(
    UnitId,
    TankId,
    MaterialId,
    ResourceId,
    TaskId,
    JobId,
    FamilyId,
    GroupId,
    MaintenanceId,
    CampaignId,
    CrewId,
    ModeId,
    TurbineId,
    PlaceId,
    QualityId,
    MixerId,
    LinkId,
    FluidId
);

#[derive(Clone, Debug)]
pub struct Plant {
    pub name: Option<String>,
    pub horizon: Spanned<Time>,
    /// Of several, the longest that divides them all.
    pub step: Option<Spanned<Time>>,
    /// Every stated step, unless there is one for all units and all time. The first that applies holds.
    pub coarser_steps: Vec<Step>,
    pub objective: Objective,
    /// Each is to be best among the schedules that are best in `objective` and the ranks before it.
    pub later_ranks: Vec<Objective>,
    pub units: Table<UnitId, Unit>,
    pub tanks: Table<TankId, Tank>,
    /// Every connection of the routed materials, declared or implied.
    pub pipes: Vec<Pipe>,
    pub materials: Table<MaterialId, Material>,
    pub amounts: Amounts,
    pub resources: Table<ResourceId, Resource>,
    /// The declared tasks, then those of the jobs.
    pub tasks: Table<TaskId, Task>,
    pub jobs: Table<JobId, Job>,
    pub travel: Travel,
    pub campaigns: Table<CampaignId, Campaign>,
    /// What changeovers use. No two are alike.
    pub crews: Table<CrewId, Crew>,
    pub families: Table<FamilyId, Family>,
    pub groups: Table<GroupId, Group>,
    pub maintenance: Table<MaintenanceId, Maintenance>,
    /// Sorted by material, then time.
    pub deliveries: Vec<Shipment>,
    pub orders: Vec<Shipment>,
    pub forbid_swaps: Option<Span>,
    pub requirements: Vec<Requirement>,
    /// The date of time 0.
    pub starts: Option<Date>,
    /// How its tables and schedules write a date.
    pub date_order: Option<DateOrder>,
    /// Sorted by material, then due time. They are not among `orders`.
    pub soft_orders: Vec<SoftOrder>,
    /// Sorted by start, then unit.
    pub pins: Vec<Pin>,
    pub frozen: Option<Frozen>,
    pub together: Vec<Together>,
    /// A plant that has them is planned, not scheduled.
    pub periods: Option<Periods>,
    /// A plant has it exactly if it has streams.
    pub heat: Option<HeatExchange>,
    /// Only with `periods`.
    pub operation: Option<Operation>,
    /// Empty without `periods`, except for the sites of a pipeline.
    pub network: Network,
    pub pipeline: Option<Pipeline>,
}

/// Batches start on multiples of it.
#[derive(Clone, Debug)]
pub struct Step {
    pub step: Time,
    pub until: Option<Time>,
    /// With none, all.
    pub units: Vec<UnitId>,
    pub span: Span,
}

/// The kind of result that a plant asks for.
#[derive(Clone, Copy, Debug)]
pub enum Kind<'a> {
    Schedule,
    Plan(&'a Periods),
    Operation(&'a Periods, &'a Operation),
    Pipeline(&'a Pipeline),
}

impl Plant {
    pub fn kind(&self) -> Kind<'_> {
        if let Some(line) = &self.pipeline {
            return Kind::Pipeline(line);
        }
        match (&self.periods, &self.operation) {
            (None, _) => Kind::Schedule,
            (Some(periods), None) => Kind::Plan(periods),
            (Some(periods), Some(operation)) => Kind::Operation(periods, operation),
        }
    }

    /// Among the [`coarser_steps`](Self::coarser_steps).
    pub fn step_on(&self, unit: UnitId, time: Time) -> Option<Time> {
        let applies = |one: &&Step| {
            (one.units.is_empty() || one.units.contains(&unit)) && one.until.is_none_or(|until| time < until)
        };
        self.coarser_steps.iter().find(applies).map(|one| one.step)
    }

    /// Every way to run a task.
    pub fn recipes(&self) -> impl Iterator<Item = (TaskId, &Recipe)> + Clone {
        self.tasks.iter().flat_map(|(id, task)| task.recipes.iter().map(move |recipe| (id, recipe)))
    }

    pub fn recipe(&self, task: TaskId, unit: UnitId) -> Option<&Recipe> {
        self.tasks[task].recipes.iter().find(|recipe| recipe.unit == unit)
    }

    /// Whether a continuous task or a pipeline takes or gives a material, so that its stock changes between instants.
    pub fn ramps(&self, material: MaterialId) -> bool {
        if self.pipeline.is_some() {
            return true;
        }
        let continuous = self.recipes().map(|(_, recipe)| recipe).filter(|recipe| recipe.rate.is_some());
        continuous
            .flat_map(|recipe| recipe.inputs.iter().chain(&recipe.outputs))
            .any(|flow| flow.material == material)
    }

    /// What changeover rules and families call a task: itself, or the job whose stage it is.
    pub fn product(&self, task: TaskId) -> Product {
        self.tasks[task].stage.as_ref().map_or(Product::Task(task), |stage| Product::Job(stage.job))
    }

    /// The tasks that make up a product.
    pub fn tasks_of<'a>(&'a self, product: &'a Product) -> &'a [TaskId] {
        match product {
            Product::Task(task) => std::slice::from_ref(task),
            Product::Job(job) => &self.jobs[*job].tasks,
        }
    }

    pub fn product_name(&self, product: Product) -> &str {
        match product {
            Product::Task(task) => &self.tasks[task].name,
            Product::Job(job) => &self.jobs[job].name,
        }
    }

    pub fn family(&self, product: Product) -> Option<FamilyId> {
        self.tasks[*self.tasks_of(&product).first()?].family
    }

    /// The products that can run on a unit, in order. Cleaning tasks are none.
    pub fn products_on(&self, unit: UnitId) -> Vec<Product> {
        let tasks = self.units[unit].tasks.iter().filter(|task| !self.tasks[**task].cleaning);
        let mut products: Vec<Product> = tasks.map(|task| self.product(*task)).collect();
        products.dedup();
        products
    }

    /// The place of a batch among the members of a campaign, if it is one of the campaign's.
    pub fn place_in(&self, campaign: &Campaign, task: TaskId, unit: UnitId) -> Option<usize> {
        let product =
            Some(self.product(task)).filter(|_| campaign.units.contains(&unit) && !self.is_hold(task))?;
        campaign.members.iter().position(|member| *member == product)
    }

    /// The objective, and then its later ranks.
    pub fn ranks(&self) -> impl Iterator<Item = &Objective> + Clone {
        std::iter::once(&self.objective).chain(&self.later_ranks)
    }

    /// The objective or a rule, if it speaks of a measure. So does any rank of a cycle time, which rules schedules out.
    pub fn counts(&self, measure: Measure) -> Option<Span> {
        let mut ranks = self.ranks().take(if measure == Measure::CycleTime { usize::MAX } else { 1 });
        let rank = ranks.find(|rank| rank.weight(measure) != 0.0).map(|rank| rank.span);
        let has_it = |rule: &Inequality| {
            rule.terms.iter().any(|(quantity, _)| *quantity == Quantity::Measure(measure))
        };
        rank.or_else(|| self.inequalities().find(|(rule, _)| has_it(rule)).map(|(_, span)| span))
    }

    /// The same, or a later rank.
    pub fn ever_counts(&self, measure: Measure) -> Option<Span> {
        self.counts(measure).or(self
            .later_ranks
            .iter()
            .find(|rank| rank.weight(measure) != 0.0)
            .map(|rank| rank.span))
    }

    /// By itself, or as a part of the profit.
    pub fn counts_cost(&self) -> bool {
        self.counts(Measure::Cost).or(self.counts(Measure::Profit)).is_some()
    }

    /// The date of a time, if the plant has a calendar.
    pub fn date(&self, hours: f64) -> Option<Date> {
        self.starts?.plus_hours(hours)
    }

    /// Tells apart the soft orders of one material and due time, from 1.
    pub fn order_number(&self, order: usize) -> u32 {
        let key = |order: &SoftOrder| (order.material, order.due);
        (order + 1 - self.soft_orders.partition_point(|other| key(other) < key(&self.soft_orders[order])))
            as u32
    }

    pub fn vessel_name(&self, vessel: Vessel) -> &str {
        match vessel {
            Vessel::Unit(unit) => &self.units[unit].name,
            Vessel::Tank(tank) => &self.tanks[tank].name,
        }
    }
}

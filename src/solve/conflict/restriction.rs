//! The statements that rule schedules out, and the plant without some of them.

use std::collections::BTreeSet;

use crate::base::{Id, Span, Spanned, Time, text};
use crate::language::lint::amount;
use crate::lower::{Feature, Framework};
use crate::plant::{
    CampaignId, Count, FamilyId, JobId, Lots, MaintenanceId, MaterialId, Plant, Product, Profile, Quantity,
    Recipe, ResourceId, SoftOrder, Storage, TankId, TaskId, Timing, Unit, UnitId,
};

/// A named tank needs a capacity, so one that is lifted is this many times larger.
const ROOMY: f64 = 1000.0;

/// A number is a position in the plant's list of such statements.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Restriction {
    NoSwaps,
    Together(usize),
    Consecutive(FamilyId),
    Campaign(CampaignId),
    Travel,
    Changeovers(UnitId),
    Closed(UnitId),
    OffDuty(ResourceId),
    Capacity(ResourceId),
    Storage(MaterialId),
    Tank(TankId),
    Waiting(JobId),
    /// With the position of a stage.
    MinWait(JobId, usize),
    MaxWait(JobId, usize),
    Hold(TaskId),
    SameUnit(JobId, usize),
    After(JobId, JobId),
    ShelfLife(MaterialId),
    Maturing(MaterialId),
    Minimum(MaterialId),
    Maintenance(MaintenanceId),
    Release(Product),
    Deadline(Product),
    Count(TaskId),
    Rule(usize),
    Pin(usize),
    Job(JobId),
    SoftOrder(usize),
    Order(usize),
}

use Restriction as R;

impl Restriction {
    /// What a frozen past rests on is left out, since it cannot be changed.
    pub fn all(plant: &Plant) -> Vec<Restriction> {
        let mut all = Vec::from_iter(plant.forbid_swaps.map(|_| R::NoSwaps));
        let mut add = |applies: bool, restriction| all.extend(applies.then_some(restriction));
        (0..plant.together.len()).for_each(|index| add(true, R::Together(index)));
        plant.families.iter().for_each(|(id, family)| add(family.consecutive.is_some(), R::Consecutive(id)));
        let past = plant.frozen.as_ref();
        plant.campaigns.ids().for_each(|id| add(true, R::Campaign(id)));
        add(!plant.travel.is_empty() && past.is_none(), R::Travel);
        for (id, unit) in plant.units.iter() {
            let begun = past.is_some_and(|past| past.changeovers.iter().any(|one| one.unit == id));
            let paused = unit.closed.interrupts(Time::ZERO, plant.frozen_until())
                && unit.tasks.iter().any(|task| plant.tasks[*task].pausable.is_some());
            add(!unit.changeovers.is_empty() && !begun, R::Changeovers(id));
            add(!unit.closed.intervals.is_empty() && !paused, R::Closed(id));
        }
        for (id, resource) in plant.resources.iter() {
            let paused = resource.closed.interrupts(Time::ZERO, plant.frozen_until());
            let is_limited = |&(from, most): &(Time, f64)| most.is_finite() && !resource.closed.has(from);
            add(resource.capacity.pieces().iter().any(is_limited), R::Capacity(id));
            add(!resource.closed.intervals.is_empty() && !paused, R::OffDuty(id));
        }
        for (id, material) in plant.materials.iter() {
            add(material.storage.capacity().is_finite() && !material.routed, R::Storage(id));
            add(material.minimum > 0.0, R::Minimum(id));
            add(material.shelf_life.is_some(), R::ShelfLife(id));
            add(material.matures.is_some(), R::Maturing(id));
        }
        plant.tanks.ids().for_each(|id| add(true, R::Tank(id)));
        for id in plant.maintenance.ids() {
            add(
                past.is_none_or(|past| past.maintenance.iter().all(|(begun, _)| *begun != id)),
                R::Maintenance(id),
            );
        }
        let (quantities, pinned) =
            (plant.quantities(), BTreeSet::from_iter(plant.pins.iter().map(|pin| pin.task)));
        for (id, job) in plant.jobs.iter() {
            let times = job.stages.iter().flat_map(|stage| [Quantity::Start(*stage), Quantity::End(*stage)]);
            let timed = times.into_iter().any(|time| quantities.contains_key(&time));
            let is_stored = job.passages.iter().all(|passage| passage.storage == Storage::UNLIMITED);
            add(!is_stored && past.is_none(), R::Waiting(id));
            for (position, passage) in job.passages.iter().enumerate() {
                add(passage.min_wait.is_some(), R::MinWait(id, position));
                add(passage.max_wait.is_some(), R::MaxWait(id, position));
            }
            job.holds.iter().for_each(|hold| add(!pinned.contains(&hold.task), R::Hold(hold.task)));
            (0..job.same_unit.len()).for_each(|index| add(true, R::SameUnit(id, index)));
            job.after.iter().for_each(|earlier| add(true, R::After(id, earlier.value)));
            add(!job.release.is_zero(), R::Release(Product::Job(id)));
            add(job.deadline.is_some(), R::Deadline(Product::Job(id)));
            add(
                job.lots.least > 0 && !timed && !job.stages.iter().any(|stage| pinned.contains(stage)),
                R::Job(id),
            );
        }
        for (id, task) in plant.tasks.iter().filter(|(_, task)| task.stage.is_none()) {
            add(task.count != Count::default(), R::Count(id));
            add(!task.release.is_zero(), R::Release(Product::Task(id)));
            add(task.deadline.is_some(), R::Deadline(Product::Task(id)));
        }
        (0..plant.requirements.len()).for_each(|index| add(true, R::Rule(index)));
        plant
            .pins
            .iter()
            .enumerate()
            .for_each(|(index, pin)| add(pin.start >= plant.frozen_until(), R::Pin(index)));
        for (index, order) in plant.soft_orders.iter().enumerate() {
            add(order.shortfall_cost.is_none(), R::SoftOrder(index));
        }
        (0..plant.orders.len()).for_each(|index| add(true, R::Order(index)));
        all.sort();
        all
    }

    /// Whether it asks for work, rather than limiting it.
    pub fn is_demand(self) -> bool {
        matches!(self, R::Order(_) | R::SoftOrder(_) | R::Job(_) | R::Pin(_) | R::Rule(_))
    }

    /// Its place, and a noun phrase for it.
    pub fn describe(self, plant: &Plant) -> (Span, String) {
        let of = |what: &str, name: &str, span: Span| (span, format!("the {what} {name}"));
        let of_job = |what: &str, id: JobId| of(what, &plant.jobs[id].name, plant.jobs[id].span);
        let of_material =
            |what: &str, id: MaterialId| of(what, &plant.materials[id].name, plant.materials[id].span);
        let of_product = |what: &str, product: Product| match product {
            Product::Task(id) => of(what, &plant.tasks[id].name, plant.tasks[id].span),
            Product::Job(id) => of_job(what, id),
        };
        let stated = |what: &str, name: &str, time: Option<Spanned<Time>>| {
            of(what, name, time.map_or(Span::default(), |time| time.span))
        };
        let stage = |id: JobId, position: usize| &plant.tasks[plant.jobs[id].stages[position]].name;
        let order = |id: MaterialId, size: f64, due: Time| {
            format!("the order of {} {} due at {due}", amount(plant, id, size), plant.materials[id].name)
        };
        match self {
            R::NoSwaps => (plant.forbid_swaps.unwrap_or_default(), "the ban on swaps".to_owned()),
            R::Together(index) => {
                let rule = plant.together[index];
                let [family, partner] = [rule.family, rule.partner].map(|id| &plant.families[id].name);
                (rule.span, format!("the rule that {family} runs only with {partner}"))
            }
            R::Consecutive(id) => {
                let family = &plant.families[id];
                of("consecutive batches of", &family.name, family.consecutive.unwrap_or(family.span))
            }
            R::Changeovers(id) => {
                let first = plant.units[id].changeovers.values().map(|rule| rule.span).min();
                of("changeovers on", &plant.units[id].name, first.unwrap_or_default())
            }
            R::Closed(id) => of("closed hours of", &plant.units[id].name, plant.units[id].closed.span),
            R::Capacity(id) => of("capacity of", &plant.resources[id].name, plant.resources[id].span),
            R::Storage(id) => of_material("storage of", id),
            R::Minimum(id) => of_material("minimum stock of", id),
            R::Tank(id) => of("capacity of", &plant.tanks[id].name, plant.tanks[id].span),
            R::Maintenance(id) => of("maintenance", &plant.maintenance[id].name, plant.maintenance[id].span),
            R::Waiting(id) => of_job("storage between the stages of", id),
            R::MinWait(id, at) => {
                stated("least wait after", stage(id, at), plant.jobs[id].passages[at].min_wait)
            }
            R::MaxWait(id, at) => {
                stated("longest wait after", stage(id, at), plant.jobs[id].passages[at].max_wait)
            }
            R::ShelfLife(id) => {
                stated("shelf life of", &plant.materials[id].name, plant.materials[id].shelf_life)
            }
            R::Maturing(id) => {
                stated("time to mature of", &plant.materials[id].name, plant.materials[id].matures)
            }
            R::Travel => (
                plant.travel.values().map(|rule| rule.span).min().unwrap_or_default(),
                "the travel times".to_owned(),
            ),
            R::Campaign(id) => of("campaign", &plant.campaigns[id].name, plant.campaigns[id].span),
            R::OffDuty(id) => {
                of("closed hours of", &plant.resources[id].name, plant.resources[id].closed.span)
            }
            R::Hold(task) => {
                let units = text::list(
                    plant.tasks[task].recipes.iter().map(|recipe| &plant.units[recipe.unit].name),
                    "or",
                );
                of(
                    &format!("hold of {units} by"),
                    plant.product_name(plant.product(task)),
                    plant.tasks[task].span,
                )
            }
            R::SameUnit(id, index) => {
                let set = &plant.jobs[id].same_unit[index];
                of("one unit for", &text::list(set.value.iter().map(|at| stage(id, *at)), "and"), set.span)
            }
            R::After(id, earlier) => {
                let (job, name) = (&plant.jobs[id], &plant.jobs[earlier].name);
                let span = job.after.iter().find(|one| one.value == earlier).map_or(job.span, |one| one.span);
                (span, format!("the rule that {} comes after {name}", job.name))
            }
            R::Release(product) => of_product("release of", product),
            R::Deadline(product) => of_product("deadline of", product),
            R::Job(id) if plant.jobs[id].lots.least == 1 => of_job("job", id),
            R::Job(id) => {
                of_job(&format!("{} of", text::counted(plant.jobs[id].lots.least as usize, "lot")), id)
            }
            R::Count(id) => of("count of", &plant.tasks[id].name, plant.tasks[id].span),
            R::Rule(index) => {
                let rule = &plant.requirements[index];
                (rule.span, format!("the rule `{}`", plant.describe_condition(&rule.condition)))
            }
            R::Pin(index) => {
                let pin = plant.pins[index];
                (pin.span, format!("the pin of {} at {}", plant.tasks[pin.task].name, pin.start))
            }
            R::SoftOrder(index) => {
                let soft = &plant.soft_orders[index];
                (soft.span, order(soft.material, soft.amount, soft.due))
            }
            R::Order(index) => {
                let hard = &plant.orders[index];
                (hard.span, order(hard.material, hard.amount, hard.time))
            }
        }
    }
}

/// An order may be what empties a tank, and a maintenance what ends a changeover. Where the framework can, those
/// become optional and do not vanish, so that lifting them causes no new conflict.
pub fn without(plant: &Plant, lifted: &[Restriction], framework: &Framework) -> Plant {
    let mut eased = plant.clone();
    let lifted = BTreeSet::from_iter(lifted.iter().copied());
    for &restriction in &lifted {
        match restriction {
            R::NoSwaps => eased.forbid_swaps = None,
            R::Consecutive(id) => eased.families[id].consecutive = None,
            R::Changeovers(id) => eased.units[id].changeovers.clear(),
            R::Closed(id) => eased.units[id].closed.intervals.clear(),
            R::OffDuty(id) => reopen(&mut eased, id),
            R::Capacity(id) => {
                eased.resources[id].capacity = Profile::constant(f64::INFINITY)
                    .zero_in(&eased.resources[id].closed)
                    .until(plant.horizon.value)
            }
            R::Travel => eased.travel.clear(),
            R::MinWait(id, at) => eased.jobs[id].passages[at].min_wait = None,
            R::MaxWait(id, at) => eased.jobs[id].passages[at].max_wait = None,
            R::Hold(task) => give_own_units(&mut eased, task),
            R::After(id, earlier) => eased.jobs[id].after.retain(|one| one.value != earlier),
            R::ShelfLife(id) => eased.materials[id].shelf_life = None,
            R::Maturing(id) => eased.materials[id].matures = None,
            R::Storage(id) => {
                eased.materials[id].storage = roomier(plant.materials[id].storage, f64::INFINITY)
            }
            R::Tank(id) => enlarge(&mut eased, id, ROOMY * plant.tanks[id].capacity),
            R::Waiting(id) => {
                eased.jobs[id].passages.iter_mut().for_each(|passage| passage.storage = Storage::UNLIMITED)
            }
            R::Minimum(id) => eased.materials[id].minimum = 0.0,
            R::Release(product) => *window(&mut eased, product).0 = Time::ZERO,
            R::Deadline(product) => *window(&mut eased, product).1 = None,
            R::Count(id) => eased.tasks[id].count = Count::default(),
            R::Job(id) => set_lots(&mut eased, id, 0),
            R::SoftOrder(index) => eased.soft_orders[index].shortfall_cost = Some(0.0),
            R::Together(_)
            | R::Campaign(_)
            | R::SameUnit(..)
            | R::Maintenance(_)
            | R::Rule(_)
            | R::Pin(_)
            | R::Order(_) => {}
        }
    }
    for id in plant.jobs.ids() {
        take_out(&mut eased.jobs[id].same_unit, |index| R::SameUnit(id, index), &lifted);
    }
    let campaigns = plant.campaigns.iter().filter(|(id, _)| !lifted.contains(&R::Campaign(*id)));
    eased.campaigns = campaigns.map(|(_, campaign)| campaign.clone()).collect();
    take_out(&mut eased.together, R::Together, &lifted);
    take_out(&mut eased.requirements, R::Rule, &lifted);
    take_out(&mut eased.pins, R::Pin, &lifted);
    for order in take_out(&mut eased.orders, R::Order, &lifted) {
        if eased.materials[order.material].storage.capacity().is_finite()
            && framework.can_express(Feature::SoftOrders)
        {
            let (material, amount, due, span) = (order.material, order.amount, order.time, order.span);
            add_soft_order(
                &mut eased,
                SoftOrder { material, amount, due, late_cost: None, shortfall_cost: Some(0.0), span },
            );
        }
    }
    lift_maintenance(&mut eased, &lifted, framework.can_express(Feature::RecurringMaintenance));
    eased
}

fn take_out<T>(
    items: &mut Vec<T>,
    kind: impl Fn(usize) -> Restriction,
    lifted: &BTreeSet<Restriction>,
) -> Vec<T> {
    let mut positions = 0..;
    items.extract_if(.., |_| positions.next().is_some_and(|index| lifted.contains(&kind(index)))).collect()
}

fn add_soft_order(plant: &mut Plant, order: SoftOrder) {
    let position =
        plant.soft_orders.partition_point(|other| (other.material, other.due) <= (order.material, order.due));
    plant.soft_orders.insert(position, order);
    for (index, ..) in plant.frozen.iter_mut().flat_map(|frozen| &mut frozen.dispatches) {
        *index += usize::from(*index >= position);
    }
}

fn lift_maintenance(plant: &mut Plant, lifted: &BTreeSet<Restriction>, can_recur: bool) {
    let mut kept = Vec::new();
    for (id, maintenance) in plant.maintenance.iter() {
        let mut maintenance = maintenance.clone();
        if lifted.contains(&R::Maintenance(id)) {
            let changes = maintenance.units.iter().any(|unit| !plant.units[*unit].changeovers.is_empty());
            if !(maintenance.resets_changeover && changes && can_recur) {
                continue;
            }
            maintenance.timing = Timing::Every(plant.horizon.value);
            maintenance.separates.clear();
        }
        kept.push((id, maintenance));
    }
    for (begun, _) in plant.frozen.iter_mut().flat_map(|frozen| &mut frozen.maintenance) {
        *begun = MaintenanceId::new(kept.partition_point(|(id, _)| id < begun));
    }
    plant.maintenance = kept.into_iter().map(|(_, maintenance)| maintenance).collect();
}

pub fn roomier(storage: Storage, more: f64) -> Storage {
    match storage {
        Storage::InUnit(capacity) => Storage::InUnit(capacity + more),
        _ => Storage::Tank(storage.capacity() + more),
    }
}

pub fn enlarge(plant: &mut Plant, tank: TankId, more: f64) {
    plant.tanks[tank].capacity += more;
    for &id in &plant.tanks[tank].holds {
        plant.materials[id].storage = roomier(plant.materials[id].storage, more);
    }
}

/// Optional lots stay so, since they may be what a stock or a rule needs.
pub fn set_lots(plant: &mut Plant, id: JobId, least: u32) {
    let job = &mut plant.jobs[id];
    job.lots = Lots { least, most: if job.lots.vary() { job.lots.most } else { least } };
    for &task in &job.tasks {
        plant.tasks[task].count = Count { min: least, max: Some(job.lots.most) };
    }
}

/// The release and the deadline.
pub fn window(plant: &mut Plant, product: Product) -> (&mut Time, &mut Option<Time>) {
    match product {
        Product::Task(id) => {
            let task = &mut plant.tasks[id];
            (&mut task.release, &mut task.deadline)
        }
        Product::Job(id) => {
            let job = &mut plant.jobs[id];
            (&mut job.release, &mut job.deadline)
        }
    }
}

/// In the hours that were closed, a resource gets the most that it ever has.
fn reopen(plant: &mut Plant, id: ResourceId) {
    let resource = &mut plant.resources[id];
    let most = resource.capacity.peak();
    for (from, to) in std::mem::take(&mut resource.closed.intervals) {
        resource.capacity.set(from, to, most);
    }
    resource.capacity = resource.capacity.clone().until(plant.horizon.value);
}

/// A hold binds nothing once each lot has a unit to itself.
fn give_own_units(plant: &mut Plant, hold: TaskId) {
    let old = std::mem::take(&mut plant.tasks[hold].recipes);
    old.iter().for_each(|recipe| plant.units[recipe.unit].tasks.retain(|task| *task != hold));
    let Some(recipe) = old.first() else { return };
    for _ in 0..plant.job_of(hold).map_or(1, |job| job.lots.most.max(1)) {
        let (name, span) = (format!("{} {}", plant.units[recipe.unit].name, plant.units.len()), recipe.span);
        let (changeovers, closed) = Default::default();
        let unit =
            plant.units.push(Unit { name, span, tasks: vec![hold], last_ran: None, changeovers, closed });
        plant.tasks[hold].recipes.push(Recipe { unit, ..recipe.clone() });
    }
}

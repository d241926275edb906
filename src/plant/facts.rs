//! The meaning of a plant as a sorted list of facts, free of order, comments, parameters and units of time.
//!
//! Model files store a hash of these facts, so their wording never changes. A value that equals its default is left
//! out, which keeps the hash of a plant when the language gains a feature that it does not use. Each struct is taken
//! apart in full, so a new field does not compile until it is stated here or passed over as derived.

mod energy;
mod jobs;
mod network;
mod periods;
mod pipeline;
mod planning;

use std::collections::BTreeMap;

use sha2::{Digest, Sha256};

use super::{
    Affine, ChangeoverRule, Count, Duration, Family, Flow, Group, Maintenance, Material, Part, Pipe, Plant,
    Profile, Recipe, Resource, Shipment, Side, Size, Stage, Storage, Tank, Task, TaskId, Timing, Unit, Use,
    Waiver, Work,
};
use crate::base::{AmountUnit, Basis, Time, number};

/// One thing that is true of a plant. No two facts have the same subject and attribute.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fact {
    /// `Reaction1 on Reactor1`.
    pub subject: String,
    /// `largest size`. Empty for the fact that the subject exists.
    pub attribute: String,
    /// `80`.
    pub value: String,
    /// The value in a plant that has the subject, but not this fact.
    pub default: &'static str,
    /// What a value that is a number counts: `kg`, or `per kg`. It follows from other facts, and is only shown.
    pub unit: Option<String>,
}

const NONE: &str = "none";

impl Plant {
    /// Two plants with the same facts allow the same schedules and value them alike.
    pub fn facts(&self) -> Vec<Fact> {
        let Plant {
            name: _,
            horizon,
            step,
            coarser_steps,
            date_order: _,
            objective,
            later_ranks,
            travel,
            campaigns,
            crews: _,
            units,
            tanks,
            pipes,
            materials,
            amounts,
            resources,
            tasks,
            jobs,
            families,
            groups,
            maintenance,
            deliveries,
            orders,
            forbid_swaps,
            requirements,
            starts,
            soft_orders,
            pins,
            frozen,
            together,
            periods,
            heat,
            operation,
            network,
            pipeline,
        } = self;
        let mut facts = Facts { plant: self, subject: String::new(), all: Vec::new() };
        facts.about("plant".to_owned());
        facts.state("horizon", horizon.value.exact(), NONE);
        facts.optional(
            "step",
            step.map(|step| step.value).filter(|step| !self.implies_step(*step)).map(Time::exact),
        );
        for super::Step { step, until, units: on, span: _ } in coarser_steps {
            let time = until.map_or("to the horizon".to_owned(), |until| format!("until {}", until.exact()));
            let places = on.iter().map(|unit| format!(" on {}", quoted(&units[*unit].name)));
            for place in places.chain(on.is_empty().then(String::new)) {
                facts.state(format!("step{place} {time}"), step.exact(), NONE);
            }
        }
        let ranks = std::iter::once(objective)
            .chain(later_ranks)
            .map(|rank| format!("{} {}", rank.sense.keyword(), rank.sum()));
        facts.state("objective", ranks.collect::<Vec<_>>().join(" then "), NONE);
        facts.state("swaps", if forbid_swaps.is_some() { "forbidden" } else { "allowed" }, "allowed");
        facts.optional("starts", *starts);
        units.values().for_each(|unit| facts.unit(unit));
        tanks.values().for_each(|tank| facts.tank(tank));
        pipes.iter().for_each(|pipe| facts.pipe(pipe));
        materials.iter().for_each(|(id, material)| facts.material(material, amounts.of_material(id)));
        facts.amounts(amounts);
        facts.shipments("delivery at", deliveries);
        facts.shipments("order due at", orders);
        resources.values().for_each(|resource| facts.resource(resource));
        tasks.ids().for_each(|task| facts.task(task));
        jobs.values().for_each(|job| facts.job(job));
        families.values().for_each(|family| facts.family(family));
        facts.travel(travel);
        campaigns.values().for_each(|campaign| facts.campaign(campaign));
        groups.values().for_each(|group| facts.group(group));
        maintenance.values().for_each(|maintenance| facts.maintenance(maintenance));
        for rule in requirements {
            let when = if rule.in_each_period { " in each period" } else { "" };
            facts.about(format!("require {}{when}", self.describe_condition(&rule.condition)));
        }
        facts.soft_orders(soft_orders);
        pins.iter().for_each(|pin| facts.pin(pin));
        frozen.iter().for_each(|frozen| facts.frozen(frozen));
        together.iter().for_each(|rule| facts.together(rule));
        periods.iter().for_each(|periods| facts.periods(periods));
        heat.iter().for_each(|heat| facts.heat(heat));
        operation.iter().for_each(|operation| facts.operation(operation));
        facts.network(network);
        pipeline.iter().for_each(|line| facts.pipeline(line));
        facts.all.sort();
        facts.all.dedup();
        facts.all
    }

    /// Sixteen hex digits that change when the facts do.
    pub fn fingerprint(&self) -> String {
        let mut hash = Sha256::new();
        for Fact { subject, attribute, value, default: _, unit: _ } in self.facts() {
            hash.update(format!("{subject}\t{attribute}\t{value}\n"));
        }
        hash.finalize().iter().take(8).map(|byte| format!("{byte:02x}")).collect()
    }

    /// Whether a `step` only writes out the default.
    fn implies_step(&self, step: Time) -> bool {
        self.tick() == Some(step) && !self.recipes().any(|(_, recipe)| recipe.duration.varies())
    }
}

struct Facts<'p> {
    plant: &'p Plant,
    subject: String,
    all: Vec<Fact>,
}

impl Facts<'_> {
    /// States that the subject exists, and makes it that of the facts to come.
    fn about(&mut self, subject: String) {
        self.subject = subject;
        self.state("", "", NONE);
    }

    fn state(&mut self, attribute: impl Into<String>, value: impl ToString, default: &'static str) {
        self.measured(attribute, value, default, None::<String>);
    }

    fn measured(
        &mut self,
        attribute: impl Into<String>,
        value: impl ToString,
        default: &'static str,
        unit: Option<impl ToString>,
    ) {
        let value = value.to_string();
        if value != default {
            self.all.push(Fact {
                subject: self.subject.clone(),
                attribute: attribute.into(),
                value,
                default,
                unit: unit.map(|unit| unit.to_string()),
            });
        }
    }

    fn optional(&mut self, attribute: &str, value: Option<impl ToString>) {
        value.into_iter().for_each(|value| self.state(attribute, value, NONE));
    }

    fn flag(&mut self, attribute: &str, set: bool) {
        self.state(attribute, if set { "yes" } else { "no" }, "no");
    }

    fn names<'n>(&mut self, attribute: &str, names: impl Iterator<Item = &'n str>) {
        let mut names: Vec<String> = names.map(quoted).collect();
        names.sort();
        self.optional(attribute, (!names.is_empty()).then(|| names.join(", ")));
    }

    fn unit(&mut self, Unit { name, span: _, tasks: _, last_ran, changeovers, closed }: &Unit) {
        let plant = self.plant;
        self.about(format!("unit {}", quoted(name)));
        self.optional("last ran", last_ran.map(|product| quoted(plant.product_name(product.value))));
        for (from, to) in &closed.intervals {
            self.closure(*from, *to);
        }
        let side = |side: Side| match side {
            Side::Any => "*".to_owned(),
            Side::Family(family) => quoted(&plant.families[family].name),
            Side::Product(product) => quoted(plant.product_name(product)),
        };
        for (&(from, to), rule) in changeovers {
            self.about(format!("changeover {} -> {} on {}", side(from), side(to), quoted(name)));
            self.changeover(rule);
        }
    }

    fn closure(&mut self, from: Time, to: Time) {
        self.state(format!("closed from {} to", from.exact()), to.exact(), NONE);
    }

    fn changeover(&mut self, &ChangeoverRule { work, crew, waiver, span: _ }: &ChangeoverRule) {
        for &(resource, used) in self.plant.crew(crew) {
            self.state(format!("uses {}", quoted(&self.plant.resources[resource].name)), amount(used), "0");
        }
        match work {
            Work::Timed { time, cost } => {
                self.state("time", time.exact(), "0 h");
                self.state("cost", amount(cost), "0");
            }
            Work::Task(task) => self.state("cleaning task", self.task_name(task), NONE),
            Work::Forbidden => self.flag("forbidden", true),
        }
        let waiver = waiver.map(|waiver| match waiver {
            Waiver::Batches(count) => format!("{count} batches"),
            Waiver::Volume(volume) => {
                let unit = self.plant.amounts.sizes.values().find(|unit| unit.basis() == Basis::Volume);
                format!("dilution in {} {}", amount(volume), unit.map_or("L", |unit| unit.symbol()))
            }
        });
        self.optional("waived by", waiver);
    }

    fn tank(&mut self, Tank { name, span: _, holds, capacity, initial }: &Tank) {
        let materials = &self.plant.materials;
        self.about(format!("tank {}", quoted(name)));
        self.names("holds", holds.iter().map(|material| &*materials[*material].name));
        let unit = holds.first().and_then(|material| self.plant.amounts.of_material(*material));
        self.measured("capacity", amount(*capacity), "unlimited", unit);
        let initial = initial.filter(|(_, stock)| *stock != 0.0);
        let stock = |(material, stock)| format!("{} {}", amount(stock), quoted(&materials[material].name));
        self.optional("initial stock", initial.map(stock));
    }

    fn pipe(&mut self, &Pipe { material, from, to, span: _ }: &Pipe) {
        let [from, to] = [from, to].map(|vessel| quoted(self.plant.vessel_name(vessel)));
        self.about(format!("pipe {from} -> {to} for {}", quoted(&self.plant.materials[material].name)));
    }

    fn material(&mut self, material: &Material, unit: Option<AmountUnit>) {
        let Material {
            name,
            span: _,
            bought,
            initial,
            storage,
            minimum,
            price,
            holding_cost,
            shelf_life,
            matures,
            tanks: _,
            routed,
        } = material;
        self.about(format!("material {}", quoted(name)));
        self.measured("initial stock", amount(if *bought { f64::INFINITY } else { *initial }), "0", unit);
        self.storage(*storage, unit);
        self.measured("minimum stock", amount(*minimum), "0", unit);
        let per = unit.map(|unit| format!("per {unit}"));
        self.measured("price", amount(*price), "0", per.as_ref());
        self.measured("holding cost per h", amount(*holding_cost), "0", per);
        self.optional("shelf life", shelf_life.map(|age| age.value.exact()));
        self.optional("matures in", matures.map(|age| age.value.exact()));
        self.flag("moves only through pipes", *routed);
    }

    fn amounts(&mut self, super::Amounts { materials, sizes }: &super::Amounts) {
        for (material, unit) in materials {
            self.subject = format!("material {}", quoted(&self.plant.materials[*material].name));
            self.state("amounts in", unit, NONE);
        }
        for (task, unit) in sizes {
            self.subject = format!("task {}", self.task_name(*task));
            self.state("sizes in", unit, NONE);
        }
    }

    fn storage(&mut self, storage: Storage, unit: Option<AmountUnit>) {
        let value = match storage {
            Storage::Tank(capacity) => amount(capacity),
            Storage::InUnit(0.0) => "in_unit".to_owned(),
            Storage::InUnit(capacity) => format!("{} or in_unit", amount(capacity)),
            Storage::ZeroWait => "zero_wait".to_owned(),
        };
        self.measured("storage", value, "unlimited", unit);
    }

    /// Shipments of one material at one time count as their sum.
    fn shipments(&mut self, kind: &str, shipments: &[Shipment]) {
        let mut sums = BTreeMap::new();
        for &Shipment { material, amount, time, span: _ } in shipments {
            *sums.entry((material, time)).or_insert(0.0) += amount;
        }
        for ((material, time), sum) in sums {
            self.subject = format!("material {}", quoted(&self.plant.materials[material].name));
            let when = if time == self.plant.horizon.value { "the horizon".to_owned() } else { time.exact() };
            self.measured(
                format!("{kind} {when}"),
                amount(sum),
                "0",
                self.plant.amounts.of_material(material),
            );
        }
    }

    fn resource(&mut self, Resource { name, span: _, capacity, closed, price }: &Resource) {
        self.about(format!("resource {}", quoted(name)));
        closed.intervals.iter().for_each(|(from, to)| self.closure(*from, *to));
        self.profile("capacity", capacity, "unlimited");
        self.profile("price", price, "0");
    }

    fn profile(&mut self, attribute: &str, profile: &Profile, default: &'static str) {
        for &(from, value) in profile.pieces() {
            match from.is_zero() {
                true => self.state(attribute, amount(value), default),
                false => self.state(format!("{attribute} from {}", from.exact()), amount(value), "as before"),
            }
        }
    }

    fn task_name(&self, task: TaskId) -> String {
        match &self.plant.tasks[task].stage {
            Some(Stage { job, position: _, name, is_hold: _ }) => {
                format!("{}.{}", quoted(&self.plant.jobs[*job].name), quoted(name))
            }
            None => quoted(&self.plant.tasks[task].name),
        }
    }

    fn task(&mut self, task: TaskId) {
        let Task {
            name: _,
            span: _,
            stage,
            family: _,
            count,
            release,
            deadline,
            cleaning: _,
            pausable,
            recipes,
        } = &self.plant.tasks[task];
        if self.plant.is_hold(task) {
            return;
        }
        let name = self.task_name(task);
        if stage.is_none() {
            let Count { min, max } = count;
            self.about(format!("task {name}"));
            self.state("fewest batches", min, "0");
            max.iter().for_each(|max| self.state("most batches", max, "unlimited"));
            self.state("release", release.exact(), "0 h");
            self.optional("deadline", deadline.map(Time::exact));
        }
        self.subject = format!("task {name}");
        self.flag("pausable", pausable.is_some());
        recipes.iter().for_each(|recipe| self.recipe(task, &name, recipe));
    }

    fn recipe(&mut self, task: TaskId, name: &str, recipe: &Recipe) {
        let Recipe {
            unit,
            span: _,
            inputs,
            outputs,
            duration,
            rate,
            size: Size { min, max },
            cost,
            uses,
            streams,
            setup,
        } = recipe;
        self.about(format!("{name} on {}", quoted(&self.plant.units[*unit].name)));
        self.flows(task, "consumes", inputs);
        self.flows(task, "produces", outputs);
        let Duration { fixed, per_size } = *duration;
        let growth =
            if per_size == 0.0 { String::new() } else { format!(" + {} h * size", amount(per_size)) };
        match rate {
            Some(rate) => {
                self.state("rate", format!("{}..{} per h", amount(rate.min), amount(rate.max)), NONE)
            }
            None => self.state("duration", fixed.exact() + &growth, NONE),
        }
        self.measured("least size", amount(*min), "1", self.plant.amounts.of_size(task));
        self.measured("largest size", amount(*max), "1", self.plant.amounts.of_size(task));
        self.state("cost", affine(*cost), "0");
        self.state("set-up time", setup.time.exact(), "0 h");
        self.state("set-up cost", amount(setup.cost), "0");
        streams.iter().for_each(|stream| self.stream(stream));
        for &Use { resource, amount, part } in uses {
            let part = match part {
                Part::All => String::new(),
                Part::First(length) => format!(" for first {}", length.exact()),
                Part::Last(length) => format!(" for last {}", length.exact()),
            };
            self.state(
                format!("uses {}{part}", quoted(&self.plant.resources[resource].name)),
                affine(amount),
                "0",
            );
        }
    }

    fn flows(&mut self, task: TaskId, verb: &str, flows: &[Flow]) {
        let mut parts: BTreeMap<_, Vec<String>> = BTreeMap::new();
        for &Flow { material, fraction, range: Size { min, max }, after } in flows {
            let after = after.map_or(String::new(), |time| format!(" after {}", time.exact()));
            let fraction =
                if min < max { format!("{}..{}", amount(min), amount(max)) } else { amount(fraction) };
            parts.entry(material).or_default().push(fraction + &after);
        }
        for (material, parts) in parts {
            let attribute = format!("{verb} {}", quoted(&self.plant.materials[material].name));
            self.measured(attribute, parts.join(" and "), "0", self.plant.amounts.of_flow(task, material));
        }
    }

    fn family(&mut self, Family { name, span: _, members, consecutive }: &Family) {
        let plant = self.plant;
        self.about(format!("family {}", quoted(name)));
        self.names("members", members.iter().map(|member| plant.product_name(*member)));
        self.flag("consecutive", consecutive.is_some());
    }

    fn group(&mut self, Group { name, span: _, families }: &Group) {
        let plant = self.plant;
        self.about(format!("group {}", quoted(name)));
        self.names("families", families.iter().map(|family| &*plant.families[*family].name));
    }

    fn maintenance(&mut self, maintenance: &Maintenance) {
        let Maintenance { name, span: _, units, duration, timing, resets_changeover, separates } =
            maintenance;
        let plant = self.plant;
        self.about(format!("maintenance {}", quoted(name)));
        self.names("units", units.iter().map(|unit| &*plant.units[*unit].name));
        self.state("duration", duration.exact(), NONE);
        match *timing {
            Timing::Once { earliest, latest } => {
                self.state("earliest start", earliest.exact(), "0 h");
                self.optional("latest start", (latest < plant.horizon.value).then(|| latest.exact()));
            }
            Timing::Every(period) => self.state("every", period.exact(), NONE),
        }
        self.flag("resets changeover", *resets_changeover);
        self.names("separates", separates.iter().map(|group| &*plant.groups[*group].name));
    }
}

/// A name that could be taken for several words, or for a default, stands in quotes.
fn quoted(name: &str) -> String {
    match name != NONE && !name.contains(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && c != '_') {
        true => name.to_owned(),
        false => serde_json::Value::from(name).to_string(),
    }
}

/// To 15 digits, so that `2.4 per d` is `0.1 per h`.
fn amount(value: f64) -> String {
    if value.is_finite() { number::exact(number::significant(value, 15)) } else { "unlimited".to_owned() }
}

fn affine(Affine { fixed, per_size }: Affine) -> String {
    match (fixed, per_size) {
        (_, 0.0) => amount(fixed),
        (0.0, _) => format!("{} * size", amount(per_size)),
        _ => format!("{} + {} * size", amount(fixed), amount(per_size)),
    }
}

#[cfg(test)]
mod tests;

//! The steps of one unit in one period: whether they may follow each other, and whether they fit.

use super::{LineUse, Slot, Within};
use crate::base::number::{hours, plain};
use crate::base::text;
use crate::plant::{self, FamilyId, Maintenance, Period, Plant, Product, TaskId, Timing, Unit, UnitId};
use crate::schedule::{PlannedPeriod, Work};
use crate::verify::tolerance::{exceeds, instant};

/// What a unit carries from one period into the next.
pub struct State {
    last: Option<Product>,
    /// When its last wash-down ended.
    washed: f64,
    /// Those that have run since then.
    families: Vec<FamilyId>,
}

impl State {
    pub fn at_first(unit: &Unit) -> State {
        State { last: unit.last_ran.map(|product| product.value), washed: 0.0, families: Vec::new() }
    }
}

pub struct Shift<'p> {
    pub plant: &'p Plant,
    pub period: &'p Period,
    pub working: f64,
    pub length: f64,
}

impl Shift<'_> {
    pub fn replay(
        &self,
        unit: UnitId,
        planned: &PlannedPeriod,
        state: &mut State,
        found: &mut Within,
    ) -> LineUse {
        let (mut line, mut time, mut waited_for) = (LineUse::default(), found.begins, 0.0);
        for step in planned.steps.iter().filter(|step| step.unit == unit) {
            let (changeover, takes) = match step.work {
                Work::Batch { task, size } => {
                    let changeover = self.changeover(unit, task, state, &mut line, found)
                        + self.setup(unit, task, &mut line, found);
                    self.group(unit, task, state, found);
                    let takes = self.batch(unit, task, size, found);
                    line.processing += takes;
                    line.wash_downs += std::mem::take(&mut waited_for);
                    (changeover, takes)
                }
                Work::WashDown(id) => {
                    let wash = &self.plant.maintenance[id];
                    if !wash.units.contains(&unit) {
                        found.add(
                            "unit",
                            format!("{} is not done on {}", wash.name, self.plant.units[unit].name),
                        );
                    }
                    state.last = state.last.filter(|_| !wash.resets_changeover);
                    state.families.clear();
                    waited_for += wash.duration.hours();
                    (0.0, wash.duration.hours())
                }
            };
            line.slots.push(Slot {
                work: step.work,
                start: time + changeover,
                end: time + changeover + takes,
                changeover,
            });
            time += changeover + takes;
        }
        line.cost += self.period.changeover_cost * (line.changeovers + line.wash_downs);
        let (name, noise) = (&self.plant.units[unit].name, instant(self.plant));
        if line.busy() > self.working + noise {
            let (needs, has) = (hours(line.busy()), hours(self.working));
            found.add("hours", format!("{name} needs {needs}, and has {has}"));
        } else if line.busy() + waited_for > self.length + noise {
            found.add("hours", format!("the last wash-down of {name} does not end within the period"));
        } else {
            self.wash_late(&mut line, waited_for, found.begins);
        }
        self.wash_downs_due(unit, &line.slots, state, found);
        self.consecutive(unit, &line.slots, found);
        line
    }

    /// The later the last wash-down, the more of the next period it covers.
    fn wash_late(&self, line: &mut LineUse, closing: f64, begins: f64) {
        let Some(last) = line.slots.iter().rposition(|slot| matches!(slot.work, Work::WashDown(_))) else {
            return;
        };
        let is_closing = closing > 0.0 || last + 1 == line.slots.len();
        let until = begins + if is_closing { self.length } else { self.working };
        let is_final = begins + 1.5 * self.length > self.plant.horizon.value.hours();
        let delay = if is_final { 0.0 } else { (until - begins - line.busy() - closing).max(0.0) };
        for slot in &mut line.slots[last..] {
            (slot.start, slot.end) = (slot.start + delay, slot.end + delay);
        }
    }

    /// Its hours.
    fn batch(&self, unit: UnitId, task: TaskId, size: f64, found: &mut Within) -> f64 {
        let (name, on) = (&self.plant.tasks[task].name, &self.plant.units[unit].name);
        let Some(recipe) = self.plant.recipe(task, unit) else {
            found.add("unit", format!("{name} does not run on {on}"));
            return 0.0;
        };
        if exceeds(size, recipe.size.max, size) || exceeds(recipe.size.min, size, size) {
            let [size, min, max] = [size, recipe.size.min, recipe.size.max].map(plain);
            found.add("size", format!("{name} on {on} has a size of {size}; it must be from {min} to {max}"));
        }
        recipe.duration.hours(size.max(0.0))
    }

    /// Its hours, if this is the first batch of the task in the period.
    fn setup(&self, unit: UnitId, task: TaskId, line: &mut LineUse, found: &mut Within) -> f64 {
        let Some(recipe) = self.plant.recipe(task, unit) else { return 0.0 };
        if !line.slots.iter().any(|slot| matches!(slot.work, Work::Batch { task: own, .. } if own == task)) {
            line.changeovers += recipe.setup.time.hours();
            line.cost += recipe.setup.cost;
            return recipe.setup.time.hours();
        }
        if recipe.rate.is_some() {
            let (task, unit) = (&self.plant.tasks[task].name, &self.plant.units[unit].name);
            found.add(
                "count",
                format!("{task} runs again on {unit}, and a continuous task runs once in a period"),
            );
        }
        0.0
    }

    /// The hours of the one before a batch.
    fn changeover(
        &self,
        unit: UnitId,
        task: TaskId,
        state: &mut State,
        line: &mut LineUse,
        found: &mut Within,
    ) -> f64 {
        let Some(from) = state.last.replace(Product::Task(task)) else { return 0.0 };
        match self.plant.changeover(unit, from, Product::Task(task)).map(|rule| rule.work) {
            None => 0.0,
            Some(plant::Work::Timed { time, cost }) => {
                line.changeovers += time.hours();
                line.cost += cost;
                time.hours()
            }
            Some(plant::Work::Forbidden | plant::Work::Task(_)) => {
                let (from, to) = (self.plant.product_name(from), &self.plant.tasks[task].name);
                found.add(
                    "forbidden-sequence",
                    format!("on {}, {to} may not follow {from}", self.plant.units[unit].name),
                );
                0.0
            }
        }
    }

    fn wash_down(&self, unit: UnitId) -> Option<&Maintenance> {
        self.plant.maintenance.values().find(|wash| wash.units.contains(&unit))
    }

    fn group(&self, unit: UnitId, task: TaskId, state: &mut State, found: &mut Within) {
        let (plant, Some(wash)) = (self.plant, self.wash_down(unit)) else { return };
        let groups = || wash.separates.iter().map(|group| &plant.groups[*group].families);
        let Some(family) = plant.tasks[task].family.filter(|family| !state.families.contains(family)) else {
            return;
        };
        if !groups().any(|group| group.contains(&family)) {
            return;
        }
        if !groups()
            .any(|group| group.contains(&family) && state.families.iter().all(|seen| group.contains(seen)))
        {
            let others = text::list(state.families.drain(..).map(|id| &plant.families[id].name), "and");
            let (task, family) = (&plant.tasks[task].name, &plant.families[family].name);
            let message = format!(
                "{task} needs {} before it: no group holds its family {family} together with {others}",
                wash.name
            );
            found.add("separation", message);
        }
        state.families.push(family);
    }

    fn wash_downs_due(&self, unit: UnitId, slots: &[Slot], state: &mut State, found: &mut Within) {
        let Some(Maintenance { name, timing: Timing::Every(every), .. }) = self.wash_down(unit) else {
            return;
        };
        for slot in slots {
            match slot.work {
                Work::WashDown(_) => state.washed = slot.end,
                Work::Batch { task, .. } if slot.end - state.washed > every.hours() + instant(self.plant) => {
                    let (task, since) = (&self.plant.tasks[task].name, hours(slot.end - state.washed));
                    found.add(
                        "maintenance-overdue",
                        format!("{task} ends {since} after the last {name}, which is due every {every}"),
                    );
                }
                Work::Batch { .. } => {}
            }
        }
    }

    fn consecutive(&self, unit: UnitId, slots: &[Slot], found: &mut Within) {
        let family = |slot: &Slot| {
            if let Work::Batch { task, .. } = slot.work { self.plant.tasks[task].family } else { None }
        };
        let mut pieces: Vec<Option<FamilyId>> = slots.iter().map(family).collect();
        pieces.dedup();
        for (id, family) in self.plant.families.iter().filter(|(_, family)| family.consecutive.is_some()) {
            if pieces.iter().filter(|piece| **piece == Some(id)).count() > 1 {
                let (unit, name) = (&self.plant.units[unit].name, &family.name);
                found.add(
                    "consecutive",
                    format!(
                        "on {unit}, something comes between the batches of {name}, which must be consecutive"
                    ),
                );
            }
        }
    }
}

pub fn counts(plant: &Plant, planned: &PlannedPeriod, found: &mut Within) {
    let mut batches = plant.tasks.map(|_, _| 0_u32);
    planned.steps.iter().filter_map(|step| step.batch()).for_each(|(task, _)| batches[task] += 1);
    for (id, task) in plant.tasks.iter() {
        let limit = match task.count.max {
            Some(most) if batches[id] > most => format!("at most {most}"),
            _ if batches[id] < task.count.min => format!("at least {}", task.count.min),
            _ => continue,
        };
        found.add(
            "count",
            format!(
                "{} has {}; it must have {limit}",
                task.name,
                text::counted(batches[id] as usize, "batch")
            ),
        );
    }
}

//! The nodes of a plant, and when each can start.

use super::{Lots, Node, NodeId, Role, Way};
use crate::base::Id;
use crate::lower::{Level, labels, rules};
use crate::milp::model::Label;
use crate::plant::{Job, Plant, Recipe, Storage, Timing, UnitId};

impl Lots<'_> {
    pub(super) fn add_stages(&mut self, level: Level) {
        let plant = self.plant;
        for job in plant.jobs.values() {
            let (horizon, release) = (plant.horizon.value, job.release.hours());
            let limit = job.deadline.map_or(horizon, |deadline| deadline.min(horizon)).hours();
            let in_turn = if level == Level::Optimized { stages_in_turn(plant, job) } else { 1 };
            let storage = |position: Option<usize>| match position {
                Some(position) if rules::is_handed_over(plant, job, position) => {
                    job.passages[position].storage
                }
                _ => Storage::UNLIMITED,
            };
            (self.nodes.len()..).zip(&job.tasks).for_each(|(index, task)| self.firsts[*task] = index);
            for lot in 1..=job.lots.most {
                for (position, &task) in job.tasks.iter().enumerate() {
                    let (index, is_stage) = (self.nodes.len(), position < job.stages.len());
                    let has_previous = is_stage && position > 0;
                    let waits = matches!(rules::lot_storage(plant, task), Some(Storage::InUnit(_)));
                    self.add(Node {
                        role: if is_stage {
                            Role::Stage { task, position, lot }
                        } else {
                            Role::Hold { task, lot }
                        },
                        label: labels::batch(plant, task, lot),
                        span: plant.tasks[task].span,
                        product: Some(plant.product(task)),
                        ways: plant.tasks[task].recipes.iter().map(|recipe| way(plant, recipe)).collect(),
                        previous: has_previous.then(|| NodeId::new(index - 1)),
                        next: (position + 1 < job.stages.len()).then(|| NodeId::new(index + 1)),
                        storage: storage(Some(position)),
                        arrives_from: storage(has_previous.then(|| position - 1)),
                        has_own_end: !is_stage || (waits && !rules::is_handed_over(plant, job, position)),
                        is_optional: lot > job.lots.least,
                        earliest: release,
                        latest: limit.max(release),
                        limit,
                        tail: 0.0,
                        twin: (lot > 1 && is_stage && position < in_turn)
                            .then(|| NodeId::new(index - job.tasks.len())),
                    });
                }
            }
        }
    }

    pub(super) fn add_maintenance(&mut self) {
        let plant = self.plant;
        for (id, maintenance) in plant.maintenance.iter() {
            let Timing::Once { earliest, latest } = maintenance.timing else { continue };
            let hours = maintenance.duration.hours();
            self.add(Node {
                role: Role::Maintenance(id),
                label: Label::of(&maintenance.name),
                span: maintenance.span,
                product: None,
                ways: maintenance
                    .units
                    .iter()
                    .map(|&unit| Way { unit, hours, size: 0.0, cost: 0.0 })
                    .collect(),
                previous: None,
                next: None,
                storage: Storage::UNLIMITED,
                arrives_from: Storage::UNLIMITED,
                has_own_end: false,
                is_optional: false,
                earliest: earliest.hours(),
                latest: latest.max(earliest).hours(),
                limit: (latest + maintenance.duration).min(plant.horizon.value).hours(),
                tail: 0.0,
                twin: None,
            });
        }
    }

    fn add(&mut self, node: Node) {
        let id = self.nodes.push(node);
        for way in &self.nodes[id].ways {
            self.visitors[way.unit].push(id);
        }
    }

    /// Heads and tails: a stage starts after the stages before it, and leaves room for those after it.
    pub(super) fn narrow_windows(&mut self) {
        for id in self.nodes.ids() {
            let node = &self.nodes[id];
            let twin = node.twin.filter(|_| node.is_bound());
            let before = node
                .previous
                .map(|other| (other, self.least_passage(other)))
                .into_iter()
                .chain(twin.zip(Some(0.0)));
            let ends =
                before.map(|(other, gap)| self.nodes[other].earliest + self.nodes[other].shortest() + gap);
            let earliest = ends.fold(node.earliest, f64::max);
            self.nodes[id].earliest = earliest;
        }
        let all_done = if self.may_shift() && self.is_plain { self.one_at_a_time() } else { f64::INFINITY };
        for id in self.nodes.ids().rev() {
            let tail = self.nodes[id].next.map_or(0.0, |next| {
                self.least_passage(id) + self.nodes[next].shortest() + self.nodes[next].tail
            });
            let node = &mut self.nodes[id];
            node.tail = tail;
            node.latest =
                node.latest.min(node.limit.min(all_done) - tail - node.shortest()).max(node.earliest);
            if let Some(twin) = node.twin.filter(|_| node.is_bound()) {
                let latest = node.latest - node.shortest();
                self.nodes[twin].latest = latest;
            }
        }
    }

    fn least_passage(&self, from: NodeId) -> f64 {
        let Role::Stage { task, position, .. } = self.nodes[from].role else { return 0.0 };
        self.plant.job_of(task).map_or(0.0, |job| self.plant.least_passage(job, position).hours())
    }

    /// No schedule ends later than this once each start is as early as its sequence allows. A generous horizon then
    /// does not loosen the model.
    fn one_at_a_time(&self) -> f64 {
        let change =
            |node: &Node| node.ways.iter().map(|way| self.longest_change(way.unit)).fold(0.0, f64::max);
        let work: f64 = self.nodes.values().map(|node| change(node) + node.longest()).sum();
        self.nodes.values().map(|node| node.earliest).fold(0.0, f64::max) + work
    }
}

/// With no materials, size matters only to cost.
fn way(plant: &Plant, recipe: &Recipe) -> Way {
    let cost = rules::batch_cost(plant, recipe);
    let size = if cost.per_size > 0.0 { recipe.size.min } else { recipe.size.max };
    let used = recipe.uses.iter().map(|used| {
        let (from, to) = used.part.within(recipe.duration.fixed);
        used.amount.at(size) * (to - from).hours() * plant.resources[used.resource].price.pieces()[0].1
    });
    Way {
        unit: recipe.unit,
        hours: recipe.duration.fixed.hours(),
        size,
        cost: used.fold(cost.at(size), |sum, cost| sum + cost),
    }
}

/// How many stages, from the first, the lots can be taken to start in the order of their numbers.
///
/// Lots are numbered as they start. They leave a stage in that order if it has one unit, or if all its batches last
/// equally long. The first to leave can then be the first to go on. After any other stage, one may overtake another.
/// That exchanges the rest of two lots, so it needs lots that no unit of their own tells apart.
fn stages_in_turn(plant: &Plant, job: &Job) -> usize {
    let is_like = |a: &Recipe, b: &Recipe| {
        let has_no_past = |unit: UnitId| {
            plant.units[unit].changeovers.is_empty()
                && plant.maintenance.values().all(|one| !one.units.contains(&unit))
        };
        let only_holds = plant.units[a.unit].tasks.iter().all(|task| plant.is_hold(*task));
        has_no_past(a.unit)
            && has_no_past(b.unit)
            && only_holds
            && plant.units[a.unit].tasks == plant.units[b.unit].tasks
    };
    let held = job
        .holds
        .iter()
        .filter(|hold| !plant.tasks[hold.task].recipes.windows(2).all(|two| is_like(&two[0], &two[1])));
    let shared = job.same_unit.iter().filter_map(|set| Some((*set.value.first()?, *set.value.last()?)));
    let bound: Vec<(usize, usize)> = held.map(|hold| (hold.from, hold.to)).chain(shared).collect();
    let keeps_order = |position: &usize| {
        let waits =
            job.passages.get(*position).is_some_and(|passage| matches!(passage.storage, Storage::InUnit(_)));
        plant.tasks[job.stages[*position]]
            .recipes
            .windows(2)
            .all(|two| !waits && two[0].duration == two[1].duration)
            && (*position == job.passages.len() || plant.travels(job, *position).is_none())
            && bound.iter().all(|(from, to)| !(from..to).contains(&position))
    };
    1 + (0..job.stages.len()).take_while(keeps_order).count()
}

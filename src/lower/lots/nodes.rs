//! The nodes of a plant, and when each can start.

use super::{Lots, Node, NodeId, Role, Way};
use crate::base::Id;
use crate::lower::{Level, labels, rules};
use crate::milp::model::Label;
use crate::plant::{Job, Plant, Recipe, Storage, Timing};

impl Lots<'_> {
    pub(super) fn add_stages(&mut self, level: Level) {
        let plant = self.plant;
        for job in plant.jobs.values() {
            let (horizon, release) = (plant.horizon.value, job.release.hours());
            let limit = job.deadline.map_or(horizon, |deadline| deadline.min(horizon)).hours();
            let in_turn = if level == Level::Optimized { stages_in_turn(plant, job) } else { 1 };
            for lot in 1..=job.count {
                for (position, &task) in job.stages.iter().enumerate() {
                    let (index, label) = (self.nodes.len(), labels::task(plant, task));
                    self.add(Node {
                        role: Role::Stage { task, position, lot },
                        label: if job.count > 1 {
                            label.dot(&Label::of(&format!("lot{lot}")))
                        } else {
                            label
                        },
                        span: plant.tasks[task].span,
                        product: Some(plant.product(task)),
                        ways: plant.tasks[task].recipes.iter().map(|recipe| way(plant, recipe)).collect(),
                        previous: (position > 0).then(|| NodeId::new(index - 1)),
                        next: (position + 1 < job.stages.len()).then(|| NodeId::new(index + 1)),
                        storage: job.storage,
                        earliest: release,
                        latest: limit.max(release),
                        limit,
                        tail: 0.0,
                        twin: (lot > 1 && position < in_turn).then(|| NodeId::new(index - job.stages.len())),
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
            let before = [node.previous, twin].into_iter().flatten().map(|other| &self.nodes[other]);
            let earliest =
                before.map(|other| other.earliest + other.shortest()).fold(node.earliest, f64::max);
            self.nodes[id].earliest = earliest;
        }
        let all_done = if self.may_shift() { self.one_at_a_time() } else { f64::INFINITY };
        for id in self.nodes.ids().rev() {
            let tail =
                self.nodes[id].next.map_or(0.0, |next| self.nodes[next].shortest() + self.nodes[next].tail);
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
    Way { unit: recipe.unit, hours: recipe.duration.fixed.hours(), size, cost: cost.at(size) }
}

/// How many stages, from the first, the lots can be taken to start in the order of their numbers.
///
/// Lots are numbered as they start. They leave a stage in that order if it has one unit, or if all its batches last
/// equally long. The first to leave can then be the first to go on. After any other stage, one may overtake another.
fn stages_in_turn(plant: &Plant, job: &Job) -> usize {
    let waits = matches!(job.storage, Storage::InUnit(_));
    let keeps_order =
        |recipes: &[Recipe]| recipes.windows(2).all(|two| !waits && two[0].duration == two[1].duration);
    1 + job.stages.iter().take_while(|stage| keeps_order(&plant.tasks[**stage].recipes)).count()
}

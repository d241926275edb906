//! Resources, as a flow from each use to later ones (Artigues, Michelon and Reusser 2003).
//!
//! A *use* i is a part of a batch, a changeover, or a time in which the capacity is below its peak.
//!
//! ```text
//! frees:     frees[i,k]  implies  end[i] <= start[k]
//! apart:     frees[i,k] + frees[k,i] >= 1,   if both happen and they are too much together
//! passes:    passed[i,k] <= most frees[i,k]
//! gets:      drawn[k] + sum over i of passed[i,k] = amount[k],   sum of drawn[k] <= peak
//! gives:     sum over k of passed[i,k] <= amount[i]
//! ```
//!
//! Where no two uses fit together, `apart` is enough. A time with no capacity at all is one of closed hours.

use super::slots::Interval;
use super::{Builder, NOISE, NodeId, Way};
use crate::base::{Span, Time};
use crate::milp::model::{Constraint, Disjunct, Domain, Label, Linear, Relation};
use crate::plant::{Part, ResourceId, Use};

struct Usage {
    when: Interval,
    /// Of its batch or its changeover.
    node: Option<NodeId>,
    amount: Linear,
    /// If it happens.
    least: f64,
    most: f64,
    /// Amount times hours.
    work: Linear,
}

const PARTS: [&str; 3] = ["use", "first", "last"];

/// A recipe has at most one use of a resource of each kind.
pub(super) fn kind(part: Part) -> usize {
    match part {
        Part::All => 0,
        Part::First(_) => 1,
        Part::Last(_) => 2,
    }
}

impl Builder<'_, '_> {
    pub(super) fn resources(&mut self) {
        let plant = self.lots.plant;
        for (id, resource) in plant.resources.iter().filter(|(_, resource)| resource.capacity.limits()) {
            let (label, mut uses) = (Label::of(&resource.name), self.uses_of(id));
            let pieces = resource.capacity.pieces();
            let ends = pieces.iter().skip(1).map(|(from, _)| *from).chain([plant.horizon.value]);
            let pieces: Vec<(Time, Time, f64)> =
                pieces.iter().zip(ends).map(|(&(from, most), to)| (from, to, most)).collect();
            let closed: Vec<_> =
                pieces.iter().filter(|(.., most)| *most == 0.0).map(|&(from, to, _)| (from, to)).collect();
            for one in uses.iter().filter(|_| !closed.is_empty()) {
                self.keep_out_of(&closed, &label, resource.span, &one.when, 0.0);
            }
            let all: f64 = uses.iter().map(|one| one.most).sum();
            let peak = resource.capacity.peak().min(all);
            let dips = (1..).zip(pieces).filter(|(_, (.., most))| *most > 0.0 && *most < peak);
            uses.extend(dips.map(|(number, (from, to, most))| {
                let when = Interval {
                    label: Label::number(number),
                    start: from.hours().into(),
                    end: to.hours().into(),
                    happens: 1.0.into(),
                };
                Usage {
                    when,
                    node: None,
                    amount: (peak - most).into(),
                    least: peak - most,
                    most: peak - most,
                    work: Linear::default(),
                }
            }));
            if uses.iter().map(|one| one.most).sum::<f64>() > peak + NOISE {
                self.share(&label, resource.span, peak, &uses);
            }
        }
    }

    /// `peak * makespan >= sum of amount * hours`
    pub(super) fn resource_loads(&mut self, makespan: &Linear) {
        for (id, resource) in
            self.lots.plant.resources.iter().filter(|(_, resource)| resource.capacity.peak().is_finite())
        {
            let work =
                self.uses_of(id).iter().fold(Linear::default(), |sum, one| sum.plus_scaled(&one.work, 1.0));
            let series = self.model.series("resource_load", &[&Label::of(&resource.name)], resource.span);
            self.model
                .row(series)
                .linear(makespan, resource.capacity.peak())
                .linear(&work, -1.0)
                .at_least(0.0);
        }
    }

    fn uses_of(&self, resource: ResourceId) -> Vec<Usage> {
        let of_node = |id| {
            (0..PARTS.len())
                .filter_map(move |part| self.of_batch(id, resource, part))
                .chain(self.of_changeover(id, resource))
        };
        self.lots.nodes.ids().flat_map(of_node).collect()
    }

    fn of_batch(&self, id: NodeId, resource: ResourceId, part: usize) -> Option<Usage> {
        let (plant, node) = (self.lots.plant, &self.lots.nodes[id]);
        let (task, _) = node.batch()?;
        // The amount, and the hours from the start at which it is taken and given back.
        let on = |way: &Way| {
            let recipe = plant.recipe(task, way.unit)?;
            let is_it = |used: &&Use| {
                used.resource == resource && kind(used.part) == part && used.amount.at(way.size) > 0.0
            };
            let used = recipe.uses.iter().find(is_it)?;
            let (from, to) = used.part.within(recipe.duration.fixed);
            Some((used.amount.at(way.size), from.hours(), to.hours()))
        };
        let (least, most) = extremes(node.ways.iter().filter_map(on).map(|(amount, ..)| amount))?;
        let sum = |value: fn((f64, f64, f64)) -> f64| self.by_way(id, |way| on(way).map_or(0.0, value));
        let [start, end] = [sum(|(_, from, _)| from), sum(|(.., to)| to)]
            .map(|offset| offset.plus_scaled(&self.start(id), 1.0));
        let when = Interval { label: node.label.of_kind(PARTS[part]), start, end, happens: sum(|_| 1.0) };
        let work = sum(|(amount, from, to)| amount * (to - from));
        Some(Usage { when, node: Some(id), amount: sum(|(amount, ..)| amount), least, most, work })
    }

    fn of_changeover(&self, id: NodeId, resource: ResourceId) -> Option<Usage> {
        let amount = |crew| {
            self.lots
                .plant
                .crew(crew)
                .iter()
                .find(|(used, _)| *used == resource)
                .map_or(0.0, |(_, amount)| *amount)
        };
        let arcs = self.lots.nodes[id]
            .ways
            .iter()
            .filter(|_| self.columns.slots.contains_key(&id))
            .flat_map(|way| self.changes_to(id, way.unit));
        let arcs: Vec<_> = arcs
            .map(|(_, arc, change)| (arc, change))
            .filter(|(_, change)| amount(change.crew) > 0.0)
            .collect();
        let (least, most) = extremes(arcs.iter().map(|(_, change)| amount(change.crew)))?;
        let sum = |hours: fn(f64) -> f64| {
            arcs.iter().fold(Linear::default(), |sum, (arc, change)| {
                sum.plus(*arc, amount(change.crew) * hours(change.hours))
            })
        };
        Some(Usage {
            when: self.slot(id, &arcs)?,
            node: None,
            amount: sum(|_| 1.0),
            least,
            most,
            work: sum(|hours| hours),
        })
    }

    fn share(&mut self, label: &Label, cause: Span, peak: f64, uses: &[Usage]) {
        let clash = |a: &Usage, b: &Usage| a.least + b.least > peak + NOISE;
        let is_unary = uses.iter().enumerate().all(|(index, a)| uses[..index].iter().all(|b| clash(a, b)));
        let mut balances = Vec::from_iter(uses.iter().map(|one| [one.amount.clone(), one.amount.clone()]));
        for (i, k) in (0..uses.len()).flat_map(|k| (0..k).map(move |i| (i, k))) {
            let (a, b) = (&uses[i], &uses[k]);
            let is_certain =
                clash(a, b) && a.when.happens.terms.is_empty() && b.when.happens.terms.is_empty();
            let there = self.frees(label, cause, a, b, None);
            let back = self.frees(label, cause, b, a, is_certain.then(|| there.complement()));
            if clash(a, b) && !is_certain {
                let series = self.model.series("apart", &[label, &a.when.label, &b.when.label], cause);
                self.model.clause(
                    series,
                    &[there.clone(), back.clone(), a.when.happens.complement(), b.when.happens.complement()],
                );
            }
            for (from, to, frees) in [(i, k, there), (k, i, back)]
                .into_iter()
                .filter(|(.., frees)| !is_unary && *frees != Linear::default())
            {
                let labels = [label, &uses[from].when.label, &uses[to].when.label];
                let [passed, passes] =
                    ["passed", "passes"].map(|family| self.model.series(family, &labels, cause));
                let passed = self.model.column(passed, Domain::NON_NEGATIVE);
                self.model.row(passes).term(passed, 1.0).linear(&frees, -a.most.min(b.most)).at_most(0.0);
                balances[to][0].add(passed, -1.0);
                balances[from][1].add(passed, -1.0);
            }
        }
        let mut drawn = Linear::default();
        for (one, [lacking, left]) in uses.iter().zip(balances) {
            let [draws, gets, gives] = ["drawn", "gets", "gives"]
                .map(|family| self.model.series(family, &[label, &one.when.label], cause));
            if is_unary {
                self.model.row(gets).linear(&one.amount, 1.0).at_most(peak);
                continue;
            }
            let draws = self.model.column(draws, Domain::NON_NEGATIVE);
            self.model.row(gets).linear(&lacking, 1.0).term(draws, -1.0).equals(0.0);
            self.model.row(gives).linear(&left, 1.0).at_least(0.0);
            drawn.add(draws, 1.0);
        }
        let series = self.model.series("peak", &[label], cause);
        self.model.row(series).linear(&drawn, 1.0).at_most(peak);
    }

    /// What is 1 only if `a` is over when `b` starts: the literal that is `given`, or else a new one.
    fn frees(&mut self, label: &Label, cause: Span, a: &Usage, b: &Usage, given: Option<Linear>) -> Linear {
        let row = Constraint::new(a.when.end.clone(), Relation::AtMost, b.when.start.clone());
        let (labels, lots) = ([label, &a.when.label, &b.when.label], self.lots);
        let in_lot = |first: &Usage, second: &Usage| {
            first.node.zip(second.node).is_some_and(|(a, b)| lots.leads_to(a, b))
        };
        let literal = match given {
            Some(literal) => literal,
            None if in_lot(a, b) || self.model.greatest(&row.sum) <= NOISE => return 1.0.into(),
            None if in_lot(b, a) || self.model.least(&row.sum) > NOISE => return 0.0.into(),
            None => {
                let series = self.model.series("frees", &labels, cause);
                self.model.column(series, Domain::BINARY).into()
            }
        };
        self.implies("freed", &labels, cause, Disjunct { when: vec![literal.clone()], rows: vec![row] });
        literal
    }
}

fn extremes(values: impl Iterator<Item = f64>) -> Option<(f64, f64)> {
    values.map(|value| (value, value)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
}

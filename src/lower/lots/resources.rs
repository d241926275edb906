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

use super::interval::{Interval, Usage};
use super::{Builder, NOISE, NodeId, Way};
use crate::base::{Span, Time};
use crate::milp::model::{Constraint, Disjunct, Domain, Global, Label, Linear, Relation};
use crate::plant::{ResourceId, Use};

const PARTS: [&str; 3] = ["use", "first", "last"];

impl Builder<'_, '_> {
    pub(super) fn resources(&mut self) {
        let plant = self.lots.plant;
        for (id, resource) in plant.resources.iter().filter(|(_, resource)| resource.capacity.limits()) {
            let (label, mut uses) = (Label::of(&resource.name), self.uses(id));
            let pieces = resource.capacity.pieces();
            let ends = pieces.iter().skip(1).map(|(from, _)| *from).chain([plant.horizon.value]);
            let pieces: Vec<(Time, Time, f64)> =
                pieces.iter().zip(ends).map(|(&(from, most), to)| (from, to, most)).collect();
            let closed: Vec<_> =
                pieces.iter().filter(|(.., most)| *most == 0.0).map(|&(from, to, _)| (from, to)).collect();
            for one in uses.iter().filter(|_| !closed.is_empty()) {
                self.keep_out_of(&closed, &label, resource.span, &one.when, 0.0);
            }
            let all: f64 = uses.iter().map(Usage::most).sum();
            let peak = resource.capacity.peak().min(all);
            let dips = (1..).zip(pieces).filter(|(_, (.., most))| *most > 0.0 && *most < peak);
            uses.extend(dips.map(|(number, (from, to, most))| {
                let when = Interval {
                    label: Label::number(number),
                    start: from.hours().into(),
                    end: to.hours().into(),
                    happens: 1.0.into(),
                };
                Usage { when, node: None, amounts: vec![(peak - most, 1.0.into())], work: Linear::default() }
            }));
            if uses.iter().map(Usage::most).sum::<f64>() <= peak + NOISE {
                continue;
            }
            if self.model.program.is_none() {
                self.share(&label, resource.span, peak, &uses);
                continue;
            }
            let demand = |one: &Usage| {
                (one.when.native(0.0), if one.amounts.len() == 1 { one.most().into() } else { one.amount() })
            };
            self.model
                .global(Global::Cumulative { capacity: peak, demands: uses.iter().map(demand).collect() });
        }
    }

    /// `peak * makespan >= sum of amount * hours`
    pub(super) fn resource_loads(&mut self, makespan: &Linear) {
        for (id, resource) in
            self.lots.plant.resources.iter().filter(|(_, resource)| resource.capacity.peak().is_finite())
        {
            let work =
                self.uses(id).iter().fold(Linear::default(), |sum, one| sum.plus_scaled(&one.work, 1.0));
            let series = self.model.series("resource_load", &[&Label::of(&resource.name)], resource.span);
            self.model
                .row(series)
                .linear(makespan, resource.capacity.peak())
                .linear(&work, -1.0)
                .at_least(0.0);
        }
    }

    pub(super) fn uses(&mut self, resource: ResourceId) -> Vec<Usage> {
        if !self.uses.contains_key(&resource) {
            let mut uses = Vec::new();
            for id in self.lots.nodes.ids() {
                (0..PARTS.len()).for_each(|part| uses.extend(self.of_batch(id, resource, part)));
                uses.extend(self.of_changeover(id, resource));
            }
            self.uses.insert(resource, uses);
        }
        self.uses[&resource].clone()
    }

    fn of_batch(&mut self, id: NodeId, resource: ResourceId, part: usize) -> Vec<Usage> {
        let (lots, plant, node) = (self.lots, self.lots.plant, &self.lots.nodes[id]);
        let label = node.label.of_kind(PARTS[part]);
        // The amount, and the hours of work after which it is taken and given back.
        let on = |way: &Way| {
            let recipe = plant.recipe(node.batch()?.0, way.unit)?;
            let is_it = |used: &&Use| {
                used.resource == resource && used.part.kind() == part && used.amount.at(way.size) > 0.0
            };
            let used = recipe.uses.iter().find(is_it)?;
            let (from, to) = used.part.within(recipe.duration.fixed);
            Some((used.amount.at(way.size), from.hours(), to.hours()))
        };
        let mut uses = Vec::new();
        for way in node.ways.iter().filter(|way| lots.pauses(id, way.unit)) {
            let Some((amount, from, to)) = on(way) else { continue };
            let mut work = Linear::default().plus_scaled(&self.assigned(id, way.unit), amount * (to - from));
            uses.extend(self.spells(id, way, &label, (from, to)).into_iter().map(|when| Usage {
                amounts: vec![(amount, when.happens.clone())],
                when,
                node: Some(id),
                work: std::mem::take(&mut work),
            }));
        }
        let at_once = |way: &Way| on(way).filter(|_| !lots.pauses(id, way.unit));
        let amounts = self.parts(id, |way| at_once(way).map_or(0.0, |(amount, ..)| amount));
        let sum = |value: fn((f64, f64, f64)) -> f64| self.by_way(id, |way| at_once(way).map_or(0.0, value));
        // The same offset on every way needs no terms, as it may be anything if the use does not happen.
        let offset = |value: fn((f64, f64, f64)) -> f64| match extremes(
            node.ways.iter().filter_map(at_once).map(value),
        ) {
            Some((least, most)) if least == most => Linear::constant(most),
            _ => sum(value),
        };
        let [start, end] = [offset(|(_, from, _)| from), offset(|(.., to)| to)]
            .map(|offset| offset.plus_scaled(&self.start(id), 1.0));
        let (when, work) = (
            Interval { label, start, end, happens: sum(|_| 1.0) },
            sum(|(amount, from, to)| amount * (to - from)),
        );
        uses.extend((!amounts.is_empty()).then_some(Usage { when, node: Some(id), amounts, work }));
        uses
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
        let (mut amounts, mut work) = (Vec::<(f64, Linear)>::new(), Linear::default());
        for (arc, change) in &arcs {
            match amounts.iter_mut().find(|(known, _)| *known == amount(change.crew)) {
                Some((_, literal)) => literal.add(*arc, 1.0),
                None => amounts.push((amount(change.crew), (*arc).into())),
            }
            work.add(*arc, amount(change.crew) * change.hours);
        }
        Some(Usage { when: self.slot(id, &arcs)?, node: None, amounts, work })
    }

    fn share(&mut self, label: &Label, cause: Span, peak: f64, uses: &[Usage]) {
        let clash = |a: &Usage, b: &Usage| a.least() + b.least() > peak + NOISE;
        let is_unary = uses.iter().enumerate().all(|(index, a)| uses[..index].iter().all(|b| clash(a, b)));
        let mut balances = Vec::from_iter(uses.iter().map(|one| [one.amount(), one.amount()]));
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
                self.model.row(passes).term(passed, 1.0).linear(&frees, -a.most().min(b.most())).at_most(0.0);
                balances[to][0].add(passed, -1.0);
                balances[from][1].add(passed, -1.0);
            }
        }
        let mut drawn = Linear::default();
        for (one, [lacking, left]) in uses.iter().zip(balances) {
            let [draws, gets, gives] = ["drawn", "gets", "gives"]
                .map(|family| self.model.series(family, &[label, &one.when.label], cause));
            if is_unary {
                self.model.row(gets).linear(&one.amount(), 1.0).at_most(peak);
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

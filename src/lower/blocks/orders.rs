//! Soft orders. Each supply i of their material is shared out among its demands o:
//!
//! ```text
//! sum of sends[i,o] over o <= amount[i],    sum of sends[i,o] over i + short[o] = amount[o]
//! sends[i,o] <= most * serves[i,o],         serves[i,o] = 1  =>  end[i] <= due[o] + delay[i,o]
//! ```
//!
//! The cost of lateness is an amount times a delay. For a batch it is charged on the most that it can be asked to send.

use super::batches::CandidateId;
use super::build::Builder;
use super::columns::{Columns, Part};
use super::layout::Layout;
use super::limits::has_soft_orders;
use super::past;
use super::rows::{Rows, at_most, equal, scaled, sum};
use crate::base::{Span, Time};
use crate::milp::model::{Domain, Label, Linear};
use crate::plant::{MaterialId, Recipe};

struct Demand {
    amount: f64,
    due: f64,
    span: Span,
    /// Its position among the soft orders.
    soft: Option<usize>,
}

fn share(recipe: &Recipe, material: MaterialId) -> f64 {
    recipe.outputs.iter().filter(|flow| flow.material == material).map(|flow| flow.fraction).sum()
}

impl Layout<'_> {
    /// What is there whatever the model decides: times and amounts.
    fn given(&self, id: MaterialId) -> Vec<(f64, f64)> {
        let (plant, material) = (self.plant, &self.plant.materials[id]);
        let delivered = plant
            .deliveries
            .iter()
            .filter(|one| one.material == id)
            .map(|one| (one.time.hours(), one.amount));
        let made =
            self.past.batches(plant).map(|(batch, recipe)| (batch.end, batch.size * share(recipe, id)));
        let all = [(0.0, material.initial)].into_iter().chain(delivered).chain(made);
        all.filter(|(_, amount)| *amount > 0.0).collect()
    }

    fn demands(&self, id: MaterialId) -> Vec<Demand> {
        let (plant, material) = (self.plant, &self.plant.materials[id]);
        let hard = |amount, time: Time, span| Demand { amount, due: time.hours(), span, soft: None };
        let mut demands = vec![hard(material.minimum, Time::ZERO, material.span)];
        demands.extend(
            plant
                .orders
                .iter()
                .filter(|one| one.material == id)
                .map(|one| hard(one.amount, one.time, one.span)),
        );
        for (index, order) in plant.soft_orders.iter().enumerate().filter(|(_, order)| order.material == id) {
            let sent = past::dispatches(plant).filter(|(of, ..)| *of == index);
            // A stored amount has been rounded.
            demands
                .extend(sent.clone().map(|(_, time, amount)| hard(amount * (1.0 - 1e-7), time, order.span)));
            let left = order.amount - sent.map(|(.., amount)| amount).sum::<f64>();
            demands.push(Demand { soft: Some(index), ..hard(left, order.due, order.span) });
        }
        demands.retain(|demand| demand.amount > 1e-6);
        demands
    }

    fn makers(&self, material: MaterialId) -> impl Iterator<Item = CandidateId> {
        self.candidates.ids().filter(move |id| share(self.candidates[*id].recipe, material) > 0.0)
    }

    /// Whether a late batch may send less than it is charged for.
    pub fn overcharges(&self) -> bool {
        self.plant.soft_orders.iter().filter(|order| order.late_cost.is_some_and(|cost| cost > 0.0)).any(
            |order| {
                let mut batches = Vec::from_iter(
                    self.makers(order.material)
                        .map(|id| (self.candidates[id].task, self.candidates[id].copy)),
                );
                batches.dedup();
                let is_forced = batches.len() == 1
                    && order.shortfall_cost.is_none()
                    && self.demands(order.material).len() <= 1
                    && self.given(order.material).iter().all(|(time, _)| *time <= order.due.hours());
                !batches.is_empty() && !is_forced
            },
        )
    }
}

impl Builder<'_> {
    /// Returns their cost.
    pub(super) fn soft_orders(&mut self, columns: &mut Columns) -> Linear {
        let (plant, mut cost) = (self.layout.plant, Linear::default());
        for (order, time, amount) in
            past::dispatches(plant).map(|(index, time, amount)| (&plant.soft_orders[index], time, amount))
        {
            cost.constant += order.late_cost.unwrap_or(0.0) * amount * (time - order.due).hours().max(0.0);
        }
        plant
            .materials
            .ids()
            .filter(|id| has_soft_orders(plant, *id))
            .for_each(|id| self.share_out(id, columns, &mut cost));
        cost
    }

    fn share_out(&mut self, material: MaterialId, columns: &mut Columns, cost: &mut Linear) {
        let within_horizon = self.within_horizon();
        let Builder { layout, options, model } = self;
        let (plant, given, demands) = (layout.plant, layout.given(material), layout.demands(material));
        let (name, until) = (Label::of(&plant.materials[material].name), plant.frozen_until().hours());
        let makers = Vec::from_iter(layout.makers(material));
        let mut sent = vec![Linear::default(); given.len() + makers.len()];
        for (number, demand) in (1..).zip(&demands) {
            let (number, order) = (Label::number(number), demand.soft.map(|index| &plant.soft_orders[index]));
            let rows = &mut Rows::new(model, options, &[&name, &number], demand.span);
            let late_cost = order.and_then(|order| order.late_cost);
            let earliest = if order.is_some() { demand.due.max(until) } else { demand.due };
            let is_in_time = |time: f64| late_cost.is_some() || time.max(earliest) <= demand.due + 1e-6;
            let mut parts = Vec::new();
            for (at, &(time, _)) in given.iter().enumerate().filter(|(_, (time, _))| is_in_time(*time)) {
                let amount = rows.and(&Label::number(at as i64 + 1)).column("sends", Domain::NON_NEGATIVE);
                cost.add(amount, late_cost.unwrap_or(0.0) * (time.max(earliest) - demand.due));
                parts.push((at, amount, time.max(earliest), None));
            }
            let there: f64 = given
                .iter()
                .filter(|(time, _)| demands.len() == 1 && *time <= demand.due)
                .map(|(_, amount)| amount)
                .sum();
            for (at, &id) in
                (given.len()..).zip(&makers).filter(|_| is_in_time(until) && there < demand.amount)
            {
                let (candidate, Some(node)) = (&layout.candidates[id], layout.node_of(id)) else { continue };
                let (unit, most) = (
                    candidate.recipe.unit,
                    (demand.amount - there).min(share(candidate.recipe, material) * candidate.size.max),
                );
                let (label, end) =
                    (layout.lines[unit].label.dot(&candidate.label), columns.times[unit][node].1);
                let rows = &mut rows.and(&label);
                let (amount, serves) =
                    (rows.column("sends", Domain::between(0.0, most)), rows.column("serves", Domain::BINARY));
                let delay = late_cost.map(|_| rows.column("delay", within_horizon));
                rows.row("sends_if", at_most(amount, scaled(serves, most)));
                rows.implies(
                    "sent_in_time",
                    serves,
                    vec![at_most(end, sum(delay).plus_scaled(&earliest.into(), 1.0))],
                );
                cost.add(delay, late_cost.unwrap_or(0.0) * most);
                cost.add(amount, late_cost.unwrap_or(0.0) * (earliest - demand.due));
                parts.push((at, amount, earliest, delay.map(|_| end)));
            }
            let short = order
                .and_then(|order| order.shortfall_cost)
                .map(|each| (rows.column("short", Domain::NON_NEGATIVE), each));
            short.into_iter().for_each(|(short, each)| cost.add(short, each));
            rows.row(
                "order",
                equal(
                    sum(parts.iter().map(|part| part.1).chain(short.map(|(short, _)| short))),
                    demand.amount,
                ),
            );
            for (at, amount, earliest, end) in parts {
                sent[at].add(amount, 1.0);
                columns.parts.extend(demand.soft.map(|order| Part { order, amount, earliest, end }));
            }
        }
        let made = makers
            .iter()
            .map(|&id| (id, layout.candidates[id].recipe))
            .map(|(id, recipe)| scaled(columns.totals(id, recipe.unit).1, share(recipe, material)));
        for ((number, sent), amount) in
            (1..).zip(sent).zip(given.iter().map(|(_, amount)| Linear::constant(*amount)).chain(made))
        {
            Rows::new(model, options, &[&name, &Label::number(number)], plant.materials[material].span)
                .row("supply", at_most(sent, amount));
        }
    }
}

//! Soft orders. One that may be late has a dispatch for each arrival of its material, and any other has one when it is due.
//!
//! The cost of lateness is an amount times a time. Some best schedule sends whole quanta q of the material, so:
//!
//! ```text
//! amount[d] = sum over k of 2^k q bit[d,k]
//! delay[d,k] = sent[d] - due if bit[d,k], and else 0
//! ordered:  sum over d of amount[d] <= what is ordered,   with equality if none may be short
//! ```

use super::Builder;
use super::movement::Movement;
use crate::base::number::denoise;
use crate::lower::rules;
use crate::milp::model::{Domain, Label, Linear, Relation, Values};
use crate::plant::Plant;
use crate::schedule::Dispatch;

impl Builder<'_, '_> {
    pub(super) fn soft_orders(&mut self) {
        let plant = self.lots.plant;
        let (horizon, until) = (plant.horizon.value.hours(), plant.frozen_until());
        for (index, order) in plant.soft_orders.iter().enumerate() {
            let (label, due) = (Label::number(index as i64 + 1).of_kind("soft"), order.due.hours());
            let past =
                plant.frozen.iter().flat_map(|frozen| &frozen.dispatches).filter(|(own, ..)| *own == index);
            let mut dispatches = Vec::from_iter((1..).zip(past).map(|(number, (_, time, amount))| {
                Movement::fixed(label.dot(&Label::number(number)).of_kind("past"), time.hours(), *amount)
            }));
            let arrivals = self.movements[order.material].arriving.iter().map(|one| one.most).enumerate();
            let sources: Vec<(Option<usize>, f64)> = match order.late_cost {
                Some(_) => arrivals
                    .filter(|(_, most)| *most > 0.0)
                    .map(|(source, most)| (Some(source), most.min(order.amount)))
                    .collect(),
                None => Vec::from_iter((order.due >= until).then_some((None, order.amount))),
            };
            let quantum = rules::quantum(plant, order.material).unwrap_or(1.0);
            for (source, most) in sources {
                let label = label.dot(&Label::number(source.unwrap_or(0) as i64));
                let [sent, bits] =
                    ["sent", "bit"].map(|family| self.model.series(family, &[&label], order.span));
                let time = source.map_or(due.into(), |_| {
                    self.model.column(sent, Domain::between(due.max(until.hours()), horizon)).into()
                });
                let amounts = (0..)
                    .map(|bit| (bit, quantum * 2_f64.powi(bit)))
                    .take_while(|(_, amount)| *amount <= most + quantum / 2.0);
                let parts = amounts
                    .map(|(bit, amount)| {
                        (amount, self.model.column(bits.at(bit.into()), Domain::BINARY).into())
                    })
                    .collect();
                dispatches.push(Movement { label, time, parts, most, node: None, source });
            }
            let sent =
                dispatches.iter().fold(Linear::default(), |sum, one| sum.plus_scaled(&one.amount(), 1.0));
            let series = self.model.series("ordered", &[&label], order.span);
            self.model.row(series).linear(&sent, 1.0).end(
                if order.shortfall_cost.is_some() { Relation::AtMost } else { Relation::Equal },
                order.amount,
            );
            self.movements[order.material].leaving.extend(dispatches.iter().cloned());
            self.columns.dispatches.push(dispatches);
        }
    }

    pub(super) fn order_costs(&mut self) -> Linear {
        let (plant, mut cost) = (self.lots.plant, Linear::default());
        for (order, dispatches) in plant.soft_orders.iter().zip(self.columns.dispatches.clone()) {
            let (short, late) = (order.shortfall_cost.unwrap_or(0.0), order.late_cost.unwrap_or(0.0));
            cost.constant += short * order.amount;
            for one in dispatches {
                cost.add_scaled(&one.amount(), -short);
                let hours = Linear::constant(-order.due.hours()).plus_scaled(&one.time, 1.0);
                for (bit, (amount, literal)) in (0..).zip(&one.parts) {
                    let range = (0.0, (plant.horizon.value - order.due).hours());
                    cost.add_scaled(
                        &self.gated(
                            "delay",
                            &[&one.label, &Label::number(bit)],
                            order.span,
                            literal,
                            &hours,
                            range,
                        ),
                        late * amount,
                    );
                }
            }
        }
        cost
    }
}

/// An order that gets nothing has one dispatch of 0, lest the verifier serve it.
pub(super) fn decode(
    plant: &Plant,
    all: &[Vec<Movement>],
    values: &Values,
    clean: impl Fn(f64) -> f64,
) -> Vec<Dispatch> {
    let mut dispatches = Vec::new();
    for (index, (order, parts)) in plant.soft_orders.iter().zip(all).enumerate() {
        let (material, due, number) = (order.material, order.due.hours(), plant.order_number(index));
        let amount = |one: &Movement| {
            denoise(one.parts.iter().map(|(amount, literal)| amount * literal.value(values).round()).sum())
        };
        let mut sent = Vec::from_iter(
            parts
                .iter()
                .map(|one| (clean(one.time.value(values)), amount(one)))
                .filter(|(_, amount)| *amount > 0.0),
        );
        sent.sort_by(|a, b| a.0.total_cmp(&b.0));
        let is_past = |time: f64| time < plant.frozen_until().hours();
        let merged = sent
            .chunk_by(|a, b| a.0 == b.0 && !is_past(a.0))
            .map(|parts| (parts[0].0, parts.iter().map(|(_, amount)| amount).sum()));
        let all = merged.chain(sent.is_empty().then_some((due, 0.0)));
        dispatches.extend(all.map(|(time, amount)| Dispatch { material, due, number, time, amount }));
    }
    dispatches
}

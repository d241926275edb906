//! Stock in continuous time. Each limit on it says that a level never falls below 0:
//!
//! | Limit | It rises by | It falls by |
//! | --- | --- | --- |
//! | `minimum` | what arrives | what leaves |
//! | `matures` | the same, so much later if a batch made it | what leaves |
//! | `storage` | what leaves | what arrives |
//! | `shelf_life` | what leaves | what arrived so long before |
//!
//! That holds if each fall e can be pegged to rises g that are not later:
//!
//! ```text
//! in_time:  in_time[g,e]  implies  time[g] <= time[e]
//! peg_max:  peg[g,e] <= most in_time[g,e]
//! covered:  sum over g of peg[g,e] = amount[e]
//! spent:    sum over e of peg[g,e] <= amount[g]
//! ```

use std::collections::BTreeMap;

use super::movement::{Movement, Movements};
use super::{Builder, NOISE, NodeId, Way};
use crate::base::{Span, Table, Time};
use crate::lower::rules;
use crate::milp::model::{Constraint, Disjunct, Domain, Global, Label, Linear, Relation};
use crate::plant::{Flow, MaterialId};

impl Builder<'_, '_> {
    pub(super) fn stocks(&mut self) {
        let plant = self.lots.plant;
        self.movements = plant.materials.map(|_, one| Movements {
            arriving: vec![Movement::fixed(Label::of("initial"), 0.0, one.initial)],
            leaving: Vec::new(),
        });
        for (kind, shipments) in [("delivery", &plant.deliveries), ("order", &plant.orders)] {
            for (number, one) in (1..).zip(shipments) {
                let Movements { arriving, leaving } = &mut self.movements[one.material];
                let side = if kind == "order" { leaving } else { arriving };
                side.push(Movement::fixed(Label::number(number).of_kind(kind), one.time.hours(), one.amount));
            }
        }
        self.lots.nodes.ids().for_each(|id| self.add_flows(id));
        self.soft_orders();
        for (id, material) in plant.materials.iter().filter(|(_, material)| !material.bought) {
            let (all, horizon) = (self.movements[id].clone(), plant.horizon.value.hours());
            let constant = |kind, time, amount| [Movement::fixed(Label::of(kind), time, amount)];
            if material.matures.is_none() || material.minimum > 0.0 {
                self.never_short(
                    id,
                    "minimum",
                    &all.arriving,
                    &[&all.leaving[..], &constant("minimum", 0.0, material.minimum)].concat(),
                );
            }
            if material.matures.is_some() {
                self.never_short(id, "mature", &all.mature(material), &all.leaving);
            }
            if material.storage.capacity().is_finite() {
                self.never_short(
                    id,
                    "room",
                    &[&all.leaving[..], &constant("storage", 0.0, material.storage.capacity())].concat(),
                    &all.arriving,
                );
            }
            if let Some(life) = material.shelf_life {
                let expiring = Vec::from_iter(all.arriving.iter().map(|one| one.later(life.value)));
                let beyond = constant(
                    "beyond",
                    horizon + self.lots.margin(),
                    expiring.iter().map(|one| one.most).sum(),
                );
                self.never_short(id, "fresh", &[&all.leaving[..], &beyond].concat(), &expiring);
            }
        }
    }

    fn add_flows(&mut self, id: NodeId) {
        let (lots, node) = (self.lots, &self.lots.nodes[id]);
        let Some((task, _)) = node.batch() else { return };
        let mut flows: BTreeMap<(MaterialId, bool, Option<Time>), BTreeMap<_, f64>> = BTreeMap::new();
        for (way, recipe) in
            node.ways.iter().filter_map(|way| Some((way, lots.plant.recipe(task, way.unit)?)))
        {
            let sides = [(&recipe.inputs, false), (&recipe.outputs, true)];
            for (&Flow { material, fraction, after, .. }, gives) in
                sides.into_iter().flat_map(|(flows, gives)| flows.iter().map(move |flow| (flow, gives)))
            {
                let after = after.or((!gives).then_some(Time::ZERO));
                *flows.entry((material, gives, after)).or_default().entry(way.unit).or_default() +=
                    fraction * way.size;
            }
        }
        for (number, ((material, gives, after), amounts)) in (1..).zip(flows) {
            let time = after.map_or(self.end(id), |after| {
                let pausing = node.ways.iter().filter(|way| lots.pauses(id, way.unit));
                let paused = Vec::from_iter(
                    pausing.filter_map(|way| self.moment(id, way, after.hours(), false).paused),
                );
                paused.into_iter().fold(
                    Linear::constant(after.hours()).plus_scaled(&self.start(id), 1.0),
                    |time, paused| time.plus(paused, 1.0),
                )
            });
            let parts = self.parts(id, |way: &Way| amounts.get(&way.unit).copied().unwrap_or(0.0));
            let most = parts.iter().map(|(amount, _)| *amount).fold(0.0, f64::max);
            let movement = Movement {
                label: node.label.dot(&Label::number(number)),
                time,
                parts,
                most,
                node: Some(id),
                source: None,
            };
            let Movements { arriving, leaving } = &mut self.movements[material];
            if gives { arriving.push(movement) } else { leaving.push(movement) }
        }
    }

    /// The lower limits have the arrivals as their first rises, which the `source` of a fall counts on.
    fn never_short(
        &mut self,
        material: MaterialId,
        limit: &'static str,
        rises: &[Movement],
        falls: &[Movement],
    ) {
        let (lots, stated) = (self.lots, &self.lots.plant.materials[material]);
        let (name, cause) = (Label::of(&stated.name).of_kind(limit), stated.span);
        let at_first = rises
            .iter()
            .filter(|one| one.time == Linear::default())
            .map(|one| self.model.least(&one.amount()));
        if at_first.sum::<f64>() >= falls.iter().map(|one| one.most).sum::<f64>() {
            return;
        }
        if self.model.program.is_some() && rises.iter().chain(falls).all(|one| one.source.is_none()) {
            let signed = rises.iter().map(|one| (one, 1.0)).chain(falls.iter().map(|one| (one, -1.0)));
            let parts = signed.flat_map(|(one, sign)| {
                one.parts
                    .iter()
                    .map(move |(amount, literal)| (one.time.clone(), sign * amount, literal.clone()))
            });
            return self
                .model
                .global(Global::Reservoir(parts.filter(|(_, amount, _)| *amount != 0.0).collect()));
        }
        let quantum = rules::quantum(lots.plant, material).unwrap_or(1.0);
        let mut left = Vec::from_iter(rises.iter().map(Movement::amount));
        for fall in falls.iter().filter(|fall| fall.most > 0.0) {
            let mut lacking = fall.amount();
            for (index, rise) in rises
                .iter()
                .enumerate()
                .filter(|(index, rise)| rise.most > 0.0 && fall.source.is_none_or(|own| own == *index))
            {
                let labels = [&name, &rise.label, &fall.label];
                let Some(in_time) = self.in_time(&labels, cause, rise, fall) else { continue };
                let ([peg, most], largest) = (
                    ["peg", "peg_max"].map(|family| self.model.series(family, &labels, cause)),
                    rise.most.min(fall.most),
                );
                let peg = self.model.multiple(peg, Domain::between(0.0, largest), quantum);
                if !in_time.terms.is_empty() {
                    self.model.row(most).term(peg, 1.0).linear(&in_time, -largest).at_most(0.0);
                }
                lacking.add(peg, -1.0);
                left[index].add(peg, -1.0);
            }
            let series = self.model.series("covered", &[&name, &fall.label], cause);
            self.model.row(series).linear(&lacking, 1.0).equals(0.0);
        }
        for (rise, left) in rises.iter().zip(left) {
            let series = self.model.series("spent", &[&name, &rise.label], cause);
            self.model.row(series).linear(&left, 1.0).at_least(0.0);
        }
    }

    /// What is 1 only if a rise is not after a fall. `None` if it always is.
    fn in_time(
        &mut self,
        labels: &[&Label],
        cause: Span,
        rise: &Movement,
        fall: &Movement,
    ) -> Option<Linear> {
        let row = Constraint::new(rise.time.clone(), Relation::AtMost, fall.time.clone());
        if self.model.least(&row.sum) > NOISE {
            return None;
        }
        if self.model.greatest(&row.sum) <= NOISE
            || rise.node.zip(fall.node).is_some_and(|(a, b)| self.lots.leads_to(a, b))
        {
            return Some(1.0.into());
        }
        let series = self.model.series("in_time", labels, cause);
        let literal = Linear::from(self.model.column(series, Domain::BINARY));
        self.implies("not_later", labels, cause, Disjunct { when: vec![literal.clone()], rows: vec![row] });
        Some(literal)
    }

    /// Final stock plus orders, weighted.
    pub(super) fn output(&self, weights: &Table<MaterialId, f64>) -> Linear {
        let mut value = Linear::default();
        for (id, all) in self.movements.iter() {
            let kept = all.signed().filter(|(one, sign)| *sign > 0.0 || one.node.is_some());
            kept.for_each(|(one, sign)| value.add_scaled(&one.amount(), sign * weights[id]));
        }
        value
    }

    /// Each movement changes the stock from its time until the horizon.
    pub(super) fn holding_costs(&mut self) -> Linear {
        let (plant, mut cost) = (self.lots.plant, Linear::default());
        let horizon = plant.horizon.value.hours();
        for (id, material) in plant.materials.iter().filter(|(_, one)| one.holding_cost != 0.0 && !one.bought)
        {
            for (one, sign) in self.movements[id].clone().signed() {
                let hours = Linear::constant(horizon).plus_scaled(&one.time, -1.0);
                for (number, (amount, literal)) in (1..).zip(&one.parts) {
                    let labels = [&Label::of(&material.name), &one.label, &Label::number(number)];
                    let held = self.gated("held", &labels, material.span, literal, &hours, (0.0, horizon));
                    cost.add_scaled(&held, sign * amount * material.holding_cost);
                }
            }
        }
        cost
    }

    /// After all that happens at a time.
    pub(super) fn stock_at(&mut self, material: MaterialId, time: Time, cause: Span) -> Linear {
        let (plant, mut stock) = (self.lots.plant, Linear::default());
        let name = Label::of(&plant.materials[material].name).dot(&Label::of(&time.exact().replace(' ', "")));
        for (one, sign) in self.movements[material].clone().signed() {
            if time >= plant.horizon.value || one.time.terms.is_empty() {
                stock.add_scaled(
                    &one.amount(),
                    sign * f64::from(
                        time >= plant.horizon.value || one.time.constant <= time.hours() + NOISE,
                    ),
                );
                continue;
            }
            for (number, (amount, happens)) in (1..).zip(&one.parts) {
                let labels = [&name, &one.label, &Label::number(number)];
                let series = self.model.series("counted", &labels, cause);
                let counted = Linear::from(self.model.column(series, Domain::BINARY));
                let rows = vec![
                    Constraint::new(one.time.clone(), Relation::AtMost, time.hours()),
                    Constraint::new(happens.clone(), Relation::AtLeast, 1.0),
                ];
                self.implies("by_then", &labels, cause, Disjunct { when: vec![counted.clone()], rows });
                let rows = vec![Constraint::new(
                    one.time.clone(),
                    Relation::AtLeast,
                    time.hours() + self.lots.margin(),
                )];
                self.implies(
                    "after_then",
                    &labels,
                    cause,
                    Disjunct { when: vec![counted.complement(), happens.clone()], rows },
                );
                stock.add_scaled(&counted, sign * amount);
            }
        }
        stock
    }
}

//! Stock, backlog, sales and purchases.
//!
//! ```text
//! demand    backlog[t] = backlog[t-1] + demand[t] - sold[t],   with no backlog at the end
//! balance   stock[t] = stock[t-1] + made[t] - used[t] + purchased[t] + received[t] - sold[t] - extra[t]
//! covered   stock[t-1] - minimum + sum over u = t..l of (backlog[u] + purchased[u])
//!               >= sum over u = t..l of demand[u] (1 - runs in t..u)                    (Pochet and Wolsey 1994)
//! ```

use super::builder::{Builder, Purpose};
use super::columns::{Decided, Flow, Shift, Stock};
use crate::base::Table;
use crate::milp::model::{Domain, Label, Linear};
use crate::plant::{LinkId, MaterialId, Node, UnitId};

/// How many periods a `covered` row spans at most. Longer ones seldom bind, and slow every relaxation.
const LONGEST_COVER: usize = 5;

impl Builder<'_> {
    /// The most that can be owed at the end of the period at a position.
    fn most_owed(&self, id: MaterialId, position: usize) -> f64 {
        let due: f64 = self.periods.each[..=position].iter().map(|period| period.terms[id].demand).sum();
        let is_last = position + 1 == self.periods.each.len();
        if is_last { 0.0 } else { self.periods.each[position].terms[id].backlog_limit.min(due) }
    }

    fn most_sold(&self, id: MaterialId) -> f64 {
        self.period().terms[id].demand
            + self.now.checked_sub(1).map_or(0.0, |before| self.most_owed(id, before))
    }

    /// The most of a material that can be made in the period, and then be stored or sold.
    pub fn room(&self, id: MaterialId) -> f64 {
        let (material, mut taken) =
            (&self.plant.materials[id], self.plant.recipes().flat_map(|(_, recipe)| &recipe.inputs));
        if taken.any(|flow| flow.material == id)
            || self.plant.network.links.values().any(|link| link.from == Node::Material(id))
        {
            return f64::INFINITY;
        }
        let opening = if self.now == 0 { material.initial } else { material.minimum };
        material.storage.capacity() - opening + self.most_sold(id) + self.period().terms[id].extra_sales
    }

    pub fn stock(
        &mut self,
        shifts: &Table<UnitId, Shift>,
        moved: &Table<LinkId, Option<Flow>>,
        earlier: &[Decided],
    ) -> Table<MaterialId, Stock> {
        let plant = self.plant;
        let mut flows = plant.materials.map(|_, _| (Linear::default(), Linear::default(), Vec::new()));
        for (task, recipe) in plant.recipes() {
            let run = &shifts[recipe.unit].runs[&task];
            recipe.inputs.iter().for_each(|flow| flows[flow.material].1.add(run.amount, flow.fraction));
            for flow in &recipe.outputs {
                flows[flow.material].0.add(run.amount, flow.fraction);
                flows[flow.material].2.push(run.runs);
            }
        }
        let mut received = self.period().terms.map(|_, terms| Linear::constant(terms.delivery));
        for (id, link) in plant.network.links.iter() {
            let terms = plant.network.terms(id);
            let sent = |ago: usize| {
                Some(
                    if ago == 0 { moved } else { &earlier.get(self.now.checked_sub(ago)?)?.flows }[id]?
                        .amount,
                )
            };
            if let Node::Material(from) = link.from {
                flows[from].1.add(sent(0), 1.0);
            }
            if let Node::Material(to) = link.to {
                if terms.lane.is_some() { &mut received[to] } else { &mut flows[to].0 }
                    .add(sent(terms.lead), 1.0);
            }
        }
        flows.map(|id, (made, used, makers)| {
            self.enter(Node::Material(id));
            if plant.materials[id].bought {
                self.cost.add_scaled(used, plant.materials[id].price);
                return Stock::default();
            }
            Stock {
                makers: makers.clone(),
                ..self.material(
                    id,
                    made,
                    &used.clone().plus_scaled(&received[id], -1.0),
                    earlier.last().map(|last| &last.stock[id]),
                )
            }
        })
    }

    /// `used` is less what is received.
    fn material(&mut self, id: MaterialId, made: &Linear, used: &Linear, before: Option<&Stock>) -> Stock {
        let (material, terms) = (&self.plant.materials[id], self.period().terms[id]);
        let (labels, span) = ([&Label::of(&material.name)], material.span);
        let [backlog, sold, extra, purchased, short] = [
            ("backlog", self.most_owed(id, self.now)),
            ("sold", self.most_sold(id)),
            ("extra", terms.extra_sales),
            ("purchased", terms.purchase_limit),
            ("short", if self.purpose == Purpose::Exact { 0.0 } else { f64::INFINITY }),
        ]
        .map(|(family, most)| {
            (most > 0.0).then(|| self.column(family, &labels, span, Domain::between(0.0, most)))
        });
        let level = self.column(
            "stock",
            &labels,
            span,
            Domain::between(material.minimum, material.storage.capacity()),
        );
        self.stage.short.extend(short.map(|short| (id, short)));

        let due = Linear::constant(terms.demand).plus(before.and_then(|before| before.backlog), 1.0);
        self.equal("demand", &labels, span, &Linear::default().plus(sold, 1.0).plus(backlog, 1.0), &due);
        let supplied = made.clone().plus(short, 1.0);
        let opening = before.and_then(|before| before.level).map_or(material.initial.into(), Linear::from);
        let gone = used.clone().plus(sold, 1.0).plus(extra, 1.0).plus(level, 1.0);
        self.equal(
            "balance",
            &labels,
            span,
            &opening.plus_scaled(&supplied, 1.0).plus(purchased, 1.0),
            &gone,
        );
        if terms.least_production > 0.0 {
            self.at_most("least_production", &labels, span, &terms.least_production.into(), &supplied);
        }

        self.sales.add_all(sold.into_iter().chain(extra), material.price);
        self.cost.add_scaled(made, terms.handling_cost);
        self.cost.add(purchased, terms.purchase_price + terms.handling_cost);
        self.cost.add(level, material.holding_cost * self.periods.length.hours());
        self.cost.add(backlog, terms.backlog_cost);
        Stock {
            level: Some(level),
            backlog,
            sold,
            extra,
            purchased,
            short,
            makers: Vec::new(),
            made: made.clone(),
        }
    }

    /// Demand that no run comes in time for is met from the opening stock, purchased, or owed.
    pub fn tighten(&mut self, decided: &[Decided]) {
        let (plant, periods) = (self.plant, self.periods);
        let is_only_made = |id: MaterialId| {
            !decided[0].stock[id].makers.is_empty()
                && plant.network.links.values().all(|link| link.to != Node::Material(id))
                && periods.each.iter().all(|period| period.terms[id].delivery == 0.0)
        };
        for (id, material) in plant.materials.iter().filter(|(id, _)| is_only_made(*id)) {
            self.enter(Node::Material(id));
            for first in 0..decided.len() {
                let labels = [&Label::of(&material.name), &Label::number(first as i64 + 1)];
                let opening = first.checked_sub(1).and_then(|before| decided[before].stock[id].level);
                let mut cover = opening
                    .map_or(Linear::default(), |level| Linear::constant(-material.minimum).plus(level, 1.0));
                // The stock at time 0 is known, so it is taken off the demand.
                let mut spare = if first == 0 { material.initial - material.minimum } else { 0.0 };
                let (mut unmet, mut no_run, mut rows) = (Linear::default(), Linear::constant(1.0), 0);
                for (last, period) in decided.iter().enumerate().skip(first) {
                    let (stock, demand) = (&period.stock[id], self.periods.each[last].terms[id].demand);
                    let net = (demand - spare).max(0.0);
                    spare = (spare - demand).max(0.0);
                    no_run.add_all(stock.makers.iter().copied(), -1.0);
                    cover.add_all(stock.purchased.into_iter().chain(stock.short), 1.0);
                    if net > 0.0 && rows < LONGEST_COVER {
                        unmet.add_scaled(&no_run, net);
                        cover.add(stock.backlog, 1.0);
                        (self.now, rows) = (last, rows + 1);
                        self.at_most("covered", &labels, material.span, &unmet, &cover);
                    }
                }
            }
        }
    }
}

//! Lanes and pipes.
//!
//! ```text
//! flow_min, flow_max   minimum open <= sum of the flows of a connection <= most open
//! qualified            runs <= qualified,   for each task that makes a material with a qualification cost
//! ```

mod mixers;
mod reach;

pub use reach::Reach;

use super::builder::{Builder, scaled};
use super::columns::{Decided, Flow};
use crate::base::{Span, Table};
use crate::milp::model::{Col, Domain, Label, Linear};
use crate::plant::{LinkId, MaterialId, Node};

impl Builder<'_> {
    pub fn label(&self, node: Node) -> Label {
        Label::of(self.plant.network.name(self.plant, node))
    }

    /// The labels of its ends, and where it is stated.
    fn link_labels(&self, link: LinkId) -> ([Label; 2], Span) {
        let network = &self.plant.network;
        (
            [network.links[link].from, network.links[link].to].map(|node| self.label(node)),
            network.terms(link).span,
        )
    }

    pub fn flows(&mut self, reach: &Reach) -> Table<LinkId, Option<Flow>> {
        let network = &self.plant.network;
        let mut flows = network.links.map(|_, _| None);
        for connection in network
            .connections
            .iter()
            .filter(|one| self.now + one.lead < self.periods.each.len())
            .collect::<Vec<_>>()
        {
            let first = connection.links[0];
            self.enter(network.links[first].from);
            let (([from, to], span), mut carried) = (self.link_labels(first), Linear::default());
            let open = Reach::needs_switch(network, first)
                .then(|| self.column("open", &[&from, &to], span, Domain::BINARY));
            for &link in &connection.links {
                let ([from, to], _) = self.link_labels(link);
                let amount =
                    self.column("flow", &[&from, &to], span, Domain::between(0.0, reach.links[link]));
                carried.add(amount, 1.0);
                flows[link] = Some(Flow { amount, open });
            }
            let most = connection.links.iter().map(|link| reach.links[*link]).sum::<f64>();
            if open.is_some() || most > connection.size.max {
                let is_open = open.map_or(1.0.into(), Linear::from);
                self.at_most(
                    "flow_max",
                    &[&from, &to],
                    span,
                    &carried,
                    &scaled(&is_open, most.min(connection.size.max)),
                );
                if connection.size.min > 0.0 {
                    self.at_most(
                        "flow_min",
                        &[&from, &to],
                        span,
                        &scaled(&is_open, connection.size.min),
                        &carried,
                    );
                }
            }
            self.stage.choices.extend(open);
            self.cost.add_scaled(&carried, connection.unit_cost);
            self.cost.add(open, connection.fixed_cost);
        }
        flows
    }

    pub fn qualifications(&mut self, decided: &[Decided]) -> Vec<(Col, MaterialId)> {
        let (plant, mut columns) = (self.plant, Vec::new());
        for (&id, grade) in plant.network.grades.iter().filter(|(_, grade)| grade.qualification_cost > 0.0) {
            let (label, span) = (self.label(Node::Material(id)), plant.materials[id].span);
            self.enter(Node::Material(id));
            self.now = 0;
            // The rows alone would make it whole, but a solver should branch on it: it decides many runs.
            let qualified = self.column("qualified", &[&label], span, Domain::BINARY);
            self.cost.add(qualified, grade.qualification_cost);
            columns.push((qualified, id));
            for (position, period) in decided.iter().enumerate() {
                self.now = position;
                for (number, runs) in (1..).zip(&period.stock[id].makers) {
                    self.at_most(
                        "needs_qualifying",
                        &[&label, &Label::number(number)],
                        span,
                        &(*runs).into(),
                        &qualified.into(),
                    );
                }
            }
        }
        columns
    }
}

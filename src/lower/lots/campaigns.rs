//! Campaigns. With in[a] the sum of assign[a,j] over the campaign's units:
//!
//! ```text
//! campaign_unit:    assign[a,j] <= hosts[j],   sum of hosts[j] <= 1
//! campaign_span:    in[a]  implies  opens <= start[a] and end[a] <= closes
//! campaign_filled:  closes - opens <= sum of the lengths of those that are in
//! campaign_order:   in[a] and in[b]  implies  end[a] <= start[b],   if a is listed before b
//! ```
//!
//! They do not overlap, so they fill the span. Where their order is known, `campaign_next` ties each to the one before.

use super::{Builder, NodeId};
use crate::lower::labels;
use crate::milp::model::{Constraint, Disjunct, Domain, Label, Linear, Relation};
use crate::plant::Campaign;

/// A node that may run on a unit of the campaign.
struct Member {
    node: NodeId,
    /// In the list of the campaign.
    place: usize,
    is_in: Linear,
}

impl Builder<'_, '_> {
    pub(super) fn campaigns(&mut self) {
        let (lots, plant) = (self.lots, self.lots.plant);
        for campaign in plant.campaigns.values() {
            let member = |node: NodeId| {
                let (task, _) = lots.nodes[node].batch()?;
                let place =
                    lots.nodes[node].ways.iter().find_map(|way| plant.place_in(campaign, task, way.unit))?;
                Some(Member {
                    node,
                    place,
                    is_in: self.by_way(node, |way| campaign.units.contains(&way.unit).into()),
                })
            };
            let mut members: Vec<Member> = lots.nodes.ids().filter_map(member).collect();
            members.sort_by_key(|member| member.place);
            let label = Label::of(&campaign.name);
            self.one_host(campaign, &label, &members);
            let follows = |pair: &[Member]| match pair[0].place == pair[1].place {
                true => lots.nodes[pair[1].node].twin == Some(pair[0].node),
                false => campaign.in_order,
            };
            if members.iter().all(|member| member.is_in.terms.is_empty()) && members.windows(2).all(follows) {
                self.chain(campaign, &label, &members);
            } else {
                self.fill_span(campaign, &label, &members);
                self.keep_order(campaign, &label, &members);
            }
        }
    }

    fn one_host(&mut self, campaign: &Campaign, label: &Label, members: &[Member]) {
        let (lots, mut hosts) = (self.lots, Vec::new());
        for &unit in campaign.units.iter().filter(|_| campaign.units.len() > 1) {
            let on = labels::unit(lots.plant, unit);
            let series = self.model.series("hosts", &[label, &on], campaign.span);
            let host = self.model.multiple(series, Domain::FRACTION, 1.0);
            for member in
                members.iter().filter(|member| lots.visitors[unit].binary_search(&member.node).is_ok())
            {
                let series = self.model.series(
                    "campaign_unit",
                    &[label, &lots.nodes[member.node].label, &on],
                    campaign.span,
                );
                let assigned = self.assigned(member.node, unit);
                self.model.row(series).linear(&assigned, 1.0).term(host, -1.0).at_most(0.0);
            }
            hosts.push(host);
        }
        let series = self.model.series("one_host", &[label], campaign.span);
        self.model.row(series).terms(hosts, 1.0).at_most(1.0);
    }

    fn chain(&mut self, campaign: &Campaign, label: &Label, members: &[Member]) {
        for pair in members.windows(2) {
            let (end, start) = (self.end(pair[0].node), self.start(pair[1].node));
            let series = self.model.series(
                "campaign_next",
                &[label, &self.lots.nodes[pair[1].node].label],
                campaign.span,
            );
            self.model.row(series).linear(&start, 1.0).linear(&end, -1.0).equals(0.0);
        }
    }

    fn fill_span(&mut self, campaign: &Campaign, label: &Label, members: &[Member]) {
        let (lots, horizon) = (self.lots, self.lots.plant.horizon.value.hours());
        let [opens, closes] = ["opens", "closes"].map(|family| {
            let series = self.model.series(family, &[label], campaign.span);
            self.model.column(series, Domain::between(0.0, horizon))
        });
        let mut idle = Linear::from(closes).plus(opens, -1.0);
        for Member { node, is_in, .. } in members {
            let (labels, start, end) =
                ([label, &lots.nodes[*node].label], self.start(*node), self.end(*node));
            let mut rows = vec![
                Constraint::new(opens, Relation::AtMost, start.clone()),
                Constraint::new(end.clone(), Relation::AtMost, closes),
            ];
            let length = match self.end_of_wait(*node) {
                None => {
                    self.by_way(*node, |way| if campaign.units.contains(&way.unit) { way.hours } else { 0.0 })
                }
                Some(_) => {
                    let [length, only_in] = ["length", "length_in"]
                        .map(|family| self.model.series(family, &labels, campaign.span));
                    let length = self.model.column(length, Domain::between(0.0, horizon));
                    self.model.row(only_in).term(length, 1.0).linear(is_in, -horizon).at_most(0.0);
                    rows.push(Constraint::new(start.plus(length, 1.0), Relation::AtMost, end));
                    length.into()
                }
            };
            idle.add_scaled(&length, -1.0);
            self.implies(
                "campaign_span",
                &labels,
                campaign.span,
                Disjunct { when: vec![is_in.clone()], rows },
            );
        }
        let series = self.model.series("campaign_filled", &[label], campaign.span);
        self.model.row(series).linear(&idle, 1.0).at_most(0.0);
    }

    fn keep_order(&mut self, campaign: &Campaign, label: &Label, members: &[Member]) {
        let nodes = &self.lots.nodes;
        for a in members.iter().filter(|_| campaign.in_order) {
            for b in members.iter().filter(|b| a.place < b.place) {
                let rows = vec![Constraint::new(self.end(a.node), Relation::AtMost, self.start(b.node))];
                let only = Disjunct { when: vec![a.is_in.clone(), b.is_in.clone()], rows };
                self.implies(
                    "campaign_order",
                    &[label, &nodes[a.node].label, &nodes[b.node].label],
                    campaign.span,
                    only,
                );
            }
        }
    }
}

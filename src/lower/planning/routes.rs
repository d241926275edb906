//! `-O1`: any number of blocks in each group, each a path through its nodes.
//!
//! ```text
//! enters    resumes[b] + washed[b] + sum over a of arc[a,b] = placed[b]
//! leaves    stays[a] + sum over b of arc[a,b] <= placed[a]
//! blocks    blocks[g] = sum of resumes + washed in the group >= placed
//! follows   begin[b] >= end[a] - every + (every + changeover) arc[a,b],   end = begin + hours <= every
//! ranked    rank[b] >= rank[a] + 1 - nodes (1 - arc[a,b]),   where `follows` does not rule out a cycle
//! no_cycle  the arcs among a few nodes that are cheap to each other <= all but one of those placed
//! ```

use std::collections::{BTreeMap, BTreeSet};

use super::builder::{Builder, Purpose, total};
use super::carry::{Pairs, State};
use super::columns::{Fact, Link, Origin, Shift};
use super::line::{Change, ProductionLine, Wash};
use super::lots::Places;
use crate::milp::model::{Col, Domain, Label, Linear};

/// A solver's tolerance could hide a cycle of changeovers that are shorter than this, in hours.
const TOO_SHORT: f64 = 0.01;
/// The `no_cycle` rows of a set grow with the cube of its size.
const LARGEST_CLUSTER: usize = 8;

impl Builder<'_> {
    pub fn routes(&mut self, line: &ProductionLine, shift: &mut Shift, state: &mut State, working: &Linear) {
        let carries = self.carries(line);
        let places = self.places(line, shift, state.is_clean() && !carries);
        self.stage.resumes |= !state.is_clean();
        self.resume(line, shift, &places, state);
        let cheap = self.arcs(line, shift, &places);
        let left = self.stay(line, shift, &places, carries);
        for link in std::mem::take(&mut shift.links) {
            shift.pay(link.change, &link.taken);
            shift.links.push(link);
        }
        for group in 0..line.groups.len() {
            self.paths(line, shift, &places, group, &left);
        }
        self.consecutive(line, shift, &places);
        let mut pairs = Pairs::new();
        for link in &shift.links {
            if let Origin::Node(from) = link.from {
                pairs
                    .entry((from, link.to))
                    .or_insert((link.change, Linear::default()))
                    .1
                    .add_scaled(&link.taken, 1.0);
            }
        }
        self.ranks(line, shift, &pairs);
        self.no_cheap_cycles(line, shift, &places, &pairs, &cheap);
        let ends = line.wash.map_or(Vec::new(), |wash| self.times(line, wash, shift, &places, &pairs, state));
        *state = match carries {
            true => self.hand_on(line, shift, &places, state, &left, (&ends, &pairs, working)),
            false => State::clean(),
        };
        shift.closing = state.washed(line);
    }

    pub fn link(&mut self, family: &'static str, labels: &[&Label], line: &ProductionLine) -> Col {
        let column = self.column(family, labels, line.span, Domain::BINARY);
        self.stage.order.push(column);
        column
    }

    /// Adds the links within the period, and gives the pairs of nodes whose changeover is below the usual.
    fn arcs(
        &mut self,
        line: &ProductionLine,
        shift: &mut Shift,
        places: &Places,
    ) -> BTreeSet<(usize, usize)> {
        let mut cheap = BTreeSet::new();
        for place in &places.all {
            let (to, group, node) = (place.node, place.group, &shift.nodes[place.node]);
            let labels = [&node.label, &line.groups[group], &line.label];
            if let Some(wash) = line.wash {
                let taken = self.link("washed", &labels, line).into();
                shift.setup_hours.add_scaled(&taken, wash.hours);
                shift.links.push(Link {
                    from: Origin::WashDown,
                    to,
                    group,
                    change: Change::default(),
                    taken,
                });
            }
            let others = places.within(group).map(|other| other.node).filter(|from| *from != to);
            let ways: Vec<(usize, Change)> =
                others.filter_map(|from| Some((from, line.between(&shift.nodes[from], node)?))).collect();
            let usual = Change {
                hours: median(ways.iter().map(|way| way.1.hours)),
                cost: median(ways.iter().map(|way| way.1.cost)),
            };
            let (kin, mut any_costly) = (line.kin(node.tasks[0]), false);
            for (from, change) in ways {
                let arc =
                    self.link("arc", &[&shift.nodes[from].label, labels[0], labels[1], labels[2]], line);
                self.note(line, arc, Fact::Follows(shift.nodes[from].tasks[0], node.tasks[0]));
                if change.hours < usual.hours
                    || change.cost < usual.cost
                    || kin.contains(&shift.nodes[from].tasks[0])
                {
                    cheap.insert((from, to));
                } else {
                    self.stage.costly_arcs.push(arc);
                    any_costly = true;
                }
                shift.links.push(Link { from: Origin::Node(from), to, group, change, taken: arc.into() });
            }
            if any_costly && self.purpose != Purpose::Exact {
                let stand_in = self.column("stand_in", &labels, line.span, Domain::FRACTION);
                self.stage.stand_ins.push(stand_in);
                shift.links.push(Link {
                    from: Origin::StandIn,
                    to,
                    group,
                    change: usual,
                    taken: stand_in.into(),
                });
            }
        }
        cheap
    }

    fn paths(
        &mut self,
        line: &ProductionLine,
        shift: &Shift,
        places: &Places,
        group: usize,
        stays: &[Option<Col>],
    ) {
        let [mut enters, mut leaves] = [(); 2].map(|()| vec![Linear::default(); shift.nodes.len()]);
        let (mut opened, span, of_group) = (Linear::default(), line.span, [&line.groups[group], &line.label]);
        for link in shift.links.iter().filter(|link| link.group == group) {
            enters[link.to].add_scaled(&link.taken, 1.0);
            match link.from {
                Origin::Node(from) => leaves[from].add_scaled(&link.taken, 1.0),
                Origin::StandIn => {}
                Origin::Opening | Origin::WashDown | Origin::Block => opened.add_scaled(&link.taken, 1.0),
            }
        }
        let blocks =
            self.column("blocks", &of_group, span, Domain::whole(places.within(group).count() as f64));
        self.stage.counts.push(blocks);
        self.note(line, blocks, Fact::Works);
        self.equal("blocks_opened", &of_group, span, &opened, &blocks.into());
        for (place, stays) in places.all.iter().zip(stays).filter(|(place, _)| place.group == group) {
            let (labels, placed) =
                ([&shift.nodes[place.node].label, of_group[0], of_group[1]], place.placed.into());
            self.equal("enters", &labels, span, &enters[place.node], &placed);
            self.at_most("leaves", &labels, span, &leaves[place.node].clone().plus(*stays, 1.0), &placed);
            self.at_most("in_a_block", &labels, span, &placed, &blocks.into());
        }
        self.blocks_fit(line, shift, places, group, blocks);
    }

    fn ranks(&mut self, line: &ProductionLine, shift: &Shift, pairs: &Pairs) {
        let (count, mut ranks) = (shift.nodes.len() as f64, BTreeMap::new());
        for (&(a, b), (_, arc)) in
            pairs.iter().filter(|(_, (change, _))| line.wash.is_none() || change.hours < TOO_SHORT)
        {
            let [from, to] = [a, b].map(|node| {
                let labels = [&shift.nodes[node].label, &line.label];
                *ranks.entry(node).or_insert_with(|| {
                    let rank = self.column("rank", &labels, line.span, Domain::between(1.0, count));
                    self.note(line, rank, Fact::Rank(shift.nodes[node].tasks[0]));
                    rank
                })
            });
            let least = Linear::constant(1.0 - count).plus(from, 1.0).plus_scaled(arc, count);
            self.at_most(
                "ranked",
                &[&shift.nodes[a].label, &shift.nodes[b].label, &line.label],
                line.span,
                &least,
                &to.into(),
            );
        }
    }

    /// The hours since the wash-down at which each node ends.
    fn times(
        &mut self,
        line: &ProductionLine,
        wash: Wash,
        shift: &Shift,
        places: &Places,
        pairs: &Pairs,
        state: &State,
    ) -> Vec<Col> {
        let (mut begins, mut ends, span) = (Vec::new(), Vec::new(), line.span);
        for (node, hours) in shift.nodes.iter().zip(&places.hours) {
            let labels = [&node.label, &line.label];
            let [begin, end] = ["begin", "end"]
                .map(|family| self.column(family, &labels, span, Domain::between(0.0, wash.every)));
            self.equal("lasts", &labels, span, &hours.clone().plus(begin, 1.0), &end.into());
            self.aged(line, shift, begins.len(), begin, state);
            begins.push(begin);
            ends.push(end);
        }
        for (&(a, b), (change, arc)) in pairs {
            let earliest =
                Linear::constant(-wash.every).plus(ends[a], 1.0).plus_scaled(arc, wash.every + change.hours);
            self.at_most(
                "follows",
                &[&shift.nodes[a].label, &shift.nodes[b].label, &line.label],
                span,
                &earliest,
                &begins[b].into(),
            );
        }
        ends
    }

    /// A relaxation would rather go round among the cheap arcs than pay for a way in.
    fn no_cheap_cycles(
        &mut self,
        line: &ProductionLine,
        shift: &Shift,
        places: &Places,
        pairs: &Pairs,
        cheap: &BTreeSet<(usize, usize)>,
    ) {
        let mutual = cheap.iter().filter(|&&(a, b)| a < b && cheap.contains(&(b, a)));
        let mut clusters: Vec<BTreeSet<usize>> = Vec::new();
        for &(a, b) in cheap {
            let joined = clusters.extract_if(.., |cluster| cluster.contains(&a) || cluster.contains(&b));
            let cluster = joined.flatten().chain([a, b]).collect();
            clusters.push(cluster);
        }
        clusters.retain(|cluster| (3..=LARGEST_CLUSTER).contains(&cluster.len()));
        for (number, set) in (1..).zip(mutual.map(|&(a, b)| BTreeSet::from([a, b])).chain(clusters)) {
            let inside = set.iter().flat_map(|a| set.iter().filter_map(|b| Some(&pairs.get(&(*a, *b))?.1)));
            let arcs = total(inside);
            for &spared in &set {
                let others = total(set.iter().filter(|node| **node != spared).map(|node| &places.on[*node]));
                self.at_most(
                    "no_cycle",
                    &[&Label::number(number), &shift.nodes[spared].label, &line.label],
                    line.span,
                    &arcs,
                    &others,
                );
            }
        }
    }
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied().unwrap_or(0.0)
}

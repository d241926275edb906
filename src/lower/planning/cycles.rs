//! `-O0`: in each group, a cycle through the families with one arc cut (Erdirik-Dogan and Grossmann 2007; Hazaras 2011).
//!
//! ```text
//! enters, leaves   sum over a of arc[a,b] = placed[b] = sum over c of arc[b,c]
//! alone            arc[a,a] + placed[b] <= 1,   arc[a,a] >= placed[a] - sum of the other placed
//! one_cut          sum of cut = group,   cut <= arc,   placed <= group
//! wash-downs       sum of group - 1
//! ```
//!
//! Nothing keeps the cycle from falling apart, and every period begins on a clean line.

use super::builder::Builder;
use super::columns::{Link, Origin, Shift};
use super::line::{Change, ProductionLine};
use super::lots::Places;
use crate::milp::model::{Col, Domain, Linear};

impl Builder<'_> {
    pub fn cycles(&mut self, line: &ProductionLine, shift: &mut Shift) {
        let places = self.places(line, shift, true);
        let mut groups = Linear::default();
        for group in (0..line.groups.len()).filter(|group| places.within(*group).next().is_some()) {
            let active = self.cycle(line, shift, &places, group);
            self.blocks_fit(line, shift, &places, group, active);
            groups.add(active, 1.0);
        }
        self.consecutive(line, shift, &places);
        if let Some(wash) = line.wash {
            let works = self.column("works", &[&line.label], line.span, Domain::BINARY);
            self.at_most("works_a_group", &[&line.label], line.span, &works.into(), &groups);
            shift.setup_hours.add_scaled(&groups.plus(works, -1.0), wash.hours);
            shift.closing = 1.0.into();
        }
    }

    /// Whether the group is active.
    fn cycle(&mut self, line: &ProductionLine, shift: &mut Shift, places: &Places, group: usize) -> Col {
        let (span, of_group) = (line.span, [&line.groups[group], &line.label]);
        let active = self.column("group", &of_group, span, Domain::BINARY);
        let [mut enters, mut leaves, mut opens] =
            [(); 3].map(|()| vec![Linear::default(); shift.nodes.len()]);
        let mut links = Vec::new();
        for (a, b) in places.within(group).flat_map(|a| places.within(group).map(move |b| (a, b))) {
            let (from, to) = (&shift.nodes[a.node], &shift.nodes[b.node]);
            let labels = [&from.label, &to.label, of_group[0], of_group[1]];
            let [arc, cut] = ["arc", "cut"].map(|family| self.column(family, &labels, span, Domain::BINARY));
            leaves[a.node].add(arc, 1.0);
            enters[b.node].add(arc, 1.0);
            opens[b.node].add(cut, 1.0);
            match line.between(from, to).filter(|_| a.node != b.node) {
                Some(change) => {
                    self.at_most("cut_an_arc", &labels, span, &cut.into(), &arc.into());
                    links.push(Link {
                        from: Origin::Node(a.node),
                        to: b.node,
                        group,
                        change,
                        taken: Linear::from(arc).plus(cut, -1.0),
                    });
                }
                None => self.equal("cut_an_arc", &labels, span, &cut.into(), &arc.into()),
            }
            if a.node == b.node {
                let mut alone = Linear::from(a.placed);
                for other in places.within(group).filter(|other| other.node != a.node) {
                    let labels = [&from.label, &shift.nodes[other.node].label, of_group[0], of_group[1]];
                    self.at_most(
                        "only_alone",
                        &labels,
                        span,
                        &Linear::from(arc).plus(other.placed, 1.0),
                        &1.0.into(),
                    );
                    alone.add(other.placed, -1.0);
                }
                self.at_most("alone", &labels[1..], span, &alone, &arc.into());
            }
        }
        let mut cuts = Linear::default();
        for place in places.within(group) {
            let (labels, placed) =
                ([&shift.nodes[place.node].label, of_group[0], of_group[1]], place.placed.into());
            self.equal("enters", &labels, span, &enters[place.node], &placed);
            self.equal("leaves", &labels, span, &leaves[place.node], &placed);
            self.at_most("in_group", &labels, span, &placed, &active.into());
            let taken = std::mem::take(&mut opens[place.node]);
            cuts.add_scaled(&taken, 1.0);
            links.push(Link { from: Origin::Block, to: place.node, group, change: Change::default(), taken });
        }
        self.equal("one_cut", &of_group, span, &cuts, &active.into());
        links.iter().for_each(|link| shift.pay(link.change, &link.taken));
        shift.links.extend(links);
        active
    }
}

//! Tanks and pools, in which qualities are results, and the limits on blends.
//!
//! ```text
//! level          V[k,t] = V[k,t-1] + sum of flows in - sum of flows out,   and for a pool those two are equal
//! fills, draws   a flow in <= most fills[k,t],   a flow out <= most (1 - fills[k,t])
//! mixes          content[k,c,t] = content[k,c,t-1] + sum of carried[.,k,c,t] - sum of carried[k,.,c,t]
//! by qualities   content[k,q,t] = V[k,t] quality[k,q,t],   carried[k,j,q,t] = flow[k,j,t] quality[k,q,t-1]
//! by sources     carried[k,j,l,t] = content[k,l,t-1] share[k,j,t],   flow[k,j,t] = sum over l of carried
//! quality_min    least * flows <= what they carry of the quality,   and quality_max likewise
//! ```
//!
//! The first is the model of Kolodziej et al. (2013), and the second that of Lotero et al. (2016).

use std::collections::BTreeMap;

use super::Reach;
use crate::base::{Span, Table};
use crate::lower::planning::builder::{Builder, scaled, total};
use crate::lower::planning::columns::Flow;
use crate::milp::model::{Col, Domain, Label, Linear, Product};
use crate::plant::{LinkId, MaterialId, MixerId, Node, QualityId, Size};

/// What is followed through the tanks.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Component {
    /// The amount that came from it.
    Source(Node),
    /// The amount times its quality.
    Quality(QualityId),
}

type Parts = BTreeMap<Component, Linear>;
type Flows = Table<LinkId, Option<Flow>>;

/// What a tank or a pool sends from.
#[derive(Clone, Default)]
pub struct Held {
    level: Linear,
    parts: Parts,
    /// By qualities, each of those. A known one is a constant.
    qualities: BTreeMap<QualityId, Linear>,
}

/// The mixing of one period.
struct Mixing<'b, 'p> {
    builder: &'b mut Builder<'p>,
    reach: &'b Reach,
    flows: &'b Flows,
    carried: BTreeMap<LinkId, Parts>,
}

impl Builder<'_> {
    pub fn first_contents(&self) -> Table<MixerId, Held> {
        self.plant.network.mixers.map(|id, mixer| Held {
            level: mixer.initial.into(),
            parts: if mixer.initial > 0.0 {
                self.parts_of(Node::Mixer(id), &mixer.initial.into())
            } else {
                Parts::new()
            },
            qualities: self
                .followed(id)
                .into_keys()
                .map(|quality| (quality, mixer.qualities.get(&quality).copied().unwrap_or(0.0).into()))
                .collect(),
        })
    }

    fn parts_of(&self, source: Node, amount: &Linear) -> Parts {
        let network = &self.plant.network;
        let of_quality =
            |quality| Some((Component::Quality(quality), scaled(amount, network.value(source, quality)?)));
        match self.by_sources {
            true => Parts::from([(Component::Source(source), amount.clone())]),
            false => network.qualities.ids().filter_map(of_quality).collect(),
        }
    }

    /// Each quality that all its sources have, with its range.
    fn followed(&self, mixer: MixerId) -> BTreeMap<QualityId, Domain> {
        let (network, own) = (&self.plant.network, Node::Mixer(mixer));
        let sources = Vec::from_iter(
            network.sources(own).into_iter().chain((network.mixers[mixer].initial > 0.0).then_some(own)),
        );
        let range = |quality: QualityId| {
            let values =
                sources.iter().map(|source| network.value(*source, quality)).collect::<Option<Vec<f64>>>()?;
            Some((
                quality,
                Domain::between(
                    values.iter().copied().reduce(f64::min)?,
                    values.iter().copied().reduce(f64::max)?,
                ),
            ))
        };
        network.qualities.ids().filter_map(range).collect()
    }

    pub fn mix(&mut self, reach: &Reach, flows: &Flows, held: &mut Table<MixerId, Held>) {
        let network = &self.plant.network;
        let mut mixing = Mixing { builder: self, reach, flows, carried: BTreeMap::new() };
        for (id, link) in network.pipes().filter(|(_, link)| matches!(link.from, Node::Material(_))) {
            mixing.carried.insert(id, mixing.builder.parts_of(link.from, &mixing.sum([id])));
        }
        let tanks = Vec::from_iter(network.mixers.ids().filter(|id| !network.mixers[*id].is_pool()));
        tanks.iter().for_each(|tank| mixing.send(*tank, &held[*tank]));
        for pool in network.pools() {
            held[pool] = mixing.receive(pool, &Held::default());
            mixing.send(pool, &held[pool]);
        }
        network.grades.keys().for_each(|material| mixing.limits(*material, held));
        for tank in tanks {
            mixing.one_way(tank);
            held[tank] = mixing.receive(tank, &held[tank]);
        }
    }
}

impl<'p> Mixing<'_, 'p> {
    fn sum(&self, links: impl IntoIterator<Item = LinkId>) -> Linear {
        links
            .into_iter()
            .fold(Linear::default(), |sum, link| sum.plus(self.flows[link].map(|flow| flow.amount), 1.0))
    }

    /// The pipes into it, those out of it, its label and where it is declared.
    fn around(&mut self, node: Node) -> (Vec<LinkId>, Vec<LinkId>, Label, Span) {
        let (plant, id) = (self.builder.plant, |(id, _)| id);
        self.builder.enter(node);
        let network = &plant.network;
        (
            network.pipes_into(node).map(id).collect(),
            network.pipes_from(node).map(id).collect(),
            self.builder.label(node),
            network.span(plant, node),
        )
    }

    fn component_label(&self, component: Component) -> Label {
        match component {
            Component::Source(source) => self.builder.label(source),
            Component::Quality(quality) => Label::of(&self.builder.plant.network.qualities[quality]),
        }
    }

    /// The least and the most that a sum can be.
    fn ends(&self, sum: &Linear) -> [f64; 2] {
        sum.terms.iter().fold([sum.constant; 2], |[least, most], &(column, factor)| {
            let [a, b] = [
                self.builder.model.columns[column].domain.lower,
                self.builder.model.columns[column].domain.upper,
            ]
            .map(|end| factor * end);
            [least + a.min(b), most + a.max(b)]
        })
    }

    /// Each factor is a constant or one column.
    fn product(
        &mut self,
        families: [&'static str; 2],
        labels: &[&Label],
        span: Span,
        [x, u]: [&Linear; 2],
    ) -> Linear {
        let ([x_least, x_most], [u_least, u_most]) = (self.ends(x), self.ends(u));
        if x_least == x_most || u_least == u_most {
            return if x_least == x_most { scaled(u, x_least) } else { scaled(x, u_least) };
        }
        let corners = [x_least * u_least, x_least * u_most, x_most * u_least, x_most * u_most];
        let domain = Domain::between(
            corners.into_iter().fold(f64::INFINITY, f64::min),
            corners.into_iter().fold(f64::NEG_INFINITY, f64::max),
        );
        let (value, name) = (
            self.builder.column(families[0], labels, span, domain),
            self.builder.name(families[1], labels, span),
        );
        self.builder.model.products.push(Product { name, value, factors: [x.terms[0].0, u.terms[0].0] });
        value.into()
    }

    fn send(&mut self, mixer: MixerId, held: &Held) {
        let (_, leaving, label, span) = self.around(Node::Mixer(mixer));
        let mut shares = Linear::default();
        for &link in &leaving {
            let (([from, to], span), flow) = (self.builder.link_labels(link), self.sum([link]));
            let mut parts = Parts::new();
            if !self.builder.by_sources {
                for (quality, value) in &held.qualities {
                    let of = self.component_label(Component::Quality(*quality));
                    parts.insert(
                        Component::Quality(*quality),
                        self.product(["carried", "carries"], &[&from, &to, &of], span, [&flow, value]),
                    );
                }
            } else if held.parts.len() < 2 {
                parts.extend(held.parts.keys().map(|component| (*component, flow.clone())));
            } else {
                let share = self.builder.column("share", &[&from, &to], span, Domain::FRACTION);
                for (component, content) in &held.parts {
                    let of = self.component_label(*component);
                    parts.insert(
                        *component,
                        self.product(
                            ["carried", "carries"],
                            &[&from, &to, &of],
                            span,
                            [content, &share.into()],
                        ),
                    );
                }
                self.builder.equal("flow_parts", &[&from, &to], span, &total(parts.values()), &flow);
                // Implied, for a tighter relaxation.
                let whole =
                    self.product(["drawn", "draws_share"], &[&from, &to], span, [&held.level, &share.into()]);
                self.builder.equal("flow_share", &[&from, &to], span, &whole, &flow);
                if let Some(open) = self.flows[link].and_then(|flow| flow.open) {
                    self.builder.at_most("share_open", &[&from, &to], span, &share.into(), &open.into());
                }
                shares.add(share, 1.0);
            }
            self.carried.insert(link, parts);
        }
        let is_pool = self.builder.plant.network.mixers[mixer].is_pool();
        let limit = if is_pool { Builder::equal } else { Builder::at_most };
        if !shares.terms.is_empty() {
            limit(self.builder, "shares", &[&label], span, &shares, &1.0.into());
        }
        let sent = self.sum(leaving.iter().copied());
        limit(self.builder, "sends", &[&label], span, &sent, &held.level);
        for (component, content) in held.parts.iter().filter(|_| is_pool || !shares.terms.is_empty()) {
            let (of, sent) = (
                self.component_label(*component),
                total(leaving.iter().filter_map(|link| self.carried[link].get(component))),
            );
            limit(self.builder, "sends_part", &[&label, &of], span, &sent, content);
        }
    }

    /// What a tank holds at the end of the period, or what a pool gets.
    fn receive(&mut self, mixer: MixerId, before: &Held) -> Held {
        let (arriving, leaving, label, span) = self.around(Node::Mixer(mixer));
        let network = &self.builder.plant.network;
        let leaving = if network.mixers[mixer].is_pool() { Vec::new() } else { leaving };
        let reach =
            |links: &mut dyn Iterator<Item = &LinkId>| links.map(|link| self.reach.links[*link]).sum::<f64>();
        let most = (self.ends(&before.level)[1] + reach(&mut arriving.iter()))
            .min(network.mixers[mixer].capacity.unwrap_or(f64::INFINITY));
        let level = Linear::from(self.builder.column("level", &[&label], span, Domain::between(0.0, most)));
        let after = before
            .level
            .clone()
            .plus_scaled(&self.sum(arriving.iter().copied()), 1.0)
            .plus_scaled(&self.sum(leaving.iter().copied()), -1.0);
        self.builder.equal("level_is", &[&label], span, &level, &after);

        let (mut gained, followed) = (before.parts.clone(), self.builder.followed(mixer));
        for (component, amount) in arriving.iter().flat_map(|link| &self.carried[link]) {
            gained.entry(*component).or_default().add_scaled(amount, 1.0);
        }
        let mut held = Held { level, ..Held::default() };
        for (component, gain) in gained {
            let of = self.component_label(component);
            let content = match component {
                Component::Source(source) => {
                    let supply = match source {
                        Node::Material(id) => self.reach.supply[id],
                        Node::Mixer(id) => network.mixers[id].initial,
                    };
                    self.builder
                        .column(
                            "content",
                            &[&label, &of],
                            span,
                            Domain::between(0.0, most.min(supply).min(self.ends(&gain)[1])),
                        )
                        .into()
                }
                Component::Quality(quality) => {
                    let Some(range) = followed.get(&quality) else { continue };
                    let value = self.builder.column("quality", &[&label, &of], span, *range).into();
                    let content =
                        self.product(["content", "content_is"], &[&label, &of], span, [&held.level, &value]);
                    held.qualities.insert(quality, value);
                    content
                }
            };
            let lost = total(leaving.iter().filter_map(|link| self.carried[link].get(&component)));
            self.builder.equal("mixes", &[&label, &of], span, &content, &gain.plus_scaled(&lost, -1.0));
            held.parts.insert(component, content);
        }
        held
    }

    fn one_way(&mut self, tank: MixerId) {
        let (arriving, leaving, label, span) = self.around(Node::Mixer(tank));
        if arriving.is_empty() || leaving.is_empty() {
            return;
        }
        let fills: Col = self.builder.column("fills", &[&label], span, Domain::BINARY);
        self.builder.stage.choices.push(fills);
        let capacity = self.builder.plant.network.mixers[tank].capacity.unwrap_or(0.0);
        for (links, allowed, families) in [
            (arriving, fills.into(), ["fills_by", "fills_up"]),
            (leaving, Linear::from(fills).complement(), ["draws_by", "draws_down"]),
        ] {
            for &link in &links {
                let (([from, to], span), Some(Flow { amount, open })) =
                    (self.builder.link_labels(link), self.flows[link])
                else {
                    continue;
                };
                let (used, most) = open.map_or((amount, self.reach.links[link]), |open| (open, 1.0));
                self.builder.at_most(families[0], &[&from, &to], span, &used.into(), &scaled(&allowed, most));
            }
            let moved = self.sum(links);
            self.builder.at_most(families[1], &[&label], span, &moved, &scaled(&allowed, capacity));
        }
    }

    /// The amount times its quality.
    fn weighted(&self, parts: &Parts, quality: QualityId) -> Linear {
        let factor = |component: &Component| match *component {
            Component::Source(source) => self.builder.plant.network.value(source, quality).unwrap_or(0.0),
            Component::Quality(own) => f64::from(own == quality),
        };
        parts
            .iter()
            .fold(Linear::default(), |sum, (component, amount)| sum.plus_scaled(amount, factor(component)))
    }

    fn limits(&mut self, material: MaterialId, held: &Table<MixerId, Held>) {
        let (arriving, _, label, span) = self.around(Node::Material(material));
        let network = &self.builder.plant.network;
        let grade = &network.grades[&material];
        let sides = grade.qualities.iter().flat_map(|(quality, &Size { min, max })| {
            [
                (*quality, min, -1.0, ["quality_min", "held_min"]),
                (*quality, max, 1.0, ["quality_max", "held_max"]),
            ]
        });
        for (quality, limit, sign, families) in sides.filter(|(_, limit, ..)| limit.is_finite()) {
            let of = self.component_label(Component::Quality(quality));
            for links in arriving.chunks(if grade.each_stream { 1 } else { arriving.len().max(1) }) {
                let first = self.builder.label(network.links[links[0]].from);
                let labels = [&first, &label, &of];
                let labels = &labels[usize::from(!grade.each_stream)..];
                let weighted = total(&Vec::from_iter(
                    links.iter().map(|link| self.weighted(&self.carried[link], quality)),
                ));
                let excess =
                    scaled(&weighted.plus_scaled(&self.sum(links.iter().copied()), -limit), sign).merged();
                self.builder.at_most(families[0], labels, span, &excess, &0.0.into());
                // An open pipe shows that all of its tank is within the limit.
                let (true, Node::Mixer(tank), Some(Flow { open: Some(open), .. })) =
                    (grade.each_stream, network.links[links[0]].from, self.flows[links[0]])
                else {
                    continue;
                };
                let (held, level) = (&held[tank], self.ends(&held[tank].level)[1]);
                let (excess, most) = match held.qualities.get(&quality).filter(|_| !self.builder.by_sources) {
                    Some(value) => {
                        (scaled(&Linear::constant(-limit).plus_scaled(value, 1.0), sign), f64::INFINITY)
                    }
                    None => {
                        let range = self
                            .builder
                            .followed(tank)
                            .get(&quality)
                            .map_or([limit; 2], |range| [range.lower, range.upper]);
                        let worst = range.into_iter().map(|end| sign * (end - limit)).fold(0.0, f64::max);
                        (
                            scaled(
                                &self
                                    .weighted(&held.parts, quality)
                                    .plus_scaled(&total(held.parts.values()), -limit),
                                sign,
                            )
                            .merged(),
                            worst * level,
                        )
                    }
                };
                let most = self.ends(&excess)[1].min(most);
                if most > 0.0 {
                    self.builder.at_most(
                        families[1],
                        labels,
                        span,
                        &excess,
                        &scaled(&Linear::from(open).complement(), most),
                    );
                }
            }
        }
    }
}

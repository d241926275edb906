//! What the report of a plan shows of its sites and its blending.

use std::collections::BTreeMap;

use super::chart::{Panel, Section, capacity_caption, select};
use super::plan::View;
use super::sheet::Sheet;
use super::text::brief;
use crate::base::number::{plain, significant};
use crate::plant::{LinkId, MaterialId, MixerId, Node, PlaceId, QualityId, Size};
use crate::verify::Curve;
use crate::verify::plan::{Content, first_contents};

impl View<'_> {
    /// In each period.
    pub fn sent(&self, link: LinkId) -> impl Iterator<Item = f64> + Clone {
        self.review.plan.periods.iter().map(move |period| period.flows.get(&link).copied().unwrap_or(0.0))
    }

    /// For each two places that anything goes between, how much of each material, over all periods.
    pub fn supplies(&self) -> BTreeMap<[PlaceId; 2], Vec<(&str, f64)>> {
        let (network, mut supplies) = (&self.plant.network, BTreeMap::<_, Vec<_>>::new());
        for (id, link) in network.links.iter() {
            if let (Some(places), Node::Material(material), amount @ 1e-6..) =
                (network.terms(id).lane, link.from, self.sent(id).sum::<f64>())
            {
                supplies
                    .entry(places)
                    .or_default()
                    .extend(network.whereabouts.get(&material).map(|(name, _)| (&**name, amount)));
            }
        }
        supplies
    }

    pub fn network_sheets(&self) -> Vec<Sheet> {
        let network = &self.plant.network;
        let name = |node: Node| network.name(self.plant, node);
        let row = |label: String, figures: &mut dyn Iterator<Item = Option<String>>| {
            Vec::from_iter(
                [label].into_iter().chain(figures.map(|figure| figure.unwrap_or_else(|| "-".to_owned()))),
            )
        };
        let flows = |are_lanes: bool| {
            let used = network.links.iter().filter(move |(id, _)| {
                network.terms(*id).lane.is_some() == are_lanes && self.sent(*id).any(|amount| amount != 0.0)
            });
            used.map(move |(id, link)| {
                let to = network.terms(id).lane.map_or(name(link.to), |[_, to]| &network.places[to].name);
                row(
                    format!("{} → {to}", name(link.from)),
                    &mut self.sent(id).map(|amount| (amount != 0.0).then(|| brief(amount))),
                )
            })
        };
        let mut contents = Vec::new();
        for (node, each) in self.contents() {
            contents.push(row(
                name(node).to_owned(),
                &mut each.iter().map(|content| Some(brief(content.amount))),
            ));
            for (id, quality) in network
                .qualities
                .iter()
                .filter(|(id, _)| each.iter().any(|content| content.qualities[*id].is_some()))
            {
                let limits = if let Node::Material(material) = node {
                    self.limits(material, id).map(|limits| format!(" ({})", limits.in_words()))
                } else {
                    None
                };
                let mut values = each
                    .iter()
                    .map(|content| content.qualities[id].map(|value| plain(significant(value, 4))));
                contents.push(row(format!("  {quality}{}", limits.unwrap_or_default()), &mut values));
            }
        }
        let sheet = |title, rows: Vec<Vec<String>>| Sheet {
            title,
            rows: [vec![self.headings(&["period"])], rows].concat(),
        };
        vec![
            self.who_supplies_whom(),
            sheet("Shipments", flows(true).collect()),
            sheet("Flows", flows(false).collect()),
            sheet("Tanks and blends", contents),
        ]
    }

    fn who_supplies_whom(&self) -> Sheet {
        let (places, supplies) = (&self.plant.network.places, self.supplies());
        let [sites, customers] = [0, 1].map(|end| {
            Vec::from_iter(places.ids().filter(|place| supplies.keys().any(|ends| ends[end] == *place)))
        });
        let total = |ends| {
            supplies
                .get(&ends)
                .map_or("-".to_owned(), |all| brief(all.iter().map(|(_, amount)| amount).sum()))
        };
        let headings = ["from, to"]
            .into_iter()
            .chain(customers.iter().map(|to| &*places[*to].name))
            .map(str::to_owned)
            .collect();
        let row = |from: &PlaceId| {
            [places[*from].name.clone()]
                .into_iter()
                .chain(customers.iter().map(|to| total([*from, *to])))
                .collect()
        };
        Sheet {
            title: "Who supplies whom, over all periods",
            rows: [headings].into_iter().chain(sites.iter().map(row)).collect(),
        }
    }

    /// Of each tank, pool and blend, in each period.
    fn contents(&self) -> Vec<(Node, Vec<&Content>)> {
        let mixed = || self.review.periods.iter().map(|period| &period.mixed);
        let tanks = self
            .plant
            .network
            .mixers
            .ids()
            .map(|id| (Node::Mixer(id), mixed().map(|one| &one.tanks[id]).collect()));
        let blends = mixed()
            .take(1)
            .flat_map(|one| one.blends.keys())
            .map(|id| (Node::Material(*id), mixed().map(|one| &one.blends[id]).collect()));
        tanks.chain(blends).collect()
    }

    fn limits(&self, material: MaterialId, quality: QualityId) -> Option<Size> {
        self.plant.network.grades.get(&material)?.qualities.get(&quality).copied()
    }

    /// Those that a tank must meet in a period: of each material that it then sends to, and that judges each stream.
    fn limits_on(&self, tank: MixerId, quality: QualityId, position: usize) -> Option<Size> {
        let network = &self.plant.network;
        let sending = network
            .pipes_from(Node::Mixer(tank))
            .filter(|(id, _)| self.review.plan.periods[position].flows.contains_key(id));
        let limits = sending.filter_map(|(_, link)| match link.to {
            Node::Material(id) if network.grades.get(&id)?.each_stream => self.limits(id, quality),
            _ => None,
        });
        limits.reduce(|a, b| Size { min: a.min.max(b.min), max: a.max.min(b.max) })
    }

    /// A section for each tank, pool and blend that is used: its amount, and each quality against its limits.
    pub fn curves(&self) -> Vec<(String, Section)> {
        let (network, first) = (&self.plant.network, first_contents(&self.plant.network));
        let begins = |position: usize| self.periods.begins(position).hours();
        let section = |(node, each): (Node, Vec<&Content>)| {
            let tank = if let Node::Mixer(id) = node {
                network.mixers[id].capacity.map(|capacity| (id, capacity))
            } else {
                None
            };
            // In each period, a tank sends what it held when that began.
            let each = Vec::from_iter(tank.map(|(id, _)| &first[id]).into_iter().chain(each));
            let curve = |figure: &dyn Fn(&Content) -> f64| {
                Curve::from_iter(
                    each.iter().enumerate().map(|(position, content)| (begins(position), figure(content))),
                )
            };
            let limit = Vec::from_iter(tank.map(|(_, capacity)| (0.0, capacity)));
            let amount =
                Panel::of(if tank.is_some() { "Level" } else { "Amount" }, curve(&|content| content.amount));
            let mut panels = vec![Panel {
                caption: capacity_caption(&limit),
                limit,
                is_level: tank.is_some(),
                ramps: tank.is_some(),
                ..amount
            }];
            for (id, name) in network
                .qualities
                .iter()
                .filter(|(id, _)| each.iter().any(|content| content.qualities[*id].is_some()))
            {
                let limits = |position| match node {
                    Node::Material(material) => self.limits(material, id),
                    Node::Mixer(tank) => self.limits_on(tank, id, position),
                };
                let allowed = (0..self.review.periods.len())
                    .filter_map(|position| Some(([position, position + 1].map(begins), limits(position)?)));
                let caption = if let Node::Material(_) = node { limits(0).map(Size::in_words) } else { None };
                let values =
                    Panel::of(name, curve(&|content| content.qualities[id].unwrap_or(f64::INFINITY)));
                panels.push(Panel {
                    caption: caption.unwrap_or_default(),
                    allowed: allowed.collect(),
                    is_quality: true,
                    is_price: true,
                    ..values
                });
            }
            let is_used = each.iter().any(|content| content.amount > 0.0);
            is_used.then(|| (network.name(self.plant, node).to_owned(), select("Qualities", "curve", panels)))
        };
        self.contents().into_iter().filter_map(section).collect()
    }
}

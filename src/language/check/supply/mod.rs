//! The network of a plan: its places, and the lanes and pipes between its materials.

mod places;
mod qualities;

use std::collections::BTreeMap;

pub use places::{Places, find_mixers};

use super::amounts::Holder;
use super::body::{self, Block};
use super::{Checker, duplicate};
use crate::base::{Code, Id, Span};
use crate::language::syntax::tree::{
    Kind, Name, Property, PropertyKind as P, StatementKind, Supply, local_name,
};
use crate::plant::{Connection, Link, MaterialId, Network, Node, Place, PlaceId, Plant, Size, Storage};

const PIPE: Block =
    Block { name: "a pipe", once: &["capacity", "minimum", "unit_cost", "fixed_cost"], repeated: &[] };
const LANE: Block = Block {
    name: "a lane",
    once: &["capacity", "minimum", "unit_cost", "fixed_cost", "lead_time"],
    repeated: &["carries"],
};

/// The terms of each lane and pipe, with the ends of all that it carries.
type Stated = Vec<(Connection, Vec<(Node, Node)>)>;

impl<'t> Checker<'t> {
    pub fn network(&mut self, plant: &mut Plant) {
        let mut network = Network::default();
        let ids = BTreeMap::from_iter(self.places.all.iter().map(|(name, &(span, is_market))| {
            (name.clone(), network.places.push(Place { name: name.clone(), span, is_market }))
        }));
        for (id, unit) in plant.units.iter() {
            network.sites.extend(self.places.units.get(&unit.name).map(|site| (id, ids[site])));
        }
        for id in plant.materials.ids() {
            let Some((material, place)) = self.places.materials.get(&plant.materials[id].name) else {
                continue;
            };
            network.whereabouts.insert(id, (material.clone(), ids[place]));
            if network.places[ids[place]].is_market {
                plant.materials[id].storage = Storage::Tank(0.0);
            }
        }
        self.qualities(plant, &mut network);
        let mut stated = Stated::new();
        for statement in self.statements {
            match &statement.value {
                StatementKind::Supply(Supply::Pipe { from, to, body }) => {
                    self.pipes(plant, [from, to], body, statement.span, &mut stated)
                }
                StatementKind::Supply(Supply::Lane { from, to, body }) => {
                    self.lanes(plant, &network, [from, to], body, statement.span, &mut stated)
                }
                _ => {}
            }
        }
        self.join(plant, &mut network, stated);
        self.qualities_are_known(plant, &network);
        if let Some(span) =
            network.first_statement(plant).filter(|_| !self.has_periods() && self.pipeline_name().is_none())
        {
            let message = "sites, lanes and blending belong to a plan, and the plant has no periods";
            self.error_with_help(Code::Missing, span, message, "add a line such as `periods of 1 w`");
        }
        plant.network = network;
    }

    pub fn has_periods(&self) -> bool {
        self.statements.iter().any(|statement| matches!(statement.value, StatementKind::Periods { .. }))
    }

    fn node(&mut self, name: &Name) -> Option<Node> {
        let found =
            self.names.find(name).map(Node::Material).or_else(|| self.names.find(name).map(Node::Mixer));
        found.or_else(|| self.unknown(name, &[Kind::Material, Kind::Mixer]))
    }

    /// What its amounts are measured as. A tank stands in for a material here.
    fn measured_as(&self, node: Node) -> Holder {
        let (kind, position) = match node {
            Node::Material(id) => (Kind::Material, id.index()),
            Node::Mixer(id) => (Kind::Mixer, id.index()),
        };
        Holder::Material(self.names.of(kind)[position].name.value.clone())
    }

    fn pipes(
        &mut self,
        plant: &Plant,
        ends: [&[Name]; 2],
        body: &'t [Property],
        span: Span,
        stated: &mut Stated,
    ) {
        let [sources, targets] = ends.map(|names| self.distinct(names, Self::node));
        let lines = self.properties(body, &PIPE);
        // Two lists may name a tank on both sides.
        let is_list = sources.len() * targets.len() > 1;
        for (from, to) in sources.iter().flat_map(|from| targets.iter().map(move |to| (*from, *to))) {
            match to {
                _ if from == to && is_list => {}
                _ if from == to => self.error(Code::Contradiction, span, "this pipe ends where it begins"),
                Node::Material(id) if plant.materials[id].bought => {
                    self.diagnostics
                        .push(super::material::has_no_stock(&plant.materials[id], "a pipe into it").at(span));
                }
                _ => stated.push(self.connection(plant, &lines, span, None, vec![(from, to)])),
            }
        }
    }

    fn lanes(
        &mut self,
        plant: &Plant,
        network: &Network,
        ends: [&[Name]; 2],
        body: &'t [Property],
        span: Span,
        stated: &mut Stated,
    ) {
        let [sources, targets] = ends.map(|names| self.distinct(names, Self::place));
        let lines = self.properties(body, &LANE);
        let listed = Vec::from_iter(
            lines.iter().flat_map(|line| if let P::Carries(names) = &line.value { &names[..] } else { &[] }),
        );
        for name in listed
            .iter()
            .filter(|name| network.whereabouts.values().all(|(material, _)| *material != name.value))
        {
            self.unknown::<()>(name, &[Kind::Material]);
        }
        let is_list = sources.len() * targets.len() > 1;
        for (from, to) in sources
            .iter()
            .flat_map(|from| targets.iter().map(move |to| (*from, *to)))
            .filter(|(from, to)| !is_list || from != to)
        {
            let here = network.whereabouts.iter().filter(|(_, (material, place))| {
                *place == from && (listed.is_empty() || listed.iter().any(|name| name.value == *material))
            });
            let carried = Vec::from_iter(here.filter_map(|(id, (material, _))| {
                let there: MaterialId =
                    self.names.find(&Name { value: local_name(material, &network.places[to].name), span })?;
                (!plant.materials[there].bought).then_some((Node::Material(*id), Node::Material(there)))
            }));
            let [origin, destination] = [from, to].map(|place| &network.places[place].name);
            if network.places[from].is_market || from == to {
                self.error(
                    Code::Contradiction,
                    span,
                    format!(
                        "a lane leads from a site to another place, and not from {origin} to {destination}"
                    ),
                );
            } else if !carried.is_empty() {
                stated.push(self.connection(plant, &lines, span, Some([from, to]), carried));
            } else if !is_list && !self.diagnostics.has_errors() {
                let message =
                    format!("{origin} and {destination} have no material in common for this lane to carry");
                self.error_with_help(Code::Missing, span, message, "name one, as in `carries Paint`");
            }
        }
    }

    pub fn place(&mut self, name: &Name) -> Option<PlaceId> {
        self.places.knows(name, &mut self.diagnostics);
        self.places.all.keys().position(|place| *place == name.value).map(PlaceId::new)
    }

    fn connection(
        &mut self,
        plant: &Plant,
        lines: &[&Property],
        span: Span,
        lane: Option<[PlaceId; 2]>,
        carried: Vec<(Node, Node)>,
    ) -> (Connection, Vec<(Node, Node)>) {
        let size = Size { min: 0.0, max: f64::INFINITY };
        let mut terms =
            Connection { span, lane, links: Vec::new(), size, unit_cost: 0.0, fixed_cost: 0.0, lead: 0 };
        for &(from, to) in &carried {
            let holder = self.measured_as(from);
            self.whole_of(&self.measured_as(to), Some(&holder), span);
            for line in lines {
                match (&line.value, line.keyword.value.as_str()) {
                    (P::Capacity(_, Some(_)), _) => {
                        self.error(Code::Misplaced, line.span, "this capacity is the same in every period")
                    }
                    (P::Capacity(most, None), _) => {
                        terms.size.max = self.amount_of(&holder, most).unwrap_or(f64::INFINITY)
                    }
                    (P::Minimum(least), _) => {
                        terms.size.min = self.amount_of(&holder, least).unwrap_or_default()
                    }
                    (P::Term(cost), "unit_cost") => {
                        terms.unit_cost = self.price_of(&holder, cost).unwrap_or_default()
                    }
                    (P::Term(cost), "fixed_cost") => terms.fixed_cost = self.amount(cost).unwrap_or_default(),
                    (P::Term(time), _) => {
                        let lead = plant
                            .periods
                            .as_ref()
                            .and_then(|periods| Some(periods.count_in(self.whole_periods(time, periods)?)));
                        terms.lead = lead.unwrap_or_default();
                    }
                    _ => {}
                }
            }
        }
        if terms.size.min > terms.size.max {
            self.error(Code::Contradiction, span, "its `minimum` is more than its `capacity`");
        }
        (terms, carried)
    }

    /// Numbers the links, in an order that the order of the statements does not change.
    fn join(&mut self, plant: &Plant, network: &mut Network, mut stated: Stated) {
        stated.sort_by(|a, b| a.1.cmp(&b.1));
        let mut seen = BTreeMap::new();
        for (mut terms, carried) in stated {
            for (from, to) in carried {
                if let Some(first) = seen.insert((from, to), terms.span) {
                    let [from, to] = [from, to].map(|node| network.name(plant, node));
                    self.diagnostics.push(duplicate(
                        format!("there is already a way from {from} to {to}"),
                        first,
                        terms.span,
                    ));
                }
                terms.links.push(network.links.push(Link {
                    from,
                    to,
                    connection: network.connections.len(),
                }));
            }
            network.connections.push(terms);
        }
    }

    /// The `qualification_cost` of a material.
    fn qualification_cost(&mut self, body: &[Property]) -> f64 {
        let Some(P::Term(cost)) = body::find(body, "qualification_cost").map(|line| &line.value) else {
            return 0.0;
        };
        self.amount(cost).unwrap_or_default()
    }
}

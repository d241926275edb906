//! Where the materials of a plan are, how they can move, and what they must be like.
//!
//! A material is a material of its own at each site and market that has it, with a name such as `Paint at North`.

use std::collections::{BTreeMap, BTreeSet};

use super::{LinkId, MaterialId, MixerId, PlaceId, Plant, QualityId, Size, UnitId};
use crate::base::{Span, Table};

#[derive(Clone, Debug, Default)]
pub struct Network {
    pub places: Table<PlaceId, Place>,
    pub sites: BTreeMap<UnitId, PlaceId>,
    /// The name of a material without its place, and that place.
    pub whereabouts: BTreeMap<MaterialId, (String, PlaceId)>,
    pub qualities: Table<QualityId, String>,
    /// Of the materials that state any of this.
    pub grades: BTreeMap<MaterialId, Grade>,
    pub mixers: Table<MixerId, Mixer>,
    pub connections: Vec<Connection>,
    pub links: Table<LinkId, Link>,
}

#[derive(Clone, Debug)]
pub struct Place {
    pub name: String,
    pub span: Span,
    pub is_market: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Grade {
    /// What its pipes bring in one period must mix to these. A range of one value is also what it gives to others.
    pub qualities: BTreeMap<QualityId, Size>,
    /// Each pipe must meet them by itself.
    pub each_stream: bool,
    /// Paid once, if a task makes any.
    pub qualification_cost: f64,
}

/// A tank whose quality is a result of what it was given, or a pool.
#[derive(Clone, Debug)]
pub struct Mixer {
    pub name: String,
    pub span: Span,
    /// A pool has none: it passes on all that it gets in the same period.
    pub capacity: Option<f64>,
    pub initial: f64,
    /// Of the initial content.
    pub qualities: BTreeMap<QualityId, f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Node {
    Material(MaterialId),
    Mixer(MixerId),
}

/// A lane, with a link for each material that it carries, or a pipe, with one link.
#[derive(Clone, Debug)]
pub struct Connection {
    pub span: Span,
    /// From and to. A pipe has none.
    pub lane: Option<[PlaceId; 2]>,
    pub links: Vec<LinkId>,
    /// In a period it carries nothing, or so much over all its links.
    pub size: Size,
    pub unit_cost: f64,
    /// For each period in which it carries anything.
    pub fixed_cost: f64,
    /// In periods.
    pub lead: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Link {
    pub from: Node,
    pub to: Node,
    /// A position among the connections.
    pub connection: usize,
}

impl Mixer {
    pub fn is_pool(&self) -> bool {
        self.capacity.is_none()
    }
}

impl Network {
    /// `None` if the plant states nothing of it.
    pub fn first_statement(&self, plant: &Plant) -> Option<Span> {
        let places = self.places.values().map(|place| place.span);
        let others =
            self.mixers.values().map(|mixer| mixer.span).chain(self.connections.iter().map(|one| one.span));
        places.chain(others).chain(self.grades.keys().map(|id| plant.materials[*id].span)).next()
    }

    pub fn name<'a>(&'a self, plant: &'a Plant, node: Node) -> &'a str {
        match node {
            Node::Material(id) => &plant.materials[id].name,
            Node::Mixer(id) => &self.mixers[id].name,
        }
    }

    pub fn span(&self, plant: &Plant, node: Node) -> Span {
        match node {
            Node::Material(id) => plant.materials[id].span,
            Node::Mixer(id) => self.mixers[id].span,
        }
    }

    pub fn terms(&self, link: LinkId) -> &Connection {
        &self.connections[self.links[link].connection]
    }

    pub fn pipes(&self) -> impl Iterator<Item = (LinkId, &Link)> + Clone {
        self.links.iter().filter(|(id, _)| self.terms(*id).lane.is_none())
    }

    pub fn pipes_into(&self, node: Node) -> impl Iterator<Item = (LinkId, &Link)> + Clone {
        self.pipes().filter(move |(_, link)| link.to == node)
    }

    pub fn pipes_from(&self, node: Node) -> impl Iterator<Item = (LinkId, &Link)> + Clone {
        self.pipes().filter(move |(_, link)| link.from == node)
    }

    pub fn is_at_market(&self, material: MaterialId) -> bool {
        self.whereabouts.get(&material).is_some_and(|(_, place)| self.places[*place].is_market)
    }

    /// The materials that pipes can bring to a node, and the tanks whose initial content they can.
    pub fn sources(&self, node: Node) -> BTreeSet<Node> {
        let (mut reached, mut open) = (BTreeSet::new(), vec![node]);
        while let Some(next) = open.pop() {
            let new = self.pipes_into(next).map(|(_, link)| link.from).filter(|from| reached.insert(*from));
            open.extend(new.filter(|from| matches!(from, Node::Mixer(_))));
        }
        reached.retain(|source| !matches!(source, Node::Mixer(id) if self.mixers[*id].initial == 0.0));
        reached
    }

    /// The quality of a source, if it has one value.
    pub fn value(&self, source: Node, quality: QualityId) -> Option<f64> {
        match source {
            Node::Material(id) => self
                .grades
                .get(&id)?
                .qualities
                .get(&quality)
                .filter(|range| range.min == range.max)
                .map(|range| range.min),
            Node::Mixer(id) => self.mixers[id].qualities.get(&quality).copied(),
        }
    }

    /// Each after those that feed it. Those behind a circle of pools are left out.
    pub fn pools(&self) -> Vec<MixerId> {
        let (mut waiting, mut ordered) =
            (Vec::from_iter(self.mixers.ids().filter(|id| self.mixers[*id].is_pool())), Vec::new());
        while let Some(ready) = waiting.iter().position(|pool| {
            self.pipes_into(Node::Mixer(*pool))
                .all(|(_, link)| !matches!(link.from, Node::Mixer(from) if waiting.contains(&from)))
        }) {
            ordered.push(waiting.remove(ready));
        }
        ordered
    }
}

impl Plant {
    /// Whether a period of its plan can pass material on, so that only the totals of the period are known.
    pub fn passes_material_on(&self) -> bool {
        let made = BTreeSet::from_iter(
            self.recipes().flat_map(|(_, recipe)| &recipe.outputs).map(|flow| flow.material),
        );
        let mut taken = self.recipes().flat_map(|(_, recipe)| &recipe.inputs).map(|flow| flow.material);
        !self.network.links.is_empty() || taken.any(|id| made.contains(&id) && !self.materials[id].bought)
    }
}

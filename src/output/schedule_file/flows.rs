//! What the lanes and pipes of a plan carry, and what its tanks and blends then hold.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::entry::{Entry, Field};
use super::json::with_unit;
use super::names::Index;
use super::number;
use crate::base::Diagnostic;
use crate::plant::{LinkId, Node, Plant};
use crate::verify::plan::{Content, Review};

/// The material that a lane carries, and the two ends.
pub fn names(plant: &Plant, link: LinkId) -> (Option<&str>, [&str; 2]) {
    let (network, ends) = (&plant.network, [plant.network.links[link].from, plant.network.links[link].to]);
    match (network.terms(link).lane, ends[0]) {
        (Some(places), Node::Material(id)) => (
            network.whereabouts.get(&id).map(|(material, _)| &**material),
            places.map(|place| &*network.places[place].name),
        ),
        _ => (None, ends.map(|node| network.name(plant, node))),
    }
}

/// A plant with no network has none of these lists.
pub fn add_json(plant: &Plant, review: Option<&Review>, document: &mut Value) {
    let network = &plant.network;
    let [mut shipments, mut flows, mut tanks, mut blends] = [const { Vec::new() }; 4];
    for (period, (planned, review)) in
        (1..).zip(review.into_iter().flat_map(|review| review.plan.periods.iter().zip(&review.periods)))
    {
        for (link, amount) in &planned.flows {
            let (material, [from, to]) = names(plant, *link);
            let mut entry = json!({ "period": period, "from": from, "to": to, "amount": number(*amount) });
            material.into_iter().for_each(|material| entry["material"] = json!(material));
            let entry = if let Node::Material(id) = network.links[*link].from {
                with_unit(plant, id, entry)
            } else {
                entry
            };
            if material.is_some() { &mut shipments } else { &mut flows }.push(entry);
        }
        let entry = |key: &str, name: &str, content: &Content| {
            let known = content
                .qualities
                .iter()
                .filter_map(|(id, value)| Some((&*network.qualities[id], number((*value)?))));
            json!({ "period": period, key: name, "amount": number(content.amount), "qualities": Value::from_iter(known) })
        };
        tanks.extend(
            review.mixed.tanks.iter().map(|(id, content)| entry("tank", &network.mixers[id].name, content)),
        );
        blends.extend(
            review
                .mixed
                .blends
                .iter()
                .map(|(id, content)| entry("material", &plant.materials[*id].name, content)),
        );
    }
    for (list, entries) in [("shipments", shipments), ("flows", flows), ("tanks", tanks), ("blends", blends)]
    {
        if !network.links.is_empty() {
            document[list] = entries.into();
        }
    }
}

/// Finds a link by its names.
pub struct Links<'p> {
    plant: &'p Plant,
    /// Every name that a link has, whatever it is of.
    words: Index<&'p str>,
    by_names: BTreeMap<(Option<&'p str>, [&'p str; 2]), LinkId>,
}

impl<'p> Links<'p> {
    pub fn new(plant: &'p Plant) -> Self {
        let by_names = BTreeMap::from_iter(plant.network.links.ids().map(|link| (names(plant, link), link)));
        let words = by_names
            .keys()
            .flat_map(|(material, ends)| material.iter().chain(ends))
            .map(|word| ((*word).to_owned(), *word));
        Links { plant, words: Index::new("lane or pipe for anything", words), by_names }
    }

    /// With the amount that the entry sends along it.
    pub fn read(&self, is_lane: bool, entry: &dyn Entry) -> Result<(LinkId, f64), Diagnostic> {
        let material = is_lane.then(|| self.words.get(entry, Field::Material)).transpose()?;
        let [from, to] = [self.words.get(entry, Field::From)?, self.words.get(entry, Field::To)?];
        let way = || material.map_or("pipe".to_owned(), |material| format!("lane for {material}"));
        let link = *self.by_names.get(&(material, [from, to])).ok_or_else(|| {
            entry.problem(Field::To, format!("the plant has no {} from {from} to {to}", way()))
        })?;
        let unit = if let Node::Material(id) = self.plant.network.links[link].from {
            self.plant.amounts.of_material(id)
        } else {
            None
        };
        Ok((link, entry.needed(Field::Size, entry.amount(unit)?)?))
    }
}

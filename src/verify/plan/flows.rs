//! What the lanes and pipes carry in a period, and what that does to the tanks. Every quality follows from the flows.

use std::collections::BTreeMap;

use super::{Content, Money, Within};
use crate::base::Table;
use crate::base::number::{plain, significant};
use crate::plant::{Connection, LinkId, MaterialId, MixerId, Network, Node, Plant, QualityId, Size};
use crate::schedule::Plan;
use crate::verify::tolerance::{exceeds, quality_slack};

pub type Tanks = Table<MixerId, Content>;

/// The tanks at the end of a period, or for a pool what passed through it, and all that went into each blended material.
#[derive(Clone, Debug)]
pub struct Mixed {
    pub tanks: Tanks,
    pub blends: BTreeMap<MaterialId, Content>,
}

impl Content {
    pub fn of_source(network: &Network, source: Node, amount: f64) -> Content {
        Content { amount, qualities: network.qualities.map(|quality, _| network.value(source, quality)) }
    }

    /// A quality is known if it is for every part.
    fn mixture(network: &Network, parts: &[Content]) -> Content {
        let parts = parts.iter().filter(|part| part.amount > 0.0);
        let amount = parts.clone().fold(0.0, |sum, part| sum + part.amount);
        let mean = |quality: QualityId| {
            parts
                .clone()
                .map(|part| Some(part.qualities[quality]? * part.amount / amount))
                .sum::<Option<f64>>()
        };
        Content {
            amount,
            qualities: network.qualities.map(|quality, _| mean(quality).filter(|_| amount > 0.0)),
        }
    }
}

pub fn first_contents(network: &Network) -> Tanks {
    network.mixers.map(|id, mixer| {
        Content::mixture(network, &[Content::of_source(network, Node::Mixer(id), mixer.initial)])
    })
}

pub fn limits(plant: &Plant, plan: &Plan, money: &mut Money, found: &mut Within) {
    let (network, flows) = (&plant.network, &plan.periods[found.position].flows);
    for Connection { lane, links, size, unit_cost, fixed_cost, lead, .. } in &network.connections {
        let each = links.iter().filter_map(|link| flows.get(link).copied());
        let (carried, least) = (each.clone().sum::<f64>(), each.fold(0.0, f64::min));
        money.transport += unit_cost * carried + if carried > 0.0 { *fixed_cost } else { 0.0 };
        let fault = match () {
            () if exceeds(0.0, least, 0.0) => format!("{}; it flows one way only", plain(least)),
            () if exceeds(carried, size.max, carried) => {
                format!("{}; it must be at most {}", plain(carried), plain(size.max))
            }
            () if carried > 0.0 && exceeds(size.min, carried, carried) => {
                format!("{}; it must be nothing, or at least {}", plain(carried), plain(size.min))
            }
            () if carried > 0.0 && found.position + lead >= plan.periods.len() => {
                format!("{}, which would arrive after the last period", plain(carried))
            }
            () => continue,
        };
        let link = network.links[links[0]];
        let ends = lane.map_or([link.from, link.to].map(|node| network.name(plant, node)), |ends| {
            ends.map(|place| &*network.places[place].name)
        });
        found.add(
            "flow",
            format!(
                "the {} from {} to {} carries {fault}",
                if lane.is_some() { "lane" } else { "pipe" },
                ends[0],
                ends[1]
            ),
        );
    }
}

pub fn mix(plant: &Plant, flows: &BTreeMap<LinkId, f64>, before: &Tanks, found: &mut Within) -> Mixed {
    let network = &plant.network;
    let amount = |link: LinkId| flows.get(&link).map_or(0.0, |amount| amount.max(0.0));
    // A tank sends what it held when the period began, and a pool what it gets in the period.
    let streams = |node: Node, sending: &Tanks| {
        Vec::from_iter(network.pipes_into(node).map(|(id, link)| match link.from {
            Node::Mixer(from) => Content { amount: amount(id), ..sending[from].clone() },
            source => Content::of_source(network, source, amount(id)),
        }))
    };
    let mut sending = before.clone();
    for pool in network.pools() {
        sending[pool] = Content::mixture(network, &streams(Node::Mixer(pool), &sending));
    }
    let tanks = network.mixers.map(|id, mixer| {
        let (arriving, name) = (streams(Node::Mixer(id), &sending), &mixer.name);
        let received: f64 = arriving.iter().map(|stream| stream.amount).sum();
        let (sent, held) = (
            network.pipes_from(Node::Mixer(id)).map(|(link, _)| amount(link)).sum::<f64>(),
            sending[id].amount,
        );
        if exceeds(sent, held, held)
            || (sent > 0.0 && held == 0.0)
            || (mixer.is_pool() && exceeds(held, sent, held))
        {
            found.add("tank-level", format!("{name} sends {}, and has {}", plain(sent), plain(held)));
        }
        let Some(capacity) = mixer.capacity else { return sending[id].clone() };
        if sent > 0.0 && received > 0.0 {
            found.add("tank-use", format!("{name} both receives and sends"));
        }
        let content = Content::mixture(
            network,
            &[&arriving[..], &[Content { amount: held - sent, ..sending[id].clone() }]].concat(),
        );
        if exceeds(content.amount, capacity, capacity) {
            found.add(
                "tank-overflow",
                format!("{name} holds {}, and has room for {}", plain(content.amount), plain(capacity)),
            );
        }
        content
    });
    let mut blends = BTreeMap::new();
    for (&id, grade) in
        network.grades.iter().filter(|(id, _)| network.pipes_into(Node::Material(**id)).next().is_some())
    {
        let (arriving, name) = (streams(Node::Material(id), &sending), &plant.materials[id].name);
        let blend = Content::mixture(network, &arriving);
        let from = network
            .pipes_into(Node::Material(id))
            .map(|(_, link)| format!("what {} sends to {name}", network.name(plant, link.from)));
        let judged = if grade.each_stream {
            from.zip(&arriving).collect()
        } else {
            vec![(format!("the blend of {name}"), &blend)]
        };
        for (what, content) in judged.into_iter().filter(|(_, content)| content.amount > 0.0) {
            for (quality, limits) in &grade.qualities {
                if let Some((value, limit)) =
                    content.qualities[*quality].and_then(|value| Some((value, broken(*limits, value)?)))
                {
                    found.add(
                        "quality",
                        format!(
                            "{what} has {} {}; it must be {limit}",
                            network.qualities[*quality],
                            plain(significant(value, 7))
                        ),
                    );
                }
            }
        }
        blends.insert(id, blend);
    }
    Mixed { tanks, blends }
}

fn broken(Size { min, max }: Size, value: f64) -> Option<String> {
    let slack = quality_slack(value);
    let low = (value < min - slack).then(|| format!("at least {}", plain(min)));
    low.or((value > max + slack).then(|| format!("at most {}", plain(max))))
}

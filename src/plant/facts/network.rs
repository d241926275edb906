//! The facts of sites and blending.

use super::{Facts, NONE, amount, quoted};
use crate::plant::{Connection, Grade, Mixer, Network, Place, Size};

impl Facts<'_> {
    pub(super) fn network(&mut self, network: &Network) {
        let Network { places, sites, whereabouts: _, qualities, grades, mixers, connections, links } =
            network;
        let plant = self.plant;
        for Place { name, span: _, is_market } in places.values() {
            self.about(format!("{} {}", if *is_market { "market" } else { "site" }, quoted(name)));
        }
        for (unit, site) in sites {
            self.subject = format!("unit {}", quoted(&plant.units[*unit].name));
            self.state("site", quoted(&places[*site].name), NONE);
        }
        for (material, Grade { qualities: ranges, each_stream, qualification_cost }) in grades {
            self.subject = format!("material {}", quoted(&plant.materials[*material].name));
            for (quality, Size { min, max }) in ranges {
                for (side, limit) in [("least", min), ("most", max)] {
                    self.optional(
                        &format!("{side} {}", quoted(&qualities[*quality])),
                        limit.is_finite().then(|| amount(*limit)),
                    );
                }
            }
            self.optional("limits hold for", each_stream.then_some("each stream"));
            self.state("qualification cost", amount(*qualification_cost), "0");
        }
        for Mixer { name, span: _, capacity, initial, qualities: values } in mixers.values() {
            self.about(format!("{} {}", if capacity.is_some() { "tank" } else { "pool" }, quoted(name)));
            self.optional("capacity", capacity.map(amount));
            self.state("initial content", amount(*initial), "0");
            values.iter().for_each(|(quality, value)| {
                self.state(format!("initial {}", quoted(&qualities[*quality])), amount(*value), NONE)
            });
        }
        for Connection { span: _, lane, links: own, size, unit_cost, fixed_cost, lead } in connections {
            let [from, to] =
                [links[own[0]].from, links[own[0]].to].map(|node| quoted(network.name(plant, node)));
            self.about(format!("{} {from} -> {to}", if lane.is_some() { "lane" } else { "pipe" }));
            self.names("also carries", own[1..].iter().map(|link| network.name(plant, links[*link].from)));
            self.state("minimum", amount(size.min), "0");
            self.optional("capacity", size.max.is_finite().then(|| amount(size.max)));
            self.state("unit cost", amount(*unit_cost), "0");
            self.state("fixed cost", amount(*fixed_cost), "0");
            self.state("periods of lead time", lead, "0");
        }
    }
}

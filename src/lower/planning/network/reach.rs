//! The most that each link can carry in one period, from what its ends can give and take.

use crate::base::{Code, Diagnostic, Table};
use crate::plant::{LinkId, MaterialId, Network, Node, Periods, Plant, Recipe, Terms};

/// Each passes the limits on by one link.
const ROUNDS: usize = 12;

pub struct Reach {
    pub links: Table<LinkId, f64>,
    /// All of a material that the horizon can have.
    pub supply: Table<MaterialId, f64>,
}

impl Reach {
    /// Whether it matters that the link carries anything at all.
    pub fn needs_switch(network: &Network, link: LinkId) -> bool {
        let terms = network.terms(link);
        let judges_it = matches!((network.links[link].from, network.links[link].to), (Node::Mixer(_), Node::Material(to)) if network.grades.get(&to).is_some_and(|grade| grade.each_stream));
        terms.fixed_cost > 0.0 || terms.size.min > 0.0 || judges_it
    }

    pub fn of(plant: &Plant, periods: &Periods) -> Result<Reach, Diagnostic> {
        let (network, count, hours) = (&plant.network, periods.each.len() as f64, periods.length.hours());
        let most = |recipe: &Recipe| {
            (recipe.size.max * (hours / recipe.duration.hours(recipe.size.min)))
                .min(hours / recipe.duration.per_size)
        };
        let [mut made, mut used] = [(); 2].map(|()| plant.materials.map(|_, _| 0.0));
        for (_, recipe) in plant.recipes() {
            recipe.outputs.iter().for_each(|flow| made[flow.material] += flow.fraction * most(recipe));
            recipe.inputs.iter().for_each(|flow| used[flow.material] += flow.fraction * most(recipe));
        }
        let each = |id: MaterialId, figure: fn(&Terms) -> f64| {
            periods.each.iter().map(move |period| figure(&period.terms[id]))
        };
        let bought = plant.materials.map(|id, _| {
            each(id, |terms| terms.purchase_limit + terms.delivery)
                .fold((0.0, 0.0), |(most, all), own| (own.max(most), all + own))
        });
        let sold = plant.materials.map(|id, _| {
            let owed = each(id, |terms| terms.backlog_limit)
                .fold(0.0, f64::max)
                .min(each(id, |terms| terms.demand).sum());
            owed + each(id, |terms| terms.demand + terms.extra_sales).fold(0.0, f64::max)
        });
        let mut reach = Reach {
            links: network.links.map(|id, _| network.terms(id).size.max),
            supply: plant.materials.map(|_, _| f64::INFINITY),
        };
        for _ in 0..ROUNDS {
            let [mut gets, mut passes] = [(); 2].map(|()| std::collections::BTreeMap::<Node, f64>::new());
            for (id, link) in network.links.iter() {
                *gets.entry(link.to).or_default() += reach.links[id];
                *passes.entry(link.from).or_default() += reach.links[id];
            }
            let [gets, passes] =
                [&gets, &passes].map(|sums| move |node: Node| sums.get(&node).copied().unwrap_or(0.0));
            reach.supply = plant.materials.map(|id, material| match material.bought {
                true => f64::INFINITY,
                false => material.initial + bought[id].1 + count * (made[id] + gets(Node::Material(id))),
            });
            let gives = |node: Node| match node {
                Node::Mixer(id) => network.mixers[id].capacity.unwrap_or(gets(node)),
                Node::Material(id) => {
                    let held = plant.materials[id].storage.capacity().max(plant.materials[id].initial);
                    reach.supply[id].min(held + bought[id].0 + made[id] + gets(node))
                }
            };
            let takes = |node: Node| match node {
                Node::Mixer(id) => network.mixers[id].capacity.unwrap_or(passes(node)),
                Node::Material(id) => {
                    plant.materials[id].storage.capacity() + sold[id] + used[id] + passes(node)
                }
            };
            reach.links =
                network.links.map(|id, link| reach.links[id].min(gives(link.from)).min(takes(link.to)));
        }
        let needs_limit =
            |id: &LinkId| Self::needs_switch(network, *id) || matches!(network.links[*id].to, Node::Mixer(_));
        match network.links.ids().filter(needs_limit).find(|id| reach.links[*id].is_infinite()) {
            Some(id) => Err(Diagnostic::error(
                Code::Unsupported,
                "`planning` needs a limit on what this can carry, and nothing gives one",
            )
            .at(network.terms(id).span)
            .help("give it a `capacity`")),
            None => Ok(reach),
        }
    }
}

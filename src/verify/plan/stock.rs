//! The count of stock and backlog at the end of a period, and what the materials earn and cost in it.

use super::{Balance, Money, Within};
use crate::base::Table;
use crate::plant::{MaterialId, Node, Periods, Plant, Terms};
use crate::schedule::{Plan, Trade};
use crate::verify::tolerance::exceeds;

type Balances = Table<MaterialId, Balance>;

pub fn count(
    plant: &Plant,
    periods: &Periods,
    plan: &Plan,
    before: Option<&Balances>,
    money: &mut Money,
    found: &mut Within,
) -> Balances {
    let (planned, terms) = (&plan.periods[found.position], &periods.each[found.position].terms);
    let mut balances = terms.map(|_, terms| Balance { received: terms.delivery, ..Balance::default() });
    for step in &planned.steps {
        let Some((task, size)) = step.batch() else { continue };
        let Some(recipe) = plant.recipe(task, step.unit) else { continue };
        money.batches += recipe.cost.at(size);
        recipe.inputs.iter().for_each(|flow| balances[flow.material].used += flow.fraction * size);
        recipe.outputs.iter().for_each(|flow| balances[flow.material].made += flow.fraction * size);
    }
    for (id, link) in plant.network.links.iter() {
        let connection = plant.network.terms(id);
        let sent = |ago: usize| {
            found
                .position
                .checked_sub(ago)
                .and_then(|then| plan.periods[then].flows.get(&id).copied())
                .unwrap_or(0.0)
        };
        if let Node::Material(from) = link.from {
            balances[from].used += sent(0);
        }
        match (link.to, connection.lane) {
            (Node::Material(to), Some(_)) => balances[to].received += sent(connection.lead),
            (Node::Material(to), None) => balances[to].made += sent(0),
            (Node::Mixer(_), _) => {}
        }
    }
    let is_last = found.position + 1 == periods.each.len();
    for (id, material) in plant.materials.iter() {
        let (balance, terms) = (&mut balances[id], terms[id]);
        balance.trade = planned.trade.get(&id).copied().unwrap_or_default();
        let Trade { sold, extra, purchased } = balance.trade;
        let (stock, owed) =
            before.map_or((material.initial, 0.0), |before| (before[id].stock, before[id].backlog));
        balance.backlog = owed + terms.demand - sold;
        if material.bought {
            money.materials += material.price * balance.used;
        } else {
            balance.stock = stock + purchased + balance.received + balance.made - balance.used - sold - extra;
        }
        money.sales += material.price * (sold + extra);
        money.purchases += terms.purchase_price * purchased;
        money.handling += terms.handling_cost * (balance.made + purchased);
        money.holding += material.holding_cost * periods.length.hours() * balance.stock.max(0.0);
        money.backlog += terms.backlog_cost * balance.backlog.max(0.0);
        let terms = if is_last { Terms { backlog_limit: 0.0, ..terms } } else { terms };
        limits(plant, id, balance, terms, stock, found);
    }
    balances
}

/// What it costs that tasks make each material at all.
pub fn qualification(plant: &Plant, plan: &Plan) -> f64 {
    let recipes = || plan.steps().filter_map(|step| plant.recipe(step.batch()?.0, step.unit));
    let is_made =
        |id: MaterialId| recipes().any(|recipe| recipe.outputs.iter().any(|flow| flow.material == id));
    let charged =
        plant.network.grades.iter().filter(|(id, grade)| grade.qualification_cost > 0.0 && is_made(**id));
    charged.fold(0.0, |sum, (_, grade)| sum + grade.qualification_cost)
}

fn limits(plant: &Plant, id: MaterialId, balance: &Balance, terms: Terms, opening: f64, found: &mut Within) {
    let (material, Trade { sold, extra, purchased }) = (&plant.materials[id], balance.trade);
    let scale = [opening, balance.made, balance.used, balance.received, sold, extra, purchased, terms.demand]
        .into_iter()
        .fold(0.0, f64::max);
    let amount = |value: f64| plant.amounts.show(id, value);
    let checks = [
        ("stock", "the stock", balance.stock, material.minimum, material.storage.capacity()),
        ("sales", "the sale", sold, 0.0, (sold + balance.backlog).max(0.0)),
        ("backlog", "the backlog", balance.backlog.max(0.0), 0.0, terms.backlog_limit),
        ("extra-sales", "the extra sale", extra, 0.0, terms.extra_sales),
        ("purchase", "the purchase", purchased, 0.0, terms.purchase_limit),
        ("least-production", "the production", balance.made.max(0.0), terms.least_production, f64::INFINITY),
    ];
    for (kind, what, value, least, most) in checks {
        let limit = if exceeds(least, value, scale) {
            format!("at least {}", amount(least))
        } else if exceeds(value, most, scale) {
            format!("at most {}", amount(most))
        } else {
            continue;
        };
        found.add(kind, format!("{what} of {} is {}; it must be {limit}", material.name, amount(value)));
    }
}

//! Aggregated families (Hazaras 2011): the `events` model with one *campaign* in place of the tasks of a
//! `consecutive` family. With w for the campaign and y for its tasks:
//!
//! ```text
//! y[i,n] <= w[n] <= sum of y[i,n],   a task finishes with its campaign,   sum of w[n] <= 1
//! hours[n] = sum of the tasks' durations + inner changeover * (sum of y[i,n] - w[n])
//! ```

mod aggregate;

use std::collections::BTreeMap;

use super::points::{self, Builder, Network, Role, total};
use super::{Framework, Suitability, events};

pub const FAMILIES: Framework = Framework {
    name: "families",
    title: "Aggregated families on event points",
    expresses: &[points::FEATURES],
    reasons: points::REASONS,
    time: super::TimeModel::Points(|plant, level| {
        aggregate::network(plant).unwrap_or_else(|_| Network::new(plant)).count(level)
    }),
    objection: |plant| points::objection(plant).or_else(|| aggregate::network(plant).err()),
    advice: |_| (Suitability::OnRequest, "each family runs in one piece".to_owned()),
    lowering: |plant, options| {
        aggregate::network(plant)?.lower(options, events::nonzeros, |builder| {
            builder.passages(events::carry);
            members(builder);
            events::units(builder);
        })
    },
};

fn members(builder: &mut Builder<'_, '_>) {
    let mut campaigns: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (member, operation) in builder.network.operations.iter() {
        if let Role::Member(_, campaign) = operation.role {
            campaigns.entry(campaign).or_default().push(member);
        }
    }
    for (id, members) in campaigns {
        let mut campaign = builder.passages[id][0].clone();
        for &member in &members {
            let (stretch, own) = (builder.stretch(member, 0), builder.passages[member][0].clone());
            for (family, own, whole) in [
                ("starts_with", &own.start, &mut campaign.start),
                ("passes_with", &own.through, &mut campaign.through),
                ("finishes_with", &own.finish, &mut campaign.finish),
            ] {
                let series = builder.series(family, &stretch);
                for n in stretch.first..=stretch.last {
                    builder
                        .model
                        .row(series.at(n))
                        .lagged(&own.count, n, 1.0)
                        .lagged(&whole.count, n, -1.0)
                        .at_most(0.0);
                }
                whole.hours.extend(&own.hours);
            }
        }
        let (stretch, tasks) = (builder.stretch(id, 0), builder.starts(members));
        let [once, not_empty] = ["one_campaign", "has_tasks"].map(|family| builder.series(family, &stretch));
        builder.model.row(once).linear(&total(&campaign.start.count), 1.0).at_most(1.0);
        for n in 0..builder.last {
            builder
                .model
                .row(not_empty.at(n))
                .lagged(&campaign.start.count, n, 1.0)
                .lagged(&tasks, n, -1.0)
                .at_most(0.0);
        }
        builder.passages[id][0] = campaign;
    }
}

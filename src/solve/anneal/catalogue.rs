//! The ways of a floor by what a move looks for, and the scales of its costs and amounts.

use crate::base::Table;
use crate::lower::floor::{Floor, Flow, LaneId, Way, WayId};
use crate::plant::TaskId;

pub struct Catalogue {
    pub on_lane: Table<LaneId, Vec<WayId>>,
    pub of_task: Table<TaskId, Vec<WayId>>,
    /// For each stock.
    pub givers: Vec<Vec<(WayId, Flow)>>,
    pub takers: Vec<Vec<(WayId, Flow)>>,
    /// What a typical batch costs and earns.
    pub stake: f64,
    /// For each limit of an appraisal, how much of it a typical batch takes.
    pub amounts: Vec<f64>,
}

impl Catalogue {
    pub fn new(floor: &Floor) -> Catalogue {
        let (mut on_lane, mut of_task) =
            (floor.lanes.map(|_, _| Vec::new()), floor.counts.map(|_, _| Vec::new()));
        let [mut givers, mut takers] = [(); 2].map(|()| vec![Vec::new(); floor.stocks.len()]);
        let (mut moved, mut used) =
            (vec![Vec::new(); floor.stocks.len()], vec![Vec::new(); floor.capacities.len()]);
        for (id, way) in floor.ways.iter() {
            on_lane[way.lane].push(id);
            of_task[way.task].push(id);
            for flow in &way.flows {
                let most = flow.amount.at(way.size.max);
                let movers = if most < 0.0 { &mut takers } else { &mut givers };
                movers[flow.stock].push((id, *flow));
                moved[flow.stock].push(most.abs());
            }
            way.uses.iter().for_each(|&(resource, amount)| used[resource].push(amount.at(way.size.max)));
        }
        let amounts = [&moved, &moved, &used].into_iter().flatten().map(|amounts| typical(amounts));
        let stakes: Vec<f64> = floor.ways.values().map(|way| stake(floor, way)).collect();
        Catalogue {
            on_lane,
            of_task,
            givers,
            takers,
            stake: typical(&stakes),
            amounts: amounts.chain(floor.counts.values().map(|_| 1.0)).collect(),
        }
    }
}

fn stake(floor: &Floor, way: &Way) -> f64 {
    let costs = way.starts.iter().flatten().map(|start| start.cost.at(way.size.max).abs());
    let worth = |flow: &Flow| {
        let costs = &floor.stocks[flow.stock].costs;
        let (held, left) = (costs[0].abs() * f64::from(way.length), -costs[floor.last as usize]);
        (held + left.max(0.0)) * flow.amount.at(way.size.max).max(0.0)
    };
    costs.sum::<f64>() / way.starts.len() as f64
        + way.flows.iter().map(worth).sum::<f64>()
        + floor.makespan_cost.abs() * f64::from(way.length)
}

/// The mean, or 1 where that is no use as a scale.
fn typical(values: &[f64]) -> f64 {
    Some(values.iter().sum::<f64>() / values.len() as f64).filter(|mean| mean.is_normal()).unwrap_or(1.0)
}

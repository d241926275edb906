//! Values to a plan, and back.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::columns::{Decided, Flow, Origin, Shift};
use super::line::ProductionLine;
use crate::base::number::denoise;
use crate::base::{Diagnostic, Table, text};
use crate::lower::Decode;
use crate::milp::model::{Col, Values};
use crate::plant::{LinkId, Node, Plant, TaskId, UnitId};
use crate::schedule::{Decisions, Plan, PlannedPeriod, Step, Trade, Work};

const NOISE: f64 = 1e-7;
/// Within a solver's tolerance, a nearly empty tank can have any quality. So less than this is no flow.
const DREGS: f64 = 1e-6;

pub struct Decoder<'p> {
    pub plant: &'p Plant,
    pub lines: Table<UnitId, ProductionLine<'p>>,
    pub decided: Vec<Decided>,
}

/// Nodes that follow each other. One with no origin is a sub-cycle.
type Route = (Option<Origin>, Vec<usize>);

impl Decode for Rc<Decoder<'_>> {
    fn decode(&self, values: &Values) -> Decisions {
        let amount = |column: Option<Col>| column.map_or(0.0, |column| denoise(values[column]).max(0.0));
        let period = |(position, decided): (usize, &Decided)| {
            let trade = decided.stock.iter().map(|(id, stock)| {
                (
                    id,
                    Trade {
                        sold: amount(stock.sold),
                        extra: amount(stock.extra),
                        purchased: amount(stock.purchased),
                    },
                )
            });
            PlannedPeriod {
                overtime_days: decided.overtime.value(values).round() as u32,
                steps: self.lines.values().flat_map(|line| self.steps(line, position, values)).collect(),
                trade: trade.filter(|(_, trade)| *trade != Trade::default()).collect(),
                flows: decided
                    .flows
                    .iter()
                    .filter_map(|(id, flow)| Some((id, self.sent(id, (*flow)?, values)?)))
                    .collect(),
            }
        };
        Plan { periods: self.decided.iter().enumerate().map(period).collect() }.into()
    }

    fn encode(&self, decisions: &Decisions) -> Result<Vec<(Col, f64)>, Diagnostic> {
        let mut start = Vec::new();
        for (decided, planned) in
            self.decided.iter().zip(decisions.plan().into_iter().flat_map(|plan| &plan.periods))
        {
            let switches = decided.flows.iter().filter_map(|(id, flow)| Some((id, (*flow)?.open?)));
            let is_used = |id: LinkId| {
                self.plant.network.terms(id).links.iter().any(|link| planned.flows.contains_key(link))
            };
            start.extend(BTreeMap::from_iter(switches.map(|(id, open)| (open, f64::from(is_used(id))))));
            for (unit, shift) in decided.shifts.iter() {
                let batches =
                    || planned.steps.iter().filter(|step| step.unit == unit).filter_map(Step::batch);
                let runs = |task: TaskId| f64::from(batches().any(|(own, _)| own == task));
                start.extend(shift.runs.iter().map(|(task, run)| (run.runs, runs(*task))));
            }
        }
        Ok(start)
    }
}

impl Decoder<'_> {
    fn sent(&self, link: LinkId, Flow { amount, open }: Flow, values: &Values) -> Option<f64> {
        let network = &self.plant.network;
        let ends = [network.links[link].from, network.links[link].to];
        let least = if ends.iter().any(|end| matches!(end, Node::Mixer(_))) { DREGS } else { NOISE };
        (values[amount] > least && open.is_none_or(|open| values[open] > 0.5))
            .then(|| denoise(values[amount]))
    }

    pub fn sub_cycles(&self, values: &Values) -> Vec<String> {
        let mut found = Vec::new();
        for (number, decided) in (1..).zip(&self.decided) {
            for (unit, shift) in decided.shifts.iter() {
                for (_, cycle) in routes(shift, values).iter().filter(|(origin, _)| origin.is_none()) {
                    let names =
                        text::list(cycle.iter().map(|node| self.name(&shift.nodes[*node].tasks)), "and");
                    found.push(format!(
                        "period {number} has a sub-cycle of {names} on {}",
                        self.plant.units[unit].name
                    ));
                }
            }
        }
        found
    }

    fn name(&self, tasks: &[TaskId]) -> &str {
        let task = &self.plant.tasks[tasks[0]];
        task.family.filter(|_| tasks.len() > 1).map_or(&task.name, |family| &self.plant.families[family].name)
    }

    fn steps(&self, line: &ProductionLine, position: usize, values: &Values) -> Vec<Step> {
        let (shift, mut steps) = (&self.decided[position].shifts[line.unit], Vec::new());
        let wash = line.wash.map(|wash| Step::new(line.unit, Work::WashDown(wash.id)));
        let batches = |task: &TaskId| {
            let run = &shift.runs[task];
            let mut count = values[run.batches].round();
            // Where batches cost nothing, a solver may use more than the amount needs.
            if let Some(recipe) =
                self.plant.recipe(*task, line.unit).filter(|_| self.plant.tasks[*task].count.min == 0)
            {
                count = count.min((values[run.amount] / recipe.size.max - 1e-7).ceil().max(1.0));
            }
            let size = denoise(values[run.amount] / count.max(1.0)).max(0.0);
            std::iter::repeat_n(Step::new(line.unit, Work::Batch { task: *task, size }), count as usize)
        };
        if !line.is_sequenced() {
            let mut tasks = line.tasks().to_vec();
            tasks.sort_by_key(|task| self.plant.tasks[*task].family);
            return tasks.iter().flat_map(batches).collect();
        }
        for (origin, nodes) in routes(shift, values) {
            let is_washed =
                origin == Some(Origin::WashDown) || (origin == Some(Origin::Block) && !steps.is_empty());
            steps.extend(wash.filter(|_| is_washed));
            steps.extend(nodes.iter().flat_map(|node| &shift.nodes[*node].tasks).flat_map(batches));
        }
        // Before an idle period the wash-down can wait until that ends.
        let next = self.decided.get(position + 1).map(|next| &next.shifts[line.unit]);
        let is_needed = next.is_some_and(|next| next.runs.values().any(|run| values[run.runs] > 0.5));
        steps.extend(wash.filter(|_| is_needed && shift.closing.value(values) > 0.5));
        steps
    }
}

/// In the order in which they run. A sub-cycle comes after the path of its group.
fn routes(shift: &Shift, values: &Values) -> Vec<Route> {
    let taken: Vec<_> = shift.links.iter().filter(|link| link.taken.value(values) > 0.5).collect();
    let arcs = taken
        .iter()
        .filter_map(|link| if let Origin::Node(from) = link.from { Some((from, link.to)) } else { None });
    let mut next: BTreeMap<usize, usize> = arcs.collect();
    let (arcs, firsts): (Vec<_>, Vec<_>) =
        taken.into_iter().partition(|link| matches!(link.from, Origin::Node(_)));
    let mut routes = Vec::new();
    for (link, origin) in
        firsts.iter().map(|link| (link, Some(link.from))).chain(arcs.iter().map(|link| (link, None)))
    {
        if origin.is_some() || next.contains_key(&link.to) {
            let follow = |node: &usize| next.remove(node).filter(|after| *after != link.to);
            let nodes: Vec<usize> = std::iter::successors(Some(link.to), follow).collect();
            let stays = shift.stays.iter().any(|(node, stays)| nodes.contains(node) && values[*stays] > 0.5);
            routes.push(((origin != Some(Origin::Opening), stays, link.group), (origin, nodes)));
        }
    }
    routes.sort_by_key(|(order, _)| *order);
    routes.into_iter().map(|(_, route)| route).collect()
}

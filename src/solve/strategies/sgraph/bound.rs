//! What a partial schedule says of the makespan of every completion.

use super::partial::Partial;
use crate::base::Table;
use crate::lower::lots::NodeId;
use crate::plant::UnitId;

pub struct Estimate {
    /// Exact for a complete schedule.
    pub makespan: f64,
    /// No completion starts a node earlier.
    pub starts: Table<NodeId, f64>,
}

/// Work on one unit that can begin at `head`, and after which the schedule goes on for `tail`.
struct Work {
    head: f64,
    hours: f64,
    tail: f64,
}

impl Partial<'_, '_> {
    /// `None` if no completion is valid and ends by `cutoff`.
    pub fn estimate(&self, cutoff: f64) -> Option<Estimate> {
        let (nodes, graph) = (&self.lots.nodes, self.graph()?);
        let shortest = nodes.map(|id, _| self.ways(id).map(|way| way.hours).fold(f64::INFINITY, f64::min));
        let starts = graph.earliest_starts(|id| {
            let limit = if nodes[id].is_stage() { nodes[id].limit.min(cutoff) } else { nodes[id].limit };
            limit - nodes[id].tail - shortest[id]
        })?;
        if graph.has_swap() {
            return None;
        }
        // A maintenance does not count towards the makespan.
        let own = nodes.map(|id, node| if node.is_stage() { shortest[id] } else { f64::NEG_INFINITY });
        let remaining = graph.remaining(own)?;
        let path = nodes.ids().map(|id| starts[id] + remaining[id]).fold(0.0, f64::max);
        let on_unit = |unit| {
            let work =
                |id| Work { head: starts[id], hours: shortest[id], tail: remaining[id] - shortest[id] };
            with_interruptions(self.due(unit).map(work).collect())
        };
        let makespan = self.sequences.ids().map(on_unit).fold(path.max(self.shared_out(&starts)), f64::max);
        Some(Estimate { makespan, starts })
    }

    /// When a unit could start another node, if it has any to take that is `wanted`.
    pub fn next_start(
        &self,
        unit: UnitId,
        starts: &Table<NodeId, f64>,
        wanted: impl Fn(NodeId) -> bool,
    ) -> Option<f64> {
        let free = self.sequences[unit].last().map_or(0.0, |&last| {
            let node = &self.lots.nodes[last];
            node.awaited().map_or(starts[last] + node.hours_on(unit), |next| starts[next])
        });
        self.candidates(unit).filter(|id| wanted(*id)).map(|id| starts[id].max(free)).reduce(f64::min)
    }

    /// When the stages with no unit yet would end, if their work could be poured into the units.
    fn shared_out(&self, starts: &Table<NodeId, f64>) -> f64 {
        let open = self.lots.nodes.iter().filter(|(id, node)| node.is_stage() && !self.is_placed(*id));
        let work: f64 =
            open.map(|(id, _)| self.ways(id).map(|way| way.hours).fold(f64::INFINITY, f64::min)).sum();
        let mut free: Vec<f64> =
            self.sequences.ids().filter_map(|unit| self.next_start(unit, starts, |_| true)).collect();
        free.sort_by(f64::total_cmp);
        let levels = (1..).zip(free).scan(work, |total, (units, free)| {
            *total += free;
            Some(*total / f64::from(units))
        });
        levels.reduce(f64::min).filter(|_| work > 0.0).unwrap_or(0.0)
    }
}

/// The least makespan of one unit if its work could be interrupted: always do what has the longest tail (Jackson 1955).
fn with_interruptions(mut waiting: Vec<Work>) -> f64 {
    waiting.sort_by(|a, b| b.head.total_cmp(&a.head));
    let (mut ready, mut now, mut makespan) = (Vec::<Work>::new(), 0.0_f64, 0.0_f64);
    loop {
        while let Some(work) = waiting.pop_if(|work| work.head <= now) {
            ready.insert(ready.partition_point(|other| other.tail < work.tail), work);
        }
        let arrival = waiting.last().map_or(f64::INFINITY, |work| work.head);
        match ready.last_mut() {
            None if waiting.is_empty() => return makespan,
            None => now = arrival,
            Some(work) if now + work.hours > arrival => {
                (work.hours, now) = (work.hours - (arrival - now), arrival)
            }
            Some(work) => {
                now += work.hours;
                makespan = makespan.max(now + work.tail);
                ready.pop();
            }
        }
    }
}

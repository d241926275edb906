//! Rows of `-O1` for nodes that have no choice of unit. The times imply them, but their relaxation does not.
//!
//! ```text
//! queue:      start[b] >= least head + sum over a of p[a] before[a,b]
//! keep_lead:  before[a,b] <= before[next a, next b]       if the lot of a has no tank
//! no_swap:    before[a,b] + before[previous b, next a] <= 1       with `forbid swaps`
//! ```

use super::before;
use crate::lower::lots::{Builder, NodeId};
use crate::milp::model::{Linear, Relation};
use crate::plant::UnitId;

pub fn rows(builder: &mut Builder<'_, '_>) {
    let lots = builder.lots;
    for (unit, visitors) in lots.visitors.iter() {
        let bound: Vec<NodeId> =
            visitors.iter().copied().filter(|id| home(builder, *id) == Some(unit)).collect();
        let head = bound.iter().map(|id| lots.nodes[*id].earliest).fold(f64::INFINITY, f64::min);
        for &b in bound.iter().filter(|_| bound.len() > 1) {
            let mut queue = Linear::constant(head);
            for &a in bound.iter().filter(|a| **a != b) {
                queue.add_scaled(&before(builder, a, b), lots.nodes[a].shortest());
                next_unit(builder, a, b);
            }
            builder.relate("queue", b, &builder.start(b), Relation::AtLeast, &queue);
        }
    }
}

/// The only unit of a stage, if that has general precedence.
fn home(builder: &Builder<'_, '_>, node: NodeId) -> Option<UnitId> {
    let node = Some(&builder.lots.nodes[node]).filter(|node| node.is_stage() && node.is_bound())?;
    Some(node.ways[0].unit).filter(|unit| builder.columns.paths[*unit].is_none())
}

/// If `a` is before `b`, its lot reaches its next unit before the lot of `b` goes there, or comes from there.
fn next_unit(builder: &mut Builder<'_, '_>, a: NodeId, b: NodeId) {
    let lots = builder.lots;
    let Some(taker) =
        lots.nodes[a].taker().filter(|_| builder.columns.before.contains_key(&(a.min(b), a.max(b))))
    else {
        return;
    };
    let rivals =
        [("keep_lead", lots.nodes[b].next), ("no_swap", lots.must_clear(a, b).and(lots.nodes[b].giver()))];
    for (family, rival) in rivals {
        let Some(unit) = home(builder, taker) else { return };
        if let Some(rival) = rival.filter(|rival| home(builder, *rival) == Some(unit)) {
            let (here, there) = (before(builder, a, b), before(builder, taker, rival));
            let series = builder.model.series(
                family,
                &[&lots.nodes[a].label, &lots.nodes[b].label],
                lots.nodes[a].span,
            );
            builder.model.row(series).linear(&here, 1.0).linear(&there, -1.0).at_most(0.0);
        }
    }
}

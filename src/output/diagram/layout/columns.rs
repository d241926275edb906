//! The column of each node. Flows run to the right unless they close a cycle.

use crate::base::Table;
use crate::output::diagram::graph::{ArcKind, Graph, NodeId};

type Neighbours = Table<NodeId, Vec<NodeId>>;

/// No arc joins two nodes of one column.
pub fn assign(graph: &Graph) -> Table<NodeId, i64> {
    let none = || -> Neighbours { graph.nodes.map(|_, _| Vec::new()) };
    let (mut targets, mut users) = (none(), none());
    for arc in &graph.arcs {
        let list = if arc.kind == ArcKind::Use { &mut users } else { &mut targets };
        list[arc.from.node].push(arc.to.node);
    }
    let order = downstream(&targets);
    let mut position = graph.nodes.map(|_, _| 0);
    order.iter().enumerate().for_each(|(index, node)| position[*node] = index);
    let (mut before, mut after) = (none(), none());
    for (from, to) in targets.iter().flat_map(|(from, list)| list.iter().map(move |to| (from, *to))) {
        let (left, right) = if position[from] < position[to] { (from, to) } else { (to, from) };
        after[left].push(right);
        before[right].push(left);
    }

    let mut column = graph.nodes.map(|_, _| 0);
    for &node in &order {
        column[node] = before[node].iter().map(|earlier| column[*earlier] + 1).max().unwrap_or(0);
    }
    // A feed moves up to the first task that takes it.
    for &node in order.iter().rev().filter(|node| before[**node].len() <= after[**node].len()) {
        column[node] = after[node].iter().map(|later| column[*later] - 1).min().unwrap_or(column[node]);
    }
    // A resource stands among its users.
    for (resource, users) in users.iter().filter(|(_, users)| !users.is_empty()) {
        let mut taken = Vec::from_iter(users.iter().map(|user| column[*user]));
        taken.sort_unstable();
        let mut leftwards = (i64::MIN..taken[taken.len() / 2]).rev();
        column[resource] = leftwards.find(|free| taken.binary_search(free).is_err()).unwrap_or_default();
    }
    column
}

/// The reverse postorder of a search from the sources, in which only the arcs that close a cycle lead backwards.
fn downstream(targets: &Neighbours) -> Vec<NodeId> {
    let (mut fed, mut seen) = (targets.map(|_, _| false), targets.map(|_, _| false));
    targets.values().flatten().for_each(|node| fed[*node] = true);
    let mut order = Vec::new();
    for root in targets.ids().filter(|node| !fed[*node]).chain(targets.ids()) {
        let mut path = Vec::from_iter((!std::mem::replace(&mut seen[root], true)).then_some((root, 0)));
        while let Some((node, next)) = path.pop() {
            let Some(&target) = targets[node].get(next) else {
                order.push(node);
                continue;
            };
            path.push((node, next + 1));
            path.extend((!std::mem::replace(&mut seen[target], true)).then_some((target, 0)));
        }
    }
    order.reverse();
    order
}

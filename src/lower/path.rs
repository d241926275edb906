//! One path through the stops that are visited, such as the families that a line runs between two wash-downs.
//!
//! ```text
//! enter:  first[b] + jump[b] + sum of arc[a,b] = visited[b]
//! leave:  last[a] + sum of arc[a,b] <= visited[a]
//! start:  visited[b] <= sum of first <= 1
//! order:  arc[a,b] = 1  =>  rank[b] >= rank[a] + 1          (Miller, Tucker and Zemlin 1960)
//! ```
//!
//! Most changeovers into a stop are the same, and the worst. A *jump* pays that one and names no predecessor, so only
//! the better ones need arcs. The arcs then form chains, and these may run in any order after the first.

use crate::base::Span;
use crate::milp::model::{
    Col, Constraint, Disjunct, Disjunction, Domain, Label, Linear, Model, Name, Reformulation, Relation,
    Values,
};

/// What it takes to go from one stop to the next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Step {
    pub hours: f64,
    pub cost: f64,
}

impl Step {
    pub const FREE: Step = Step { hours: 0.0, cost: 0.0 };
}

/// The ways into one stop.
#[derive(Clone, Default)]
pub struct Ways {
    /// From the stop at that position.
    pub arcs: Vec<(usize, Step)>,
    /// From any stop, at no less than it truly takes.
    pub jump: Option<Step>,
}

impl Ways {
    /// An arc from each stop that may come before. A step of `None` is forbidden.
    pub fn listed(from: &[(usize, Option<Step>)]) -> Ways {
        Ways { arcs: from.iter().filter_map(|&(stop, step)| Some((stop, step?))).collect(), jump: None }
    }

    /// With a jump in place of the worst arcs, unless some stop is forbidden to come before.
    pub fn sparse(from: &[(usize, Option<Step>)]) -> Ways {
        let mut ways = Ways::listed(from);
        if ways.arcs.len() == from.len() {
            let steps = ways.arcs.iter().map(|(_, step)| *step);
            let worst = steps.reduce(|a, b| Step { hours: a.hours.max(b.hours), cost: a.cost.max(b.cost) });
            ways.jump = worst.filter(|worst| ways.arcs.iter().any(|(_, step)| step == worst));
            ways.arcs.retain(|(_, step)| Some(*step) != ways.jump);
        }
        ways
    }
}

pub struct Stop<'a> {
    pub label: &'a Label,
    /// A binary. `None` if this path cannot visit the stop.
    pub visited: Option<Col>,
    pub ways: &'a Ways,
}

/// What a path is asked to be.
pub struct Route<'a> {
    /// The first arguments of its names.
    pub labels: &'a [&'a Label],
    pub cause: Span,
    pub stops: &'a [Stop<'a>],
    /// Whether to mark the last stop.
    pub ends: bool,
    /// Whether to add rows that only tighten the relaxation.
    pub tight: bool,
    pub disjunctions: Reformulation,
}

#[derive(Clone, Copy)]
pub struct Arc {
    pub from: usize,
    pub to: usize,
    pub taken: Col,
    pub step: Step,
}

/// Each list of columns has one place for each stop.
#[derive(Default)]
pub struct Path {
    pub first: Vec<Option<Col>>,
    /// Can be 1 only for the last stop. Empty unless the route has `ends`.
    pub last: Vec<Option<Col>>,
    pub jumps: Vec<Option<(Col, Step)>>,
    pub arcs: Vec<Arc>,
    /// 1 if it visits any stop.
    pub used: Linear,
    /// Of all its steps.
    pub hours: Linear,
    pub cost: Linear,
}

impl Route<'_> {
    pub fn add_to(&self, model: &mut Model) -> Path {
        let path = self.columns(model);
        let (once, used) = (self.name(model, "one_first", &[]), &path.used);
        model.row(once).linear(used, 1.0).at_most(1.0);
        for (at, visited) in self.visits() {
            let [enter, leave, start] = ["enter", "leave", "has_first"].map(|f| self.name(model, f, &[at]));
            let entering = path.taken(|arc| arc.to == at).chain(path.first[at]).chain(path.jump(at));
            model.row(enter).terms(entering, 1.0).term(visited, -1.0).equals(0.0);
            let leaving: Vec<Col> =
                path.taken(|arc| arc.from == at).chain(path.last.get(at).copied().flatten()).collect();
            if !leaving.is_empty() {
                model.row(leave).terms(leaving, 1.0).term(visited, -1.0).at_most(0.0);
            }
            model.row(start).term(visited, 1.0).linear(used, -1.0).at_most(0.0);
        }
        for cluster in path.clusters() {
            self.no_cycles(model, &path, &cluster);
        }
        if self.ends {
            self.one_last(model, &path);
        }
        path
    }

    fn visits(&self) -> impl Iterator<Item = (usize, Col)> + '_ {
        self.stops.iter().enumerate().filter_map(|(at, stop)| Some((at, stop.visited?)))
    }

    fn labels_of(&self, stops: &[usize]) -> Vec<&Label> {
        self.labels.iter().copied().chain(stops.iter().map(|at| self.stops[*at].label)).collect()
    }

    fn name(&self, model: &mut Model, family: &'static str, stops: &[usize]) -> Name {
        model.series(family, &self.labels_of(stops), self.cause).into()
    }

    fn column(&self, model: &mut Model, family: &'static str, stops: &[usize], domain: Domain) -> Col {
        let name = self.name(model, family, stops);
        model.column(name, domain)
    }

    fn columns(&self, model: &mut Model) -> Path {
        let mut path = Path::default();
        for (to, Stop { visited, ways, .. }) in self.stops.iter().enumerate() {
            let mut binary = |family, stops: &[usize]| self.column(model, family, stops, Domain::BINARY);
            let (first, jump) = (visited.map(|_| binary("first", &[to])), visited.and(ways.jump));
            let jump = jump.map(|step| (binary("jump", &[to]), step));
            path.first.push(first);
            path.used.add(first, 1.0);
            path.jumps.push(jump);
            path.last.extend(self.ends.then(|| visited.map(|_| binary("last", &[to]))));
            let open = ways.arcs.iter().filter(|(from, _)| visited.and(self.stops[*from].visited).is_some());
            let arcs: Vec<Arc> =
                open.map(|&(from, step)| Arc { from, to, taken: binary("arc", &[from, to]), step }).collect();
            for (taken, step) in arcs.iter().map(|arc| (arc.taken, arc.step)).chain(jump) {
                path.hours.add(taken, step.hours);
                path.cost.add(taken, step.cost);
            }
            path.arcs.extend(arcs);
        }
        path
    }

    /// A set of stops holds fewer arcs than visits: `sum of arc <= sum of visited - visited[a]`, for each a in it.
    pub fn no_cycle_through(&self, model: &mut Model, path: &Path, family: &'static str, set: &[usize]) {
        let visited = |at: &usize| self.stops[*at].visited;
        for at in set.iter().filter(|at| visited(at).is_some()) {
            let name = self.name(model, family, &[*at]);
            let inside = path.taken(|arc| set.contains(&arc.from) && set.contains(&arc.to));
            let others = set.iter().filter(|other| *other != at).filter_map(visited);
            model.row(name).terms(inside, 1.0).terms(others, -1.0).at_most(0.0);
        }
    }

    fn no_cycles(&self, model: &mut Model, path: &Path, cluster: &[usize]) {
        let arcs = || path.arcs.iter().filter(|arc| cluster.contains(&arc.to));
        if self.tight {
            self.no_cycle_through(model, path, "open_chain", cluster);
            if cluster.len() == 2 {
                return;
            }
            for arc in arcs() {
                if let Some(back) = path.taken(|back| (back.from, back.to) == (arc.to, arc.from)).next() {
                    let (name, visited) =
                        (self.name(model, "no_return", &[arc.from, arc.to]), self.stops[arc.from].visited);
                    model.row(name).terms([arc.taken, back], 1.0).term(visited, -1.0).at_most(0.0);
                }
            }
        }
        let (mut ranks, domain) =
            (vec![Linear::default(); self.stops.len()], Domain::between(1.0, cluster.len() as f64));
        cluster.iter().for_each(|&at| ranks[at] = self.column(model, "rank", &[at], domain).into());
        for arc in arcs() {
            let next = ranks[arc.from].clone().plus_scaled(&1.0.into(), 1.0);
            let rows = vec![Constraint::new(ranks[arc.to].clone(), Relation::AtLeast, next)];
            let (labels, disjuncts) =
                (&self.labels_of(&[arc.from, arc.to]), vec![Disjunct { when: vec![arc.taken.into()], rows }]);
            model.disjunction(
                self.disjunctions,
                Disjunction { family: "order", labels, cause: self.cause, disjuncts },
            );
        }
    }

    /// The chain that comes first can come last too only if it is the only one. With `leads` marking its stops:
    ///
    /// ```text
    /// leads[a] >= first[a],   leads[b] >= leads[a] + arc[a,b] - 1,   leads[a] + last[a] + jumps <= 2,   jumps >= jump[b]
    /// ```
    fn one_last(&self, model: &mut Model, path: &Path) {
        let once = self.name(model, "one_last", &[]);
        model.row(once).terms(path.last.iter().flatten().copied(), 1.0).linear(&path.used, -1.0).at_most(0.0);
        if path.jumps.iter().all(Option::is_none) {
            return;
        }
        let jumps = self.column(model, "jumps", &[], Domain::FRACTION);
        let mut leads = vec![None; self.stops.len()];
        for (at, _) in self.visits() {
            leads[at] = Some(self.column(model, "leads", &[at], Domain::FRACTION));
            let [begins, ends, any] =
                ["lead_begins", "lead_ends", "any_jump"].map(|f| self.name(model, f, &[at]));
            model.row(begins).term(path.first[at], 1.0).term(leads[at], -1.0).at_most(0.0);
            model.row(ends).term(leads[at], 1.0).term(path.last[at], 1.0).term(jumps, 1.0).at_most(2.0);
            model.row(any).term(path.jump(at), 1.0).term(jumps, -1.0).at_most(0.0);
        }
        for arc in &path.arcs {
            let name = self.name(model, "lead_goes_on", &[arc.from, arc.to]);
            model
                .row(name)
                .term(leads[arc.from], 1.0)
                .term(arc.taken, 1.0)
                .term(leads[arc.to], -1.0)
                .at_most(1.0);
        }
    }
}

impl Path {
    /// The columns of the arcs that pass a test.
    pub fn taken(&self, test: impl Fn(&Arc) -> bool) -> impl Iterator<Item = Col> {
        self.arcs.iter().filter(move |arc| test(arc)).map(|arc| arc.taken)
    }

    fn jump(&self, to: usize) -> Option<Col> {
        self.jumps[to].map(|(taken, _)| taken)
    }

    /// The sets of two or more stops that arcs join. A cycle lies within one.
    fn clusters(&self) -> Vec<Vec<usize>> {
        let mut leader: Vec<usize> = (0..self.first.len()).collect();
        for arc in &self.arcs {
            let (kept, lost) = (leader[arc.from], leader[arc.to]);
            leader.iter_mut().filter(|own| **own == lost).for_each(|own| *own = kept);
        }
        let led_by = |head| (0..leader.len()).filter(|at| leader[*at] == head).collect::<Vec<_>>();
        (0..leader.len()).map(led_by).filter(|cluster| cluster.len() > 1).collect()
    }

    /// The stops of a solution, as its chains in an order in which they can run.
    pub fn chains(&self, values: &Values) -> Vec<Vec<usize>> {
        let chosen = |columns: &[Option<Col>], at: usize| {
            columns.get(at).copied().flatten().is_some_and(|c| values[c] > 0.5)
        };
        let next = |at: &usize| {
            self.arcs.iter().find(|arc| arc.from == *at && values[arc.taken] > 0.5).map(|arc| arc.to)
        };
        let heads = (0..self.first.len())
            .filter(|at| chosen(&self.first, *at) || self.jump(*at).is_some_and(|jump| values[jump] > 0.5));
        let mut chains: Vec<Vec<usize>> = heads
            .map(|head| std::iter::successors(Some(head), next).take(self.first.len()).collect())
            .collect();
        chains.sort_by_key(|chain| {
            (!chosen(&self.first, chain[0]), chain.iter().any(|at| chosen(&self.last, *at)))
        });
        chains
    }
}

//! The state of a line at a boundary: its last task, its group, and its hours since the wash-down.
//!
//! ```text
//! from_state   sum of resumes from a state + idle <= state[t-1]
//! one_state    sum of state[t] = 1,   where state[t] = stays + idle, or clean after a closing wash-down
//! aged         begin >= age[t-1] + changeover, for the node that resumes
//! age          age[t] >= end + closed hours, for the node that stays;   age[t] >= age[t-1] + period, with no wash-down
//! last_block   the block that resumes stays only if it is the only one
//! ```
//!
//! Where the closed hours always hold a wash-down, nothing is better than that, and no state is carried.

use std::collections::BTreeMap;

use super::builder::{Builder, total};
use super::columns::{Fact, Link, Origin, Shift};
use super::line::{Change, ProductionLine};
use super::lots::Places;
use crate::lower::labels;
use crate::milp::model::{Col, Domain, Label, Linear};
use crate::plant::TaskId;

/// The links of a shift, summed by their ends.
pub type Pairs = BTreeMap<(usize, usize), (Change, Linear)>;

pub struct State {
    /// The line is in exactly one of them.
    cases: Vec<Case>,
    /// `None` is 0.
    age: Option<Col>,
}

struct Case {
    /// `None` is clean.
    last: Option<TaskId>,
    /// `None` leaves it open.
    group: Option<usize>,
    holds: Linear,
    /// The part of it that a batch of this period follows.
    resumed: Linear,
}

impl Case {
    fn new(last: Option<TaskId>, group: Option<usize>, holds: Linear) -> Case {
        Case { last, group, holds, resumed: Linear::default() }
    }

    fn label(&self, line: &ProductionLine) -> Label {
        self.last.map_or(Label::of("clean").of_kind("is"), |task| labels::task(line.plant, task))
    }
}

impl State {
    pub fn at_first(line: &ProductionLine) -> State {
        State { cases: vec![Case::new(line.last_ran(), None, 1.0.into())], age: None }
    }

    pub fn clean() -> State {
        State { cases: vec![Case::new(None, None, 1.0.into())], age: None }
    }

    pub fn is_clean(&self) -> bool {
        self.cases.iter().all(|case| case.last.is_none())
    }

    /// Whether a wash-down has made it so.
    pub fn washed(&self, line: &ProductionLine) -> Linear {
        total(
            self.cases
                .iter()
                .filter(|case| line.wash.is_some() && case.last.is_none())
                .map(|case| &case.holds),
        )
    }
}

impl Builder<'_> {
    /// Whether the state in which this period ends is open to choice, and matters.
    pub fn carries(&self, line: &ProductionLine) -> bool {
        let closed = self.periods.length - self.period().working(self.period().overtime_days);
        self.now + 1 < self.periods.each.len() && line.wash.is_none_or(|wash| closed.hours() < wash.hours)
    }

    pub fn resume(&mut self, line: &ProductionLine, shift: &mut Shift, places: &Places, state: &mut State) {
        for case in &mut state.cases {
            let from = case.label(line);
            for place in places.all.iter().filter(|place| case.group.is_none_or(|group| group == place.group))
            {
                let node = &shift.nodes[place.node];
                let Some(change) =
                    case.last.map_or(Some(Change::default()), |last| line.change(last, node.tasks[0]))
                else {
                    continue;
                };
                let resumes =
                    self.link("resumes", &[&from, &node.label, &line.groups[place.group], &line.label], line);
                self.note(line, resumes, Fact::Resumes(case.last, node.tasks[0]));
                let taken = resumes.into();
                case.resumed.add_scaled(&taken, 1.0);
                shift.links.push(Link {
                    from: Origin::Opening,
                    to: place.node,
                    group: place.group,
                    change,
                    taken,
                });
            }
            let labels = [&from, &line.groups[case.group.unwrap_or(0)], &line.label];
            self.at_most("from_state", &labels, line.span, &case.resumed, &case.holds);
        }
    }

    /// For each place, whether the period ends with it.
    pub fn stay(
        &mut self,
        line: &ProductionLine,
        shift: &mut Shift,
        places: &Places,
        carries: bool,
    ) -> Vec<Option<Col>> {
        let stays = places.all.iter().map(|place| {
            let labels = [&shift.nodes[place.node].label, &line.groups[place.group], &line.label];
            let stays = carries.then(|| self.link("stays", &labels, line))?;
            self.note(line, stays, Fact::Stays(shift.nodes[place.node].tasks[0]));
            shift.stays.push((place.node, stays));
            Some(stays)
        });
        stays.collect()
    }

    /// No block has lasted longer than this when the period ends.
    fn oldest(&self) -> f64 {
        self.periods.begins(self.now + 1).hours()
    }

    pub fn aged(&mut self, line: &ProductionLine, shift: &Shift, node: usize, begin: Col, state: &State) {
        if state.is_clean() {
            return;
        }
        let mut earliest = Linear::constant(-self.oldest()).plus(state.age, 1.0);
        for link in shift.links.iter().filter(|link| (link.from, link.to) == (Origin::Opening, node)) {
            earliest.add_scaled(&link.taken, self.oldest() + link.change.hours);
        }
        self.at_most("aged", &[&shift.nodes[node].label, &line.label], line.span, &earliest, &begin.into());
    }

    pub fn hand_on(
        &mut self,
        line: &ProductionLine,
        shift: &Shift,
        places: &Places,
        before: &State,
        stays: &[Option<Col>],
        (ends, pairs, working): (&[Col], &Pairs, &Linear),
    ) -> State {
        let stayed = places.all.iter().zip(stays).map(|(place, stays)| {
            Case::new(
                Some(shift.nodes[place.node].tasks[0]),
                Some(place.group),
                Linear::default().plus(*stays, 1.0),
            )
        });
        let mut state = State { cases: stayed.collect(), age: None };
        if line.wash.is_some() {
            // An idle period has room for a wash-down, so it need hand on nothing else.
            let closing = self.link("closing", &[&line.label], line);
            state.cases.push(Case::new(None, None, closing.into()));
            let washed = self.last_block(line, shift, pairs);
            let (length, oldest) = (self.periods.length.hours(), self.oldest());
            let age = self.column("age", &[&line.label], line.span, Domain::between(0.0, oldest));
            let unwashed =
                Linear::constant(length).plus(before.age, 1.0).plus(washed, -oldest).plus(closing, -oldest);
            self.at_most("age_unwashed", &[&line.label], line.span, &unwashed, &age.into());
            for (position, (node, end)) in shift.nodes.iter().zip(ends).enumerate() {
                let most = length + self.model.columns[*end].domain.upper;
                let least = Linear::constant(length - most).plus(*end, 1.0).plus_scaled(working, -1.0);
                let least = least.plus_scaled(&staying(shift, position), most);
                self.at_most("age_washed", &[&node.label, &line.label], line.span, &least, &age.into());
            }
            state.age = Some(age);
        } else {
            // With no wash-down, only an idle period is not resumed, and it hands on what it got.
            for case in &before.cases {
                let idle = case.holds.clone().plus_scaled(&case.resumed, -1.0);
                match state.cases.iter_mut().find(|own| own.last == case.last) {
                    Some(own) => own.holds.add_scaled(&idle, 1.0),
                    None => state.cases.push(Case::new(case.last, None, idle)),
                }
            }
            for case in &mut state.cases {
                let labels = [&case.label(line), &line.label];
                let holds = self.column("state", &labels, line.span, Domain::FRACTION);
                self.note(line, holds, Fact::State(case.last));
                self.equal("state_is", &labels, line.span, &case.holds, &holds.into());
                case.holds = holds.into();
            }
        }
        self.equal(
            "one_state",
            &[&line.label],
            line.span,
            &total(state.cases.iter().map(|case| &case.holds)),
            &1.0.into(),
        );
        state
    }

    /// Gives whether a wash-down comes before any batch of the period.
    fn last_block(&mut self, line: &ProductionLine, shift: &Shift, pairs: &Pairs) -> Col {
        let (span, washed) = (line.span, self.link("any_wash", &[&line.label], line));
        let entered = |from: Origin, node: usize| {
            total(
                shift
                    .links
                    .iter()
                    .filter(|link| (link.from, link.to) == (from, node))
                    .map(|link| &link.taken),
            )
        };
        let (mut firsts, mut washes) = (Vec::new(), Linear::default());
        for (position, node) in shift.nodes.iter().enumerate() {
            let (labels, wash) = ([&node.label, &line.label], entered(Origin::WashDown, position));
            let first = self.column("in_first_block", &labels, span, Domain::FRACTION);
            self.at_most("first_block", &labels, span, &entered(Origin::Opening, position), &first.into());
            self.at_most("wash_counts", &labels, span, &wash, &washed.into());
            self.at_most(
                "last_block",
                &labels,
                span,
                &staying(shift, position).plus(first, 1.0).plus(washed, 1.0),
                &2.0.into(),
            );
            washes.add_scaled(&wash, 1.0);
            firsts.push(first);
        }
        self.at_most("some_wash", &[&line.label], span, &washed.into(), &washes);
        for (&(a, b), (_, arc)) in pairs {
            let labels = [&shift.nodes[a].label, &shift.nodes[b].label, &line.label];
            self.at_most(
                "same_block",
                &labels,
                span,
                &arc.clone().plus(firsts[a], 1.0),
                &Linear::constant(1.0).plus(firsts[b], 1.0),
            );
        }
        washed
    }
}

fn staying(shift: &Shift, node: usize) -> Linear {
    let own = shift.stays.iter().filter(|(staying, _)| *staying == node);
    own.fold(Linear::default(), |sum, (_, stays)| sum.plus(*stays, 1.0))
}

//! Counts differences by family, and keeps a few of each as examples.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::{Action, Detail, Entry, Family, Side};
use crate::base::{Sources, Span};
use crate::milp::model::{Name, SeriesId};

/// The differences among the rows, or among the columns.
pub struct Tally<'a> {
    kind: &'static str,
    most_examples: usize,
    groups: Vec<Group<'a>>,
    positions: FxHashMap<(&'a str, Action), usize>,
    /// The series of the last difference and its group, as a series tends to differ throughout.
    last: Option<(SeriesId, Action, usize)>,
}

struct Group<'a> {
    family: Family,
    sources: Option<&'a Sources>,
    causes: BTreeSet<Span>,
    /// The series of each example.
    shown: Vec<SeriesId>,
}

impl<'a> Tally<'a> {
    pub fn new(kind: &'static str, most_examples: usize) -> Self {
        Tally { kind, most_examples, groups: Vec::new(), positions: FxHashMap::default(), last: None }
    }

    /// All names of one action must come from the same side.
    pub fn add(&mut self, action: Action, side: Side<'a>, name: Name, details: impl FnOnce() -> Vec<Detail>) {
        let known = self.last.filter(|last| (last.0, last.1) == (name.series, action));
        let position = known.map_or_else(|| self.enter(action, side, name.series), |last| last.2);
        let Group { family, shown, .. } = &mut self.groups[position];
        family.count += 1;
        if let Some(index) = name.index() {
            let (least, greatest) = family.indices.unwrap_or((index, index));
            family.indices = Some((least.min(index), greatest.max(index)));
        }
        // An example from another series tells more than a second one from the same.
        if known.is_none()
            && shown.len() == self.most_examples
            && !shown.contains(&name.series)
            && let Some(repeat) = (1..shown.len()).rfind(|at| shown[..*at].contains(&shown[*at]))
        {
            shown.remove(repeat);
            family.examples.remove(repeat);
        }
        if shown.len() < self.most_examples {
            shown.push(name.series);
            family.examples.push(Entry { name: side.model.name(name), action, details: details() });
        }
    }

    fn enter(&mut self, action: Action, side: Side<'a>, id: SeriesId) -> usize {
        let series = &side.model.series[id];
        let position = *self.positions.entry((series.family(), action)).or_insert(self.groups.len());
        if position == self.groups.len() {
            let name = if series.family().is_empty() { "unnamed" } else { series.family() }.to_owned();
            let (causes, examples) = (Vec::new(), Vec::new());
            self.groups.push(Group {
                family: Family { name, kind: self.kind, action, count: 0, indices: None, causes, examples },
                sources: side.plant.map(|(_, sources)| sources),
                causes: BTreeSet::new(),
                shown: Vec::new(),
            });
        }
        self.groups[position].causes.insert(series.cause);
        self.last = Some((id, action, position));
        position
    }

    pub fn families(self) -> impl Iterator<Item = Family> {
        self.groups.into_iter().map(|Group { mut family, sources, causes, .. }| {
            if let Some(sources) = sources {
                let place = |span: Span| (sources.name(span.file).to_owned(), sources.position(span).0);
                family.causes =
                    causes.into_iter().filter(|span| *span != Span::default()).map(place).collect();
                family.causes.dedup();
            }
            family
        })
    }
}

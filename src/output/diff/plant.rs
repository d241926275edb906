//! The facts that differ between two plants.

use std::collections::BTreeMap;

use super::{Action, Detail, Entry, Options};
use crate::plant::Fact;

/// One entry for each subject that differs.
pub fn entries(old: &[Fact], new: &[Fact], options: Options) -> Vec<Entry> {
    let mut subjects: BTreeMap<&str, BTreeMap<&str, [Option<&Fact>; 2]>> = BTreeMap::new();
    for (side, facts) in [old, new].into_iter().enumerate() {
        for fact in facts {
            subjects.entry(&fact.subject).or_default().entry(&fact.attribute).or_default()[side] = Some(fact);
        }
    }
    let entries = subjects.into_iter().filter_map(|(subject, mut attributes)| {
        let exists = attributes.remove("").map_or([true; 2], |sides| sides.map(|fact| fact.is_some()));
        let details: Vec<Detail> =
            attributes.into_values().filter_map(|sides| detail(sides, exists, options)).collect();
        let action = match exists {
            [false, _] => Action::Added,
            [_, false] => Action::Removed,
            _ if details.is_empty() => return None,
            _ => Action::Changed,
        };
        Some(Entry { name: subject.to_owned(), action, details })
    });
    let mut entries: Vec<Entry> = entries.collect();
    entries.sort_by_key(|entry| (entry.name != "plant", entry.action));
    entries
}

fn detail(sides: [Option<&Fact>; 2], exists: [bool; 2], options: Options) -> Option<Detail> {
    let stated = sides[0].or(sides[1])?;
    let [old, new] = [0, 1]
        .map(|side| exists[side].then(|| sides[side].map_or(stated.default, |fact| &fact.value).to_owned()));
    let same = old.as_deref().zip(new.as_deref()).is_some_and(|(old, new)| reads_alike(old, new, options));
    let shown = |side: usize, value: String| match &sides[side].unwrap_or(stated).unit {
        Some(unit) if value.parse::<f64>().is_ok() => format!("{value} {unit}"),
        _ => value,
    };
    let (old, new) = (old.map(|value| shown(0, value)), new.map(|value| shown(1, value)));
    (!same).then(|| Detail { attribute: stated.attribute.clone(), old, new })
}

/// Word for word, with the numbers among them held to the tolerance.
fn reads_alike(old: &str, new: &str, options: Options) -> bool {
    let close = |old: &str, new: &str| {
        options.tolerance.is_some()
            && old.parse().ok().zip(new.parse().ok()).is_some_and(|(old, new)| options.same(old, new))
    };
    old.split(' ').count() == new.split(' ').count()
        && old.split(' ').zip(new.split(' ')).all(|(old, new)| old == new || close(old, new))
}

//! Finds the row or column of the same name in the other model, without spelling out a name that has an index.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use crate::base::{Id, Table};
use crate::milp::model::{Model, Name, Series};

/// Equal in two models exactly when the text of the names is: a stem, and an index.
pub type Key = (u32, u32);

const NO_INDEX: u32 = u32::MAX;

/// The key of a row that has no name.
pub const UNNAMED: Key = (0, NO_INDEX);

/// Numbers the stems of both models.
pub struct Stems<'m>(FxHashMap<Cow<'m, str>, u32>);

impl<'m> Stems<'m> {
    pub fn new() -> Self {
        Stems([(Cow::Borrowed(""), UNNAMED.0)].into_iter().collect())
    }

    pub fn keys(&mut self, model: &'m Model, names: impl Iterator<Item = Name>) -> Vec<Key> {
        let mut numbers = model.series.map(|_, _| None);
        let key = |name: Name| match name.index() {
            Some(index) => {
                let stem = || self.number(model.series[name.series].stem().into());
                (*numbers[name.series].get_or_insert_with(stem), index)
            }
            // Its last argument may be a number, which a model from a file has as an index.
            None => {
                let text = model.name(name);
                let (stem, index) = Series::split(&text).unwrap_or((&text, NO_INDEX));
                (self.number(stem.to_owned().into()), index)
            }
        };
        names.map(key).collect()
    }

    fn number(&mut self, stem: Cow<'m, str>) -> u32 {
        let next = self.0.len() as u32;
        *self.0.entry(stem).or_insert(next)
    }
}

/// For each old row or column, the new one of the same name.
pub fn partners<I: Id>(old: &[Key], new: &[Key]) -> Table<I, Option<I>> {
    // Most follow the one before them in both models. Only the others are looked up.
    let (mut next, mut positions) = (0, None::<FxHashMap<Key, u32>>);
    let partner = |key: &Key| {
        if *key == UNNAMED {
            return None;
        }
        if new.get(next) != Some(key) {
            next =
                *positions.get_or_insert_with(|| new.iter().copied().zip(0..).collect()).get(key)? as usize;
        }
        next += 1;
        Some(I::new(next - 1))
    };
    old.iter().map(partner).collect()
}

/// The ids below `count` that are nobody's partner.
pub fn unclaimed<I: Id>(partners: &Table<I, Option<I>>, count: usize) -> impl Iterator<Item = I> + use<I> {
    let mut claimed = vec![false; count];
    partners.values().flatten().for_each(|partner| claimed[partner.index()] = true);
    (0..count).filter(move |index| !claimed[*index]).map(I::new)
}

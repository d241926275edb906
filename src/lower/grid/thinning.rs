//! Takes the time points at which nothing can happen out of a model, which leaves each task, unit and material a grid of its
//! own.

use crate::base::{Diagnostic, Id, Table};
use crate::lower::{Decode, Lowered, Structure};
use crate::milp::model::{Col, Values};
use crate::schedule::Decisions;

/// Pending rows speak of the columns as they are, so a model that has some stays whole.
pub fn thin(mut lowered: Lowered<'_>) -> Lowered<'_> {
    if lowered.pending.is_some() {
        return lowered;
    }
    let (model, columns) = lowered.model.reduced();
    if let Structure::Grid(staging) = &mut lowered.structure {
        let kept_before =
            |position| columns.values().take(position).flatten().max().map_or(0, |last| last.index() + 1);
        staging.timeless = kept_before(staging.timeless.start)..kept_before(staging.timeless.end);
        staging.uncounted = staging.uncounted.iter().filter_map(|start| columns[*start]).collect();
        staging.counts.retain_mut(|(.., count)| columns[*count].map(|kept| *count = kept).is_some());
    }
    Lowered { model, decoder: Box::new(Thinned { whole: lowered.decoder, columns }), ..lowered }
}

struct Thinned<'p> {
    whole: Box<dyn Decode + 'p>,
    /// `None` for one that is 0.
    columns: Table<Col, Option<Col>>,
}

impl Decode for Thinned<'_> {
    fn decode(&self, values: &Values) -> Decisions {
        self.whole.decode(&self.columns.map(|_, kept| kept.map_or(0.0, |kept| values[kept])))
    }

    fn encode(&self, decisions: &Decisions) -> Result<Vec<(Col, f64)>, Diagnostic> {
        let kept = self
            .whole
            .encode(decisions)?
            .into_iter()
            .filter_map(|(column, value)| Some((self.columns[column]?, value)));
        Ok(std::collections::BTreeMap::from_iter(kept).into_iter().collect())
    }
}

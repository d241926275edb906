//! The term Q of the published changeover rows (Brunaud, Amaran, Bury, Wassick and Grossmann 2018). It can reach 1
//! only if N batches of the new product run back to back from t:
//!
//! ```text
//! Q[t] = sum of w[c, t + q p[c]] / (N - 1) for q = 1..N-1
//! ```
//!
//! That needs one length p[c]. For a product with several, or one that may wait, Q[t] is `chain[N,t]`:
//!
//! ```text
//! chain[n,t] <= sum of link[n,i,t],   link[n,i,t] <= w[i,t],   link[n,i,t] <= next[n-1, t + p[i]]
//! next[n,t] <= chain[n,t] + wait[t],   next[n,t] <= chain[n,t] + next[n,t+1]
//! ```

use std::collections::BTreeMap;

use super::sequence::Run;
use super::{Builder, Sequence};
use crate::base::Span;
use crate::milp::model::{Domain, Label, Lagged, Timeline};

impl Builder<'_, '_> {
    /// Q for each transition of a unit. It is empty where there is no dilution.
    pub fn dilution_terms(&mut self, sequence: &Sequence) -> Vec<Vec<Lagged>> {
        let unit = &self.grid.equipment[sequence.equipment].label;
        let mut chains: BTreeMap<usize, Vec<Timeline>> = BTreeMap::new();
        let terms = sequence.transitions.iter().map(|transition| {
            let (run, Some(count)) = (&sequence.runs[transition.to], transition.dilution) else {
                return Vec::new();
            };
            if let ([batch], []) = (&run.batches[..], &run.waits[..]) {
                let (length, share) = (self.grid.operations[*batch].length, 1.0 / f64::from(count - 1));
                return (1..i64::from(count))
                    .map(|q| self.starts[*batch].lagged(-q * length, share))
                    .collect();
            }
            let chain = chains.entry(transition.to).or_default();
            while chain.len() < count as usize {
                chain.push(self.longer_chain(run, unit, chain, transition.span));
            }
            vec![chain[count as usize - 1].lagged(0, 1.0)]
        });
        terms.collect()
    }

    /// `chain[n]`, given those up to n - 1.
    fn longer_chain(&mut self, run: &Run, unit: &Label, shorter: &[Timeline], span: Span) -> Timeline {
        let n = Label::number(shorter.len() as i64 + 1);
        let next = shorter.last().map(|chain| self.after_waiting(run, *chain, [&run.label, unit, &n], span));
        let mut links = Vec::new();
        for &batch in &run.gapless {
            let Some(next) = next else {
                links.push(self.starts[batch].lagged(0, 1.0));
                continue;
            };
            let operation = &self.grid.operations[batch];
            let [link, runs, goes_on] = ["link", "link_runs", "link_goes_on"]
                .map(|family| self.model.series(family, &[&operation.labels[0], unit, &n], span));
            let link = self.model.timeline(link, operation.starts.clone(), Domain::FRACTION);
            for (t, column) in link.iter() {
                self.model
                    .row(runs.at(t))
                    .term(column, 1.0)
                    .term(self.starts[batch].at(t), -1.0)
                    .at_most(0.0);
                self.model
                    .row(goes_on.at(t))
                    .term(column, 1.0)
                    .term(next.at(t + operation.length), -1.0)
                    .at_most(0.0);
            }
            links.push(link.lagged(0, 1.0));
        }
        let [chain, linked] =
            ["chain", "chain_links"].map(|family| self.model.series(family, &[&run.label, unit, &n], span));
        let chain = self.model.timeline(chain, 0..=self.grid.clock.last - 1, Domain::FRACTION);
        chain.iter().for_each(|(t, column)| {
            self.model.row(linked.at(t)).term(column, 1.0).lagged(&links, t, -1.0).at_most(0.0)
        });
        chain
    }

    /// Can be 1 at t only if a chain starts then, or after the unit has waited without a break.
    fn after_waiting(&mut self, run: &Run, chain: Timeline, labels: [&Label; 3], span: Span) -> Timeline {
        if run.waits.is_empty() {
            return chain;
        }
        let [next, waits, later] =
            ["next", "next_waits", "next_later"].map(|family| self.model.series(family, &labels, span));
        let (next, waiting) =
            (self.model.timeline(next, chain.times(), Domain::FRACTION), self.begins(&run.waits));
        for (t, column) in next.iter() {
            self.model
                .row(waits.at(t))
                .term(column, 1.0)
                .term(chain.at(t), -1.0)
                .lagged(&waiting, t, -1.0)
                .at_most(0.0);
            self.model
                .row(later.at(t))
                .term(column, 1.0)
                .term(chain.at(t), -1.0)
                .term(next.at(t + 1), -1.0)
                .at_most(0.0);
        }
        next
    }
}

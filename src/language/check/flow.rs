//! What a batch consumes and produces.

use super::amounts::Holder;
use super::{Checker, duplicate};
use crate::base::number::{denoise, plain};
use crate::base::{Code, Time};
use crate::language::syntax::tree;
use crate::plant::{Flow, Size};

impl Checker<'_> {
    /// One side of a recipe. Its flows happen `usually` so long after the start, if that is a fixed time.
    pub fn flows(
        &mut self,
        stated: &[&tree::Flow],
        shortest: Option<Time>,
        usually: Option<Time>,
    ) -> Vec<Flow> {
        let mut flows: Vec<Flow> = stated.iter().filter_map(|flow| self.flow(flow, shortest)).collect();
        let range =
            stated.iter().find_map(|flow| Some(flow.fraction.as_ref()?.span.to(flow.up_to.as_ref()?.span)));
        if let Some(span) = range.filter(|_| flows.len() == stated.len() && flows.iter().any(Flow::is_chosen))
            && let Err(Size { min, max }) = add_up_to_one(&mut flows)
        {
            let (side, sum) = if max < 1.0 { ("most", max) } else { ("least", min) };
            let message = format!("these fractions add up to at {side} {}", plain(sum));
            let help = "where one is a range, a batch chooses them so that they add up to 1; \
                        list what is lost as a material of its own";
            self.error_with_help(Code::Contradiction, span, message, help);
        }
        tidy(&mut flows, usually);
        flows
    }

    /// A schedule names a chosen fraction by its material.
    pub fn chosen_once(&mut self, flows: &[&tree::Flow]) {
        let chosen: Vec<_> =
            flows.iter().filter(|flow| flow.up_to.is_some()).map(|flow| &flow.material).collect();
        for (position, name) in chosen.iter().enumerate() {
            if let Some(first) = chosen[..position].iter().find(|first| first.value == name.value) {
                let message = format!("a batch can choose only one fraction of {}", name.value);
                self.diagnostics.push(duplicate(message, first.span, name.span));
            }
        }
    }

    fn flow(&mut self, flow: &tree::Flow, shortest: Option<Time>) -> Option<Flow> {
        let material = self.resolve(&flow.material);
        let (holder, batch) = (Holder::Material(flow.material.value.clone()), self.amounts.batch.clone());
        let fraction =
            |checker: &mut Self, end: &tree::Expr| checker.fraction_of(&holder, batch.as_ref(), end);
        let range = match (&flow.fraction, &flow.up_to) {
            (Some(low), Some(high)) => {
                self.range(&tree::Range { low: low.clone(), high: high.clone() }, fraction)
            }
            (Some(only), None) => fraction(self, only).map(|only| (only, only)),
            (None, _) => {
                self.whole_of(&holder, batch.as_ref(), flow.material.span);
                Some((1.0, 1.0))
            }
        };
        let mut after = None;
        if let Some(expr) = &flow.after {
            let offset = self.time(expr)?;
            if let Some(shortest) = shortest.filter(|shortest| offset > *shortest) {
                let message =
                    format!("after {offset} the batch is over: it can take as little as {shortest}");
                self.error_with_help(
                    Code::Contradiction,
                    expr.span,
                    message,
                    "`after` counts from the start",
                );
            }
            after = Some(offset);
        }
        let (min, max) = range?;
        Some(Flow { material: material?, fraction: min, range: Size { min, max }, after })
    }
}

/// Narrows each range to what the others leave it, and gives each flow a usual fraction. Or else says what they add up to.
fn add_up_to_one(flows: &mut [Flow]) -> Result<(), Size> {
    let sum = |flows: &[Flow]| {
        let [min, max] = [|range: Size| range.min, |range: Size| range.max]
            .map(|end| flows.iter().map(|flow| end(flow.range)).sum());
        Size { min: denoise(min), max: denoise(max) }
    };
    let stated = sum(flows);
    if !(stated.min..=stated.max).contains(&1.0) {
        return Err(stated);
    }
    for Flow { range, .. } in flows.iter_mut().filter(|flow| flow.is_chosen()) {
        let others = Size { min: stated.min - range.min, max: stated.max - range.max };
        *range = Size {
            min: denoise(range.min.max(1.0 - others.max)),
            max: denoise(range.max.min(1.0 - others.min)),
        };
    }
    let Size { min, max } = sum(flows);
    let share = if min < max { (1.0 - min) / (max - min) } else { 0.0 };
    flows
        .iter_mut()
        .for_each(|flow| flow.fraction = flow.range.min + share * (flow.range.max - flow.range.min));
    Ok(())
}

/// One spelling for one meaning: sorted, merged, and with no `after` that only repeats the default.
fn tidy(flows: &mut Vec<Flow>, default: Option<Time>) {
    for flow in flows.iter_mut().filter(|flow| flow.after == default) {
        flow.after = None;
    }
    flows.retain(|flow| flow.range.max != 0.0);
    flows.sort_by(|a, b| {
        (a.material, a.after).cmp(&(b.material, b.after)).then(a.fraction.total_cmp(&b.fraction))
    });
    flows.dedup_by(|later, earlier| {
        let same = (later.material, later.after) == (earlier.material, earlier.after);
        if same {
            earlier.fraction += later.fraction;
            earlier.range =
                Size { min: earlier.range.min + later.range.min, max: earlier.range.max + later.range.max };
        }
        same
    });
}

//! What batches and changeovers use of a resource.

use std::collections::BTreeMap;

use super::{Checker, duplicate};
use crate::base::{Code, Span, Table, Time, number};
use crate::language::syntax::tree::{Expr, Usage};
use crate::plant::{Affine, Crew, CrewId, Duration, Part, ResourceId, Size, Use};

impl Checker<'_> {
    /// All that a recipe states of one resource: at most its whole, its first part and its last.
    pub fn uses(
        &mut self,
        resource: ResourceId,
        stated: &[&Usage],
        size: Size,
        duration: Option<Duration>,
    ) -> Vec<Use> {
        let mut uses: [Option<(Use, Span)>; 3] = [None; 3];
        for Usage { resource: name, amount, parts } in stated {
            let Some(amount) = self.usage(amount.as_ref(), size) else { continue };
            let mut add = |slot: usize, part: Part| {
                let (_, first) = uses[slot].replace((Use { resource, amount, part }, name.span))?;
                Some(duplicate(format!("the use of {} is stated twice", name.value), first, name.span))
            };
            let mut twice = Vec::from_iter(parts.is_empty().then(|| add(0, Part::All)).flatten());
            for part in parts {
                // A table may have 0 for a product that needs none.
                let Some(length) = self.time(&part.length).filter(|length| !length.is_zero()) else {
                    continue;
                };
                twice.extend(if part.is_last {
                    add(2, Part::Last(length))
                } else {
                    add(1, Part::First(length))
                });
            }
            twice.into_iter().for_each(|problem| self.diagnostics.push(problem));
        }
        if let ([_, Some((first, _)), Some((last, span))], Some(duration)) = (uses, duration) {
            let both = [first, last]
                .iter()
                .filter_map(|used| used.part.length())
                .fold(Time::ZERO, |sum, part| sum + part);
            if both > duration.of(size.max) {
                let message = format!(
                    "the first and the last part take {both}, and the batch {}",
                    duration.of(size.max)
                );
                self.error_with_help(Code::Contradiction, span, message, "state one use for the whole batch");
            }
        }
        uses.into_iter().flatten().map(|(used, _)| used).collect()
    }

    /// `None` if it uses nothing.
    pub fn crew(&mut self, stated: &[Usage], crews: &mut Table<CrewId, Crew>) -> Option<CrewId> {
        let names: Vec<_> = stated.iter().map(|usage| usage.resource.clone()).collect();
        self.resolve_all::<ResourceId>(&names);
        let amounts = stated.iter().filter_map(|Usage { resource, amount, .. }| {
            Some((
                self.names.find(resource)?,
                amount.as_ref().map_or(Some(1.0), |amount| self.amount(amount))?,
            ))
        });
        let crew = Crew::from_iter(BTreeMap::from_iter(amounts.filter(|(_, amount)| *amount > 0.0)));
        let known = crews
            .iter()
            .take_while(|_| !crew.is_empty())
            .find(|(_, other)| **other == crew)
            .map(|(id, _)| id);
        known.or_else(|| (!crew.is_empty()).then(|| crews.push(crew)))
    }

    fn usage(&mut self, amount: Option<&Expr>, size: Size) -> Option<Affine> {
        let Some(expr) = amount else { return Some(Affine { fixed: 1.0, per_size: 0.0 }) };
        let usage = self.affine(expr)?;
        let least = usage.at(size.min).min(usage.at(size.max));
        self.require(least >= 0.0, expr.span, || {
            format!("a batch cannot use {} of a resource", number::plain(least))
        })?;
        Some(usage)
    }
}

//! The steps of a grid: one for the plant, or several for stretches of time and for units.

use super::{Checker, duplicate};
use crate::base::{Code, Diagnostic, Spanned, Time};
use crate::language::syntax::tree::StatementKind;
use crate::plant::{Plant, Step};

impl Checker<'_> {
    pub fn grid_steps(&mut self, plant: &mut Plant) {
        let mut steps: Vec<Step> = Vec::new();
        for statement in self.statements {
            let (StatementKind::Step { length, until, units }, span) = (&statement.value, statement.span)
            else {
                continue;
            };
            let resolved = Vec::from_iter(units.iter().map(|name| self.resolve(name)));
            let until = until.as_ref().map_or(Some(None), |until| self.instant(until).map(Some));
            let (Some(step), Some(until), Some(mut units)) =
                (self.period(length), until, resolved.into_iter().collect::<Option<Vec<_>>>())
            else {
                continue;
            };
            self.within_horizon("a step of", step, span, plant.horizon);
            self.require(until != Some(Time::ZERO), span, || "this step holds for no time".to_owned());
            units.sort();
            units.dedup();
            let is_twin = |other: &&Step| {
                other.until == until
                    && (other.units == units || other.units.iter().any(|unit| units.contains(unit)))
            };
            match steps.iter().find(is_twin) {
                Some(twin) => {
                    let whose = units
                        .iter()
                        .find(|unit| twin.units.contains(unit))
                        .map_or("the plant", |unit| &plant.units[*unit].name);
                    let time = until.map_or(String::new(), |until| format!(" until {until}"));
                    self.diagnostics.push(duplicate(
                        format!("{whose} already has its step{time}"),
                        twin.span,
                        span,
                    ));
                }
                None => steps.push(Step { step, until, units, span }),
            }
        }
        steps.sort_by_key(|one| (one.units.is_empty(), one.until.is_none(), one.until, one.units.clone()));
        let general = steps.iter().find(|one| one.units.is_empty() && one.until.is_none());
        let common = steps.iter().map(|one| one.step).try_fold(Time::ZERO, Time::gcd);
        plant.step = general.zip(common).map(|(general, value)| Spanned { value, span: general.span });
        if let Some(timed) = steps.iter().rfind(|one| one.units.is_empty()).filter(|_| general.is_none()) {
            let problem =
                Diagnostic::error(Code::Missing, "the plant has no step for the time after this one")
                    .at(timed.span);
            self.diagnostics.push(problem.help("add a longer one with no `until`, such as `step 1 h`"));
        }
        if steps.len() > usize::from(general.is_some()) {
            plant.coarser_steps = steps;
        }
    }
}

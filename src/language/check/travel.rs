//! The time that lots take between units.

use std::collections::BTreeSet;

use super::Checker;
use crate::base::{Code, Diagnostic, Spanned, Time};
use crate::language::syntax::tree::{ChangeoverRule, Name, StatementKind, Work};
use crate::plant::{Plant, UnitId};

impl Checker<'_> {
    pub fn travel(&mut self, plant: &mut Plant) {
        for statement in self.statements {
            let StatementKind::Travel(rules) = &statement.value else { continue };
            for rule in &rules.stated {
                let (from, to) = (self.end_of_way(rule.from.as_ref()), self.end_of_way(rule.to.as_ref()));
                let Some((sides, time)) = from.zip(to).zip(self.travel_time(rule)) else { continue };
                let first = *plant.travel.entry(sides).or_insert(time);
                if first.value != time.value {
                    self.diagnostics.push(tie("the same travel".to_owned(), &first, &time));
                }
            }
        }
        let jobs = plant.jobs.values().filter(|_| !plant.travel.is_empty());
        let ways =
            jobs.flat_map(|job| (0..job.passages.len()).flat_map(|position| plant.ways_on(job, position)));
        for (from, to) in BTreeSet::from_iter(ways) {
            if let [one, other] = plant.travel_rules(from, to).collect::<Vec<_>>()[..]
                && one.value != other.value
            {
                let which = format!("the travel from {} to {}", plant.units[from].name, plant.units[to].name);
                self.diagnostics.push(tie(which, one, other));
            }
        }
    }

    /// `Some(None)` is any unit.
    fn end_of_way(&mut self, name: Option<&Name>) -> Option<Option<UnitId>> {
        name.map_or(Some(None), |name| self.resolve(name).map(Some))
    }

    fn travel_time(&mut self, rule: &ChangeoverRule) -> Option<Spanned<Time>> {
        match (&rule.work, &rule.waiver) {
            (Work::Timed { time: Some(time), cost: None, crew }, None) if crew.is_empty() => {
                Some(Spanned { value: self.time(time)?, span: rule.span })
            }
            _ => {
                let problem =
                    Diagnostic::error(Code::Misplaced, "a rule of `travel` takes a time and nothing more");
                self.diagnostics.fail(problem.at(rule.span).help("for example: Furnace -> Caster: 10 min"))
            }
        }
    }
}

fn tie(which: String, one: &Spanned<Time>, other: &Spanned<Time>) -> Diagnostic {
    Diagnostic::error(Code::Contradiction, format!("two equally specific rules differ on {which}"))
        .label(one.span.max(other.span), "this rule")
        .label(one.span.min(other.span), "and this one")
        .help("remove one of them, or add a rule that names both units")
}

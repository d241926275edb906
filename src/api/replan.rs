//! Rescheduling.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Error, Plant, Solution};
use crate::base::{Code, Diagnostic, Span, Time};
use crate::output::schedule_file;
use crate::schedule::Changes;
use crate::solve::Solved;
use crate::solve::replan;
use crate::verify;

impl Plant {
    /// Keeps what an earlier schedule, in JSON or CSV, started before `until`, and lets nothing else start before then.
    ///
    /// `until` is a time such as `10 h`, or a date. Each [`Solution`] then lists what changed.
    pub fn freeze(mut self, name: &str, schedule: &[u8], until: &str) -> Result<Plant, Error> {
        let usage = |problem: Diagnostic| Error::bare(Diagnostic { code: Code::Usage, ..problem });
        if self.earlier.is_some() {
            return Err(usage(Diagnostic::error(Code::Usage, "this plant is frozen already")));
        }
        if let Some(heat) = &self.checked.heat {
            let refusal =
                Diagnostic::error(Code::Unsupported, "a schedule with heat exchange cannot be frozen");
            return Err(self.error(refusal.at(heat.span).help("keep batches in their places with `pin`")));
        }
        let hours = schedule_file::time_option("--until", until, &self.checked).map_err(usage)?;
        let time = Time::computed(hours).filter(|time| *time >= Time::ZERO).ok_or_else(|| {
            usage(Diagnostic::error(
                Code::Usage,
                format!("--until: `{until}` is not between the start and the horizon"),
            ))
        })?;
        let earlier = self.read_schedule(name, schedule)?.schedule().cloned().unwrap_or_default();
        let cause = format!("--freeze {name} --until {until}");
        let file = Arc::make_mut(&mut self.sources).add("--freeze", cause.as_str());
        let frozen = replan::freeze(&self.checked, &earlier, time, Span { file, start: 0, end: cause.len() });
        Ok(Plant {
            checked: frozen.map_err(|problems| self.error(problems))?,
            earlier: Some(earlier),
            ..self
        })
    }

    /// With what changed, if the plant is frozen.
    pub(crate) fn solution(&self, mut solved: Solved) -> Solution<'_> {
        solved.outcome.changes =
            self.earlier.as_ref().zip(solved.result.as_ref().and_then(|result| result.replay())).map(
                |(earlier, replay)| {
                    Changes::between(earlier, &replay.schedule, verify::instant(&self.checked))
                },
            );
        Solution { plant: Cow::Borrowed(self), solved }
    }
}

//! Replaying one pattern of calls on a reserve.

use super::{Error, Solution};
use crate::base::{Code, Diagnostic};
use crate::verify::Verified;
use crate::verify::operation::{Budgets, describe_calls};

impl Solution<'_> {
    /// Has its reports show what to do if these periods are called: their numbers, with commas between, or `worst`.
    pub(crate) fn replay_calls(&mut self, text: &str) -> Result<(), Error> {
        let usage =
            |message: String| Error::bare(Diagnostic::error(Code::Usage, format!("--calls: {message}")));
        let stated = self.plant.checked.operation.as_ref().filter(|operation| operation.reserve.is_some());
        let (Some(operation), Some(Verified::Operation(account))) = (stated, &mut self.solved.result) else {
            return Err(usage("the plant has no `reserve`".to_owned()));
        };
        let count = account.periods.len();
        let position = |word: &str| {
            let number = word.trim().parse::<usize>().ok().filter(|number| (1..=count).contains(number));
            number.map(|number| number - 1).ok_or_else(|| {
                usage(format!("`{}` is not `worst`, or a period from 1 to {count}", word.trim()))
            })
        };
        let mut calls = match text.trim() {
            "worst" => account.worst_calls.clone(),
            _ => text.split(',').map(position).collect::<Result<_, _>>()?,
        };
        calls.sort_unstable();
        calls.dedup();
        if let Some(call) = Budgets::of(operation).excess(&calls) {
            let (pattern, budget) = (describe_calls(&calls), Budgets::of(operation).0[call]);
            return Err(usage(format!(
                "the reserve does not allow {pattern}; the most up to period {} is {budget}",
                call + 1
            )));
        }
        if let Some(call) =
            calls.iter().find(|call| account.plan.periods[**call].offer == 0.0 && text.trim() != "worst")
        {
            return Err(usage(format!("the plan offers nothing in period {}", call + 1)));
        }
        account.replayed = Some(calls);
        Ok(())
    }
}

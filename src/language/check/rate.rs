//! Continuous tasks, which have a rate in place of a duration.

use super::Checker;
use super::amounts::Holder;
use crate::base::Code;
use crate::language::syntax::tree::{Expr, Range};
use crate::plant::{Plant, Rate};

impl Checker<'_> {
    pub fn rate(&mut self, holder: &Holder, amounts: &Range, per: &Expr) -> Option<Rate> {
        let range = self.range(amounts, |checker, end| checker.amount_of(holder, end));
        let ((min, max), hours) = (range?, self.period(per)?.hours());
        let rate = Rate { min: min / hours, max: max / hours };
        self.require((1e-9..1e15).contains(&rate.max), per.span, || {
            "the greatest rate must be more than 0, and below 1e15 per h".to_owned()
        })?;
        Some(rate)
    }

    /// Gives a run with no stated size the most that fits in the horizon, and refuses what a run cannot do.
    pub fn continuous_tasks(&mut self, plant: &mut Plant) {
        let horizon = plant.horizon.value.hours();
        for task in plant.tasks.ids() {
            let pausable = plant.tasks[task].pausable;
            for recipe in &mut plant.tasks[task].recipes {
                let Some(rate) = recipe.rate else { continue };
                if let Some(span) = pausable {
                    self.error(
                        Code::Contradiction,
                        span,
                        "a continuous run cannot pause; it ends, and another starts",
                    );
                }
                if recipe.size.max.is_infinite() {
                    recipe.size.max = rate.max * horizon;
                }
            }
        }
    }
}

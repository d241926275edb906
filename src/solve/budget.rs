//! The time that a search may take, the ways to end it, and the way to watch it.
//!
//! A time limit holds to within 1 s plus 5%. After the deadline, in *graces* of 0.2 s plus 1%, solvers are given up
//! after 1.5, closing work ends after 2.5, the driver gives up its threads after 3, and tidying ends after 3.5.

use std::fmt;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// Work that only completes a result gets this long, if the time limit allows.
const CLOSING: Duration = Duration::from_secs(10);

/// Ends a search from another thread. The search then returns the best that it has.
#[derive(Clone, Debug, Default)]
pub struct Cancel(Arc<AtomicBool>);

impl Cancel {
    /// Ends every search that was given this or a clone of it, now or later.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Whether [`cancel`](Self::cancel) was called.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// How far a search has got.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// The time that it has taken so far.
    pub elapsed: Duration,
    /// That of the best verified schedule.
    pub objective: Option<f64>,
    /// No schedule of the plant is better than this.
    pub bound: Option<f64>,
}

/// A function that is told the progress of a search, about ten times a second and on the thread that began it.
pub struct OnProgress(AssertUnwindSafe<Arc<dyn Fn(Progress) + Send + Sync>>);

impl OnProgress {
    /// The function should return quickly.
    pub fn new(report: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        OnProgress(AssertUnwindSafe(Arc::new(report)))
    }
}

impl Clone for OnProgress {
    fn clone(&self) -> Self {
        OnProgress(AssertUnwindSafe(Arc::clone(&self.0)))
    }
}

impl fmt::Debug for OnProgress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("OnProgress")
    }
}

/// Why a budget allows no more work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spent {
    Interrupted,
    /// The result is no longer needed.
    Withdrawn,
    OutOfTime,
}

/// By default it has no limit.
#[derive(Clone, Debug, Default)]
pub struct Budget {
    deadline: Option<Instant>,
    /// The user's deadline, and the grace that goes with it.
    limit: Option<(Instant, Duration)>,
    interrupt: Cancel,
    withdrawals: Vec<Cancel>,
    on_progress: Option<OnProgress>,
}

impl Budget {
    pub fn new(
        from: Instant,
        limit: Option<Duration>,
        interrupt: Cancel,
        watch: Option<OnProgress>,
    ) -> Budget {
        let grace = |limit: Duration| Duration::from_millis(200) + limit / 100;
        let limit = limit.and_then(|limit| Some((from.checked_add(limit)?, grace(limit))));
        let deadline = limit.map(|(deadline, _)| deadline);
        Budget { deadline, limit, interrupt, withdrawals: Vec::new(), on_progress: watch }
    }

    pub fn spent(&self) -> Option<Spent> {
        if self.interrupt.is_cancelled() {
            Some(Spent::Interrupted)
        } else if self.withdrawals.iter().any(Cancel::is_cancelled) {
            Some(Spent::Withdrawn)
        } else {
            self.remaining().is_some_and(|left| left.is_zero()).then_some(Spent::OutOfTime)
        }
    }

    pub fn is_spent(&self) -> bool {
        self.spent().is_some()
    }

    pub fn remaining(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }

    pub fn report(&self, progress: Progress) {
        self.on_progress.iter().for_each(|report| (report.0.0)(progress));
    }

    /// The same, but over by then.
    pub fn until(&self, end: Instant) -> Budget {
        let deadline = Some(self.deadline.map_or(end, |own| own.min(end)));
        Budget { deadline, ..self.clone() }
    }

    /// The same, but for no longer than this from now.
    pub fn at_most(&self, time: Duration) -> Budget {
        Instant::now().checked_add(time).map_or_else(|| self.clone(), |end| self.until(end))
    }

    /// A part of the time that is left. A part of no limit is no limit.
    pub fn share(&self, part: f64) -> Budget {
        self.remaining().map_or_else(|| self.clone(), |left| self.at_most(left.mul_f64(part.min(1.0))))
    }

    /// The same if it has a deadline, and else for so long.
    pub fn or_at_most(&self, time: Duration) -> Budget {
        if self.deadline.is_some() { self.clone() } else { self.at_most(time) }
    }

    /// The same, but withdrawn when the signal is given.
    pub fn unless(&self, signal: &Cancel) -> Budget {
        Budget { withdrawals: [&self.withdrawals[..], std::slice::from_ref(signal)].concat(), ..self.clone() }
    }

    /// For a search of another plant, whose progress is not the user's.
    pub fn unwatched(&self) -> Budget {
        Budget { on_progress: None, ..self.clone() }
    }

    /// For a later rank of the objective. One who watches goes on seeing where the first one ended.
    pub fn after(&self, first: Progress) -> Budget {
        let whole = self.clone();
        let report =
            move |later: Progress| whole.report(Progress { elapsed: first.elapsed + later.elapsed, ..first });
        Budget { on_progress: Some(OnProgress::new(report)), ..self.clone() }
    }

    /// For work that only completes a result, and so goes on when this budget is spent.
    pub fn closing(&self) -> Budget {
        Budget { deadline: Some(self.cut_off(CLOSING, 2.5)), limit: self.limit, ..Budget::default() }
    }

    /// For the last work on a result.
    pub fn tidying(&self) -> Budget {
        Budget { deadline: self.limit.map(|_| self.cut_off(CLOSING, 3.5)), ..Budget::default() }
    }

    /// When to give up a solver that is told to stop now, and may need `patience` for that.
    pub fn solver_cut_off(&self, patience: Duration) -> Instant {
        let now = Instant::now();
        // Closing work has a deadline of its own, which lies beyond that of other solvers.
        self.cut_off(patience, 1.5).max(self.deadline.filter(|end| *end <= now).unwrap_or(now))
    }

    /// When to give up the strategies, if they are told to stop now.
    pub fn strategy_cut_off(&self) -> Instant {
        self.cut_off(2 * CLOSING, 3.0)
    }

    fn cut_off(&self, patience: Duration, graces: f64) -> Instant {
        let latest = self.limit.and_then(|(deadline, grace)| deadline.checked_add(grace.mul_f64(graces)));
        latest.into_iter().fold(Instant::now() + patience, Instant::min)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const HOUR: Duration = Duration::from_secs(3600);

    fn limited(from: Instant, limit: Duration) -> Budget {
        Budget::new(from, Some(limit), Cancel::default(), None)
    }

    #[test]
    fn no_share_outlasts_the_whole() {
        let whole = limited(Instant::now(), HOUR);
        for part in [whole.share(2.0), whole.at_most(2 * HOUR), whole.or_at_most(2 * HOUR)] {
            assert!(part.deadline <= whole.deadline);
        }
        assert!(whole.share(0.5).remaining().unwrap() <= HOUR / 2);
        assert_eq!(Budget::default().share(0.5).remaining(), None);
    }

    #[test]
    fn all_work_is_cut_off_within_a_second_and_five_percent() {
        for limit in [Duration::ZERO, Duration::from_secs(2), Duration::from_secs(10)] {
            let from = Instant::now();
            let budget = limited(from, limit);
            let ends = [
                budget.solver_cut_off(HOUR),
                budget.closing().deadline.unwrap(),
                budget.strategy_cut_off(),
                budget.tidying().deadline.unwrap(),
            ];
            assert!(ends.iter().all(|end| *end < from + Duration::from_secs(1) + limit.mul_f64(1.05)));
        }
    }

    #[test]
    fn a_withdrawal_spares_the_whole_and_an_interrupt_spares_only_closing_work() {
        let (whole, signal) = (Budget::default(), Cancel::default());
        let part = whole.unless(&signal);
        signal.cancel();
        assert_eq!((whole.spent(), part.spent()), (None, Some(Spent::Withdrawn)));
        whole.interrupt.cancel();
        assert_eq!((part.spent(), part.closing().spent()), (Some(Spent::Interrupted), None));
    }
}

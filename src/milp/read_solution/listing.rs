//! What a solution file says, before any of it is believed.

#[derive(Clone, Debug)]
pub struct Listing {
    /// `None` for a format that is no solver's own.
    pub solver: Option<&'static str>,
    pub claim: Claim,
    /// In the sense of the file that the solver read, as is the bound.
    pub objective: Option<f64>,
    pub bound: Option<f64>,
    /// How many columns the solver's model had.
    pub columns: Option<usize>,
    pub entries: Vec<Entry>,
    pub zeros: Zeros,
    /// The significant digits of its values.
    pub digits: i32,
    /// The solver holds continuous columns to a grid, so its proofs are about a narrower model.
    pub on_a_grid: bool,
}

/// The value of one column. It has a name, a position or both.
#[derive(Clone, Debug)]
pub struct Entry {
    pub name: Option<String>,
    /// From 0, in the solver's numbering.
    pub position: Option<usize>,
    pub value: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zeros {
    Listed,
    LeftOut,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claim {
    Optimal,
    /// The search ended at the gap that it was given.
    WithinGap,
    /// A solution, from a search that ended at a limit.
    Stopped,
    /// A solution, with no word on how the search ended.
    Unstated,
    /// No solution was found, and none was ruled out.
    Nothing,
    /// The same, and the values are those of the relaxation.
    Relaxation,
    Infeasible,
    InfeasibleOrUnbounded,
    /// Infeasible, in words that the solver also writes when its time runs out.
    InfeasibleOrCutOff,
    Unbounded,
}

impl Claim {
    pub fn has_solution(self) -> bool {
        matches!(self, Claim::Optimal | Claim::WithinGap | Claim::Stopped | Claim::Unstated)
    }

    /// From a status in words, as most solvers give it. `found` is whether a solution comes with it.
    pub(super) fn of(status: &str, found: bool) -> Claim {
        let status = status.to_lowercase();
        let says = |word: &str| status.contains(word);
        match (says("infeasible"), says("unbounded")) {
            (true, true) => Claim::InfeasibleOrUnbounded,
            (true, false) => Claim::Infeasible,
            (false, true) => Claim::Unbounded,
            _ if !found => Claim::Nothing,
            _ if says("gap") || says("tolerance") => Claim::WithinGap,
            _ if status.split([' ', '_', ',']).any(|word| word == "optimal") => Claim::Optimal,
            _ if status.is_empty() || says("unknown") => Claim::Unstated,
            _ => Claim::Stopped,
        }
    }
}

impl Listing {
    pub fn new(solver: &'static str, claim: Claim, zeros: Zeros, digits: i32) -> Listing {
        let (objective, bound, columns) = (None, None, None);
        Listing {
            solver: Some(solver),
            claim,
            objective,
            bound,
            columns,
            entries: Vec::new(),
            zeros,
            digits,
            on_a_grid: false,
        }
    }

    /// How far from the solver's own value a printed one can be.
    pub(super) fn rounding(&self, value: f64) -> f64 {
        0.5 * 10_f64.powf(value.abs().log10().floor() + f64::from(1 - self.digits))
    }
}

impl Entry {
    pub(super) fn named(name: &str, value: f64) -> Entry {
        Entry { name: Some(name.to_owned()), position: None, value }
    }

    pub(super) fn numbered(position: usize, value: f64) -> Entry {
        Entry { name: None, position: Some(position), value }
    }
}

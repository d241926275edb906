//! When two figures count as the same. Those of an objective are relative, as [`Sense::gain`](crate::plant::Sense::gain) is.

/// A schedule this near to its bound is optimal, unless the user asks otherwise.
pub const DEFAULT_GAP: f64 = 1e-4;
/// A solver's figure and the verifier's may differ by this.
pub const SAME_OBJECTIVE: f64 = 1e-5;
/// A smaller gain is a solver's noise.
pub const LEAST_GAIN: f64 = 1e-6;
/// The optimum of an LP may be off by this, so a bound is eased by as much.
pub const LP_ERROR: f64 = 1e-7;
/// What is left of a gap when only that easing remains.
pub const NO_GAP: f64 = 2.0 * LP_ERROR;
/// Two sums of the same terms may differ by this.
pub const ROUNDING: f64 = 1e-9;

/// Times this many hours apart are one. It is far below what the verifier allows.
pub const INSTANT: f64 = 1e-8;
/// The same for amounts.
pub const TRACE: f64 = 1e-7;

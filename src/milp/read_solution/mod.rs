//! A solver's solution file to values that satisfy the model. No heading is taken on trust (docs/solvers.md).

mod answer;
mod bind;
mod dialects;
mod fit;
mod judge;
mod listing;
mod repair;
mod response;

pub use answer::Answer;
pub use dialects::parse;
pub use judge::{Context, is_numbered_for, judge};
pub use listing::{Claim, Listing, Zeros};
pub use response::{Response, judge_response};

#[cfg(test)]
mod tests;

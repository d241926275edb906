//! The ways to find results and proofs. `answer` and `milp` are what those that use a solver share, and
//! `temperature` what those that anneal do.

pub mod answer;
mod counts;
mod lazy;
pub mod milp;
pub mod pipeline;
pub mod planning;
pub mod retime;
pub mod rounds;
pub mod scenarios;
pub mod search;
pub mod sgraph;
mod temperature;
pub mod whole;
pub mod windows;

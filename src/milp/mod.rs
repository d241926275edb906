//! The linear model, and the files in which it goes to a solver and comes back. Nothing here knows a plant.

pub mod cp_sat;
pub mod model;
pub mod read_model;
pub mod read_solution;
pub mod write_model;

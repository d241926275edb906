//! Gives the STN one integer start for several identical units, as the RTN always has.
//!
//! Units pool only if nothing depends on which of them ran a batch. So long as no more batches run at once than there
//! are units, handing each in order of start to a free unit gives a valid schedule, with the same objective.

use crate::lower::grid::Pooling;
use crate::lower::{Options, Pass};

pub const POOL_UNITS: Pass = Pass {
    name: "pool-units",
    summary: "identical units share their starts, so that swapping two of them is no new solution",
    in_o1: true,
};

impl Pooling {
    pub fn if_asked(options: &Options) -> Pooling {
        if options.runs(&POOL_UNITS) { Pooling::IdenticalUnits } else { Pooling::Never }
    }
}

//! Narrows the points at which each task can start, adds rows on the work that fits before and after each point, and
//! fixes the points to a coarse grid where the plant's times lie on one.
//!
//! The rows hold in every schedule, and a grid that has every time loses none. `docs/event-points.md` has the rows.

use crate::lower::Pass;

pub const POINT_BOUNDS: Pass = Pass {
    name: "point-bounds",
    summary: "tasks start only at the event points that they can reach, and work bounds the time of each point",
    in_o1: true,
};

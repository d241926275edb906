//! The `-O1` passes of the discrete-time frameworks.

mod batch_counts;
mod busy_periods;
mod changeover_cliques;
mod count_costs;
mod needed_starts;
mod pool_units;
mod summable_rows;
mod time_windows;
mod total_balances;
mod unit_states;
mod useful_starts;

pub use batch_counts::BATCH_COUNTS;
pub use busy_periods::BUSY_PERIODS;
pub use changeover_cliques::{CHANGEOVER_CLIQUES, Spacing};
pub use count_costs::{COUNT_COSTS, Sum};
pub use needed_starts::NEEDED_STARTS;
pub use pool_units::POOL_UNITS;
pub use summable_rows::SUMMABLE_ROWS;
pub use time_windows::TIME_WINDOWS;
pub use total_balances::TOTAL_BALANCES;
pub use unit_states::UNIT_STATES;
pub use useful_starts::USEFUL_STARTS;

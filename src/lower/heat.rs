//! What the model and the search both know of a pair of streams.

use crate::plant::Stream;

/// A stream of a batch of a known size.
#[derive(Clone, Copy, PartialEq)]
pub struct HeatLoad {
    pub inlet: f64,
    pub target: f64,
    pub capacity: f64,
}

impl HeatLoad {
    pub fn of(stream: &Stream, size: f64) -> HeatLoad {
        HeatLoad { inlet: stream.inlet, target: stream.target, capacity: stream.heat_capacity.at(size) }
    }

    pub fn is_hot(self) -> bool {
        self.inlet > self.target
    }

    pub fn duty(self) -> f64 {
        self.capacity * (self.inlet - self.target).abs()
    }

    /// Its temperature after a stage with nothing matched, and by how much each MJ moves that. The last stage ends at the
    /// target, whatever is matched.
    pub fn after(self, is_last: bool) -> (f64, f64) {
        if is_last { (self.target, 0.0) } else { (self.inlet, 1.0 / self.capacity) }
    }
}

/// The most that a hot and a cold stream can exchange, given whether the stage of each is its last.
pub fn most_heat([hot, cold]: [HeatLoad; 2], are_last: [bool; 2], min_approach: f64) -> f64 {
    let ((high, falls), (low, rises)) = (hot.after(are_last[0]), cold.after(are_last[1]));
    let room = high - low - min_approach;
    if room < 0.0 { 0.0 } else { hot.duty().min(cold.duty()).min(room / (falls + rises)) }
}

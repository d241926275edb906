//! The progress line, and Ctrl-C.

use std::io::{self, Write};
use std::time::{Duration, Instant};

use super::console;
use crate::base::number;
use crate::solve::{Cancel, OnProgress, Progress};

/// `timeout` sends its signal twice, to the process and to its group.
const ONE_SIGNAL: Duration = Duration::from_millis(100);
const ERASE_LINE: &str = "\r\x1b[K";

/// The first Ctrl-C ends the search with the best so far, and a second ends the program. A process asks once.
pub fn on_ctrl_c() -> Cancel {
    let cancel = Cancel::default();
    let handle = cancel.clone();
    let mut first = None;
    // With no handler, Ctrl-C simply ends the program.
    let _ = ctrlc::set_handler(move || {
        handle.cancel();
        if first.get_or_insert_with(Instant::now).elapsed() > ONE_SIGNAL {
            std::process::exit(130);
        }
    });
    cancel
}

/// Shows the progress of a search on a terminal, until [`erase`].
pub fn line() -> OnProgress {
    OnProgress::new(|Progress { elapsed, objective, bound }| {
        let shown = |value: Option<f64>| value.map_or("none yet".to_owned(), number::plain);
        let gap = objective.zip(bound).and_then(|(best, bound)| number::gap(best, bound));
        let gap = gap.map_or(String::new(), |gap| format!("  gap {:.2}%", 100.0 * gap));
        show(&format!(
            "{:.0} s  best {}  bound {}{gap}",
            elapsed.as_secs_f64(),
            shown(objective),
            shown(bound)
        ));
    })
}

/// Takes the place of the progress line, on a terminal.
pub fn show(line: &str) {
    if console::is_watched() {
        let _ = write!(io::stderr(), "{ERASE_LINE}{line}");
    }
}

pub fn erase() {
    show("");
}

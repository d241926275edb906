//! The progress line, and Ctrl-C.

use std::io::{self, IsTerminal, Write};
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Instant;

use crate::base::number;
use crate::solve::{Progress, Watch};

const ERASE_LINE: &str = "\r\x1b[K";

/// Watches a search, and erases its line when dropped. A process makes one.
pub struct Monitor(pub Watch);

impl Monitor {
    /// The first Ctrl-C ends the search with the best so far, and a second ends the program.
    pub fn start() -> Monitor {
        let mut watch = Watch::default();
        let stop = Arc::clone(&watch.stop);
        // With no handler, Ctrl-C simply ends the program.
        let _ = ctrlc::set_handler(move || {
            if stop.swap(true, Ordering::Relaxed) {
                std::process::exit(130);
            }
        });
        if io::stderr().is_terminal() {
            let started = Instant::now();
            watch.on_progress = Some(Box::new(move |progress| {
                let _ = write!(
                    io::stderr(),
                    "{ERASE_LINE}{:.0} s  {}",
                    started.elapsed().as_secs_f64(),
                    line(progress)
                );
            }));
        }
        Monitor(watch)
    }
}

impl Drop for Monitor {
    fn drop(&mut self) {
        if self.0.on_progress.is_some() {
            let _ = write!(io::stderr(), "{ERASE_LINE}");
        }
    }
}

/// Takes the place of the progress line, on a terminal.
pub fn show(line: &str) {
    if io::stderr().is_terminal() {
        let _ = write!(io::stderr(), "{ERASE_LINE}{line}");
    }
}

fn line(Progress { incumbent, bound }: Progress) -> String {
    let shown = |value: Option<f64>| value.map_or("none yet".to_owned(), number::plain);
    let gap = incumbent.zip(bound).and_then(|(best, bound)| number::gap(best, bound));
    let gap = gap.map_or(String::new(), |gap| format!("  gap {:.2}%", 100.0 * gap));
    format!("best {}  bound {}{gap}", shown(incumbent), shown(bound))
}

//! Works on several points at once.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

use crate::api::Error;
use crate::base::{Code, Diagnostic};
use crate::cli::progress;

/// No less than the main thread has, on which `solve` runs the same search.
const STACK: usize = 64 << 20;

/// The results are in the order of the items. A terminal shows how many are done.
pub fn map<T: Sync, R: Send>(
    items: &[T],
    jobs: usize,
    work: impl Fn(&T) -> R + Sync,
) -> Result<Vec<R>, Error> {
    let next = AtomicUsize::new(0);
    let mut done = Vec::new();
    let show = |count: usize| progress::show(&format!("{count} of {} points", items.len()));
    thread::scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        for job in 0..jobs.min(items.len()) {
            let (sender, next, work) = (sender.clone(), &next, &work);
            let worker = thread::Builder::new().stack_size(STACK).spawn_scoped(scope, move || {
                let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
                for (index, item) in indices.map_while(|index| Some((index, items.get(index)?))) {
                    let _ = sender.send((index, work(item)));
                }
            });
            // Any one worker gets through all the items.
            if let (0, Err(error)) = (job, worker) {
                return Err(Error::bare(Diagnostic::error(
                    Code::Io,
                    format!("cannot start a thread: {error}"),
                )));
            }
        }
        drop(sender);
        show(0);
        for result in receiver {
            done.push(result);
            show(done.len());
        }
        progress::erase();
        Ok(())
    })?;
    done.sort_by_key(|(index, _)| *index);
    Ok(done.into_iter().map(|(_, result)| result).collect())
}

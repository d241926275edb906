//! Formats a long section on several cores and writes it in order, so the bytes are the same on any machine.

use std::io::{self, Write};
use std::ops::Range;
use std::sync::mpsc::sync_channel;
use std::thread;

/// Items per chunk. A few hundred kilobytes of text stay in the cache until they are written.
const CHUNK: usize = 4096;
const MOST_WORKERS: usize = 4;

/// Writes what `format` makes of the items `0..count`.
pub fn write(
    out: &mut dyn Write,
    count: usize,
    format: impl Fn(&mut Vec<u8>, Range<usize>) + Sync,
) -> io::Result<()> {
    let chunks = count.div_ceil(CHUNK);
    let text = |chunk: usize, capacity: usize| {
        let mut text = Vec::with_capacity(capacity);
        format(&mut text, chunk * CHUNK..count.min((chunk + 1) * CHUNK));
        text
    };
    let workers =
        if chunks < 4 { 1 } else { thread::available_parallelism().map_or(1, usize::from).min(MOST_WORKERS) };
    if workers == 1 {
        return (0..chunks).try_for_each(|chunk| out.write_all(&text(chunk, 0)));
    }
    thread::scope(|scope| {
        let start_worker = |worker: usize| {
            let (sender, receiver) = sync_channel(1);
            scope.spawn(move || {
                let mut capacity = 0;
                (worker..chunks).step_by(workers).try_for_each(|chunk| {
                    let text = text(chunk, capacity);
                    capacity = text.capacity();
                    sender.send(text)
                })
            });
            receiver
        };
        let receivers: Vec<_> = (0..workers).map(start_worker).collect();
        (0..chunks).try_for_each(|chunk| {
            out.write_all(&receivers[chunk % workers].recv().map_err(io::Error::other)?)
        })
    })
}

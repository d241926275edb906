//! Results go to stdout, and everything else to stderr.

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::sync::OnceLock;

use crate::api::{Error, files};
use crate::base::{Diagnostic, Sources, text};
use crate::output::report::TerminalStyle;

/// More than this many hide the first ones, which are the ones to mend.
const MOST_DIAGNOSTICS: usize = 50;

/// Is told a message, and whether it is a diagnostic.
pub type Listener = fn(&str, bool);

static LISTENER: OnceLock<Listener> = OnceLock::new();

/// From now on, it takes the place of stderr.
pub fn listen(listener: Listener) {
    LISTENER.get_or_init(|| listener);
}

pub fn is_watched() -> bool {
    LISTENER.get().is_none() && io::stderr().is_terminal()
}

/// If stderr cannot be written, there is nowhere left to say so.
fn tell(message: &str, is_diagnostic: bool) {
    match LISTENER.get() {
        Some(listener) => listener(message, is_diagnostic),
        None => drop(writeln!(io::stderr(), "{message}")),
    }
}

/// A reader that has had enough, as `head` does, is no error.
pub fn stream(contents: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Error> {
    let mut out = io::stdout().lock();
    match contents(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(files::failure("write", Path::new("stdout"), &error))
        }
        _ => Ok(()),
    }
}

pub fn print(text: &str) -> Result<(), Error> {
    stream(|out| out.write_all(text.as_bytes()))
}

/// One line on stderr.
pub fn note(line: &str) {
    tell(&text::mask_controls(line), false);
}

pub fn diagnostics(diagnostics: &[Diagnostic], sources: &Sources) {
    for diagnostic in diagnostics.iter().take(MOST_DIAGNOSTICS) {
        tell(&diagnostic.render(sources, is_watched() && wants_colour(&io::stderr())), true);
    }
    if diagnostics.len() > MOST_DIAGNOSTICS {
        note(&format!("and {} more", diagnostics.len() - MOST_DIAGNOSTICS));
    }
}

pub fn style() -> TerminalStyle {
    let width = terminal_size::terminal_size_of(io::stdout()).map_or(100, |(width, _)| usize::from(width.0));
    TerminalStyle { width, colour: wants_colour(&io::stdout()) }
}

fn wants_colour(stream: &impl IsTerminal) -> bool {
    let set = |name: &str| std::env::var_os(name).filter(|value| !value.is_empty());
    stream.is_terminal() && set("NO_COLOR").is_none() && set("TERM").is_none_or(|term| term != "dumb")
}

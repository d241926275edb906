//! Runs a program so that it stops when asked, and does not outlive us.
//!
//! A process that is killed can clean up nothing. So a *guard*, a second process, waits on a pipe from us. When the
//! pipe closes, for whatever reason, it kills the solver with all that the solver started, and removes its folder.

use std::io::{self, Read, Write};
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use crate::solve::budget::{Budget, Spent};

pub const FOLDER_PREFIX: &str = "plantc-solve-";
/// The hidden command of `plantc` that calls [`guard`].
pub const GUARD_COMMAND: &str = "guard-solver";
/// How long a solver gets to write its solution once it is interrupted, if the time limit allows.
const PATIENCE: Duration = Duration::from_secs(5);

#[derive(Clone, Copy)]
pub struct Manners {
    /// It knows the time limit, and an interrupt then might cost it its solution.
    pub stops_by_itself: bool,
    pub heeds_interrupt: bool,
}

/// Kills what it holds when dropped.
struct Running {
    solver: Child,
    /// With a guard, the solver leads a process group of its own.
    guard: Option<Child>,
}

/// `None` if it had to be killed. `plantc` is the program to run as the guard.
pub fn run(
    mut command: Command,
    folder: &Path,
    plantc: Option<&Path>,
    Manners { stops_by_itself, heeds_interrupt }: Manners,
    budget: &Budget,
) -> io::Result<Option<ExitStatus>> {
    let guard = plantc.and_then(|plantc| {
        let mut guard = Command::new(plantc);
        guard
            .arg(GUARD_COMMAND)
            .arg(folder)
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null());
        system::set_apart(&mut guard).spawn().ok()
    });
    if guard.is_some() {
        system::set_apart(&mut command);
    }
    let mut running = Running { solver: command.stdin(Stdio::null()).spawn()?, guard };
    if let Some(pipe) = running.guard.as_mut().and_then(|guard| guard.stdin.as_mut()) {
        let _ = write!(pipe, "{}", running.solver.id());
    }
    let (started, mut cut_off) = (Instant::now(), None);
    loop {
        if let Some(status) = running.solver.try_wait()? {
            return Ok(Some(status));
        }
        match (cut_off, budget.spent()) {
            (None, None) => {}
            (None, Some(spent)) => {
                let is_told =
                    || heeds_interrupt && system::interrupt(running.solver.id(), running.guard.is_some());
                let will_stop = match spent {
                    Spent::Withdrawn => false,
                    Spent::Interrupted => is_told(),
                    Spent::OutOfTime => stops_by_itself || is_told(),
                };
                cut_off = Some(budget.solver_cut_off(if will_stop { PATIENCE } else { Duration::ZERO }));
            }
            (Some(cut_off), _) if Instant::now() >= cut_off => return Ok(None),
            (Some(_), _) => {}
        }
        std::thread::sleep(
            (started.elapsed() / 10).clamp(Duration::from_millis(1), Duration::from_millis(20)),
        );
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        if self.guard.is_some() {
            system::kill_group(self.solver.id());
        }
        for child in [&mut self.solver].into_iter().chain(&mut self.guard) {
            let _ = child.kill();
            let _ = child.wait();
        }
    }
}

/// The life of a guard. Its input is the solver's process id, and ends when its parent does.
pub fn guard(folder: &Path) {
    if !folder.file_name().is_some_and(|name| name.to_string_lossy().starts_with(FOLDER_PREFIX)) {
        return;
    }
    let mut input = String::new();
    let _ = io::stdin().read_to_string(&mut input);
    if let Ok(solver) = input.parse() {
        system::kill_group(solver);
        let _ = std::fs::remove_dir_all(folder);
    }
}

#[cfg(unix)]
mod system {
    use std::os::unix::process::CommandExt;
    use std::process::Command;

    use rustix::process::{Pid, Signal, kill_process, kill_process_group};

    /// In a process group of its own, which the terminal's Ctrl-C does not reach.
    pub fn set_apart(command: &mut Command) -> &mut Command {
        command.process_group(0)
    }

    pub fn interrupt(id: u32, whole_group: bool) -> bool {
        let send = if whole_group { kill_process_group } else { kill_process };
        pid(id).is_some_and(|pid| send(pid, Signal::INT).is_ok())
    }

    pub fn kill_group(id: u32) {
        let _ = pid(id).map(|pid| kill_process_group(pid, Signal::KILL));
    }

    /// To `kill`, group 1 means every process.
    fn pid(id: u32) -> Option<Pid> {
        Pid::from_raw(i32::try_from(id).ok().filter(|id| *id > 1)?)
    }
}

/// Windows has no signals to send, but the console's Ctrl-C reaches the solver by itself.
#[cfg(not(unix))]
mod system {
    use std::process::Command;

    pub fn set_apart(command: &mut Command) -> &mut Command {
        command
    }

    pub fn interrupt(_: u32, _: bool) -> bool {
        true
    }

    pub fn kill_group(_: u32) {}
}

//! `plantc lsp`, `plantc completions` and `plantc man`: what editors and shells need.

use clap::{Command, CommandFactory};
use clap_complete::Shell;
use clap_mangen::Man;

use super::{Cli, Exit, console};
use crate::api::Error;
use crate::lsp::{self, Ending};

pub fn lsp() -> Exit {
    match lsp::serve() {
        Ending::ShutDown => Exit::Done,
        Ending::Abandoned(cause) => {
            console::note(&format!("plantc lsp: {cause}"));
            Exit::No
        }
    }
}

/// The generators would offer the hidden commands too.
fn public_commands() -> Command {
    let all = Cli::command();
    let mut public = Command::new("plantc").version(env!("CARGO_PKG_VERSION"));
    public = public.about(all.get_about().cloned().unwrap_or_default()).after_help(super::EXIT_STATUS);
    public.subcommands(all.get_subcommands().filter(|command| !command.is_hide_set()).cloned())
}

pub fn completions(shell: Shell) -> Result<Exit, Error> {
    // The generator panics if it cannot write, so it does not get the pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut public_commands(), "plantc", &mut script);
    console::stream(|out| out.write_all(&script)).map(|()| Exit::Done)
}

/// One page, with a section for each command.
pub fn man() -> Result<Exit, Error> {
    let mut plantc = public_commands().disable_help_subcommand(true);
    plantc.build();
    console::stream(|out| {
        let page = Man::new(plantc.clone());
        page.render_title(out)?;
        page.render_name_section(out)?;
        page.render_synopsis_section(out)?;
        page.render_options_section(out)?;
        for command in plantc.get_subcommands() {
            let (part, mut roff) = (Man::new(command.clone()), Vec::new());
            part.render_synopsis_section(&mut roff)?;
            part.render_description_section(&mut roff)?;
            part.render_options_section(&mut roff)?;
            writeln!(out, ".SH \"PLANTC {}\"", command.get_name().to_uppercase())?;
            for line in String::from_utf8_lossy(&roff).lines() {
                writeln!(out, "{}", line.strip_prefix(".SH").map_or(line, |_| ".PP"))?;
            }
        }
        let statuses: Vec<&str> = super::EXIT_STATUS.lines().skip(1).map(str::trim).collect();
        writeln!(out, ".SH \"EXIT STATUS\"\n.nf\n{}\n.fi", statuses.join("\n"))?;
        writeln!(out, ".SH ENVIRONMENT\n.TP\n.B NO_COLOR\nIf it is set and not empty, nothing is coloured.")
    })?;
    Ok(Exit::Done)
}

//! `plantc explain`

use super::{Exit, console};
use crate::api::Error;
use crate::base::Code;

#[derive(clap::Args)]
pub struct Args {
    /// As in `error[unknown-name]` [default: list them all]
    code: Option<String>,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    console::print(&match args.code {
        Some(word) => explanation(Code::named(&word).map_err(Error::bare)?),
        None => Code::ALL.iter().map(|code| format!("{:22}{}\n", code.slug(), code.summary())).collect(),
    })?;
    Ok(Exit::Done)
}

/// With each fenced example indented, under the name of its file.
fn explanation(code: Code) -> String {
    let mut out = format!("{}\n\n", code.slug());
    for (index, part) in code.explanation().split("```").enumerate() {
        match part.split_once('\n').filter(|_| index % 2 == 1) {
            Some(("sh", command)) => out += &format!("    $ {}", command.trim_end()),
            Some((file, text)) => {
                out += &format!("  {file}:");
                text.lines().for_each(|line| out += &format!("\n    {line}"));
            }
            None => out += part,
        }
    }
    out += "\n";
    if code.can_warn() {
        out += &format!(
            "\nTo allow the warning, write `# plantc: allow {}` on or above the statement.\n",
            code.slug()
        );
    }
    out
}

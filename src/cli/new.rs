//! `plantc new`

use std::path::PathBuf;

use clap::ValueEnum;

use super::{Exit, console};
use crate::api::Error;
use crate::api::files::Staged;

#[derive(clap::Args)]
pub struct Args {
    /// What to start from. With none, the templates are listed
    template: Option<Template>,
    /// The file to write, which must not exist, or `-` for stdout [default: TEMPLATE.plant]
    file: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Template {
    /// Tasks that turn materials into others, for the most profit
    Network,
    /// Jobs that each take their own route over the machines, in the least time
    Jobshop,
    /// One line with orders, changeovers and wash-downs
    Line,
}

impl Template {
    fn text(self) -> &'static str {
        match self {
            Template::Network => include_str!("templates/network.plant"),
            Template::Jobshop => include_str!("templates/jobshop.plant"),
            Template::Line => include_str!("templates/line.plant"),
        }
    }
}

pub fn run(args: Args) -> Result<Exit, Error> {
    let Some(template) = args.template else {
        let lines = Template::value_variants().iter().filter_map(Template::to_possible_value).map(|value| {
            format!("plantc new {:<9}{}\n", value.get_name(), value.get_help().cloned().unwrap_or_default())
        });
        return console::print(&lines.collect::<String>()).map(|()| Exit::Done);
    };
    let name = template.to_possible_value().unwrap_or_default();
    let file = args.file.unwrap_or_else(|| format!("{}.plant", name.get_name()).into());
    if file.as_os_str() == "-" {
        return console::print(template.text()).map(|()| Exit::Done);
    }
    Staged::create(&file, template.text().as_bytes())?;
    let file = file.to_string_lossy();
    console::note(&format!("wrote {file}; next: plantc solve {}", shell_words::quote(&file)));
    Ok(Exit::Done)
}

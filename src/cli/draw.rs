//! `plantc draw`

use std::path::PathBuf;

use super::model_args::{PlantArgs, framework_names};
use super::output::by_ending;
use super::{Exit, console};
use crate::api::Error;
use crate::api::files::Staged;
use crate::output::diagram::{self, Graph, Notation};

type Render = fn(&Graph) -> String;

const FORMATS: &[(&str, Render)] = &[("svg", diagram::svg), ("dot", diagram::dot), ("gv", diagram::dot)];

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    plant: PlantArgs,
    /// The notation, or a framework that stands for its own
    #[arg(short, long, default_value = "auto", value_name = "NAME", value_parser = names())]
    framework: String,
    /// diagram.svg, diagram.dot, or - for DOT on stdout
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
}

fn names() -> Vec<&'static str> {
    let mut names = framework_names();
    names.extend(Notation::NAMES.into_iter().filter(|name| !framework_names().contains(name)));
    names
}

pub fn run(args: Args) -> Result<Exit, Error> {
    let to_stdout = args.output.as_os_str() == "-";
    let render = if to_stdout { diagram::dot } else { by_ending(FORMATS, &args.output)? };
    let plant = args.plant.load()?.checked;
    let graph = Notation::of(&args.framework, &plant).graph(&plant);
    let text = render(&graph);
    if to_stdout {
        console::print(&text)?;
    } else {
        Staged::write(&args.output, |out| out.write_all(text.as_bytes()))?.commit()?;
        console::note(&format!("wrote {}: {}", args.output.display(), graph.caption));
    }
    Ok(Exit::Done)
}

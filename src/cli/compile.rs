//! `plantc compile`

use std::path::PathBuf;

use super::model_args::{ModelArgs, PlantArgs};
use super::search_args::solver_names;
use super::{Exit, console, explain, start};
use crate::api::files::Staged;
use crate::api::{Error, Model, format_of};
use crate::base::{Code, Diagnostic, text};
use crate::lower::cp::CP;
use crate::lower::{AUTO, Options};
use crate::milp::write_model::Format;
use crate::solve::next_rank;
use crate::solve::solver::external::{PRODUCTS, Product};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    pub plant: PlantArgs,
    /// model.lp or model.mps, model.pb or model.pbtxt for CP-SAT, any with .gz, or - for stdout
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// The format, where the name does not tell it [default for stdout: lp, or pbtxt with -f cp]
    #[arg(long)]
    format: Option<Format>,
    /// Write the published changeover rows as lazy constraints
    #[arg(long)]
    lazy: bool,
    /// The solver that will read the file. --lazy and --start need it
    #[arg(long, value_name = "SOLVER", value_parser = solver_names())]
    target: Option<String>,
    /// Also write this schedule as a MIP start for the target, beside the model. For cp-sat it is a hint within
    #[arg(long, value_name = "SCHEDULE", requires = "target")]
    start: Option<PathBuf>,
    /// Tell what each pass did to the model
    #[arg(long)]
    explain: bool,
    #[command(flatten)]
    model: ModelArgs,
}

#[derive(serde::Serialize)]
pub struct Written {
    framework: &'static str,
    rows: u64,
    columns: u64,
    nonzeros: u64,
    approximations: Vec<String>,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    write(&args).map(|_| Exit::Done)
}

pub fn write(args: &Args) -> Result<Written, Error> {
    let to_stdout = args.output.as_os_str() == "-";
    let usual = if args.model.options().framework == CP.name { Format::Pbtxt } else { Format::Lp };
    let format = args.format.or(to_stdout.then_some(usual)).map_or_else(|| format_of(&args.output), Ok)?;
    if args.lazy {
        honours_lazy_rows(args.target.as_deref(), format).map_err(Error::bare)?;
    }
    let plant = args.plant.load()?;
    let options = Options { lazy: args.lazy, ..args.model.options().lowering() };
    let is_open = args.model.options().framework == AUTO;
    let model = Model::new(
        &plant,
        if is_open && !format.is_linear() { &CP } else { args.model.framework(&plant)? },
        options,
    )?;
    model.fits(format)?;
    for approximation in model.approximations() {
        console::note(&format!("approximation: {approximation}"));
    }
    model.caution().inspect(|caution| console::note(caution));
    next_rank(&plant.checked, None).inspect(|advice| console::note(advice));
    if args.explain {
        explain::show(&model)?;
    }
    let known = args.start.as_deref().map(|path| args.plant.start(path)).transpose()?;
    let start = known.as_ref().zip(args.target.as_deref().and_then(Product::named));
    let hint = start
        .filter(|_| !format.is_linear())
        .map(|(schedule, _)| start::values(&model, schedule))
        .transpose()?
        .unwrap_or_default();
    let start = start
        .filter(|_| format.is_linear())
        .map(|(schedule, target)| start::stage(&model, format, &args.output, schedule, target))
        .transpose()?;
    let size = model.lowered.size();
    if to_stdout {
        console::stream(|out| model.write_hinted(format, &hint, out))?;
    } else {
        Staged::write(&args.output, |out| model.write_hinted(format, &hint, out))?.commit()?;
        let counts = [(size.rows, "row"), (size.columns, "column"), (size.nonzeros, "nonzero")];
        let counts = counts.map(|(count, noun)| text::counted(count as usize, noun)).join(", ");
        console::note(&format!("wrote {}: {}, {counts}", args.output.display(), model.framework()));
    }
    if let Some((staged, path)) = start {
        staged.commit()?;
        console::note(&format!("wrote {}: the start", path.display()));
    }
    let (framework, approximations) = (model.framework(), model.approximations().to_vec());
    Ok(Written { framework, rows: size.rows, columns: size.columns, nonzeros: size.nonzeros, approximations })
}

fn honours_lazy_rows(target: Option<&str>, format: Format) -> Result<(), Diagnostic> {
    let able: Vec<&str> = PRODUCTS
        .iter()
        .filter(|product| product.lazy.contains(&format))
        .map(|product| product.name)
        .collect();
    let message = match target {
        Some(target) if able.contains(&target) => return Ok(()),
        Some(target) => format!("{target} rejects or misreads lazy rows in this format"),
        None => "`--lazy` needs a `--target`, as some solvers silently misread lazy rows".to_owned(),
    };
    let help =
        format!("choose `--target` {}, or leave out `--lazy` to write ordinary rows", text::list(able, "or"));
    Err(Diagnostic::error(Code::Usage, message).help(help))
}

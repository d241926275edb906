//! The three ways to start a solver: its executable, its Python package, or the user's own command.

use std::fmt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;

use super::products::{self, Invocation, Job, Product, SOLUTION};
use crate::base::{Code, Diagnostic};
use crate::milp::read_solution::Claim;
use crate::milp::write_model::{Format, StartFormat};

pub enum Launcher {
    Program {
        product: &'static Product,
        path: PathBuf,
    },
    Package {
        product: &'static Product,
        python: PathBuf,
        package: &'static str,
    },
    /// The arguments hold [`PLACEHOLDERS`].
    Custom {
        path: PathBuf,
        arguments: Vec<String>,
    },
}

/// The interpreter that plantc runs within, whose packages come before those of the one on the `PATH`.
pub static HOST_PYTHON: OnceLock<Option<PathBuf>> = OnceLock::new();

const PLACEHOLDERS: [&str; 8] = ["model", "lp", "mps", "solution", "time_limit", "gap", "threads", "start"];

impl Launcher {
    pub fn find(product: &'static Product) -> Option<Launcher> {
        if let Some(path) = product.program.and_then(|(program, _)| locate(program)) {
            return Some(Launcher::Program { product, path });
        }
        let package = product.package?;
        // Without the current folder on its path, where a folder named `cplex` would pass for the package.
        let probe = "import importlib.util, sys; del sys.path[0]; sys.exit(not importlib.util.find_spec(sys.argv[1]))";
        let has_it = |python: &PathBuf| {
            let found = Command::new(python).args(["-c", probe, package]).stdin(Stdio::null()).output();
            found.is_ok_and(|found| found.status.success())
        };
        let pythons = [HOST_PYTHON.get().cloned().flatten(), locate("python3").or_else(|| locate("python"))];
        let python = pythons.into_iter().flatten().find(has_it)?;
        Some(Launcher::Package { product, python, package })
    }

    /// The line is split as a shell would split it, but no shell runs.
    pub fn custom(line: &str) -> Result<Launcher, Diagnostic> {
        let usage = |cause: &str| {
            Diagnostic::error(Code::Usage, format!("`--solver-command` {cause}")).help(
                "write it as in 'mysolver {model} -o {solution}'; \
                 it may also use {mps}, {time_limit}, {gap}, {threads} and {start}",
            )
        };
        let words = shell_words::split(line).map_err(|_| usage("has a quote that does not close"))?;
        let (program, arguments) = words.split_first().ok_or_else(|| usage("is empty"))?;
        let braced =
            arguments.iter().flat_map(|word| word.split('{').skip(1)).filter_map(|rest| rest.split_once('}'));
        let mut names =
            braced.map(|(name, _)| name).filter(|name| name.chars().all(|c| c.is_alphabetic() || c == '_'));
        if let Some(unknown) = names.find(|name| !name.is_empty() && !PLACEHOLDERS.contains(name)) {
            return Err(usage(&format!("has no placeholder {{{unknown}}}")).suggest(unknown, PLACEHOLDERS));
        }
        if let Some(operator) =
            arguments.iter().find(|word| [">", "<", "|", "&&", ";", "2>&1"].contains(&word.as_str()))
        {
            let error = usage(&format!("runs no shell, so `{operator}` cannot work"));
            return Err(error.help("with no {solution} in the command, plantc reads what it prints"));
        }
        let path = locate(program).ok_or_else(|| {
            Diagnostic::error(Code::Solver, format!("there is no program `{program}` to run"))
        })?;
        let launcher = Launcher::Custom { path, arguments: arguments.to_vec() };
        match (launcher.takes("model") || launcher.takes("lp"), launcher.takes("mps")) {
            (false, false) => Err(usage("does not say where the model file goes")),
            (true, true) => Err(usage("asks for the model as both LP and MPS")),
            _ => Ok(launcher),
        }
    }

    pub fn product(&self) -> Option<&'static Product> {
        match self {
            Launcher::Program { product, .. } | Launcher::Package { product, .. } => Some(product),
            Launcher::Custom { .. } => None,
        }
    }

    pub fn path(&self) -> &Path {
        let (Launcher::Program { path, .. }
        | Launcher::Package { python: path, .. }
        | Launcher::Custom { path, .. }) = self;
        path
    }

    /// Whether it can be told what the placeholder of this name stands for.
    pub fn takes(&self, name: &str) -> bool {
        let Launcher::Custom { arguments, .. } = self else { return true };
        arguments.iter().any(|argument| argument.contains(&format!("{{{name}}}")))
    }

    pub fn format(&self) -> Format {
        self.product()
            .map_or(if self.takes("mps") { Format::Mps } else { Format::Lp }, |product| product.format)
    }

    pub fn start_format(&self) -> Option<StartFormat> {
        self.product().map_or(self.takes("start").then_some(StartFormat::NameValue), |product| product.start)
    }

    pub fn invocation(&self, job: &Job, folder: &Path) -> Invocation {
        let arguments = match self {
            Launcher::Program { product, .. } => {
                return product.program.map(|(_, arguments)| arguments(job)).unwrap_or_default();
            }
            Launcher::Package { package, .. } => return products::driver(package, job),
            Launcher::Custom { arguments, .. } => arguments,
        };
        // It runs in the user's folder, so our files need their whole paths.
        let file = |name: &str| folder.join(name).to_string_lossy().into_owned();
        let values = [
            file(&job.model),
            file(&job.model),
            file(&job.model),
            file(SOLUTION),
            job.in_whole_seconds().seconds.unwrap_or(products::LONGEST_LIMIT).to_string(),
            job.gap.to_string(),
            job.threads.unwrap_or(1).to_string(),
            file(job.start.as_deref().unwrap_or("")),
        ];
        let fill = |argument: &String| {
            let pairs = PLACEHOLDERS.iter().zip(&values);
            pairs.fold(argument.clone(), |text, (name, value)| text.replace(&format!("{{{name}}}"), value))
        };
        let solution = self.takes("solution").then_some(SOLUTION);
        Invocation { arguments: arguments.iter().map(fill).collect(), file: None, solution }
    }

    /// How the search ended, if the log says.
    pub fn verdict(&self, log: &str) -> Option<Claim> {
        let verdicts = match self {
            Launcher::Program { product, .. } => product.verdicts,
            Launcher::Package { .. } => products::DRIVER_VERDICTS,
            Launcher::Custom { .. } => &[],
        };
        verdicts.iter().find(|(phrase, _)| log.contains(phrase)).map(|(_, claim)| *claim)
    }

    /// The last bound in the log, moved away from `objective` by what rounding may have taken.
    pub fn bound(&self, log: &str, objective: f64) -> Option<f64> {
        let label = match self {
            Launcher::Package { .. } => products::DRIVER_BOUND,
            _ => self.product()?.bound_label?,
        };
        let rest = log.lines().rev().find_map(|line| line.trim_start().strip_prefix(label))?;
        let text = rest.split_whitespace().find(|word| ![":", "="].contains(word))?;
        let bound = text.parse::<f64>().ok().filter(|bound| bound.abs() < 1e20)?;
        if self.product()?.name != "cbc" {
            return Some(bound);
        }
        // CBC prints three decimals or, in later versions, six digits. The others print ten digits or more.
        let has_three_decimals = text.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3);
        let rounding = if has_three_decimals { 5e-4 } else { f64::max(5e-4, 5e-6 * bound.abs()) };
        Some(bound + rounding.copysign(bound - objective))
    }
}

impl fmt::Display for Launcher {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Launcher::Package { package, python, .. } => write!(f, "{package} in {}", python.display()),
            _ => write!(f, "{}", self.path().display()),
        }
    }
}

fn locate(program: &str) -> Option<PathBuf> {
    std::path::absolute(which::which(program).ok()?).ok()
}

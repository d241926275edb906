//! The one table of solvers: where each is found, what it reads, and how it is told its limits.

use crate::milp::read_solution::Claim;
use crate::milp::write_model::{Format, StartFormat};

pub struct Product {
    /// As in `--solver cbc`.
    pub name: &'static str,
    pub title: &'static str,
    /// Its executable, and the arguments for a job.
    pub(super) program: Option<(&'static str, Arguments)>,
    /// The Python package that `driver.py` runs where there is no executable.
    pub(super) package: Option<&'static str>,
    /// Completes "install it with".
    pub install: &'static str,
    /// The format in which it gets a model.
    pub(super) format: Format,
    /// The formats in which it honours lazy rows. CBC reads the LP heading as columns and loses a row.
    pub lazy: &'static [Format],
    pub start: Option<StartFormat>,
    /// Phrases of its log that say what its solution file does not.
    pub(super) verdicts: &'static [(&'static str, Claim)],
    /// What its log puts before the final bound, if its solution file has none.
    pub(super) bound_label: Option<&'static str>,
    /// Whether it stops and writes its best solution on Ctrl-C.
    pub(super) heeds_interrupt: bool,
    /// It refuses a greater number, or reads it as something else.
    most_threads: u32,
}

type Arguments = fn(&Job) -> Invocation;

pub const SEEDED: [&str; 3] = ["highs", "cbc", "cp-sat"];

/// What a solver is told. The files are in its working folder.
pub struct Job {
    pub model: String,
    pub start: Option<String>,
    pub seconds: Option<f64>,
    pub gap: f64,
    pub threads: Option<u32>,
    /// 0 leaves the solver its own. Only those in [`SEEDED`] are given it.
    pub seed: u16,
    pub highs_rules_off: i32,
}

#[derive(Default)]
pub struct Invocation {
    pub arguments: Vec<String>,
    /// A name and contents, to be written first.
    pub file: Option<(&'static str, String)>,
    /// The file that it writes its solution to. `None` is stdout.
    pub solution: Option<&'static str>,
}

const BOTH: &[Format] = &[Format::Lp, Format::Mps];
/// In seconds. GLPK counts milliseconds in 32 bits.
pub const LONGEST_LIMIT: f64 = 2e6;
pub const SOLUTION: &str = "solution.sol";

const USUAL: Product = Product {
    name: "",
    title: "",
    program: None,
    package: None,
    install: "",
    format: Format::Lp,
    lazy: BOTH,
    start: None,
    verdicts: &[],
    bound_label: None,
    heeds_interrupt: true,
    most_threads: i32::MAX as u32,
};

/// In order of preference. The commercial ones come late, as their free editions refuse all but small models.
pub const PRODUCTS: &[Product] = &[
    Product {
        name: "highs",
        title: "HiGHS",
        program: Some(("highs", highs)),
        install: "a release from github.com/ERGO-Code/HiGHS, or build plantc with its default features",
        lazy: &[Format::Mps],
        start: Some(StartFormat::Highs),
        bound_label: Some("Dual bound"),
        heeds_interrupt: false,
        ..USUAL
    },
    Product {
        name: "scip",
        title: "SCIP",
        program: Some(("scip", scip)),
        package: Some("pyscipopt"),
        install: "`pip install pyscipopt`",
        start: Some(StartFormat::NameValue),
        bound_label: Some("Dual Bound"),
        most_threads: 64,
        ..USUAL
    },
    Product {
        name: "cbc",
        title: "CBC",
        program: Some(("cbc", cbc)),
        install: "`apt install coinor-cbc` or `brew install cbc`",
        // Given `Maximize` and a start, CBC 2.10 can return the start as optimal.
        format: Format::Mps,
        lazy: &[],
        start: Some(StartFormat::Cbc),
        verdicts: &[
            ("Pre-processing says infeasible", Claim::Infeasible),
            ("Problem proven infeasible", Claim::Infeasible),
        ],
        bound_label: Some("Lower bound:"),
        // The hundreds choose a mode: 128 is 28 threads that give the same result each time.
        most_threads: 99,
        ..USUAL
    },
    Product {
        name: "gurobi",
        title: "Gurobi",
        program: Some(("gurobi_cl", gurobi)),
        package: Some("gurobipy"),
        install: "`pip install gurobipy`",
        start: Some(StartFormat::NameValue),
        verdicts: &[("Model is infeasible", Claim::Infeasible), ("Time limit reached", Claim::Stopped)],
        most_threads: 1024,
        ..USUAL
    },
    Product {
        name: "cplex",
        title: "CPLEX",
        program: Some(("cplex", cplex)),
        package: Some("cplex"),
        install: "`pip install cplex`",
        start: Some(StartFormat::Cplex),
        verdicts: &[
            ("MIP - Integer infeasible", Claim::Infeasible),
            // For an LP, after `Presolve`, `Dual simplex` or another method. Every lowering bounds its objective.
            (" - Infeasible", Claim::Infeasible),
            (" - Unbounded or infeasible", Claim::Infeasible),
            ("no integer solution", Claim::Nothing),
        ],
        most_threads: 2_100_000_000,
        bound_label: Some("Current MIP best bound"),
        ..USUAL
    },
    Product {
        name: "xpress",
        title: "Xpress",
        package: Some("xpress"),
        install: "`pip install xpress`",
        start: Some(StartFormat::Xpress),
        ..USUAL
    },
    Product {
        name: "glpk",
        title: "GLPK",
        program: Some(("glpsol", glpk)),
        install: "`apt install glpk-utils` or `brew install glpk`",
        lazy: &[],
        verdicts: &[
            ("RELATIVE MIP GAP TOLERANCE REACHED", Claim::WithinGap),
            ("HAS NO PRIMAL FEASIBLE SOLUTION", Claim::Infeasible),
        ],
        heeds_interrupt: false,
        most_threads: 1,
        ..USUAL
    },
    Product {
        name: "lp_solve",
        title: "lp_solve",
        program: Some(("lp_solve", lp_solve)),
        install: "`apt install lp-solve` or `brew install lp_solve`",
        format: Format::Mps,
        lazy: &[],
        heeds_interrupt: false,
        most_threads: 1,
        ..USUAL
    },
    Product {
        name: "cp-sat",
        title: "CP-SAT",
        package: Some("ortools"),
        install: "`pip install ortools`",
        format: Format::Pbtxt,
        lazy: &[],
        most_threads: 1024,
        ..USUAL
    },
];

impl Product {
    pub fn named(name: &str) -> Option<&'static Product> {
        PRODUCTS.iter().find(|product| product.name == name)
    }
}

impl Job {
    /// Each template whose `{}` this job has a value for, filled in: the time limit, gap, threads and start.
    fn settings(&self, templates: [&str; 4]) -> Vec<String> {
        let (seconds, threads) = (self.seconds.map(|s| s.to_string()), self.threads.map(|n| n.to_string()));
        let values = [seconds, Some(self.gap.to_string()), threads, self.start.clone()];
        let given = templates.into_iter().zip(values).filter(|(template, _)| !template.is_empty());
        given.filter_map(|(template, value)| Some(template.replace("{}", &value?))).collect()
    }

    /// With no more threads than the product of this name or package takes.
    fn suited_to(&self, name: &str) -> Job {
        let product = PRODUCTS.iter().find(|product| product.name == name || product.package == Some(name));
        let threads = self.threads.map(|threads| threads.min(product.unwrap_or(&USUAL).most_threads));
        Job { model: self.model.clone(), start: self.start.clone(), threads, ..*self }
    }

    /// For a solver that takes whole seconds, and 0 for no limit.
    pub fn in_whole_seconds(&self) -> Job {
        let seconds = self.seconds.map(|seconds| seconds.floor().clamp(1.0, LONGEST_LIMIT));
        Job { model: self.model.clone(), start: self.start.clone(), seconds, ..*self }
    }
}

/// Every file name is ours, so a space always parts two arguments.
fn words(line: &str, solution: Option<&'static str>) -> Invocation {
    Invocation { arguments: line.split_whitespace().map(str::to_owned).collect(), file: None, solution }
}

fn highs(job: &Job) -> Invocation {
    let job = job.suited_to("highs");
    let options = job.settings(["time_limit = {}\n", "mip_rel_gap = {}\n", "threads = {}\n", ""]).concat();
    let options =
        format!("{options}random_seed = {}\npresolve_rule_off = {}\n", job.seed, job.highs_rules_off);
    let start = job.settings(["", "", "", "--read_solution_file {}"]).concat();
    let line =
        format!("--model_file {} --options_file options.txt --solution_file {SOLUTION} {start}", job.model);
    Invocation { file: Some(("options.txt", options)), ..words(&line, Some(SOLUTION)) }
}

fn cbc(job: &Job) -> Invocation {
    let job = job.suited_to("cbc");
    let mut settings =
        job.settings(["-timeMode elapsed -sec {}", "-ratioGap {}", "-threads {}", "-mipstart {}"]);
    settings.extend((job.seed != 0).then(|| format!("-randomSeed {0} -randomCbcSeed {0}", job.seed)));
    words(&format!("{} {} -solve -solu {SOLUTION}", job.model, settings.join(" ")), Some(SOLUTION))
}

fn glpk(job: &Job) -> Invocation {
    let settings = job.in_whole_seconds().settings(["--tmlim {}", "--mipgap {}", "", ""]);
    words(&format!("--lp {} {} -w {SOLUTION}", job.model, settings.join(" ")), Some(SOLUTION))
}

/// Asked for one solution, lp_solve 5.5.2 guesses a least step of the objective, and can prune the optimum by it.
fn lp_solve(job: &Job) -> Invocation {
    let settings = job.in_whole_seconds().settings(["-timeout {}", "-gr {}", "", ""]);
    words(&format!("-fmps {} {} -n 2 -S3", job.model, settings.join(" ")), None)
}

/// Limits go in a file, since the shell's menus differ between versions.
fn scip(job: &Job) -> Invocation {
    let job = job.suited_to("scip");
    let options = job.settings(["limits/time = {}\n", "limits/gap = {}\n", "lp/threads = {}\n", ""]).concat();
    let start = job.settings(["", "", "", "read {}"]).concat();
    let script =
        format!("set load options.set read {} {start} optimize write solution {SOLUTION} quit", job.model);
    Invocation {
        arguments: vec!["-c".to_owned(), script],
        file: Some(("options.set", options)),
        solution: Some(SOLUTION),
    }
}

fn gurobi(job: &Job) -> Invocation {
    let job = job.suited_to("gurobi");
    let settings = job.settings(["TimeLimit={}", "MIPGap={}", "Threads={}", "InputFile={}"]);
    words(&format!("{} ResultFile=solution.json {}", settings.join(" "), job.model), Some("solution.json"))
}

fn cplex(job: &Job) -> Invocation {
    let job = job.suited_to("cplex");
    let mut arguments = vec!["-c".to_owned(), format!("read {}", job.model)];
    arguments.extend(job.settings([
        "set timelimit {}",
        "set mip tolerances mipgap {}",
        "set threads {}",
        "read {}",
    ]));
    arguments.extend(["optimize".to_owned(), format!("write {SOLUTION}")]);
    Invocation { arguments, file: None, solution: Some(SOLUTION) }
}

/// What `driver.py` prints, for every package alike.
pub const DRIVER_VERDICTS: &[(&str, Claim)] = &[
    ("driver status: optimal", Claim::Optimal),
    ("driver status: infeasible", Claim::Infeasible),
    ("driver status: stopped", Claim::Stopped),
];
pub const DRIVER_BOUND: &str = "driver bound:";

pub fn driver(package: &str, job: &Job) -> Invocation {
    let solution = if package == "gurobipy" { "solution.json" } else { SOLUTION };
    let settings =
        job.suited_to(package).settings(["--seconds {}", "--gap {}", "--threads {}", "--start {}"]);
    let line =
        format!("driver.py {package} {} {solution} --seed {} {}", job.model, job.seed, settings.join(" "));
    Invocation {
        file: Some(("driver.py", include_str!("driver.py").to_owned())),
        ..words(&line, Some(solution))
    }
}

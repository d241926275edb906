//! The stable code of each kind of diagnostic. `docs/diagnostics.md` explains each, and is what `plantc explain` shows.

use super::Diagnostic;

const MANUAL: &str = include_str!("../../docs/diagnostics.md");

macro_rules! codes {
    ($($variant:ident = $slug:literal,)*) => {
        /// Names a kind of diagnostic. Scripts match on the slug, so a slug never changes.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Code { $($variant,)* }

        impl Code {
            pub const ALL: &[Code] = &[$(Self::$variant,)*];

            pub fn slug(self) -> &'static str {
                match self { $(Self::$variant => $slug,)* }
            }
        }
    };
}

codes! {
    // The text of a plant
    Syntax = "syntax",
    UnknownKeyword = "unknown-keyword",
    UnclosedBlock = "unclosed-block",
    DecimalComma = "decimal-comma",
    TooLarge = "too-large",

    // Its tables
    BadTable = "bad-table",
    BadCell = "bad-cell",
    TotalRow = "total-row",

    // Its meaning
    UnknownName = "unknown-name",
    Duplicate = "duplicate",
    Missing = "missing",
    Misplaced = "misplaced",
    WrongUnit = "wrong-unit",
    BadValue = "bad-value",
    Nonlinear = "nonlinear",
    Circular = "circular",
    Contradiction = "contradiction",
    AmbiguousChangeover = "ambiguous-changeover",
    NoEffect = "no-effect",
    EmptyBatch = "empty-batch",

    // What it can do
    NoSupply = "no-supply",
    NeverRuns = "never-runs",
    DoesNotFit = "does-not-fit",
    ShortOrder = "short-order",
    NoTime = "no-time",
    OpeningStock = "opening-stock",
    Overlap = "overlap",
    Unbalanced = "unbalanced",
    Unused = "unused",
    FineGrid = "fine-grid",
    Scaling = "scaling",
    Unbounded = "unbounded",

    // Compiling and solving
    Infeasible = "infeasible",
    Unsupported = "unsupported",
    Solver = "solver",
    BadModel = "bad-model",
    BadSolution = "bad-solution",
    BadSchedule = "bad-schedule",
    Unverified = "unverified",

    // The command line
    Usage = "usage",
    Io = "io",
}

impl Code {
    pub fn named(slug: &str) -> Result<Code, Diagnostic> {
        Code::ALL.iter().copied().find(|code| code.slug() == slug).ok_or_else(|| {
            Diagnostic::error(Code::UnknownName, format!("there is no diagnostic `{slug}`"))
                .help("`plantc explain` lists them")
                .suggest(slug, Code::ALL.iter().map(|code| code.slug()))
        })
    }

    /// Its section of the manual, in Markdown.
    pub fn explanation(self) -> &'static str {
        let section =
            |text: &'static str| text.strip_prefix(self.slug()).filter(|rest| rest.starts_with(['\r', '\n']));
        let text = MANUAL.split("\n### ").find_map(section).unwrap_or("");
        text.split("\n## ").next().unwrap_or(text).trim()
    }

    /// The first line of its explanation, which says whether it is an error or a warning.
    pub fn summary(self) -> &'static str {
        self.explanation().lines().next().unwrap_or("")
    }

    /// Whether it is ever a warning, and so may be allowed.
    pub fn can_warn(self) -> bool {
        self.summary().starts_with("Warning")
    }
}

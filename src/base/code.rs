//! The stable code of each kind of diagnostic.

macro_rules! codes {
    ($($variant:ident = $slug:literal,)*) => {
        /// Names a kind of diagnostic. Scripts match on the slug, so a slug never changes.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Code { $($variant,)* }

        impl Code {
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

    // Compiling and solving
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

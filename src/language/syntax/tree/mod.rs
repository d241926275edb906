//! The syntax tree: what the user wrote, with names unresolved and expressions unevaluated.

mod energy;
mod loops;
mod supply;
mod timetable;

use crate::base::spelled_date::DateOrder;
use crate::base::{AmountUnit, Span, Spanned};
pub use energy::{Energy, Stream};
pub use loops::{Filter, Head, Loop, Operand, Over, Question, Reference, Source, Test};
pub use supply::{Quality, Supply, local_name};
pub use timetable::{Pin, Shift, Timetable};

/// A name without its quotes, in Unicode's composed form. Until it is expanded, `{row.column}` in it stands for a cell.
pub type Name = Spanned<String>;
pub type Statement = Spanned<StatementKind>;
pub type Expr = Spanned<ExprKind>;

#[derive(Clone, Debug)]
pub enum StatementKind {
    Include(Name),
    Table(TableSource),
    Loop(Loop<Vec<Statement>>),
    Plant(Name),
    Parameter(Parameter),
    Amounts(Vec<AmountUnit>),
    Dates(DateOrder),
    Horizon(Expr),
    Step {
        length: Expr,
        until: Option<Expr>,
        units: Vec<Name>,
    },
    /// Its ranks, of which there is at least one.
    Objective(Vec<Rank>),
    Declaration(Declaration),
    Delivery {
        amount: Expr,
        material: Name,
        at: Expr,
    },
    Changeover {
        units: Vec<Name>,
        rules: Rules,
    },
    Travel(Rules),
    Order {
        amount: Expr,
        material: Name,
        due: Option<Expr>,
        body: Vec<Property>,
    },
    Pipe {
        from: Vec<Name>,
        to: Vec<Name>,
    },
    ForbidSwaps,
    Periods {
        length: Expr,
        body: Vec<Property>,
    },
    Demand {
        amount: Expr,
        material: Name,
        period: Option<Expr>,
    },
    Timetable(Timetable),
    Energy(Energy),
    Supply(Supply),
    Require {
        condition: Condition,
        in_each_period: bool,
    },
}

#[derive(Clone, Debug)]
pub struct Rank {
    pub maximize: bool,
    pub goal: Expr,
}

/// A task or a job, or one stage of a job.
#[derive(Clone, Debug)]
pub struct Place {
    pub product: Name,
    /// By name or by position.
    pub stage: Option<Name>,
}

#[derive(Clone, Debug)]
pub struct TableSource {
    pub name: Name,
    pub file: Name,
    pub sheet: Option<Name>,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub name: Name,
    pub value: Expr,
}

/// Declares each of the names, all with the same body.
#[derive(Clone, Debug)]
pub struct Declaration {
    pub kind: Kind,
    pub names: Vec<Name>,
    pub body: Vec<Property>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    Unit,
    Tank,
    Material,
    Resource,
    Task,
    Job,
    Family,
    Group,
    Campaign,
    Maintenance,
    Mode,
    Turbine,
    Site,
    Market,
    Pool,
    /// What the checker makes of a pool, and of a tank that blends.
    Mixer,
}

impl Kind {
    pub fn keyword(self) -> &'static str {
        match self {
            Kind::Unit => "unit",
            Kind::Tank => "tank",
            Kind::Material => "material",
            Kind::Resource => "resource",
            Kind::Task => "task",
            Kind::Job => "job",
            Kind::Family => "family",
            Kind::Group => "group",
            Kind::Campaign => "campaign",
            Kind::Maintenance => "maintenance",
            Kind::Mode => "mode",
            Kind::Turbine => "turbine",
            Kind::Site => "site",
            Kind::Market => "market",
            Kind::Pool => "pool",
            Kind::Mixer => "tank",
        }
    }
}

/// One line of a block.
#[derive(Clone, Debug)]
pub struct Property {
    pub keyword: Name,
    pub value: PropertyKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum PropertyKind {
    Loop(Loop<Vec<Property>>),
    Initial {
        amount: Expr,
        material: Option<Name>,
    },
    InitialUnlimited,
    Storage(Storage),
    Minimum(Expr),
    Price(Expr, Option<Range>),
    /// Or a `running_cost`.
    HoldingCost {
        cost: Expr,
        per: Expr,
    },
    ShelfLife(Expr),
    Matures(Expr),
    Capacity(Expr, Option<Range>),
    Consumes(Vec<Flow>),
    Produces(Vec<Flow>),
    Duration(Expr),
    Rate {
        amounts: Range,
        per: Expr,
    },
    Size(Range),
    Cost(Expr),
    Uses(Vec<Usage>),
    Count(Range),
    On {
        units: Vec<Name>,
        body: Vec<Property>,
    },
    Release(Expr),
    Deadline(Expr),
    Due(Expr),
    Weight(Expr),
    Stage {
        name: Option<Name>,
        body: Vec<Property>,
    },
    MinWait(Expr),
    MaxWait(Expr),
    Hold {
        units: Vec<Name>,
        from: Name,
        to: Name,
    },
    SameUnit(Vec<Name>),
    After(Vec<Name>),
    Tasks(Vec<Name>),
    Families(Vec<Name>),
    Consecutive,
    InOrder,
    Start(Range),
    Every(Expr),
    ResetsChangeover,
    Separates(Vec<Name>),
    Pausable,
    LateCost {
        cost: Expr,
        per: Expr,
    },
    ShortfallCost(Expr),
    PeriodTerm(PeriodTerm),
    LastRan(Name),
    Holds(Vec<Name>),
    Stream(Box<Stream>),
    /// One figure. The keyword of its line says which.
    Term(Expr),
    Makes {
        material: Name,
        body: Vec<Property>,
    },
    Supplies(Name),
    Offer(Range),
    Calls {
        most: Expr,
        until: Option<Expr>,
    },
    /// The sites or markets that stand before the block.
    At(Vec<Name>),
    Quality(Box<Quality>),
    EachStream,
    /// Or `injects`.
    Carries(Vec<Name>),
    Segment {
        to: Name,
        body: Vec<Property>,
    },
    Contents(Vec<Flow>),
}

/// A figure for one period, or for all. The keyword of its line says which figure.
#[derive(Clone, Debug)]
pub struct PeriodTerm {
    pub value: Expr,
    /// The time that a cost is for.
    pub per: Option<Expr>,
    pub period: Option<Expr>,
}

#[derive(Clone, Debug)]
pub enum Storage {
    ZeroWait,
    InUnit,
    /// No capacity means `unlimited`.
    Tank {
        capacity: Option<Expr>,
        or_in_unit: bool,
    },
}

#[derive(Clone, Debug)]
pub struct Flow {
    pub fraction: Option<Expr>,
    /// If the fraction is the lower end of a range.
    pub up_to: Option<Expr>,
    pub material: Name,
    pub after: Option<Expr>,
}

#[derive(Clone, Debug)]
pub struct Usage {
    pub resource: Name,
    pub amount: Option<Expr>,
    /// With none, it lasts for the whole batch.
    pub parts: Vec<Part>,
}

#[derive(Clone, Debug)]
pub struct Part {
    pub is_last: bool,
    pub length: Expr,
}

/// Inclusive. A single value stands for both ends.
#[derive(Clone, Debug)]
pub struct Range {
    pub low: Expr,
    pub high: Expr,
}

/// The lines of a `changeover` or `travel` block, whose order does not matter.
#[derive(Clone, Debug, Default)]
pub struct Rules {
    pub stated: Vec<ChangeoverRule>,
    pub loops: Vec<Loop<Rules>>,
}

#[derive(Clone, Debug)]
pub struct ChangeoverRule {
    /// `None` is `*`.
    pub from: Option<Name>,
    pub to: Option<Name>,
    pub work: Work,
    pub waiver: Option<Waiver>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Work {
    Forbidden,
    Task(Name),
    Timed { time: Option<Expr>, cost: Option<Expr>, crew: Vec<Usage> },
}

#[derive(Clone, Debug)]
pub enum Waiver {
    Batches(Expr),
    /// Each number comes with the factor that its unit stands for, to litres and to a plain fraction.
    Dilute {
        carried_over: (Expr, f64),
        allowed: (Expr, f64),
    },
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    /// The digits as written, so that they can be read exactly.
    Number(String),
    Name(String),
    /// With the unit that follows it, for a cell that has none of its own.
    Cell(Box<Reference>, Option<Box<Expr>>),
    /// As written: `2027-01-04 06:00`.
    Date(String),
    /// One of a time unit, as its seconds.
    TimeUnit(u32),
    /// One of it.
    AmountUnit(AmountUnit),
    Quantity(Box<Quantity>),
    Negate(Box<Expr>),
    /// Operators of one precedence, from left to right.
    Chain(Box<Expr>, Vec<(Operator, Expr)>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
}

#[derive(Clone, Debug)]
pub enum Condition {
    Compare(Expr, Comparator, Expr),
    Not(Box<Condition>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparator {
    AtMost,
    AtLeast,
    Less,
    Greater,
    Equal,
    Unequal,
}

#[derive(Clone, Debug)]
pub enum Quantity {
    Batches { of: Place, on: Option<Name> },
    Amount(Name),
    Stock { of: Name, at: Option<Expr> },
    Start(Place),
    End(Place),
}

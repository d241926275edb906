//! Says what is wrong with a line that fits no rule, in the user's words.

use pest::Parser;
use pest::error::{ErrorVariant, InputLocation};

use super::cursor::{Cursor, QUOTES};
use super::{Grammar, Rule, habit};
use crate::base::{Code, Diagnostic, Span, date, text};

/// Where a line stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Context {
    File,
    Block,
    Changeover,
    Shifts,
}

/// An example of each statement. Its first word is the keyword.
const STATEMENTS: &[&str] = &[
    "plant \"Name\"",
    "let hours = 48",
    "include \"line.plant\"",
    "table orders from \"orders.xlsx\" sheet \"Week 12\"",
    "for o in orders where o.amount > 0 { order o.amount o.product }",
    "if p.stock is not blank { delivery p.stock p.product at 0 }",
    "amounts in kg, L",
    "dates day/month/year",
    "horizon 10 h",
    "step 30 min",
    "maximize profit",
    "minimize tardiness then makespan",
    "unit Reactor1, Reactor2",
    "tank T1 { holds A, B; capacity 100 }",
    "material Feed { initial 200; storage 500 }",
    "resource Steam { capacity 40 }",
    "task Heat { consumes Feed; produces Hot; duration 1 h; on Heater }",
    "job A { stage { on R1; duration 2 h } }",
    "family Light { tasks P1, P2 }",
    "group NutFree { families Light, Dark }",
    "campaign Cast { jobs H1, H2; on CC1, CC2; in_order }",
    "maintenance Inspect { on Reactor1; duration 2 h; start 5 h..7 h }",
    "delivery 50 Feed at 3 h",
    "order 100 Product due 8 h",
    "changeover on Reactor1 { A -> B: 1 h }",
    "travel { Furnace -> Caster: 10 min }",
    "pipe Reactor1 -> T1",
    "starts 2027-01-04 06:00",
    "shifts on Line1 { Mon..Fri 06:00..22:00 }",
    "closed on Line1 from 4 d to 6 d",
    "pin Heat on Heater at 3 h size 40",
    "run Light only with Dark",
    "periods of 1 w { hours 107 h }",
    "demand 50 Product in period 3",
    "heat_exchange { temperature_stages 2; min_approach 10 K }",
    "mode High { on Plant; uses Power 3; makes Oxygen { rate 5..11 per h } }",
    "transition Low -> High { min_stay 6 h; cost 60 }",
    "turbine Expander { supplies Power; capacity 8; consumes 5 LiquidAir }",
    "reserve of Power { offer 1..6; price 15; calls 2 }",
    "site North, South",
    "market Berlin, Paris",
    "lane North -> Berlin { unit_cost 3; capacity 100; lead_time 1 w }",
    "blend Premium from Naphtha, Reformate",
    "pool Header",
    "pipeline Main from Refinery { min_batch 100; segment to Depot { volume 200; rate 50..100 per h; contents 200 Diesel } }",
    "forbid swaps",
    "require batches of Heat >= 2 implies stock of Hot at 4 h <= 50",
];

const PROPERTIES: &[&str] = &[
    "for p in products where p.family = \"Light\" { tasks p.task }",
    "if p.limit is not blank { storage p.limit }",
    "initial 200",
    "storage 100 or in_unit",
    "minimum 5",
    "price 10",
    "holding_cost 0.1 per h",
    "shelf_life 72 h",
    "matures 3 h",
    "capacity 20 from 5 h to 8 h",
    "consumes 0.4 A, 0.6 B",
    "produces 0.9 Product after 1 h, 0.1 Waste",
    "duration 2 h + 0.01 h * size",
    "rate 10..50 per h",
    "size 0..200",
    "cost 50 + 0.2 * size",
    "uses Steam 3 + 0.1 * size, Operator 1 for first 20 min",
    "count 0..3",
    "on Still1, Still2",
    "release 1 h",
    "deadline 8 h",
    "due 7 h",
    "stage Dry { on D1; duration 2 h }",
    "weight 3",
    "min_wait 10 min",
    "max_wait 4 h",
    "hold Ladle1, Ladle2 from Melt to Cast",
    "same_unit 1, 3",
    "after A, B",
    "tasks P1, P2",
    "jobs A, B",
    "families Light, Dark",
    "consecutive",
    "in_order",
    "start 5 h..7 h",
    "every 36 h",
    "resets changeover",
    "separates G1, G2",
    "pausable",
    "late_cost 2 per h",
    "shortfall_cost 50",
    "hours 107 h in period 3",
    "overtime_days 2",
    "overtime_hours 24 h",
    "overtime_cost 9000",
    "changeover_cost 400 per h",
    "handling_cost 12",
    "extra_sales 5 in period 3",
    "backlog_limit 10",
    "backlog_cost 80 per w",
    "purchase_price 1500",
    "purchase_limit 20",
    "least_production 5 in period 3",
    "last_ran RxA",
    "holds A, B",
    "heats Charge from 20 °C to 110 °C, heat_capacity 3 MJ/K, during 0 min..30 min",
    "cools from 110 °C to 40 °C, heat_capacity 3 MJ/K",
    "temperature_stages 2",
    "min_approach 10 K",
    "min_match 10 min",
    "hot_utility_price 0.02",
    "cold_utility_price 0.004",
    "makes Oxygen { rate 5..11 per h; uses Power 0.65 }",
    "min_stay 4 h",
    "max_stay 2 h",
    "supplies Power",
    "offer 1..6",
    "calls 1 until 24 h",
    "memory 3 h",
    "quality octane >= 94",
    "each_stream",
    "carries Resin, Paint",
    "setup_time 4 h",
    "setup_cost 200",
    "qualification_cost 5000",
    "unit_cost 3",
    "fixed_cost 50",
    "lead_time 1 w",
    "segment to Depot { volume 200; rate 50..100 per h; contents 200 Diesel }",
    "volume 200",
    "contents 100 Petrol, 300 Diesel",
    "injects Diesel",
    "min_batch 100",
    "running_cost 40 per h",
    "delivery_cost 0.2",
    "pumping_cost 0.05",
];

const RULE: &str = "A -> B: 2 h, cost 50 or 3 batches";
const RULE_LOOPS: &[&str] = &["matrix washes in min", "for w in washes { w.from -> w.to: w.time }"];
const SHIFT: &str = "Mon..Fri 06:00..22:00";

pub const WRITE_A_POINT: &str = "write a point, as in `0.5`, and nothing between thousands";

impl Context {
    /// The rule of one line that stands here.
    pub(super) fn line(self) -> Rule {
        match self {
            Context::File => Rule::lone_statement,
            Context::Block => Rule::lone_property,
            Context::Changeover => Rule::lone_rule,
            Context::Shifts => Rule::lone_shift,
        }
    }

    /// Each keyword that can start a line here, with its example.
    pub fn examples(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let examples = match self {
            Context::File => STATEMENTS,
            Context::Block => PROPERTIES,
            Context::Changeover => RULE_LOOPS,
            Context::Shifts => &[],
        };
        examples.iter().map(|example| (token(example), *example))
    }
}

pub fn explain(line: &Cursor<'_>, context: Context) -> Diagnostic {
    let part = |start: usize, length: usize| Span {
        start: line.span.start + start,
        end: line.span.start + start + length,
        ..line.span
    };
    let first = token(line.text);
    let example = match context {
        Context::File => example_for(first, STATEMENTS),
        Context::Block => example_for(first, PROPERTIES),
        Context::Changeover => example_for(first, RULE_LOOPS).or(Some(RULE)),
        Context::Shifts => Some(SHIFT),
    };
    let Some(example) = example else {
        return unknown_keyword(first, context).at(part(0, first.len()));
    };
    if let Some(comma) = decimal_comma(line.text) {
        return Diagnostic::error(Code::DecimalComma, "a number is written with a decimal comma")
            .at(part(comma - 1, 3))
            .help(WRITE_A_POINT);
    }
    let (offset, expected) = failure(context.line(), line.text);
    if let Some(start) = unread_date(line.text, offset) {
        let message = "this date is not in the ISO form";
        return Diagnostic::error(Code::Syntax, message)
            .at(part(start, line.text.len() - start))
            .help(date::FORM);
    }
    let found = token(line.text.get(offset..).unwrap_or(""));
    let message = match found {
        "" => format!("expected {expected}, but the line ends"),
        "\"" | "“" | "„" => {
            "a quoted name must have at least one character, and close on its line".to_owned()
        }
        _ => format!("expected {expected}, but found `{found}`"),
    };
    let span = if found.is_empty() { line.span } else { part(offset, found.len()) };
    let advice = line.text.split_at_checked(offset).and_then(|(read, rest)| habit::advice(first, read, rest));
    let advice = advice.map_or(String::new(), |advice| format!("{advice}; "));
    Diagnostic::error(Code::Syntax, message).at(span).help(format!("{advice}for example: {example}"))
}

/// The word, or else the one character, that a text starts with.
fn token(text: &str) -> &str {
    let word = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
    &text[..word.max(text.chars().next().map_or(0, char::len_utf8))]
}

fn example_for(keyword: &str, examples: &[&'static str]) -> Option<&'static str> {
    examples.iter().copied().find(|example| token(example) == keyword.replace("mise", "mize"))
}

fn unknown_keyword(word: &str, context: Context) -> Diagnostic {
    let (what, examples) =
        if context == Context::File { ("statement", STATEMENTS) } else { ("property", PROPERTIES) };
    let problem = Diagnostic::error(Code::UnknownKeyword, format!("no {what} starts with `{word}`"));
    if example_for(word, PROPERTIES).is_some() {
        return problem.help(format!("`{word}` belongs between the `{{` and `}}` of a declaration"));
    }
    if let Some(example) = habit::keyword_for(word).and_then(|keyword| example_for(keyword, examples)) {
        return problem.help(format!("did you mean `{}`? For example: {example}", token(example)));
    }
    problem.suggest(word, examples.iter().map(|example| token(example)))
}

/// How far a line can be read, and what could have stood there.
pub(super) fn expected(rule: Rule, line: &str) -> (usize, Vec<Rule>) {
    let Err(error) = Grammar::parse(rule, line) else { return (line.len(), vec![Rule::EOI]) };
    let (InputLocation::Pos(offset) | InputLocation::Span((offset, _))) = error.location;
    let rules = match error.variant {
        ErrorVariant::ParsingError { positives, .. } => positives,
        ErrorVariant::CustomError { .. } => Vec::new(),
    };
    (offset, rules)
}

/// The same in words.
fn failure(rule: Rule, line: &str) -> (usize, String) {
    let (offset, rules) = expected(rule, line);
    let mut words: Vec<String> = Vec::new();
    for word in rules.iter().rev().filter_map(|rule| describe(*rule)) {
        if !words.contains(&word) {
            words.push(word);
        }
    }
    if words.is_empty() {
        words.push("a value".to_owned());
    }
    (offset, text::list(words, "or"))
}

/// Operators are left out: any value could go on with one, so naming them helps nobody.
fn describe(rule: Rule) -> Option<String> {
    let words = match rule {
        Rule::EOI => "the end of the line",
        Rule::column => "a column",
        Rule::filter | Rule::tests | Rule::test => "a condition",
        Rule::literal => "a value",
        Rule::name | Rule::names | Rule::word => "a name",
        Rule::flow => "a material",
        Rule::usage => "a resource",
        Rule::side | Rule::changeover_rule => "a task, a job, a family or `*`",
        Rule::work => "a time, `cost`, `task` or `forbidden`",
        Rule::number | Rule::expression | Rule::product | Rule::factor | Rule::range => "a value",
        Rule::amount | Rule::amount_product | Rule::amount_factor => "an amount",
        Rule::amount_unit => "a unit such as `kg` or `L`",
        Rule::shift | Rule::days => "a weekday",
        Rule::clock => "a time of day",
        Rule::stage_name => "a stage",
        Rule::time_unit => "a time unit",
        Rule::volume_unit => "`L`, `mL` or `m3`",
        Rule::concentration_unit => "`mL/L`, `ppm` or `%`",
        Rule::condition | Rule::any_of | Rule::all_of | Rule::negation => "a condition",
        Rule::comparator => "`<=`, `>=` or `=`",
        Rule::arrow => "`->`",
        Rule::close_paren => "`)`",
        Rule::colon => "`:`",
        Rule::comma => "`,`",
        Rule::dots => "`..`",
        Rule::equals => "`=`",
        Rule::open | Rule::block | Rule::rule_block | Rule::statement_block | Rule::shift_block => "`{`",
        _ => return super::token::keyword(rule).map(|keyword| format!("`{keyword}`")),
    };
    Some(words.to_owned())
}

/// Where a date begins, if reading stopped in it or just after it.
fn unread_date(line: &str, stopped: usize) -> Option<usize> {
    let mut words = line.get(..stopped)?.rmatch_indices(' ').map(|(space, _)| space + 1).take(2);
    let here = line[stopped..].split([' ', ';']).take(3).collect::<Vec<_>>().join(" ");
    let is_iso = |text: &str| text.get(..10).and_then(date::Date::parse).is_some();
    let has_zone = line[stopped..].starts_with([':', 'Z']);
    let in_doubt = |start: &usize| {
        let text = format!("{}{here}", &line[*start..stopped]);
        date::is_mentioned(&text) && (has_zone || !text.split([' ', '.']).any(is_iso))
    };
    words.find(in_doubt)
}

/// The offset of the first comma within a number. The one in `A1,5 B` is not, nor one in quotes or a comment.
pub fn decimal_comma(text: &str) -> Option<usize> {
    let (mut in_quotes, mut in_comment, mut in_word, mut after_digit) = (false, false, false, false);
    for (offset, character) in text.char_indices() {
        match character {
            '\n' | '\r' => (in_quotes, in_comment) = (false, false),
            '#' if !in_quotes => in_comment = true,
            ',' if after_digit && text[offset + 1..].starts_with(|next: char| next.is_ascii_digit()) => {
                return Some(offset);
            }
            _ => in_quotes ^= QUOTES.contains(&character),
        }
        let is_digit = character.is_ascii_digit();
        let is_exponent = after_digit && matches!(character, 'e' | 'E');
        in_word =
            if is_digit { in_word } else { !is_exponent && (character.is_alphabetic() || character == '_') };
        after_digit = is_digit && !(in_word || in_quotes || in_comment);
    }
    None
}

//! Changeover rules.

use std::collections::{BTreeMap, BTreeSet};

use super::Checker;
use super::filled::Filled;
use crate::base::{AmountUnit, Basis, Code, Diagnostic, Table, Time, number, text};
use crate::language::syntax::tree::{self, Kind, Name, StatementKind};
use crate::plant::{ChangeoverRule, Crew, CrewId, Plant, Product, Side, TaskId, UnitId, Waiver, Work};

/// On one unit with changeovers. Every pair of them is looked at, here and in each framework.
const MOST_PRODUCTS: usize = 2000;

impl Checker<'_> {
    pub fn changeovers(&mut self, plant: &mut Plant) {
        for statement in self.statements {
            let StatementKind::Changeover { units, rules } = &statement.value else { continue };
            let line = self.pipeline_name();
            let units = Vec::from_iter(units.iter().filter(|unit| Some(&*unit.value) != line).cloned());
            if units.is_empty() {
                continue;
            }
            let units: Vec<UnitId> = self.resolve_all(&units);
            for rule in &rules.stated {
                let Some((sides, rule)) = self.rule(&mut plant.crews, rule) else { continue };
                if let Work::Task(task) = rule.work {
                    plant.tasks[task].cleaning = true;
                }
                for &unit in &units {
                    let first = *plant.units[unit].changeovers.entry(sides).or_insert(rule);
                    if !same_values(&first, &rule) {
                        self.diagnostics.push(tie(format!("on {}", plant.units[unit].name), &first, &rule));
                    }
                }
            }
        }
        // A task with an error may lack a recipe, which would look like a further error here.
        if !self.diagnostics.has_errors() {
            let filled = Filled::by_orders(plant);
            for unit in plant.units.ids().filter(|unit| !plant.units[*unit].changeovers.is_empty()) {
                self.cleaning_tasks(plant, unit);
                if self.has_few_products(plant, unit) {
                    self.pairs(plant, unit, &filled);
                }
            }
        }
    }

    fn has_few_products(&mut self, plant: &Plant, unit: UnitId) -> bool {
        let (count, unit) = (plant.products_on(unit).len(), &plant.units[unit]);
        if count > MOST_PRODUCTS {
            let (count, most) = (text::counted(count, "product"), number::grouped(MOST_PRODUCTS as u64));
            let message =
                format!("{} changes over between {count}; at most {most} can be put in order", unit.name);
            self.error_with_help(
                Code::TooLarge,
                unit.span,
                message,
                "leave out the products that have no order",
            );
        }
        count <= MOST_PRODUCTS
    }

    fn rule(
        &mut self,
        crews: &mut Table<CrewId, Crew>,
        rule: &tree::ChangeoverRule,
    ) -> Option<((Side, Side), ChangeoverRule)> {
        let (from, to) = (self.side(rule.from.as_ref()), self.side(rule.to.as_ref()));
        let work = match &rule.work {
            tree::Work::Forbidden => Some(Work::Forbidden),
            tree::Work::Task(name) => self.resolve(name).map(Work::Task),
            tree::Work::Timed { time, cost, crew: _ } => {
                let word = time.as_ref().and_then(|time| self.stray_word(time));
                if let Some(word) = word.filter(|word| self.names.find::<TaskId>(word).is_some()) {
                    let message = format!("{} is a task, not a time", word.value);
                    let help = format!("write `task {}` to clean with it", word.value);
                    self.error_with_help(Code::UnknownName, word.span, message, help);
                    return None;
                }
                let time = time.as_ref().map_or(Some(Time::ZERO), |time| self.time(time));
                let cost = cost.as_ref().map_or(Some(0.0), |cost| self.amount(cost));
                time.zip(cost).map(|(time, cost)| Work::Timed { time, cost })
            }
        };
        let waiver = match &rule.waiver {
            Some(waiver) => Some(self.waiver(waiver)?),
            None => None,
        };
        let crew = match &rule.work {
            tree::Work::Timed { crew, .. } => self.crew(crew, crews),
            tree::Work::Forbidden | tree::Work::Task(_) => None,
        };
        let crew = crew.filter(|_| matches!(work, Some(Work::Timed { time, .. }) if !time.is_zero()));
        Some(((from?, to?), ChangeoverRule { work: work?, crew, waiver, span: rule.span }))
    }

    fn side(&mut self, name: Option<&Name>) -> Option<Side> {
        let Some(name) = name else { return Some(Side::Any) };
        let side =
            self.find_product(name).map(Side::Product).or_else(|| self.names.find(name).map(Side::Family));
        side.or_else(|| self.unknown(name, &[Kind::Task, Kind::Job, Kind::Family]))
    }

    fn waiver(&mut self, waiver: &tree::Waiver) -> Option<Waiver> {
        match waiver {
            tree::Waiver::Batches(expr) => {
                let count = self.whole_number(expr)?;
                self.require(count > 0, expr.span, || {
                    "it takes at least 1 batch to dilute anything".to_owned()
                })?;
                Some(Waiver::Batches(count))
            }
            tree::Waiver::Dilute { carried_over: (volume, litres), allowed: (limit, fraction) } => {
                let (carried_over, allowed) = (self.amount(volume), self.amount(limit)? * fraction);
                self.require(allowed > 0.0, limit.span, || "no number of batches dilutes to 0".to_owned())?;
                let held_in = self.amounts.scale.unit(Basis::Volume);
                Some(Waiver::Volume(AmountUnit::Litre.convert(carried_over? * litres / allowed, held_in)))
            }
        }
    }

    fn cleaning_tasks(&mut self, plant: &Plant, unit: UnitId) {
        let on = &plant.units[unit];
        let cleaning =
            |product: Product| matches!(product, Product::Task(task) if plant.tasks[task].cleaning);
        let mut named: Vec<_> = on.last_ran.iter().map(|last| (last.value, last.span)).collect();
        for (&(from, to), rule) in &on.changeovers {
            if let Work::Task(task) = rule.work
                && plant.recipe(task, unit).is_none()
            {
                let message = format!("{} cannot clean {}", plant.tasks[task].name, on.name);
                let help = format!("add `on {}` to the task", on.name);
                self.error_with_help(Code::Contradiction, rule.span, message, help);
            }
            for side in [from, to] {
                match side {
                    Side::Product(product) => named.push((product, rule.span)),
                    Side::Family(id) => {
                        named.extend(plant.families[id].members.iter().map(|&p| (p, rule.span)))
                    }
                    Side::Any => {}
                }
            }
        }
        for (product, span) in named.into_iter().filter(|(product, _)| cleaning(*product)) {
            let name = plant.product_name(product);
            self.error(
                Code::Contradiction,
                span,
                format!("{name} is a cleaning task, so nothing changes over to or from it"),
            );
        }
    }

    fn pairs(&mut self, plant: &Plant, unit: UnitId, filled: &Filled) {
        let products = representatives(plant, unit, filled);
        let last_ran = plant.units[unit].last_ran.map(|last| last.value);
        for from in products.iter().copied().chain(last_ran) {
            for &to in &products {
                let rules = plant.governing_rules(unit, from, to);
                let Some(&rule) = rules.first() else { continue };
                if let Some(other) = rules.iter().find(|other| !same_values(rule, other)) {
                    let (from, to) = (plant.product_name(from), plant.product_name(to));
                    self.diagnostics.push(tie(format!("from {from} to {to}"), rule, other));
                }
                let undiluted = match rule.waiver {
                    // The number of batches follows from the least size, whatever the orders are.
                    Some(Waiver::Volume(_)) => plant.least_size(unit, to) == 0.0,
                    Some(Waiver::Batches(_)) => filled.may_be_empty(plant, unit, to),
                    None => false,
                };
                if undiluted {
                    self.diagnostics.push(empty_dilution(plant, to, rule));
                }
            }
        }
        // The search for a detour is cubic, and it only warns.
        if products.len() <= 60 && !self.diagnostics.has_errors() {
            let empty = products.iter().filter(|product| filled.may_be_empty(plant, unit, **product));
            for warning in empty.filter_map(|via| empty_detour(plant, unit, &products, *via)) {
                self.diagnostics.push(warning);
            }
        }
    }
}

fn same_values(a: &ChangeoverRule, b: &ChangeoverRule) -> bool {
    (a.work, a.crew, a.waiver) == (b.work, b.crew, b.waiver)
}

fn tie(which: String, one: &ChangeoverRule, other: &ChangeoverRule) -> Diagnostic {
    Diagnostic::error(
        Code::AmbiguousChangeover,
        format!("two equally specific rules differ on the changeover {which}"),
    )
    .label(one.span.max(other.span), "this rule")
    .label(one.span.min(other.span), "and this one")
    .help("remove one of them, or add a rule that names both tasks")
}

/// The products on a unit, less those that the rules cannot tell from two others. Keeps the pairs few.
fn representatives(plant: &Plant, unit: UnitId, filled: &Filled) -> Vec<Product> {
    let named: BTreeSet<Side> =
        plant.units[unit].changeovers.keys().flat_map(|&(from, to)| [from, to]).collect();
    let mut alike = BTreeMap::new();
    let mut products = plant.products_on(unit);
    products.retain(|&product| {
        named.contains(&Side::Product(product)) || {
            let empty = (plant.least_size(unit, product) == 0.0, filled.may_be_empty(plant, unit, product));
            let seen = alike.entry((plant.family(product), empty)).or_insert(0);
            *seen += 1;
            *seen <= 2
        }
    });
    products
}

fn empty_dilution(plant: &Plant, to: Product, rule: &ChangeoverRule) -> Diagnostic {
    let name = plant.product_name(to);
    let problem = match rule.waiver {
        Some(Waiver::Volume(_)) => Diagnostic::error(
            Code::EmptyBatch,
            format!("batches of {name} may be empty, so no number of them dilutes"),
        ),
        _ => Diagnostic::warning(
            Code::EmptyBatch,
            format!("empty batches of {name} count towards this dilution"),
        ),
    };
    problem.at(rule.span).help(format!("give {name} a least size above 0"))
}

/// A changeover that costs more time or money than the way through an empty batch of `via`.
fn empty_detour(plant: &Plant, unit: UnitId, products: &[Product], via: Product) -> Option<Diagnostic> {
    let price =
        |from: Product, to: Product| match plant.changeover(unit, from, to).map(|changeover| changeover.work)
        {
            None => (0.0, 0.0),
            Some(Work::Timed { time, cost }) => (time.hours(), cost),
            Some(Work::Task(task)) => empty_batch(plant, unit, Product::Task(task)),
            Some(Work::Forbidden) => (f64::INFINITY, f64::INFINITY),
        };
    let between = empty_batch(plant, unit, via);
    let last_ran = plant.units[unit].last_ran.map(|last| last.value);
    let pairs =
        products.iter().copied().chain(last_ran).flat_map(|from| products.iter().map(move |&to| (from, to)));
    let (from, to) = pairs.filter(|&(from, to)| from != via && to != via).find(|&(from, to)| {
        let (direct, out, back) = (price(from, to), price(from, via), price(via, to));
        out.0 + between.0 + back.0 < direct.0 - 1e-9 || out.1 + between.1 + back.1 < direct.1 - 1e-9
    })?;
    let [from_name, via, to_name] = [from, via, to].map(|product| plant.product_name(product));
    let message = format!("an empty batch of {via} can dodge the changeover from {from_name} to {to_name}");
    let warning = Diagnostic::warning(Code::EmptyBatch, message).at(plant.changeover(unit, from, to)?.span);
    Some(warning.help(format!("give {via} a least size above 0")))
}

/// The hours and the cost of the smallest batch.
fn empty_batch(plant: &Plant, unit: UnitId, product: Product) -> (f64, f64) {
    let recipe = plant.tasks_of(&product).iter().find_map(|task| plant.recipe(*task, unit));
    recipe.map_or((0.0, 0.0), |recipe| {
        (recipe.duration.hours(recipe.size.min), recipe.cost.at(recipe.size.min))
    })
}

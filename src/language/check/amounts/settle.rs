//! Decides what each material and each size is measured by, from all the claims together.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use super::{Claim, Claimed, Holder};
use crate::base::{AmountUnit, Basis, Code, Diagnostic, Span};
use crate::language::check::Checker;
use crate::language::check::dimension::noun;
use crate::plant::{Measure, Plant, Waiver};

/// What a holder is measured by, and the place that first says so.
#[derive(Clone, Copy)]
struct Finding {
    basis: Option<Basis>,
    span: Span,
}

type Findings<'c> = BTreeMap<&'c Holder, Finding>;

impl Checker<'_> {
    pub fn settle_amounts(&mut self, plant: &mut Plant) {
        if !self.amounts.scale.has_units() {
            return;
        }
        self.implied_claims(plant);
        let mut claims = std::mem::take(&mut self.amounts.claims);
        claims.sort_by_key(|claim| claim.span);
        let findings = self.findings(&claims);
        self.plain_numbers(&claims, &findings);
        let scale = &self.amounts.scale;
        let claimed: BTreeSet<&Holder> = claims.iter().map(|claim| &claim.holder).collect();
        let unit = |holder: Holder| match (findings.get(&holder), &scale.declared[..]) {
            (Some(finding), _) => finding.basis.map(|basis| scale.unit(basis)),
            (None, [only]) if claimed.contains(&holder) => Some(*only),
            (None, _) => None,
        };
        for (id, material) in plant.materials.iter() {
            plant
                .amounts
                .materials
                .extend(unit(Holder::Material(material.name.clone())).map(|unit| (id, unit)));
        }
        for (id, task) in plant.tasks.iter() {
            plant.amounts.sizes.extend(unit(Holder::Size(task.name.clone())).map(|unit| (id, unit)));
        }
    }

    /// A tank is measured as its materials are, throughput adds the final products, and dilution is by volume.
    fn implied_claims(&mut self, plant: &Plant) {
        let material = |id| Holder::Material(plant.materials[id].name.clone());
        for tank in plant.tanks.values() {
            for &id in &tank.holds {
                self.amounts.claim(&material(id), Claimed::Like(Holder::Tank(tank.name.clone())), tank.span);
            }
        }
        if let Some(span) = plant.ever_counts(Measure::Throughput) {
            let consumed: BTreeSet<_> =
                plant.recipes().flat_map(|(_, recipe)| &recipe.inputs).map(|flow| flow.material).collect();
            for id in
                plant.materials.ids().filter(|id| !consumed.contains(id) && !plant.materials[*id].bought)
            {
                self.amounts.claim(&material(id), Claimed::Like(Holder::Throughput), span);
            }
        }
        for unit in plant.units.values() {
            let rules = unit.changeovers.values();
            let Some(rule) = rules.into_iter().find(|rule| matches!(rule.waiver, Some(Waiver::Volume(_))))
            else {
                continue;
            };
            let batches = unit.tasks.iter().filter(|id| !plant.is_hold(**id));
            for task in batches.map(|id| &plant.tasks[*id]).filter(|task| !task.cleaning) {
                let by_volume = Claimed::Measured(Some(Basis::Volume), 0);
                self.amounts.claim(&Holder::Size(task.name.clone()), by_volume, rule.span);
            }
        }
    }

    /// Spreads what is stated outright to everything that must be measured alike.
    fn findings<'c>(&mut self, claims: &'c [Claim]) -> Findings<'c> {
        let mut findings = Findings::new();
        let mut links: BTreeMap<&Holder, Vec<&Holder>> = BTreeMap::new();
        let mut conflicts = BTreeSet::new();
        for Claim { holder, what, span } in claims {
            match what {
                &Claimed::Measured(basis, _) => {
                    let new = Finding { basis, span: *span };
                    let first = *findings.entry(holder).or_insert(new);
                    if first.basis != basis && conflicts.insert(holder) {
                        let message =
                            format!("{holder} is both a {} and a {}", noun(first.basis), noun(basis));
                        self.diagnostics.push(conflict(
                            Diagnostic::error(Code::WrongUnit, message),
                            new,
                            first,
                        ));
                    }
                }
                Claimed::Like(other) => {
                    links.entry(holder).or_default().push(other);
                    links.entry(other).or_default().push(holder);
                }
                Claimed::Plain => {}
            }
        }
        let mut waiting: VecDeque<&Holder> = findings.keys().copied().collect();
        while let Some(holder) = waiting.pop_front() {
            let finding = findings[holder];
            for &other in links.get(holder).into_iter().flatten() {
                findings.entry(other).or_insert_with(|| {
                    waiting.push_back(other);
                    finding
                });
            }
        }
        for Claim { holder, what, span } in claims.iter().filter(|claim| !conflicts.contains(&claim.holder)) {
            if let Claimed::Like(other) = what
                && let (Some(&own), Some(&theirs)) = (findings.get(holder), findings.get(other))
                && own.basis != theirs.basis
                && !conflicts.contains(other)
            {
                let message =
                    format!("{holder} is a {}, but {other} is a {}", noun(own.basis), noun(theirs.basis));
                let problem = Diagnostic::error(Code::WrongUnit, message).label(*span, "they meet here");
                self.diagnostics.push(conflict(problem, own, theirs));
            }
        }
        findings
    }

    /// Where a factor of 1000 could hide.
    fn plain_numbers(&mut self, claims: &[Claim], findings: &Findings<'_>) {
        let mut written: BTreeMap<&Holder, u8> = BTreeMap::new();
        for claim in claims {
            if let Claimed::Measured(_, units) = claim.what {
                *written.entry(&claim.holder).or_default() |= units;
            }
        }
        for Claim { holder, span, .. } in claims.iter().filter(|claim| matches!(claim.what, Claimed::Plain)) {
            let Some(&Finding { basis: Some(basis), span: reason }) = findings.get(holder) else { continue };
            let unit = self.amounts.scale.unit(basis);
            let mask = written.get(holder).copied().unwrap_or(0);
            let own = AmountUnit::ALL
                .into_iter()
                .filter(|own| own.basis() == basis && mask & (1 << *own as u8) != 0);
            let own: Vec<AmountUnit> = own.collect();
            let example = own.first().unwrap_or(&unit);
            let help =
                format!("give it a unit, as in `5 {example}`, `10 per {example}` or `size / 1 {example}`");
            let problem = if !self.amounts.scale.declared.contains(&unit) {
                let message = format!("{holder} is a {}, but this number has no unit", noun(Some(basis)));
                Diagnostic::error(Code::WrongUnit, message)
                    .help(format!("{help}, or say what plain numbers mean with `amounts in {example}`"))
            } else if !own.is_empty() && !own.contains(&unit) {
                let message =
                    format!("this number counts in {unit}, though {holder} is elsewhere in {example}");
                Diagnostic::warning(Code::WrongUnit, message).help(help)
            } else {
                continue;
            };
            self.diagnostics.push(problem.at(*span).label(reason, format!("a {} here", noun(Some(basis)))));
        }
    }
}

fn conflict(problem: Diagnostic, one: Finding, other: Finding) -> Diagnostic {
    let help = match one.basis.and(other.basis) {
        Some(_) => "a task converts between them with a density, as in `consumes 1.03 kg/L Milk`",
        None => {
            "what a task consumes or produces is for each one of its size, as in `5 kg/t Salt` or `2 per kg Jars`"
        }
    };
    let label = |problem: Diagnostic, finding: Finding| {
        problem.label(finding.span, format!("a {} here", noun(finding.basis)))
    };
    label(label(problem, one), other).help(help)
}

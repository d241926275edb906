//! Gives each site and market its own copy of each material that it has, before the rest of the plant is checked.

use std::collections::{BTreeMap, BTreeSet};

use crate::base::{Code, Diagnostic, Diagnostics, Span};
use crate::language::check::{body, duplicate};
use crate::language::syntax::tree::{
    Declaration, Kind, Name, Property, PropertyKind as P, Statement, StatementKind as S, Supply, local_name,
};

/// All that a market can say of a material.
const OF_MARKETS: [&str; 4] = ["price", "extra_sales", "backlog_limit", "backlog_cost"];

/// Where things are, by name.
#[derive(Default)]
pub struct Places {
    /// Each with where it is declared, and whether it is a market.
    pub all: BTreeMap<String, (Span, bool)>,
    pub units: BTreeMap<String, String>,
    /// For the name of each local material: that of the material, and that of the place.
    pub materials: BTreeMap<String, (String, String)>,
}

/// The lines that are stated of each material at each place, and where that pair first stands.
type Local = BTreeMap<(String, String), (Span, Vec<Property>)>;

impl Places {
    pub fn settle(statements: &mut Vec<Statement>, diagnostics: &mut Diagnostics) -> Places {
        let mut places = Places::default();
        for Declaration { kind, names, body } in
            declarations(statements).filter(|one| matches!(one.kind, Kind::Site | Kind::Market))
        {
            places
                .all
                .extend(names.iter().map(|name| (name.value.clone(), (name.span, *kind == Kind::Market))));
            if let Some(line) = body.first() {
                let misplaced =
                    Diagnostic::error(Code::Misplaced, format!("a {} has only a name", kind.keyword()));
                diagnostics.push(
                    misplaced
                        .at(line.span)
                        .help("state its terms as in `material Paint at North { storage 80 }`"),
                );
            }
        }
        let (mut general, mut local) = (BTreeMap::new(), Local::new());
        statements.retain_mut(|statement| {
            let S::Declaration(one @ Declaration { kind: Kind::Unit | Kind::Material, .. }) =
                &mut statement.value
            else {
                return true;
            };
            let at = places.take(&mut one.body, diagnostics);
            if one.kind == Kind::Unit {
                places.place_units(&one.names, at, diagnostics);
            } else if !places.all.is_empty() {
                for name in &one.names {
                    if let Some((first, _)) = at
                        .is_none()
                        .then(|| general.insert(name.value.clone(), (name.span, one.body.clone())))
                        .flatten()
                    {
                        diagnostics.push(duplicate(
                            format!("there is already a material `{}`", name.value),
                            first,
                            name.span,
                        ));
                    }
                    for place in at.iter().flatten() {
                        let (_, lines) = local
                            .entry((name.value.clone(), place.value.clone()))
                            .or_insert((name.span, Vec::new()));
                        lines.extend(one.body.iter().cloned());
                    }
                }
                return false;
            }
            true
        });
        let known =
            BTreeSet::from_iter(general.keys().chain(local.keys().map(|(material, _)| material)).cloned());
        places.place_pipes(statements, &known, diagnostics);
        for (material, place) in
            places.uses(statements, &general).into_iter().filter(|(material, _)| known.contains(material))
        {
            let span = general.get(&material).map(|(span, _)| *span).unwrap_or(places.all[&place].0);
            local.entry((material, place)).or_insert((span, Vec::new()));
        }
        for (material, (span, lines)) in &general {
            places.general_fits(material, *span, lines, &local, diagnostics);
        }
        for ((material, place), (span, own)) in local {
            let body = places.terms(
                &place,
                general.get(&material).map_or(&[], |(_, lines)| lines),
                own,
                diagnostics,
            );
            let name = Name { value: local_name(&material, &place), span };
            places.materials.insert(name.value.clone(), (material, place));
            statements.push(Statement {
                value: S::Declaration(Declaration { kind: Kind::Material, names: vec![name], body }),
                span,
            });
        }
        places
    }

    fn is_market(&self, place: &str) -> bool {
        self.all.get(place).is_some_and(|(_, is_market)| *is_market)
    }

    pub fn knows(&self, place: &Name, diagnostics: &mut Diagnostics) -> bool {
        if !self.all.contains_key(&place.value) {
            let unknown =
                Diagnostic::error(Code::UnknownName, format!("there is no site or market `{}`", place.value));
            let unknown = unknown.at(place.span).help(format!("declare it with `site {}`", place.value));
            diagnostics.push(unknown.suggest(&place.value, self.all.keys().map(String::as_str)));
        }
        self.all.contains_key(&place.value)
    }

    /// Takes the places out of a body, and gives those that exist.
    fn take(&self, body: &mut Vec<Property>, diagnostics: &mut Diagnostics) -> Option<Vec<Name>> {
        let P::At(names) = body.extract_if(.., |line| matches!(line.value, P::At(_))).next()?.value else {
            return None;
        };
        Some(names.into_iter().filter(|name| self.knows(name, diagnostics)).collect())
    }

    fn place_units(&mut self, units: &[Name], at: Option<Vec<Name>>, diagnostics: &mut Diagnostics) {
        let fault = match at.as_deref() {
            Some([site]) if !self.is_market(&site.value) => {
                return self.units.extend(units.iter().map(|unit| (unit.value.clone(), site.value.clone())));
            }
            Some([.., last]) => {
                Diagnostic::error(Code::Contradiction, "a unit stands at one site").at(last.span)
            }
            None if !self.all.is_empty() => {
                Diagnostic::error(Code::Missing, format!("{} stands at no site", units[0].value))
                    .at(units[0].span)
                    .help(format!("write it as in `unit {} at North`", units[0].value))
            }
            _ => return,
        };
        diagnostics.push(fault);
    }

    /// A pipe at several sites is one at each, between that site's materials.
    fn place_pipes(
        &self,
        statements: &mut Vec<Statement>,
        known: &BTreeSet<String>,
        diagnostics: &mut Diagnostics,
    ) {
        let mut placed = Vec::new();
        statements.retain_mut(|Statement { value, span }| {
            let S::Supply(Supply::Pipe { from, to, body }) = value else { return true };
            let Some(at) = self.take(body, diagnostics) else { return true };
            placed.extend(at.iter().map(|place| {
                let local = |name: &Name| Name {
                    value: if known.contains(&name.value) {
                        local_name(&name.value, &place.value)
                    } else {
                        name.value.clone()
                    },
                    ..*name
                };
                let [from, to] = [&*from, &*to].map(|names| names.iter().map(local).collect());
                Statement { value: S::Supply(Supply::Pipe { from, to, body: body.clone() }), span: *span }
            }));
            false
        });
        statements.extend(placed);
    }

    /// Each material and place that a statement joins.
    fn uses(
        &self,
        statements: &[Statement],
        general: &BTreeMap<String, (Span, Vec<Property>)>,
    ) -> Vec<(String, String)> {
        let split = |name: &Name| {
            let mut cuts = name
                .value
                .match_indices(" at ")
                .map(|(at, word)| (&name.value[..at], &name.value[at + word.len()..]));
            cuts.find(|(_, place)| self.all.contains_key(*place))
                .map(|(material, place)| (material.to_owned(), place.to_owned()))
        };
        let mut uses = Vec::new();
        for statement in statements {
            match &statement.value {
                S::Demand { material, .. }
                | S::Order { material, .. }
                | S::Delivery { material, .. }
                | S::Supply(Supply::Arrival { material, .. }) => uses.extend(split(material)),
                S::Supply(Supply::Pipe { from, to, .. }) => {
                    uses.extend(from.iter().chain(to).filter_map(split))
                }
                S::Supply(Supply::Lane { from, to, body }) => {
                    let carried = body
                        .iter()
                        .flat_map(|line| if let P::Carries(names) = &line.value { &names[..] } else { &[] });
                    let ends = from.iter().chain(to).filter(|place| self.all.contains_key(&place.value));
                    uses.extend(carried.flat_map(|material| {
                        ends.clone().map(|place| (material.value.clone(), place.value.clone()))
                    }));
                }
                S::Declaration(Declaration { kind: Kind::Task, body, .. }) => {
                    for line in body {
                        let P::On { units, body: own } = &line.value else { continue };
                        for site in units.iter().filter_map(|unit| self.units.get(&unit.value)) {
                            uses.extend(
                                flows(own)
                                    .chain(flows(body))
                                    .map(|material| (material.clone(), site.clone())),
                            );
                        }
                    }
                }
                _ => {}
            }
        }
        for (material, _) in
            general.iter().filter(|(_, (_, lines))| body::find(lines, "extra_sales").is_some())
        {
            uses.extend(
                self.all
                    .keys()
                    .filter(|place| self.is_market(place))
                    .map(|market| (material.clone(), market.clone())),
            );
        }
        uses
    }

    fn general_fits(
        &self,
        material: &str,
        span: Span,
        lines: &[Property],
        local: &Local,
        diagnostics: &mut Diagnostics,
    ) {
        let own =
            local.range((material.to_owned(), String::new())..).take_while(|((own, _), _)| own == material);
        let help = format!("name its site, as in `material {material} at North {{ initial 10 }}`");
        if own.clone().next().is_none() {
            diagnostics.push(
                Diagnostic::error(Code::Missing, format!("no site or market has {material}"))
                    .at(span)
                    .help(help),
            );
        } else if let Some(line) = lines.iter().find(|line| matches!(line.value, P::Initial { .. }))
            && own.filter(|((_, place), _)| !self.is_market(place)).count() != 1
        {
            diagnostics.push(
                Diagnostic::error(
                    Code::Missing,
                    format!("this does not say which site has the stock of {material}"),
                )
                .at(line.span)
                .help(help),
            );
        }
    }

    /// A place's own lines, and the general ones that suit it and that those do not replace.
    fn terms(
        &self,
        place: &str,
        general: &[Property],
        own: Vec<Property>,
        diagnostics: &mut Diagnostics,
    ) -> Vec<Property> {
        fn key(line: &Property) -> (&str, Option<&str>) {
            (
                &line.keyword.value,
                if let P::Quality(quality) = &line.value { Some(&quality.name.value) } else { None },
            )
        }
        let is_of_markets = |line: &Property| OF_MARKETS.contains(&key(line).0);
        for line in own.iter().filter(|line| self.is_market(place) && !is_of_markets(line)) {
            let misplaced = Diagnostic::error(
                Code::Misplaced,
                format!("`{}` does not belong in a market, which holds no stock", key(line).0),
            );
            diagnostics.push(misplaced.at(line.span));
        }
        let suits = |line: &&Property| match self.is_market(place) {
            true => is_of_markets(line) && !matches!(line.value, P::InitialUnlimited),
            false => key(line).0 != "extra_sales" || !self.all.values().any(|(_, is_market)| *is_market),
        };
        let kept =
            general.iter().filter(suits).filter(|line| own.iter().all(|other| key(other) != key(line)));
        kept.cloned().chain(own.iter().cloned()).collect()
    }

    /// A material as a task on this unit names it.
    pub fn beside(&self, unit: &str, material: &Name) -> Name {
        let local = self.units.get(unit).map(|site| local_name(&material.value, site));
        Name {
            value: local
                .filter(|name| self.materials.contains_key(name))
                .unwrap_or_else(|| material.value.clone()),
            ..*material
        }
    }
}

fn declarations(statements: &[Statement]) -> impl Iterator<Item = &Declaration> {
    statements
        .iter()
        .filter_map(|statement| if let S::Declaration(one) = &statement.value { Some(one) } else { None })
}

fn flows(body: &[Property]) -> impl Iterator<Item = &String> {
    let lines = body.iter().flat_map(|line| {
        if let P::Consumes(flows) | P::Produces(flows) = &line.value { &flows[..] } else { &[] }
    });
    lines.map(|flow| &flow.material.value)
}

/// In a plant with periods, a tank that `holds` no one material blends, and so do the pipes that reach no unit.
pub fn find_mixers(statements: &mut [Statement], diagnostics: &mut Diagnostics) {
    let has_periods = statements.iter().any(|statement| matches!(statement.value, S::Periods { .. }));
    for statement in statements.iter_mut() {
        let S::Declaration(one) = &mut statement.value else { continue };
        if one.kind == Kind::Pool {
            if let Some(line) = std::mem::take(&mut one.body).first() {
                let misplaced =
                    Diagnostic::error(Code::Misplaced, "a pool holds nothing, so it has only a name");
                diagnostics.push(misplaced.at(line.span).help("limit its pipes, or make it a `tank`"));
            }
            one.kind = Kind::Mixer;
        } else if one.kind == Kind::Tank && has_periods && body::find(&one.body, "holds").is_none() {
            if body::find(&one.body, "capacity").is_none() {
                let missing =
                    Diagnostic::error(Code::Missing, format!("{} has no `capacity`", one.names[0].value));
                diagnostics.push(missing.at(one.names[0].span).help("add a line such as `capacity 200`"));
            }
            one.kind = Kind::Mixer;
        }
    }
    let vessels = declarations(statements).filter(|one| matches!(one.kind, Kind::Unit | Kind::Tank));
    let vessels = BTreeSet::from_iter(vessels.flat_map(|one| &one.names).map(|name| name.value.clone()));
    for Statement { value, .. } in statements.iter_mut().filter(|_| has_periods) {
        if let S::Pipe { from, to } = value
            && !from.iter().chain(&*to).any(|name| vessels.contains(&name.value))
        {
            *value = S::Supply(Supply::Pipe { from: from.clone(), to: to.clone(), body: Vec::new() });
        }
    }
}

//! Campaigns: batches that run on one unit with no gap.

use std::collections::BTreeSet;

use super::Checker;
use super::body::Block;
use super::names::Declared;
use crate::base::Code;
use crate::language::syntax::tree::{Name, PropertyKind as P};
use crate::plant::{Campaign, Plant, Product, UnitId};

const CAMPAIGN: Block = Block { name: "a campaign", once: &["in_order"], repeated: &["tasks", "jobs", "on"] };

impl<'t> Checker<'t> {
    pub fn campaign(&mut self, plant: &Plant, declared: Declared<'t>) -> Campaign {
        let (mut listed, mut on, mut in_order) = (Vec::new(), Vec::new(), false);
        for property in self.properties(declared.body, &CAMPAIGN) {
            match &property.value {
                P::Tasks(names) => listed.extend_from_slice(names),
                P::On { units, body } if body.is_empty() => on.extend_from_slice(units),
                P::On { .. } => {
                    self.error(Code::Misplaced, property.span, "the `on` of a campaign takes no block")
                }
                P::InOrder => in_order = true,
                _ => {}
            }
        }
        let (name, span) = (declared.name.value.clone(), declared.name.span);
        for (lines, keyword, example) in [(&listed, "members", "jobs A, B"), (&on, "`on`", "on Line1, Line2")]
        {
            if lines.is_empty() {
                let help = format!("add a line such as `{example}`");
                self.error_with_help(Code::Missing, span, format!("{name} has no {keyword}"), help);
            }
        }
        let sorted = self.distinct(&listed, Self::product);
        let as_listed = listed.iter().filter_map(|name| self.find_product(name));
        let members = if in_order { as_listed.collect() } else { sorted };
        let campaign = Campaign { name, span, members, units: self.resolve_all(&on), in_order };
        if !self.diagnostics.has_errors() {
            listed.iter().for_each(|member| self.can_join(plant, &campaign, member));
        }
        campaign
    }

    fn can_join(&mut self, plant: &Plant, campaign: &Campaign, name: &Name) {
        let Some(member) = self.find_product(name) else { return };
        let tasks = plant.tasks_of(&member).iter().filter(|task| !plant.is_hold(**task));
        let units: BTreeSet<UnitId> =
            tasks.flat_map(|task| &plant.tasks[*task].recipes).map(|recipe| recipe.unit).collect();
        let problem = match member {
            Product::Task(task) if plant.tasks[task].cleaning => {
                "is a cleaning task, so it is in no campaign".to_owned()
            }
            _ if !campaign.units.iter().any(|unit| units.contains(unit)) => {
                format!("runs on no unit of {}", campaign.name)
            }
            _ => return,
        };
        self.error(Code::Contradiction, name.span, format!("{} {problem}", name.value));
    }
}

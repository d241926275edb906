//! The reserve that a plant offers, and the turbines that may give it.

use super::Checker;
use super::body::{self, Block};
use super::names::Declared;
use crate::base::{Code, Id, Spanned, Table, Time};
use crate::language::syntax::tree::{Energy, Name, PropertyKind as P, StatementKind};
use crate::plant::{Periods, Plant, Profile, Reserve, ResourceId, Size, Turbine, TurbineId};

const TURBINE: Block = Block { name: "a turbine", once: &["supplies", "capacity"], repeated: &["consumes"] };
const RESERVE: Block = Block { name: "a reserve", once: &["offer", "memory"], repeated: &["price", "calls"] };

impl<'t> Checker<'t> {
    pub fn turbine(&mut self, declared: Declared<'t>) -> Turbine {
        ["supplies Power", "capacity 8", "consumes 5 LiquidAir"]
            .into_iter()
            .for_each(|line| self.needs(declared, line));
        let properties = self.properties(declared.body, &TURBINE);
        let (name, span) = (declared.name.value.clone(), declared.name.span);
        let consumes = self.steady_inputs(&properties, None);
        let mut turbine = Turbine { name, span, resource: ResourceId::new(0), capacity: 0.0, consumes };
        for property in properties {
            match &property.value {
                P::Supplies(name) => turbine.resource = self.resolve(name).unwrap_or(turbine.resource),
                P::Capacity(amount, None) => turbine.capacity = self.amount(amount).unwrap_or_default(),
                P::Capacity(..) => {
                    self.error(Code::Misplaced, property.span, "a turbine has one capacity at all times")
                }
                _ => {}
            }
        }
        turbine
    }

    pub fn reserve(
        &mut self,
        plant: &Plant,
        periods: &Periods,
        turbines: &Table<TurbineId, Turbine>,
    ) -> Option<Reserve> {
        let Spanned { value: (source, is_turbine, body), span } =
            self.sole("reserve", |statement| match statement {
                StatementKind::Energy(Energy::Reserve { source, is_turbine, body }) => {
                    Some((source, *is_turbine, body))
                }
                _ => None,
            })?;
        let name = &Name { value: "the reserve".to_owned(), span: source.span };
        ["offer 1..6", "price 15"].into_iter().for_each(|line| self.needs(Declared { name, body }, line));
        let (mut offer, mut price, mut memory) = (None, Profile::constant(0.0), Time::ZERO);
        let mut budgets = Vec::from_iter(1..=periods.each.len() as u32);
        for property in self.properties(body, &RESERVE) {
            match &property.value {
                P::Offer(range) => offer = self.range(range, Self::amount),
                P::Price(money, interval) => {
                    let money = self.amount(money);
                    self.override_profile(&mut price, money, interval.as_ref());
                }
                P::Term(time) => memory = self.whole_periods(time, periods).unwrap_or_default(),
                P::Calls { most, until } => {
                    let end = until.as_ref().map_or(Some(plant.horizon.value), |until| {
                        let time = self.instant(until)?;
                        self.on_periods(time, until.span, periods)
                    });
                    let Some((most, end)) = self.whole_number(most).zip(end) else { continue };
                    budgets
                        .iter_mut()
                        .take(periods.count_in(end))
                        .for_each(|budget| *budget = most.min(*budget));
                }
                _ => {}
            }
        }
        if let Some(line) = body::find(body, "memory").filter(|_| is_turbine) {
            let help = "remove it, or shed load with `reserve of` a resource";
            self.error_with_help(
                Code::Misplaced,
                line.span,
                "a turbine alone meets its calls, so no rate answers one",
                help,
            );
        }
        let turbine = if is_turbine { Some(self.resolve::<TurbineId>(source)?) } else { None };
        let resource = turbine.map(|turbine| turbines[turbine].resource).or_else(|| self.resolve(source))?;
        let ((min, max), price) = (offer?, price.until(plant.horizon.value));
        Some(Reserve { span, resource, turbine, offer: Size { min, max }, price, budgets, memory })
    }
}

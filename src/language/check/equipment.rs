//! Units, resources and maintenance.

use super::Checker;
use super::body::{self, Block};
use super::names::Declared;
use crate::base::{Code, Diagnostic, Spanned, Time};
use crate::language::syntax::tree::{PropertyKind as P, Range};
use crate::plant::{Changeovers, Closed, Maintenance, ModeId, Profile, Resource, Timing, Unit};

const UNIT: Block = Block { name: "a unit", once: &["last_ran"], repeated: &[] };
const RESOURCE: Block = Block { name: "a resource", once: &[], repeated: &["capacity", "price"] };
const MAINTENANCE: Block = Block {
    name: "a maintenance",
    once: &["on", "duration", "start", "every", "resets", "separates"],
    repeated: &[],
};

impl<'t> Checker<'t> {
    pub fn unit(&mut self, declared: Declared<'t>) -> Unit {
        let mut last_ran = None;
        for property in self.properties(declared.body, &UNIT) {
            if let P::LastRan(name) = &property.value
                && self.names.find::<ModeId>(name).is_none()
            {
                last_ran = self.product(name).map(|value| Spanned { value, span: property.span });
            }
        }
        let (name, span) = (declared.name.value.clone(), declared.name.span);
        Unit {
            name,
            span,
            tasks: Vec::new(),
            last_ran,
            changeovers: Changeovers::new(),
            closed: Closed::default(),
        }
    }

    pub fn resource(&mut self, declared: Declared<'t>, horizon: Time) -> Resource {
        let (mut capacity, mut price) = (Profile::constant(f64::INFINITY), Profile::constant(0.0));
        for property in self.properties(declared.body, &RESOURCE) {
            match &property.value {
                P::Capacity(amount, interval) => {
                    let amount = self.amount(amount);
                    self.override_profile(&mut capacity, amount, interval.as_ref());
                }
                P::Price(money, interval) => {
                    let money = self.number(money);
                    self.override_profile(&mut price, money, interval.as_ref());
                }
                _ => {}
            }
        }
        let (name, span) = (declared.name.value.clone(), declared.name.span);
        Resource {
            name,
            span,
            capacity: capacity.until(horizon),
            closed: Closed::default(),
            price: price.until(horizon),
        }
    }

    pub fn override_profile(
        &mut self,
        profile: &mut Profile,
        value: Option<f64>,
        interval: Option<&Range>,
    ) -> Option<()> {
        let Some(interval) = interval else {
            *profile = Profile::constant(value?);
            return Some(());
        };
        let (from, to) = self.interval(interval)?;
        profile.set(from, to, value?);
        Some(())
    }

    pub fn maintenance(&mut self, declared: Declared<'t>, horizon: Time) -> Maintenance {
        let mut maintenance = Maintenance {
            name: declared.name.value.clone(),
            span: declared.name.span,
            units: Vec::new(),
            duration: Time::ZERO,
            timing: Timing::Once { earliest: Time::ZERO, latest: horizon },
            resets_changeover: false,
            separates: Vec::new(),
        };
        for property in self.properties(declared.body, &MAINTENANCE) {
            match &property.value {
                P::On { units, body } => {
                    maintenance.units = self.resolve_all(units);
                    if let Some(first) = body.first() {
                        self.error(Code::Misplaced, first.span, "a maintenance is the same on all its units");
                    }
                }
                P::Duration(duration) => maintenance.duration = self.period(duration).unwrap_or_default(),
                P::Start(window) => {
                    let (earliest, latest) = self.range(window, Self::instant).unwrap_or_default();
                    maintenance.timing = Timing::Once { earliest, latest };
                }
                P::Every(period) => {
                    maintenance.timing = Timing::Every(self.period(period).unwrap_or_default())
                }
                P::ResetsChangeover => maintenance.resets_changeover = true,
                P::Separates(groups) => maintenance.separates = self.resolve_all(groups),
                _ => {}
            }
        }
        if let (Some(start), Some(every)) =
            (body::find(declared.body, "start"), body::find(declared.body, "every"))
        {
            let both = Diagnostic::error(Code::Contradiction, "a maintenance either happens once or recurs");
            self.diagnostics.push(both.label(start.span, "once").label(every.span, "as often as needed"));
        }
        self.needs(declared, "on Reactor1");
        self.needs(declared, "duration 2 h");
        maintenance
    }

    /// Reports a declaration that lacks the property of which `example` is one.
    pub fn needs(&mut self, declared: Declared<'_>, example: &str) {
        let keyword = example.split(' ').next().unwrap_or(example);
        if body::find(declared.body, keyword).is_none() {
            let message = format!("{} has no `{keyword}`", declared.name.value);
            self.error_with_help(
                Code::Missing,
                declared.name.span,
                message,
                format!("add a line such as `{example}`"),
            );
        }
    }
}

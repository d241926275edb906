//! Materials, deliveries and orders.

use super::Checker;
use super::amounts::Holder;
use super::body::{self, Block};
use super::names::Declared;
use crate::base::{Code, Diagnostic, Span, Spanned, Time};
use crate::language::syntax::tree::{self, PropertyKind as P, StatementKind};
use crate::plant::{Material, Plant, Shipment, SoftOrder, Storage};

const MATERIAL: Block = Block {
    name: "a material",
    once: &[
        "initial",
        "storage",
        "minimum",
        "price",
        "holding_cost",
        "shelf_life",
        "matures",
        "each_stream",
        "qualification_cost",
    ],
    repeated: MATERIAL_TERMS,
};

/// What a material may say in a plan, and more than once.
pub const MATERIAL_TERMS: &[&str] = &[
    "handling_cost",
    "extra_sales",
    "backlog_limit",
    "backlog_cost",
    "purchase_price",
    "purchase_limit",
    "least_production",
    "quality",
];

/// What engineers and papers call storage with no tank.
const NO_TANK: &[&str] = &["none", "no", "zero", "nis", "zw", "no_wait", "no_storage"];

impl<'t> Checker<'t> {
    pub fn material(&mut self, declared: Declared<'t>) -> Material {
        let mut material = Material {
            name: declared.name.value.clone(),
            span: declared.name.span,
            bought: false,
            initial: 0.0,
            storage: Storage::UNLIMITED,
            minimum: 0.0,
            price: 0.0,
            holding_cost: 0.0,
            shelf_life: None,
            matures: None,
            tanks: Vec::new(),
            routed: false,
        };
        let holder = Holder::Material(material.name.clone());
        for property in self.properties(declared.body, &MATERIAL) {
            match &property.value {
                P::InitialUnlimited => material.bought = true,
                P::Initial { amount, material: None } => {
                    material.initial = self.amount_of(&holder, amount).unwrap_or_default()
                }
                P::Initial { material: Some(name), .. } => {
                    self.error(
                        Code::Misplaced,
                        name.span,
                        "a material's `initial` takes an amount and nothing more",
                    );
                }
                P::Storage(storage) => material.storage = self.storage(&holder, storage),
                P::Minimum(amount) => material.minimum = self.amount_of(&holder, amount).unwrap_or_default(),
                P::Price(price, None) => material.price = self.price_of(&holder, price).unwrap_or_default(),
                P::Price(_, Some(_)) => {
                    self.error(
                        Code::Misplaced,
                        property.span,
                        "only a resource has a price that changes over time",
                    );
                }
                P::ShelfLife(time) => {
                    material.shelf_life = self.time(time).map(|value| Spanned { value, span: property.span })
                }
                P::Matures(time) => material.matures = self.delay(time, property.span),
                P::HoldingCost { cost, per } => {
                    let rate = self.cost_of(&holder, cost).zip(self.period(per));
                    material.holding_cost = rate.map_or(0.0, |(cost, per)| cost / per.hours());
                }
                _ => {}
            }
        }
        if material.bought {
            self.no_stock(&material, declared);
        } else if material.minimum > material.storage.capacity() {
            let message = format!("the minimum stock of {} is more than its storage holds", material.name);
            self.error(Code::Contradiction, material.span, message);
        }
        material
    }

    /// A time of which 0 says nothing.
    pub fn delay(&mut self, time: &tree::Expr, span: Span) -> Option<Spanned<Time>> {
        self.time(time).filter(|time| !time.is_zero()).map(|value| Spanned { value, span })
    }

    /// What matures must be able to wait that long.
    pub fn ages(&mut self, plant: &Plant) {
        for material in plant.materials.values() {
            let Some(Spanned { value: matures, span }) = material.matures else { continue };
            let name = &material.name;
            if let Some(life) = material.shelf_life.filter(|life| life.value < matures) {
                let message = format!("{name} takes {matures} to mature, and keeps for only {}", life.value);
                let problem = Diagnostic::error(Code::Contradiction, message)
                    .at(span)
                    .label(life.span, "its shelf life");
                self.diagnostics.push(problem.help("both count from the time at which it is made"));
            } else if material.storage.is_tankless() {
                let help =
                    "give it a `storage`; to let it mature in its unit, add that time to the `duration`";
                self.error_with_help(
                    Code::Contradiction,
                    span,
                    format!("{name} has no tank to mature in"),
                    help,
                );
            }
        }
    }

    pub fn storage(&mut self, holder: &Holder, storage: &tree::Storage) -> Storage {
        match storage {
            tree::Storage::ZeroWait => Storage::ZeroWait,
            tree::Storage::InUnit => Storage::InUnit(0.0),
            tree::Storage::Tank { capacity, or_in_unit } => {
                let word = capacity.as_ref().and_then(|capacity| self.stray_word(capacity));
                if let Some(word) = word.filter(|word| NO_TANK.contains(&word.value.to_lowercase().as_str()))
                {
                    let message = format!("`{}` is no kind of storage", word.value);
                    let help =
                        "with no tank, write `in_unit` if it may wait where it was made, or else `zero_wait`";
                    self.error_with_help(Code::UnknownName, word.span, message, help);
                    return Storage::UNLIMITED;
                }
                let capacity = capacity
                    .as_ref()
                    .and_then(|amount| self.amount_of(holder, amount))
                    .unwrap_or(f64::INFINITY);
                if *or_in_unit { Storage::InUnit(capacity) } else { Storage::Tank(capacity) }
            }
        }
    }

    fn no_stock(&mut self, material: &Material, declared: Declared<'t>) {
        let limits = [
            ("storage", material.storage != Storage::UNLIMITED),
            ("minimum", material.minimum != 0.0),
            ("holding_cost", material.holding_cost != 0.0),
            ("shelf_life", material.shelf_life.is_some()),
            ("matures", material.matures.is_some()),
        ];
        for (keyword, _) in limits.into_iter().filter(|(_, stated)| *stated) {
            let span = body::find(declared.body, keyword).map_or(material.span, |property| property.span);
            self.diagnostics.push(has_no_stock(material, &format!("`{keyword}`")).at(span));
        }
    }

    /// The deliveries, the hard orders and the soft ones.
    pub fn shipments(&mut self, horizon: Spanned<Time>) -> (Vec<Shipment>, Vec<Shipment>, Vec<SoftOrder>) {
        let (mut deliveries, mut orders, mut soft) = (Vec::new(), Vec::new(), Vec::new());
        for &Spanned { ref value, span } in self.statements {
            let (list, what, amount, material, time) = match value {
                StatementKind::Delivery { amount, material, at } => {
                    (&mut deliveries, "a delivery at", amount, material, Some(at))
                }
                StatementKind::Order { amount, material, due, .. } => {
                    (&mut orders, "an order due at", amount, material, due.as_ref())
                }
                _ => continue,
            };
            let time = time.map_or(Some(horizon.value), |time| self.instant(time));
            let holder = Holder::Material(material.value.clone());
            if let (Some(amount), Some(material), Some(time)) =
                (self.amount_of(&holder, amount), self.resolve(material), time)
            {
                self.within_horizon(what, time, span, horizon);
                let shipment = Shipment { material, amount, time, span };
                match value {
                    StatementKind::Order { body, .. } if !body.is_empty() => {
                        soft.push(self.soft_order(shipment, &holder, body))
                    }
                    _ => list.push(shipment),
                }
            }
        }
        for list in [&mut deliveries, &mut orders] {
            list.sort_by(|a, b| {
                (a.material, a.time).cmp(&(b.material, b.time)).then(a.amount.total_cmp(&b.amount))
            });
        }
        (deliveries, orders, soft)
    }

    pub fn bought_materials(&mut self, plant: &Plant) {
        for (shipments, what) in [(&plant.deliveries, "a delivery"), (&plant.orders, "an order")] {
            for shipment in shipments.iter().filter(|shipment| plant.materials[shipment.material].bought) {
                self.diagnostics
                    .push(has_no_stock(&plant.materials[shipment.material], what).at(shipment.span));
            }
        }
    }
}

pub fn has_no_stock(material: &Material, what: &str) -> Diagnostic {
    let message =
        format!("{} is bought as it is used, so it has no stock for {what} to apply to", material.name);
    Diagnostic::error(Code::Contradiction, message).help("give it an amount in place of `initial unlimited`")
}

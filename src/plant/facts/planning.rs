//! The facts of soft orders, pins, a frozen past and families that run together.

use super::{Facts, NONE, amount, quoted};
use crate::plant::{BegunChangeover, Frozen, Pin, SoftOrder, Together};

impl Facts<'_> {
    pub(super) fn soft_orders(&mut self, orders: &[SoftOrder]) {
        for (index, order) in orders.iter().enumerate() {
            let &SoftOrder { material, amount: ordered, due: _, late_cost, shortfall_cost, span: _ } = order;
            self.about_order(index);
            self.measured("amount", amount(ordered), "0", self.plant.amounts.of_material(material));
            self.optional("late cost per h", late_cost.map(amount));
            self.optional("shortfall cost", shortfall_cost.map(amount));
        }
    }

    fn about_order(&mut self, index: usize) {
        let (order, number) = (&self.plant.soft_orders[index], self.plant.order_number(index));
        let material = quoted(&self.plant.materials[order.material].name);
        self.about(format!("soft order {number} of {material} due at {}", order.due.exact()));
    }

    pub(super) fn pin(&mut self, &Pin { task, unit, start, size, end, span: _ }: &Pin) {
        let unit = quoted(&self.plant.units[unit].name);
        self.about(format!("pin {} on {unit} at {}", self.task_name(task), start.exact()));
        self.optional("size", size.map(amount));
        self.optional("end", end.map(|end| end.exact()));
    }

    pub(super) fn frozen(
        &mut self,
        Frozen { until, maintenance, changeovers, dispatches, fractions, span: _ }: &Frozen,
    ) {
        let plant = self.plant;
        self.about("plant".to_owned());
        self.state("frozen until", until.exact(), NONE);
        for (id, start) in maintenance {
            self.about(format!(
                "frozen maintenance {} at {}",
                quoted(&plant.maintenance[*id].name),
                start.exact()
            ));
        }
        for &BegunChangeover { unit, from, to, start } in changeovers {
            let [from, to] = [from, to].map(|product| quoted(plant.product_name(product)));
            self.about(format!(
                "frozen changeover {from} -> {to} on {} at {}",
                quoted(&plant.units[unit].name),
                start.exact()
            ));
        }
        for ((unit, start), chosen) in fractions {
            self.about(format!("frozen batch on {} at {}", quoted(&plant.units[*unit].name), start.exact()));
            self.state(
                "fractions",
                chosen.iter().map(|one| amount(*one)).collect::<Vec<_>>().join(", "),
                NONE,
            );
        }
        for &(order, time, sent) in dispatches {
            self.about_order(order);
            self.state(format!("dispatched at {}", time.exact()), amount(sent), "0");
        }
    }

    pub(super) fn together(&mut self, &Together { family, partner, span: _ }: &Together) {
        let [family, partner] = [family, partner].map(|id| quoted(&self.plant.families[id].name));
        self.about(format!("run {family} only with {partner}"));
    }
}

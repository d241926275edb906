//! The facts of periods.

use super::{Facts, NONE, amount, quoted};
use crate::plant::{Period, Periods, Terms};

impl Facts<'_> {
    pub(super) fn periods(&mut self, Periods { span: _, length, each }: &Periods) {
        self.about("plant".to_owned());
        self.state("periods of", length.exact(), NONE);
        for (number, period) in (1..).zip(each) {
            let Period { hours, overtime_days, overtime_hours, overtime_cost, changeover_cost, terms } =
                period;
            self.about(format!("period {number}"));
            self.state("hours", hours.exact(), NONE);
            self.state("overtime days", overtime_days, "0");
            self.optional("hours of an overtime day", (*overtime_days > 0).then(|| overtime_hours.exact()));
            self.state("cost of an overtime day", amount(*overtime_cost), "0");
            self.state("changeover cost per h", amount(*changeover_cost), "0");
            for (material, terms) in terms.iter() {
                self.terms(&quoted(&self.plant.materials[material].name), *terms);
            }
        }
    }

    fn terms(&mut self, material: &str, terms: Terms) {
        let Terms {
            demand,
            delivery,
            extra_sales,
            backlog_limit,
            backlog_cost,
            purchase_limit,
            purchase_price,
            handling_cost,
            least_production,
        } = terms;
        for (what, value) in [
            ("demand", demand),
            ("delivery", delivery),
            ("extra sales", extra_sales),
            ("backlog limit", backlog_limit),
            ("backlog cost", backlog_cost),
            ("purchase limit", purchase_limit),
            ("purchase price", purchase_price),
            ("handling cost", handling_cost),
            ("least production", least_production),
        ] {
            self.state(format!("{what} of {material}"), amount(value), "0");
        }
    }
}

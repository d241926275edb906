//! The facts of heat exchange, operating modes and reserve.

use super::{Facts, NONE, affine, amount, quoted};
use crate::base::Time;
use crate::plant::{
    HeatExchange, MaterialId, Mode, Operation, Output, Process, Reserve, ResourceId, Stream, Transition,
    Turbine,
};

impl Facts<'_> {
    pub(super) fn heat(&mut self, heat: &HeatExchange) {
        let HeatExchange { span: _, stages, min_approach, min_match, hot_price, cold_price } = *heat;
        self.about("heat exchange".to_owned());
        self.state("temperature stages", stages, NONE);
        self.measured("least approach", amount(min_approach), NONE, Some("K"));
        self.state("least match", min_match.exact(), "0 h");
        self.measured("hot utility price", amount(hot_price), "0", Some("per MJ"));
        self.measured("cold utility price", amount(cold_price), "0", Some("per MJ"));
    }

    pub(super) fn stream(&mut self, Stream { name, inlet, target, heat_capacity, during }: &Stream) {
        let of = |what: &str| format!("{what} of stream {}", quoted(name));
        self.measured(of("inlet"), amount(*inlet), NONE, Some("°C"));
        self.measured(of("target"), amount(*target), NONE, Some("°C"));
        self.measured(of("heat capacity"), affine(*heat_capacity), NONE, Some("MJ/K"));
        self.optional(&of("time"), during.map(|(from, to)| format!("{}..{}", from.exact(), to.exact())));
    }

    pub(super) fn operation(&mut self, operation: &Operation) {
        let Operation { span: _, modes, processes, transitions, turbines, reserve } = operation;
        let plant = self.plant;
        modes.values().for_each(|mode| self.mode(mode));
        for &Process { unit, initial, modes: _ } in processes {
            self.subject = format!("unit {}", quoted(&plant.units[unit].name));
            self.optional("last ran", initial.map(|mode| quoted(&modes[mode].name)));
        }
        for &Transition { from, to, min_stay, cost, span: _ } in transitions {
            self.about(format!("transition {} -> {}", quoted(&modes[from].name), quoted(&modes[to].name)));
            self.state("least stay", min_stay.exact(), "0 h");
            self.state("cost", amount(cost), "0");
        }
        for Turbine { name, span: _, resource, capacity, consumes } in turbines.values() {
            self.about(format!("turbine {}", quoted(name)));
            self.state("supplies", quoted(&plant.resources[*resource].name), NONE);
            self.state("capacity", amount(*capacity), NONE);
            self.needs(consumes, &[]);
        }
        if let Some(Reserve { span: _, resource, turbine, offer, price, budgets, memory }) = reserve {
            self.about(format!("reserve of {}", quoted(&plant.resources[*resource].name)));
            self.optional("from", turbine.map(|turbine| quoted(&turbines[turbine].name)));
            self.state("least offer", amount(offer.min), "0");
            self.state("largest offer", amount(offer.max), NONE);
            self.profile("price", price, "0");
            self.state("memory", memory.exact(), "0 h");
            let mut period = 0;
            for alike in budgets.chunk_by(|a, b| a == b) {
                period += alike.len();
                self.optional(
                    &format!("most calls up to period {period}"),
                    Some(alike[0]).filter(|most| (*most as usize) < period),
                );
            }
        }
    }

    fn mode(&mut self, Mode { name, span: _, units, max_stay, uses, outputs }: &Mode) {
        let plant = self.plant;
        self.about(format!("mode {}", quoted(name)));
        self.names("units", units.iter().map(|unit| &*plant.units[*unit].name));
        self.optional("longest stay", max_stay.map(Time::exact));
        self.needs(&[], uses);
        for Output { material, rate, consumes, uses } in outputs {
            self.about(format!(
                "making {} in mode {}",
                quoted(&plant.materials[*material].name),
                quoted(name)
            ));
            self.state("rate", format!("{}..{} per h", amount(rate.min), amount(rate.max)), NONE);
            self.needs(consumes, uses);
        }
    }

    fn needs(&mut self, consumes: &[(MaterialId, f64)], uses: &[(ResourceId, f64)]) {
        for &(material, each) in consumes {
            self.state(
                format!("consumes {}", quoted(&self.plant.materials[material].name)),
                amount(each),
                "0",
            );
        }
        for &(resource, each) in uses {
            self.state(format!("uses {}", quoted(&self.plant.resources[resource].name)), amount(each), "0");
        }
    }
}

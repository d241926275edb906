//! Deliveries and orders.

use super::Times;
use super::choice::Readiness;
use super::stock::pegged;
use super::{Timetable, Undo};
use crate::schedule::Dispatch;
use crate::solve::strategies::search::activity::Activity;
use crate::solve::strategies::search::problem::{INSTANT, Shipment, ShipmentId, ShipmentKind, TRACE};

impl Timetable<'_> {
    /// An order waits in the list for its stock, unless it may be short.
    pub(super) fn shipment_readiness(&self, activity: &Activity, id: ShipmentId) -> Readiness {
        let shipment = &self.problem.shipments[id];
        let may_be_short = matches!(shipment.kind, ShipmentKind::SoftOrder(order) if self.problem.plant.soft_orders[order].shortfall_cost.is_some());
        let of_access = |access| match shipment.is_delivery() {
            true => self.room_for(access),
            false if may_be_short || self.available(access).0 >= activity.wanted_size - TRACE => {
                Readiness::Ready
            }
            false => Readiness::Wrong,
        };
        shipment.accesses.iter().map(of_access).max().unwrap_or(Readiness::Ready)
    }

    pub(super) fn place_shipment(&mut self, position: usize, id: ShipmentId) -> bool {
        let activity = self.list[position];
        let (size, end) = self.ship(&activity, id);
        let placed = &mut self.list[position].placed;
        (placed.start, placed.end, placed.size) = (end, end, size);
        true
    }

    /// Returns the amount that moves, and when the last of it does.
    pub(super) fn ship(&mut self, activity: &Activity, id: ShipmentId) -> (f64, f64) {
        let (problem, shipment) = (self.problem, &self.problem.shipments[id]);
        if let ShipmentKind::SoftOrder(order) = shipment.kind {
            return self.dispatch(activity, shipment, order);
        }
        if let ShipmentKind::Dispatch(order) = shipment.kind {
            self.record_dispatch(order, shipment.time, shipment.amount);
        }
        let earliest = self.route_shipment(shipment, shipment.amount, activity.variant);
        if !activity.is_past {
            self.violate(earliest - shipment.time);
        }
        if shipment.is_delivery()
            && shipment.accesses.iter().any(|access| self.room_for(access) == Readiness::Wrong)
        {
            self.violate(problem.usual_hours);
        }
        self.move_stock(None, instant(shipment.time), None, activity.is_past);
        (shipment.amount, shipment.time)
    }

    /// Returns the earliest time at which the stores allow it.
    fn route_shipment(&mut self, shipment: &Shipment, amount: f64, variant: u8) -> f64 {
        self.flows.clear();
        for access in &shipment.accesses {
            self.share_out(access, amount, shipment.is_delivery(), variant, (0.0, 0.0, false));
        }
        self.flows
            .iter()
            .map(|flow| self.stocks[flow.store].earliest(flow, &self.problem.stores[flow.store]))
            .fold(0.0, f64::max)
    }

    /// A soft order leaves supply by supply, for as long as that is allowed and costs less than falling short.
    fn dispatch(&mut self, activity: &Activity, shipment: &Shipment, index: usize) -> (f64, f64) {
        let (problem, order) = (self.problem, &self.problem.plant.soft_orders[index]);
        let worth_waiting = match (order.late_cost, order.shortfall_cost) {
            (None, _) => 0.0,
            (Some(late), Some(short)) => (short / late).min(problem.horizon - order.due.hours()),
            (Some(_), None) => f64::INFINITY,
        };
        let wanted = if order.shortfall_cost.is_some() {
            activity.wanted_size.min(shipment.amount)
        } else {
            shipment.amount
        };
        let (mut sent, mut last) = (0.0, shipment.time);
        while sent < wanted - TRACE {
            let there =
                shipment.accesses.iter().map(|access| self.available(access).0).fold(wanted - sent, f64::min);
            self.route_shipment(shipment, there, activity.variant);
            let Some(part) =
                self.next_part(shipment.time).map(|part| part.min(there)).filter(|part| *part > TRACE)
            else {
                break;
            };
            let time = self.route_shipment(shipment, part, activity.variant).max(shipment.time);
            if time > order.due.hours() + worth_waiting + INSTANT {
                break;
            }
            self.violate(time - problem.horizon);
            self.move_stock(None, instant(time), None, false);
            self.record_dispatch(index, time, part);
            (sent, last) = (sent + part, last.max(time));
        }
        if sent == 0.0 {
            self.record_dispatch(index, order.due.hours(), 0.0);
        }
        match order.shortfall_cost {
            Some(cost) => self.totals.cost += cost * (shipment.amount - sent),
            None => self.violate((shipment.amount - sent - TRACE) * problem.hours_to_make[shipment.material]),
        }
        (sent, last)
    }

    /// Of the first routed flow: all that is there by a time, or else the next supply.
    fn next_part(&self, time: f64) -> Option<f64> {
        let flow = self.flows.first()?;
        let stock = &self.stocks[flow.store];
        let mut supplies =
            pegged(&stock.supplies, stock.taken(), flow.amount, 0.0, 0.0).map(|(supply, _)| supply);
        let first = supplies.next()?;
        let to = match first {
            _ if first.last <= time + INSTANT => {
                supplies.take_while(|next| next.last <= time + INSTANT).last().unwrap_or(first).to
            }
            _ if first.first >= time => first.to,
            // A run has made some of it by then.
            _ => {
                Some(first.from + (first.to - first.from) * (time - first.first) / (first.last - first.first))
                    .filter(|made| *made > stock.taken() + 10.0 * TRACE)
                    .unwrap_or(first.to)
            }
        };
        Some((to - stock.taken()).min(flow.amount))
    }

    fn record_dispatch(&mut self, index: usize, time: f64, amount: f64) {
        let order = &self.problem.plant.soft_orders[index];
        let (material, due) = (order.material, order.due.hours());
        self.totals.cost += order.late_cost.unwrap_or(0.0) * amount * (time - due).max(0.0);
        // The export turns the position of the order into its number.
        self.dispatches.push(Dispatch { material, due, number: index as u32, time, amount });
        self.trail.push(Undo::Dispatch);
    }
}

fn instant(time: f64) -> Times {
    Times { start: time, done: time, end: time, work: 0.0 }
}

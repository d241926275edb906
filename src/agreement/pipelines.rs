//! Pipelines against a breadth-first search over whole parcels, in which one depot takes at a time and all rates are one.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::{assert_mostly_feasible, objective, seeds, settings, solve};
use crate::language::check;
use crate::lower::Options;
use crate::schedule::Status;
use crate::solve::{Budget, Method, Settings};

const HORIZON: usize = 6;
/// The first and the last may not touch.
const PRODUCTS: [&str; 3] = ["A", "B", "C"];

/// The parcels of each segment from its inlet, and those in each depot's tanks.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct State {
    segments: [Vec<usize>; 2],
    stock: [[u32; 3]; 2],
}

struct Case {
    first: State,
    orders: [[u32; 3]; 2],
    room: [[u32; 3]; 2],
}

impl Case {
    fn draw(seed: u64) -> Case {
        let rng = &mut Rng::with_seed(seed);
        let mut product = rng.usize(..3);
        let segments = [(); 2].map(|()| {
            Vec::from_iter((0..rng.usize(1..=2)).map(|_| {
                product = rng.usize(product.saturating_sub(1)..=(product + 1).min(2));
                product
            }))
        });
        let mut orders = [[0; 3]; 2];
        orders.iter_mut().for_each(|depot| depot[rng.usize(..3)] = 1);
        let room = orders.map(|depot| depot.map(|ordered| ordered + rng.u32(0..=2)));
        Case { first: State { segments, stock: [[0; 3]; 2] }, orders, room }
    }

    fn text(&self) -> String {
        let mut text = format!(
            "horizon {HORIZON} h; minimize makespan; site In, D0, D1; material A, B, C at In {{ initial unlimited }}\n"
        );
        for (depot, (product, name)) in
            (0..2).flat_map(|depot| PRODUCTS.iter().enumerate().map(move |product| (depot, product)))
        {
            text += &format!("material {name} at D{depot} {{ storage {} }}\n", self.room[depot][product]);
            text += &format!("order 1 {name} at D{depot}\n").repeat(self.orders[depot][product] as usize);
        }
        let segments = String::from_iter(self.first.segments.iter().enumerate().map(|(depot, parcels)| {
            let contents =
                Vec::from_iter(parcels.iter().map(|product| format!("1 {}", PRODUCTS[*product]))).join(", ");
            format!(
                "; segment to D{depot} {{ volume {}; rate 1..1 per h; contents {contents} }}",
                parcels.len()
            )
        }));
        format!(
            "{text}pipeline L from In {{ min_batch 1{segments} }}\nchangeover on L {{ A -> C: forbidden; C -> A: forbidden }}"
        )
    }

    fn after(&self, state: &State, mut parcel: usize, depot: usize) -> Option<State> {
        let mut next = state.clone();
        for segment in &mut next.segments[..=depot] {
            if segment[0].abs_diff(parcel) == 2 {
                return None;
            }
            segment.insert(0, parcel);
            parcel = segment.pop()?;
        }
        next.stock[depot][parcel] += 1;
        (next.stock[depot][parcel] <= self.room[depot][parcel]).then_some(next)
    }

    fn fewest_hours(&self) -> Option<f64> {
        let step = |states: &BTreeSet<State>| {
            Some(
                states
                    .iter()
                    .flat_map(|state| (0..6).filter_map(|n| self.after(state, n % 3, n / 3)))
                    .collect(),
            )
        };
        let is_done = |state: &State| {
            state
                .stock
                .as_flattened()
                .iter()
                .zip(self.orders.as_flattened())
                .all(|(held, ordered)| held >= ordered)
        };
        let hours = std::iter::successors(Some(BTreeSet::from([self.first.clone()])), step).take(HORIZON + 1);
        hours.enumerate().find(|(_, states)| states.iter().any(is_done)).map(|(hour, _)| hour as f64)
    }
}

#[test]
fn the_search_and_the_model_do_as_well_as_whole_parcels_and_the_bound_holds() {
    assert_mostly_feasible(seeds(14).map(Case::draw).map(|case| {
        let (text, known) = (case.text(), case.fewest_hours());
        let plant = check::plant(&text);
        let alone =
            Settings { method: Method::Search, work: Some(100_000), ..settings("auto", &Options::default()) };
        let searched = crate::solve::solve(&plant, &alone, &Budget::default()).unwrap();
        let Some(known) = known else { return false };
        let slots = Options { events: Some(known as u32), ..Options::default() };
        let [batches, products] = ["pipeline", "pipeline-products"]
            .map(|name| solve(&plant, name, &slots).ok().as_ref().and_then(objective));
        let bound = searched.outcome.bound.unwrap();
        for found in [objective(&searched), batches] {
            assert!(
                found.is_some_and(|found| bound - 1e-6 <= found && found <= known + 1e-6),
                "{found:?}, not {bound} to {known}\n{text}"
            );
        }
        assert!(
            products.is_none_or(|products| Some(products + 1e-6) >= batches),
            "{products:?} beats {batches:?}\n{text}"
        );
        assert_ne!(searched.outcome.status, Status::Infeasible, "{text}");
        true
    }));
}

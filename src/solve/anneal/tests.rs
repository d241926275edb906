use super::annealer::Annealer;
use super::cooling::{Furnace, REGIMES, Run};
use crate::base::Diagnostic;
use crate::language::check;
use crate::lower::{self, Options};
use crate::milp::model::Model;
use crate::schedule::Status;
use crate::solve::{self, Answer, Limits, Progress, Request, Scout, Search, Solver, Watch};

const LINE: &str = "
material Feed { initial unlimited; price 1 }
material Mid { storage 30; holding_cost 0.1 per h }
material P { price 9 }
material Q { price 12 }
unit Mixer, R1, R2
task Mix { on Mixer; consumes Feed; produces Mid; duration 1 h; size 10..50; cost 8 }
";
const MAKE: &str = "
task MakeP { on R1, R2; consumes Mid; produces P; duration 2 h; size 10..40; cost 20 }
task MakeQ { on R1, R2; consumes Mid; produces 0.9 Q, 0.1 Mid after 1 h; duration 3 h; size 30 }
";
const STEAM: &str = "
resource Steam { capacity 9; price 1; price 5 from 4 h to 8 h }
task MakeP { on R1, R2; consumes Mid; produces P; duration 2 h; size 10..40; uses Steam 2 + 0.1 * size }
task MakeQ { on R1; consumes Mid; produces Q; duration 1 h; size 30; uses Steam 5 }
";
const CHANGEOVERS: &str = "changeover on R1, R2 { MakeP -> MakeQ: 2 h, cost 7; MakeQ -> MakeP: forbidden }";
const GAPS: &str = "changeover on R1, R2 { MakeP -> MakeQ: 2 h; MakeQ -> MakeP: 1 h }";
const JOBS: &str = "
unit A, B
job J { due 4 h; stage { on A; duration 2 h }; stage { on B; duration 3 h } }
job K { due 5 h; release 1 h; stage { on A, B; duration 1 h }; stage { on B; duration 2 h } }
";

/// The solver can only choose better sizes. It would refuse a draft from a floor that had lost a rule.
#[test]
fn a_draft_is_a_solution_of_the_model_and_costs_what_it_says() {
    let orders = "order 50 P due 8 h\norder 27 Q";
    let plants = [
        format!("{LINE}{MAKE}maximize profit"),
        format!("{LINE}{MAKE}{orders}\nminimize makespan"),
        format!("{LINE}{MAKE}{CHANGEOVERS}\n{orders}\nminimize cost"),
        format!("{LINE}{MAKE}{GAPS}\n{orders}\nmaximize profit"),
        format!("{LINE}{STEAM}{orders}\nmaximize profit"),
        format!("{JOBS}minimize tardiness"),
    ];
    let (solver, watch) = (solve::default_solver().unwrap(), Watch::default());
    let request = Request { limits: Limits::new(None, 0.0, Some(1)), watch: &watch, start: &[] };
    for (text, name) in plants.iter().flat_map(|text| ["stn", "rtn", "uopss"].map(|name| (text, name))) {
        let (plant, options) = (check::plant(&format!("horizon 12 h\n{text}")), Options::default());
        let lowered =
            lower::choose(&plant, name, &options).unwrap().framework.lower(&plant, &options).unwrap();
        let (model, sense) = (&lowered.model, plant.objective.sense);
        let floor = lowered.decoder.floor(model).unwrap();
        let run = Run { appraisals: 6000, regime: &REGIMES[1], guide: None, is_over: &|| false };
        let (draft, cost) = Furnace::new(&floor, 0).cool(&run).expect(text);
        let values = Annealer::new(&floor, model, sense, &*solver, &request).complete(&draft).expect(text);
        let constant = model.columns.values().find(|column| model.name(column.name) == Model::CONSTANT);
        let claimed = sense.sign() * cost + constant.map_or(0.0, |column| column.cost);
        let gain = sense.gain(claimed, model.objective_value(&values));
        assert!(
            draft.slots().count() >= 4 && (-1e-7..0.05).contains(&gain),
            "{name} gains {gain} on\n{text}"
        );
    }
}

#[test]
fn a_plant_with_rules_that_a_floor_does_not_hold_has_none() {
    for more in ["maintenance M { on R1; duration 2 h; start 1 h..3 h }", "require batches of Mix <= 3"] {
        let plant = check::plant(&format!("horizon 12 h\n{LINE}{MAKE}{more}\nmaximize profit"));
        let lowered = lower::FRAMEWORKS[0].lower(&plant, &Options::default()).unwrap();
        assert!(lowered.decoder.floor(&lowered.model).is_none(), "{more}");
    }
}

/// Gives the scout a turn, and then says this of the model.
struct Careless(Status);

impl Solver for Careless {
    fn name(&self) -> String {
        "careless".to_owned()
    }

    fn solve(&self, model: &Model, request: &Request<'_>) -> Result<Answer, Diagnostic> {
        solve::default_solver()?.solve(model, request)
    }

    fn solve_with(
        &self,
        model: &Model,
        _: &Request<'_>,
        scout: &mut dyn Scout,
    ) -> Result<Answer, Diagnostic> {
        scout.turn(1, Progress::default());
        let idle = (self.0 == Status::Optimal).then(|| model.columns.map(|_, _| 0.0));
        Ok(Answer { values: idle, ..Answer::of(self.0) })
    }
}

#[test]
fn an_annealed_schedule_outlives_a_solver_that_loses_it_and_refutes_its_proof() {
    let plant = check::plant(&format!("horizon 40 h\n{LINE}{MAKE}maximize profit"));
    for claim in [Status::Unknown, Status::Infeasible, Status::Optimal] {
        let (options, watch) = (&Options::default(), &Watch::default());
        let limits = Limits::new(None, 1e-4, Some(1));
        let search = Search { options, solver: &Careless(claim), limits, watch, start: None };
        let solved = solve::solve(&plant, lower::FRAMEWORKS[0], search).unwrap();
        assert_eq!(solved.outcome.status, Status::Feasible);
        assert!(solved.replay().unwrap().objective > 5000.0);
    }
}

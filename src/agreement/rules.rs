//! Random `require` statements.

use fastrand::Rng;

/// A rule about some of these tasks and one-lot jobs. The tasks' plant has the materials M and P.
pub fn rule(rng: &mut Rng, tasks: &[String], jobs: &[String]) -> Option<String> {
    let mut comparison = || {
        let (kind, number) = (rng.usize(..5), rng.usize(1..=3));
        let loose = *rng.choice(&["<=", ">="])?;
        let any = *rng.choice(&["<=", ">=", "<", ">", "=", "!="])?;
        Some(match (rng.choice(tasks), rng.choice(jobs).zip(rng.choice(jobs))) {
            (Some(task), _) if kind == 0 => format!("batches of {task} {any} {}", number - 1),
            (Some(_), _) if kind == 1 => format!("amount of P {any} {}", 10 * number),
            (Some(_), _) if kind == 2 => format!("stock of M at {number} h {loose} 5"),
            (_, Some((a, b))) if a != b => format!("end of {a} {loose} start of {b}"),
            (_, Some((job, _))) => format!("end of {job} {loose} {} h", number + 1),
            (task, None) => format!("2 * batches of {} {loose} amount of P / 10", task?),
        })
    };
    let [a, b, c] = [comparison()?, comparison()?, comparison()?];
    let shapes = [
        a.clone(),
        format!("{a} or {b}"),
        format!("{a} implies {b}"),
        format!("{a} or ({b} and ({c} or not {a}))"),
    ];
    Some(format!("require {}", rng.choice(shapes)?))
}

//! Which epsilon constraint to try next, to find the efficient points of two measures (Haimes, Lasdon and Wismer 1971).
//!
//! Both measures are minimised here. The widest gap is split first, so that a search that is cut short still spans the
//! front.

/// Two values closer than this, relatively, are the same.
const SAME: f64 = 1e-6;

/// A lexicographic solve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Query {
    /// The first measure, then the second.
    First,
    /// The second, then the first, with the first at most this. It may be infinite.
    Within(f64),
}

pub struct Point<T> {
    pub values: [f64; 2],
    pub result: T,
    /// The trade-off is continuous just before it, so the points there are samples.
    pub ends_a_slope: bool,
    /// Up to these values of the first measure, nothing with a better second one was found, or can exist.
    tried_until: f64,
    proven_until: f64,
}

/// The points that nothing found so far dominates, with `T` as the schedule of each.
pub struct Front<T> {
    /// In order of the first measure.
    points: Vec<Point<T>>,
    most_points: usize,
    is_first_tried: bool,
    is_first_proven: bool,
}

/// The step below a value that a solver can tell from it.
pub fn resolution(value: f64) -> f64 {
    (1e-4 * value.abs()).max(1e-3)
}

fn at_most(value: f64, limit: f64) -> bool {
    value <= limit + SAME * value.abs().max(1.0)
}

impl<T> Point<T> {
    pub fn is_proven(&self) -> bool {
        self.proven_until > f64::NEG_INFINITY
    }

    fn just_before(&self) -> f64 {
        self.values[0] - resolution(self.values[0])
    }
}

impl<T> Front<T> {
    pub fn new(most_points: usize) -> Self {
        Self { points: Vec::new(), most_points, is_first_tried: false, is_first_proven: false }
    }

    pub fn points(&self) -> &[Point<T>] {
        &self.points
    }

    pub fn is_full(&self) -> bool {
        self.points.len() >= self.most_points
    }

    /// Whether every efficient point is proven to be here.
    pub fn is_complete(&self) -> bool {
        let is_closed = |pair: &[Point<T>]| pair[0].proven_until >= pair[1].just_before();
        self.is_first_proven
            && self.points.windows(2).all(is_closed)
            && self.points.last().is_some_and(|last| last.proven_until == f64::INFINITY)
    }

    /// The best schedule so far for a query, to start from.
    pub fn start(&self, query: Query) -> Option<&T> {
        self.answer(query).map(|position| &self.points[position].result)
    }

    fn answer(&self, query: Query) -> Option<usize> {
        match query {
            Query::First => self.points.first().map(|_| 0),
            Query::Within(limit) => self.points.iter().rposition(|point| at_most(point.values[0], limit)),
        }
    }

    /// `None` when nothing is left to try.
    pub fn next(&self) -> Option<Query> {
        if !self.is_first_tried {
            return Some(Query::First);
        }
        let (first, last) = (self.points.first()?, self.points.last()?);
        if last.tried_until < f64::INFINITY {
            return Some(Query::Within(f64::INFINITY));
        }
        let finest = (last.values[0] - first.values[0]) / self.most_points as f64;
        let gap = |pair: &[Point<T>]| {
            let (left, right) = (&pair[0], &pair[1]);
            let (from, to) = (left.tried_until.max(left.values[0]), right.values[0]);
            let limit = match (left.tried_until < left.values[0], right.ends_a_slope) {
                (true, true) => from,
                (true, false) => right.just_before().max(from),
                _ if self.is_full() || from >= right.just_before() => return None,
                (false, true) => (to - from > finest).then(|| from.midpoint(to))?,
                // A half that held nothing new suggests that the other holds nothing either.
                (false, false) if !at_most(from, left.values[0]) => right.just_before(),
                (false, false) => from.midpoint(to).min(right.just_before()),
            };
            Some(((to - from) * (left.values[1] - right.values[1]), limit))
        };
        let widest = self.points.windows(2).filter_map(gap).max_by(|a, b| a.0.total_cmp(&b.0));
        widest.map(|(_, limit)| Query::Within(limit))
    }

    pub fn record(&mut self, query: Query, found: Option<([f64; 2], T)>, is_proven: bool) {
        if let Some((values, result)) = found {
            // A point that sits at the very limit below another is that one again, moved along a slope.
            let is_moved = |point: &&mut Point<T>| {
                let limit = point.just_before();
                query == Query::Within(limit)
                    && values[0] > limit - resolution(limit) / 2.0
                    && values[1] > point.values[1]
            };
            let is_new = !self.points.iter().any(|point| dominates(point.values, values));
            match self.points.iter_mut().find(is_moved).filter(|point| is_new && !point.ends_a_slope) {
                Some(point) => return point.ends_a_slope = true,
                None => self.insert(values, result, is_proven),
            }
        }
        if query == Query::First {
            (self.is_first_tried, self.is_first_proven) = (true, is_proven);
        }
        if let Some(position) = self.answer(query) {
            let point = &mut self.points[position];
            let reached =
                if let Query::Within(limit) = query { limit.max(point.values[0]) } else { point.values[0] };
            point.tried_until = point.tried_until.max(reached);
            if is_proven {
                point.proven_until = point.proven_until.max(reached);
            }
        }
    }

    fn insert(&mut self, values: [f64; 2], result: T, is_proven: bool) {
        if let Some(better) = self.points.iter_mut().find(|point| dominates(point.values, values)) {
            if is_proven && !better.is_proven() && dominates(values, better.values) {
                better.result = result;
            }
            return;
        }
        self.points.retain(|point| !dominates(values, point.values));
        let (position, none) =
            (self.points.partition_point(|point| point.values[0] < values[0]), f64::NEG_INFINITY);
        self.points.insert(
            position,
            Point { values, result, ends_a_slope: false, tried_until: none, proven_until: none },
        );
    }

    /// Forgets what was tried and not proven, for another round with more time. Says whether there is any.
    pub fn reopen(&mut self) -> bool {
        self.is_first_tried = self.is_first_proven;
        self.points.iter_mut().for_each(|point| point.tried_until = point.proven_until);
        self.next().is_some()
    }
}

/// Weakly.
fn dominates(a: [f64; 2], b: [f64; 2]) -> bool {
    at_most(a[0], b[0]) && at_most(a[1], b[1])
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With the number of queries.
    fn explore(most: usize, is_proven: bool, solve: impl Fn(Query) -> [f64; 2]) -> (Front<()>, usize) {
        let (mut front, mut queries) = (Front::new(most), 0);
        while let Some(query) = front.next() {
            front.record(query, Some((solve(query), ())), is_proven);
            queries += 1;
            assert!(queries < 1000, "it does not end");
        }
        (front, queries)
    }

    fn among(all: &[[f64; 2]]) -> impl Fn(Query) -> [f64; 2] {
        |query| match query {
            Query::First => *all.iter().min_by(|a, b| a.partial_cmp(b).unwrap()).unwrap(),
            Query::Within(limit) => {
                let allowed = all.iter().filter(|point| point[0] <= limit);
                *allowed.min_by(|a, b| [a[1], a[0]].partial_cmp(&[b[1], b[0]]).unwrap()).unwrap()
            }
        }
    }

    #[test]
    fn every_efficient_point_of_a_set_is_found_in_three_queries_each() {
        for seed in 0..200_u64 {
            let draw = |index: u64| ((seed * 7919 + index).pow(3) % 1009 % 40) as f64;
            let all = Vec::from_iter((0..25).map(|index| [draw(2 * index) - 10.0, draw(2 * index + 1)]));
            let is_beaten = |point: &[f64; 2]| {
                all.iter().any(|other| other != point && other[0] <= point[0] && other[1] <= point[1])
            };
            let mut efficient = Vec::from_iter(all.iter().copied().filter(|point| !is_beaten(point)));
            efficient.sort_by(|a, b| a.partial_cmp(b).unwrap());
            efficient.dedup();
            let (front, queries) = explore(30, true, among(&all));
            assert_eq!(Vec::from_iter(front.points().iter().map(|point| point.values)), efficient);
            assert!(front.is_complete() && front.points().iter().all(Point::is_proven));
            assert!(queries <= 3 * efficient.len());
        }
    }

    #[test]
    fn a_slope_is_sampled_and_never_called_complete() {
        let on_line = |query| match query {
            Query::First => [0.0, 10.0],
            Query::Within(limit) => [limit.min(10.0), 10.0 - limit.min(10.0)],
        };
        let (front, _) = explore(9, true, on_line);
        assert_eq!(
            Vec::from_iter(front.points().iter().map(|point| point.values[0] / 1.25)),
            Vec::from_iter((0..9).map(f64::from))
        );
        assert!(!front.is_complete());
    }

    #[test]
    fn only_what_is_unproven_is_tried_again() {
        let all = [[1.0, 9.0], [4.0, 5.0], [8.0, 2.0]];
        let (mut unproven, _) = explore(30, false, among(&all));
        assert!(!unproven.is_complete() && !unproven.points().iter().any(Point::is_proven));
        assert!(unproven.reopen());
        assert!(!explore(30, true, among(&all)).0.reopen());
    }
}

//! Times `ezpz::solve`, without its analysis of freedoms, for the jobs that `drivers.py` sends.

use std::collections::HashMap;
use std::time::Instant;

use ezpz::datatypes::AngleKind;
use ezpz::datatypes::inputs::{DatumCircularArc, DatumLineSegment, DatumPoint};
use ezpz::{Config, Constraint, ConstraintRequest, Id, IdGenerator};

#[derive(Default)]
struct Job<'a> {
    points: HashMap<&'a str, DatumPoint>,
    values: Vec<f64>,
    constraints: Vec<Constraint>,
    dimensions: HashMap<&'a str, usize>,
    nanoseconds: Vec<u128>,
}

fn number(word: &str) -> f64 {
    word.parse().expect("a number")
}

impl<'a> Job<'a> {
    fn read(text: &'a str) -> Self {
        let mut job = Job::default();
        let mut ids = IdGenerator::default();
        for statement in text.split(';') {
            let words: Vec<&str> = statement.split(' ').collect();
            if words[0] == "point" {
                job.points.insert(words[1], DatumPoint::new(&mut ids));
                job.values.extend([number(words[2]), number(words[3])]);
            } else {
                job.dimensions.insert(words[1], job.constraints.len());
                job.constraints.extend(job.translate(words[0], &words[2..]));
            }
        }
        job
    }

    fn translate(&self, kind: &str, words: &[&str]) -> Vec<Constraint> {
        let point = |i: usize| self.points[words[i]];
        let line = |i: usize| DatumLineSegment::new(point(i), point(i + 1));
        vec![match kind {
            "fixed" => return self.pins(point(0), 0.0, 0.0).to_vec(),
            "arc" => Constraint::Arc(DatumCircularArc { center: point(0), start: point(1), end: point(2) }),
            "horizontal" => Constraint::Horizontal(line(0)),
            "vertical" => Constraint::Vertical(line(0)),
            "equal" => Constraint::LinesEqualLength(line(0), line(2)),
            "tangent" => Constraint::LinesAtAngle(line(0), line(2), AngleKind::Perpendicular),
            "length" | "radius" => Constraint::Distance(point(0), point(1), number(words[2])),
            _ => panic!("no translation of {kind}"),
        }]
    }

    /// Holds a point at an offset from where it is.
    fn pins(&self, point: DatumPoint, dx: f64, dy: f64) -> [Constraint; 2] {
        [(point.id_x(), dx), (point.id_y(), dy)].map(|(id, by)| Constraint::Fixed(id, self.values[id as usize] + by))
    }

    fn solve(&mut self, more: &[Constraint]) {
        let all = self.constraints.iter().chain(more);
        let requests: Vec<_> = all.copied().map(ConstraintRequest::highest_priority).collect();
        let guesses = (0 as Id..).zip(self.values.iter().copied()).collect();
        let start = Instant::now();
        let outcome = ezpz::solve(&requests, guesses, Config::default());
        self.nanoseconds.push(start.elapsed().as_nanos());
        if let Ok(solved) = outcome {
            self.values = solved.final_values().to_vec();
        }
    }

    fn run(&mut self, job: &str, runs: usize, arguments: &[&str]) {
        if job != "solve" {
            self.solve(&[]);
            self.nanoseconds.clear();
        }
        let start = self.values.clone();
        for _ in 0..runs {
            if job == "drag" {
                self.solve(&self.pins(self.points[arguments[0]], number(arguments[1]), number(arguments[2])));
                continue;
            }
            self.values.clone_from(&start);
            if job == "solve" {
                self.solve(&[]);
            }
            for change in arguments.chunks(2) {
                if let Constraint::Distance(_, _, value) = &mut self.constraints[self.dimensions[change[0]]] {
                    *value = number(change[1]);
                }
                self.solve(&[]);
            }
        }
    }
}

fn joined<T: ToString>(items: &[T], separator: &str) -> String {
    items.iter().map(T::to_string).collect::<Vec<_>>().join(separator)
}

fn main() {
    for line in std::io::stdin().lines() {
        let line = line.expect("a line");
        let words: Vec<&str> = line.split('\t').collect();
        let mut job = Job::read(words[1]);
        job.run(words[0], words[2].parse().expect("a count"), &words[3..]);
        println!("{} {}", joined(&job.values, ","), joined(&job.nanoseconds, " "));
    }
}

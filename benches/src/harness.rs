//! Times our code and its peers on the same input, checks that they agree, and prints the ratios.

use std::fmt::Debug;
use std::hint::black_box;
use std::time::{Duration, Instant};

/// The contenders take turns, so that a slow spell of the machine does not fall on one alone.
const TURNS: usize = 25;

/// How long a contender runs at each turn, if one pass over the input takes less.
const SAMPLE: Duration = Duration::from_millis(2);

/// Code that replaces each of some values with a power.
pub(crate) type Contender<'a, T> = &'a dyn Fn(&mut [T]);

/// What our code is compared with, and what the ratio is expected to be.
pub(crate) struct Peer<'a, T> {
    name: &'a str,
    run: Contender<'a, T>,
    target: Option<f64>,
    limit: Limit,
}

#[derive(Clone, Copy)]
pub(crate) enum Limit {
    Unknown,
    /// The ratio of the operations that each side makes.
    Ratio(f64),
    /// The nanoseconds for each value that the CPU's multipliers need.
    Time(f64),
}

pub(crate) fn peer<'a, T>(name: &'a str, run: Contender<'a, T>) -> Peer<'a, T> {
    Peer { name, run, target: None, limit: Limit::Unknown }
}

impl<T> Peer<'_, T> {
    pub(crate) fn target(self, target: impl Into<Option<f64>>) -> Self {
        Self { target: target.into(), ..self }
    }

    pub(crate) fn limit(self, limit: Limit) -> Self {
        Self { limit, ..self }
    }
}

pub(crate) struct Table {
    /// Otherwise it only checks the answers.
    pub is_timed: bool,
    pub comparisons: usize,
    rows: usize,
}

impl Table {
    pub(crate) fn new(is_timed: bool) -> Self {
        Self { is_timed, comparisons: 0, rows: 0 }
    }

    /// Prints a row, after the header if it is the first.
    ///
    /// Of several runs, that with the least product of `times` is kept. A busy machine slows some code
    /// more than other code, so it changes ratios too.
    pub(crate) fn row(&mut self, header: &str, times: &[f64], row: std::fmt::Arguments) {
        if self.is_timed {
            header.lines().filter(|_| self.rows == 0).for_each(|line| println!("0 {line}"));
            println!("{} {row}", times.iter().product::<f64>());
            self.rows += 1;
        }
    }

    /// Prints what a table in another process has printed, with one header for all.
    pub(crate) fn relay(&mut self, output: &str) {
        output.lines().skip(if self.rows == 0 { 0 } else { 2 }).for_each(|line| println!("{line}"));
        self.rows += output.lines().count();
        self.comparisons += 1;
    }

    /// Prints a row for each peer.
    pub(crate) fn compare<T: Clone + Debug>(
        &mut self,
        case: &str,
        input: &[T],
        agree: fn(&T, &T) -> bool,
        ours: Contender<T>,
        peers: &[Peer<T>],
    ) {
        let output = |run: Contender<T>| {
            let mut values = input.to_vec();
            run(&mut values);
            values
        };
        for peer in peers {
            for (a, b) in output(ours).iter().zip(&output(peer.run)) {
                assert!(agree(a, b), "{case}: we give {a:?}, and {} gives {b:?}", peer.name);
            }
            self.comparisons += 1;
        }

        let contenders: Vec<_> =
            [ours].into_iter().chain(peers.iter().map(|peer| peer.run)).collect();
        let times = self.time(input, &contenders);
        for (peer, &time) in peers.iter().zip(&times[1..]) {
            self.timing(case, times[0], peer.name, time, peer.target, peer.limit);
        }
    }

    /// Prints our time beside a peer's.
    pub(crate) fn timing(
        &mut self,
        case: &str,
        ours: f64,
        peer: &str,
        theirs: f64,
        target: Option<f64>,
        limit: Limit,
    ) {
        let header = "| Case | Ours, ns | Peer | Peer, ns | Ratio | Target | Limit |\n|---|--:|---|--:|--:|--:|--:|";
        let ratio = theirs / ours;
        // Ratios within 3% of a target are level with it, as far as these timings can tell.
        let verdict =
            |target| format!("{target}{}", if ratio < 0.97 * target { " missed" } else { "" });
        let target = target.map(verdict).unwrap_or_default();
        let limit = match limit {
            Limit::Unknown => String::new(),
            Limit::Ratio(limit) => format!("{limit:.2}"),
            Limit::Time(least) => format!("{:.2}", theirs / least),
        };
        let times = [ours, theirs];
        let [ours, theirs] =
            times.map(|time| format!("{time:.*}", if time < 100.0 { 2 } else { 0 }));
        self.row(
            header,
            &times,
            format_args!(
                "| {case} | {ours} | {peer} | {theirs} | {ratio:.2} | {target} | {limit} |"
            ),
        );
    }

    /// For each contender, the nanoseconds per value in its fastest sample, less the time that it
    /// takes to read the clock.
    pub(crate) fn time<T: Clone>(&self, input: &[T], contenders: &[Contender<T>]) -> Vec<f64> {
        let nothing: Contender<T> = &|_| ();
        let contenders = [contenders, &[nothing]].concat();
        let mut best = vec![f64::INFINITY; contenders.len()];
        let mut values = input.to_vec();
        let turns = if self.is_timed { TURNS } else { 0 };
        for i in (0..contenders.len()).cycle().take(turns * contenders.len()) {
            let (mut total, mut passes) = (Duration::ZERO, 0);
            let sample = Instant::now();
            while sample.elapsed() < SAMPLE {
                values.clone_from_slice(input);
                // A large copy may leave its target outside the nearest cache.
                values.iter().for_each(|value| drop(black_box(value.clone())));
                let start = Instant::now();
                contenders[i](black_box(&mut values));
                total += start.elapsed();
                passes += 1;
            }
            best[i] = best[i].min(total.as_secs_f64() * 1e9 / (passes * input.len()) as f64);
        }
        let clock = best.pop().unwrap();
        best.iter().map(|time| time - clock).collect()
    }
}

//! Times the algorithms natively. Each figure is the median of several runs, and includes the trace.

use std::hint::black_box;
use std::time::{Duration, Instant};

use regex_automata::dfa::{StartKind, dense};
use regex_automata::nfa::thompson::NFA;
use regex_automata::{MatchKind, util::syntax};
use sagittal_core::automaton::{Automaton, Dfa, complete, moore, subsets};
use sagittal_core::regex::{Expression, derivatives, thompson};
use sagittal_formats::Value;

const RUNS: usize = 15;

/// A task is some work with a name. `run` does it once, and returns how long that took.
struct Task<'a> {
    name: &'a str,
    run: &'a dyn Fn() -> Duration,
}

fn main() {
    let small = automaton(&nth_from_the_end(12, "b"));
    let large = automaton(&nth_from_the_end(15, "b"));
    compare_with_peer(&large);
    compare_sizes(&small, &large);

    let family = expression("(a+b)*a(a+b)^15");
    let fragments = thompson(&family).unwrap().unwrap();
    time("the same language from Thompson's 100 states", || moore(&determinise(fragments.automaton())));
    time("the same language by derivatives", || derivatives(&family, &|_| ()).unwrap());

    let wide = automaton(&nth_from_the_end(12, "b-z,A-Z,0-7"));
    time("60 letters, 8,192 states", || moore(&determinise(&wide)));

    let chain = chain(10_000);
    time("a chain of 10,000 states, as many rounds", || moore(&chain));
}

/// Times the subset construction beside regex-automata's, on the language of the main task.
fn compare_with_peer(source: &Automaton) {
    let nfa = NFA::compiler().syntax(syntax::Config::new().unicode(false).utf8(false)).build("[ab]*a[ab]{15}").unwrap();
    let config = dense::Config::new().start_kind(StartKind::Anchored).match_kind(MatchKind::All).accelerate(false);
    let by_peer = || dense::Builder::new().configure(config.clone()).build_from_nfa(&nfa).unwrap();
    let [ours, peer] = time_in_turn([
        Task { name: "determinise, 65,536 states", run: &|| timed(|| determinise(source)) },
        Task { name: "the same, by regex-automata", run: &|| timed(by_peer) },
    ]);
    println!("  ours is {:.1} times as fast", peer / ours);
}

/// Shows how the time of the main task grows with the number of states.
fn compare_sizes(small: &Automaton, large: &Automaton) {
    let [few, many] = time_in_turn([
        Task { name: "determinise and minimise, 8,192 states", run: &|| timed(|| moore(&determinise(small))) },
        Task { name: "determinise and minimise, 65,536 states", run: &|| timed(|| moore(&determinise(large))) },
    ]);
    println!("  eight times the states cost {:.1} times the time", many / few);
}

/// Writes the automaton of the words with an `a` followed by exactly `n` letters. `others` are the letters besides `a`.
fn nth_from_the_end(n: usize, others: &str) -> String {
    let chain: String = (1..=n).map(|state| format!("{state} -a,{others}-> {}\n", state + 1)).collect();
    format!("initial: 0\nfinal: {}\n0 -a,{others}-> 0\n0 -a-> 1\n{chain}", n + 1)
}

/// Returns the automaton of one word of so many letters, from which each round of Moore's algorithm parts one state.
fn chain(length: usize) -> Dfa {
    let links: String = (0..length).map(|state| format!("{state} a {}\n", state + 1)).collect();
    let partial = automaton(&format!("initial: 0\nfinal: {length}\n{links}"));
    Dfa::new(&complete(&partial).unwrap()).unwrap()
}

fn determinise(source: &Automaton) -> Dfa {
    subsets(source, &|_| ()).unwrap().dfa().clone()
}

fn read(text: &str) -> Value {
    sagittal_formats::read(text, &Default::default()).unwrap().value
}

fn automaton(text: &str) -> Automaton {
    let Value::Automaton(automaton) = read(text) else { panic!("not an automaton") };
    automaton
}

fn expression(text: &str) -> Expression {
    let Value::Expression(expression) = read(text) else { panic!("not an expression") };
    expression
}

/// Returns the time of one run, without that of freeing its result.
fn timed<T>(work: impl FnOnce() -> T) -> Duration {
    let start = Instant::now();
    let _result = black_box(work());
    start.elapsed()
}

/// Prints and returns the medians, in milliseconds. The runs alternate, so that a drift in speed treats all alike.
fn time_in_turn<const N: usize>(tasks: [Task; N]) -> [f64; N] {
    let mut times = [[Duration::ZERO; RUNS]; N];
    for round in 0..RUNS {
        for (task, times) in tasks.iter().zip(&mut times) {
            times[round] = (task.run)();
        }
    }
    let medians = times.map(median_in_milliseconds);
    for (task, median) in tasks.iter().zip(medians) {
        println!("{:52}{median:8.1} ms", task.name);
    }
    medians
}

fn median_in_milliseconds(mut times: [Duration; RUNS]) -> f64 {
    times.sort();
    times[RUNS / 2].as_secs_f64() * 1000.0
}

/// Prints the median time of some work.
fn time<T>(name: &str, work: impl Fn() -> T) {
    time_in_turn([Task { name, run: &|| timed(&work) }]);
}

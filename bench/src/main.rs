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

fn main() {
    let [small, large] = [12, 15].map(|n| automaton(&nth_from_the_end(n, "b")));
    let nfa = NFA::compiler().syntax(syntax::Config::new().unicode(false).utf8(false)).build("[ab]*a[ab]{15}").unwrap();
    let config = dense::Config::new().start_kind(StartKind::Anchored).match_kind(MatchKind::All).accelerate(false);
    let by_peer = || timed(|| dense::Builder::new().configure(config.clone()).build_from_nfa(&nfa).unwrap());
    let [ours, peer] = in_turn([("determinise, 65,536 states", &|| timed(|| determinise(&large))), ("the same, by regex-automata", &by_peer)]);
    println!("  ours is {:.1} times as fast", peer / ours);

    let minimal = |source| moore(&determinise(source));
    let [few, many] = in_turn([
        ("determinise and minimise, 8,192 states", &|| timed(|| minimal(&small))),
        ("determinise and minimise, 65,536 states", &|| timed(|| minimal(&large))),
    ]);
    println!("  eight times the states cost {:.1} times the time", many / few);

    let family = expression("(a+b)*a(a+b)^15");
    let fragments = thompson(&family).unwrap().unwrap();
    time("the same language from Thompson's 100 states", || minimal(fragments.automaton()));
    time("the same language by derivatives", || derivatives(&family, &|_| ()).unwrap());
    let wide = automaton(&nth_from_the_end(12, "b-z,A-Z,0-7"));
    time("60 letters, 8,192 states", || minimal(&wide));
    let links: String = (0..10_000).map(|state| format!("{state} a {}\n", state + 1)).collect();
    let chain = Dfa::new(&complete(&automaton(&format!("initial: 0\nfinal: 10000\n{links}"))).unwrap()).unwrap();
    time("a chain of 10,000 states, as many rounds", || moore(&chain));
}

/// The automaton of the words with an `a` followed by exactly `n` letters.
fn nth_from_the_end(n: usize, others: &str) -> String {
    let chain: String = (1..=n).map(|state| format!("{state} -a,{others}-> {}\n", state + 1)).collect();
    format!("initial: 0\nfinal: {}\n0 -a,{others}-> 0\n0 -a-> 1\n{chain}", n + 1)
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

/// The time of one run, without that of freeing its result.
fn timed<T>(work: impl FnOnce() -> T) -> Duration {
    let start = Instant::now();
    let _result = black_box(work());
    start.elapsed()
}

/// Prints and gives the medians, in milliseconds. The runs alternate, so that a machine whose speed drifts treats all alike.
fn in_turn<const N: usize>(works: [(&str, &dyn Fn() -> Duration); N]) -> [f64; N] {
    let rounds: Vec<_> = (0..RUNS).map(|_| works.map(|(_, work)| work())).collect();
    std::array::from_fn(|index| {
        let mut times: Vec<_> = rounds.iter().map(|round| round[index]).collect();
        times.sort();
        let median = times[RUNS / 2].as_secs_f64() * 1000.0;
        println!("{:52}{median:8.1} ms", works[index].0);
        median
    })
}

fn time<T>(name: &str, work: impl Fn() -> T) {
    in_turn([(name, &|| timed(&work))]);
}

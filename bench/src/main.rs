//! Times the algorithms natively. Each figure is the median of several runs, and includes the trace.

use std::hint::black_box;
use std::time::Instant;

use regex_automata::dfa::{StartKind, dense};
use regex_automata::nfa::thompson::NFA;
use regex_automata::{MatchKind, util::syntax};
use sagittal_core::automaton::{Automaton, Dfa, complete, moore, subsets};
use sagittal_core::regex::{Expression, derivatives, thompson};
use sagittal_formats::Value;

const RUNS: usize = 9;

fn main() {
    let [small, large] = [12, 15].map(|n| automaton(&nth_from_the_end(n, "b")));
    let ours = time("determinise, 65,536 states", || determinise(&large));
    let nfa = NFA::compiler().syntax(syntax::Config::new().unicode(false).utf8(false)).build("[ab]*a[ab]{15}").unwrap();
    let config = dense::Config::new().start_kind(StartKind::Anchored).match_kind(MatchKind::All).accelerate(false);
    let peer = time("the same, by regex-automata", || dense::Builder::new().configure(config.clone()).build_from_nfa(&nfa).unwrap());
    println!("  ours is {:.1} times as fast", peer / ours);

    let minimal = |source| moore(&determinise(source));
    let [few, many] = [("8,192", &small), ("65,536", &large)].map(|(states, source)| time(&format!("determinise and minimise, {states} states"), || minimal(source)));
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

/// Prints and gives the median, in milliseconds.
fn time<T>(name: &str, work: impl Fn() -> T) -> f64 {
    let once = |_| {
        let start = Instant::now();
        let result = black_box(work());
        let elapsed = start.elapsed();
        drop(result);
        elapsed
    };
    let mut times: Vec<_> = (0..RUNS).map(once).collect();
    times.sort();
    let median = times[RUNS / 2].as_secs_f64() * 1000.0;
    println!("{name:52}{median:8.1} ms");
    median
}

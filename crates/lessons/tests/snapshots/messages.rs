//! Holds what is said outside the steps of a lesson: mistakes, remarks on a reading, and refusals.

use expect_test::expect_file;
use sagittal_lessons::Session;
use sagittal_scene::{Attention, Document, Lang};

use crate::panels::marked;

/// Each is a link's fragment, without its escapes.
const DOCUMENTS: &[&str] = &[
    // Mistakes in an expression.
    "in=",
    "in=(a",
    "in=a)",
    "in=\"\"",
    "in=*a",
    "in=a|",
    "in=\\q",
    "in=a^",
    "in=[z-a]",
    "in=[]",
    "in=Σ",
    "in=a\u{1}",
    "in=a+b&plus=times",
    "in=a+b(&plus=repeat",
    // Mistakes in an automaton, a table or equations.
    "in=alphabet: ε\ninitial: p",
    "in=colour: p\np -a-> q",
    "in=initial: p\n-a-> q",
    "in=p -a->",
    "in=initial: p\np --> q",
    "in=p -a-> q -b-> r",
    "in=initial: p\np -a-> q r",
    "in=initial: p\np q",
    "in=,a,b\n->p,q,p,p,p",
    "in=X = aX\nX = b",
    "in=X = aX +\nY = b",
    "in=X = Xa + 1\nY = aX&as=equations",
    // Mistakes in a grammar.
    "in=S -> aSb\n-> b",
    "in=S -> a\nab -> b",
    "in=start: X\nS -> a",
    "in=S -> a\nrule",
    // Remarks on a reading.
    "in=p a q",
    "in=1+a*0",
    "in=(0+1)*1",
    "in=$a_1^*$",
    "in=states: p\nalphabet: a\ninitial: p\nfinal: z\np -b-> q",
    "in=p -ab-> q",
    "in=,a,b\n->p,q,p\n*q,z,q",
    "in=S -> a | a # twice",
    "in=S -> 1 + aSb",
    "in=S -> id S | x",
    "in=S -> aB",
    "in=E -> E+NUM | NUM",
    // Refusals.
    "in=a&run=more",
    "in=initial: p&run=derivatives",
    "in=a*&run=list",
    "in=S -> aSb | ε&run=thompson",
    "in=S -> SS | a&run=moore",
    "in=S -> aA | b\nA -> Sb&run=moore",
    "in=S -> aA\naA -> b&run=ll1",
    "in=a*&run=accepts,moore&word=a",
    "in=a*&run=accepts&word=\"a",
    "in=a*&run=union&with=(b",
    "in=a*&run=union&with=S -> aSb | ε",
    "in=a*&run=morphism&map=a",
    "in=a*&run=morphism&map=a=b, a=c",
    "in=a*&run=code&language=c",
    "in=a*&run=exercise",
    "in=((a^1000)^1000)^1000&run=derivatives",
    "in=(a+b)*a(a+b)^24&run=moore",
];

#[test]
fn mistakes_remarks_and_refusals() {
    let mut text = String::new();
    for fragment in DOCUMENTS {
        let mut document = Document::default();
        for (key, value) in fragment.split('&').filter_map(|pair| pair.split_once('=')) {
            match key {
                "in" => document.input = value.to_owned(),
                "run" => document.run = value.split(',').map(str::to_owned).collect(),
                _ => _ = document.settings.insert(key.to_owned(), value.to_owned()),
            }
        }
        text += &format!("## {}\n", fragment.replace('\n', " ⏎ ").replace('\u{1}', "␁"));

        let mut session = Session::default();
        for lang in [Lang::Fr, Lang::En] {
            let mut attention = Attention::default();
            attention.lang = lang;
            let view = session.view(&document, &attention, &|_| ());
            let messages = match view.problem {
                Some(problem) => vec![problem.message],
                None => view.reading.expect("an input with no problem has been read").notes,
            };
            assert!(!messages.is_empty(), "nothing is said of {fragment}");
            for message in messages {
                text += &format!("{}: {}\n", lang.tag(), marked(&message));
            }
        }
        text.push('\n');
    }
    expect_file!["messages.txt"].assert_eq(&text);
}

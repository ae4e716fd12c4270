//! Equivalence and inclusion, which differ only in the pairs of states that refute them.
//!
//! The first step shows both minimal automata. Each further step pairs the two states that one word leads to, until
//! a pair refutes the claim or none is left. A word that refutes it is replayed on both automata, before the verdict.

mod narration;

use sagittal_core::StateId;
use sagittal_core::automaton::{Keep, Search, Transition, canonical, search, widened};
use sagittal_lesson_kit::worksheet::{self, row_heading};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Medium, Operation, Picture, Requirement, Script, Verdict, board, lit_if,
    scene, tape, wording,
};
use sagittal_scene::{Cell, Class, Line, Panel, Phrase, Role, Row, Scene, Text, formula, say};

use crate::scene_parts::{VERDICT, untagged_class};
use crate::second_input::{SecondInput, WITH};
use crate::side::Side;
use crate::word_run::{TAPE, WordRun};

/// This operation tells whether its operand and a second input have the same language.
pub const EQUIVALENT: Operation = Operation {
    name: "equivalent",
    title: Phrase("Test equivalence", "Tester l’équivalence"),
    about: About {
        definition: Phrase(
            "Two automata, expressions or regular grammars are equivalent if they have the same language. Their minimal automata are then the same, up to the names of their states.",
            "Deux automates, expressions ou grammaires régulières sont équivalents s’ils définissent le même langage. Leurs automates minimaux sont alors identiques, au nom des états près.",
        ),
        rule: Phrase(
            "Read the same words in both minimal automata, shortest first. A word that leads to a final state in only one of them is a counterexample.",
            "On lit les mêmes mots dans les deux automates minimaux, en commençant par les plus courts. Un mot qui mène à un état final dans un seul des deux est un contre-exemple.",
        ),
    },
    requires: Requirement::Deterministic,
    arguments: &[WITH],
    teach: teach_equivalent,
};

/// This operation tells whether a second input has every word of the operand.
pub const INCLUDED: Operation = Operation {
    name: "included",
    title: Phrase("Test inclusion", "Tester l’inclusion"),
    about: About {
        definition: Phrase(
            "We have ⟨L₁ ⊆ L₂⟩ if every word of ⟨L₁⟩ is in ⟨L₂⟩, that is, if ⟨L₁ ∖ L₂ = ∅⟩.",
            "On a ⟨L₁ ⊆ L₂⟩ si tout mot de ⟨L₁⟩ est dans ⟨L₂⟩, autrement dit si ⟨L₁ ∖ L₂ = ∅⟩.",
        ),
        rule: Phrase(
            "Read the same words in both minimal automata, shortest first. A word that leads to a final state in the first but not in the second is a counterexample.",
            "On lit les mêmes mots dans les deux automates minimaux, en commençant par les plus courts. Un mot qui mène à un état final dans le premier, mais pas dans le second, est un contre-exemple.",
        ),
    },
    requires: Requirement::Deterministic,
    arguments: &[WITH],
    teach: teach_included,
};

/// This is what the user asks of the two languages.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Claim {
    Equivalence,
    Inclusion,
}

struct Comparison {
    claim: Claim,
    /// These are the minimal automata of the two languages, over one alphabet.
    figures: [Figure; 2],
    search: Search,
    /// This is `None` when the claim holds.
    counterexample: Option<Counterexample>,
}

/// A counterexample is a word that refutes the claim, run on each automaton.
struct Counterexample {
    on_first: WordRun,
    on_second: WordRun,
}

/// This says how far the pairing has come at a step.
#[derive(Clone, Copy)]
struct Progress {
    pairs_known: usize,
    /// The pair of this index is lit.
    current: Option<usize>,
}

fn teach_equivalent(job: &Job) -> LessonResult {
    teach(job, Claim::Equivalence)
}

fn teach_included(job: &Job) -> LessonResult {
    teach(job, Claim::Inclusion)
}

fn teach(job: &Job, claim: Claim) -> LessonResult {
    let second_input = SecondInput::read(job, Requirement::Deterministic)?.figure;
    let first = canonical(&widened(job.figure(), second_input.alphabet()))?;
    let second = canonical(&widened(&second_input, job.figure().alphabet()))?.renamed(|name| format!("{name}′"));
    let refutes: Keep = match claim {
        Claim::Equivalence => |in_first, in_second| in_first != in_second,
        Claim::Inclusion => |in_first, in_second| in_first && !in_second,
    };
    let search = search(&first, &second, refutes)?;
    let witness = search.witness().map(|word| first.alphabet().spell(&word));

    let figures = [job.auxiliary_figure("1", &first), job.auxiliary_figure("with", &second)];
    let mut counterexample = None;
    let mut replay_steps = 0;
    if let Some(word) = &witness {
        let on_first = WordRun::new(&figures[0], word.clone())?;
        let on_second = WordRun::new(&figures[1], word.clone())?;
        // The empty word has nothing to replay.
        if !word.is_empty() {
            replay_steps = on_first.steps();
        }
        counterexample = Some(Counterexample { on_first, on_second });
    }

    let pairs = search.pairs.len();
    let answer = Verdict { holds: Some(witness.is_none()), witness };
    Script::new(Comparison { claim, figures, search, counterexample }, answer)
        .chapter(Phrase("Minimal automata", "Automates minimaux"), 1, Comparison::start)
        .chapter(Phrase("Pairing", "Appariement"), pairs, Comparison::pair)
        .chapter(Phrase("Counterexample", "Contre-exemple"), replay_steps, Comparison::replay)
        .chapter(VERDICT, 1, Comparison::verdict)
        .build()
}

impl Comparison {
    fn start(&self, _: usize, context: &Context) -> Scene {
        let progress = Progress { pairs_known: 0, current: None };
        let figures = self.pictures(progress, context);
        scene(self.tell_start(context.lang), figures, [self.criterion(context)])
    }

    fn pair(&self, pair: usize, context: &Context) -> Scene {
        let progress = Progress { pairs_known: pair + 1, current: Some(pair) };
        let table = worksheet::panel(context, false, || self.table(progress, context).in_role(Role::Main));
        let topic = say!(context.lang, "word {word}", "mot {word}", word = self.word_to(pair, context));
        scene(self.tell_pair(pair, context), self.pictures(progress, context), [table]).on_topic(topic)
    }

    fn replay(&self, letters_read: usize, context: &Context) -> Scene {
        let counterexample = self.counterexample.as_ref().expect("only a counterexample gives this chapter a step");
        let picture = |run: &WordRun, side: Side| {
            Some(run.picture(letters_read, context)?.titled(side.name()).in_role(Role::Main))
        };
        let figures =
            [picture(&counterexample.on_first, Side::First), picture(&counterexample.on_second, Side::Second)];
        let tape = tape::reading(counterexample.word(), letters_read).titled(TAPE.of(context.lang).into());
        scene(counterexample.tell_replay(letters_read, context.lang), figures, [Some(tape.in_role(Role::Main))])
    }

    fn verdict(&self, _: usize, context: &Context) -> Scene {
        let mut progress = self.all_pairs();
        if self.counterexample.is_some() {
            progress.current = Some(progress.pairs_known - 1);
        }
        // On a slide, a counterexample says it all. A written solution also gives the table, once, here.
        let worksheet = match &self.counterexample {
            Some(counterexample) if context.medium == Medium::Screen => self.refutation(counterexample),
            Some(_) | None => self.table(self.all_pairs(), context).printed_if(true),
        };
        scene(self.tell_verdict(context.lang), self.pictures(progress, context), [Some(worksheet.in_role(Role::Main))])
    }

    /// States what every pair must meet for the claim to hold.
    fn criterion(&self, context: &Context) -> Option<Panel> {
        let lang = context.lang;
        let p = Side::First.coloured(Text::letter("p"));
        let q = Side::Second.coloured(Text::letter("q"));
        let statement = match self.claim {
            Claim::Equivalence => say!(lang, "{p} is final ⟨⇔⟩ {q} is final", "{p} est final ⟨⇔⟩ {q} est final", p, q),
            Claim::Inclusion => say!(lang, "{p} is final ⟨⇒⟩ {q} is final", "{p} est final ⟨⇒⟩ {q} est final", p, q),
        };
        let condition =
            say!(lang, "if the same word leads to {p} and to {q}", "si un même mot mène à {p} et à {q}", p, q);
        worksheet::panel(context, false, || board::rule(say!(lang, "To check", "À vérifier"), [statement], condition))
    }

    /// Writes the two facts about a counterexample, and what follows from them.
    fn refutation(&self, counterexample: &Counterexample) -> Panel {
        let word = wording::spelt_word(counterexample.word());
        let (accepting, rejecting) = counterexample.accepting_and_rejecting();
        let lines = vec![
            Line::new(formula!("{word} ∈ {language}", word, language = accepting.indexed("L"))),
            Line::new(formula!("{word} ∉ {language}", word, language = rejecting.indexed("L"))),
            Line::new(self.relation(false).lit()),
        ];
        Panel::lines(lines).titled("Conclusion".into())
    }

    /// Writes the claim, or its negation.
    fn relation(&self, holds: bool) -> Text {
        Text::math(match (self.claim, holds) {
            (Claim::Equivalence, true) => "L₁ = L₂",
            (Claim::Equivalence, false) => "L₁ ≠ L₂",
            (Claim::Inclusion, true) => "L₁ ⊆ L₂",
            (Claim::Inclusion, false) => "L₁ ⊈ L₂",
        })
    }

    fn pictures(&self, progress: Progress, context: &Context) -> [Option<Panel>; 2] {
        [self.picture(Side::First, progress, context), self.picture(Side::Second, progress, context)]
    }

    /// Draws one automaton, with its state of the current pair lit, and the transition that first led there.
    fn picture(&self, side: Side, progress: Progress, context: &Context) -> Option<Panel> {
        let current = progress.current.map(|pair| self.member(side, pair));
        let arrival = progress.current.and_then(|pair| self.arrival(side, pair));
        let panel = Picture::of(self.figure(side), context)
            .around(arrival.map(|transition| transition.from).into_iter().chain(current))
            .states(|state| Some(lit_if(Some(state) == current)))
            .transitions(|transition| Some(lit_if(Some(transition) == arrival)))
            .classes(|state| self.colour(side, state, progress))
            .panel()?;
        Some(panel.titled(side.name()).in_role(Role::Main))
    }

    /// Gives partners one colour, but only when the languages are shown equal, so that each state has just one partner.
    fn colour(&self, side: Side, state: StateId, progress: Progress) -> Option<Class> {
        if self.claim != Claim::Equivalence || self.counterexample.is_some() {
            return None;
        }
        (0..progress.pairs_known).find(|&pair| self.member(side, pair) == state).map(untagged_class)
    }

    fn table(&self, progress: Progress, context: &Context) -> Panel {
        let lang = context.lang;
        let row = |pair: usize| {
            let refutes = self.search.is_found && pair + 1 == self.search.pairs.len();
            let cells = vec![
                Cell::new(self.word_to(pair, context)),
                Cell::new(row_heading(self.figure(Side::First), self.member(Side::First, pair))),
                Cell::new(row_heading(self.figure(Side::Second), self.member(Side::Second, pair))),
                Cell::new(Text::math(if refutes { "✗" } else { "✓" })),
            ];
            Row::new(cells).lit_if(progress.current == Some(pair))
        };
        let header = vec![lang.pick("word", "mot").into(), Side::First.name(), Side::Second.name(), "test".into()];
        Panel::table(header, worksheet::rows(context, 1, progress.pairs_known, progress.current, row))
            .titled(say!(lang, "Pairs", "Couples"))
    }

    fn all_pairs(&self) -> Progress {
        Progress { pairs_known: self.search.pairs.len(), current: None }
    }

    fn figure(&self, side: Side) -> &Figure {
        &self.figures[side.index()]
    }

    fn member(&self, side: Side, pair: usize) -> StateId {
        side.of(self.search.pairs[pair])
    }

    /// Returns one automaton's share of the move that first leads to a pair. The first pair has none.
    fn arrival(&self, side: Side, pair: usize) -> Option<Transition> {
        let (pair_before, letter) = self.search.arrival(pair)?;
        Some(Transition { from: self.member(side, pair_before), letter: Some(letter), to: self.member(side, pair) })
    }

    /// Writes the first word that leads to a pair.
    fn word_to(&self, pair: usize, context: &Context) -> Text {
        wording::word(self.figure(Side::First).alphabet(), &self.search.word_to(pair), context.notation)
    }
}

impl Counterexample {
    fn word(&self) -> &[String] {
        &self.on_first.word
    }

    fn accepting_and_rejecting(&self) -> (Side, Side) {
        if self.on_first.trace.accepts() { (Side::First, Side::Second) } else { (Side::Second, Side::First) }
    }
}

//! Glushkov's automaton: number the letters, then see which can come first, which can follow each, and which can come last.

use sagittal_core::StateId;
use sagittal_core::regex::{Glushkov, Kind, glushkov};
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE, ON_A_LINE, STATE, sentences};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Picture, Requirement, Script, lit_if, scene, worksheet,
};
use sagittal_scene::{Body, Line, Panel, Phrase, Place, Scene, Text, say};

/// This is the operation `glushkov`.
pub const GLUSHKOV: Operation = Operation {
    name: "glushkov",
    title: Phrase("Glushkov’s automaton", "Automate de Glushkov"),
    about: About {
        definition: Phrase(
            "Each occurrence of a letter is a state, and one more is initial.",
            "Chaque occurrence de lettre est un état, et un de plus est initial.",
        ),
        rule: Phrase(
            "A transition goes from x to y, reading y’s letter, when y can follow x. An occurrence that can end a word is final.",
            "Une transition va de x à y, en lisant la lettre de y, quand y peut suivre x. Une occurrence qui peut finir un mot est finale.",
        ),
    },
    requires: Requirement::PlainExpression,
    arguments: &[],
    teach,
};

struct Positions {
    trace: Glushkov,
    figure: Figure,
}

fn teach(job: &Job) -> LessonResult {
    let trace = glushkov(job.expression())?.expect("TODO say why the requirement makes this hold");
    let figure = job.result(&trace.automaton);
    let occurrences = figure.state_count() - 1;
    Script::new(Positions { trace, figure: figure.clone() }, figure)
        .chapter(Phrase("Numbering", "Numérotation"), 1, Positions::start)
        .chapter(Phrase("First", "Premières"), 1, Positions::follow)
        .chapter(Phrase("Follow", "Suivantes"), occurrences, |positions, index, context| {
            positions.follow(index + 1, context)
        })
        .chapter(Phrase("Last", "Dernières"), 1, Positions::end)
        .build()
}

impl Positions {
    fn followers(&self, state: StateId) -> Vec<StateId> {
        let mut followers: Vec<_> = self.figure.leaving(state).iter().map(|edge| edge.to).collect();
        followers.sort_unstable();
        followers.dedup();
        followers
    }

    fn start(&self, _: usize, context: &Context) -> Scene {
        let narration = say!(
            context.lang,
            "We number the letters from left to right. Each occurrence becomes a state, meaning “I have just read this one”; with the initial state 0, that makes {states}.",
            "On numérote les lettres de gauche à droite. Chaque occurrence devient un état, qui signifie « je viens de lire celle-ci » ; avec l’état initial 0, cela fait {states}.",
            states = wording::count(self.figure.state_count(), STATE, context.lang)
        );
        self.scene(narration, 0, &[], context)
    }

    fn follow(&self, index: usize, context: &Context) -> Scene {
        let (state, lang) = (StateId::new(index), context.lang);
        let followers = self.followers(state);
        let (p, set) = (self.figure.state(state), self.figure.set(&followers, IN_A_SENTENCE).lit());
        let only = self.figure.list(&followers, lang).lit();
        let narration = match (index, followers.len()) {
            (0, 0) => say!(
                lang,
                "No word of the expression begins with a letter, so no transition leaves 0.",
                "Aucun mot de l’expression ne commence par une lettre : rien ne part de 0."
            ),
            (0, 1) => say!(
                lang,
                "Only the occurrence {only} can begin a word. From 0, a transition goes to it, and reads its letter.",
                "Seule l’occurrence {only} peut commencer un mot. De 0, une transition y mène, en lisant sa lettre.",
                only
            ),
            (0, _) => say!(
                lang,
                "A word can begin with the occurrences {set}. From 0, a transition goes to each, and reads its letter.",
                "Un mot peut commencer par les occurrences {set}. De 0, une transition va vers chacune, en lisant sa lettre.",
                set
            ),
            (_, 0) => say!(
                lang,
                "Nothing can come after {p} in a word, so no transition leaves it.",
                "Rien ne peut suivre {p} dans un mot : aucune transition n’en part.",
                p
            ),
            (_, 1) => say!(
                lang,
                "Only the occurrence {only} can come just after {p}. From {p}, a transition goes to it, and reads its letter.",
                "Seule l’occurrence {only} peut suivre {p}. De {p}, une transition y mène, en lisant sa lettre.",
                p,
                only
            ),
            _ => say!(
                lang,
                "The occurrences that can come just after {p} are {set}. From {p}, a transition goes to each, and reads its letter.",
                "Les occurrences qui peuvent suivre {p} sont {set}. De {p}, une transition va vers chacune, en lisant sa lettre.",
                p,
                set
            ),
        };
        let mut scene = self.scene(narration, index + 1, &followers, context);
        scene.highlight = Place::of_bytes(&context.document.input, &self.trace.spans[index]);
        scene
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        let (lang, last): (_, Vec<_>) =
            (context.lang, self.figure.finals().filter(|state| state.index() > 0).collect());
        let finals = match last[..] {
            [] => say!(lang, "No word ends with a letter.", "Aucun mot ne finit par une lettre."),
            [only] => say!(
                lang,
                "Only the occurrence {only} can end a word: this state is final.",
                "Seule l’occurrence {only} peut finir un mot : cet état est final.",
                only = self.figure.state(only).lit()
            ),
            _ => say!(
                lang,
                "A word can end with the occurrences {set}: these states are final.",
                "Un mot peut finir par les occurrences {set} : ces états sont finaux.",
                set = self.figure.set(&last, IN_A_SENTENCE).lit()
            ),
        };
        let start = match self.figure.is_final(StateId::new(0)) {
            true => say!(
                lang,
                "State 0 is final, since the expression accepts the empty word.",
                "L’état 0 est final, car l’expression accepte le mot vide."
            ),
            false => say!(
                lang,
                "State 0 is not final, since the expression rejects the empty word.",
                "L’état 0 n’est pas final, car l’expression refuse le mot vide."
            ),
        };
        self.scene(sentences([finals, start]), usize::MAX, &last, context)
    }

    /// So many states have their transitions; the last of them is the current one.
    fn scene(&self, narration: Text, done: usize, lit: &[StateId], context: &Context) -> Scene {
        let (figure, is_last) = (&self.figure, done == usize::MAX);
        let current = done.checked_sub(1).filter(|_| !is_last).map(StateId::new);
        let picture = Picture::of(figure, context)
            .around(current)
            .states(|state| {
                Some(if Some(state) == current && !lit.contains(&state) {
                    sagittal_scene::Emphasis::Origin
                } else {
                    lit_if(lit.contains(&state))
                })
            })
            .transitions(|edge| (edge.from.index() < done).then(|| lit_if(Some(edge.from) == current)))
            .panel_with(|diagram, _| diagram.states.iter_mut().for_each(|state| state.accepting &= is_last));
        let numbered = || {
            let is_lit = |node: &sagittal_core::regex::Node| matches!(&node.kind, Kind::Letter(name) if lit.iter().take(ON_A_LINE).any(|&state| figure.name(state) == name));
            let writer = Writer::new(figure.alphabet(), context.notation, Purpose::Worksheet).up_to(2 * ON_A_LINE);
            Panel::lines(vec![Line::new(writer.node_marking(self.trace.numbered.root(), &is_lit).text)])
        };
        let line = |index: usize| {
            let state = StateId::new(index);
            let name = if index == 0 {
                say!(context.lang, "first", "premières")
            } else {
                say!(context.lang, "after {p}", "après {p}", p = figure.state(state))
            };
            Line::new(figure.set(&self.followers(state), ON_A_LINE).lit_if(current == Some(state)))
                .with_margin(name)
                .about(figure.thing(state))
        };
        let sets = || {
            Panel::new(Body::Lines(worksheet::rows(
                context,
                1,
                done.min(figure.state_count()),
                current.map(StateId::index),
                line,
            )))
        };
        scene(
            narration,
            [picture],
            [worksheet::panel(context, done == 0, numbered), worksheet::panel(context, is_last, sets)],
        )
    }
}

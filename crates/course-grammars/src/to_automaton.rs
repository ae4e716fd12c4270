//! From a regular grammar to an automaton, in three phases: states, edges that read words, edges that read letters.

use sagittal_core::StateId;
use sagittal_core::automaton::{Builder, Transition};
use sagittal_core::grammar::{Conversion, WordEdge, to_automaton};
use sagittal_lesson_kit::wording::{self, STATE, sentences};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, Lesson, LessonResult, Medium, Operation, Outcome, Picture, Requirement, chapter,
    lit_if, worksheet,
};
use sagittal_scene::{Chapter, Emphasis, Lang, Panel, Phrase, Scene, Text, say};

use crate::writing::{Pen, panels};

/// This is the operation `to-automaton`.
pub const TO_AUTOMATON: Operation = Operation {
    name: "to-automaton",
    title: Phrase("To an automaton", "Vers un automate"),
    about: About {
        definition: Phrase(
            "In a right-linear grammar, the one non-terminal of a derivation is a state.",
            "Dans une grammaire linéaire à droite, l’unique non-terminal d’une dérivation est un état.",
        ),
        rule: Phrase(
            "A → xB is an arrow from A to B that reads x, and A → x one to a final state. A left-linear grammar is the mirror of this.",
            "A → xB est une flèche de A à B qui lit x, et A → x une flèche vers un état final. Le cas linéaire à gauche en est le miroir.",
        ),
    },
    requires: Requirement::RegularGrammar,
    arguments: &[],
    teach,
};

struct ToAutomatonLesson {
    pen: Pen,
    conversion: Conversion,
    figure: Figure,
    /// The automaton of the second phase, whose letters are words; and each rule's transition in it.
    draft: Figure,
    drafted: Vec<Transition>,
    /// The rules whose word has several letters.
    long: Vec<usize>,
}

#[derive(Clone, Copy)]
enum Moment {
    States,
    Edge(usize),
    Split(usize),
    End,
}

fn teach(job: &Job) -> LessonResult {
    let pen = Pen::new(job.grammar());
    let conversion = to_automaton(&pen.grammar)?.expect("TODO say why the requirement makes this hold");
    let (figure, edges) = (job.result(&conversion.automaton), &conversion.edges);
    let long: Vec<_> = (0..edges.len()).filter(|&rule| edges[rule].word.len() > 1).collect();
    let label = |edge: &WordEdge| {
        let letters: Vec<_> = edge.word.iter().map(|&letter| figure.alphabet().name(letter)).collect();
        (!letters.is_empty()).then(|| letters.join(pen.gap))
    };
    let mut builder = Builder::default();
    for state in figure.states().take(conversion.added.index() + 1) {
        builder.state(figure.name(state));
    }
    figure.initial().iter().for_each(|&state| _ = builder.set_initial(state));
    figure.finals().for_each(|state| _ = builder.set_final(state));
    edges.iter().for_each(|edge| _ = builder.add(edge.from, label(edge).as_deref(), edge.to));
    let draft = if long.is_empty() {
        figure.clone()
    } else {
        Figure::new(&format!("{}-words", job.figure_key), &builder.build())
    };
    let letter = |edge| label(edge).and_then(|word| draft.alphabet().find(&word));
    let drafted = edges.iter().map(|edge| Transition { from: edge.from, letter: letter(edge), to: edge.to }).collect();
    Ok(Box::new(ToAutomatonLesson { pen, conversion, figure, draft, drafted, long }))
}

impl Lesson for ToAutomatonLesson {
    fn steps(&self) -> usize {
        self.drafted.len() + self.long.len() + 2
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let edges = (!self.drafted.is_empty()).then(|| chapter(lang.pick("An edge per rule", "Un arc par règle"), 1));
        let letters = chapter(lang.pick("A letter per edge", "Une lettre par arc"), self.drafted.len() + 1);
        [chapter(lang.pick("States", "États"), 0)].into_iter().chain(edges).chain([letters]).collect()
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (lang, rules) = (context.lang, self.drafted.len());
        let moment = match step.checked_sub(1) {
            None => Moment::States,
            Some(rule) if rule < rules => Moment::Edge(rule),
            Some(index) => self.long.get(index - rules).map_or(Moment::End, |&rule| Moment::Split(rule)),
        };
        let (narration, rule, figures) = match moment {
            Moment::States => (self.tell_states(lang), None, panels([self.draft_picture(0, None, context)])),
            Moment::Edge(rule) => {
                (self.tell_edge(rule, lang), Some(rule), panels([self.draft_picture(rule + 1, Some(rule), context)]))
            }
            Moment::Split(rule) => (
                self.tell_split(rule, lang),
                Some(rule),
                panels([self.draft_picture(rules, Some(rule), context), self.split_picture(rule, context)]),
            ),
            Moment::End => (self.tell_end(lang), None, panels([Picture::of(&self.figure, context).panel()])),
        };
        let is_printed = matches!(moment, Moment::End) && matches!(context.medium, Medium::Solution | Medium::Terminal);
        let table = is_printed.then(|| worksheet::transition_table(&self.figure, context).printed_if(true));
        Scene::new(narration, figures, panels([self.pen.rules(context, rule.as_slice()), table]))
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.figure.clone())
    }
}

impl ToAutomatonLesson {
    fn draft_picture(&self, count: usize, lit: Option<usize>, context: &Context) -> Option<Panel> {
        let lit = lit.map(|rule| self.drafted[rule]);
        Picture::of(&self.draft, context)
            .around(lit.into_iter().flat_map(|edge| [edge.from, edge.to]))
            .transitions(|edge| self.drafted[..count].contains(&edge).then(|| lit_if(Some(edge) == lit)))
            .panel()
    }

    /// The edges that are still to be split are drawn faintly, as they will be.
    fn split_picture(&self, rule: usize, context: &Context) -> Option<Panel> {
        let edge = &self.conversion.edges[rule];
        let look = |state: StateId| match state.index() {
            index if index >= edge.through.end => Emphasis::Faint,
            index => lit_if(edge.through.contains(&index)),
        };
        Picture::of(&self.figure, context)
            .around([edge.from, edge.to].into_iter().chain(edge.through.clone().map(StateId::new)))
            .states(|state| Some(look(state)))
            .transitions(|transition| Some(look(transition.from.max(transition.to))))
            .panel()
    }

    fn tell_states(&self, lang: Lang) -> Text {
        let (axiom, added) = (self.pen.axiom(), self.draft.state(self.conversion.added).lit());
        match self.conversion.is_mirrored {
            false => say!(
                lang,
                "Each non-terminal becomes a state, which stands for what is still to be derived. The axiom {axiom} is initial, and a new final state, {added}, stands for “nothing is left”.",
                "Chaque non-terminal devient un état, qui représente ce qu’il reste à dériver. L’axiome {axiom} est initial ; un nouvel état final, {added}, signifie « il ne reste rien ».",
                axiom,
                added
            ),
            true => say!(
                lang,
                "The grammar is left-linear, so all is mirrored: a non-terminal is a state that stands for what has been read. A new state, {added}, is initial, and the axiom {axiom} is final.",
                "La grammaire est linéaire à gauche, d’où la construction miroir : un non-terminal est un état qui représente ce qu’on a déjà lu. Un nouvel état, {added}, est initial ; l’axiome {axiom} est final.",
                axiom,
                added
            ),
        }
    }

    fn tell_edge(&self, index: usize, lang: Lang) -> Text {
        let (edge, rule) = (&self.conversion.edges[index], self.pen.rule(index).lit());
        let (from, to, word) = (self.draft.state(edge.from), self.draft.state(edge.to), self.pen.word(&edge.word));
        let meaning = match (self.conversion.is_mirrored, [edge.from, edge.to].contains(&self.conversion.added)) {
            (false, false) => say!(
                lang,
                "{rule} writes {word}, then leaves {to} to derive.",
                "{rule} écrit {word}, puis laisse {to} à dériver.",
                rule,
                word,
                to
            ),
            (false, true) => say!(
                lang,
                "{rule} writes {word} and ends the derivation.",
                "{rule} écrit {word} et termine la dérivation.",
                rule,
                word
            ),
            (true, false) => say!(
                lang,
                "By {rule}, a word of {from} followed by {word} is a word of {to}.",
                "D’après {rule}, un mot de {from} suivi de {word} est un mot de {to}.",
                rule,
                from,
                word,
                to
            ),
            (true, true) => say!(
                lang,
                "By {rule}, {word} is a word of {to}, with nothing read before it.",
                "D’après {rule}, {word} est un mot de {to}, sans rien à lire avant.",
                rule,
                word,
                to
            ),
        };
        let drawn = match edge.word.is_empty() {
            true => say!(
                lang,
                "So an ε-move goes from {from} to {to}.",
                "D’où une transition spontanée de {from} à {to}.",
                from,
                to
            ),
            false => say!(
                lang,
                "So an edge that reads {word} goes from {from} to {to}.",
                "D’où un arc de {from} à {to}, étiqueté {word}.",
                word,
                from,
                to
            ),
        };
        sentences([meaning, drawn])
    }

    fn tell_split(&self, rule: usize, lang: Lang) -> Text {
        let edge = &self.conversion.edges[rule];
        say!(
            lang,
            "A transition reads only one letter. So the edge {word} from {from} to {to} becomes a path through {through}, which remembers how much of {word} has been read.",
            "Une transition ne lit qu’une lettre. L’arc {word} de {from} à {to} devient donc un chemin passant par {through}, qui retient où l’on en est dans {word}.",
            word = self.pen.word(&edge.word),
            from = self.figure.state(edge.from),
            to = self.figure.state(edge.to),
            through =
                wording::list(edge.through.clone().map(|state| self.figure.state(StateId::new(state)).lit()), lang)
        )
    }

    fn tell_end(&self, lang: Lang) -> Text {
        say!(
            lang,
            "No edge reads more than one letter: this is an automaton, with {states}. Its accepting paths match the derivations from {axiom}, so it has the grammar’s language.",
            "Aucun arc ne lit plus d’une lettre : c’est un automate, à {states}. Ses chemins acceptants correspondent aux dérivations issues de {axiom} : il reconnaît le langage de la grammaire.",
            states = wording::count(self.figure.state_count(), STATE, lang),
            axiom = self.pen.axiom()
        )
    }
}

//! From an automaton to a right-linear grammar, a rule at a time.

use sagittal_core::StateId;
use sagittal_core::automaton::Transition;
use sagittal_core::grammar::{VariableId, from_automaton};
use sagittal_lesson_kit::wording::{self, RULE, sentences};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, Lesson, LessonResult, Operation, Outcome, Picture, Requirement, chapter, lit_if,
    worksheet,
};
use sagittal_scene::{Chapter, Lang, Phrase, Scene, Text, say};

use crate::writing::{Pen, panels};

/// This is the operation `to-grammar`.
pub const FROM_AUTOMATON: Operation = Operation {
    name: "to-grammar",
    title: Phrase("To a grammar", "Vers une grammaire"),
    about: About {
        definition: Phrase(
            "Regular languages are those of right-linear grammars.",
            "Les langages réguliers sont ceux des grammaires linéaires à droite.",
        ),
        rule: Phrase(
            "From an automaton: q → aq′ for each transition, q → ε for each final state. From an expression: by induction, with a new axiom for a union or a star.",
            "D’un automate : q → aq′ par transition, q → ε par état final. D’une expression : par induction, avec un nouvel axiome pour une union ou une étoile.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[],
    teach,
};

struct FromAutomatonLesson {
    source: Figure,
    pen: Pen,
}

/// What a rule stands for.
#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Initial(StateId),
    Move(Transition),
    Final(StateId),
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    Ok(Box::new(FromAutomatonLesson { pen: Pen::new(&from_automaton(&source)?), source }))
}

impl Lesson for FromAutomatonLesson {
    fn steps(&self) -> usize {
        self.pen.grammar.rules().len() + 2
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter(lang.pick("Rules", "Règles"), 0), chapter(lang.pick("Grammar", "Grammaire"), self.steps() - 1)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (lang, is_end) = (context.lang, step + 1 == self.steps());
        let rule = step.checked_sub(1).filter(|_| !is_end);
        let origin = rule.map(|rule| self.origin(rule));
        let narration = match rule.zip(origin) {
            Some((rule, origin)) => self.tell(rule, origin, lang),
            None if is_end => say!(
                lang,
                "The grammar is right-linear, with {rules}. A derivation from {axiom} follows a path and can only stop in a final state, so it gives the words that the automaton accepts.",
                "La grammaire est linéaire à droite, à {rules}. Une dérivation issue de {axiom} suit un chemin et ne s’arrête que dans un état final : elle donne les mots que l’automate accepte.",
                rules = wording::count(self.pen.grammar.rules().len(), RULE, lang),
                axiom = self.pen.axiom()
            ),
            None => self.tell_start(lang),
        };
        let states = match origin {
            Some(Origin::Move(transition)) => vec![transition.from, transition.to],
            Some(Origin::Initial(state) | Origin::Final(state)) => vec![state],
            None => Vec::new(),
        };
        let picture = Picture::of(&self.source, context)
            .around(states.iter().copied())
            .states(|state| Some(lit_if(states == [state])))
            .transitions(|transition| Some(lit_if(origin == Some(Origin::Move(transition)))))
            .panel();
        let rules = worksheet::panel(context, is_end, || self.pen.first_rules(context, step, rule.as_slice()));
        Scene::new(narration, panels([picture]), panels([rules]))
    }

    fn outcome(&self) -> Outcome {
        Outcome::Grammar(self.pen.grammar.clone())
    }
}

impl FromAutomatonLesson {
    fn origin(&self, rule: usize) -> Origin {
        let rule = &self.pen.grammar.rules()[rule];
        let from = StateId::new(rule.head().index());
        match rule.variables().next().map(|variable| StateId::new(variable.index())) {
            None => Origin::Final(from),
            Some(to) if from.index() == self.source.state_count() => Origin::Initial(to),
            Some(to) => Origin::Move(Transition { from, letter: rule.right[0].terminal(), to }),
        }
    }

    fn tell_start(&self, lang: Lang) -> Text {
        let variable = |state: StateId| self.pen.variable(VariableId::new(state.index()));
        let renamed = self.source.states().find(|&state| variable(state).to_string() != self.source.label(state));
        let example = renamed
            .map(|it| say!(lang, " ({x} for {p})", " ({x} pour {p})", x = variable(it), p = self.source.state(it)));
        let states = say!(
            lang,
            "Each state becomes a non-terminal{example}, which is to derive the words accepted from that state.",
            "Chaque état devient un non-terminal{example}, dont dériveront les mots acceptés depuis cet état.",
            example = example.unwrap_or_default()
        );
        let axiom = self.pen.axiom().lit();
        let start = match self.source.initial().len() {
            1 => say!(
                lang,
                "The axiom is that of the initial state, {axiom}.",
                "L’axiome est celui de l’état initial, {axiom}.",
                axiom
            ),
            _ => say!(
                lang,
                "As there is no single initial state, we add an axiom, {axiom}.",
                "Faute d’un état initial unique, on ajoute un axiome, {axiom}.",
                axiom
            ),
        };
        sentences([states, start])
    }

    fn tell(&self, rule: usize, origin: Origin, lang: Lang) -> Text {
        let (rule, state) = (self.pen.rule(rule).lit(), |state| self.source.state(state));
        match origin {
            Origin::Initial(p) => say!(
                lang,
                "{p} is initial, so every word accepted from it is in the language: hence the rule {rule}.",
                "{p} est initial : tout mot accepté depuis cet état est dans le langage, d’où la règle {rule}.",
                p = state(p),
                rule
            ),
            Origin::Final(p) => say!(
                lang,
                "{p} is final, so a word may end there. The rule {rule} lets the derivation stop.",
                "{p} est final : un mot peut s’y terminer. La règle {rule} permet à la dérivation de s’arrêter.",
                p = state(p),
                rule
            ),
            Origin::Move(Transition { from, letter: Some(letter), to }) => say!(
                lang,
                "From {p}, reading {a} leads to {q}. So {a}, followed by a word accepted from {q}, is accepted from {p}: hence the rule {rule}.",
                "De {p}, la lettre {a} mène à {q}. Donc {a}, suivi d’un mot accepté depuis {q}, est accepté depuis {p} : d’où la règle {rule}.",
                p = state(from),
                a = self.pen.letter(letter),
                q = state(to),
                rule
            ),
            Origin::Move(Transition { from, to, .. }) => say!(
                lang,
                "An ε-move leads from {p} to {q}, so a word accepted from {q} is accepted from {p}: hence the rule {rule}, which writes nothing.",
                "Une transition spontanée mène de {p} à {q} : un mot accepté depuis {q} l’est depuis {p}. D’où la règle {rule}, qui n’écrit rien.",
                p = state(from),
                q = state(to),
                rule
            ),
        }
    }
}

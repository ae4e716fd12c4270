//! From an automaton to a right-linear grammar.
//!
//! Step 0 names the non-terminals, each later step writes one rule and lights what it comes from, and the last sums up.

use sagittal_core::StateId;
use sagittal_core::automaton::Transition;
use sagittal_core::grammar::{VariableId, from_automaton};
use sagittal_lesson_kit::wording::{self, RULE, nonterminal_label, sentences};
use sagittal_lesson_kit::{
    Context, Figure, Job, Lesson, LessonResult, Outcome, Picture, chapter, lit_if, scene, worksheet,
};
use sagittal_scene::{Chapter, Lang, Panel, Scene, Text, say};

use crate::panels::first_rules_panel;
use crate::writer::GrammarWriter;

/// A state and its non-terminal have the same index. An axiom that had to be added comes after them all.
struct FromAutomatonLesson {
    source: Figure,
    writer: GrammarWriter,
}

/// This is the part of the automaton that a rule stands for.
#[derive(Clone, Copy, PartialEq)]
enum RuleOrigin {
    Initial(StateId),
    Transition(Transition),
    Final(StateId),
}

pub(super) fn teach(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    let writer = GrammarWriter::new(&from_automaton(&source)?);
    Ok(Box::new(FromAutomatonLesson { source, writer }))
}

impl Lesson for FromAutomatonLesson {
    fn steps(&self) -> usize {
        self.writer.grammar.rules().len() + 2
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter(lang.pick("Rules", "Règles"), 0), chapter(lang.pick("Grammar", "Grammaire"), self.steps() - 1)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let is_end = step + 1 == self.steps();
        let rule = if is_end { None } else { step.checked_sub(1) };
        let narration = match rule {
            Some(rule) => self.tell_rule(rule, lang),
            None if is_end => self.tell_end(lang),
            None => self.tell_start(lang),
        };
        let picture = self.picture(rule.map(|rule| self.origin(rule)), context);
        let rules =
            worksheet::panel(context, is_end, || first_rules_panel(&self.writer, step, rule.as_slice(), context));
        scene(narration, [picture], [rules])
    }

    fn outcome(&self) -> Outcome {
        Outcome::Grammar(self.writer.grammar.clone())
    }
}

impl FromAutomatonLesson {
    fn origin(&self, rule: usize) -> RuleOrigin {
        let rule = &self.writer.grammar.rules()[rule];
        let from = StateId::new(rule.head().index());
        let Some(next) = rule.variables().next() else { return RuleOrigin::Final(from) };
        let to = StateId::new(next.index());
        let is_added_axiom = from.index() == self.source.state_count();
        if is_added_axiom {
            return RuleOrigin::Initial(to);
        }
        RuleOrigin::Transition(Transition { from, letter: rule.right[0].terminal(), to })
    }

    fn picture(&self, origin: Option<RuleOrigin>, context: &Context) -> Option<Panel> {
        let in_view = match origin {
            Some(RuleOrigin::Transition(transition)) => vec![transition.from, transition.to],
            Some(RuleOrigin::Initial(state) | RuleOrigin::Final(state)) => vec![state],
            None => Vec::new(),
        };
        let is_origin = |state| origin == Some(RuleOrigin::Initial(state)) || origin == Some(RuleOrigin::Final(state));
        Picture::of(&self.source, context)
            .around(in_view)
            .states(|state| Some(lit_if(is_origin(state))))
            .transitions(|transition| Some(lit_if(origin == Some(RuleOrigin::Transition(transition)))))
            .panel()
    }

    fn tell_start(&self, lang: Lang) -> Text {
        let states = say!(
            lang,
            "Each state becomes a non-terminal{example}, which is to derive the words accepted from that state.",
            "Chaque état devient un non-terminal{example}, dont dériveront les mots acceptés depuis cet état.",
            example = self.example_of_renaming(lang)
        );
        let axiom = self.writer.axiom().lit();
        let start = if self.source.initial().len() == 1 {
            say!(
                lang,
                "The axiom is that of the initial state, {axiom}.",
                "L’axiome est celui de l’état initial, {axiom}.",
                axiom
            )
        } else {
            say!(
                lang,
                "As there is no single initial state, we add an axiom, {axiom}.",
                "Faute d’un état initial unique, on ajoute un axiome, {axiom}.",
                axiom
            )
        };
        sentences([states, start])
    }

    /// Cites, in brackets, the first state whose non-terminal is not written as it is, if there is one.
    fn example_of_renaming(&self, lang: Lang) -> Text {
        let names = self.writer.grammar.names();
        let is_renamed = |&state: &StateId| nonterminal_label(&names[state.index()]) != self.source.label(state);
        let Some(state) = self.source.states().find(is_renamed) else { return Text::default() };
        say!(
            lang,
            " ({variable} for {state})",
            " ({variable} pour {state})",
            variable = self.writer.variable(VariableId::new(state.index())),
            state = self.source.state(state)
        )
    }

    fn tell_rule(&self, index: usize, lang: Lang) -> Text {
        let source = &self.source;
        let rule = self.writer.rule(index).lit();
        match self.origin(index) {
            RuleOrigin::Initial(state) => say!(
                lang,
                "{state} is initial, so every word accepted from it is in the language: hence the rule {rule}.",
                "{state} est initial : tout mot accepté depuis cet état est dans le langage, d’où la règle {rule}.",
                state = source.state(state),
                rule
            ),
            RuleOrigin::Final(state) => say!(
                lang,
                "{state} is final, so a word may end there. The rule {rule} lets the derivation stop.",
                "{state} est final : un mot peut s’y terminer. La règle {rule} permet à la dérivation de s’arrêter.",
                state = source.state(state),
                rule
            ),
            RuleOrigin::Transition(Transition { from, letter: Some(letter), to }) => say!(
                lang,
                "From {from}, reading {letter} leads to {to}. So {letter}, followed by a word accepted from {to}, is accepted from {from}: hence the rule {rule}.",
                "De {from}, la lettre {letter} mène à {to}. Donc {letter}, suivi d’un mot accepté depuis {to}, est accepté depuis {from} : d’où la règle {rule}.",
                from = source.state(from),
                letter = self.writer.letter(letter),
                to = source.state(to),
                rule
            ),
            RuleOrigin::Transition(Transition { from, letter: None, to }) => say!(
                lang,
                "An ε-move leads from {from} to {to}, so a word accepted from {to} is accepted from {from}: hence the rule {rule}, which writes nothing.",
                "Une transition spontanée mène de {from} à {to} : un mot accepté depuis {to} l’est depuis {from}. D’où la règle {rule}, qui n’écrit rien.",
                from = source.state(from),
                to = source.state(to),
                rule
            ),
        }
    }

    fn tell_end(&self, lang: Lang) -> Text {
        say!(
            lang,
            "The grammar is right-linear, with {rules}. A derivation from {axiom} follows a path and can only stop in a final state, so it gives the words that the automaton accepts.",
            "La grammaire est linéaire à droite, à {rules}. Une dérivation issue de {axiom} suit un chemin et ne s’arrête que dans un état final : elle donne les mots que l’automate accepte.",
            rules = wording::count(self.writer.grammar.rules().len(), RULE, lang),
            axiom = self.writer.axiom()
        )
    }
}

//! From an automaton to a right-linear grammar.
//!
//! Step 0 names the non-terminals, each later step writes one rule and lights what it comes from, and the last sums up.

use sagittal_core::StateId;
use sagittal_core::automaton::Transition;
use sagittal_core::grammar::{VariableId, from_automaton};
use sagittal_lesson_kit::wording::{self, RULE, nonterminal_label, sentences};
use sagittal_lesson_kit::{
    AUTOMATON, Context, Figure, Job, Lesson, LessonResult, Outcome, Picture, RESULT, board, chapter, lit_if, scene,
    worksheet,
};
use sagittal_scene::{Chapter, Lang, Line, Panel, Role, Scene, Text, formula, say};

use crate::marks::{Mark, Marks};
use crate::panels::first_rules_panel;
use crate::writer::GrammarWriter;

/// The letter of a transition has this colour, on the card and in its rule.
const LETTER_COLOUR: u8 = 0;
/// The non-terminal that a rule goes on to has this one.
const TARGET_COLOUR: u8 = 1;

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
        vec![chapter(lang.pick("Rules", "Règles"), 0), chapter(RESULT.of(lang), self.steps() - 1)]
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
        let origin = rule.map(|rule| self.origin(rule));
        let picture = self.picture(origin, context).map(|panel| {
            let role = if is_end { Role::Support } else { Role::Main };
            panel.titled(AUTOMATON.of(lang).into()).in_role(role)
        });
        let rules = worksheet::panel(context, is_end, || self.rules_so_far(step, rule, context).in_role(Role::Main));
        let card = if is_end { None } else { worksheet::panel(context, false, || card(origin, lang)) };
        scene(narration, [picture], [rules, card])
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

    /// Shows the first `count` rules, with the newest lit. Before there is any, the axiom waits for its own.
    fn rules_so_far(&self, count: usize, newest: Option<usize>, context: &Context) -> Panel {
        let lang = context.lang;
        let rules = self.writer.grammar.rules();
        if count == 0 || rules.is_empty() {
            let right = Text::math(if rules.is_empty() { "∅" } else { "…" });
            let line = Line::new(formula!("{axiom} → {right}", axiom = self.writer.axiom(), right));
            let line = line.with_margin(lang.pick("start symbol", "axiome").into());
            return Panel::lines(vec![line]).titled(lang.pick("Grammar", "Grammaire").into());
        }
        let marks = |rule: usize| {
            if newest != Some(rule) {
                return Marks::default();
            }
            let length = rules[rule].right.len();
            let letters = length.saturating_sub(1);
            Marks::lit_if(true)
                .and(Mark::Colour(LETTER_COLOUR), 0..letters)
                .and(Mark::Colour(TARGET_COLOUR), letters..length)
        };
        first_rules_panel(&self.writer, count, newest, &marks, context)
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
            "We build a grammar that mimics the automaton: each state becomes a non-terminal{example}, which produces the words accepted from it.",
            "On construit une grammaire qui imite l’automate : chaque état devient un non-terminal{example}, qui produit les mots acceptés depuis cet état.",
            example = self.example_of_renaming(lang)
        );
        let axiom = self.writer.axiom().lit();
        let start = if self.source.initial().len() == 1 {
            say!(
                lang,
                "The initial state gives the start symbol, {axiom}.",
                "L’état initial donne l’axiome, {axiom}.",
                axiom
            )
        } else {
            say!(
                lang,
                "With no single initial state, we add a start symbol, {axiom}.",
                "Faute d’état initial unique, on ajoute un axiome, {axiom}.",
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
                "State {state} is initial, so every word accepted from it is in the language. We add the rule {rule}.",
                "L’état {state} est initial : tout mot accepté depuis cet état appartient au langage. On ajoute donc la règle {rule}.",
                state = source.state(state),
                rule
            ),
            RuleOrigin::Final(state) => say!(
                lang,
                "State {state} is final, so a word may end there. We add the rule {rule}, which lets the derivation stop.",
                "L’état {state} est final : un mot peut s’y terminer. On ajoute donc la règle {rule}, qui permet à la dérivation de s’arrêter.",
                state = source.state(state),
                rule
            ),
            RuleOrigin::Transition(Transition { from, letter: Some(letter), to }) => say!(
                lang,
                "In state {from}, the automaton can read {letter} and move to state {to}. The rule {rule} does the same: it writes that letter, and goes on from {next}.",
                "Dans l’état {from}, l’automate peut lire {letter} et passer dans l’état {to}. La règle {rule} fait de même : elle écrit cette lettre, puis continue avec {next}.",
                from = source.state(from),
                letter = self.writer.letter(letter).as_variable(LETTER_COLOUR),
                next = self.writer.variable(VariableId::new(to.index())).as_variable(TARGET_COLOUR),
                to = source.state(to),
                rule
            ),
            RuleOrigin::Transition(Transition { from, letter: None, to }) => say!(
                lang,
                "An ε-transition leads from {from} to {to} without reading anything. The rule {rule} does the same: it changes the non-terminal and writes nothing.",
                "Une ε-transition mène de {from} à {to} sans rien lire. La règle {rule} fait de même : elle change de non-terminal sans rien écrire.",
                from = source.state(from),
                to = source.state(to),
                rule
            ),
        }
    }

    fn tell_end(&self, lang: Lang) -> Text {
        say!(
            lang,
            "This right-linear grammar has {rules}. Its derivations from {axiom} match the accepting paths, so it generates the language that the automaton recognises.",
            "Cette grammaire linéaire à droite a {rules}. Ses dérivations issues de {axiom} correspondent aux chemins acceptants : elle engendre donc le langage reconnu par l’automate.",
            rules = wording::count(self.writer.grammar.rules().len(), RULE, lang),
            axiom = self.writer.axiom()
        )
    }
}

/// Returns the card of the rules that have an origin of this kind. The lesson opens on that of a transition.
fn card(origin: Option<RuleOrigin>, lang: Lang) -> Panel {
    let letter = Text::letter("a").as_variable(LETTER_COLOUR);
    let target = board::variable("B", TARGET_COLOUR);
    let (name, rule, condition) = match origin {
        Some(RuleOrigin::Initial(_)) => (
            lang.pick("Initial state", "État initial"),
            formula!("S → {target}", target),
            say!(lang, "if {target} is initial", "si {target} est initial", target),
        ),
        Some(RuleOrigin::Final(_)) => (
            lang.pick("Final state", "État final"),
            formula!("A → ε"),
            say!(lang, "if ⟨A⟩ is final", "si ⟨A⟩ est final"),
        ),
        Some(RuleOrigin::Transition(Transition { letter: None, .. })) => (
            "ε-transition",
            formula!("A → {target}", target),
            say!(lang, "if ε leads from ⟨A⟩ to {target}", "si ε mène de ⟨A⟩ à {target}", target),
        ),
        Some(RuleOrigin::Transition(_)) | None => (
            "Transition",
            formula!("A → {letter}{target}", letter, target),
            say!(lang, "if {letter} leads from ⟨A⟩ to {target}", "si {letter} mène de ⟨A⟩ à {target}", letter, target),
        ),
    };
    board::rule(name.into(), [rule], condition)
}

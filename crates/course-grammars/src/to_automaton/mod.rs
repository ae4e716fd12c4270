//! From a regular grammar to an automaton.
//!
//! Step 0 makes the states. Then each rule has a step that draws its edge, which reads a whole word. Then each edge
//! that reads several letters has a step that splits it, and a last step shows the automaton.

mod card;
mod narration;

use sagittal_core::StateId;
use sagittal_core::automaton::{Automaton, Builder, Transition};
use sagittal_core::grammar::{Conversion, WordEdge, to_automaton};
use sagittal_lesson_kit::{
    AUTOMATON, About, Context, Figure, Job, Lesson, LessonResult, Medium, Operation, Outcome, Picture, RESULT,
    Requirement, chapter, in_role, lit_if, main_panel, scene, worksheet,
};
use sagittal_scene::{Chapter, Emphasis, Lang, Panel, Phrase, Role, Scene, say};

use crate::panels::{first_rules_panel, grammar_reminder};
use crate::writer::GrammarWriter;

/// This operation turns a right-linear or left-linear grammar into an automaton, with a state for each non-terminal.
pub const TO_AUTOMATON: Operation = Operation {
    name: "to-automaton",
    title: Phrase("To an automaton", "Vers un automate"),
    about: About {
        definition: Phrase(
            "In a right-linear grammar, each string of a derivation has at most one non-terminal, at its end. That non-terminal acts as a state: it says what is left to produce.",
            "Dans une grammaire linéaire à droite, chaque chaîne d’une dérivation a au plus un non-terminal, placé à la fin. Il joue le rôle d’un état : il dit ce qu’il reste à produire.",
        ),
        rule: Phrase(
            "⟨A → uB⟩ gives a transition from ⟨A⟩ to ⟨B⟩ labelled ⟨u⟩, and ⟨A → u⟩ one to a new final state. Long labels are then cut into letters. For a left-linear grammar, the transitions go the other way, from a new initial state to the start symbol.",
            "⟨A → uB⟩ donne une transition de ⟨A⟩ vers ⟨B⟩ étiquetée ⟨u⟩, et ⟨A → u⟩ une transition vers un nouvel état final. On découpe ensuite les étiquettes en lettres. Pour une grammaire linéaire à gauche, les transitions vont en sens inverse, d’un nouvel état initial jusqu’à l’axiome.",
        ),
    },
    requires: Requirement::RegularGrammar,
    arguments: &[],
    teach,
};

struct ToAutomatonLesson {
    writer: GrammarWriter,
    conversion: Conversion,
    result: Figure,
    /// This is the automaton before any edge is split. Each of its letters is the whole word of a rule.
    unsplit: Figure,
    /// Each rule has its transition in `unsplit`.
    rule_transitions: Vec<Transition>,
    /// The words of these rules have several letters.
    rules_to_split: Vec<usize>,
}

/// This is what a step does. The numbers are rules.
#[derive(Clone, Copy, PartialEq)]
enum StepKind {
    States,
    Edge(usize),
    Split(usize),
    End,
}

fn teach(job: &Job) -> LessonResult {
    let writer = GrammarWriter::new(job.grammar());
    let conversion = to_automaton(job.grammar())?.expect("only a grammar that is not regular has no conversion");
    let edges = &conversion.edges;
    let result = job.result(&conversion.automaton);
    let rules_to_split: Vec<_> = (0..edges.len()).filter(|&rule| edges[rule].word.len() > 1).collect();
    let unsplit = if rules_to_split.is_empty() {
        result.clone()
    } else {
        job.auxiliary_figure("words", &unsplit_automaton(&conversion, &writer))
    };
    let transition = |edge: &WordEdge| {
        let letter = edge_label(edge, &writer).and_then(|label| unsplit.alphabet().find(&label));
        Transition { from: edge.from, letter, to: edge.to }
    };
    let rule_transitions = edges.iter().map(transition).collect();
    Ok(Box::new(ToAutomatonLesson { writer, conversion, result, unsplit, rule_transitions, rules_to_split }))
}

/// Builds the automaton whose edges read words. It has the states of the result, less those that splitting adds.
fn unsplit_automaton(conversion: &Conversion, writer: &GrammarWriter) -> Automaton {
    let result = &conversion.automaton;
    let mut builder = Builder::default();
    for state in result.states().take(conversion.added.index() + 1) {
        builder.state(result.name(state));
    }
    for &state in result.initial() {
        builder.set_initial(state);
    }
    for state in result.finals() {
        builder.set_final(state);
    }
    for edge in &conversion.edges {
        builder.add(edge.from, edge_label(edge, writer).as_deref(), edge.to);
    }
    builder.build()
}

/// Returns an edge's word as the name of a single letter, or `None` for an ε-transition.
fn edge_label(edge: &WordEdge, writer: &GrammarWriter) -> Option<String> {
    if edge.word.is_empty() {
        return None;
    }
    let names: Vec<_> = edge.word.iter().map(|&letter| writer.grammar.alphabet().name(letter)).collect();
    Some(names.join(writer.separator))
}

impl Lesson for ToAutomatonLesson {
    fn steps(&self) -> usize {
        self.rule_count() + self.rules_to_split.len() + 2
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let mut chapters = vec![chapter(lang.pick("States", "États"), 0)];
        if self.rule_count() > 0 {
            chapters.push(chapter("Transitions", 1));
        }
        if !self.rules_to_split.is_empty() {
            chapters.push(chapter(lang.pick("Cutting into letters", "Découpage en lettres"), self.rule_count() + 1));
        }
        chapters.push(chapter(RESULT.of(lang), self.steps() - 1));
        chapters
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let rules = |lit: &[usize], role: Role| in_role(grammar_reminder(&self.writer, lit, context), role);
        let card = |rule: Option<usize>| worksheet::panel(context, false, || self.card(rule, lang));
        let main = |picture: Option<Panel>| main_panel(picture, AUTOMATON, lang);
        match self.step_kind(step) {
            StepKind::States => {
                let picture = main(self.unsplit_picture(0, None, context));
                scene(self.tell_states(lang), [picture], [rules(&[], Role::Main), card(None)])
            }
            StepKind::Edge(rule) => {
                let picture = main(self.unsplit_picture(rule + 1, Some(rule), context));
                let marked_rules = worksheet::panel(context, false, || {
                    let marks = |index: usize| self.marks(index, rule);
                    first_rules_panel(&self.writer, self.rule_count(), Some(rule), &marks, context).in_role(Role::Main)
                });
                scene(self.tell_edge(rule, lang), [picture], [marked_rules, card(Some(rule))]).on_topic(say!(
                    lang,
                    "rule {rule}",
                    "règle {rule}",
                    rule = self.writer.rule(rule)
                ))
            }
            StepKind::Split(rule) => {
                let before = self.unsplit_picture(self.rule_count(), Some(rule), context);
                let before = before.map(|panel| panel.titled(lang.pick("Before", "Avant").into()));
                let after = main(self.split_picture(rule, context));
                let after = after.map(|panel| panel.titled(lang.pick("After", "Après").into()));
                scene(self.tell_split(rule, lang), [before, after], [rules(&[rule], Role::Reference)])
            }
            StepKind::End => {
                let picture = main(Picture::of(&self.result, context).panel());
                scene(self.tell_end(lang), [picture], [rules(&[], Role::Support), self.table_for_terminal(context)])
            }
        }
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.result.clone())
    }
}

impl ToAutomatonLesson {
    fn rule_count(&self) -> usize {
        self.rule_transitions.len()
    }

    fn step_kind(&self, step: usize) -> StepKind {
        let Some(index) = step.checked_sub(1) else { return StepKind::States };
        if index < self.rule_count() {
            return StepKind::Edge(index);
        }
        match self.rules_to_split.get(index - self.rule_count()) {
            Some(&rule) => StepKind::Split(rule),
            None => StepKind::End,
        }
    }

    /// Draws the edges of the first `count` rules, with that of one rule lit.
    fn unsplit_picture(&self, count: usize, lit_rule: Option<usize>, context: &Context) -> Option<Panel> {
        let drawn = &self.rule_transitions[..count];
        let lit = lit_rule.map(|rule| self.rule_transitions[rule]);
        let in_view = match lit {
            Some(transition) => vec![transition.from, transition.to],
            None => Vec::new(),
        };
        let look = |transition| if drawn.contains(&transition) { Some(lit_if(lit == Some(transition))) } else { None };
        Picture::of(&self.unsplit, context).around(in_view).transitions(look).panel()
    }

    /// Draws the result with the path of one rule lit. The paths that are still to be made are faint.
    fn split_picture(&self, rule: usize, context: &Context) -> Option<Panel> {
        let edge = &self.conversion.edges[rule];
        // States are numbered as they are added, so a transition belongs with the later of its two ends.
        let look = |state: StateId| {
            if state.index() >= edge.through.end {
                Emphasis::Faint
            } else {
                lit_if(edge.through.contains(&state.index()))
            }
        };
        Picture::of(&self.result, context)
            .around([edge.from, edge.to].into_iter().chain(edge.through.clone().map(StateId::new)))
            .states(|state| Some(look(state)))
            .transitions(|transition| Some(look(transition.from.max(transition.to))))
            .panel()
    }

    /// A terminal has no pictures, so it gets the result as a table.
    fn table_for_terminal(&self, context: &Context) -> Option<Panel> {
        match context.medium {
            Medium::Terminal | Medium::Solution => {
                Some(worksheet::transition_table(&self.result, context).in_role(Role::Main).printed_if(true))
            }
            Medium::Screen | Medium::Image | Medium::Graph | Medium::Positions | Medium::Handout => None,
        }
    }
}

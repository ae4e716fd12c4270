//! Shows Thompson's construction, a sub-expression at a time.
//!
//! Step n builds fragment n of the trace, so parts come before what joins them. A last step shows the whole automaton.

mod narration;
mod picture;
mod rule;

use sagittal_core::regex::{Construction, Expression, Fragment, Kind, Node, Thompson, thompson};
use sagittal_formats::expression::{Notation, Purpose, Writer};
use sagittal_lesson_kit::wording::sentences;
use sagittal_lesson_kit::{
    AUTOMATON, About, Context, Figure, Job, Lesson, LessonResult, Medium, Operation, Outcome, RESULT, Requirement,
    chapter, chapters_among, main_panel, worksheet,
};
use sagittal_scene::{Body, Chapter, Lang, Line, Panel, Phrase, Place, Role, Scene, Text, say};

use self::narration::tell_idea;

/// This operation builds an automaton with ε-transitions from an expression, by induction on its structure.
pub const THOMPSON: Operation = Operation {
    name: "thompson",
    title: Phrase("Thompson’s construction", "Construction de Thompson"),
    about: About {
        definition: Phrase(
            "We build an automaton piece by piece. Each sub-expression gets a fragment: a small automaton with one entry and one exit, which recognises its language.",
            "On construit un automate morceau par morceau. Chaque sous-expression a son fragment : un petit automate, avec une seule entrée et une seule sortie, qui reconnaît son langage.",
        ),
        rule: Phrase(
            "We join fragments with ε-transitions: end to end for a product ⟨EF⟩, side by side for a union ⟨E + F⟩, and in a loop that can be skipped for a star ⟨E*⟩.",
            "On relie les fragments par des ε-transitions : bout à bout pour un produit ⟨EF⟩, en parallèle pour une union ⟨E + F⟩, et en une boucle que l’on peut sauter pour une étoile ⟨E*⟩.",
        ),
    },
    requires: Requirement::PlainExpression,
    arguments: &[],
    teach,
};

/// A chapter's title is cut after this many letters.
const LETTERS_IN_A_TITLE: usize = 5;
/// The sub-expression of a fragment is cut after this many letters.
const LETTERS_IN_A_FRAGMENT: usize = 14;
/// The whole expression is cut after this many letters.
const LETTERS_IN_THE_EXPRESSION: usize = 120;

/// The fragment of the whole expression is joined at this step, which comes after all others.
const NEVER: usize = usize::MAX;

struct ThompsonLesson {
    expression: Expression,
    trace: Thompson,
    figure: Figure,
    /// For each state, this is the step that adds it.
    added_at: Vec<usize>,
    /// For each fragment, this is the step that makes it part of a larger one.
    joined_at: Vec<usize>,
}

fn teach(job: &Job) -> LessonResult {
    let expression = job.expression().clone();
    let trace = thompson(&expression)?.expect("the operation requires an expression with no ∩ and no ¬");
    let mut added_at = vec![0; trace.automaton().state_count()];
    let mut joined_at = vec![NEVER; trace.fragments().len()];
    for (step, fragment) in trace.fragments().iter().enumerate() {
        // A product has no states of its own: it starts and ends where its parts do.
        if fragment.construction != Construction::Product {
            added_at[fragment.start.index()] = step;
            added_at[fragment.end.index()] = step;
        }
        for &part in &fragment.parts {
            joined_at[part] = step;
        }
    }
    let figure = Figure::arranged(job.figure_key, trace.automaton(), picture::arrangement(&trace));
    Ok(Box::new(ThompsonLesson { expression, trace, figure, added_at, joined_at }))
}

impl Lesson for ThompsonLesson {
    fn steps(&self) -> usize {
        self.trace.fragments().len() + 1
    }

    /// Each part of the last fragment has a chapter, and one more puts them together.
    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let last_fragment = self.trace.fragments().len() - 1;
        let parts = &self.trace.fragments()[last_fragment].parts;
        let operands = self.expression.root().operands();
        let chapter_of_part = |index: usize| {
            // A power has one operand, and a part for each copy of it.
            let operand = &operands[index.min(operands.len() - 1)];
            let title = self.writer(LETTERS_IN_A_TITLE, Notation::default()).node(operand).text;
            let first_step = if index == 0 { 0 } else { parts[index - 1] + 1 };
            chapter(title.to_string(), first_step)
        };
        let mut chapters: Vec<_> = chapters_among(parts.len(), chapter_of_part).collect();
        chapters.push(chapter(lang.pick("Assembly", "Assemblage"), last_fragment));
        chapters
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let fragment = self.trace.fragments().get(step);
        let narration = match fragment {
            Some(fragment) if step == 0 => sentences([tell_idea(context.lang), self.tell_fragment(fragment, context)]),
            Some(fragment) => self.tell_fragment(fragment, context),
            None => self.tell_end(context.lang),
        };
        let picture = main_panel(self.picture(step, context), AUTOMATON, context.lang);
        let figures = picture.into_iter().collect();
        let mut scene = Scene::new(narration, figures, self.worksheet(step, context));
        if let Some(fragment) = fragment {
            scene.highlight = Place::of_bytes(&context.document.input, &self.node_of(fragment).span);
        } else {
            scene.topic = RESULT.of(context.lang).into();
        }
        scene
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.figure.clone())
    }
}

impl ThompsonLesson {
    fn is_last(&self, step: usize) -> bool {
        step + 1 == self.steps()
    }

    fn node_of(&self, fragment: &Fragment) -> &Node {
        self.expression.root().descendant(fragment.node)
    }

    fn writer(&self, most_letters: usize, notation: Notation) -> Writer<'_> {
        Writer::new(self.expression.alphabet(), notation, Purpose::Worksheet).up_to(most_letters)
    }

    /// Writes the sub-expression that a fragment accepts.
    fn write_fragment(&self, fragment: &Fragment, context: &Context) -> Text {
        let node = self.node_of(fragment);
        let writer = self.writer(LETTERS_IN_A_FRAGMENT, context.notation);
        // An optional copy within a power has no node of its own.
        if let Kind::Power(operand, ..) = &node.kind
            && fragment.construction == Construction::Optional
        {
            return writer.node(operand).postfixed("?").text;
        }
        writer.node(node).text
    }

    /// A written solution holds only the transition table, at its last step.
    fn worksheet(&self, step: usize, context: &Context) -> Vec<Panel> {
        match context.medium {
            Medium::Solution | Medium::Handout if self.is_last(step) => {
                vec![worksheet::transition_table(&self.figure, context).printed_if(true)]
            }
            Medium::Solution | Medium::Handout => Vec::new(),
            Medium::Screen | Medium::Image | Medium::Graph | Medium::Positions | Medium::Terminal => {
                let card = match self.trace.fragments().get(step) {
                    Some(fragment) => rule::of_fragment(fragment, &self.node_of(fragment).kind, context),
                    None => rule::of_every_fragment(context.lang),
                };
                vec![self.marked_expression(step, context), card, self.fragments_so_far(step, context)]
            }
        }
    }

    /// Writes the whole expression, with the step's sub-expression lit.
    fn marked_expression(&self, step: usize, context: &Context) -> Panel {
        let lit_rank = self.trace.fragments().get(step).map(|fragment| fragment.node);
        let writer = self.writer(LETTERS_IN_THE_EXPRESSION, context.notation);
        let formula = writer.node_marking(self.expression.root(), &|node| Some(node.rank()) == lit_rank);
        Panel::lines(vec![Line::new(formula.text)]).titled("Expression".into()).in_role(Role::Main)
    }

    fn fragments_so_far(&self, step: usize, context: &Context) -> Panel {
        let line = |index: usize| {
            let fragment = &self.trace.fragments()[index];
            let start = self.figure.state(fragment.start);
            let end = self.figure.state(fragment.end);
            let margin = say!(context.lang, "from {start} to {end}", "de {start} à {end}", start, end);
            Line::new(self.write_fragment(fragment, context)).with_margin(margin)
        };
        let built = (step + 1).min(self.trace.fragments().len());
        Panel::new(Body::Lines(worksheet::rows(context, 2, built, Some(built - 1), line)))
            .titled("Fragments".into())
            .in_role(Role::Reference)
    }
}

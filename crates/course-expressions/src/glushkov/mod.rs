//! Shows Glushkov's automaton being read off an expression.
//!
//! The first step numbers the letters. Each state then has a step that adds its transitions: the initial state to the
//! occurrences that can come first, and each occurrence to those that can follow it. The last step marks the final
//! states.

mod narration;

use sagittal_core::StateId;
use sagittal_core::regex::{Glushkov, Kind, Node, glushkov};
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_lesson_kit::wording::{self, ON_A_LINE, STATE, sentences};
use sagittal_lesson_kit::{
    AUTOMATON, About, Context, Figure, Job, LessonResult, Operation, Picture, Requirement, Script, lit_if, main_panel,
    scene, worksheet,
};
use sagittal_scene::{Body, Diagram, Emphasis, Line, Panel, Phrase, Place, Role, Scene, Style, Text, say};

/// This operation builds an automaton without ε-transitions, with a state for each occurrence of a letter.
pub const GLUSHKOV: Operation = Operation {
    name: "glushkov",
    title: Phrase("Glushkov’s automaton", "Automate de Glushkov"),
    about: About {
        definition: Phrase(
            "We number the letters of the expression. Each of these occurrences is a state, which we enter by reading it. One more state, 0, is initial.",
            "On numérote les lettres de l’expression. Chacune de ces occurrences est un état, où l’on se trouve juste après l’avoir lue. On ajoute un état initial, 0.",
        ),
        rule: Phrase(
            "There is a transition from ⟨p⟩ to ⟨q⟩, labelled with the letter of ⟨q⟩, when ⟨q⟩ can follow ⟨p⟩ in a word. The occurrences that can end a word are final, and so is 0 if the expression contains the empty word.",
            "Il y a une transition de ⟨p⟩ à ⟨q⟩, étiquetée par la lettre de ⟨q⟩, lorsque ⟨q⟩ peut suivre ⟨p⟩ dans un mot. Les états finaux sont les occurrences qui peuvent terminer un mot, ainsi que 0 si l’expression contient le mot vide.",
        ),
    },
    requires: Requirement::PlainExpression,
    arguments: &[],
    teach,
};

/// This is the only state that is no occurrence. State n is the nth occurrence, counting from 1.
const INITIAL: StateId = StateId::new(0);
/// The numbered expression is cut after this many letters.
const LETTERS_IN_THE_EXPRESSION: usize = 2 * ON_A_LINE;

struct GlushkovLesson {
    trace: Glushkov,
    figure: Figure,
    /// These are the ranks of the occurrences in the numbered expression, from left to right.
    occurrence_ranks: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Step {
    Numbering,
    /// This state gets its transitions. Those before it have theirs.
    Follow(StateId),
    Last,
}

fn teach(job: &Job) -> LessonResult {
    let trace = glushkov(job.expression())?.expect("the operation requires an expression with no ∩ and no ¬");
    let figure = job.result(&trace.automaton);
    let letters = trace.numbered.root().descendants().filter(|node| matches!(node.kind, Kind::Letter(_)));
    let occurrence_ranks: Vec<_> = letters.map(Node::rank).collect();
    let occurrences = occurrence_ranks.len();
    Script::new(GlushkovLesson { trace, figure: figure.clone(), occurrence_ranks }, figure)
        .chapter(Phrase("Numbering", "Numérotation"), 1, GlushkovLesson::numbering_scene)
        .chapter(Phrase("First", "Premiers"), 1, |lesson, _, context| lesson.follow_scene(INITIAL, context))
        .chapter(Phrase("Follow", "Suivants"), occurrences, |lesson, step, context| {
            lesson.follow_scene(StateId::new(step + 1), context)
        })
        .chapter(Phrase("Last", "Derniers"), 1, GlushkovLesson::last_scene)
        .build()
}

impl Step {
    fn current_state(self) -> Option<StateId> {
        match self {
            Step::Follow(state) => Some(state),
            Step::Numbering | Step::Last => None,
        }
    }
}

impl GlushkovLesson {
    fn numbering_scene(&self, _step: usize, context: &Context) -> Scene {
        let narration = say!(
            context.lang,
            "We build an automaton with no ε-transition, in which each state records which letter of the expression was just read. So we number the letters: with the initial state 0, that makes {states}.",
            "On construit un automate sans ε-transition, dont chaque état indique quelle lettre de l’expression on vient de lire. On numérote donc les lettres : avec l’état initial 0, cela fait {states}.",
            states = wording::count(self.figure.state_count(), STATE, context.lang)
        );
        self.scene(narration, Step::Numbering, &[], context)
    }

    fn follow_scene(&self, state: StateId, context: &Context) -> Scene {
        let followers = self.followers(state);
        let narration = if state == INITIAL {
            self.tell_first(&followers, context.lang)
        } else {
            self.tell_followers(state, &followers, context.lang)
        };
        let mut scene = self.scene(narration, Step::Follow(state), &followers, context);
        if state != INITIAL {
            scene.topic = say!(context.lang, "after {p}", "après {p}", p = self.figure.state(state));
        }
        scene.highlight = Place::of_bytes(&context.document.input, &self.trace.spans[state.index()]);
        scene
    }

    fn last_scene(&self, _step: usize, context: &Context) -> Scene {
        let last = self.last();
        let result = say!(
            context.lang,
            "This automaton recognises the expression’s language.",
            "L’automate obtenu reconnaît le langage de l’expression."
        );
        let narration = sentences([self.tell_last(&last, context.lang), self.tell_empty_word(context.lang), result]);
        self.scene(narration, Step::Last, &last, context)
    }

    /// Returns the occurrences that a state leads to, in order and each once.
    fn followers(&self, state: StateId) -> Vec<StateId> {
        let mut followers: Vec<_> = self.figure.leaving(state).iter().map(|transition| transition.to).collect();
        followers.sort_unstable();
        followers.dedup();
        followers
    }

    /// Returns the occurrences that can end a word.
    fn last(&self) -> Vec<StateId> {
        self.figure.finals().filter(|&state| state != INITIAL).collect()
    }

    fn rank_of(&self, occurrence: StateId) -> usize {
        self.occurrence_ranks[occurrence.index() - 1]
    }

    /// Tells whether a follower of an occurrence lies in a later factor of the smallest part that holds them both.
    ///
    /// It then follows through that product. Any other follower is reached by going round a repetition.
    fn is_in_later_factor(&self, follower: StateId, occurrence: StateId) -> bool {
        if follower <= occurrence {
            return false;
        }
        let mut node = self.trace.numbered.root();
        loop {
            let operand_with =
                |state| node.operands().partition_point(|operand| operand.rank() <= self.rank_of(state)) - 1;
            let index = operand_with(occurrence);
            if index != operand_with(follower) {
                return matches!(node.kind, Kind::Product(_));
            }
            node = &node.operands()[index];
        }
    }

    /// Builds any step's scene. The occurrences in `lit` are lit in the picture and in the expression.
    fn scene(&self, narration: Text, step: Step, lit: &[StateId], context: &Context) -> Scene {
        let picture = main_panel(self.picture(step, lit, context), AUTOMATON, context.lang);
        let expression = worksheet::panel(context, step == Step::Numbering, || self.numbered_expression(lit, context));
        let sets = worksheet::panel(context, step == Step::Last, || self.sets(step, context));
        scene(narration, [picture], [expression, sets])
    }

    /// Returns how many states have their transitions by the end of a step.
    fn states_done(&self, step: Step) -> usize {
        match step {
            Step::Numbering => 0,
            Step::Follow(state) => state.index() + 1,
            Step::Last => self.figure.state_count(),
        }
    }

    fn picture(&self, step: Step, lit: &[StateId], context: &Context) -> Option<Panel> {
        let current = step.current_state();
        let states_done = self.states_done(step);
        let state_look = |state| {
            if lit.contains(&state) {
                Emphasis::Lit
            } else if Some(state) == current {
                Emphasis::Origin
            } else {
                Emphasis::Plain
            }
        };
        Picture::of(&self.figure, context)
            .around(current)
            .states(|state| Some(state_look(state)))
            .transitions(|edge| (edge.from.index() < states_done).then(|| lit_if(Some(edge.from) == current)))
            .panel_with(|diagram, _| {
                if step != Step::Last {
                    hide_final_marks(diagram);
                }
            })
    }

    fn numbered_expression(&self, lit: &[StateId], context: &Context) -> Panel {
        let lit_ranks: Vec<_> = lit.iter().take(ON_A_LINE).map(|&occurrence| self.rank_of(occurrence)).collect();
        let writer =
            Writer::new(self.figure.alphabet(), context.notation, Purpose::Worksheet).up_to(LETTERS_IN_THE_EXPRESSION);
        let formula = writer.node_marking(self.trace.numbered.root(), &|node| lit_ranks.contains(&node.rank()));
        Panel::lines(vec![Line::new(with_indices(&formula.text))]).titled("Expression".into()).in_role(Role::Main)
    }

    /// Lists the sets First, Follow of each occurrence, and Last. Those that are still to be found have a `?`.
    fn sets(&self, step: Step, context: &Context) -> Panel {
        let lang = context.lang;
        let last_line = self.figure.state_count();
        let current = match step {
            Step::Numbering => None,
            Step::Follow(state) => Some(state.index()),
            Step::Last => Some(last_line),
        };
        let line = |index: usize| {
            let state = StateId::new(index);
            let name = if index == last_line {
                say!(lang, "⟨Last⟩", "⟨Derniers⟩")
            } else if state == INITIAL {
                say!(lang, "⟨First⟩", "⟨Premiers⟩")
            } else {
                say!(lang, "⟨Follow({p})⟩", "⟨Suivants({p})⟩", p = self.figure.state(state))
            };
            if current.is_none_or(|current| index > current) {
                return Line::new(name + Text::math(" = ?")).past_if(true);
            }
            let members = if index == last_line { self.last() } else { self.followers(state) };
            Line::new(name + Text::math(" = ") + self.figure.set(&members, ON_A_LINE).lit_if(current == Some(index)))
        };
        Panel::new(Body::Lines(worksheet::rows(context, 1, last_line + 1, current, line))).titled(say!(
            lang,
            "Sets",
            "Ensembles"
        ))
    }
}

/// Sets the numbers of the occurrences as indices. To the writer they are part of the letters' names.
fn with_indices(numbered: &Text) -> Text {
    let mut text = Text::default();
    for span in numbered.spans() {
        for character in span.text.chars() {
            let style = if ('₀'..='₉').contains(&character) { Style::Math } else { span.style };
            text += Text::styled(character, style).lit_if(span.lit);
        }
    }
    text
}

fn hide_final_marks(diagram: &mut Diagram) {
    for state in &mut diagram.states {
        state.accepting = false;
    }
}

//! Shows Glushkov's automaton being read off an expression.
//!
//! The first step numbers the letters. Each state then has a step that adds its transitions: the initial state to the
//! occurrences that can come first, and each occurrence to those that can follow it. The last step marks the final
//! states.

use sagittal_core::StateId;
use sagittal_core::regex::{Glushkov, Kind, Node, glushkov};
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE, ON_A_LINE, STATE, sentences};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Picture, Requirement, Script, lit_if, scene, worksheet,
};
use sagittal_scene::{Body, Diagram, Emphasis, Lang, Line, Panel, Phrase, Place, Scene, Text, say};

/// This operation builds an automaton without ε-moves, with a state for each occurrence of a letter.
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
        .chapter(Phrase("First", "Premières"), 1, |lesson, _, context| lesson.follow_scene(INITIAL, context))
        .chapter(Phrase("Follow", "Suivantes"), occurrences, |lesson, step, context| {
            lesson.follow_scene(StateId::new(step + 1), context)
        })
        .chapter(Phrase("Last", "Dernières"), 1, GlushkovLesson::last_scene)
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
            "We number the letters from left to right. Each occurrence becomes a state, meaning “I have just read this one”; with the initial state 0, that makes {states}.",
            "On numérote les lettres de gauche à droite. Chaque occurrence devient un état, qui signifie « je viens de lire celle-ci » ; avec l’état initial 0, cela fait {states}.",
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
        scene.highlight = Place::of_bytes(&context.document.input, &self.trace.spans[state.index()]);
        scene
    }

    fn last_scene(&self, _step: usize, context: &Context) -> Scene {
        let last: Vec<_> = self.figure.finals().filter(|&state| state != INITIAL).collect();
        let narration = sentences([self.tell_last(&last, context.lang), self.tell_empty_word(context.lang)]);
        self.scene(narration, Step::Last, &last, context)
    }

    /// Returns the occurrences that a state leads to, in order and each once.
    fn followers(&self, state: StateId) -> Vec<StateId> {
        let mut followers: Vec<_> = self.figure.leaving(state).iter().map(|transition| transition.to).collect();
        followers.sort_unstable();
        followers.dedup();
        followers
    }

    fn tell_first(&self, first: &[StateId], lang: Lang) -> Text {
        match *first {
            [] => say!(
                lang,
                "No word of the expression begins with a letter, so no transition leaves 0.",
                "Aucun mot de l’expression ne commence par une lettre : rien ne part de 0."
            ),
            [only] => say!(
                lang,
                "Only the occurrence {only} can begin a word. From 0, a transition goes to it, and reads its letter.",
                "Seule l’occurrence {only} peut commencer un mot. De 0, une transition y mène, en lisant sa lettre.",
                only = self.figure.state(only).lit()
            ),
            _ => say!(
                lang,
                "A word can begin with the occurrences {set}. From 0, a transition goes to each, and reads its letter.",
                "Un mot peut commencer par les occurrences {set}. De 0, une transition va vers chacune, en lisant sa lettre.",
                set = self.figure.set(first, IN_A_SENTENCE).lit()
            ),
        }
    }

    fn tell_followers(&self, state: StateId, followers: &[StateId], lang: Lang) -> Text {
        let p = self.figure.state(state);
        match *followers {
            [] => say!(
                lang,
                "Nothing can come after {p} in a word, so no transition leaves it.",
                "Rien ne peut suivre {p} dans un mot : aucune transition n’en part.",
                p
            ),
            [only] => say!(
                lang,
                "Only the occurrence {only} can come just after {p}. From {p}, a transition goes to it, and reads its letter.",
                "Seule l’occurrence {only} peut suivre {p}. De {p}, une transition y mène, en lisant sa lettre.",
                p,
                only = self.figure.state(only).lit()
            ),
            _ => say!(
                lang,
                "The occurrences that can come just after {p} are {set}. From {p}, a transition goes to each, and reads its letter.",
                "Les occurrences qui peuvent suivre {p} sont {set}. De {p}, une transition va vers chacune, en lisant sa lettre.",
                p,
                set = self.figure.set(followers, IN_A_SENTENCE).lit()
            ),
        }
    }

    fn tell_last(&self, last: &[StateId], lang: Lang) -> Text {
        match *last {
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
                set = self.figure.set(last, IN_A_SENTENCE).lit()
            ),
        }
    }

    fn tell_empty_word(&self, lang: Lang) -> Text {
        if self.figure.is_final(INITIAL) {
            say!(
                lang,
                "State 0 is final, since the expression accepts the empty word.",
                "L’état 0 est final, car l’expression accepte le mot vide."
            )
        } else {
            say!(
                lang,
                "State 0 is not final, since the expression rejects the empty word.",
                "L’état 0 n’est pas final, car l’expression refuse le mot vide."
            )
        }
    }

    /// Builds any step's scene. The occurrences in `lit` are lit in the picture and in the expression.
    fn scene(&self, narration: Text, step: Step, lit: &[StateId], context: &Context) -> Scene {
        let picture = self.picture(step, lit, context);
        let expression = worksheet::panel(context, step == Step::Numbering, || self.numbered_expression(lit, context));
        let sets = worksheet::panel(context, step == Step::Last, || self.follow_sets(step, context));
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
        let rank_of = |occurrence: &StateId| self.occurrence_ranks[occurrence.index() - 1];
        let lit_ranks: Vec<_> = lit.iter().take(ON_A_LINE).map(rank_of).collect();
        let writer =
            Writer::new(self.figure.alphabet(), context.notation, Purpose::Worksheet).up_to(LETTERS_IN_THE_EXPRESSION);
        let formula = writer.node_marking(self.trace.numbered.root(), &|node| lit_ranks.contains(&node.rank()));
        Panel::lines(vec![Line::new(formula.text)])
    }

    /// Lists the followers of each state that has its transitions.
    fn follow_sets(&self, step: Step, context: &Context) -> Panel {
        let current = step.current_state();
        let line = |index: usize| {
            let state = StateId::new(index);
            let margin = if state == INITIAL {
                say!(context.lang, "first", "premières")
            } else {
                say!(context.lang, "after {p}", "après {p}", p = self.figure.state(state))
            };
            let followers = self.figure.set(&self.followers(state), ON_A_LINE).lit_if(current == Some(state));
            Line::new(followers).with_margin(margin).about(self.figure.thing(state))
        };
        let focus = current.map(StateId::index);
        Panel::new(Body::Lines(worksheet::rows(context, 1, self.states_done(step), focus, line)))
    }
}

fn hide_final_marks(diagram: &mut Diagram) {
    for state in &mut diagram.states {
        state.accepting = false;
    }
}

//! Whether an automaton is deterministic, complete, accessible and minimal, and if not, why.

use sagittal_core::StateId;
use sagittal_core::automaton::{Dfa, Nondeterminism, Transition, missing_transitions, moore, reachable};
use sagittal_lesson_kit::{Context, Figure, wording};
use sagittal_scene::{Action, Lang, Phrase, Text, Thing, say};

use crate::scene_parts::{RIGHT, WRONG};

/// A badge that is clicked is a [`Thing`] of this family, which no figure has.
const FAMILY: u32 = u32::MAX;

/// These are an automaton's badges, in the order in which they are shown.
pub(super) struct Badges([Badge; 4]);

struct Badge {
    name: Phrase,
    /// This is `None` when the automaton earns the badge.
    flaw: Option<Flaw>,
}

/// A flaw is what keeps an automaton from a badge, with the states and transitions that show it.
#[derive(Clone, Default)]
pub(super) struct Flaw {
    reason: Text,
    pub(super) states: Vec<StateId>,
    pub(super) transitions: Vec<Transition>,
}

/// A failure is a badge that the automaton does not earn.
#[derive(Clone, Copy)]
pub(super) struct Failure<'a> {
    name: Phrase,
    pub(super) flaw: &'a Flaw,
}

impl Badges {
    pub(super) fn of(figure: &Figure, lang: Lang) -> Badges {
        let nondeterminism = nondeterminism(figure, lang);
        let incompleteness = incompleteness(figure, lang);
        let inaccessibility = inaccessibility(figure, lang);
        // Only an automaton that has the other three badges is called minimal.
        let redundancy = match nondeterminism.as_ref().or(incompleteness.as_ref()).or(inaccessibility.as_ref()) {
            Some(first_flaw) => {
                let reason = say!(
                    lang,
                    "a minimal automaton is deterministic, complete and accessible, but {reason}",
                    "un automate minimal est déterministe, complet et accessible, or {reason}",
                    reason = first_flaw.reason.clone()
                );
                Some(Flaw { reason, ..first_flaw.clone() })
            }
            None => redundancy(figure, lang),
        };
        Badges([
            Badge { name: Phrase("deterministic", "déterministe"), flaw: nondeterminism },
            Badge { name: Phrase("complete", "complet"), flaw: incompleteness },
            Badge { name: Phrase("accessible", "accessible"), flaw: inaccessibility },
            Badge { name: Phrase("minimal", "minimal"), flaw: redundancy },
        ])
    }

    /// Writes the badges side by side. One that fails is a button.
    pub(super) fn row(&self, lang: Lang) -> Text {
        let chip = |(index, badge): (usize, &Badge)| {
            let name = badge.name.of(lang);
            if badge.flaw.is_none() {
                return Text::styled(format!("✓ {name}"), RIGHT);
            }
            Text::styled(format!("✗ {name}"), WRONG).doing(Action::Pick(Thing { family: FAMILY, index: index as u32 }))
        };
        Text::join(self.0.iter().enumerate().map(chip), " ")
    }

    /// Returns the failure whose badge is the last thing that was clicked.
    pub(super) fn picked(&self, context: &Context) -> Option<Failure<'_>> {
        let thing = context.attention.picked.last()?;
        if thing.family != FAMILY {
            return None;
        }
        self.0.get(thing.index as usize)?.failure()
    }

    /// Explains the first badge that fails, or says that none does.
    pub(super) fn verdict(&self, lang: Lang) -> Text {
        match self.0.iter().find_map(Badge::failure) {
            Some(failure) => failure.tell(lang),
            None => say!(
                lang,
                "It is deterministic and complete, and no state can be removed or merged: it is the minimal automaton of its language.",
                "Il est déterministe et complet, et aucun état ne peut être supprimé ni fusionné : c’est l’automate minimal de son langage."
            ),
        }
    }
}

impl Badge {
    fn failure(&self) -> Option<Failure<'_>> {
        Some(Failure { name: self.name, flaw: self.flaw.as_ref()? })
    }
}

impl Failure<'_> {
    pub(super) fn tell(self, lang: Lang) -> Text {
        say!(
            lang,
            "It is not {name}: {reason}.",
            "Il n’est pas {name} : {reason}.",
            name = self.name.of(lang),
            reason = self.flaw.reason.clone()
        )
    }
}

impl Flaw {
    fn of_states(reason: Text, states: Vec<StateId>) -> Flaw {
        Flaw { reason, states, transitions: Vec::new() }
    }
}

fn nondeterminism(figure: &Figure, lang: Lang) -> Option<Flaw> {
    let flaw = match figure.nondeterminism()? {
        Nondeterminism::InitialStates => {
            let initial = figure.initial();
            let reason = if initial.is_empty() {
                say!(lang, "it has no initial state", "il n’a pas d’état initial")
            } else {
                say!(
                    lang,
                    "it has several initial states, {states}",
                    "il a plusieurs états initiaux, {states}",
                    states = figure.list(initial, lang)
                )
            };
            Flaw::of_states(reason, initial.to_vec())
        }
        Nondeterminism::EpsilonMove(transition) => {
            let reason = say!(
                lang,
                "an ε-transition goes from {p} to {q}",
                "une ε-transition va de {p} à {q}",
                p = figure.state(transition.from),
                q = figure.state(transition.to)
            );
            Flaw { reason, states: vec![transition.from], transitions: vec![transition] }
        }
        Nondeterminism::Choice(first, second) => {
            let letter = first.letter.expect("a choice is between two transitions on a letter");
            let reason = say!(
                lang,
                "from {p}, the letter {a} leads both to {q} and to {r}",
                "depuis {p}, la lettre {a} mène à la fois à {q} et à {r}",
                p = figure.state(first.from),
                a = wording::letter(figure.alphabet(), letter),
                q = figure.state(first.to),
                r = figure.state(second.to)
            );
            Flaw { reason, states: vec![first.from], transitions: vec![first, second] }
        }
    };
    Some(flaw)
}

fn incompleteness(figure: &Figure, lang: Lang) -> Option<Flaw> {
    let (state, letter) = missing_transitions(figure).next()?;
    let p = figure.state(state);
    let a = wording::letter(figure.alphabet(), letter);
    let reason = say!(lang, "no transition leaves {p} on {a}", "aucune transition ne part de {p} par {a}", p, a);
    Some(Flaw::of_states(reason, vec![state]))
}

fn inaccessibility(figure: &Figure, lang: Lang) -> Option<Flaw> {
    let is_reachable = reachable(figure);
    let unreachable: Vec<_> = figure.states().filter(|state| !is_reachable[state.index()]).collect();
    if unreachable.is_empty() {
        return None;
    }
    let reason = say!(
        lang,
        "no path leads from an initial state to {states}",
        "aucun chemin ne mène d’un état initial à {states}",
        states = figure.list(&unreachable, lang)
    );
    Some(Flaw::of_states(reason, unreachable))
}

/// Finds states that could be merged. The automaton must be deterministic and complete.
fn redundancy(figure: &Figure, lang: Lang) -> Option<Flaw> {
    let trace = moore(&Dfa::new(figure).expect("the automaton has the badges for determinism and completeness"));
    let equivalent = trace.classes(trace.last_round(), trace.order()).find(|class| class.len() > 1)?;
    let reason = say!(
        lang,
        "{states} are equivalent states, since the same words are accepted from each",
        "{states} sont des états équivalents, car les mêmes mots sont acceptés depuis chacun d’eux",
        states = figure.list(equivalent, lang)
    );
    Some(Flaw::of_states(reason, equivalent.to_vec()))
}

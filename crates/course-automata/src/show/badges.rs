//! Whether an automaton is deterministic, complete, accessible and minimal, and if not, why.

use sagittal_core::StateId;
use sagittal_core::automaton::{Dfa, Nondeterminism, Transition, missing_transitions, moore, reachable};
use sagittal_lesson_kit::{Context, Figure, wording};
use sagittal_scene::{Action, Lang, Phrase, Style, Text, Thing, say};

/// Of the things that can be picked, the badges.
const FAMILY: u32 = u32::MAX;
const GREEN: u32 = 1;
const ROSE: u32 = 4;

const NAMES: [Phrase; 4] = [
    Phrase("deterministic", "déterministe"),
    Phrase("complete", "complet"),
    Phrase("accessible", "accessible"),
    Phrase("minimal", "minimal"),
];

/// What keeps an automaton from a badge.
#[derive(Clone, Default)]
pub(super) struct Flaw {
    pub(super) reason: Text,
    pub(super) states: Vec<StateId>,
    pub(super) transitions: Vec<Transition>,
}

/// In the order of [`NAMES`].
pub(super) struct Badges([Option<Flaw>; 4]);

impl Badges {
    pub(super) fn of(figure: &Figure, lang: Lang) -> Badges {
        let basic = [nondeterminism(figure, lang), incompleteness(figure, lang), inaccessibility(figure, lang)];
        let redundancy = basic.iter().flatten().next().cloned().or_else(|| redundancy(figure, lang));
        let [first, second, third] = basic;
        Badges([first, second, third, redundancy])
    }

    /// A badge that fails is a button.
    pub(super) fn row(&self, lang: Lang) -> Text {
        let badge = |(index, flaw): (usize, &Option<Flaw>)| match flaw {
            None => Text::styled(format!("✓ {}", NAMES[index].of(lang)), Style::Class(GREEN)),
            Some(_) => Text::styled(format!("✗ {}", NAMES[index].of(lang)), Style::Class(ROSE))
                .doing(Action::Pick(Thing { family: FAMILY, index: index as u32 })),
        };
        Text::join(self.0.iter().enumerate().map(badge), " ")
    }

    /// The flaw of the badge that was clicked.
    pub(super) fn picked(&self, context: &Context) -> Option<(Text, &Flaw)> {
        self.failing(
            context.attention.picked.last().filter(|thing| thing.family == FAMILY)?.index as usize,
            context.lang,
        )
    }

    pub(super) fn verdict(&self, lang: Lang) -> Text {
        (0..NAMES.len()).find_map(|index| self.failing(index, lang)).map(|(said, _)| said).unwrap_or_else(|| {
            say!(
                lang,
                "It is deterministic, complete and minimal: the canonical automaton of its language.",
                "Il est déterministe, complet et minimal : c’est l’automate canonique de son langage."
            )
        })
    }

    fn failing(&self, index: usize, lang: Lang) -> Option<(Text, &Flaw)> {
        let flaw = self.0.get(index)?.as_ref()?;
        let (name, reason) = (NAMES[index].of(lang), flaw.reason.clone());
        Some((say!(lang, "It is not {name}: {reason}.", "Il n’est pas {name} : {reason}.", name, reason), flaw))
    }
}

fn nondeterminism(figure: &Figure, lang: Lang) -> Option<Flaw> {
    let (reason, transitions) = match figure.nondeterminism()? {
        Nondeterminism::InitialStates => {
            let states = figure.initial().to_vec();
            let reason = match states.is_empty() {
                true => say!(lang, "it has no initial state", "il n’a pas d’état initial"),
                false => {
                    say!(lang, "{states} are initial", "{states} sont initiaux", states = figure.list(&states, lang))
                }
            };
            return Some(Flaw { reason, states, ..Flaw::default() });
        }
        Nondeterminism::EpsilonMove(edge) => {
            let (p, q) = (figure.state(edge.from), figure.state(edge.to));
            (say!(lang, "an ε-move goes from {p} to {q}", "une transition spontanée va de {p} à {q}", p, q), vec![edge])
        }
        Nondeterminism::Choice(one, other) => {
            let reason = say!(
                lang,
                "from {p}, the letter {a} leads both to {q} and to {r}",
                "de {p}, la lettre {a} mène à la fois à {q} et à {r}",
                p = figure.state(one.from),
                a = wording::letter(figure.alphabet(), one.letter.unwrap_or_default()),
                q = figure.state(one.to),
                r = figure.state(other.to)
            );
            (reason, vec![one, other])
        }
    };
    Some(Flaw { reason, states: vec![transitions[0].from], transitions })
}

fn incompleteness(figure: &Figure, lang: Lang) -> Option<Flaw> {
    let (state, letter) = missing_transitions(figure).next()?;
    let (p, a) = (figure.state(state), wording::letter(figure.alphabet(), letter));
    let reason = say!(lang, "{p} has no transition on {a}", "{p} n’a pas de transition par {a}", p, a);
    Some(Flaw { reason, states: vec![state], ..Flaw::default() })
}

fn inaccessibility(figure: &Figure, lang: Lang) -> Option<Flaw> {
    let is_reachable = reachable(figure);
    let states: Vec<_> = figure.states().filter(|state| !is_reachable[state.index()]).collect();
    let reason =
        say!(lang, "no word leads to {states}", "aucun mot ne mène à {states}", states = figure.list(&states, lang));
    (!states.is_empty()).then_some(Flaw { reason, states, ..Flaw::default() })
}

fn redundancy(figure: &Figure, lang: Lang) -> Option<Flaw> {
    let refined = moore(&Dfa::new(figure)?);
    let states = refined.classes(refined.last_round(), refined.order()).find(|class| class.len() > 1)?.to_vec();
    let reason = say!(
        lang,
        "no word tells {states} apart",
        "aucun mot ne distingue {states}",
        states = figure.list(&states, lang)
    );
    Some(Flaw { reason, states, ..Flaw::default() })
}

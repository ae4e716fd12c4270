//! Shows the two moves that put a sum behind a factor: Arden's lemma, and substitution.
//!
//! The solver multiplies out at once. On a blackboard the product is written first, and tidied on the next line.

use sagittal_core::regex::{Algebra, Form, Monomial, Move};
use sagittal_formats::expression::Formula;
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::board::variable;
use sagittal_lesson_kit::wording::{ON_A_LINE, sentences};
use sagittal_scene::{Text, formula, say};

use super::{ArdenLesson, LETTERS_IN_A_SENTENCE, Shown, cards};
use crate::algebra::{coloured, lit, uncoloured, underlined};
use crate::solving::SolvedSystem;

/// A sentence spells out a sum of up to this many terms.
const TERMS_IN_A_SENTENCE: usize = 3;

/// An insertion is a line of the solution that applies the lemma or substitutes.
pub(super) struct Insertion<'a> {
    is_lemma: bool,
    /// The equation of this unknown is rewritten.
    equation: usize,
    /// This unknown leaves the right side.
    removed: usize,
    before: &'a [Monomial],
    /// The term in the removed unknown has this index in `before`.
    position: usize,
    /// These terms go behind the factor: the B of the lemma, or the value of the removed unknown.
    inserted: Vec<Monomial>,
}

/// A tidying is what remains to be done to the product.
#[derive(Clone, Copy)]
pub(super) enum Tidying {
    MultiplyOut,
    DropEpsilon,
    BecomeEmpty,
}

impl<'a> Insertion<'a> {
    /// Returns `None` for a line that makes another move.
    pub(super) fn at(solved: &'a SolvedSystem, index: usize) -> Option<Insertion<'a>> {
        let line = &solved.solution.lines[index];
        let is_lemma = matches!(line.action, Move::Arden(_));
        if !is_lemma && line.action != Move::Substitute {
            return None;
        }
        let removed = solved.unknown_removed_by(index)?;
        let before = solved.right_side(line.unknown, index);
        let position = before.iter().position(|&(_, unknown)| unknown == Some(removed))?;
        let mut inserted = solved.right_side(removed, index).to_vec();
        inserted.retain(|&(_, unknown)| unknown != Some(removed));
        Some(Insertion { is_lemma, equation: line.unknown, removed, before, position, inserted })
    }

    pub(super) fn tidying(&self) -> Option<Tidying> {
        match self.inserted[..] {
            _ if !self.has_factor() => None,
            [] => Some(Tidying::BecomeEmpty),
            [(Algebra::EPSILON, None)] => Some(Tidying::DropEpsilon),
            [_] => None,
            _ => Some(Tidying::MultiplyOut),
        }
    }

    fn coefficient(&self) -> Form {
        let (coefficient, _) = self.before[self.position];
        coefficient
    }

    /// An unknown that stands alone has no factor.
    fn has_factor(&self) -> bool {
        self.is_lemma || self.coefficient() != Algebra::EPSILON
    }
}

impl ArdenLesson {
    /// Shows the move itself in part 0, its tidying in part 1, and both in a coarse step.
    pub(super) fn show_insertion(&self, insertion: &Insertion, part: Option<usize>, context: &Context) -> Shown {
        let tidied = insertion.tidying().map(|tidying| (tidying, self.show_tidying(insertion, tidying, context)));
        let mut shown = self.show_move(insertion, part.is_some() || tidied.is_none(), context);
        match (tidied, part) {
            (None, _) | (_, Some(0)) => shown,
            (Some((_, tidied)), Some(_)) => tidied,
            (Some((tidying, mut tidied)), None) => {
                shown.working.extend(tidied.working.pop().map(uncoloured));
                if matches!(tidying, Tidying::MultiplyOut) {
                    let then = say!(context.lang, "Then we multiply out.", "Puis on développe.");
                    shown.narration = sentences([shown.narration, then]);
                }
                shown
            }
        }
    }

    fn show_move(&self, insertion: &Insertion, is_product_lit: bool, context: &Context) -> Shown {
        let lang = context.lang;
        let writer = self.solved.writer(context);
        let coefficient = coloured(writer.write(insertion.coefficient(), ON_A_LINE), 0);
        let inserted = coloured(self.write_sum(&insertion.inserted, ON_A_LINE, context), 1);
        let product = self.times_factor(insertion, inserted, context).lit_if(is_product_lit);
        let after = self.in_place(insertion, &product, context);
        if insertion.is_lemma {
            let looping = self.followed_by(coefficient, Some(insertion.removed), context);
            let mark = |index, term| if index == insertion.position { looping.clone() } else { coloured(term, 1) };
            let is_nullable = writer.algebra.is_nullable(insertion.coefficient());
            return Shown {
                narration: self.tell_lemma(insertion, is_nullable, context),
                working: vec![self.marked_sum(insertion.before, &mark, context).underlined(), after],
                reason: "Arden".into(),
                card: Some(cards::lemma(is_nullable, &writer, lang)),
                substituted: None,
            };
        }
        let mut replaced = Formula::atom(self.name(insertion.removed));
        if insertion.has_factor() {
            replaced = writer.product(vec![coefficient, replaced]);
        }
        Shown {
            narration: self.tell_substitution(insertion, context),
            working: vec![self.in_place(insertion, &underlined(replaced), context), after],
            reason: "substitution".into(),
            card: Some(cards::substitution(lang)),
            substituted: Some(insertion.removed),
        }
    }

    fn show_tidying(&self, insertion: &Insertion, tidying: Tidying, context: &Context) -> Shown {
        let lang = context.lang;
        let writer = self.solved.writer(context);
        let count = insertion.inserted.len();
        let factor = |most_letters| coloured(self.factor(insertion, most_letters, context), 0);
        let term = |index: usize| {
            let term = self.write_term(insertion.inserted[index], ON_A_LINE, context);
            // The colour of the factor is kept for it.
            if count > 1 { coloured(term, 1 + index % cards::TERMS.len()) } else { term }
        };
        let multiplied = |index: usize| {
            let is_epsilon = insertion.inserted[index] == (Algebra::EPSILON, None);
            if is_epsilon { factor(ON_A_LINE) } else { writer.product(vec![factor(ON_A_LINE), term(index)]) }
        };
        let before = underlined(writer.product(vec![factor(ON_A_LINE), self.sum_of(count, &term, context)]));
        let after = lit(self.sum_of(count, &multiplied, context));

        let e = factor(LETTERS_IN_A_SENTENCE).text;
        let general = variable("E", 0);
        let (narration, card) = match tidying {
            Tidying::MultiplyOut => (
                say!(
                    lang,
                    "We multiply out: {e} goes in front of each term in the brackets, so that the equation is a sum of terms again.",
                    "On développe : {e} se place devant chaque terme de la parenthèse, et l’équation redevient une somme de termes.",
                    e
                ),
                cards::expansion(count, &writer, lang),
            ),
            Tidying::DropEpsilon => (
                say!(
                    lang,
                    "Concatenating the empty word changes nothing, so {e} is left.",
                    "Concaténer le mot vide ne change rien : il reste {e}.",
                    e
                ),
                cards::identity(formula!("{general}{epsilon} = {general}", general, epsilon = writer.epsilon()), lang),
            ),
            Tidying::BecomeEmpty => (
                say!(
                    lang,
                    "The product is empty: {e} would have to be followed by a word of {empty}, and there is none.",
                    "Le produit est vide : il faudrait faire suivre {e} d’un mot de {empty}, et il n’y en a aucun.",
                    e,
                    empty = writer.empty()
                ),
                cards::identity(formula!("{general}{empty} = {empty}", general, empty = writer.empty()), lang),
            ),
        };
        let working = vec![self.in_place(insertion, &before, context), self.in_place(insertion, &after, context)];
        Shown { narration, working, card: Some(card), ..Shown::default() }
    }

    /// Writes A* for the lemma, and otherwise the coefficient of the unknown that is replaced.
    fn factor(&self, insertion: &Insertion, most_letters: usize, context: &Context) -> Formula {
        let coefficient = coloured(self.solved.write(insertion.coefficient(), most_letters, context), 0);
        if insertion.is_lemma { coefficient.postfixed("*") } else { coefficient }
    }

    fn times_factor(&self, insertion: &Insertion, sum: Formula, context: &Context) -> Formula {
        if !insertion.has_factor() {
            return sum;
        }
        self.solved.writer(context).product(vec![self.factor(insertion, ON_A_LINE, context), sum])
    }

    /// Writes the right side with a formula in the place of what the move rewrites, which for the lemma is all of it.
    fn in_place(&self, insertion: &Insertion, formula: &Formula, context: &Context) -> Text {
        if insertion.is_lemma {
            return formula.text.clone();
        }
        let mark = |index, term| if index == insertion.position { formula.clone() } else { term };
        self.marked_sum(insertion.before, &mark, context)
    }

    fn tell_lemma(&self, insertion: &Insertion, is_loop_nullable: bool, context: &Context) -> Text {
        let lang = context.lang;
        let way_out = match insertion.inserted[..] {
            [] => say!(lang, "but can never leave", "mais ne peut jamais en sortir"),
            [(Algebra::EPSILON, None)] => say!(lang, "then stops", "puis s’arrête"),
            _ => match self.inserted_in_a_sentence(insertion, context) {
                Some(b) => say!(lang, "then leaves by {b}", "puis sort par {b}", b),
                None => say!(lang, "then leaves by one of the other terms", "puis sort par l’un des autres termes"),
            },
        };
        let meaning = say!(
            lang,
            "By Arden’s lemma, a word of {x} goes round the loop {a} any number of times, {way_out}.",
            "D’après le lemme d’Arden, un mot de {x} fait la boucle {a} un nombre quelconque de fois, {way_out}.",
            x = self.name(insertion.equation),
            a = coloured(self.solved.write(insertion.coefficient(), LETTERS_IN_A_SENTENCE, context), 0).text,
            way_out
        );
        let uniqueness = if is_loop_nullable {
            say!(
                lang,
                "As the loop contains the empty word, there may be other solutions: this is the least.",
                "C’est la plus petite solution ; il peut y en avoir d’autres, car la boucle contient le mot vide."
            )
        } else {
            say!(
                lang,
                "This is the only solution, as the loop does not contain the empty word.",
                "C’est la seule solution, car la boucle ne contient pas le mot vide."
            )
        };
        sentences([meaning, uniqueness])
    }

    fn tell_substitution(&self, insertion: &Insertion, context: &Context) -> Text {
        let lang = context.lang;
        let x = self.name(insertion.equation);
        let y = self.name(insertion.removed);
        let value = self.inserted_in_a_sentence(insertion, context).map(|value| Text::from(", ") + value);
        say!(
            lang,
            "In the equation of {x}, we replace {y} by its value{value}. That way {x} no longer depends on {y}.",
            "Dans l’équation de {x}, on remplace {y} par sa valeur{value}. Ainsi, {x} ne dépend plus de {y}.",
            x,
            y,
            value = value.unwrap_or_default()
        )
    }

    /// Writes the inserted terms in their colour, unless they are too many for a sentence.
    fn inserted_in_a_sentence(&self, insertion: &Insertion, context: &Context) -> Option<Text> {
        let write = || coloured(self.write_sum(&insertion.inserted, LETTERS_IN_A_SENTENCE, context), 1).text;
        (insertion.inserted.len() <= TERMS_IN_A_SENTENCE).then(write)
    }
}

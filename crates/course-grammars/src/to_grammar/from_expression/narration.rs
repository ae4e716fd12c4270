//! What each case of the induction adds to the grammar, and why.

use sagittal_core::grammar::VariableId;
use sagittal_core::regex::Construction;
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{self, RULE, sentences};
use sagittal_scene::{Lang, Text, say};

use super::{FromExpressionLesson, LONGEST_IN_A_SENTENCE, Phase, Progress};
use crate::writer::or_list;

pub(super) fn tell_plan(lang: Lang) -> Text {
    say!(
        lang,
        "We build a right-linear grammar for each sub-expression, from the leaves of the tree up to its root.",
        "On construit une grammaire linéaire à droite pour chaque sous-expression, des feuilles de l’arbre à sa racine."
    )
}

impl FromExpressionLesson {
    /// Gives the plan and the first leaf, which share a step.
    pub(super) fn tell_opening(&self, context: &Context) -> Text {
        let leaf = say!(
            context.lang,
            "The first leaf, {expression}, gets the start symbol {new}.",
            "La première feuille, {expression}, reçoit l’axiome {new}.",
            expression = self.cited(0, context),
            new = self.newest(0)
        );
        sentences([tell_plan(context.lang), leaf])
    }

    pub(super) fn tell_fragment(&self, progress: Progress, context: &Context) -> Text {
        let lang = context.lang;
        let index = progress.index;
        let fragment = &self.thompson.fragments()[index];
        let expression = self.cited(index, context);
        let axiom_of = |part: usize| self.coloured(self.induction.axioms[part], index);
        let old = or_list(fragment.parts.iter().map(|&part| axiom_of(part)), lang);
        let new = self.newest(index);
        match fragment.construction {
            Construction::Leaf if self.thompson.added_by(fragment).is_empty() => say!(
                lang,
                "The leaf {expression} denotes the empty language. It gets a start symbol, {new}, with no rule, so that no word can be derived.",
                "La feuille {expression} désigne le langage vide. Elle reçoit un axiome, {new}, sans aucune règle : on ne peut en dériver aucun mot.",
                expression,
                new
            ),
            Construction::Leaf => say!(
                lang,
                "The leaf {expression} is a base case. It gets its own start symbol, {new}, which produces it in one step and ends the derivation.",
                "La feuille {expression} est un cas de base. Elle reçoit son propre axiome, {new}, qui la produit en une étape et termine la dérivation.",
                expression,
                new
            ),
            Construction::Product => say!(
                lang,
                "A word of the product {expression} joins a word of each factor. So the rules that ended a word of {first} now go on to {second}{etc}. The start symbol is still {first}.",
                "Un mot du produit {expression} enchaîne un mot de chaque facteur. Les règles qui terminaient un mot de {first} continuent donc avec {second}{etc}. L’axiome reste {first}.",
                expression,
                first = axiom_of(fragment.parts[0]),
                second = axiom_of(fragment.parts[1]),
                etc = if fragment.parts.len() > 2 { lang.pick(", and so on", ", et ainsi de suite") } else { "" }
            ),
            Construction::Union => say!(
                lang,
                "A word of the union {expression} is a word of one of its terms. So a new start symbol, {new}, chooses which: it goes on to {old}.",
                "Un mot de l’union {expression} est un mot de l’un de ses termes. Un nouvel axiome, {new}, choisit donc lequel : il continue avec {old}.",
                expression,
                new,
                old
            ),
            Construction::Star | Construction::Plus => {
                let is_star = fragment.construction == Construction::Star;
                tell_repetition(is_star, progress.phase, [expression, old, new], lang)
            }
            Construction::Optional => say!(
                lang,
                "In {expression}, the operand may be left out. So a new start symbol, {new}, either goes on to {old} or produces the empty word.",
                "Dans {expression}, l’opérande est facultatif. Un nouvel axiome, {new}, continue donc avec {old} ou produit le mot vide.",
                expression,
                new,
                old
            ),
            _ => unreachable!("every construction is listed above"),
        }
    }

    pub(super) fn tell_end(&self, lang: Lang) -> Text {
        say!(
            lang,
            "The grammar of the root generates the language of the whole expression. It has {rules} and the start symbol {axiom}, and it is right-linear.",
            "La grammaire de la racine engendre le langage de l’expression entière. Elle a {rules}, son axiome est {axiom}, et elle est linéaire à droite.",
            axiom = self.writer.axiom().lit(),
            rules = wording::count(self.writer.grammar.rules().len(), RULE, lang)
        )
    }

    fn cited(&self, index: usize, context: &Context) -> Text {
        self.subexpression(&self.thompson.fragments()[index], LONGEST_IN_A_SENTENCE, context).lit()
    }

    /// Writes the last non-terminal that there is once a fragment is built.
    fn newest(&self, index: usize) -> Text {
        self.coloured(VariableId::new(self.variables_after(index) - 1), index)
    }

    fn coloured(&self, variable: VariableId, index: usize) -> Text {
        self.writer.variable(variable).as_variable(self.colour_of(variable, index))
    }
}

/// Tells of a star or a ⁺, given the expression, the axiom of its operand and its new non-terminal.
fn tell_repetition(is_star: bool, phase: Phase, [expression, old, new]: [Text; 3], lang: Lang) -> Text {
    let addition = say!(
        lang,
        "For {expression}, a new non-terminal {new} goes on to {old} or stops.",
        "Pour {expression}, un nouveau non-terminal {new} continue avec {old} ou s’arrête.",
        expression,
        new,
        old
    );
    let why_new = if is_star {
        say!(
            lang,
            "Adding ⟨{old} → ε⟩ instead is wrong in general: a derivation could then stop wherever {old} comes back.",
            "Ajouter plutôt ⟨{old} → ε⟩ serait faux en général : une dérivation pourrait s’arrêter partout où {old} réapparaît.",
            old
        )
    } else {
        say!(
            lang,
            "It will decide, after each word of {old}, whether there is another.",
            "C’est lui qui décidera, après chaque mot de {old}, s’il en vient un autre.",
            old
        )
    };
    let extension = say!(
        lang,
        "After a word of {old}, we go back to {new}, to repeat.",
        "Après un mot de {old}, on revient à {new} pour recommencer.",
        old,
        new
    );
    let axiom = if is_star {
        say!(
            lang,
            "The start symbol is {new}, so ε is produced too.",
            "L’axiome est {new}, ce qui donne aussi le mot vide.",
            new
        )
    } else {
        say!(
            lang,
            "We still start from {old}, to use it at least once.",
            "L’axiome reste {old}, pour y passer au moins une fois.",
            old
        )
    };
    let means = say!(
        lang,
        "So we append {new} to each rule that ended such a word.",
        "On ajoute donc {new} à la fin des règles qui terminaient ce mot.",
        new
    );
    match phase {
        Phase::Whole => sentences([addition, extension, axiom]),
        Phase::Add => sentences([addition, why_new]),
        Phase::Extend => sentences([extension, means, axiom]),
    }
}

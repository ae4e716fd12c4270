//! What each step of a repair does, and why.

use sagittal_core::grammar::{Change, Ll1, Symbol, VariableId, left_recursive};
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{self, RULE, sentences};
use sagittal_scene::{Lang, Text, say};

use super::{Aim, RepairLesson};
use crate::writing::either;

impl RepairLesson {
    pub(super) fn tell_start(&self, lang: Lang) -> Text {
        match self.aim {
            Aim::Clean => say!(
                lang,
                "A symbol is useless when it derives no word (unproductive), or when {axiom} never leads to it (unreachable). The unproductive go first, since losing their rules can cut others off.",
                "Un symbole est inutile s’il ne produit aucun mot (improductif) ou si {axiom} n’y mène jamais (inaccessible). On ôte d’abord les improductifs, car perdre leurs règles peut en isoler d’autres.",
                axiom = self.source.axiom()
            ),
            Aim::LeftFactor => say!(
                lang,
                "When two rules of a non-terminal begin alike, the next letter cannot tell them apart. Factoring reads what they share first, and puts off the choice.",
                "Quand deux règles d’un non-terminal commencent de la même façon, la lettre suivante ne peut pas les départager. Factoriser, c’est lire d’abord le début commun et retarder le choix."
            ),
            Aim::LeftRecursion => {
                let recursive = self.pen.variables(&left_recursive(&self.source.grammar).concat(), lang).lit();
                let needs_more =
                    |(change, _): &(Change, _)| matches!(change, Change::DropEpsilon(_) | Change::MergeCycle(_));
                let trouble = say!(
                    lang,
                    "Left recursion in {recursive}: a non-terminal derives a string that begins with itself, so a top-down parser loops without reading.",
                    "Récursivité gauche pour {recursive} : un non-terminal se retrouve en tête de ce qu’il dérive, et l’analyse descendante boucle sans rien lire.",
                    recursive
                );
                let plan = say!(
                    lang,
                    "Here ε-rules or cycles hide some, so they go first.",
                    "Des ε-règles ou des cycles en cachent ici : on les ôte d’abord."
                );
                sentences([trouble].into_iter().chain(self.repair.changes().iter().any(needs_more).then_some(plan)))
            }
        }
    }

    pub(super) fn tell(&self, change: &Change, step: usize, lang: Lang) -> Text {
        let (pen, name) = (&self.pen, |variable: &VariableId| self.pen.variable(*variable));
        match change {
            Change::Productive(index) => {
                let (rule, x) = (self.source.rule(*index).lit(), name(&self.source.grammar.rules()[*index].head()));
                match self.source.grammar.rules()[*index].variables().next() {
                    None => say!(
                        lang,
                        "{x} is productive: its rule {rule} gives a word of terminals at once.",
                        "{x} est productif : sa règle {rule} donne directement un mot terminal.",
                        x,
                        rule
                    ),
                    Some(_) => say!(
                        lang,
                        "{x} is productive too: in {rule}, every non-terminal on the right is already known to derive a word.",
                        "{x} est productif lui aussi : dans {rule}, on sait déjà que chaque non-terminal de droite produit un mot.",
                        x,
                        rule
                    ),
                }
            }
            Change::DropUnproductive(dropped) if dropped.is_empty() => say!(
                lang,
                "Every non-terminal is productive, so no rule goes. Next, we look for those that the axiom {axiom} leads to.",
                "Tous les non-terminaux sont productifs : aucune règle ne disparaît. On cherche ensuite ceux auxquels mène l’axiome {axiom}.",
                axiom = self.source.axiom()
            ),
            Change::DropUnproductive(dropped) => say!(
                lang,
                "No word of terminals derives from {dropped}. A derivation that uses such a symbol never ends, so every rule that holds one goes.",
                "Aucun mot terminal ne dérive de {dropped}. Une dérivation qui utilise un tel symbole n’aboutit jamais : toute règle qui en contient un disparaît.",
                dropped = pen.variables(dropped, lang).lit()
            ),
            Change::Reached(variable, rule) => say!(
                lang,
                "{x} is reachable: the axiom leads to {y}, whose rule {rule} brings in {x}.",
                "{x} est accessible : l’axiome mène à {y}, dont la règle {rule} fait apparaître {x}.",
                x = name(variable),
                y = name(&self.source.grammar.rules()[*rule].head()),
                rule = self.source.rule(*rule).lit()
            ),
            Change::DropUnreachable(dropped) if dropped.is_empty() => say!(
                lang,
                "The axiom leads to every non-terminal that is left, so no other rule goes.",
                "L’axiome mène à tous les non-terminaux qui restent : aucune autre règle ne disparaît."
            ),
            Change::DropUnreachable(dropped) => say!(
                lang,
                "No remaining rule leads from the axiom to {dropped}. No derivation can use such a symbol, so its rules go.",
                "Aucune des règles restantes ne mène de l’axiome à {dropped}. Aucune dérivation n’utilise un tel symbole : ses règles disparaissent.",
                dropped = pen.variables(dropped, lang).lit()
            ),
            Change::NewAxiom(new) => say!(
                lang,
                "{old} derives ε, and the ε-rules are about to go. A new axiom, {new}, on no right side, keeps the empty word in the language.",
                "ε dérive de {old}, or les ε-règles vont disparaître. Un nouvel axiome, {new}, absent des membres droits, garde le mot vide dans le langage.",
                old = self.source.axiom(),
                new = name(new).lit()
            ),
            Change::DropEpsilon(variable) => say!(
                lang,
                "Each rule of {x} is written with and without each symbol that can vanish, and an empty right side goes. So {x} derives the same words, less ε.",
                "Chaque règle de {x} est écrite avec et sans chaque symbole effaçable, et un membre droit vide disparaît. {x} produit ainsi les mêmes mots, sauf ε.",
                x = name(variable)
            ),
            Change::MergeCycle(group) => say!(
                lang,
                "{group} derive one another, so they have the same words. {x} takes all their rules and stands for them everywhere, which breaks the cycle.",
                "{group} dérivent les uns des autres : ils produisent les mêmes mots. {x} reprend toutes leurs règles et les remplace partout, ce qui rompt le cycle.",
                group = pen.variables(group, lang),
                x = name(&group[0]).lit()
            ),
            Change::Substitute(variable, leader) => say!(
                lang,
                "A rule of {x} begins with {y}, which can lead back to {x}: the recursion is indirect. We replace that {y} with each of its right sides, to bring it into the open.",
                "Une règle de {x} commence par {y}, qui peut ramener à {x} : la récursivité est indirecte. On remplace ce {y} par chacun de ses membres droits pour la mettre au jour.",
                x = name(variable),
                y = name(leader)
            ),
            Change::DropLoop(variable) => say!(
                lang,
                "The rule {x} → {x} changes nothing in a derivation, so it goes.",
                "La règle {x} → {x} ne change rien à une dérivation : on la supprime.",
                x = name(variable)
            ),
            Change::Unroll(variable, new) => {
                let (before, itself) = (self.repair.alternatives(*variable, step - 1), [Symbol::Variable(*variable)]);
                let starts =
                    before.iter().filter(|right| !right.starts_with(&itself)).map(|right| pen.string(right).lit());
                let repeats =
                    before.iter().filter_map(|right| right.strip_prefix(&itself)).map(|rest| pen.string(rest).lit());
                say!(
                    lang,
                    "{x} derives {starts}, followed by any number of {repeats}. So we write that beginning first, and a new non-terminal, {new}, does the repeating on the right, until ε.",
                    "{x} produit {starts}, suivi d’un nombre quelconque de {repeats}. On écrit donc ce début d’abord ; un nouveau non-terminal, {new}, fait la répétition à droite, jusqu’à ε.",
                    x = name(variable),
                    starts = either(starts, lang),
                    repeats = either(repeats, lang),
                    new = name(new)
                )
            }
            Change::Factor(variable, new, prefix) => say!(
                lang,
                "{count} of {x} begin with {prefix}. We write that once, and leave the choice to a new non-terminal, {new}, which gives {rests}.",
                "{count} de {x} commencent par {prefix}. On l’écrit une seule fois, et le choix revient à un nouveau non-terminal, {new}, qui donne {rests}.",
                count = wording::count(self.repair.alternatives(*new, step).len(), RULE, lang),
                x = name(variable),
                prefix = pen.string(prefix).lit(),
                new = name(new),
                rests = either(self.repair.alternatives(*new, step).iter().map(|rest| pen.string(rest)), lang)
            ),
        }
    }

    pub(super) fn tell_end(&self, context: &Context) -> Text {
        let (lang, result) = (context.lang, self.repair.result());
        if result.rules().is_empty() {
            return say!(
                lang,
                "No word derives from the axiom, so no rule is left: the language is empty.",
                "Aucun mot ne dérive de l’axiome : il ne reste aucune règle, et le langage est vide."
            );
        }
        let done = match self.aim {
            Aim::Clean => {
                say!(lang, "Every symbol is productive and reachable.", "Tout symbole est productif et accessible.")
            }
            Aim::LeftRecursion => {
                say!(lang, "No non-terminal is left-recursive.", "Aucun non-terminal n’est récursif à gauche.")
            }
            Aim::LeftFactor => say!(
                lang,
                "No two rules of a non-terminal begin with the same symbol.",
                "Deux règles d’un même non-terminal ne commencent jamais par le même symbole."
            ),
        };
        let kept = match self.repair.changes().iter().all(|(_, touched)| touched.is_empty()) {
            true => say!(lang, "There was nothing to change.", "Il n’y avait rien à changer."),
            false => say!(lang, "The language is the same.", "Le langage est le même."),
        };
        let standing = match Ll1::of(result).map(|table| table.conflicts().is_empty()) {
            Ok(true) => say!(lang, "The grammar is LL(1).", "La grammaire est LL(1)."),
            Ok(false) => say!(lang, "The grammar is not LL(1), however.", "La grammaire n’est pas LL(1) pour autant."),
            Err(_) => return sentences([done, kept]),
        };
        sentences([done, kept, standing, context.offer_next("ll1")])
    }
}

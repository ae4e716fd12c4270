//! What each step of a repair does, and why.

use sagittal_core::grammar::{Change, Ll1, Symbol, VariableId, left_recursive};
use sagittal_lesson_kit::Context;
use sagittal_lesson_kit::wording::{self, RULE, sentences};
use sagittal_scene::{Lang, Text, say};

use super::{RepairKind, RepairLesson};
use crate::writer::or_list;

impl RepairLesson {
    pub(super) fn tell_start(&self, lang: Lang) -> Text {
        match self.kind {
            RepairKind::Clean => say!(
                lang,
                "A symbol is useless when it derives no word (unproductive), or when {axiom} never leads to it (unreachable). The unproductive go first, since losing their rules can cut others off.",
                "Un symbole est inutile s’il ne produit aucun mot (improductif) ou si {axiom} n’y mène jamais (inaccessible). On ôte d’abord les improductifs, car perdre leurs règles peut en isoler d’autres.",
                axiom = self.source.axiom()
            ),
            RepairKind::LeftRecursion => self.tell_left_recursion(lang),
            RepairKind::LeftFactor => say!(
                lang,
                "When two rules of a non-terminal begin alike, the next letter cannot tell them apart. Factoring reads what they share first, and puts off the choice.",
                "Quand deux règles d’un non-terminal commencent de la même façon, la lettre suivante ne peut pas les départager. Factoriser, c’est lire d’abord le début commun et retarder le choix."
            ),
        }
    }

    fn tell_left_recursion(&self, lang: Lang) -> Text {
        let recursive = self.symbols.variables(&left_recursive(&self.source.grammar).concat(), lang).lit();
        let trouble = say!(
            lang,
            "Left recursion in {recursive}: a non-terminal derives a string that begins with itself, so a top-down parser loops without reading.",
            "Récursivité gauche pour {recursive} : un non-terminal se retrouve en tête de ce qu’il dérive, et l’analyse descendante boucle sans rien lire.",
            recursive
        );
        let mut changes = self.repair.changes().iter();
        let is_hidden = changes.any(|(change, _)| matches!(change, Change::DropEpsilon(_) | Change::MergeCycle(_)));
        if !is_hidden {
            return trouble;
        }
        let plan = say!(
            lang,
            "Here ε-rules or cycles hide some, so they go first.",
            "Des ε-règles ou des cycles en cachent ici : on les ôte d’abord."
        );
        sentences([trouble, plan])
    }

    pub(super) fn tell_change(&self, change: &Change, step: usize, lang: Lang) -> Text {
        let symbols = &self.symbols;
        match change {
            Change::Productive(rule) => self.tell_productive(*rule, lang),
            Change::DropUnproductive(dropped) => self.tell_unproductive(dropped, lang),
            Change::Reached(variable, rule) => say!(
                lang,
                "{variable} is reachable: the axiom leads to {head}, whose rule {rule} brings in {variable}.",
                "{variable} est accessible : l’axiome mène à {head}, dont la règle {rule} fait apparaître {variable}.",
                variable = symbols.variable(*variable),
                head = self.source.head(*rule),
                rule = self.source.rule(*rule).lit()
            ),
            Change::DropUnreachable(dropped) => self.tell_unreachable(dropped, lang),
            Change::NewAxiom(new) => say!(
                lang,
                "{old} derives ε, and the ε-rules are about to go. A new axiom, {new}, on no right side, keeps the empty word in the language.",
                "ε dérive de {old}, or les ε-règles vont disparaître. Un nouvel axiome, {new}, absent des membres droits, garde le mot vide dans le langage.",
                old = self.source.axiom(),
                new = symbols.variable(*new).lit()
            ),
            Change::DropEpsilon(variable) => say!(
                lang,
                "Each rule of {variable} is written with and without each symbol that can vanish, and an empty right side goes. So {variable} derives the same words, less ε.",
                "Chaque règle de {variable} est écrite avec et sans chaque symbole effaçable, et un membre droit vide disparaît. {variable} produit ainsi les mêmes mots, sauf ε.",
                variable = symbols.variable(*variable)
            ),
            Change::MergeCycle(group) => say!(
                lang,
                "{group} derive one another, so they have the same words. {kept} takes all their rules and stands for them everywhere, which breaks the cycle.",
                "{group} dérivent les uns des autres : ils produisent les mêmes mots. {kept} reprend toutes leurs règles et les remplace partout, ce qui rompt le cycle.",
                group = symbols.variables(group, lang),
                kept = symbols.variable(group[0]).lit()
            ),
            Change::Substitute(variable, leading) => say!(
                lang,
                "A rule of {variable} begins with {leading}, which can lead back to {variable}: the recursion is indirect. We replace that {leading} with each of its right sides, to bring it into the open.",
                "Une règle de {variable} commence par {leading}, qui peut ramener à {variable} : la récursivité est indirecte. On remplace ce {leading} par chacun de ses membres droits pour la mettre au jour.",
                variable = symbols.variable(*variable),
                leading = symbols.variable(*leading)
            ),
            Change::DropLoop(variable) => say!(
                lang,
                "The rule {variable} → {variable} changes nothing in a derivation, so it goes.",
                "La règle {variable} → {variable} ne change rien à une dérivation : on la supprime.",
                variable = symbols.variable(*variable)
            ),
            Change::Unroll(variable, new) => self.tell_unroll(*variable, *new, step, lang),
            Change::Factor(variable, new, prefix) => self.tell_factor(*variable, *new, prefix, step, lang),
        }
    }

    fn tell_productive(&self, index: usize, lang: Lang) -> Text {
        let variable = self.source.head(index);
        let rule = self.source.rule(index).lit();
        let has_only_terminals = self.source.grammar.rules()[index].variables().next().is_none();
        if has_only_terminals {
            say!(
                lang,
                "{variable} is productive: its rule {rule} gives a word of terminals at once.",
                "{variable} est productif : sa règle {rule} donne directement un mot terminal.",
                variable,
                rule
            )
        } else {
            say!(
                lang,
                "{variable} is productive too: in {rule}, every non-terminal on the right is already known to derive a word.",
                "{variable} est productif lui aussi : dans {rule}, on sait déjà que chaque non-terminal de droite produit un mot.",
                variable,
                rule
            )
        }
    }

    fn tell_unproductive(&self, dropped: &[VariableId], lang: Lang) -> Text {
        if dropped.is_empty() {
            say!(
                lang,
                "Every non-terminal is productive, so no rule goes. Next, we look for those that the axiom {axiom} leads to.",
                "Tous les non-terminaux sont productifs : aucune règle ne disparaît. On cherche ensuite ceux auxquels mène l’axiome {axiom}.",
                axiom = self.source.axiom()
            )
        } else {
            say!(
                lang,
                "No word of terminals derives from {dropped}. A derivation that uses such a symbol never ends, so every rule that holds one goes.",
                "Aucun mot terminal ne dérive de {dropped}. Une dérivation qui utilise un tel symbole n’aboutit jamais : toute règle qui en contient un disparaît.",
                dropped = self.symbols.variables(dropped, lang).lit()
            )
        }
    }

    fn tell_unreachable(&self, dropped: &[VariableId], lang: Lang) -> Text {
        if dropped.is_empty() {
            say!(
                lang,
                "The axiom leads to every non-terminal that is left, so no other rule goes.",
                "L’axiome mène à tous les non-terminaux qui restent : aucune autre règle ne disparaît."
            )
        } else {
            say!(
                lang,
                "No remaining rule leads from the axiom to {dropped}. No derivation can use such a symbol, so its rules go.",
                "Aucune des règles restantes ne mène de l’axiome à {dropped}. Aucune dérivation n’utilise un tel symbole : ses règles disparaissent.",
                dropped = self.symbols.variables(dropped, lang).lit()
            )
        }
    }

    /// Tells how X → Xα | β loses its recursion. The βs are the starts, and the αs are what repeats.
    fn tell_unroll(&self, variable: VariableId, new: VariableId, step: usize, lang: Lang) -> Text {
        let symbols = &self.symbols;
        let before = self.repair.alternatives(variable, step - 1);
        let itself = [Symbol::Variable(variable)];
        let starts = before.iter().filter(|right| !right.starts_with(&itself));
        let repeats = before.iter().filter_map(|right| right.strip_prefix(&itself));
        say!(
            lang,
            "{variable} derives {starts}, followed by any number of {repeats}. So we write that beginning first, and a new non-terminal, {new}, does the repeating on the right, until ε.",
            "{variable} produit {starts}, suivi d’un nombre quelconque de {repeats}. On écrit donc ce début d’abord ; un nouveau non-terminal, {new}, fait la répétition à droite, jusqu’à ε.",
            variable = symbols.variable(variable),
            starts = or_list(starts.map(|start| symbols.string(start).lit()), lang),
            repeats = or_list(repeats.map(|repeat| symbols.string(repeat).lit()), lang),
            new = symbols.variable(new)
        )
    }

    fn tell_factor(&self, variable: VariableId, new: VariableId, prefix: &[Symbol], step: usize, lang: Lang) -> Text {
        let symbols = &self.symbols;
        let rests = self.repair.alternatives(new, step);
        say!(
            lang,
            "{count} of {variable} begin with {prefix}. We write that once, and leave the choice to a new non-terminal, {new}, which gives {rests}.",
            "{count} de {variable} commencent par {prefix}. On l’écrit une seule fois, et le choix revient à un nouveau non-terminal, {new}, qui donne {rests}.",
            count = wording::count(rests.len(), RULE, lang),
            variable = symbols.variable(variable),
            prefix = symbols.string(prefix).lit(),
            new = symbols.variable(new),
            rests = or_list(rests.iter().map(|rest| symbols.string(rest)), lang)
        )
    }

    /// Says what has been achieved, and whether the result is LL(1).
    pub(super) fn tell_end(&self, context: &Context) -> Text {
        let lang = context.lang;
        let result = self.repair.result();
        if result.rules().is_empty() {
            return say!(
                lang,
                "No word derives from the axiom, so no rule is left: the language is empty.",
                "Aucun mot ne dérive de l’axiome : il ne reste aucune règle, et le langage est vide."
            );
        }
        let achievement = match self.kind {
            RepairKind::Clean => {
                say!(lang, "Every symbol is productive and reachable.", "Tout symbole est productif et accessible.")
            }
            RepairKind::LeftRecursion => {
                say!(lang, "No non-terminal is left-recursive.", "Aucun non-terminal n’est récursif à gauche.")
            }
            RepairKind::LeftFactor => say!(
                lang,
                "No two rules of a non-terminal begin with the same symbol.",
                "Deux règles d’un même non-terminal ne commencent jamais par le même symbole."
            ),
        };
        let is_unchanged = self.repair.changes().iter().all(|(_, touched)| touched.is_empty());
        let comparison = if is_unchanged {
            say!(lang, "There was nothing to change.", "Il n’y avait rien à changer.")
        } else {
            say!(lang, "The language is the same.", "Le langage est le même.")
        };

        // A grammar that is too large for its table gets no word on it.
        let Ok(table) = Ll1::of(result) else { return sentences([achievement, comparison]) };
        let ll1_verdict = if table.conflicts().is_empty() {
            say!(lang, "The grammar is LL(1).", "La grammaire est LL(1).")
        } else {
            say!(lang, "The grammar is not LL(1), however.", "La grammaire n’est pas LL(1) pour autant.")
        };
        sentences([achievement, comparison, ll1_verdict, context.offer_next("ll1")])
    }
}

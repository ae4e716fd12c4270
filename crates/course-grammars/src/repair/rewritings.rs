//! What each rewriting of a non-terminal's rules does, and why it keeps the language.

use sagittal_core::grammar::{Symbol, VariableId};
use sagittal_lesson_kit::wording::{self, RULE, sentences};
use sagittal_scene::{Lang, Text, say};

use super::cards::{ALPHA, BETA};
use super::narration::in_phase;
use super::{Phase, RepairLesson, StepChange, nullable_in};
use crate::writer::or_list;

impl RepairLesson {
    pub(super) fn tell_new_axiom(&self, new: VariableId, lang: Lang) -> Text {
        say!(
            lang,
            "The language holds the empty word, since ⟨{old} ⇒* ε⟩. To keep it when the ε-rules go, we add a start symbol {new}, which is on no right side and alone produces ε.",
            "Le langage contient le mot vide, car ⟨{old} ⇒* ε⟩. Pour le garder malgré la suppression des ε-règles, on ajoute un axiome {new}, absent des membres droits, qui seul produira ε.",
            old = self.source.axiom(),
            new = self.symbols.variable(new).lit()
        )
    }

    pub(super) fn tell_drop_epsilon(&self, variable: VariableId, made: StepChange, lang: Lang) -> Text {
        let head = self.symbols.variable(variable);
        let nullable = nullable_in(self.rights_before(variable, made), &self.shortest);
        if nullable.is_empty() {
            return say!(
                lang,
                "We remove ⟨{head} → ε⟩. The language loses no word, since each rule that uses {head} also gets a version without {head}.",
                "On supprime ⟨{head} → ε⟩. Le langage ne perd aucun mot, car chaque règle où figure {head} reçoit aussi une version sans {head}.",
                head
            );
        }
        let names = self.sought(&nullable, lang);
        let finding = if nullable.len() == 1 {
            say!(
                lang,
                "The rules of {head} use {names}, which is nullable.",
                "Les règles de {head} emploient {names}, qui est annulable.",
                head,
                names
            )
        } else {
            say!(
                lang,
                "The rules of {head} use {names}, which are nullable.",
                "Les règles de {head} emploient {names}, qui sont annulables.",
                head,
                names
            )
        };
        if made.touched.is_empty() {
            let reason = say!(
                lang,
                "Leaving nullable symbols out only gives rules that {head} already has, so there is nothing to add.",
                "En omettant les symboles annulables, on n’obtient que des règles que {head} possède déjà : il n’y a rien à ajouter.",
                head
            );
            return sentences([finding, reason]);
        }
        let outlook = say!(
            lang,
            "A derivation could erase such a symbol by an ε-rule. To do without ε-rules, we must be able to leave it out from the start.",
            "Une dérivation pouvait effacer un tel symbole par une ε-règle. Pour se passer de ces règles, il faut pouvoir l’omettre d’emblée."
        );
        let action = say!(
            lang,
            "We write each rule with and without each nullable symbol, but keep no empty right side: {head} produces the same words, except ε.",
            "On écrit chaque règle avec et sans chaque symbole annulable, en écartant les membres droits vides : {head} produit les mêmes mots, sauf ε.",
            head
        );
        in_phase(made.phase, finding, outlook, action)
    }

    pub(super) fn tell_merge(&self, group: &[VariableId], phase: Phase, lang: Lang) -> Text {
        let finding = say!(
            lang,
            "{group} form a cycle: each can be derived from any other.",
            "{group} forment un cycle : on passe de l’un à l’autre par dérivation, dans les deux sens.",
            group = self.symbols.variables(group, lang)
        );
        let outlook = say!(
            lang,
            "Any word that one of them produces can therefore be produced by each of them.",
            "Tout mot produit par l’un d’eux peut donc l’être par chacun d’eux."
        );
        let action = say!(
            lang,
            "As they produce the same words, {kept} takes over the rules and occurrences of {merged}, and ⟨{kept} → {kept}⟩ is dropped.",
            "Comme ils produisent les mêmes mots, {kept} reprend les règles et les occurrences de {merged}, et l’on supprime ⟨{kept} → {kept}⟩.",
            kept = self.symbols.variable(group[0]),
            merged = self.sought(&group[1..], lang)
        );
        in_phase(phase, finding, outlook, action)
    }

    pub(super) fn tell_substitute(&self, variable: VariableId, leader: VariableId, phase: Phase, lang: Lang) -> Text {
        let head = self.symbols.variable(variable);
        let leader = self.sought(&[leader], lang);
        let finding = say!(
            lang,
            "A rule of {head} begins with {leader}, which can lead back to {head}.",
            "Une règle de {head} commence par {leader}, qui peut ramener à {head}.",
            head,
            leader
        );
        let outlook = say!(
            lang,
            "This left recursion is indirect: it has to be made direct before it can be removed.",
            "Cette récursivité gauche est indirecte : il faut la rendre directe pour pouvoir l’éliminer."
        );
        let action = say!(
            lang,
            "We replace this {leader} with each of its right sides. Any derivation would do so sooner or later, so the language is unchanged.",
            "On remplace ce {leader} par chacun de ses membres droits. Toute dérivation le ferait tôt ou tard : le langage ne change pas.",
            leader
        );
        in_phase(phase, finding, outlook, action)
    }

    pub(super) fn tell_drop_loop(&self, variable: VariableId, lang: Lang) -> Text {
        say!(
            lang,
            "Applying ⟨{head} → {head}⟩ changes nothing, so any derivation can do without it. We remove this rule, and the language is unchanged.",
            "Appliquer ⟨{head} → {head}⟩ ne change rien : toute dérivation peut s’en passer. On supprime cette règle sans changer le langage.",
            head = self.symbols.variable(variable)
        )
    }

    /// Tells how A → Aα | β loses its recursion. The βs are the starts, and the αs are what repeats.
    pub(super) fn tell_unroll(&self, variable: VariableId, new: VariableId, made: StepChange, lang: Lang) -> Text {
        let before = self.rights_before(variable, made);
        let itself = [Symbol::Variable(variable)];
        let starts: Vec<_> = before.iter().map(Vec::as_slice).filter(|right| !right.starts_with(&itself)).collect();
        let repeats: Vec<_> = before.iter().filter_map(|right| right.strip_prefix(&itself)).collect();
        let starts = self.choice(&starts, BETA, lang);
        let repeats = self.choice(&repeats, ALPHA, lang);
        let head = self.symbols.variable(variable);
        let new = self.symbols.variable(new);
        match made.phase {
            Phase::Whole => say!(
                lang,
                "{head} produces {starts}, then {repeats} any number of times. The new rules produce the same: {head} writes the beginning, and {new}, which is right-recursive, writes the repetitions.",
                "{head} produit {starts}, puis {repeats} autant de fois qu’on veut. Les nouvelles règles font de même : {head} écrit le début, puis {new}, récursif à droite, écrit les répétitions.",
                head,
                starts,
                repeats,
                new
            ),
            Phase::Spot => say!(
                lang,
                "Each left-recursive step adds {repeats} after {head}, and the recursion ends only with {starts}. So {head} produces that beginning, followed by any number of repetitions.",
                "Chaque étape récursive ajoute {repeats} après {head}, et la récursion ne s’arrête que sur {starts}. Ainsi {head} produit ce début, suivi d’un nombre quelconque de répétitions.",
                head,
                starts,
                repeats
            ),
            Phase::Rewrite => say!(
                lang,
                "We produce the same thing from left to right: {head} first writes the beginning, {starts}, and leaves the repetitions to a new non-terminal, {new}.",
                "On produit la même chose de gauche à droite : {head} écrit d’abord le début, {starts}, et confie les répétitions à un nouveau non-terminal, {new}.",
                head,
                starts,
                new
            ),
            Phase::Define => say!(
                lang,
                "{new} writes {repeats} and starts again, or stops with ε. So {head} produces the same words as before, but the recursion is now on the right.",
                "{new} écrit {repeats} et recommence, ou s’arrête sur ε. Ainsi {head} produit les mêmes mots qu’avant, mais la récursivité est passée à droite.",
                head,
                repeats,
                new
            ),
        }
    }

    pub(super) fn tell_factor(
        &self,
        variable: VariableId,
        new: VariableId,
        prefix: &[Symbol],
        made: StepChange,
        lang: Lang,
    ) -> Text {
        let rests: Vec<_> = self.rights_after(new, made).iter().map(Vec::as_slice).collect();
        let count = wording::count(rests.len(), RULE, lang);
        let rests = self.choice(&rests, BETA, lang);
        let prefix = self.choice(&[prefix], ALPHA, lang);
        let head = self.symbols.variable(variable);
        let new = self.symbols.variable(new);
        match made.phase {
            Phase::Whole => say!(
                lang,
                "{head} has {count} that begin with {prefix}. We write this prefix once, and a new non-terminal, {new}, chooses what follows: {rests}. So {head} produces the same words.",
                "{head} a {count} qui commencent par {prefix}. On écrit ce préfixe une seule fois, et un nouveau non-terminal, {new}, choisit la suite : {rests}. Ainsi {head} produit les mêmes mots.",
                count,
                head,
                prefix,
                new,
                rests
            ),
            Phase::Spot => say!(
                lang,
                "{head} has {count} that begin alike: their longest common prefix is {prefix}. Until it has been read, there is no way to choose between them.",
                "{head} a {count} qui commencent de la même façon : leur plus long préfixe commun est {prefix}. Tant qu’on ne l’a pas lu, rien ne permet de choisir entre elles.",
                count,
                head,
                prefix
            ),
            Phase::Rewrite => say!(
                lang,
                "We replace these {count} with a single one. It writes {prefix}, and leaves the choice of what follows to a new non-terminal, {new}.",
                "On remplace ces {count} par une seule : elle écrit {prefix}, et laisse le choix de la suite à un nouveau non-terminal, {new}.",
                count,
                prefix,
                new
            ),
            Phase::Define => say!(
                lang,
                "{new} produces what followed the prefix: {rests}. Each old rule is now applied in two steps, so the language is unchanged.",
                "{new} produit ce qui suivait le préfixe : {rests}. Chaque ancienne règle s’applique maintenant en deux temps : le langage ne change pas.",
                new,
                rests
            ),
        }
    }

    /// Writes strings as in "a, b or c", in the colour of the variable that stands for them.
    fn choice(&self, strings: &[&[Symbol]], rank: u8, lang: Lang) -> Text {
        or_list(strings.iter().map(|string| self.symbols.string(string).as_variable(rank)), lang)
    }
}

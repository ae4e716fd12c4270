//! The wording of each rule and each law that a derivative is worked out by.
//!
//! A template may hold the rule's variables `e` and `f`, the user's signs `one`, `zero` and `or`, and the dots `more`
//! for operands past the second. Of the move itself, it may hold:
//!
//! - `a`, the letter that is read, and `operand`, the expression that the move derives;
//! - `first` and `second`, which the variables stand for;
//! - `before` and `after`, the part that changes and what it becomes;
//! - `state`, which the reason names or else is being derived, and its `definition`.

use sagittal_scene::Phrase;

use super::board::Reason;

/// This is the condition of a rule that has none.
const ALWAYS: Phrase = Phrase("", "");

/// This is all that is said of one reason.
pub(super) struct Wording {
    /// The name heads the card.
    pub(super) name: Phrase,
    pub(super) margin: Phrase,
    /// The statement is the general form, on one line or two.
    pub(super) statement: &'static str,
    pub(super) condition: Phrase,
    pub(super) sentence: Phrase,
}

pub(super) fn wording_of(reason: Reason) -> &'static Wording {
    match reason {
        Reason::Opening => &Wording {
            name: Phrase("Derivative by a letter", "Dérivée par une lettre"),
            margin: Phrase("definition", "définition"),
            statement: "⟨x⁻¹E = {w | xw ∈ L(E)}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "Where does the letter {a} lead from {state}? To the derivative ⟨{a}⁻¹{state}⟩: the words of {state} that begin with {a}, without that {a}. First we write {state} out.",
                "Où mène la lettre {a} depuis {state} ? À la dérivée ⟨{a}⁻¹{state}⟩ : les mots de {state} qui commencent par {a}, privés de ce {a}. On remplace d’abord {state} par son expression.",
            ),
        },
        Reason::Constant => &Wording {
            name: Phrase("Derivative of a constant", "Dérivée d’une constante"),
            margin: Phrase("constant", "constante"),
            statement: "⟨x⁻¹{one} = {zero}⟩\n⟨x⁻¹{zero} = {zero}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "The expression {operand} has no letter, so none of its words begins with {a}: the derivative is the empty language, {zero}.",
                "L’expression {operand} n’a aucune lettre, donc aucun de ses mots ne commence par {a} : la dérivée est le langage vide, {zero}.",
            ),
        },
        Reason::SameLetter => &Wording {
            name: Phrase("Derivative of a letter", "Dérivée d’une lettre"),
            margin: Phrase("letter", "lettre"),
            statement: "⟨x⁻¹x = {one}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "Once we have read the letter {a}, nothing is left of the word {a}: the derivative is the empty word, {one}.",
                "Une fois la lettre {a} lue, il ne reste rien du mot {a} : la dérivée est le mot vide, {one}.",
            ),
        },
        Reason::OtherLetter => &Wording {
            name: Phrase("Derivative of a letter", "Dérivée d’une lettre"),
            margin: Phrase("letter", "lettre"),
            statement: "⟨x⁻¹y = {zero}⟩",
            condition: Phrase("if ⟨y ≠ x⟩", "si ⟨y ≠ x⟩"),
            sentence: Phrase(
                "The word {operand} does not begin with {a}, so no word is kept: the derivative is the empty language, {zero}.",
                "Le mot {operand} ne commence pas par {a}, donc on ne garde aucun mot : la dérivée est le langage vide, {zero}.",
            ),
        },
        Reason::InClass => &Wording {
            name: Phrase("Derivative of a class", "Dérivée d’une classe"),
            margin: Phrase("class", "classe"),
            statement: "⟨x⁻¹C = {one}⟩",
            condition: Phrase("if ⟨x ∈ C⟩", "si ⟨x ∈ C⟩"),
            sentence: Phrase(
                "{operand} stands for any one of its letters, and {a} is among them. Once we have read it, only the empty word, {one}, is left.",
                "{operand} désigne une lettre au choix, et {a} en fait partie. Une fois cette lettre lue, il ne reste que le mot vide, {one}.",
            ),
        },
        Reason::NotInClass => &Wording {
            name: Phrase("Derivative of a class", "Dérivée d’une classe"),
            margin: Phrase("class", "classe"),
            statement: "⟨x⁻¹C = {zero}⟩",
            condition: Phrase("if ⟨x ∉ C⟩", "si ⟨x ∉ C⟩"),
            sentence: Phrase(
                "{operand} stands for any one of its letters, but {a} is not among them: the derivative is the empty language, {zero}.",
                "{operand} désigne une lettre au choix, mais {a} n’en fait pas partie : la dérivée est le langage vide, {zero}.",
            ),
        },
        Reason::Everything => &Wording {
            name: Phrase("Derivative of ⟨Σ*⟩", "Dérivée de ⟨Σ*⟩"),
            margin: Phrase("every word", "tous les mots"),
            statement: "⟨x⁻¹(Σ*) = Σ*⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "⟨Σ*⟩ contains every word. After {a}, any word may still follow, so ⟨Σ*⟩ is its own derivative.",
                "⟨Σ*⟩ contient tous les mots. Après {a}, n’importe quel mot peut encore suivre : ⟨Σ*⟩ est sa propre dérivée.",
            ),
        },
        Reason::Union => &Wording {
            name: Phrase("Derivative of a union", "Dérivée d’une union"),
            margin: Phrase("union", "union"),
            statement: "⟨x⁻¹({e} {or} {f}{more}) = x⁻¹{e} {or} x⁻¹{f}{more}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "A word of the union {operand} comes from one of its terms, so we take the derivative of each term by {a}.",
                "Un mot de l’union {operand} vient de l’un de ses termes : on dérive donc chaque terme par {a}, séparément.",
            ),
        },
        Reason::Product => &Wording {
            name: Phrase("Derivative of a product", "Dérivée d’un produit"),
            margin: Phrase("product", "produit"),
            statement: "⟨x⁻¹({e}{f}) = (x⁻¹{e}) {f}⟩",
            condition: Phrase("if ⟨{one} ∉ L({e})⟩", "si ⟨{one} ∉ L({e})⟩"),
            sentence: Phrase(
                "The first factor, {first}, does not contain the empty word, so the letter read must come from it. We take its derivative, and the rest, {second}, stays as it is.",
                "Le premier facteur, {first}, ne contient pas le mot vide : c’est forcément lui qui fournit la lettre lue. On le dérive, et la suite, {second}, reste telle quelle.",
            ),
        },
        Reason::NullableProduct => &Wording {
            name: Phrase("Derivative of a product", "Dérivée d’un produit"),
            margin: Phrase("product", "produit"),
            statement: "⟨x⁻¹({e}{f}) = (x⁻¹{e}) {f} {or} x⁻¹{f}⟩",
            condition: Phrase("if ⟨{one} ∈ L({e})⟩", "si ⟨{one} ∈ L({e})⟩"),
            sentence: Phrase(
                "The first factor, {first}, contains the empty word. So the letter read comes either from it or from the rest, {second}: each case gives a term.",
                "Le premier facteur, {first}, contient le mot vide. La lettre lue peut donc venir de ce facteur, ou bien de la suite, {second} : chaque cas donne un terme.",
            ),
        },
        Reason::Star => &Wording {
            name: Phrase("Derivative of a star", "Dérivée d’une étoile"),
            margin: Phrase("star", "étoile"),
            statement: "⟨x⁻¹({e}*) = (x⁻¹{e}) {e}*⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "The star repeats {first}. The letter read lies in the first non-empty repetition, so we take the derivative of that one, and keep the star for those that follow.",
                "L’étoile répète {first}. La lettre lue se trouve dans la première répétition non vide : on dérive celle-ci, et on garde l’étoile pour les suivantes.",
            ),
        },
        Reason::Plus => &Wording {
            name: Phrase("Derivative of ⟨{e}⁺⟩", "Dérivée de ⟨{e}⁺⟩"),
            margin: Phrase("⟨E⁺ = EE*⟩", "⟨E⁺ = EE*⟩"),
            statement: "⟨x⁻¹({e}⁺) = (x⁻¹{e}) {e}*⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "Here {first} is repeated at least once. We take the derivative of the repetition that supplies the letter read. Those that follow are optional, hence the star.",
                "Ici, on répète {first} au moins une fois. On dérive la répétition qui fournit la lettre lue ; les suivantes sont facultatives, d’où l’étoile.",
            ),
        },
        Reason::Optional => &Wording {
            name: Phrase("Derivative of ⟨{e}?⟩", "Dérivée de ⟨{e}?⟩"),
            margin: Phrase("option", "option"),
            statement: "⟨x⁻¹({e}?) = x⁻¹{e}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "The sign ⟨?⟩ only adds the empty word to {first}. That word does not begin with {a}, so it plays no part in the derivative.",
                "Le signe ⟨?⟩ ne fait qu’ajouter le mot vide à {first}. Ce mot ne commence pas par {a} : il ne compte pas dans la dérivée.",
            ),
        },
        Reason::Intersection => &Wording {
            name: Phrase("Derivative of an intersection", "Dérivée d’une intersection"),
            margin: Phrase("intersection", "intersection"),
            statement: "⟨x⁻¹({e} ∩ {f}{more}) = x⁻¹{e} ∩ x⁻¹{f}{more}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "A word of the intersection {operand} belongs to all of its terms at once, so we take the derivative of each by {a}.",
                "Un mot de l’intersection {operand} appartient à tous ses termes à la fois : on dérive donc chacun d’eux par {a}.",
            ),
        },
        Reason::Complement => &Wording {
            name: Phrase("Derivative of a complement", "Dérivée d’un complémentaire"),
            margin: Phrase("complement", "complémentaire"),
            statement: "⟨x⁻¹(¬{e}) = ¬(x⁻¹{e})⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "A word ⟨{a}w⟩ is outside {first} exactly when ⟨w⟩ is outside the derivative of {first} by {a}. So we take the derivative under the sign ⟨¬⟩.",
                "Un mot ⟨{a}w⟩ est hors de {first} si et seulement si ⟨w⟩ est hors de la dérivée de {first} par {a}. On dérive donc sous le signe ⟨¬⟩.",
            ),
        },
        Reason::KnownTransition => &Wording {
            name: Phrase("Already worked out", "Déjà calculée"),
            margin: Phrase("known", "déjà calculée"),
            statement: "⟨{before} = {after}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "We already know the derivative of the state {operand} by {a}. Its transition in the automaton gives the result: ⟨{before} = {after}⟩.",
                "On a déjà dérivé l’état {operand} par {a}. Le résultat se lit sur sa transition, dans l’automate : ⟨{before} = {after}⟩.",
            ),
        },
        Reason::WorkedBefore(_) => &Wording {
            name: Phrase("Already worked out", "Déjà calculée"),
            margin: Phrase("known", "déjà calculée"),
            statement: "⟨{before} = {after}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "We found the derivative of {operand} by {a} while working out ⟨{a}⁻¹{state}⟩. We reuse the result, {after}.",
                "On a déjà dérivé {operand} par {a}, au cours du calcul de ⟨{a}⁻¹{state}⟩. On reprend le résultat, {after}.",
            ),
        },
        Reason::WorkedAbove => &Wording {
            name: Phrase("Already worked out", "Déjà calculée"),
            margin: Phrase("known", "déjà calculée"),
            statement: "⟨{before} = {after}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "We found the derivative of {operand} by {a} a few lines above. We reuse the result, {after}.",
                "On a déjà dérivé {operand} par {a} quelques lignes plus haut. On reprend le résultat, {after}.",
            ),
        },
        Reason::EmptyFactor => &Wording {
            name: Phrase("Absorbing element", "Élément absorbant"),
            margin: Phrase("{zero} absorbs", "{zero} absorbant"),
            statement: "⟨{zero}·{e} = {zero}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "A word of a product takes a word from each factor, and {zero} has none to give: the whole product is empty.",
                "Pour former un mot du produit, il faut un mot de chaque facteur. Or {zero} n’en contient aucun : tout le produit est vide.",
            ),
        },
        Reason::EpsilonFactor => &Wording {
            name: Phrase("Neutral element", "Élément neutre"),
            margin: Phrase("{one} is neutral", "{one} neutre"),
            statement: "⟨{one}·{e} = {e}·{one} = {e}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "Concatenating the empty word changes nothing, so we drop the factor {one}. That leaves {after}.",
                "Concaténer le mot vide ne change rien : on efface le facteur {one}, et il reste {after}.",
            ),
        },
        Reason::EmptyInUnion => &Wording {
            name: Phrase("Neutral element", "Élément neutre"),
            margin: Phrase("{zero} is neutral", "{zero} neutre"),
            statement: "⟨{e} {or} {zero} = {zero} {or} {e} = {e}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "The empty language, {zero}, adds no word to a union, so we can drop it.",
                "Le langage vide, {zero}, n’apporte aucun mot à une union : on peut l’effacer.",
            ),
        },
        Reason::EverythingInUnion => &Wording {
            name: Phrase("Absorbing element", "Élément absorbant"),
            margin: Phrase("⟨Σ*⟩ absorbs", "⟨Σ*⟩ absorbant"),
            statement: "⟨{e} {or} Σ* = Σ*⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "⟨Σ*⟩ already contains every word, so the rest of the union adds nothing to it.",
                "⟨Σ*⟩ contient déjà tous les mots : le reste de l’union ne lui ajoute rien.",
            ),
        },
        Reason::RepeatInUnion => &Wording {
            name: Phrase("Idempotence", "Idempotence"),
            margin: Phrase("duplicate", "doublon"),
            statement: "⟨{e} {or} {e} = {e}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "The term {first} occurs more than once in the union. Repeating it adds no word, so we keep one copy.",
                "Le terme {first} figure plusieurs fois dans l’union. Le répéter n’ajoute aucun mot : on ne le garde qu’une fois.",
            ),
        },
        Reason::EmptyInIntersection => &Wording {
            name: Phrase("Absorbing element", "Élément absorbant"),
            margin: Phrase("{zero} absorbs", "{zero} absorbant"),
            statement: "⟨{e} ∩ {zero} = {zero}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "No word belongs to {zero}, so none belongs to all the terms at once: the intersection is empty.",
                "Aucun mot n’appartient à {zero}, donc aucun n’appartient à tous les termes à la fois : l’intersection est vide.",
            ),
        },
        Reason::EverythingInIntersection => &Wording {
            name: Phrase("Neutral element", "Élément neutre"),
            margin: Phrase("⟨Σ*⟩ is neutral", "⟨Σ*⟩ neutre"),
            statement: "⟨{e} ∩ Σ* = {e}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "⟨Σ*⟩ contains every word, so it rules none out of the intersection. That leaves {after}.",
                "⟨Σ*⟩ contient tous les mots, donc n’en exclut aucun de l’intersection : il reste {after}.",
            ),
        },
        Reason::RepeatInIntersection => &Wording {
            name: Phrase("Idempotence", "Idempotence"),
            margin: Phrase("duplicate", "doublon"),
            statement: "⟨{e} ∩ {e} = {e}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "The term {first} occurs more than once in the intersection. Repeating it rules out no further word, so we keep one copy.",
                "Le terme {first} figure plusieurs fois dans l’intersection. Le répéter n’exclut aucun mot de plus : on ne le garde qu’une fois.",
            ),
        },
        Reason::ComplementOfConstant => &Wording {
            name: Phrase("Complement", "Complémentaire"),
            margin: Phrase("complement", "complémentaire"),
            statement: "⟨¬{zero} = Σ*⟩\n⟨¬Σ* = {zero}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "{zero} contains no word and ⟨Σ*⟩ contains them all, so each is the complement of the other: ⟨{before} = {after}⟩.",
                "{zero} ne contient aucun mot et ⟨Σ*⟩ les contient tous. Chacun est donc le complémentaire de l’autre : ⟨{before} = {after}⟩.",
            ),
        },
        Reason::DoubleComplement => &Wording {
            name: Phrase("Complement", "Complémentaire"),
            margin: Phrase("complement", "complémentaire"),
            statement: "⟨¬¬{e} = {e}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "The words that are not outside {first} are the words of {first}: the two signs ⟨¬⟩ cancel out.",
                "Les mots qui ne sont pas hors de {first} sont ceux de {first} : les deux signes ⟨¬⟩ s’annulent.",
            ),
        },
        Reason::StarOfConstant => &Wording {
            name: Phrase("Star", "Étoile"),
            margin: Phrase("star", "étoile"),
            statement: "⟨{one}* = {zero}* = {one}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "There is no letter to repeat under this star, so it gives only the empty word: ⟨{before} = {one}⟩.",
                "Il n’y a aucune lettre à répéter sous cette étoile. Elle ne donne donc que le mot vide : ⟨{before} = {one}⟩.",
            ),
        },
        Reason::DoubleStar => &Wording {
            name: Phrase("Star", "Étoile"),
            margin: Phrase("star", "étoile"),
            statement: "⟨({e}*)* = {e}*⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "One star already repeats {first} any number of times, so the second adds no word.",
                "Une étoile répète déjà {first} autant de fois que l’on veut : la seconde n’ajoute aucun mot.",
            ),
        },
        Reason::NameToDerive(_) => &Wording {
            name: Phrase("Definition of {state}", "Définition de {state}"),
            margin: Phrase("definition", "définition"),
            statement: "⟨{state} = {definition}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "We do not yet know the derivative of {state} by {a}. To apply the rules, we write its expression out.",
                "On n’a pas encore dérivé {state} par {a}. Pour appliquer les règles, on le remplace par son expression.",
            ),
        },
        Reason::NameToCompare(_) => &Wording {
            name: Phrase("Definition of {state}", "Définition de {state}"),
            margin: Phrase("definition", "définition"),
            statement: "⟨{state} = {definition}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "Is the result a state that we already have? To simplify it fully and compare, we write {state} out.",
                "Le résultat est-il un état déjà connu ? Pour finir de le simplifier et le comparer, on remplace {state} par son expression.",
            ),
        },
        Reason::Recognised(_) => &Wording {
            name: Phrase("Definition of {state}", "Définition de {state}"),
            margin: Phrase("known name", "nom connu"),
            statement: "⟨{state} = {definition}⟩",
            condition: ALWAYS,
            sentence: Phrase(
                "We recognise {before}: it is the expression of the state {state}. We write that name instead, which is shorter.",
                "On reconnaît {before} : c’est l’expression de l’état {state}. On la remplace par ce nom, plus court.",
            ),
        },
    }
}

//! A damaged link, in words.

use sagittal_formats::link::Damage;
use sagittal_lesson_kit::wording::cited;
use sagittal_scene::{Lang, Text, say};

/// Says what is wrong with a link, and what to do.
pub fn link_damage(damage: &Damage, lang: Lang) -> Text {
    match damage {
        Damage::Cut => say!(
            lang,
            "This link was cut short: its end is missing. Copy the whole of it, or ask for it again.",
            "Ce lien est tronqué : il en manque la fin. Copiez-le en entier, ou redemandez-le."
        ),
        Damage::Value(key) => say!(
            lang,
            "This link is damaged: its parameter {key} cannot be read.",
            "Ce lien est endommagé : son paramètre {key} est illisible.",
            key = cited(key, lang)
        ),
        Damage::NoInput => say!(
            lang,
            "This link holds nothing to work on: its parameter “in=” is missing.",
            "Ce lien ne contient aucune saisie : il lui manque le paramètre « in= »."
        ),
        Damage::Newer => say!(
            lang,
            "This link was made by a newer version of Sagittal. Reload the page, or open the link on the site that made it.",
            "Ce lien vient d’une version plus récente de Sagittal. Rechargez la page, ou ouvrez le lien sur son site d’origine."
        ),
        Damage::TooLarge => say!(lang, "This link exceeds the limit of 2 MB.", "Ce lien dépasse la limite de 2 Mo."),
        Damage::Scrambled => say!(
            lang,
            "This link was cut short or altered, and cannot be unpacked. Copy the whole of it, or ask for it again.",
            "Ce lien a été tronqué ou modifié : impossible de le décompresser. Copiez-le en entier, ou redemandez-le."
        ),
        _ => unreachable!("every kind of damage is listed above"),
    }
}

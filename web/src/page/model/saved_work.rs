//! The format of saved work, and the rule by which two tabs never write over each other.
//!
//! Each piece of work has a key of its own, so that no tab ever rewrites a list. Its value is four lines: the format's
//! version, the time, the name, and the document as the fragment of a link.

use sagittal_formats::link::{self, Damage};
use sagittal_scene::{Document, Lang, Text, say};

/// The key of every piece begins with this.
pub(crate) const KEY_PREFIX: &str = "sagittal.work.";
const VERSION: u32 = 1;

/// A piece of saved work.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Piece {
    pub(crate) key: String,
    /// When it was saved, in milliseconds since 1970.
    pub(crate) time: u64,
    pub(crate) name: String,
    pub(crate) document: Document,
}

/// A piece as it is stored. This is all that can be kept of one that does not read.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Record {
    pub(crate) key: String,
    pub(crate) value: String,
}

/// Why a record does not read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Unreadable {
    /// A later version of Sagittal wrote it.
    Newer,
    Damaged,
}

/// Why the browser would not store something.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum StorageError {
    Blocked,
    Full,
}

/// A document that is to be saved. Its key depends on what the store holds at that moment.
#[derive(Debug, PartialEq)]
pub(crate) struct Draft {
    /// The piece that this tab is working on, as this tab last read or wrote it.
    pub(crate) previous: Option<Piece>,
    /// What to write if the previous piece cannot be written over. Its key is unused so far.
    pub(crate) fresh: Piece,
}

/// What a draft is saved as.
pub(crate) struct Save {
    pub(crate) piece: Piece,
    /// Another tab had changed the previous piece, so this one stands beside it.
    pub(crate) is_fork: bool,
}

/// Returns a key for a new piece. The random number keeps apart two tabs that save at the same time.
pub(crate) fn new_key(time: u64, random: u32) -> String {
    format!("{KEY_PREFIX}{time}-{random}")
}

impl Piece {
    /// Makes a piece. Control characters in the name become spaces, since it must fit on one line.
    pub(crate) fn new(key: String, time: u64, name: &str, document: Document) -> Piece {
        Piece { key, time, name: name.replace(char::is_control, " "), document }
    }

    /// Tells whether the piece holds the same work as a document, at whatever step.
    pub(crate) fn holds(&self, document: &Document) -> bool {
        self.document.input == document.input
            && self.document.placements == document.placements
            && self.document.settings == document.settings
    }

    pub(crate) fn to_record(&self) -> Record {
        let value = format!("{VERSION}\n{}\n{}\n{}", self.time, self.name, link::address(&self.document));
        Record { key: self.key.clone(), value }
    }
}

impl Record {
    pub(crate) fn read(&self) -> Result<Piece, Unreadable> {
        let mut lines = self.value.splitn(4, '\n');
        let mut next_line = || lines.next().ok_or(Unreadable::Damaged);
        match next_line()?.parse() {
            Ok(VERSION) => {}
            Ok(version) if version > VERSION => return Err(Unreadable::Newer),
            Ok(_) | Err(_) => return Err(Unreadable::Damaged),
        }
        let time = next_line()?.parse().or(Err(Unreadable::Damaged))?;
        let name = next_line()?.to_owned();
        match link::read(next_line()?) {
            Ok(document) => Ok(Piece { key: self.key.clone(), time, name, document }),
            Err(broken) if broken.damage == Damage::Newer => Err(Unreadable::Newer),
            Err(_) => Err(Unreadable::Damaged),
        }
    }
}

impl Draft {
    /// Decides what to write, given what the store holds under the previous piece's key.
    ///
    /// The previous piece is written over only if it still holds the work that this tab left in it. It then keeps its
    /// stored name, which may have been changed in the list of saved work.
    pub(crate) fn resolve(self, stored: Option<Record>) -> Save {
        let Some(previous) = self.previous else { return Save { piece: self.fresh, is_fork: false } };
        let Some(stored) = stored else { return Save { piece: self.fresh, is_fork: false } };
        match stored.read() {
            Ok(stored) if stored.holds(&previous.document) => {
                let piece = Piece::new(stored.key, self.fresh.time, &stored.name, self.fresh.document);
                Save { piece, is_fork: false }
            }
            Ok(_) | Err(_) => Save { piece: self.fresh, is_fork: true },
        }
    }
}

impl StorageError {
    /// Says that the work was not saved, and what to do about it.
    pub(crate) fn explain(self, lang: Lang) -> Text {
        match self {
            StorageError::Full => say!(
                lang,
                "Not saved: the browser’s storage is full. What was saved before is intact, and the address holds this work. Export it, or delete older work.",
                "Non enregistré : le stockage du navigateur est plein. Les travaux déjà enregistrés sont intacts, et l’adresse contient ce travail. Exportez-le, ou supprimez d’anciens travaux."
            ),
            StorageError::Blocked => say!(
                lang,
                "Not saved: the browser does not let this page store anything. The address holds this work: bookmark it, or export a file.",
                "Non enregistré : le navigateur interdit le stockage à cette page. L’adresse contient ce travail : gardez-la en favori, ou exportez un fichier."
            ),
        }
    }
}

//! Saved work: its format, a store that fails, other tabs and reloads.

use sagittal_scene::geometry::Point;
use sagittal_scene::{Document, Placement, Step};

use super::harness::Page;
use crate::model::Message;
use crate::model::history::Direction;
use crate::model::library::Library;
use crate::model::message::LibraryMessage;
use crate::model::saved_work::{Piece, Record, StorageError, Unreadable};

/// A piece as version 1 of the format has it. Every later release must read this text, so it is never to be changed.
const VERSION_1: &str =
    "1\n1797732000000\nFrozen\nin=(a+b)*a&run=derivatives&as=expression&plus=union&pos.derivatives=e:10,20&step=2";

fn record(value: &str) -> Record {
    Record { key: "sagittal.work.1".to_owned(), value: value.to_owned() }
}

/// Opens a page, and types a text that is then saved.
fn page_with_work(text: &str) -> Page {
    let mut page = Page::open("in=a");
    page.type_text(text);
    page.settle();
    page
}

fn library(page: &Page) -> &Library {
    page.model.library.as_ref().expect("the list is open")
}

fn listed_piece(page: &Page, index: usize) -> Box<Piece> {
    Box::new(library(page).entries[index].piece.clone().expect("the piece reads"))
}

#[test]
fn a_piece_of_version_1_reads_and_is_written_back_the_same() {
    let mut placement = Placement::default();
    placement.states.push(("e".to_owned(), Point::new(10.0, 20.0)));
    let mut document = Document::new("(a+b)*a", "derivatives");
    document.step = Step::At(2);
    document.settings.insert("as".to_owned(), "expression".to_owned());
    document.settings.insert("plus".to_owned(), "union".to_owned());
    document.placements.insert("derivatives".to_owned(), placement);
    let piece = Piece::new("sagittal.work.1".to_owned(), 1_797_732_000_000, "Frozen", document);

    assert_eq!(record(VERSION_1).read().as_ref(), Ok(&piece));
    assert_eq!(piece.to_record(), record(VERSION_1));
}

#[test]
fn a_newer_piece_is_told_from_a_damaged_one() {
    for newer in ["2\nwhatever comes next", "1\n0\nName\nv=2&in=a"] {
        assert_eq!(record(newer).read(), Err(Unreadable::Newer), "{newer:?}");
    }
    for damaged in ["", "0\n0\nName\nin=a", "1\nnoon\nName\nin=a", "1\n0\nName", "1\n0\nName\nin=a&step=x"] {
        assert_eq!(record(damaged).read(), Err(Unreadable::Damaged), "{damaged:?}");
    }
}

#[test]
fn a_lesson_that_is_only_looked_at_is_not_saved() {
    let mut page = Page::open("in=ab*");
    page.run_operation("thompson");
    page.settle();
    assert!(page.saved_inputs().is_empty());
}

#[test]
fn a_change_goes_to_the_same_piece_and_typing_over_starts_another() {
    let mut page = page_with_work("(ab+ba)*");
    page.type_text("(ab+ba)*b");
    page.type_text("cd");
    page.settle();
    assert_eq!(page.saved_inputs(), ["(ab+ba)*b", "cd"]);
}

#[test]
fn work_that_is_first_saved_by_a_change_of_lesson_stays_one_piece() {
    let mut page = Page::open("in=a");
    page.type_text("ab");
    page.run_operation("thompson");
    page.settle();
    assert_eq!(page.saved_inputs(), ["ab"]);
    assert!(page.store.shared.values().all(|value| value.contains("run=thompson")));
}

#[test]
fn a_full_store_keeps_what_it_had_and_is_told_of_once_until_a_save_works() {
    let mut page = page_with_work("ab");
    page.store.error = Some(StorageError::Full);
    page.type_text("abc");
    page.settle();
    page.assert_warns("storage is full");
    assert_eq!(page.saved_inputs(), ["ab"]);
    assert!(page.address().starts_with("in=abc&"));

    page.send(Message::DismissWarning);
    page.type_text("abcd");
    page.settle();
    assert_eq!(page.warning(), None);

    page.store.error = None;
    page.type_text("abcde");
    page.settle();
    assert_eq!(page.saved_inputs(), ["abcde"]);

    page.store.error = Some(StorageError::Full);
    page.type_text("abcdef");
    page.settle();
    page.assert_warns("storage is full");
}

#[test]
fn a_save_that_fails_on_the_way_to_another_view_is_told_of() {
    let ways: [fn(&mut Page); 3] = [
        |page| page.run_operation("thompson"),
        |page| page.send(Message::Undo(Direction::Back)),
        |page| page.follow_link("in=c"),
    ];
    for leave in ways {
        let mut page = page_with_work("ab");
        page.store.error = Some(StorageError::Full);
        page.type_text("abc");
        leave(&mut page);
        page.settle();
        page.assert_warns("storage is full");
    }
}

#[test]
fn a_blocked_store_is_told_of_and_the_page_goes_on() {
    let mut page = Page::open("in=a");
    page.store.error = Some(StorageError::Blocked);
    page.type_text("b+c");
    page.settle();
    page.assert_warns("does not let this page store");
    assert_eq!(page.shown_input(), "b+c");

    page.send(Message::Library(LibraryMessage::Opened));
    assert_eq!(library(&page).error(), Some(StorageError::Blocked));
}

#[test]
fn a_piece_that_another_tab_changed_is_kept_beside_this_one() {
    let mut page = page_with_work("ab");
    for value in page.store.shared.values_mut() {
        *value = value.replace("in=ab", "in=abx");
    }
    page.type_text("aby");
    page.settle();
    page.assert_warns("Another tab");
    page.type_text("abyz");
    page.settle();
    assert_eq!(page.saved_inputs(), ["abx", "abyz"]);
}

#[test]
fn a_reload_keeps_the_last_key_and_goes_on_with_the_same_piece() {
    let mut page = page_with_work("ab");
    page.type_text("ab(c");
    page.reload();
    assert_eq!(page.input(), "ab(c");

    page.type_text("ab(c)");
    page.settle();
    assert_eq!(page.saved_inputs(), ["ab(c)"]);
}

#[test]
fn the_list_holds_the_last_key_and_a_new_name_outlasts_the_next_save() {
    let mut page = Page::open("in=a");
    page.type_text("ab");
    page.send(Message::Library(LibraryMessage::Opened));
    let piece = listed_piece(&page, 0);
    assert_eq!(piece.document.input, "ab");

    page.send(Message::Library(LibraryMessage::Rename(piece, "Lecture\n1".to_owned())));
    page.send(Message::Library(LibraryMessage::Closed));
    page.type_text("abc");
    page.send(Message::Library(LibraryMessage::Opened));
    assert_eq!(page.saved_inputs(), ["abc"]);
    assert_eq!(listed_piece(&page, 0).name, "Lecture 1");
}

#[test]
fn a_deleted_piece_can_be_put_back_and_a_full_store_takes_no_copy() {
    let mut page = page_with_work("ab");
    page.send(Message::Library(LibraryMessage::Opened));
    page.send(Message::Library(LibraryMessage::Delete(library(&page).entries[0].record.clone())));
    assert!(library(&page).is_empty());

    page.send(Message::Library(LibraryMessage::Restore(library(&page).deleted.clone().unwrap())));
    assert_eq!(page.saved_inputs(), ["ab"]);
    assert_eq!(library(&page).deleted, None);

    page.store.error = Some(StorageError::Full);
    page.send(Message::Library(LibraryMessage::Duplicate(listed_piece(&page, 0))));
    assert_eq!(library(&page).error(), Some(StorageError::Full));
    assert_eq!(library(&page).entries.len(), 1);
}

//! Undo, the address and the Back button.

use sagittal_scene::{Action, Document, Lang};

use super::harness::{A_WHILE, LESSON, Page};
use crate::model::Message;
use crate::model::history::Direction;

/// Keys that are this far apart are undone one by one.
const A_PAUSE: u32 = 2000;

fn undo(page: &mut Page, direction: Direction) {
    page.send(Message::Undo(direction));
    page.settle();
}

#[test]
fn a_burst_of_keys_is_undone_at_once() {
    let mut page = Page::open("in=a");
    page.type_text("ab");
    page.type_text("abc");
    page.settle();
    page.wait(A_PAUSE);
    page.type_text("abcd");

    undo(&mut page, Direction::Back);
    assert_eq!(page.shown_input(), "abc");
    undo(&mut page, Direction::Back);
    assert_eq!(page.shown_input(), "a");
    assert!(!page.model.history.can_go(Direction::Back));
    undo(&mut page, Direction::Forward);
    assert_eq!(page.shown_input(), "abc");
}

#[test]
fn undo_across_a_link_goes_on_as_new_work_and_writes_over_no_other() {
    let mut page = Page::open("in=a");
    page.type_text("ab");
    page.settle();
    page.wait(A_PAUSE);
    page.type_text("abc");
    page.follow_link("in=x");
    page.settle();
    page.type_text("xy");
    page.settle();
    assert_eq!(page.saved_inputs(), ["abc", "xy"]);

    undo(&mut page, Direction::Back);
    assert_eq!(page.shown_input(), "x");
    undo(&mut page, Direction::Back);
    assert_eq!(page.shown_input(), "ab");
    assert!(page.address().starts_with("in=ab&"));

    page.type_text("abd");
    page.settle();
    assert_eq!(page.saved_inputs(), ["abc", "abd", "x"], "only the first undo changed a saved piece");
}

#[test]
fn undo_returns_to_the_link_of_the_chain_and_the_step_that_were_left() {
    let mut page = Page::open("in=ab*&run=thompson,subsets&step=2");
    page.send(Message::Visit(1));
    page.settle();
    assert_eq!(page.stage().at, 1);

    undo(&mut page, Direction::Back);
    assert_eq!(page.stage().at, 2);
    assert_eq!(page.stage().step, 2);
}

#[test]
fn the_language_that_was_chosen_outlasts_undo_and_other_documents() {
    let mut page = Page::open("in=a");
    page.type_text("ab");
    page.send(Message::SetLang(Lang::Fr));
    undo(&mut page, Direction::Back);
    assert_eq!(page.model.lang(), Lang::Fr);
    page.act(Action::Open(Box::new(Document::new("b", ""))));
    assert_eq!(page.model.lang(), Lang::Fr);
    page.follow_link("in=c");
    assert_eq!(page.model.lang(), Lang::Fr);
}

#[test]
fn back_returns_to_the_step_that_the_address_had_not_caught_up_with() {
    let mut page = Page::open(LESSON);
    page.send(Message::Next);
    page.run_operation("moore");
    page.settle();
    assert_eq!(page.history.len(), 2);

    page.go_back();
    page.settle();
    assert_eq!(page.stage().run, ["thompson"]);
    assert_eq!(page.stage().step, 1);
}

#[test]
fn an_address_that_the_browser_refuses_is_written_later_to_the_same_entry() {
    let mut page = Page::open(LESSON);
    page.refuses_addresses = true;
    page.run_operation("moore");
    page.settle();
    assert_eq!(page.history.len(), 1);

    page.refuses_addresses = false;
    page.wait(A_WHILE);
    assert_eq!(page.history.len(), 2);
    assert!(page.address().contains("run=moore"));
}

#[test]
fn a_damaged_link_opens_what_it_can_and_stays_in_the_history() {
    let damaged = "in=ab*&run=thompson&step=x";
    let page = Page::open(damaged);
    page.assert_warns("damaged");
    assert_eq!(page.shown_input(), "ab*");
    assert_eq!(page.history.len(), 2);
    assert_eq!(page.history[0], damaged);
}

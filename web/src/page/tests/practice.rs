//! "Let me try", and what can happen in the middle of an answer.

use sagittal_scene::{Action, Attempt, Lang};

use super::harness::{LESSON, Page, RIGHT_ANSWER, UNREADABLE_ANSWER};
use crate::model::Message;
use crate::model::message::PracticeMessage;
use crate::model::worker::WorkerEvent;

/// Opens a page on which step 1 is in view, and step 2 is asked.
fn open_question() -> Page {
    let mut page = Page::open(&format!("{LESSON}&step=1"));
    page.send(Message::Practice(PracticeMessage::Toggle));
    page.settle();
    page
}

fn type_answer(page: &mut Page, answer: &str) {
    page.send(Message::Practice(PracticeMessage::Type(answer.to_owned())));
}

/// Types an answer and has it checked. The verdict is then in flight.
fn submit(page: &mut Page, answer: &str) {
    type_answer(page, answer);
    page.answer_all();
    page.send(Message::Practice(PracticeMessage::Check));
}

fn attempt(page: &Page) -> &Attempt {
    page.model.attention.attempt.as_ref().expect("a question is asked")
}

#[test]
fn a_right_answer_goes_on_to_the_next_question() {
    let mut page = open_question();
    submit(&mut page, RIGHT_ANSWER);
    page.settle();
    assert_eq!(page.stage().step, 2);
    assert!(page.model.practice.was_right);
    assert_eq!(*attempt(&page), Attempt::default());
}

#[test]
fn a_wrong_answer_costs_a_try_and_an_unreadable_one_does_not() {
    let mut page = open_question();
    submit(&mut page, "wrong");
    page.settle();
    assert_eq!(attempt(&page).tries, 1);
    submit(&mut page, UNREADABLE_ANSWER);
    page.settle();
    assert_eq!(attempt(&page).tries, 1);
    assert_eq!(page.stage().step, 1);
}

#[test]
fn help_gives_the_hint_and_then_the_solution() {
    let mut page = open_question();
    page.send(Message::Practice(PracticeMessage::Help));
    assert_eq!(attempt(&page).tries, Attempt::HINT);
    page.send(Message::Practice(PracticeMessage::Help));
    assert_eq!(attempt(&page).tries, Attempt::SOLUTION);
}

#[test]
fn a_verdict_on_an_answer_that_has_been_changed_is_not_acted_on() {
    let mut page = open_question();
    submit(&mut page, RIGHT_ANSWER);
    type_answer(&mut page, "second thoughts");
    page.settle();
    assert_eq!(page.stage().step, 1);
    assert_eq!(attempt(&page).answer, "second thoughts");
    assert!(!page.model.practice.was_right);
}

#[test]
fn a_verdict_on_a_step_that_has_been_left_is_not_acted_on() {
    let mut page = open_question();
    submit(&mut page, RIGHT_ANSWER);
    page.send(Message::Previous);
    page.settle();
    assert_eq!(page.stage().step, 0);
    assert_eq!(*attempt(&page), Attempt::default());
    assert!(!page.model.practice.was_right);
}

#[test]
fn half_an_answer_outlasts_a_change_of_language_and_a_worker_that_dies() {
    let mut page = open_question();
    type_answer(&mut page, "ri");
    page.hear(WorkerEvent::Failed);
    page.send(Message::SetLang(Lang::Fr));
    page.settle();
    assert_eq!(attempt(&page).answer, "ri");
    assert!(page.stage().question.is_some());
}

#[test]
fn a_click_on_a_state_puts_it_in_the_answer_and_another_takes_it_out() {
    let mut page = open_question();
    let state = page.stage().scene.diagrams().next().unwrap().states[0].clone();
    type_answer(&mut page, "x");
    page.act(Action::Pick(state.thing));
    assert_eq!(attempt(&page).answer, format!("x, {}", state.name));
    page.act(Action::Pick(state.thing));
    assert_eq!(attempt(&page).answer, "x");
    assert!(page.model.attention.picked.is_empty());
}

#[test]
fn another_problem_is_drawn_from_the_random_number_and_starts_with_no_answer() {
    let mut page = open_question();
    type_answer(&mut page, "half");
    page.random = 100;
    page.send(Message::Practice(PracticeMessage::Another));
    page.settle();
    assert_eq!(page.shown_input(), "101", "the fake worker makes the seed its problem");
    assert_eq!(*attempt(&page), Attempt::default());
}

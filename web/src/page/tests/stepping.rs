//! Steps: what they cost, and Play.

use sagittal_scene::{Action, Step};

use super::harness::{LESSON, Page};
use crate::model::Message;

/// No sentence keeps Play on one step for this long.
const LONGER_THAN_A_STEP: u32 = 10_000;

#[test]
fn a_step_either_way_waits_for_no_reply_and_is_rendered_once() {
    for (message, step) in [(Message::Next, 3), (Message::Previous, 1)] {
        let mut page = Page::open(&format!("{LESSON}&step=2"));
        page.renders = 0;
        page.send(message);
        assert_eq!(page.stage().step, step);
        assert!(!page.model.is_busy());

        page.settle();
        assert_eq!(page.renders, 1, "neither the prefetches nor the address render the page");
        assert!(page.address().ends_with(&format!("step={step}")));
    }
}

#[test]
fn a_step_whose_prefetch_is_in_flight_is_not_asked_for_twice() {
    let mut page = Page::open(LESSON);
    page.send(Message::Next);
    page.wait(0);
    page.send(Message::Next);
    assert!(page.model.is_busy());
    page.answer();
    assert_eq!(page.stage().step, 2);
    assert!(!page.model.is_busy());
}

#[test]
fn a_prefetched_step_does_not_outlive_its_text() {
    let mut page = Page::open(LESSON);
    page.type_text("(a+b)*abc");
    page.answer_all();
    page.act(Action::Go(Step::At(1)));
    assert_eq!(page.in_flight().unwrap().document.input, "(a+b)*abc");
}

#[test]
fn nothing_is_prefetched_while_the_user_types() {
    let mut page = Page::open(LESSON);
    page.type_text("(a+b)*abc");
    page.answer_all();
    page.wait(0);
    assert!(page.in_flight().is_none());
}

#[test]
fn steps_in_quick_succession_are_hurried() {
    let mut page = Page::open(LESSON);
    page.send(Message::Next);
    assert!(!page.model.playback.is_hurried);
    page.wait(100);
    page.send(Message::Next);
    assert!(page.model.playback.is_hurried);
}

#[test]
fn play_waits_for_each_step_and_stops_at_the_last() {
    let mut page = Page::open(LESSON);
    page.send(Message::TogglePlay);
    for step in 2..page.stage().steps {
        assert!(page.model.playback.is_playing);
        page.wait(LONGER_THAN_A_STEP);
        assert_eq!(page.model.document.step, Step::At(step), "it does not run ahead of the worker");
        page.answer_all();
    }
    assert_eq!(page.stage().step + 1, page.stage().steps);
    assert!(!page.model.playback.is_playing);
}

#[test]
fn a_step_by_hand_stops_play() {
    let mut page = Page::open(LESSON);
    page.send(Message::TogglePlay);
    page.send(Message::Previous);
    page.answer_all();
    page.wait(LONGER_THAN_A_STEP);
    assert_eq!(page.model.document.step, Step::At(0));
}

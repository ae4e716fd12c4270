//! In front of a class: skipping chapters, and asking the class before a step is shown.

use super::harness::{LESSON, Page};
use crate::model::history::Direction;
use crate::model::message::PracticeMessage;
use crate::model::{Effect, Message};

/// A lesson with several chapters of several steps, which is followed by another.
const CHAPTERS: &str = "in=(a+b)*ab&run=subsets,moore&at=2";

fn open_at(step: usize) -> Page {
    Page::open(&format!("{CHAPTERS}&step={step}"))
}

fn chapter_starts() -> Vec<usize> {
    let starts: Vec<_> = open_at(0).stage().chapters.iter().map(|chapter| chapter.first_step).collect();
    assert!(starts.len() > 3 && starts[3] > starts[2] + 1, "{starts:?}");
    starts
}

fn send_all(page: &mut Page, messages: impl IntoIterator<Item = Message>) {
    for message in messages {
        page.send(message);
    }
    page.settle();
}

#[test]
fn skips_go_through_every_chapter_then_to_the_result_then_to_the_next_lesson() {
    let mut page = open_at(0);
    let mut stops = chapter_starts();
    stops.push(page.stage().steps - 1);
    stops.dedup();
    for &stop in &stops[1..] {
        send_all(&mut page, [Message::SkipChapter(Direction::Forward)]);
        assert_eq!(page.stage().step, stop);
    }
    send_all(&mut page, [Message::SkipChapter(Direction::Forward)]);
    assert_eq!((page.stage().at, page.stage().step), (3, 0));
}

#[test]
fn a_skip_back_stops_first_at_the_start_of_its_own_chapter() {
    let starts = chapter_starts();
    let mut page = open_at(starts[2] + 1);
    for stop in [starts[2], starts[1], 0, 0] {
        send_all(&mut page, [Message::SkipChapter(Direction::Back)]);
        assert_eq!(page.stage().step, stop);
    }
}

#[test]
fn a_held_key_goes_where_one_skip_would_from_every_step() {
    for step in 0..open_at(0).stage().steps {
        for (press, direction) in [(Message::Next, Direction::Forward), (Message::Previous, Direction::Back)] {
            let mut held = open_at(step);
            send_all(&mut held, [press, Message::Hold(direction), Message::Hold(direction)]);
            let mut skipped = open_at(step);
            send_all(&mut skipped, [Message::SkipChapter(direction)]);
            assert_eq!(held.address(), skipped.address(), "from step {step}");
        }
    }
}

#[test]
fn the_class_is_asked_on_the_board_of_the_step_before() {
    let mut page = Page::open(LESSON);
    send_all(&mut page, [Message::TogglePresenting, Message::ToggleClassFirst]);
    assert_eq!(page.outputs, [Effect::EnterFullscreen]);
    for step in 0..page.stage().steps - 1 {
        assert_eq!(page.stage().step, step);
        assert!(page.model.presentation.is_asking && page.stage().question.is_some());
        send_all(&mut page, [Message::Next]);
        assert_eq!(page.stage().step, step + 1);
        assert!(!page.model.presentation.is_asking && page.stage().question.is_none());
        send_all(&mut page, [Message::Next]);
    }
    assert!(!page.model.presentation.is_asking, "nothing follows the last step");
}

#[test]
fn back_or_turning_the_mode_off_withdraws_the_question_and_keeps_the_board() {
    for message in [Message::Previous, Message::ToggleClassFirst] {
        let mut page = open_at(2);
        send_all(&mut page, [Message::ToggleClassFirst]);
        send_all(&mut page, [message]);
        assert_eq!(page.stage().step, 2);
        assert!(!page.model.presentation.is_asking && page.stage().question.is_none());
    }
}

#[test]
fn a_skip_does_not_show_the_class_the_first_answer_of_a_chapter() {
    let starts = chapter_starts();
    let mut page = open_at(starts[1] - 1);
    send_all(&mut page, [Message::ToggleClassFirst]);
    for start in [starts[2], starts[3]] {
        send_all(&mut page, [Message::SkipChapter(Direction::Forward)]);
        assert_eq!(page.stage().step, start - 1);
        assert!(page.model.presentation.is_asking);
    }
}

#[test]
fn the_class_is_not_asked_twice_when_let_me_try_is_open() {
    let mut page = open_at(1);
    send_all(&mut page, [Message::ToggleClassFirst, Message::Practice(PracticeMessage::Toggle)]);
    assert!(!page.model.presentation.is_asking);
    send_all(&mut page, [Message::Next]);
    assert_eq!(page.stage().step, 2);
}

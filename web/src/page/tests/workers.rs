//! Replies that come late, and workers that die, are cancelled or are replaced.

use sagittal_scene::protocol::{Ask, Format, Reply};
use sagittal_scene::{Action, Edit, Step};

use super::harness::{A_WHILE, AUTOMATON, FakeStore, LESSON, Page};
use crate::model::export::{Delivery, Destination, FileType};
use crate::model::message::PracticeMessage;
use crate::model::worker::{RequestId, WorkerEvent, WorkerKind};
use crate::model::{Effect, Message};

fn id_in_flight(page: &mut Page) -> RequestId {
    let (id, _) = page.worker().inbox[0];
    id
}

fn add_state(page: &mut Page, name: &str) {
    page.act(Action::Edit(Edit::AddState { text: name.to_owned(), at: None }));
}

fn drawn_states(page: &Page) -> Vec<&str> {
    let states = page.stage().scene.diagrams().flat_map(|diagram| &diagram.states);
    states.map(|state| state.name.as_str()).collect()
}

#[test]
fn the_view_of_a_text_that_was_typed_over_is_never_shown() {
    let mut page = Page::open("in=a");
    page.type_text("ab");
    page.answer();
    page.type_text("abc");
    page.type_text("abcd");
    assert_eq!(page.in_flight().unwrap().document.input, "ab");

    page.answer();
    assert_eq!(page.shown_input(), "a");
    assert!(page.model.is_busy());

    assert_eq!(page.in_flight().unwrap().document.input, "abcd", "the text in between is not asked for");
    page.answer();
    assert_eq!(page.shown_input(), "abcd");
    assert!(!page.model.is_busy());
}

#[test]
fn a_step_that_was_passed_is_shown_on_the_way() {
    let mut page = Page::open(LESSON);
    page.act(Action::Go(Step::At(3)));
    page.act(Action::Go(Step::At(5)));
    page.answer();
    assert_eq!(page.stage().step, 3);
    assert_eq!(page.model.document.step, Step::At(5));
    page.answer();
    assert_eq!(page.stage().step, 5);
}

#[test]
fn replies_and_progress_with_another_id_are_ignored() {
    let mut page = Page::open(LESSON);
    page.act(Action::Go(Step::At(3)));
    let (old_id, old_request) = page.worker().inbox[0].clone();
    page.answer();
    page.act(Action::Go(Step::At(5)));
    page.wait(A_WHILE);

    let repeated = page.worker().reply_to(&old_request);
    page.hear(WorkerEvent::Replied(old_id, repeated));
    page.hear(WorkerEvent::Replied(old_id, Reply::Progress(99)));
    assert!(page.model.is_busy());
    assert_eq!(page.model.client.progress(), Some(0));

    page.answer();
    assert_eq!(page.stage().step, 5);
}

#[test]
fn the_last_words_of_a_terminated_worker_are_ignored() {
    let mut page = Page::open(LESSON);
    page.run_operation("moore");
    let mut old = page.worker.take().unwrap();
    page.send(Message::Cancel);
    page.load_worker();

    let (id, request) = old.inbox.pop_front().unwrap();
    page.send(Message::Worker(old.id, WorkerEvent::Replied(id, old.reply_to(&request))));
    page.send(Message::Worker(old.id, WorkerEvent::Failed));
    page.settle();
    assert_eq!(page.stage().run, ["thompson"]);
    page.assert_warns("cancelled");
}

#[test]
fn progress_shows_only_once_work_is_slow() {
    let mut page = Page::open(LESSON);
    page.run_operation("moore");
    let id = id_in_flight(&mut page);
    page.hear(WorkerEvent::Replied(id, Reply::Progress(4096)));
    assert_eq!(page.model.client.progress(), None);
    page.wait(A_WHILE);
    assert_eq!(page.model.client.progress(), Some(4096));
    page.answer();
    assert_eq!(page.model.client.progress(), None);
}

#[test]
fn the_time_that_a_worker_takes_to_load_is_not_slow_work() {
    let mut page = Page::load(LESSON, FakeStore::default());
    page.wait(10 * A_WHILE);
    assert_eq!(page.model.client.progress(), None);
    page.load_worker();
    page.wait(A_WHILE);
    assert_eq!(page.model.client.progress(), Some(0));
}

#[test]
fn slow_work_is_dropped_for_another_text_but_not_for_another_step() {
    let mut page = Page::open(LESSON);
    page.run_operation("moore");
    page.wait(A_WHILE);
    page.send(Message::Next);
    assert_eq!(page.workers_started.len(), 1);

    page.type_text("b+c");
    assert_eq!(page.workers_started.len(), 2);
    page.settle();
    assert_eq!(page.shown_input(), "b+c");
    assert_eq!(page.warning(), None);
}

#[test]
fn cancel_returns_to_the_last_chain_that_worked_and_offers_the_other_again() {
    let mut page = Page::open(&format!("{LESSON}&step=2"));
    page.run_operation("moore");
    page.wait(A_WHILE);
    page.send(Message::Cancel);
    assert_eq!(page.workers_started.len(), 2);
    assert_eq!(page.model.client.progress(), None);

    page.settle();
    assert_eq!(page.stage().run, ["thompson"]);
    assert_eq!(page.stage().step, 2);
    page.assert_warns("The computation was cancelled.");
    let warning = page.model.notices.warning.as_ref().unwrap();
    let offer = warning.spans().iter().find_map(|span| span.action.as_deref());
    assert_eq!(offer, Some(&Action::Run(vec!["moore".to_owned()])));
}

#[test]
fn cancelling_the_first_view_leaves_the_text_alone() {
    let mut page = Page::load("in=ab*&run=moore", FakeStore::default());
    page.load_worker();
    page.wait(A_WHILE);
    page.send(Message::Cancel);
    page.settle();
    assert_eq!(page.shown_input(), "ab*");
    assert!(page.stage().run.is_empty());
}

#[test]
fn a_worker_that_dies_loses_no_text_and_is_replaced_when_next_needed() {
    let mut page = Page::open("in=a");
    page.type_text("ab");
    page.answer();
    page.hear(WorkerEvent::Failed);
    page.assert_warns("Your text is safe.");
    assert_eq!(page.input(), "ab");
    assert!(!page.model.is_busy());
    assert!(page.worker.is_none(), "the request that killed it is not tried again");

    page.type_text("abc");
    page.settle();
    assert_eq!(page.shown_input(), "abc");
}

#[test]
fn a_worker_that_dies_on_a_prefetch_goes_unnoticed() {
    let mut page = Page::open(LESSON);
    page.send(Message::Next);
    page.wait(0);
    page.hear(WorkerEvent::Failed);
    assert_eq!(page.warning(), None);
    assert!(page.worker.is_none(), "no worker is started for a prefetch");

    page.send(Message::Next);
    page.settle();
    assert_eq!(page.stage().step, 2);
}

#[test]
fn a_worker_that_dies_stops_play() {
    let mut page = Page::open(LESSON);
    page.act(Action::Go(Step::At(3)));
    page.answer();
    page.send(Message::TogglePlay);
    assert!(page.model.playback.is_playing);
    page.hear(WorkerEvent::Failed);
    assert!(!page.model.playback.is_playing);
}

#[test]
fn a_worker_that_does_not_load_or_is_of_another_build_is_refused() {
    for event in [WorkerEvent::Failed, WorkerEvent::Garbled, WorkerEvent::Loaded { build: "another".to_owned() }] {
        let mut page = Page::load(LESSON, FakeStore::default());
        page.hear(event);
        page.assert_warns("Reload the page");
        assert!(page.worker.is_none());
        assert!(!page.model.is_busy());
    }
}

#[test]
fn a_view_that_the_first_worker_defers_goes_to_the_whole_one_for_good() {
    let mut page = Page::open(LESSON);
    page.run_operation("glushkov");
    let deferred = page.in_flight().cloned();
    page.answer();
    assert_eq!(page.workers_started, [WorkerKind::First, WorkerKind::Whole]);
    assert_eq!(page.in_flight().cloned(), deferred);
    assert!(page.model.is_busy());

    page.settle();
    assert_eq!(page.stage().run, ["glushkov"]);
    page.send(Message::Cancel);
    page.run_operation("thompson");
    assert_eq!(page.worker().kind, WorkerKind::Whole);
}

#[test]
fn a_deferred_view_that_is_no_longer_wanted_is_not_asked_again() {
    let mut page = Page::open(LESSON);
    page.run_operation("glushkov");
    page.run_operation("derivatives");
    page.answer();
    assert_eq!(page.in_flight().unwrap().document.run, ["derivatives"]);
    page.answer();
    assert!(page.in_flight().is_none());
    assert_eq!(page.stage().run, ["derivatives"]);
}

#[test]
fn a_grammar_goes_to_the_whole_worker_and_a_question_does_not() {
    let mut page = Page::open(LESSON);
    page.send(Message::Practice(PracticeMessage::Toggle));
    page.settle();
    assert_eq!(page.workers_started, [WorkerKind::First]);

    page.type_text("S -> aS | b");
    page.settle();
    assert_eq!(page.workers_started, [WorkerKind::First, WorkerKind::Whole]);
    assert_eq!(page.shown_input(), "S -> aS | b");
}

#[test]
fn the_first_worker_finishes_its_view_before_the_whole_one_takes_an_export() {
    let mut page = Page::open(LESSON);
    page.act(Action::Go(Step::At(4)));
    page.send(Message::Export(Format::Latex, Destination::Outside(Delivery::Printer)));
    assert_eq!(page.worker().kind, WorkerKind::First);
    page.answer();
    assert_eq!(page.stage().step, 4);
    assert_eq!(page.worker().kind, WorkerKind::Whole);
    assert_eq!(page.in_flight().unwrap().ask, Ask::Export(Format::Latex));
}

#[test]
fn each_export_is_delivered_in_its_own_way() {
    let mut page = Page::open(LESSON);
    let as_text = Delivery::File(FileType::TEXT);
    page.send(Message::Export(Format::Jflap, Destination::Outside(Delivery::File(FileType::JFLAP))));
    page.send(Message::Export(Format::Solution, Destination::Outside(as_text)));
    page.load_worker();
    let (id, _) = page.worker().inbox.pop_front().unwrap();
    page.hear(WorkerEvent::Replied(id, Reply::Refused("Not for JFLAP.".to_owned())));
    page.assert_warns("Not for JFLAP.");

    page.answer();
    let delivered =
        Effect::Deliver { text: "Solution".to_owned(), file_name: "thompson".to_owned(), delivery: as_text };
    assert_eq!(page.outputs, [delivered]);
}

#[test]
fn an_export_from_before_a_crash_is_not_taken_for_a_later_one() {
    let mut page = Page::open(LESSON);
    page.run_operation("moore");
    page.send(Message::Export(Format::Latex, Destination::Outside(Delivery::File(FileType::TEX))));
    page.hear(WorkerEvent::Failed);
    page.send(Message::Export(Format::Handout, Destination::Outside(Delivery::Printer)));
    page.answer_all();
    let printed =
        Effect::Deliver { text: "Handout".to_owned(), file_name: "moore".to_owned(), delivery: Delivery::Printer };
    assert_eq!(page.outputs, [printed]);
}

#[test]
fn quick_edits_each_build_on_the_one_before() {
    let mut page = Page::open(AUTOMATON);
    add_state(&mut page, "r");
    add_state(&mut page, "s");
    page.answer();
    assert!(page.model.is_busy());
    page.settle();
    let mut states = drawn_states(&page);
    states.sort();
    assert_eq!(states, ["p", "q", "r", "s"]);
}

#[test]
fn an_edit_that_is_answered_after_typing_does_not_undo_the_typing() {
    let mut page = Page::open(AUTOMATON);
    add_state(&mut page, "r");
    page.type_text("ab*");
    page.settle();
    assert_eq!(page.input(), "ab*");
    assert_eq!(page.shown_input(), "ab*");
}

#[test]
fn the_drawing_of_an_earlier_text_cannot_be_edited() {
    let mut page = Page::open(AUTOMATON);
    page.type_text("(a");
    page.settle();
    add_state(&mut page, "r");
    page.assert_warns("Correct the text first");
    assert!(page.in_flight().is_none());
}

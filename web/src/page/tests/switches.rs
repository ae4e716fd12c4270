//! Fine and coarse steps: the switch between them, and the menus that open on the fine ones.

use sagittal_scene::{Action, Step};

use super::harness::Page;
use crate::model::Message;
use crate::model::history::Direction;

const COARSE: &str = "in=(a+b)*ab&run=subsets";

fn open_at(step: usize) -> Page {
    Page::open(&format!("{COARSE}&step={step}"))
}

/// Returns the fine step that the lesson gives as the match of a coarse one.
fn matching_step(coarse_step: usize) -> usize {
    let page = open_at(coarse_step);
    let Action::All(actions) = &page.stage().switches[0].action else { panic!("a switch sets and goes") };
    let Some(Action::Go(Step::At(step))) = actions.last() else { panic!("a switch goes to a step") };
    *step
}

fn choose(page: &mut Page, name: &str) {
    let choice = page.model.shown.menu.iter().flat_map(|group| &group.choices).find(|choice| choice.name == name);
    page.send(Message::Choose(Box::new(choice.expect("the operation is offered").clone())));
    page.settle();
}

#[test]
fn a_flip_shows_only_the_matching_step_and_one_undo_takes_it_back() {
    let mut page = open_at(4);
    page.send(Message::Flip(0));
    page.answer();
    assert_eq!(page.stage().step, matching_step(4));
    assert!(page.stage().switches[0].is_on && !page.model.is_busy());

    page.send(Message::Undo(Direction::Back));
    page.settle();
    assert_eq!(page.stage().step, 4);
    assert_eq!(page.model.document.setting("detail"), None);
    assert!(!page.model.history.can_go(Direction::Back));
}

#[test]
fn a_flip_waits_for_the_step_that_was_asked_for() {
    let mut page = open_at(0);
    page.act(Action::Go(Step::At(5)));
    page.send(Message::Flip(0));
    page.settle();
    assert_eq!(page.stage().step, matching_step(5));
}

#[test]
fn two_quick_flips_come_back_to_the_same_step() {
    let mut page = open_at(4);
    page.send(Message::Flip(0));
    page.send(Message::Flip(0));
    page.settle();
    assert_eq!((page.stage().step, page.stage().switches[0].is_on), (4, false));
}

#[test]
fn a_step_just_after_a_flip_is_not_bounded_by_the_coarse_lesson() {
    let coarse_steps = open_at(0).stage().steps;
    let start = coarse_steps - 2;
    assert!(matching_step(start) >= coarse_steps);
    let mut page = open_at(start);
    page.send(Message::Flip(0));
    page.send(Message::Next);
    page.settle();
    assert_eq!(page.stage().step, matching_step(start) + 1);
}

#[test]
fn a_menu_opens_on_the_fine_steps_unless_they_were_turned_off() {
    let mut page = Page::open("in=(a+b)*ab");
    choose(&mut page, "subsets");
    assert_eq!(page.model.document.setting("detail"), Some("rules"));

    page.send(Message::Flip(0));
    page.settle();
    choose(&mut page, "thompson");
    choose(&mut page, "subsets");
    assert!(!page.stage().switches[0].is_on);
}

#[test]
fn a_button_in_a_lesson_opens_on_the_fine_steps_too() {
    let mut page = Page::open("in=S->Sa|b&run=ll1");
    page.act(Action::Go(Step::Last));
    page.settle();
    let mut actions = page.stage().scene.narration.spans().iter().filter_map(|span| span.action.as_deref());
    let repair = actions.find(|action| !matches!(action, Action::Define(_))).expect("a repair is offered").clone();
    page.act(repair);
    page.settle();
    assert_eq!(page.model.document.run, ["remove-left-recursion"]);
    assert!(page.stage().switches[0].is_on);
}

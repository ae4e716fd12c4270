//! The components. They read the model and send it messages.
//!
//! A component keeps for itself only what no other part of the page needs: whether a dropdown is open, what a search
//! box holds, where a diagram's camera stands, and the gesture under way.

mod chain;
mod dropdown;
mod fitted;
mod glossary;
mod header;
mod heading;
mod icon;
mod menu;
mod narration;
mod page;
mod player;
mod presenter;
mod quiz;
mod search;
mod side;
mod stage;
mod switches;
mod text;
mod toasts;

use yew::html::ImplicitClone;

pub(crate) use self::page::page;
use crate::model::Shared;

impl<T> ImplicitClone for Shared<T> {}

//! The page's state, and every decision about it.
//!
//! [`update`] takes a [`Message`], changes the [`Model`], and returns the [`Effect`]s that are to follow. Nothing here
//! touches the browser. The time and random numbers come with each message in an [`Environment`], and what an effect
//! finds out comes back as another message.
//!
//! Imports run one way: from `update` to `state`, from there to the parts of the state, such as [`client`] and
//! [`autosave`], and from those to the plain data in [`effect`], [`message`] and the modules that they name.

pub(crate) mod address;
pub(crate) mod autosave;
pub(crate) mod client;
pub(crate) mod effect;
pub(crate) mod export;
pub(crate) mod glossary;
pub(crate) mod history;
pub(crate) mod library;
pub(crate) mod message;
pub(crate) mod notices;
pub(crate) mod pending;
pub(crate) mod playback;
pub(crate) mod practice;
pub(crate) mod presentation;
pub(crate) mod saved_work;
mod shared;
pub(crate) mod sharing;
mod state;
mod update;
pub(crate) mod worker;

pub(crate) use self::effect::Effect;
pub(crate) use self::message::{Environment, Message};
pub(crate) use self::shared::Shared;
pub(crate) use self::state::Model;
pub(crate) use self::update::update;

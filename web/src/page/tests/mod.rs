//! Native tests of the model, for what is hard to bring about in a browser. `tests/` has those of the built site.

mod classroom;
mod harness;
mod history;
mod practice;
mod saving;
mod stepping;
mod switches;
mod workers;

//! Glushkov's automaton: why one occurrence follows another.

use crate::{narration, rows, scenes};

#[test]
fn a_follower_comes_from_a_product_or_from_a_repetition() {
    let scenes = scenes("(a+b)*ab", "glushkov");
    let both = "After a₁, we can start the repeated part again with one of {a₁, b₂}, or move on to a₃.";
    assert!(narration(&scenes[2]).starts_with(both));
    assert!(narration(&scenes[4]).starts_with("After a₃, we can move on to b₄."));
    assert_eq!(rows(&scenes[2], 1)[..3], ["First = {a₁, b₂, a₃}", "Follow(a₁) = {a₁, b₂, a₃}", "Follow(b₂) = ?"]);
}

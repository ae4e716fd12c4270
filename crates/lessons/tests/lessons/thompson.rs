//! Thompson's construction: what each step lights and draws.

use crate::{last_diagram, scenes};

#[test]
fn each_sub_expression_is_lit_as_its_fragment_appears() {
    let text = "éb + c*";
    let scenes = scenes(text, "thompson");
    let lit: Vec<_> =
        scenes.iter().filter_map(|scene| scene.highlight).map(|place| &text[place.bytes_in(text)]).collect();
    assert_eq!(lit, ["é", "b", "éb", "c", "c*", "éb + c*"]);
    let sizes: Vec<_> =
        scenes.iter().map(last_diagram).map(|diagram| (diagram.states.len(), diagram.edges.len())).collect();
    assert_eq!(sizes, [(2, 1), (4, 2), (4, 3), (6, 4), (8, 8), (10, 12), (10, 12)]);
}

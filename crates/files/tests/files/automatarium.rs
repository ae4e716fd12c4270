use sagittal_files::{Fault, Machine, Note};

use crate::{check, fault, open, refusal};

#[test]
fn a_label_is_a_choice_a_range_or_an_exclusion() {
    let opened = open(
        r#"{"config": {"type": "FSA", "statePrefix": "s"}, "meta": {"name": "TD 1"}, "initialState": 4,
            "states": [{"id": 4, "x": 0, "y": 0}, {"id": 7, "x": 300, "y": 0, "name": "end", "isFinal": true}],
            "transitions": [{"from": 4, "to": 4, "read": "x[a-c]"}, {"from": 4, "to": 7, "read": "!ab"},
                            {"from": 7, "to": 4, "read": ""}]}"#,
    );
    check(&opened, "initial: s4\nfinal: end\ns4 -a,b,c,x-> s4\ns4 -c,x-> end\nend -ε-> s4");
    assert_eq!((opened.name.as_deref(), opened.notes), (Some("TD 1"), vec![Note::Exclusion("!ab".into())]));
    assert_eq!(opened.document.placements["input"].states[1].1.x, 390.0);
}

#[test]
fn other_json_is_refused() {
    assert_eq!(fault(r#"{"projectType": "TM", "states": []}"#), Fault::Machine(Machine::Turing));
    assert_eq!(fault(r#"{"name": "x"}"#), Fault::Unknown("JSON"));
    assert_eq!(refusal("{\"states\": [\n}"), (Fault::Malformed("JSON"), Some(2)));
    assert_eq!(fault(r#"{"states": ["#), Fault::Cut("JSON"));
    assert_eq!(fault(format!("{{\"a\": {}", "[".repeat(100_000))), Fault::Malformed("JSON"));
}

use sagittal_formats::link::{Damage, address, read, shared};
use sagittal_scene::geometry::Point;
use sagittal_scene::{Document, Lang, Placement, Step};

fn document(input: &str) -> Document {
    let mut document = Document::new(input, "thompson,subsets");
    (document.at, document.step, document.lang) = (Some(1), Step::At(12), Some(Lang::Fr));
    document.settings.insert("plus".into(), "union".into());
    let mut placement = Placement::default();
    placement.states.push(("{p,q}:%é;".into(), Point { x: -12.5, y: 40.0 }));
    placement.bends.push(("p".into(), "q".into(), 30.0));
    document.placements.insert("input".into(), placement);
    document
}

fn long_input() -> String {
    (0..40).map(|state| format!("q{state} -a-> q{}\n", state + 1)).collect()
}

#[test]
fn a_link_typed_by_hand_keeps_its_pluses() {
    let mut wanted = Document::new("(a+b)*aba(a+b)*", "derivatives");
    (wanted.step, wanted.lang) = (Step::At(3), Some(Lang::Fr));
    let fragment = "in=(a+b)*aba(a+b)*&run=derivatives&step=3&lang=fr";
    assert_eq!(read(fragment), Ok(wanted.clone()));
    assert_eq!(address(&wanted), fragment);
}

#[test]
fn every_form_reads_back() {
    for input in ["", "(a+b)* & ~ε = 100% #", &long_input()] {
        let document = document(input);
        assert_eq!(read(&address(&document)).as_ref(), Ok(&document));
        assert_eq!(read(&shared(&document)).as_ref(), Ok(&document));
    }
    assert!(shared(&document(&long_input())).starts_with("z="));
}

#[test]
fn a_shared_link_has_nothing_that_a_chat_would_format() {
    for input in ["(a_b)*~[c]", &long_input()] {
        assert!(!shared(&document(input)).contains(['*', '_', '~', '(', ')', '[', ']', ' ']));
    }
}

#[test]
fn a_shared_link_cut_anywhere_is_noticed() {
    let mut short = Document::new("(a+b)*é", "moore");
    (short.step, short.lang) = (Step::At(12), Some(Lang::En));
    assert!(shared(&short).starts_with("n="));
    for fragment in [shared(&short), shared(&document(&long_input()))] {
        assert!((1..fragment.len()).all(|end| read(&fragment[..end]).is_err()), "{fragment}");
    }
}

#[test]
fn damage_is_named_and_the_rest_salvaged() {
    let broken = read("in=ab&step=x&run=moore").unwrap_err();
    assert_eq!((broken.damage, *broken.salvage), (Damage::Value("step".into()), Document::new("ab", "moore")));
    assert_eq!(read("in=a%2").unwrap_err().damage, Damage::Cut);
    assert_eq!(read("v=2&in=a").unwrap_err().damage, Damage::Newer);
    assert_eq!(read("run=moore").unwrap_err().damage, Damage::NoInput);
    assert_eq!(read("in=a&pos.input=p:NaN,0").unwrap_err().damage, Damage::Value("pos.input".into()));
    assert_eq!(read(&shared(&Document::new(&"a".repeat(3_000_000), ""))).unwrap_err().damage, Damage::TooLarge);
}

use sagittal_formats::link::{Damage, address, read, shared};
use sagittal_scene::geometry::Point;
use sagittal_scene::{Document, Lang, Placement, Step};

fn document(input: &str) -> Document {
    let mut document = Document::new(input, "thompson,subsets");
    document.at = Some(1);
    document.step = Step::At(12);
    document.lang = Some(Lang::Fr);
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
    wanted.step = Step::At(3);
    wanted.lang = Some(Lang::Fr);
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
    short.step = Step::At(12);
    short.lang = Some(Lang::En);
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

/// Links of version 1 are printed on slides. These strings must never be changed to make a test pass.
#[test]
fn links_of_version_1_keep_their_meaning() {
    let mut wanted = Document::new("(a+b)*é", "thompson,subsets");
    wanted.step = Step::At(3);
    wanted.lang = Some(Lang::Fr);
    wanted.settings.insert("plus".into(), "union".into());
    for fragment in [
        "in=(a+b)*%C3%A9&run=thompson,subsets&plus=union&step=3&lang=fr",
        "v=1&in=(a+b)*é&run=thompson,subsets&plus=union&step=3&lang=fr",
        "n=5&in=%28a+b%29%2A%C3%A9&run=thompson,subsets&plus=union&step=3&lang=fr",
    ] {
        assert_eq!(read(fragment).as_ref(), Ok(&wanted), "{fragment}");
    }

    let mut wanted = Document::new("initial: p\nfinal: q\np -a,ε-> q\nq -b-> p\n", "subsets,moore");
    wanted.at = Some(1);
    wanted.step = Step::Last;
    wanted.lang = Some(Lang::En);
    wanted.settings.insert("as".into(), "automaton".into());
    let mut placement = Placement::default();
    placement.states = vec![("p".into(), Point::new(0.0, 0.0)), ("q".into(), Point::new(140.0, -20.5))];
    placement.bends.push(("p".into(), "q".into(), 30.0));
    wanted.placements.insert("input".into(), placement);
    for fragment in [
        "in=initial:%20p%0Afinal:%20q%0Ap%20-a,%CE%B5-%3E%20q%0Aq%20-b-%3E%20p%0A&run=subsets,moore&as=automaton\
         &pos.input=p:0,0;q:140,-20.5;p:q:30&at=1&step=last&lang=en",
        "z=eNoVxjsOwyAMANA9p2Bigoj0sxC5d3EkWlkixsTmaLlGz9T0TY8YiMkIa3YyvYn+6ZO4iOF7xtf17uJ2RSZ+DAYdmx\
         bTsLd2FI8KOKztaI29NJ2JZRhITiGtPS-PFOItzc9Vcs+35NFg8WpFoKKar8gfKPwDiu0rsQ",
    ] {
        assert_eq!(read(fragment).as_ref(), Ok(&wanted), "{fragment}");
    }
}

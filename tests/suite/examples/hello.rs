//! The first program.

#[test]
fn both_readmes_and_the_front_page_show_the_calls_of_hello() {
    let bare = |text: &str| {
        let lines = text
            .lines()
            .map(|line| line.trim_start_matches("//!").trim());
        Vec::from_iter(lines).join("\n")
    };
    let hello = bare(include_str!("../../../examples/hello.rs"));
    let calls = &hello[hello.find("let mut lcd").unwrap()..hello.find("\n\nprintln!").unwrap()];
    for page in [
        include_str!("../../../README.md"),
        include_str!("../../../README.zh.md"),
        include_str!("../../../src/lib.rs"),
    ] {
        assert!(bare(page).contains(calls), "{calls}");
    }
}

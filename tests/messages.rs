//! Holds the message files to each other and to the code: every `message!` has its id in both languages, with exactly
//! the arguments that it is given, and no file has a message that nothing uses.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use proc_macro2::{TokenStream, TokenTree};

/// Ids that are put together at run time. The modules that do so test that theirs exist.
const LOOKED_UP: [&str; 3] = ["class-", "help-", "view-page-"];

#[derive(Default)]
struct Wording {
    arguments: BTreeSet<String>,
    /// All the text between the arguments.
    text: String,
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    entries
        .map(|entry| entry.unwrap().path())
        .flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] })
        .collect()
}

fn read_pattern(pattern: &Pattern<&str>, wording: &mut Wording) {
    let note = |expression: &InlineExpression<&str>, wording: &mut Wording| match expression {
        InlineExpression::VariableReference { id } => drop(wording.arguments.insert(id.name.to_owned())),
        InlineExpression::StringLiteral { .. } => {}
        other => panic!("a message is written whole, and refers to no other: {other:?}"),
    };
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { value } => wording.text += &format!("{value} "),
            PatternElement::Placeable { expression: Expression::Inline(inline) } => note(inline, wording),
            PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
                note(selector, wording);
                variants.iter().for_each(|variant| read_pattern(&variant.value, wording));
            }
        }
    }
}

fn wordings(language: &str) -> BTreeMap<String, Wording> {
    let mut wordings = BTreeMap::new();
    for path in files_under(&Path::new("messages").join(language)) {
        let source = std::fs::read_to_string(&path).unwrap();
        let resource =
            fluent_syntax::parser::parse(&*source).unwrap_or_else(|(_, errors)| panic!("{path:?}: {errors:?}"));
        for entry in resource.body {
            let Entry::Message(message) = entry else { continue };
            let (id, mut wording) = (message.id.name, Wording::default());
            assert_eq!(id.split('-').next(), path.file_stem().unwrap().to_str(), "{id} is in the wrong file");
            read_pattern(&message.value.unwrap(), &mut wording);
            assert!(wordings.insert(id.to_owned(), wording).is_none(), "{id} is in {path:?} twice");
        }
    }
    wordings
}

/// Adds the id and the argument names of each `message!` in the code.
fn find_uses(code: TokenStream, uses: &mut Vec<(String, BTreeSet<String>)>) {
    let tokens: Vec<TokenTree> = code.into_iter().collect();
    let is = |token: &TokenTree, sign| matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign);
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        if matches!(&tokens[..index], [.., TokenTree::Ident(name), bang] if name == "message" && is(bang, '!')) {
            let inside: Vec<TokenTree> = group.stream().into_iter().collect();
            let named = inside.windows(3).filter(|three| is(&three[0], ',') && is(&three[2], '='));
            let id = inside[0].to_string().trim_matches('"').to_owned();
            uses.push((id, named.map(|three| three[1].to_string()).collect()));
        }
        find_uses(group.stream(), uses);
    }
}

#[track_caller]
fn assert_none(faults: Vec<String>) {
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn both_languages_have_the_same_ids_and_arguments() {
    let (english, japanese) = (wordings("en"), wordings("ja"));
    let arguments = |wordings: &BTreeMap<String, Wording>, id| wordings.get(id).map(|found| found.arguments.clone());
    let ids: BTreeSet<&String> = english.keys().chain(japanese.keys()).collect();
    let both = ids.into_iter().map(|id| (id, arguments(&english, id), arguments(&japanese, id)));
    assert_none(
        both.filter(|(_, en, ja)| en != ja).map(|(id, en, ja)| format!("{id}: en {en:?}, ja {ja:?}")).collect(),
    );
}

#[test]
fn the_code_uses_every_message_with_exactly_its_arguments() {
    let (english, mut uses, mut faults) = (wordings("en"), Vec::new(), Vec::new());
    for path in files_under(Path::new("src")).into_iter().filter(|path| path.extension() == Some("rs".as_ref())) {
        find_uses(std::fs::read_to_string(path).unwrap().parse().unwrap(), &mut uses);
    }
    for (id, given) in &uses {
        let wanted = english.get(id).map(|wording| &wording.arguments);
        if wanted != Some(given) {
            faults.push(format!("{id}: the code gives {given:?}, the file wants {wanted:?}"));
        }
    }
    let used: BTreeSet<&String> = uses.iter().map(|(id, _)| id).collect();
    let unused = english.keys().filter(|id| !used.contains(id) && !LOOKED_UP.iter().any(|start| id.starts_with(start)));
    assert_none(faults.into_iter().chain(unused.map(|id| format!("{id}: nothing uses it"))).collect());
}

#[test]
fn the_japanese_has_no_english_left_in_it() {
    const ENGLISH_WORDS: [&str; 10] = ["the", "is", "are", "of", "and", "was", "has", "not", "with", "cannot"];
    let has_english = |text: &str| text.split(' ').any(|word| ENGLISH_WORDS.contains(&&*word.to_lowercase()));
    assert_none(
        wordings("ja").into_iter().filter(|(_, wording)| has_english(&wording.text)).map(|(id, _)| id).collect(),
    );
}

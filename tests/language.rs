//! The program in Japanese: how the language is chosen, what a person reads, and what stays the same for a program.

mod common;

use common::{Office, example};
use serde_json::Value;
use unicode_width::UnicodeWidthStr;

#[cfg(unix)]
const JAPANESE_SYSTEM: (&str, &str) = ("LC_ALL", "ja_JP.UTF-8");

/// All that a command prints, with only these variables to choose its language.
#[cfg(unix)]
fn printed(office: &Office, variables: &[(&str, &str)], words: &[&str]) -> String {
    let mut command = office.command(words);
    let output = command.env_remove("ROADLEDGER_LANG").envs(variables.iter().copied()).output().unwrap();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

#[track_caller]
fn assert_japanese(text: &str) {
    const ENGLISH: [&str; 12] =
        ["the", "is", "of", "and", "not", "to", "at", "added", "changed", "version", "error:", "next:"];
    assert!(text.contains(|letter| ('ぁ'..='ン').contains(&letter) || letter == '件'), "{text}");
    assert!(!text.split_whitespace().any(|word| ENGLISH.contains(&&*word.to_lowercase())), "{text}");
}

#[test]
#[cfg(unix)]
fn the_flag_goes_before_the_variable_and_that_before_the_system() {
    let office = Office::new();
    let is_japanese = |variables: &[_], words: &[_]| printed(&office, variables, words).contains("エラー:");
    // One fails after its arguments are parsed, and the other at them.
    for command in ["info", "impotr"] {
        assert!(is_japanese(&[JAPANESE_SYSTEM], &[command]));
        assert!(!is_japanese(&[("LC_ALL", "fr_FR.UTF-8")], &[command]));
        assert!(!is_japanese(&[JAPANESE_SYSTEM, ("ROADLEDGER_LANG", "en")], &[command]));
        assert!(is_japanese(&[JAPANESE_SYSTEM, ("ROADLEDGER_LANG", "")], &[command]));
        assert!(is_japanese(&[("ROADLEDGER_LANG", "en")], &[command, "--lang=ja"]));
        assert!(!is_japanese(&[JAPANESE_SYSTEM], &["--json", command]));
        assert!(is_japanese(&[("ROADLEDGER_LANG", "ja")], &["--json", command]));
    }
}

#[test]
fn a_day_s_work_is_told_in_japanese() {
    let office = Office::new();
    let run = |exit, line: &str| {
        let word = |word: &str| word.strip_prefix('@').map_or_else(|| word.to_owned(), example);
        let words: Vec<String> = line.split(' ').chain(["--lang", "ja"]).map(word).collect();
        let printed = office.exits(exit, &words.iter().map(String::as_str).collect::<Vec<_>>());
        assert_japanese(&(printed.out + &printed.err));
    };
    let before_edits = [
        "import @design.xml",
        "import @revised/design.xml",
        "diff 1 2",
        "derive",
        "info",
        "locate No.17+5 --offset -2",
    ];
    before_edits.into_iter().for_each(|line| run(0, line));
    office.edit("UPDATE sidewalk SET name = '駅前'");
    ["status", "diff", "query --class 歩道部", "commit -m 修正", "tag 竣工", "sync hub", "clone hub --ledger b.gpkg"]
        .into_iter()
        .for_each(|line| run(0, line));
    run(4, "revert 3");
    ["revert 3 --resolve theirs", "log", "restore", "verify", "export a.xml"].into_iter().for_each(|line| run(0, line));
}

#[test]
fn a_table_names_classes_in_japanese_and_lines_up() {
    let out = Office::new().run(&["--lang", "ja", "import", &example("design.xml")]).out;
    let table: Vec<&str> = out.lines().skip_while(|line| !line.starts_with("地物クラス")).take(5).collect();
    assert!(table[1].starts_with("中心線形") && table[1].contains("alignment"), "{out}");
    assert!(table.iter().all(|line| line.width() == table[0].width()), "{out}");
}

#[test]
fn a_mistyped_command_line_is_answered_in_either_language() {
    let office = Office::new();
    for (line, english) in [
        ("impotr", "there is no command \"impotr\"\nnext: Did you mean \"import\"?"),
        ("query --clas a", "Did you mean \"--class\"?"),
        ("query --bbox", "--bbox <WEST,SOUTH,EAST,NORTH> needs a value\nnext: See `roadledger query --help`."),
        ("query --bbox 1,2", "it is not four numbers\nnext: Give four numbers"),
        ("query --format x", "Give one of: table, csv, geojson."),
        ("query --count --format csv", "--count cannot be used with --format"),
        ("query --count --count", "--count may be given only once"),
        ("query --count=3", "--count cannot take the value \"3\""),
        ("commit", "missing: --message <TEXT>"),
        ("revert 1 --resolve mine", "Give ours, theirs"),
        ("tag -x", "put -- before it"),
        ("--json", "no command is given"),
    ] {
        let words: Vec<&str> = line.split(' ').collect();
        let printed = office.exits(2, &words);
        assert!(printed.err.contains(english) && printed.out.is_empty(), "{line}: {}", printed.err);
        assert_japanese(&office.exits(2, &[&["--lang", "ja"], &words[..]].concat()).err);
    }
}

#[test]
fn what_a_program_reads_is_the_same_in_japanese() {
    let office = Office::with_design();
    office.run(&["import", &example("revised/design.xml")]);
    for line in ["query --format csv", "query --count", "--json query", "--json info", "--json diff 1", "--json log"] {
        let words: Vec<&str> = line.split(' ').collect();
        assert_eq!(office.run(&[&["--lang", "ja"], &words[..]].concat()).out, office.run(&words).out, "{line}");
    }
}

#[test]
fn a_failure_is_a_json_document_with_one_id_in_both_languages() {
    let office = Office::new();
    office.write("broken.xml", "<LandXML>\n<Alignments>\n</LandXML>");
    let [english, japanese] = ["en", "ja"]
        .map(|language| office.json_exiting(3, &["--lang", language, "import", "broken.xml"])["error"].clone());
    assert_eq!((&english["file"], &english["line"]), (&"broken.xml".into(), &3.into()));
    assert!(english["id"] == japanese["id"] && english["next"].is_string());
    assert_japanese(japanese["message"].as_str().unwrap());
    assert_eq!(office.json_exiting(3, &["--catalogue", "none.toml", "info"])["error"]["file"], "none.toml");
}

#[test]
fn a_list_that_fails_half_way_is_still_one_json_document() {
    let office = Office::new();
    let rows: String = (0..2000).map(|number| format!("n{number},POINT({number} 0)\n")).collect();
    office.write("early.csv", format!("name,WKT\n{rows}"));
    office.write("late.csv", "name,WKT\nn1,POINT(1 1)\n");
    office.run(&["import", "early.csv", "--crs", "9"]);
    office.run(&["import", "late.csv", "--crs", "9"]);
    office.edit("UPDATE gpkg_roadledger_block SET data = x'00' WHERE class = 'late'");
    let is_only_error = |document: &Value| document.as_object().unwrap().keys().eq(["error"]);

    assert!(is_only_error(&office.json_exiting(3, &["query", "--where", "name=n1"])));
    assert!(is_only_error(&office.json_exiting(3, &["query", "--format", "geojson"])));
    let list = office.json_exiting(3, &["query"]);
    assert!(is_only_error(&list[2000]) && list[2000]["error"]["file"] == common::LEDGER, "{}", list[2000]);
    let diff = office.json_exiting(3, &["diff", "0"]);
    assert!(diff["changes"].is_array() && diff["error"]["id"].is_string());
}

#[test]
fn a_version_is_named_as_messages_name_it_and_a_user_s_note_is_not_translated() {
    let office = Office::with_design();
    office.edit("DELETE FROM survey_point");
    office.run(&["commit", "-m", "Import duty checked"]);
    assert!(office.run(&["log", "--lang", "ja"]).out.contains("Import duty checked"));
    assert_eq!(
        ["版1", "第１版"].map(|name| office.json(&["query", "--count", "--at", name])["count"].clone()),
        [72, 72]
    );
    office.exits(2, &["tag", "版1"]);
}

//! The arguments that several commands share: the selection, the signature of a version, and `--resolve`.
//!
//! Each group turns into the library's own type. Values are read as Japanese users type them, in full-width characters
//! too, and as the shells of Windows pass them on.

use std::path::PathBuf;

use crate::{Error, Resolution, Result, Selection, TableFormat, parse_number};

#[derive(clap::Args)]
#[command(next_help_heading = "selection")]
pub(super) struct SelectionArgs {
    #[arg(long, value_name = "REV")]
    pub at: Option<String>,
    #[arg(long, value_name = "DATE")]
    on: Option<String>,
    #[arg(long = "class", value_name = "NAME")]
    classes: Vec<String>,
    #[arg(long, value_name = "NAME")]
    dataset: Option<String>,
    #[arg(long = "where", value_name = "COLUMN=VALUE", value_parser = condition)]
    conditions: Vec<(String, String)>,
    #[arg(long, value_name = "WEST,SOUTH,EAST,NORTH", allow_hyphen_values = true, value_parser = bbox)]
    bbox: Option<[f64; 4]>,
    #[arg(long, value_name = "WKT|FILE")]
    within: Option<String>,
    #[arg(long, value_name = "NAME")]
    route: Option<String>,
    #[arg(long, value_name = "STATION", allow_hyphen_values = true)]
    from: Option<String>,
    #[arg(long, value_name = "STATION", allow_hyphen_values = true)]
    to: Option<String>,
    #[arg(long, value_name = "M", allow_negative_numbers = true, value_parser = width)]
    width: Option<f64>,
}

impl From<SelectionArgs> for Selection {
    fn from(
        SelectionArgs { at, on, classes, dataset, conditions, bbox, within, route, from, to, width }: SelectionArgs,
    ) -> Self {
        Self { at, on, classes, dataset, conditions, bbox, within, route, from, to, width_m: width }
    }
}

fn condition(text: &str) -> Result<(String, String)> {
    let (column, value) = text
        .split_once(['=', '＝'])
        .ok_or_else(|| Error::usage(message!("cli-not-a-condition")).next(message!("cli-not-a-condition-next")))?;
    Ok((column.to_owned(), value.to_owned()))
}

fn bbox(text: &str) -> Result<[f64; 4]> {
    // PowerShell turns the commas of an unquoted list into spaces.
    let numbers: Option<Vec<f64>> =
        text.split([',', '，', ' ', '\u{3000}']).filter(|word| !word.is_empty()).map(parse_number).collect();
    numbers
        .and_then(|numbers| numbers.try_into().ok())
        .ok_or_else(|| Error::usage(message!("cli-not-a-box")).next(message!("cli-not-a-box-next")))
}

fn width(text: &str) -> Result<f64> {
    parse_number(text)
        .filter(|width| *width > 0.0)
        .ok_or_else(|| Error::usage(message!("cli-not-a-width")).next(message!("cli-not-a-width-next")))
}

#[derive(clap::Args)]
pub(super) struct TableArgs {
    #[arg(long, ignore_case = true)]
    format: Option<ListFormat>,
    #[arg(short, long, value_name = "FILE", required_if_eq("format", "xlsx"))]
    pub output: Option<PathBuf>,
    #[arg(long, requires = "output")]
    pub force: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum ListFormat {
    Table,
    Csv,
    Xlsx,
}

impl TableArgs {
    /// `None` for a table on the screen, or for the form that the file's extension says.
    pub fn format(&self, json: bool) -> Result<Option<TableFormat>> {
        match self.format {
            Some(ListFormat::Csv) if json && self.output.is_none() => {
                Err(Error::usage(message!("cli-query-json-with-csv")).next(message!("cli-query-json-with-csv-next")))
            }
            Some(ListFormat::Csv) => Ok(Some(TableFormat::Csv)),
            Some(ListFormat::Xlsx) => Ok(Some(TableFormat::Xlsx)),
            Some(ListFormat::Table) | None => Ok(None),
        }
    }
}

#[derive(clap::Args)]
pub(super) struct SignatureArgs {
    #[arg(short, long, value_name = "TEXT", allow_hyphen_values = true)]
    pub message: Option<String>,
    #[arg(long, value_name = "NAME")]
    pub author: Option<String>,
}

#[derive(clap::Args)]
pub(super) struct ResolveArgs {
    #[arg(long, value_name = "[UID=]ours|theirs", value_parser = str::parse::<Resolution>)]
    resolve: Vec<Resolution>,
}

impl From<ResolveArgs> for Vec<Resolution> {
    fn from(args: ResolveArgs) -> Self {
        args.resolve
    }
}

/// Expands `*` and `?` in any letter case, which the shells of Windows leave to the program.
pub(super) fn expand_wildcards(paths: Vec<PathBuf>) -> Result<Vec<PathBuf>> {
    let mut expanded = Vec::new();
    for path in paths {
        let Some(pattern) = path.to_str().filter(|text| text.contains(['*', '?']) && !path.exists()) else {
            expanded.push(path);
            continue;
        };
        // Brackets are ordinary in file names.
        let options = glob::MatchOptions { case_sensitive: false, ..glob::MatchOptions::new() };
        let before = expanded.len();
        expanded.extend(glob::glob_with(&pattern.replace('[', "[[]"), options).into_iter().flatten().flatten());
        if expanded.len() == before {
            return Err(Error::input(message!("cli-no-match")).in_file(pattern).next(message!("cli-no-match-next")));
        }
    }
    Ok(expanded)
}

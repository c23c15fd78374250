//! Arguments that several commands share.

use std::path::PathBuf;
use std::str::FromStr;

use crate::ledger::{Selection, Signature};
use crate::message::{Error, Result};
use crate::model::names::{half_width, parse_number};
use crate::model::{Resolution, Resolutions, Uid};

#[derive(clap::Args)]
#[command(next_help_heading = "Selection")]
pub(super) struct SelectionArgs {
    /// What the ledger said at a version, tag or date
    #[arg(long, value_name = "REV")]
    at: Option<String>,
    /// What stood on the ground on a date: installed by then, and not yet removed
    #[arg(long, value_name = "DATE")]
    on: Option<String>,
    /// A class, by key or in Japanese; may be repeated
    #[arg(long = "class", value_name = "NAME")]
    classes: Vec<String>,
    /// A dataset
    #[arg(long, value_name = "NAME")]
    dataset: Option<String>,
    /// A value that a column must have; may be repeated
    #[arg(long = "where", value_name = "COLUMN=VALUE", value_parser = condition)]
    conditions: Vec<(String, String)>,
    /// What meets a box, in the ledger's metres
    #[arg(long, value_name = "WEST,SOUTH,EAST,NORTH", allow_hyphen_values = true, value_parser = bbox)]
    bbox: Option<[f64; 4]>,
    /// What meets an area, given as WKT or as a file
    #[arg(long, value_name = "WKT|FILE")]
    within: Option<String>,
    /// What meets a strip along this route
    #[arg(long, value_name = "NAME")]
    route: Option<String>,
    /// Where the strip starts: No.17+5, 12.3kp or a distance
    #[arg(long, value_name = "STATION", allow_hyphen_values = true)]
    from: Option<String>,
    /// Where the strip ends
    #[arg(long, value_name = "STATION", allow_hyphen_values = true)]
    to: Option<String>,
    /// Metres to each side of the route [default: 30]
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

fn condition(text: &str) -> std::result::Result<(String, String), &'static str> {
    let (column, value) = text.split_once(['=', '＝']).ok_or("write it as COLUMN=VALUE")?;
    Ok((column.to_owned(), value.to_owned()))
}

fn bbox(text: &str) -> std::result::Result<[f64; 4], &'static str> {
    // PowerShell turns the commas of an unquoted list into spaces.
    let numbers: Option<Vec<f64>> =
        half_width(text).split([',', ' ']).filter(|word| !word.is_empty()).map(parse_number).collect();
    numbers.and_then(|numbers| numbers.try_into().ok()).ok_or("give four numbers, such as -12000,-35000,-11900,-34900")
}

fn width(text: &str) -> std::result::Result<f64, &'static str> {
    parse_number(text).filter(|width| *width > 0.0).ok_or("give a number of metres above zero")
}

/// Parses an argument whose error has a next step, which clap would not show.
pub(super) fn parsed<T: FromStr<Err = Error>>(text: &str) -> std::result::Result<T, String> {
    text.parse().map_err(|error: Error| format!("{error}. {}", error.next_step().unwrap_or_default()))
}

pub(super) fn uid(text: &str) -> Result<Uid> {
    let not_a_uid =
        || Error::input(format!("\"{text}\" is not a uid")).next("`roadledger query` shows the uid of each feature.");
    Uid::parse(&half_width(text).to_lowercase()).ok_or_else(not_a_uid)
}

#[derive(clap::Args)]
pub(super) struct SignatureArgs {
    /// Why the version is made
    #[arg(short, long, value_name = "TEXT", allow_hyphen_values = true)]
    message: Option<String>,
    /// Who makes it [default: $ROADLEDGER_AUTHOR, else the login]
    #[arg(long, value_name = "NAME")]
    author: Option<String>,
}

impl SignatureArgs {
    pub fn signature(&self) -> Signature {
        Signature::now(self.author.as_deref(), self.message.as_deref().unwrap_or_default())
    }
}

#[derive(clap::Args)]
pub(super) struct ResolveArgs {
    /// Settle all conflicts, or those of one feature; may be repeated
    #[arg(long, value_name = "[UID=]ours|theirs", value_parser = parsed::<Resolution>)]
    resolve: Vec<Resolution>,
}

impl From<ResolveArgs> for Resolutions {
    fn from(args: ResolveArgs) -> Self {
        Self(args.resolve)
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
            return Err(Error::input("matches no file").in_file(pattern).next("Check the folder and the pattern."));
        }
    }
    Ok(expanded)
}

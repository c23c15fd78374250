//! `roadledger locate`.

use super::Context;
use crate::LocateOptions;
use crate::message::{Error, Result};
use crate::model::names::parse_number;
use crate::road::{Location, Place};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
#[command(group = clap::ArgGroup::new("place").required(true).args(["station", "north", "lat"]))]
pub(super) struct Args {
    station: Option<String>,
    #[arg(long, value_name = "M", value_parser = number, conflicts_with_all = ["north", "lat"])]
    offset: Option<f64>,
    #[arg(long, value_name = "N", value_parser = number, requires = "east")]
    north: Option<f64>,
    #[arg(long, value_name = "E", value_parser = number, conflicts_with_all = ["station", "lat"])]
    east: Option<f64>,
    #[arg(long, value_name = "DEGREES", value_parser = number, requires = "lon")]
    lat: Option<f64>,
    #[arg(long, value_name = "DEGREES", value_parser = number, conflicts_with_all = ["station", "north"])]
    lon: Option<f64>,
    #[arg(long, value_name = "NAME")]
    route: Option<String>,
    #[arg(long, value_name = "NAME")]
    dataset: Option<String>,
    #[arg(long, value_name = "REV")]
    at: Option<String>,
}

fn number(text: &str) -> Result<f64> {
    parse_number(text).ok_or_else(|| Error::usage(message!("cli-not-a-number")).next(message!("cli-not-a-number-next")))
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let place = match (&args.station, args.north.zip(args.east), args.lat.zip(args.lon)) {
        (Some(station), ..) => Place::Station { station, offset_m: args.offset.unwrap_or(0.0) },
        (_, Some((north, east)), _) => Place::Position { north, east },
        (.., Some((lat, lon))) => Place::Degrees { lat, lon },
        _ => {
            return Err(
                Error::usage("no place is given").next("Give a station, --north and --east, or --lat and --lon.")
            );
        }
    };
    let options = LocateOptions { route: args.route, dataset: args.dataset, at: args.at };
    let location = context.open_committed()?.locate(place, &options)?;
    if context.json {
        return context.print_json(&location);
    }
    rows(&location).into_iter().try_for_each(|(heading, value)| context.out.line(format!("{heading:<12}{value}")))
}

/// A heading and a value for all that is known.
fn rows(found: &Location) -> Vec<(&'static str, String)> {
    let side = if found.offset < 0.0 { "left" } else { "right" };
    let offset = (found.offset.abs() >= 0.0005).then(|| format!("{:.3} m to the {side}", found.offset.abs()));
    let known = [
        ("Route", Some(found.route.clone())),
        ("Station", Some(found.station.clone())),
        ("Distance", Some(format!("{:.3} m", found.distance))),
        ("Kilometre", found.kp.map(|kp| format!("{kp:.3}kp"))),
        ("Offset", offset),
        ("North (X)", Some(format!("{:.3}", found.north))),
        ("East (Y)", Some(format!("{:.3}", found.east))),
        ("Lat, lon", found.lat.zip(found.lon).map(|(lat, lon)| format!("{lat:.8}, {lon:.8}"))),
        ("Bearing", Some(format!("{:.4}°", found.bearing))),
        ("Profile", height(found)),
        ("Left side", found.slope_left.map(slope)),
        ("Right side", found.slope_right.map(slope)),
    ];
    let surfaces = found.surfaces.iter().map(|(name, height_m)| ("Surface", format!("{height_m:.3} m T.P. ({name})")));
    known.into_iter().filter_map(|(heading, value)| Some((heading, value?))).chain(surfaces).collect()
}

fn height(found: &Location) -> Option<String> {
    let (own_m, tp_m) = found.height.zip(found.height_tp)?;
    let own = format!("{own_m:.3} m {}", found.height_datum.as_deref().unwrap_or_default());
    Some(if own_m == tp_m { own.trim_end().to_owned() } else { format!("{} ({tp_m:.3} m T.P.)", own.trim_end()) })
}

fn slope(percent: f64) -> String {
    match percent {
        _ if percent.abs() < 0.005 => "level".to_owned(),
        ..0.0 => format!("{percent:.2}%, falling to the left"),
        _ => format!("{percent:.2}%, falling to the right"),
    }
}

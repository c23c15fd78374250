//! `roadledger locate` prints the position, heights and slopes at a station, or the station of a position. A line is
//! left out where the route does not tell, as a centre line tells no height.

use super::Context;
use super::table::padded;
use crate::message::Argument;
use crate::{Error, LocateOptions, Location, Message, Place, Result, parse_number};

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
        _ => return Err(Error::usage(message!("cli-locate-no-place")).next(message!("cli-locate-no-place-next"))),
    };
    let options = LocateOptions { route: args.route, dataset: args.dataset, at: args.at };
    let location = context.open_at(&[&options.at])?.locate(place, &options)?;
    if context.json {
        return context.print_json(&location);
    }
    for (heading, value) in rows(&location, context) {
        context.out.line(padded(&context.text(heading), 12) + &value)?;
    }
    Ok(())
}

/// A heading and a value for all that is known.
fn rows(location: &Location, context: &Context) -> Vec<(Message, String)> {
    let words = |message: Option<Message>| message.map(|message| context.text(message));
    let known = [
        (message!("cli-locate-route"), Some(location.route.clone())),
        (message!("cli-locate-station"), Some(location.station.clone())),
        (message!("cli-locate-distance"), Some(format!("{:.3} m", location.distance))),
        (message!("cli-locate-kilometre"), location.kp.map(|kp| format!("{kp:.3}kp"))),
        (message!("cli-locate-offset"), words(offset(location.offset))),
        (message!("cli-locate-north"), Some(format!("{:.3}", location.north))),
        (message!("cli-locate-east"), Some(format!("{:.3}", location.east))),
        (
            message!("cli-locate-degrees"),
            location.lat.zip(location.lon).map(|(lat, lon)| format!("{lat:.8}, {lon:.8}")),
        ),
        (message!("cli-locate-bearing"), Some(format!("{:.4}°", location.bearing))),
        (message!("cli-locate-profile"), height(location)),
        (message!("cli-locate-left-slope"), words(location.slope_left.map(slope))),
        (message!("cli-locate-right-slope"), words(location.slope_right.map(slope))),
    ];
    let surfaces = (location.surfaces.iter())
        .map(|(name, height_m)| (message!("cli-locate-surface"), format!("{height_m:.3} m T.P. ({name})")));
    known.into_iter().filter_map(|(heading, value)| Some((heading, value?))).chain(surfaces).collect()
}

fn offset(offset_m: f64) -> Option<Message> {
    let distance = Argument::decimals(offset_m.abs(), 3);
    match offset_m {
        _ if offset_m.abs() < 0.0005 => None,
        ..0.0 => Some(message!("cli-locate-to-the-left", distance = distance)),
        _ => Some(message!("cli-locate-to-the-right", distance = distance)),
    }
}

/// The height in the design's own datum, and above Tokyo Peil if that differs.
fn height(location: &Location) -> Option<String> {
    let (own_m, tp_m) = location.height.zip(location.height_tp)?;
    let own = format!("{own_m:.3} m {}", location.height_datum.as_deref().unwrap_or_default());
    Some(if own_m == tp_m { own.trim_end().to_owned() } else { format!("{} ({tp_m:.3} m T.P.)", own.trim_end()) })
}

fn slope(percent: f64) -> Message {
    match percent {
        _ if percent.abs() < 0.005 => message!("cli-locate-level"),
        ..0.0 => message!("cli-locate-falling-left", percent = Argument::decimals(percent, 2)),
        _ => message!("cli-locate-falling-right", percent = Argument::decimals(percent, 2)),
    }
}

//! Finds the coordinate system of a file, which each flavour names in its own way and place.
//!
//! A file may have only one, and a name that is not known is refused. In every flavour the first number of a position
//! is the northward one.

use super::tags::{self, role};
use crate::formats::io::xml::Element;
use crate::formats::jpgis::LOCAL_SYSTEM;
use crate::message::{Error, Result};
use crate::model::crs::description::Description;
use crate::model::names::{half_width, parse_number};
use crate::model::{Crs, Datum, StatedCrs};

/// The one system of a file, from every place that names it.
#[derive(Default)]
pub(super) struct FileCrs {
    stated: StatedCrs,
    /// Whether every coordinate seen while no system was named could be a latitude and longitude in Japan.
    all_degrees: Option<bool>,
    /// The name that was read last. Nearly every geometry repeats it, and it is then not parsed again.
    last_label: String,
}

impl FileCrs {
    /// The system that the file names. Where it names none, coordinates that all fit Japan as degrees are taken as that,
    /// since as metres they would all land beside the origin of the ledger's zone.
    pub fn stated(&self) -> StatedCrs {
        match self.stated {
            StatedCrs::Unstated if self.all_degrees == Some(true) => StatedCrs::Degrees,
            stated => stated,
        }
    }

    pub fn note(&mut self, element: &Element) -> Result<()> {
        for part in element.descendants() {
            let outside = || part.attribute("uuidref").filter(|_| role(part) == "CRS");
            let defined = || tags::text_below(part, "code").filter(|_| tags::is_system(part.name()));
            let outcome = match part.name() {
                "座標系" if part.children.is_empty() && std::ptr::eq(part, element) => self.name(&part.text),
                "GenbaJoho" => survey_label(part).map_or(Ok(()), |label| self.name(&label)),
                name if name.contains('.') && role(part) != "CRS" => Ok(()),
                _ => part.attribute("srsName").or_else(outside).or_else(defined).map_or(Ok(()), |text| self.name(text)),
            };
            outcome.map_err(|error| error.at_line(part.line))?;
            if self.stated == StatedCrs::Unstated
                && part.children.is_empty()
                && matches!(role(part), "coordinate" | "pos" | "posList")
            {
                let mut numbers = part.text.split_whitespace().filter_map(parse_number);
                let is_in_japan = |(north, east)| (20.0..46.0).contains(&north) && (122.0..154.0).contains(&east);
                *self.all_degrees.get_or_insert(true) &= numbers.next().zip(numbers.next()).is_some_and(is_in_japan);
            }
        }
        Ok(())
    }

    fn name(&mut self, label: &str) -> Result<()> {
        if label == self.last_label {
            return Ok(());
        }
        let plain = half_width(label).to_uppercase().replace(char::is_whitespace, "");
        if is_for_time_or_height(&plain) {
            return Ok(());
        }
        let stated = parse(&plain).ok_or_else(|| {
            Error::input(message!("jpgis-unknown-crs", name = format!("{:.80}", label.trim())))
                .next(message!("jpgis-unknown-crs-next"))
        })?;
        if ![StatedCrs::Unstated, stated].contains(&self.stated) {
            let cause = message!("jpgis-two-systems", first = &self.last_label, second = label);
            return Err(Error::input(cause).next(message!("jpgis-two-systems-next")));
        }
        self.stated = stated;
        label.clone_into(&mut self.last_label);
        Ok(())
    }
}

/// Turns the numbered zone and datum in the header of a SIMA survey into a name that [`parse`] reads.
fn survey_label(header: &Element) -> Option<String> {
    let zone = tags::text_below(header, "CoordinateSystem").filter(|zone| !zone.is_empty())?;
    Some(match (zone, tags::text_below(header, "Crs")?) {
        ("0", _) => LOCAL_SYSTEM.to_owned(),
        (_, "1") => format!("JGD2000 / {zone}(X, Y)"),
        (_, "2") => format!("JGD2011 / {zone}(X, Y)"),
        (_, other) => format!("Crs {other} / {zone}(X, Y)"),
    })
}

fn is_for_time_or_height(plain: &str) -> bool {
    plain.is_empty() || plain.starts_with("GC/") || ["JST", "UTC", "/H"].iter().any(|end| plain.ends_with(end))
}

/// Takes a label in capitals, without spaces.
fn parse(plain: &str) -> Option<StatedCrs> {
    if plain == LOCAL_SYSTEM {
        return Some(StatedCrs::Known(Crs::Local));
    }
    if let Some(described) = Description::parse(plain) {
        let is_whole = described.datum.is_some() || described.is_world;
        return if is_whole { described.system().map(StatedCrs::Known) } else { described.zone.map(StatedCrs::Zone) };
    }
    let (datum, axes) = match plain.split_once("UUID:") {
        Some((_, name)) => name.split_once('.')?,
        None => plain.split_once('/')?,
    };
    let datum = Datum::from_name(datum.trim_end_matches(",TP").trim_end_matches(",T.P."))?;
    let crs = match axes.trim_end_matches(",H") {
        "BL" | "(B,L)" => Crs::Geographic(datum),
        axes => Crs::plane(datum, axes.strip_prefix("PL").or(axes.strip_suffix("(X,Y)"))?.parse().ok()?)?,
    };
    Some(StatedCrs::Known(crs))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn stated(labels: &[&str]) -> Result<StatedCrs> {
        let mut system = FileCrs::default();
        labels.iter().try_for_each(|label| system.name(label)).map(|()| system.stated)
    }

    #[test]
    fn labels_give_their_epsg_codes() {
        for (label, code) in [
            ("JGD2000 / (B, L)", 4612),
            ("jgd2011/(b,l)", 6668),
            ("TD / (B, L)", 4301),
            ("JGD2000, TP / (B, L), H", 4612),
            ("JGD2000 / 9(X, Y)", 2451),
            ("fguuid:jgd2024.bl", 6668),
            ("jpsuuid:JGD2011.pl09", 6677),
            ("urn:ogc:def:crs:EPSG::6668", 6668),
        ] {
            assert_eq!(stated(&["GC / JST", label]).unwrap(), StatedCrs::Known(Crs::from_epsg(code).unwrap()));
        }
        assert_eq!(stated(&["公共座標１２系"]).unwrap(), StatedCrs::Zone(12));
        assert_eq!(stated(&["任意座標系"]).unwrap(), StatedCrs::Known(Crs::Local));
    }

    #[test]
    fn an_unknown_or_a_second_system_is_refused() {
        for label in ["fguuid:jgd2040.bl", "JGD2011 / (L, B)", "JGD2011 / 20(X, Y)", "EPSG:3857", "公共座標0系"] {
            assert!(stated(&[label]).unwrap_err().to_string().contains(label));
        }
        assert!(stated(&["JGD2000 / (B, L)", "JGD2011 / (B, L)"]).unwrap_err().to_string().contains("two coordinate"));
        assert!(stated(&["fguuid:jgd2011.bl", "fguuid:jgd2024.bl"]).is_ok());
    }
}

//! Checks one file, first by the rules of its format and then by those of its features. The readers are used through
//! their entry points, and whatever one refuses becomes a finding.

use super::finding::{Finding, Severity};
use super::rules::{BROKEN_REFERENCE, OPEN_RING, REPEATED_LAYER, UNREADABLE};
use super::{design, features, network, plan};
use crate::formats::ReadOptions;
use crate::formats::io::collected::Collected;
use crate::formats::jpgis::{self, Fault, FaultKind};
use crate::formats::registry::Format;
use crate::formats::registry::gather::Input;
use crate::message::Result;
use crate::model::crs::plausibility::Spread;
use crate::model::crs::prefectures::likely_region;
use crate::model::{Crs, Datum, StatedCrs};
use crate::road::catalogue::Catalogue;

/// Returns the file's findings, and those of its features that could be read. It is compared with the `earlier` files, and
/// added to them.
pub(super) fn check(
    input: &Input,
    catalogue: &Catalogue,
    earlier: &mut Vec<(String, Spread)>,
) -> Result<(Vec<Finding>, Collected)> {
    let mut collected = Collected::new(input.source.stem());
    let mut findings = read(input, catalogue, &mut collected);
    let (stated, metric) = stated_and_metric_crs(&collected);
    let is_delivery = matches!(input.format, Format::Sxf | Format::Jpgis | Format::LandXml);
    findings.extend(features::check(&collected, catalogue, [stated, metric], &|_| is_delivery)?);
    findings.extend(network::check_file(&collected)?);
    let (doubts, spread) = features::check_places(&collected, stated, metric)?;
    findings.extend(doubts);
    findings.extend(spread.repeats_of(earlier).into_iter().map(|message| Finding::new(&REPEATED_LAYER, message)));
    earlier.push((input.source.name().to_owned(), spread));
    if input.format != Format::LandXml {
        findings.extend(
            design::check_features(&collected).unwrap_or_else(|error| vec![Finding::of_error(&UNREADABLE, &error)]),
        );
    }
    for finding in &mut findings {
        finding.file.get_or_insert_with(|| input.source.name().to_owned());
    }
    Ok((findings, collected))
}

/// Collects as many features as can be read, and returns the faults of the file's own format.
fn read(input: &Input, catalogue: &Catalogue, collected: &mut Collected) -> Vec<Finding> {
    let (source, options) = (&input.source, ReadOptions::new(catalogue));
    let mut findings = Vec::new();
    let outcome = match input.format {
        Format::Jpgis => jpgis::read_past_faults(source, &options, collected, &mut |fault| {
            findings.push(jpgis_finding(fault));
            Ok(())
        }),
        Format::Sxf => {
            findings = plan::check(source, catalogue, collected);
            Ok(())
        }
        Format::LandXml => {
            findings = design::check(source, catalogue);
            // The reader stops at the first fault, which the rules have then described better.
            let is_explained = findings.iter().any(|finding| finding.severity == Severity::Error);
            input
                .format
                .read(source, &options, collected)
                .or_else(|error| if is_explained { Ok(()) } else { Err(error) })
        }
        format => format.read(source, &options, collected),
    };
    findings.extend(outcome.err().map(|error| Finding::of_error(&UNREADABLE, &error)));
    findings
}

fn jpgis_finding(Fault { kind, error, figure, position }: Fault) -> Finding {
    let rule = match kind {
        FaultKind::OpenRing => &OPEN_RING,
        FaultKind::Reference => &BROKEN_REFERENCE,
        FaultKind::Other => &UNREADABLE,
    };
    Finding { figure, position, ..Finding::of_error(rule, &error) }
}

/// Returns the system of a file's coordinates, and a system in metres for the rules to measure in.
///
/// A file in degrees is measured in the zone of its first feature.
pub(super) fn stated_and_metric_crs(collected: &Collected) -> (Crs, Crs) {
    let in_degrees = |datum| {
        let first = collected.features.iter().find_map(|feature| feature.geometry.as_ref());
        (
            Crs::Geographic(datum),
            Crs::Plane { datum, zone: first.map_or(1, |geometry| likely_region(geometry.bounds().centre()).zone) },
        )
    };
    match collected.stated {
        StatedCrs::Known(Crs::Geographic(datum)) => in_degrees(datum),
        StatedCrs::Degrees => in_degrees(Datum::Jgd2011),
        StatedCrs::Known(stated) => (stated, stated),
        StatedCrs::Zone(zone) => [Crs::Plane { datum: Datum::Jgd2011, zone }; 2].into(),
        StatedCrs::Unstated => (Crs::Local, Crs::Local),
    }
}

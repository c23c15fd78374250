//! Tests the JPGIS reader and writer on small files of each flavour, written for these tests.
//!
//! This module builds such files from points, curves and surfaces, and reads them as an import would.

mod faults;
mod flavours;
mod round_trip;

use crate::formats::io::collected::Collected;
use crate::formats::{ReadOptions, Source};
use crate::message::Result;
use crate::model::Feature;
use crate::road::catalogue::Catalogue;

fn read(text: &str) -> Result<Collected> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("map.xml");
    std::fs::write(&path, text).unwrap();
    let (source, mut found) = (Source::file(&path).unwrap(), Collected::new("map"));
    assert!(super::recognise(&source, text));
    super::read(&source, &ReadOptions::new(Catalogue::built_in()), &mut found).map(|()| found)
}

/// A JPGIS 1.0 file in zone 9, with each of `parts` on a line of its own from line 2.
fn plane_file(parts: &[&str]) -> String {
    let system = "<RS_CRS id='r'><RS_ReferenceSystem.name><RS_Identifier><RS_Identifier.code>JGD2011 / 9(X, Y)\
                  </RS_Identifier.code></RS_Identifier></RS_ReferenceSystem.name></RS_CRS>";
    format!("<GI><dataset>{system}\n{}\n</dataset></GI>", parts.join("\n"))
}

fn point(id: &str, north_east: &str) -> String {
    format!(
        "<GM_Point id='{id}'><GM_Point.position><DirectPosition><DirectPosition.coordinate>{north_east}\
         </DirectPosition.coordinate></DirectPosition></GM_Point.position></GM_Point>"
    )
}

/// Each vertex is `north east`, or the id of a point.
fn curve(id: &str, vertices: &[&str]) -> String {
    let column = |vertex: &&str| match vertex.contains(' ') {
        true => format!(
            "<GM_Position.direct><DirectPosition.coordinate>{vertex}</DirectPosition.coordinate></GM_Position.direct>"
        ),
        false => format!("<GM_Position.indirect><GM_PointRef.point idref='{vertex}'/></GM_Position.indirect>"),
    };
    let columns: String =
        vertices.iter().map(|at| format!("<GM_PointArray.column>{}</GM_PointArray.column>", column(at))).collect();
    format!(
        "<GM_Curve id='{id}'><GM_OrientablePrimitive.primitive idref='{id}'/><GM_Curve.segment><GM_LineString>\
         <GM_LineString.controlPoint><GM_PointArray>{columns}</GM_PointArray></GM_LineString.controlPoint>\
         </GM_LineString></GM_Curve.segment></GM_Curve>"
    )
}

fn reversed(id: &str, base: &str) -> String {
    format!(
        "<GM_OrientableCurve id='{id}'><GM_OrientablePrimitive.orientation>-</GM_OrientablePrimitive.orientation>\
         <GM_OrientablePrimitive.primitive idref='{base}'/></GM_OrientableCurve>"
    )
}

fn surface(id: &str, rings: &[&[&str]]) -> String {
    let ring = |(index, curves): (usize, &&[&str])| {
        let role = if index == 0 { "exterior" } else { "interior" };
        let curves: String = curves.iter().map(|id| format!("<GM_CompositeCurve.generator idref='{id}'/>")).collect();
        format!("<GM_SurfaceBoundary.{role}><GM_Ring>{curves}</GM_Ring></GM_SurfaceBoundary.{role}>")
    };
    format!(
        "<GM_Surface id='{id}'><GM_Surface.patch><GM_Polygon><GM_Polygon.boundary><GM_SurfaceBoundary>{}\
         </GM_SurfaceBoundary></GM_Polygon.boundary></GM_Polygon></GM_Surface.patch></GM_Surface>",
        rings.iter().enumerate().map(ring).collect::<String>()
    )
}

fn area_m2(feature: &Feature) -> f64 {
    feature.geometry.as_ref().unwrap().shape().area_m2()
}

fn has_warning(found: &Collected, words: &str) -> bool {
    found.warnings.lines().iter().any(|line| line.contains(words))
}

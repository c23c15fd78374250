//! Writes the style of a view of ratings: a colour for each, with the worst drawn on top.

use super::qml::{OUTLINE, option};
use crate::message::Language;
use crate::model::{GeometryKind, Layer};
use crate::road::inspection::Rating;

const NEVER_INSPECTED: &str = "#c4c8cc";

pub(super) fn document(layer: &Layer) -> String {
    let headings = [
        ("name", message!("report-structures-name")),
        ("gis_id", message!("inspection-column-id")),
        ("rating", message!("inspection-column-latest")),
        ("fiscal_year", message!("inspection-column-year")),
        ("due_year", message!("inspection-column-due-year")),
        ("record", message!("inspection-column-record")),
    ];
    let aliases = headings.map(|(column, heading)| {
        format!(r#"<alias field="{column}" name="{}" index="-1"/>"#, heading.text(Language::Japanese))
    });
    format!(
        r#"<qgis version="3.22.0" styleCategories="LayerConfiguration|Symbology|Fields|Forms" readOnly="1">
{}
<fieldConfiguration><field name="record"><editWidget type="TextEdit"><config><Option type="Map">
<Option name="IsMultiline" type="bool" value="true"/></Option></config></editWidget></field></fieldConfiguration>
<aliases>{}</aliases><previewExpression>"name"</previewExpression>
</qgis>"#,
        renderer(layer),
        aliases.concat()
    )
}

fn renderer(layer: &Layer) -> String {
    let rated =
        Rating::ALL.map(|rating| (rating.label(), format!("{} {}", rating.numeral(), rating.stage()), rating.colour()));
    let never = ("", message!("inspection-never").text(Language::Japanese), NEVER_INSPECTED);
    let (mut categories, mut symbols) = (String::new(), String::new());
    // The number is also the pass in which a symbol is drawn.
    for (number, (value, label, colour)) in
        Vec::from_iter([never].into_iter().chain(rated).enumerate()).into_iter().rev()
    {
        categories += &format!(r#"<category symbol="{number}" value="{value}" label="{label}" render="true"/>"#);
        let (kind, class, options) = match layer.geometry.map(GeometryKind::multiple) {
            Some(GeometryKind::MultiLineString) => {
                ("line", "SimpleLine", vec![("line_color", colour), ("line_width", "1.2")])
            }
            Some(GeometryKind::MultiPolygon) => {
                ("fill", "SimpleFill", vec![("color", colour), ("outline_color", OUTLINE)])
            }
            _ => ("marker", "SimpleMarker", vec![("color", colour), ("outline_color", OUTLINE), ("size", "3")]),
        };
        let options = String::from_iter(options.into_iter().map(|(name, value)| option(name, value)));
        symbols += &format!(
            r#"<symbol name="{number}" type="{kind}" alpha="1"><layer class="{class}" enabled="1" pass="{number}">
<Option type="Map">{options}</Option></layer></symbol>"#
        );
    }
    format!(
        r#"<renderer-v2 type="categorizedSymbol" attr="rating" symbollevels="1">
<categories>{categories}</categories><symbols>{symbols}</symbols></renderer-v2>"#
    )
}

//! This module writes a layer's style in QML, the XML format of QGIS. It states only what differs from the defaults,
//! which QGIS fills in. Drawing layers take their colour, line type and text size from each feature's own columns.

use quick_xml::escape::escape;

use crate::model::names::{
    ALIGNMENT, CENTRE_LINE, CROSS_SECTION, DRAWING_AREA, DRAWING_LINE, DRAWING_POINT, DRAWING_TEXT,
};
use crate::model::names::{MILE_POST, STATION_MARK, SURFACE, SURFACE_FACE, SURVEY_POINT};
use crate::model::{GeometryKind, Layer};
use crate::road::catalogue::{Catalogue, Colour};

pub(super) const OUTLINE: &str = "#4d4d4d";
/// Labels show from this scale on, below which they would bury the map.
const LABEL_SCALE: u32 = 10_000;

/// Gives a new row its uid in the form, so that other rows can refer to it before the commit. It takes the first and the last
/// eight digits of a UUID, which are random.
const NEW_UID: &str = "'rl' || substr(uuid(), 2, 8) || substr(uuid(), 30, 8)";

/// Settings by name: fixed values, or expressions that each feature answers.
type Settings = Vec<(&'static str, String)>;

pub(super) fn document(layer: &Layer, headings: &[(&str, &str)], catalogue: &Catalogue) -> String {
    let colour = catalogue.colour(&layer.class).unwrap_or_else(|| colour_from_name(&layer.class));
    let labels = labels(layer, colour);
    let aliases = headings.iter().map(|(column, heading)| {
        format!(r#"<alias field="{}" name="{}" index="-1"/>"#, escape(*column), escape(*heading))
    });
    format!(
        r#"<qgis version="3.22.0" styleCategories="Symbology|Labeling|Fields|Forms" labelsEnabled="{}">
{}
{}
<fieldConfiguration>{}</fieldConfiguration>
<aliases>{}</aliases>
<defaults><default field="uid" expression="{NEW_UID}" applyOnUpdate="0"/></defaults>
<editable><field name="uid" editable="0"/><field name="fid" editable="0"/></editable>
</qgis>"#,
        u8::from(labels.is_some()),
        renderer(layer, colour).unwrap_or_default(),
        labels.unwrap_or_default(),
        code_lists(layer, catalogue),
        aliases.collect::<String>(),
    )
}

/// A mid tone that is the same in every copy of a ledger.
fn colour_from_name(class: &str) -> Colour {
    let hash = blake3::hash(class.as_bytes());
    Colour(std::array::from_fn(|index| 80 + hash.as_bytes()[index] / 2))
}

fn is_drawing(layer: &Layer) -> bool {
    [DRAWING_POINT, DRAWING_LINE, DRAWING_AREA, DRAWING_TEXT].contains(&&*layer.class)
}

/// Those of the expressions whose column a drawing layer has. Each is `(setting, column, expression)`.
fn from_drawing(layer: &Layer, expressions: &[(&'static str, &str, &str)]) -> Settings {
    let usable = expressions.iter().filter(|(_, column, _)| is_drawing(layer) && layer.column(column).is_some());
    usable.map(|(setting, _, expression)| (*setting, (*expression).to_owned())).collect()
}

/// White is CAD's foreground colour, which on a light map is black.
const OWN_COLOUR: &str = r#"if(lower("colour") = '#ffffff', '#000000', "colour")"#;
const SHOWN: &str = r#"not coalesce("hidden", false)"#;
const LINE_STYLE: &str = r#"case when "line_type" ilike '%chain%' or "line_type" ilike '%dash%dot%' then 'dash dot'
    when "line_type" ilike '%dash%' then 'dash' when "line_type" ilike '%dot%' then 'dot' else 'solid' end"#;
const FILL_STYLE: &str = r#"case when "fill" = 'none' then 'no' when "fill" = 'hatch' then 'b_diagonal'
    when "fill" = 'tile' then 'diagonal_x' else 'solid' end"#;

/// `None` for a layer of mixed geometry, which QGIS splits up and colours itself.
fn renderer(layer: &Layer, colour: Colour) -> Option<String> {
    let class = &*layer.class;
    if class == DRAWING_TEXT {
        return Some(r#"<renderer-v2 type="nullSymbol"/>"#.to_owned());
    }
    let colour = colour.to_string();
    let (kind, symbol, fixed) = match layer.geometry?.multiple() {
        GeometryKind::MultiPoint => {
            let size_mm = if [DRAWING_POINT, STATION_MARK].contains(&class) { "1.2" } else { "2.2" };
            ("marker", "SimpleMarker", vec![("color", &*colour), ("outline_color", OUTLINE), ("size", size_mm)])
        }
        GeometryKind::MultiLineString => {
            let width_mm = if [ALIGNMENT, CENTRE_LINE].contains(&class) { "0.6" } else { "0.25" };
            ("line", "SimpleLine", vec![("line_color", &*colour), ("line_width", width_mm)])
        }
        GeometryKind::MultiPolygon => {
            let width_mm = if class == SURFACE_FACE { "0.05" } else { "0.15" };
            ("fill", "SimpleFill", vec![("color", &*colour), ("outline_color", OUTLINE), ("outline_width", width_mm)])
        }
        _ => return None,
    };
    // Ground and hatches cover other layers, whatever order QGIS stacks them in.
    let opacity = if [SURFACE, SURFACE_FACE, DRAWING_AREA].contains(&class) { 0.4 } else { 1.0 };
    let varying = from_drawing(
        layer,
        &[
            ("fillColor", "colour", OWN_COLOUR),
            ("outlineColor", "colour", OWN_COLOUR),
            ("outlineStyle", "line_type", LINE_STYLE),
            ("outlineWidth", "line_width_mm", r#""line_width_mm""#),
            ("fillStyle", "fill", FILL_STYLE),
            ("enabled", "hidden", SHOWN),
        ],
    );
    let fixed: String = fixed.into_iter().map(|(name, value)| option(name, value)).collect();
    Some(format!(
        r#"<renderer-v2 type="singleSymbol"><symbols><symbol name="0" type="{kind}" alpha="{opacity}">
<layer class="{symbol}" enabled="1"><Option type="Map">{fixed}</Option>
<data_defined_properties>{}</data_defined_properties></layer></symbol></symbols></renderer-v2>"#,
        expressions(&varying)
    ))
}

fn labels(layer: &Layer, colour: Colour) -> Option<String> {
    const AROUND_POINT: u8 = 0;
    const ALONG_LINE: u8 = 2;
    let (column, expression, placement) = match &*layer.class {
        DRAWING_TEXT => return layer.column("text").map(|_| drawing_labels(layer, colour)),
        ALIGNMENT | CENTRE_LINE | CROSS_SECTION => ("name", r#""name""#, ALONG_LINE),
        SURVEY_POINT | STATION_MARK => ("name", r#""name""#, AROUND_POINT),
        MILE_POST => ("distance_km", r#""distance_km" || 'kp'"#, AROUND_POINT),
        _ => return None,
    };
    layer.column(column)?;
    Some(format!(
        r##"<labeling type="simple"><settings>
<text-style fieldName="{}" isExpression="1" fontSize="8" textColor="{}" textOpacity="1">
<text-buffer bufferDraw="1" bufferSize="0.6" bufferColor="255,255,255,255" bufferOpacity="1"/></text-style>
<placement placement="{placement}" placementFlags="10" dist="1" distUnits="MM"/>
<rendering drawLabels="1" scaleVisibility="1" scaleMin="0" scaleMax="{LABEL_SCALE}"/></settings></labeling>"##,
        escape(expression),
        channels(colour)
    ))
}

/// Every text at its own size on the ground, angle and anchor, as CAD shows it.
fn drawing_labels(layer: &Layer, colour: Colour) -> String {
    // SXF numbers anchors from the bottom left. QGIS numbers the side on which the label lies, from the top left.
    let side = r#"array_get(array(2, 1, 0, 5, 4, 3, 8, 7, 6), "text_anchor" - 1)"#;
    let varying = from_drawing(
        layer,
        &[
            ("Size", "text_height_m", r#""text_height_m""#),
            ("LabelRotation", "text_angle", r#"-"text_angle""#),
            ("OffsetQuad", "text_anchor", side),
            ("TextOrientation", "text_vertical", r#"if("text_vertical", 'vertical', 'horizontal')"#),
            ("Color", "colour", OWN_COLOUR),
            ("Show", "hidden", SHOWN),
        ],
    );
    format!(
        r#"<labeling type="simple"><settings>
<text-style fieldName="text" fontSize="1" fontSizeUnit="MapUnit" textColor="{}" textOpacity="1"/>
<placement placement="1" quadOffset="2" overlapHandling="AllowOverlapAtNoCost"/>
<rendering drawLabels="1" displayAll="1" upsidedownLabels="2" obstacle="0"/>
<dd_properties>{}</dd_properties></settings></labeling>"#,
        channels(colour),
        expressions(&varying)
    )
}

/// Label settings take a colour only in this form.
fn channels(Colour([red, green, blue]): Colour) -> String {
    format!("{red},{green},{blue},255")
}

/// Drop-down lists for the columns that hold a code's label.
fn code_lists(layer: &Layer, catalogue: &Catalogue) -> String {
    /// How QGIS spells NULL in a list.
    const NULL: &str = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}";
    let attributes = catalogue.attributes_of(&layer.class);
    let coded = attributes
        .filter(|attribute| attribute.choices().next().is_some() && layer.column(&attribute.column).is_some());
    let lists = coded.map(|attribute| {
        let choices = [("(未設定)", NULL)].into_iter().chain(attribute.choices().map(|label| (label, label)));
        let choices =
            choices.map(|(shown, stored)| format!(r#"<Option type="Map">{}</Option>"#, option(shown, stored)));
        format!(
            r#"<field name="{}"><editWidget type="ValueMap"><config><Option type="Map">
<Option name="map" type="List">{}</Option></Option></config></editWidget></field>"#,
            escape(&*attribute.column),
            choices.collect::<String>()
        )
    });
    lists.collect()
}

pub(super) fn option(name: &str, value: &str) -> String {
    format!(r#"<Option name="{}" type="QString" value="{}"/>"#, escape(name), escape(value))
}

fn expressions(settings: &Settings) -> String {
    let properties = settings.iter().map(|(name, expression)| {
        format!(
            r#"<Option name="{name}" type="Map"><Option name="active" type="bool" value="true"/>
<Option name="type" type="int" value="3"/>{}</Option>"#,
            option("expression", expression)
        )
    });
    format!(
        r#"<Option type="Map">{}<Option name="properties" type="Map">{}</Option></Option>"#,
        option("type", "collection"),
        properties.collect::<String>()
    )
}

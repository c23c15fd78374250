//! Small drawings for the tests of the reader, the writer and the check of a completion plan. They are written by hand
//! in a short notation, which [`sfc`] turns into a file. A test makes a faulty drawing by editing the sound one.

use std::path::{Path, PathBuf};

use crate::formats::Source;

/// A carriageway of 30 m by 6 m with an island of 4 m by 1 m in it, a sidewalk 2 m wide beside it, and a mile post.
pub(crate) const PLAN: &str = "
    polyline 0 0 0 0 5 [1000,31000,31000,1000,1000] [2000,2000,8000,8000,2000]
    composite_curve_org 1 1 1 0
    polyline 0 0 0 0 5 [9000,13000,13000,9000,9000] [4000,4000,5000,5000,4000]
    composite_curve_org 1 1 1 0
    polyline 0 0 0 0 2 [1000,31000] [8000,8000]
    polyline 0 0 0 0 4 [31000,31000,1000,1000] [8000,10000,10000,8000]
    composite_curve_org 1 1 1 0
    polyline 1 1 1 1 4 [1000,1000,31000,31000] [8000,2000,2000,8000]
    sfig_org <$$ATRU$$1> 3
    line 1 1 1 1 1000 8000 31000 8000
    sfig_org <$$ATRU$$2> 3
    polyline 1 1 1 1 4 [1000,1000,31000,31000] [8000,10000,10000,8000]
    sfig_org <$$ATRU$$3> 3
    polyline 1 1 1 1 5 [9000,9000,13000,13000,9000] [4000,5000,5000,4000,4000]
    sfig_org <$$ATRU$$4> 3
    externally_defined_hatch 1 <Area_control> 1 1 [2]
    sfig_org <$$ATRF$$11$$A.SAF> 3
    externally_defined_hatch 1 <Area_control> 2 0 []
    sfig_org <$$ATRF$$12$$A.SAF> 3
    externally_defined_hatch 1 <Area_control> 3 0 []
    sfig_org <$$ATRF$$13$$A.SAF> 3
    point_marker 2 1 5000 9500 3 0 1
    sfig_org <$$ATRF$$14$$A.SAF> 3
    group <$$ATRU$$1>
    group <$$ATRU$$2>
    group <$$ATRU$$3>
    group <$$ATRU$$4>
    group <$$ATRF$$11$$A.SAF>
    group <$$ATRF$$12$$A.SAF>
    group <$$ATRF$$13$$A.SAF>
    group <$$ATRF$$14$$A.SAF>
    sfig_org <平面> 2
    sfig_locate 0 <平面> 100 100 0 0.002 0.002
    drawing_sheet <図面> 1 1 841 594
    layer <C-STR> 1
    layer <C-BMK-SRVR> 1";

pub(crate) const PLAN_SAF: &str = r#"<?xml version="1.0" encoding="Shift_JIS"?>
<SxfAttributeXML version="3.0" date="2025-03-14" sxfFile="A.SFC" application="by hand">
<Figure id="11" name="車道部"><AttributeSet name="道路基盤地物属性"><AttrGroup name="共通">
<Attr name="設置日" type="STR">2025 3 14</Attr><Attr name="GIS_ID" type="STR">R-1</Attr></AttrGroup></AttributeSet>
<AttributeSet name="舗装" version="2" designedBy="県"><Attr name="表層厚" type="LEN" unit="cm">5</Attr></AttributeSet>
<TargetSet><Target id="1"/><Target id="2"/><Target id="4"/></TargetSet></Figure>
<Figure id="12" name="島"><AttributeSet><Attr name="設置日">2025 3</Attr></AttributeSet>
<TargetSet><Target id="4" memo="島"/></TargetSet></Figure>
<Figure id="13" name="歩道部"><AttrSetRef id="1"><Attr name="設置日">令和7年3月14日</Attr>
<Attr name="ターゲット">2</Attr><Attr name="ターゲット">3</Attr></AttrSetRef></Figure>
<Figure id="14" name="距離標"><AttributeSet><Attr name="設置日">2025 3 14</Attr><AttrGroup name="距離標">
<Attr name="路線番号" type="INN">408</Attr><Attr name="上下区分" type="INN">2</Attr>
<Attr name="距離程" type="LEN" unit="km">4.2</Attr></AttrGroup></AttributeSet></Figure>
</SxfAttributeXML>"#;

/// Each line is a feature's name and its values: `<text>`, `[a,list]` or a number. `group <name>` places a group.
pub(crate) fn sfc(records: &str) -> String {
    let mut file = "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('SCADEC level2 feature_mode'),'2;1');\n\
        FILE_NAME('A.SFC','2025-3-14T9:0:0',(''),(''),'by hand$$3.0','by hand','');\nENDSEC;\nDATA;\n"
        .to_owned();
    for (index, record) in records.lines().map(str::trim).filter(|line| !line.is_empty()).enumerate() {
        let record =
            record.strip_prefix("group").map_or(record.to_owned(), |name| format!("sfig_locate 0{name} 0 0 0 1 1"));
        let (name, values) = record.split_once(' ').unwrap();
        let quoted = |value: &str| match value.strip_prefix('<') {
            Some(text) => format!("\\'{}\\'", text.trim_end_matches('>')),
            None => format!("'{}'", value.replace('[', "(").replace(']', ")")),
        };
        let values: Vec<String> = values.split(' ').map(quoted).collect();
        file += &format!("/*SXF\n#{} = {name}_feature({})\nSXF*/\n", 10 * index + 10, values.join(","));
    }
    file + "ENDSEC;\nEND-ISO-10303-21;\n"
}

/// The text with each pair's first part replaced once by its second.
pub(crate) fn edited(text: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(text.to_owned(), |text, (old, new)| {
        assert!(text.contains(old), "{old}");
        text.replacen(old, new, 1)
    })
}

/// Saves text in CP932, as CAD does.
pub(crate) fn save(folder: &Path, name: &str, text: &str) -> PathBuf {
    std::fs::write(folder.join(name), encoding_rs::SHIFT_JIS.encode(text).0).unwrap();
    folder.join(name)
}

/// [`PLAN`] and its SAF, with edits in either.
pub(crate) fn plan(folder: &Path, drawing: &[(&str, &str)], attributes: &[(&str, &str)]) -> Source {
    save(folder, "a.saf", &edited(PLAN_SAF, attributes));
    Source::file(&save(folder, "A.SFC", &sfc(&edited(PLAN, drawing)))).unwrap()
}

//! What an import makes of sound drawings, and of doubtful ones that it reads with a warning.

use std::f64::consts::PI;

use super::*;

#[test]
fn a_plan_gives_its_features_and_no_boundaries() {
    let found = read_plan(&[], &[]).unwrap();
    let summary: Vec<_> = found.features.iter().map(|feature| (&*feature.class, shape(feature).area_m2())).collect();
    assert_eq!(summary, [("carriageway", 176.0), ("island", 4.0), ("sidewalk", 60.0), ("mile_post", 0.0)]);
    let [road, island, sidewalk, post] = &found.features[..] else { panic!() };
    assert_columns(road, &[("gis_id", "R-1".into()), ("installed_on", "2025-03-14".into()), ("表層厚", 5.0.into())]);
    assert_eq!([island.text("installed_on"), sidewalk.text("installed_on")], [Some("2025-03"), Some("2025-03-14")]);
    assert_columns(post, &[("route_number", 408.into()), ("direction", "下り線".into()), ("distance_km", 4.2.into())]);
    // Geodetic axes store east first too, and the sub-figure's place on the sheet does not count.
    assert_eq!(shape(post), Shape::Point(at(5.0, 9.5)));
    assert_eq!(found.warnings.lines(), [""; 0]);
}

#[test]
fn the_class_comes_from_the_name_and_not_from_the_layer() {
    let found = read_plan(&[("<C-BMK-SRVR>", "<C-STR-STR1>")], &[("\"島\"", "\"側溝\"")]).unwrap();
    assert_eq!([of_class(&found, "mile_post").len(), of_class(&found, "側溝").len()], [1, 1]);
}

#[test]
fn doubtful_shapes_and_values_are_read_with_a_warning() {
    let moved = ("[1000,1000,31000,31000] [8000,10000,10000,8000]", "[1000,1000,31000,31000] [8000,10500,10000,8000]");
    let found = read_plan(&[moved], &[(">2</Attr>\n<Attr name=\"距離程", ">9</Attr>\n<Attr name=\"距離程")]).unwrap();
    assert_eq!(shape(&found.features[2]).area_m2(), 60.0);
    assert_eq!(found.features[3].text("direction"), Some("9"));
    assert_warns(found.warnings.lines(), "the hatch was taken (figure 13)");
    assert_warns(found.warnings.lines(), "kept as text (上下区分 of figure 14)");
    assert_warns(read_plan(&[("<平面> 100 100", "<平面> 90000 100")], &[]).unwrap().warnings.lines(), "off its sheet");
}

#[test]
fn every_kind_of_element_lands_in_a_drawing_layer() {
    let found = read_records(EVERYTHING).unwrap();
    let counts =
        ["drawing_point", "drawing_line", "drawing_text", "drawing_area"].map(|class| of_class(&found, class).len());
    assert_eq!(counts, [2, 19, 4, 4]);
    let lines = of_class(&found, "drawing_line");
    let style = [("cad_layer", "補助".into()), ("hidden", true.into()), ("colour", "#0a141e".into())];
    assert_columns(lines[2], &style);
    assert_columns(lines[2], &[("line_type", "一点鎖線改".into()), ("line_width_mm", 0.3.into())]);
    for (index, length_m) in [(2, 5.0), (3, 2.0), (4, 10.0 * PI), (5, 2.5 * PI), (9, 30.0)] {
        assert!((shape(lines[index]).length_m() / length_m - 1.0).abs() < 1e-3, "{index}");
    }
    let text = of_class(&found, "drawing_text")[0];
    assert_columns(text, &[("text", "構造表".into()), ("font", "明朝".into()), ("text_height_m", 0.9.into())]);
    assert_columns(text, &[("text_angle", 33.3.into()), ("text_anchor", 5.into()), ("text_vertical", true.into())]);
    let areas = of_class(&found, "drawing_area");
    assert_eq!(
        areas.iter().map(|area| area.text("fill").unwrap()).collect::<Vec<_>>(),
        ["hatch", "solid", "hatch", "tile"]
    );
    assert!((shape(areas[1]).area_m2() - (2.0 * PI - 0.1)).abs() < 0.02);
    assert_eq!(found.warnings.lines(), ["left out: arrowheads of dimensions and leaders (4)"]);
}

#[test]
fn a_part_is_stretched_before_it_is_turned() {
    let found = read_records(EVERYTHING).unwrap();
    let bounds = found.features[0].geometry.as_ref().unwrap().bounds();
    assert_eq!(
        [bounds.west, bounds.east, bounds.south, bounds.north].map(|side| (side * 100.0).round()),
        [4900., 5100., -300., 300.]
    );
    assert_eq!(found.features[0].text("cad_layer"), Some("D-STR"));
}

#[test]
fn attributes_in_group_names_become_columns() {
    let found = read_records(
        "line 0 1 1 1 0 0 9 9
        sfig_org <$$ATRU$$1$$等高線$$標高$$12.5$$LEN$$m> 3
        group <$$ATRU$$1$$等高線$$標高$$12.5$$LEN$$m>
        sfig_org <$$ATRU$$2$$等高線$$種類$$主曲線> 3
        text_string 0 1 0 <舗装工事> 0 0 5 20 0 0 0 1 1
        sfig_org <$$ATRS$$3$$表題_工事名> 3
        group <$$ATRU$$2$$等高線$$種類$$主曲線>
        group <$$ATRS$$3$$表題_工事名>",
    )
    .unwrap();
    assert_columns(
        &found.features[0],
        &[("figure_name", "等高線".into()), ("標高", 12.5.into()), ("種類", "主曲線".into())],
    );
    assert_columns(&found.features[1], &[("表題_工事名", "舗装工事".into())]);
    assert!(String::from_utf8_lossy(&found.dataset.extras["sxf"]).contains(r#""works":"舗装工事""#));
    assert_warns(found.warnings.lines(), "no sub-figure");
}

#[test]
fn the_common_library_counts_figures_among_composite_curves() {
    let square =
        |side| format!("polyline 0 0 0 0 5 [0,{side},{side},0,0] [0,0,{side},{side},0]\ncomposite_curve_org 1 1 1 0");
    let records = format!(
        "line 0 1 1 1 0 0 9 9\nsfig_org <部品> 4\n{}\n{}\nfill_area_style_colour 0 1 2 0 []",
        square(1000),
        square(2000)
    );
    let folder = tempfile::tempdir().unwrap();
    for (library, area_m2) in [("SCADEC_API_Ver3.30$$3.1", 1.0), ("another$$3.1", 4.0)] {
        let found = read(&save(folder.path(), "A.SFC", &edited(&sfc(&records), &[("by hand$$3.0", library)]))).unwrap();
        assert_eq!(shape(&found.features[0]).area_m2(), area_m2);
    }
}

#[test]
fn of_several_sub_figures_one_must_be_chosen() {
    let folder = tempfile::tempdir().unwrap();
    let records = "line 0 1 1 1 0 0 0 1000\nsfig_org <平面> 2\nline 0 1 1 1 0 0 0 2000\nsfig_org <横断-1> 1";
    let source = Source::file(&save(folder.path(), "A.SFC", &sfc(records))).unwrap();
    for wanted in [None, Some("縦断")] {
        let advice = read_figure(&source, wanted).unwrap_err().next_step().unwrap().to_owned();
        assert!(["--figure", "平面", "横断-1"].iter().all(|word| advice.contains(word)), "{advice}");
    }
    let found = read_figure(&source, Some("横断－１")).unwrap();
    assert_eq!(shape(&found.features[0]).length_m(), 2.0);
    assert_warns(found.warnings.lines(), "other sub-figures (平面)");
}

#[test]
fn a_drawing_renamed_with_its_saf_does_not_read_the_old_one() {
    let folder = tempfile::tempdir().unwrap();
    samples::plan(folder.path(), &[], &[]);
    save(folder.path(), "B.SAF", &edited(samples::PLAN_SAF, &[("R-1", "R-2")]));
    let found = read(&save(folder.path(), "B.SFC", &sfc(samples::PLAN))).unwrap();
    assert_eq!(found.features[0].text("gis_id"), Some("R-2"));
    assert_warns(found.warnings.lines(), "B.SAF beside it was read");
}

/// Written as other programs do: forward references, a line trimmed by lengths and an arc by points.
#[test]
fn p21_is_read_from_the_sheet_downwards() {
    let data = r"#1=DRAWING_SHEET_REVISION('FREE',(#6,#4),$,'01');#6=(DRAUGHTING_CALLOUT((#2,#3))LINEAR_DIMENSION());
        #2=(ANNOTATION_CURVE_OCCURRENCE()STYLED_ITEM((#10),#20));
        #3=(ANNOTATION_CURVE_OCCURRENCE()STYLED_ITEM((#10),#21));
        #4=(ANNOTATION_OCCURRENCE()ANNOTATION_TEXT_OCCURRENCE()STYLED_ITEM((#13),#22));
        #5=(ANNOTATION_CURVE_OCCURRENCE()STYLED_ITEM((#10),#20));
        #10=PRESENTATION_STYLE_ASSIGNMENT((#11));#11=CURVE_STYLE(' ',$,POSITIVE_LENGTH_MEASURE(0.5),#12);
        #12=COLOUR_RGB('$$SXF_brown',0.75,0.5,0.25);
        #13=PRESENTATION_STYLE_ASSIGNMENT((#14));#14=(TEXT_STYLE(' ',#15));#15=TEXT_STYLE_FOR_DEFINED_FONT(#12);
        #20=TRIMMED_CURVE(' ',#23,(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(2.)),.T.,.PARAMETER.);
        #21=TRIMMED_CURVE(' ',#25,(#31),(#32),.F.,.CARTESIAN.);
        #22=TEXT_LITERAL_WITH_EXTENT('$$SXF_topline right','\X2\8868\X0\',#27,'baseline right',.RIGHT.,#28,#29);
        #23=LINE(' ',#30,#24);#24=VECTOR(' ',#33,1500.);#25=CIRCLE(' ',#26,1000.);
        #26=AXIS2_PLACEMENT_2D(' ',#30,$);#27=AXIS2_PLACEMENT_2D(' ',#30,#33);
        #28=EXTERNALLY_DEFINED_TEXT_FONT(IDENTIFIER('Gothic'),$);#29=PLANAR_EXTENT(' ',400.,400.);
        #30=CARTESIAN_POINT(' ',(0.,0.));#31=CARTESIAN_POINT(' ',(1.E3,0.));#32=CARTESIAN_POINT(' ',(0.,1000.));
        #33=DIRECTION(' ',(0.,7.));#40=PRESENTATION_LAYER_ASSIGNMENT('D-BGD',' ',(#3));#41=INVISIBILITY((#40));";
    let folder = tempfile::tempdir().unwrap();
    let found =
        read(&save(folder.path(), "A.P21", &format!("ISO-10303-21;DATA;{data}ENDSEC;END-ISO-10303-21;"))).unwrap();
    let [line, arc, text] = &found.features[..] else { panic!("{:?}", found.features) };
    assert_eq!(shape(line), Shape::LineString(vec![at(0.0, 0.0), at(0.0, 3.0)]));
    assert!((shape(arc).length_m() - 1.5 * PI).abs() < 0.005);
    // The layer lists only one part of the dimension.
    assert_columns(line, &[("colour", "#c08040".into()), ("cad_layer", "D-BGD".into()), ("hidden", true.into())]);
    // The text runs north, so its top lies one height west of the point that P21 gives.
    assert_eq!(shape(text), Shape::Point(at(-0.4, 0.0)));
    assert_columns(text, &[("text", "表".into()), ("text_anchor", 9.into()), ("text_angle", 90.0.into())]);
}

//! Tests that read and write whole drawings. This module has the sample and the helpers that its children share.

mod reading;
mod refusing;
mod writing;

use std::path::{Path, PathBuf};

use super::samples::{self, edited, save, sfc};
use crate::formats::io::collected::Collected;
use crate::formats::registry::ExportFormat;
use crate::formats::{Output, ReadOptions, Source, SxfVersion, WriteOptions, Written};
use crate::message::Result;
use crate::model::{Feature, Position, Shape, Value};
use crate::road::catalogue::Catalogue;

/// One of every kind of element, in a sub-figure.
const EVERYTHING: &str = "
    user_defined_colour 10 20 30
    user_defined_font <一点鎖線改> 4 [6,1,0.5,1]
    width 0.25
    width 0.3
    text_font <明朝>
    arc 0 0 0 0 0 0 2000 0 0 180
    polyline 0 0 0 0 2 [2000,-2000] [0,0]
    composite_curve_org 2 2 3 1
    polyline 0 0 0 0 4 [0,500,0,0] [500,500,900,500]
    composite_curve_org 1 1 1 0
    circle 0 1 1 1 0 0 1000
    clothoid 0 1 1 1 0 0 9000 0 0 0 4000
    sfig_org <桝> 4
    sfig_locate 1 <桝> 50000 0 90 3 1
    point_marker 1 17 1000 2000 6 30 2
    externally_defined_symbol 1 0 0 <信号機> 0 0 0 1
    line 2 17 17 11 0 0 3000 4000
    polyline 1 2 2 3 3 [0,1000,1000] [0,0,1000]
    circle 1 2 1 1 0 0 5000
    arc 1 2 1 1 0 0 5000 1 90 0
    ellipse 1 2 1 1 0 0 4000 2000 30
    ellipse_arc 1 2 1 1 0 0 4000 2000 0 30 350 20
    spline 1 2 1 1 1 7 [0,1000,2000,3000,4000,5000,6000] [0,1000,1000,0,-1000,-1000,0]
    clothoid 1 2 1 1 0 0 60000 1 45 10000 40000
    text_string 1 9 1 <構造表> 7000 8000 900 2700 10 33.3 -15 5 2
    linear_dim 1 1 1 1 0 0 800 0 1 0 -90 0 -80 0 20 0 0 0 0 0 0 0 9 1 0 0 1 9 1 800 0 1 1 1 <800> 400 9 70 99 0 0 0 2 1
    angular_dim 1 1 1 1 0 0 500 0 90 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
    curve_dim 1 1 1 1 0 0 600 0 90 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
    radius_dim 1 1 1 1 0 0 700 0 9 1 700 0 1 1 1 <R700> 0 0 70 99 0 0 0 7 1
    diameter_dim 1 1 1 1 -900 0 900 0 0 0 0 0 0 0 0 0 0 0 0
    label 1 1 1 1 2 [0,10] [0,10] 9 1 1 1 <D13> 10 10 70 99 0 0 0 1 1
    balloon 1 1 1 1 2 [0,20] [0,20] 30 30 14 0 1 0
    externally_defined_hatch 1 <草地> 1 0 []
    fill_area_style_colour 1 3 1 1 [2]
    fill_area_style_hatching 1 2 [2,1,1,0,0,300,45] [4,2,3,0,0,300,135] 1 0 []
    fill_area_style_tiles 1 <石> 5 1 2 300 0 400 90 1 2 45 1 0 []
    sfig_org <詳細> 1
    externally_defined_hatch 1 <Area_control> 2 0 []
    sfig_org <$$ATRU$$1$$背景色$$色$$0_0_0> 3
    group <$$ATRU$$1$$背景色$$色$$0_0_0>
    sfig_locate 0 <詳細> 400 300 0 0.01 0.01
    drawing_attribute <国道改良> <舗装工事> <請負> <平面図> <2$$9> <完成図> <1:100> 2025 3 14 <施工者> <事務所>
    drawing_sheet <図面> 1 1 841 594
    layer <D-STR> 1
    layer <補助> 0";

fn read_figure(source: &Source, figure: Option<&str>) -> Result<Collected> {
    let mut found = Collected::new("A");
    super::read(source, &ReadOptions { figure, ..ReadOptions::new(Catalogue::built_in()) }, &mut found).map(|()| found)
}

/// Also the drawing inside a zip.
fn read(path: &Path) -> Result<Collected> {
    let source = Source::file(path)?;
    let inside = source.unzip().ok().and_then(|files| files.into_iter().find(|file| file.extension() != "saf"));
    read_figure(&inside.unwrap_or(source), None)
}

fn read_records(records: &str) -> Result<Collected> {
    read(&save(tempfile::tempdir().unwrap().path(), "A.SFC", &sfc(records)))
}

fn read_plan(drawing: &[(&str, &str)], attributes: &[(&str, &str)]) -> Result<Collected> {
    read_figure(&samples::plan(tempfile::tempdir().unwrap().path(), drawing, attributes), None)
}

fn write(contents: &Collected, folder: &Path, name: &str, sxf_version: SxfVersion) -> Result<(PathBuf, Written)> {
    let path = folder.join(name);
    let mut output = Output::new(&path, true, |_| false)?;
    let options = WriteOptions { catalogue: Catalogue::built_in(), sxf_version, stamp: None };
    let written = ExportFormat::for_path(&path)?.writer().unwrap()(contents, &options, &mut output)?;
    output.finish().map(|()| (path, written))
}

fn of_class<'a>(found: &'a Collected, class: &str) -> Vec<&'a Feature> {
    found.features.iter().filter(|feature| &*feature.class == class).collect()
}

fn shape(feature: &Feature) -> Shape {
    feature.geometry.as_ref().unwrap().shape()
}

fn at(east: f64, north: f64) -> Position {
    Position::east_north(east, north)
}

fn assert_columns(feature: &Feature, expected: &[(&str, Value)]) {
    for (column, value) in expected {
        assert_eq!(feature.get(column), value, "{column}");
    }
}

fn assert_warns(lines: Vec<String>, words: &str) {
    assert!(lines.iter().any(|line| line.contains(words)), "{words}: {lines:?}");
}

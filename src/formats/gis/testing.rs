//! Helps the tests of the GIS formats to read and write files as the program does.
//!
//! It also generates features whose names and values are easily mangled, for the round trip through each format.

use std::path::Path;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;

use crate::formats::io::collected::Collected;
use crate::formats::registry::{ExportFormat, gather};
use crate::formats::{Contents, Output, ReadOptions, Sink, WriteOptions};
use crate::message::Result;
use crate::model::strategies::{config, shape};
use crate::model::{Feature, Geometry, StatedCrs, Uid, Value};
use crate::road::catalogue::Catalogue;

/// Reads a file as an import would.
pub(crate) fn read_path(path: &Path) -> Result<Collected> {
    read_path_with(path, &ReadOptions::new(Catalogue::built_in()))
}

pub(crate) fn read_path_with(path: &Path, options: &ReadOptions) -> Result<Collected> {
    let mut sink = Collected::new("test");
    for input in gather::gather(&[path.to_owned()], |_| false)?.inputs {
        input.format.read(&input.source, options, &mut sink)?;
    }
    Ok(sink)
}

pub(crate) fn read(name: &str, bytes: impl AsRef<[u8]>) -> Result<Collected> {
    let folder = tempfile::tempdir()?;
    std::fs::write(folder.path().join(name), bytes)?;
    read_path(&folder.path().join(name))
}

/// The bytes of an export in the format that the name's extension stands for.
pub(crate) fn export(contents: &dyn Contents, name: &str) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    let mut output = Output::new(&path, false, |_| false).unwrap();
    let options = WriteOptions { catalogue: Catalogue::built_in(), sxf_version: Default::default(), stamp: None };
    ExportFormat::for_path(&path).unwrap().writer().unwrap()(contents, &options, &mut output).unwrap();
    output.finish().unwrap();
    std::fs::read(path).unwrap()
}

/// Runs a test on a few sets of [`awkward_features`].
pub(crate) fn with_awkward_features(crs: &'static str, test: impl Fn(Collected)) {
    let outcome = TestRunner::new(config(3)).run(&awkward_features(crs), |features| {
        test(features);
        Ok(())
    });
    outcome.unwrap();
}

/// Features of every shape, with the column names and values that are likeliest to be mangled.
fn awkward_features(crs: &'static str) -> impl Strategy<Value = Collected> {
    const TEXTS: &[&str] = &[
        "007",
        "12",
        "1.50",
        "true",
        "=1+1",
        "'=x",
        "-",
        "a,\"b\"\r\nc",
        " 髙 ",
        "",
        "2024/4/1",
        "2024-04-01",
        "base64:AA==",
        "POINT (1 2)",
    ];
    let texts = (select(&TEXTS[..8]), select(&["1994", "1994-03", "1994-03-31"][..]), select(TEXTS), select(TEXTS));
    vec((shape(), texts, any::<i64>(), -9.0..9.0), 120).prop_map(move |rows| {
        let mut contents = Collected::new("test");
        contents.stated = StatedCrs::Known(crs.parse().unwrap());
        for (number, (shape, (name, date, class_text, wkt_text), fid, width)) in (0u8..).zip(rows) {
            let class = ["sidewalk", "=側溝", "12"][usize::from(number) / 40];
            let geometry = Geometry::from_shape(&shape).unwrap().filter(|_| number % 10 != 0);
            let mut feature = Feature { uid: Some(Uid::derived(&[&[number]])), ..Feature::new(class, geometry) }
                .with("name", name)
                .with("installed_on", date)
                .with("class", class_text)
                .with("source_WKT", wkt_text)
                .with("crs", "123")
                .with("source_fid", fid)
                .with("-幅員", if number % 2 == 0 { width } else { 3.0 })
                .with("paved", number % 3 == 0)
                .with("photo", Value::Blob(vec![number, 0, 255]));
            // One name, with a different type in each class.
            feature.set("lanes", if class == "12" { Value::from("2") } else { Value::from(2) });
            contents.feature(feature).unwrap();
        }
        contents
    })
}

/// Checks that two sets of features agree in all but their geometry, and gives the pairs of geometries.
pub(crate) fn compare(before: &Collected, after: &Collected) -> Vec<(Option<Geometry>, Option<Geometry>)> {
    assert_eq!((before.features.len(), after.own_export), (after.features.len(), true));
    let bare = |feature: &Feature| {
        let mut feature = Feature { geometry: None, ..feature.clone() };
        feature.attributes.sort_by(|a, b| a.0.cmp(&b.0));
        feature
    };
    let pairs = before.features.iter().zip(&after.features);
    pairs
        .inspect(|(a, b)| assert_eq!(bare(a), bare(b)))
        .map(|(a, b)| (a.geometry.clone(), b.geometry.clone()))
        .collect()
}

/// A feature's geometry as WKT, then its columns.
pub(crate) fn shown(feature: &Feature) -> String {
    let cells = feature.attributes.iter().map(|(name, value)| match value {
        Value::Text(text) => format!(" {name}={text:?}"),
        Value::Real(number) => format!(" {name}={number:?}"),
        other => format!(" {name}={other}"),
    });
    feature.geometry.as_ref().map_or("-".to_owned(), crate::model::geometry::wkt::text) + &cells.collect::<String>()
}

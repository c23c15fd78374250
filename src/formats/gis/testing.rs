//! Helpers for the tests of the GIS formats.

use std::path::Path;

use crate::formats::collected::Collected;
use crate::formats::registry::ExportFormat;
use crate::formats::{Contents, Output, ReadOptions, Sink, WriteOptions, gather};
use crate::message::Result;
use crate::model::random::Random;
use crate::model::{Feature, Geometry, StatedCrs, Uid, Value};
use crate::road::catalogue::Catalogue;

/// Reads a file as an import would.
pub(crate) fn read_path(path: &Path) -> Result<Collected> {
    let mut sink = Collected::new("test");
    for input in gather::gather(&[path.to_owned()])?.inputs {
        input.format.read(&input.source, &ReadOptions { catalogue: Catalogue::built_in(), figure: None }, &mut sink)?;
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
    let mut output = Output::new(&path, false).unwrap();
    let options = WriteOptions { catalogue: Catalogue::built_in(), sxf_version: Default::default() };
    ExportFormat::for_path(&path).unwrap().writer().unwrap()(contents, &options, &mut output).unwrap();
    output.finish().unwrap();
    std::fs::read(path).unwrap()
}

/// Features of every shape, with the column names and values that are likeliest to be mangled.
pub(crate) fn awkward(crs: &str) -> Collected {
    const TEXTS: [&str; 14] = [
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
    let (mut random, mut contents) = (Random::new(4), Collected::new("test"));
    contents.stated = StatedCrs::Known(crs.parse().unwrap());
    for number in 0..120u8 {
        let class = ["sidewalk", "=側溝", "12"][usize::from(number) / 40];
        let geometry = Geometry::from_shape(&random.shape()).unwrap().filter(|_| number % 10 != 0);
        let mut feature = Feature { uid: Some(Uid::derived(&[&[number]])), ..Feature::new(class, geometry) }
            .with("name", *random.pick(&TEXTS[..8]))
            .with("installed_on", *random.pick(&["1994", "1994-03", "1994-03-31"]))
            .with("class", *random.pick(&TEXTS))
            .with("source_WKT", *random.pick(&TEXTS))
            .with("crs", "123")
            .with("source_fid", random.bits() as i64)
            .with("-幅員", if number % 2 == 0 { random.between(-9.0, 9.0) } else { 3.0 })
            .with("paved", number % 3 == 0)
            .with("photo", Value::Blob(vec![number, 0, 255]));
        // One name, with a different type in each class.
        feature.set("lanes", if class == "12" { Value::from("2") } else { Value::from(2) });
        contents.feature(feature).unwrap();
    }
    contents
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

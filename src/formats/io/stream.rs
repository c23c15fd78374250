//! Defines the two ends between which every format works: a reader fills a [`Sink`], and a writer walks [`Contents`].
//!
//! Features stream through both, so neither side needs them all in memory. The ledger implements the two traits, and so
//! does `Collected` for work that needs no ledger.

use std::collections::BTreeMap;

use super::choices::{Choices, TableReading};
use super::stamp::ExportStamp;
use crate::message::{Error, Result, Warnings};
use crate::model::{Column, Crs, Dataset, Feature, Layer, Name, StatedCrs};
use crate::road::catalogue::Catalogue;
use crate::road::inspection::{INSPECTION, Inspections};

/// Takes what a reader finds in one file.
pub(crate) trait Sink {
    /// Names the coordinate system of the features that follow. Until it is called, their system is unstated.
    fn crs(&mut self, crs: StatedCrs) -> Result<()>;

    /// Takes a feature in metres or degrees, with heights in T.P. The sink projects it.
    fn feature(&mut self, feature: Feature) -> Result<()>;

    /// Fixes the order and types of a class's columns ahead of its features, for files that state them.
    fn columns(&mut self, class: &str, columns: &[Column]);

    /// Keeps what belongs to the whole file, under the name of the format that will write it back.
    fn extra(&mut self, format: &str, bytes: Vec<u8>);

    /// Says that this program wrote the file, so that its features may be in the ledger already.
    fn own_export(&mut self);

    /// Gives the stamp of an export, at any time. A file put together from several exports gives each of theirs.
    fn stamp(&mut self, _stamp: ExportStamp) {}

    /// Says that the file is byte for byte as this program wrote it, so that its extras tell nothing new.
    fn unedited_export(&mut self) {}

    /// Says how a table or a GIS layer was understood.
    fn table(&mut self, _reading: TableReading) {}

    fn warnings(&mut self) -> &mut Warnings;
}

#[derive(Clone, Copy)]
pub(crate) struct ReadOptions<'a> {
    pub catalogue: &'a Catalogue,
    /// The sub-figure of an SXF drawing to take.
    pub figure: Option<&'a str>,
    pub choices: &'a Choices,
    /// The system in which metres will be taken if their file states none.
    pub assumed_crs: Option<Crs>,
}

impl<'a> ReadOptions<'a> {
    /// For a file of which the user has said nothing.
    pub fn new(catalogue: &'a Catalogue) -> Self {
        Self { catalogue, figure: None, choices: Choices::none(), assumed_crs: None }
    }

    /// Refuses, by its name, an arbitrary or foreign system where the features are bound for a plane zone.
    pub fn ensure_may_be_local(&self, name: &str) -> Result<()> {
        match self.assumed_crs {
            Some(ledger @ Crs::Plane { .. }) => {
                Err(Error::input(message!("file-foreign-crs", name = format!("{name:.80}"), ledger = ledger))
                    .next(message!("file-foreign-crs-next")))
            }
            _ => Ok(()),
        }
    }
}

/// A callback that is given each feature in turn. An error from it ends the walk.
pub(crate) type Visit<'a> = &'a mut dyn FnMut(Feature) -> Result<()>;

/// The features to write, usually a selection from one version. They can be walked any number of times.
pub(crate) trait Contents {
    /// The coordinate system of the features, which is a plane zone or local, and never degrees.
    fn crs(&self) -> Crs;

    /// The selected classes, some of which may have no selected feature.
    fn layers(&self) -> &[Layer];

    /// The datasets that the selection can reach, by name.
    fn datasets(&self) -> &[Dataset];

    /// Visits the selected features of a class, their values in the types of its columns. The order is fixed for
    /// a version but need not be the source's.
    fn each(&self, class: &str, visit: Visit) -> Result<()>;

    /// Visits all of a class, selected or not: the alignment of a selected cross section, say.
    fn each_unselected_too(&self, class: &str, visit: Visit) -> Result<()>;

    fn all(&self, class: &str) -> Result<Vec<Feature>> {
        let mut features = Vec::new();
        self.each(class, &mut |feature| {
            features.push(feature);
            Ok(())
        })?;
        Ok(features)
    }

    /// Every inspection. Those of a selected facility count whether they are selected or not.
    fn inspections(&self) -> Result<Inspections> {
        let mut inspections = Inspections::default();
        self.each_unselected_too(INSPECTION, &mut |row| {
            inspections.add(&row);
            Ok(())
        })?;
        Ok(inspections)
    }

    fn count(&self, class: &str) -> Result<u64> {
        self.count_by_visiting(class)
    }

    fn count_by_visiting(&self, class: &str) -> Result<u64> {
        let mut count = 0;
        self.each(class, &mut |_| {
            count += 1;
            Ok(())
        })?;
        Ok(count)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum SxfVersion {
    #[default]
    V30,
    V31,
}

#[derive(Clone, Copy)]
pub(crate) struct WriteOptions<'a> {
    pub catalogue: &'a Catalogue,
    pub sxf_version: SxfVersion,
    /// `None` where the features are not those of one version.
    pub stamp: Option<&'a ExportStamp>,
}

/// What a writer did. Every selected feature is counted on one side or the other.
#[derive(Debug, Default)]
pub(crate) struct Written {
    pub features: u64,
    pub left_out: BTreeMap<Name, u64>,
    pub warnings: Warnings,
}

impl Written {
    pub fn leave_out(&mut self, class: &Name, count: u64) {
        if count > 0 {
            *self.left_out.entry(class.clone()).or_default() += count;
        }
    }
}

//! Lays the stationed rows of several classes over each other, and gives the result as a table, JSON, CSV or a workbook.

use std::io::Write;
use std::path::{Path, PathBuf};

use serde::{Serialize, Serializer};

use super::report::{caption, save, workbook_output};
use super::{Ledger, ReportTable};
use crate::formats::{Contents, Output};
use crate::ledger::{Selection, Snapshot, class_named, is_ledger};
use crate::message::{Error, Language, Message, Result, Warnings};
use crate::model::Layer;
use crate::model::stationed::FROM_DISTANCE;
use crate::report::overlay::{Condition, Overlay};
use crate::road::catalogue::Catalogue;

/// Which stretches to keep, and whether to save them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct OverlayOptions {
    /// Comparisons such as `幅員<5.5`, all of which some row of a stretch must meet.
    pub having: Vec<String>,
    /// A file to write.
    pub output: Option<PathBuf>,
    /// Its form; else its extension decides.
    pub format: Option<TableFormat>,
    /// Whether to overwrite that file if it exists. A ledger is never overwritten.
    pub force: bool,
    /// The language of a workbook. The default is Japanese.
    pub language: Language,
}

impl Default for OverlayOptions {
    fn default() -> Self {
        Self { having: Vec::new(), output: None, format: None, force: false, language: Language::Japanese }
    }
}

/// A form in which a table is saved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TableFormat {
    /// UTF-8 that Excel opens, with headings that are the same in every language.
    Csv,
    /// A workbook.
    Xlsx,
}

impl TableFormat {
    /// Opens the file for a table, in the form that is stated or else in that of its extension.
    pub(super) fn open(stated: Option<Self>, path: &Path, force: bool) -> Result<(Self, Output)> {
        let has = |own: &str| path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(own));
        match stated {
            Some(Self::Xlsx) => Ok((Self::Xlsx, workbook_output(path, force)?)),
            None if has("xlsx") || is_ledger(path) => Ok((Self::Xlsx, workbook_output(path, force)?)),
            _ if (stated.is_some() && !has("xlsx")) || has("csv") => {
                Ok((Self::Csv, Output::new(path, force, is_ledger)?))
            }
            _ => Err(Error::usage(message!("network-not-a-table-file"))
                .in_file(path.display())
                .next(message!("network-not-a-table-file-next"))),
        }
    }
}

/// The stretches of an overlay. It serialises as `roadledger overlay --json` prints it.
#[derive(Debug)]
#[non_exhaustive]
pub struct OverlayReport {
    /// The version that was read.
    pub version: u32,
    /// How many stretches there are.
    pub stretches: usize,
    /// Their length in metres.
    pub length: f64,
    /// What was left out.
    pub warnings: Vec<Message>,
    overlay: Overlay,
    catalogue: &'static Catalogue,
}

impl OverlayReport {
    /// A line for each stretch, or for each combination of its rows where those of one class overlap.
    ///
    /// # Errors
    ///
    /// Fails if one stretch has over a thousand such combinations.
    pub fn table(&self, language: Language) -> Result<ReportTable> {
        Ok(ReportTable::new(&self.overlay.table(self.catalogue, language == Language::Japanese)?, language))
    }

    /// Writes the same lines as CSV.
    ///
    /// # Errors
    ///
    /// As for [`OverlayReport::table`], and if `out` fails.
    pub fn write_csv(&self, mut out: impl Write) -> Result<()> {
        self.overlay.write_csv(&mut out)
    }
}

impl Serialize for OverlayReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        self.overlay.serialize(serializer)
    }
}

impl Ledger {
    /// Cuts each route wherever a selected row begins or ends. Without classes, it takes every class that has stations.
    ///
    /// # Errors
    ///
    /// Fails if a comparison cannot be read, if the output exists and `force` is not set, or if the selection names what the
    /// ledger lacks.
    pub fn overlay(&self, selection: &Selection, options: &OverlayOptions) -> Result<OverlayReport> {
        let output =
            options.output.as_ref().map(|path| TableFormat::open(options.format, path, options.force)).transpose()?;
        let (catalogue, mut warnings) = (self.store.catalogue(), Warnings::default());
        let (overlay, caption) = self.read(message!("network-overlay-progress"), |store| {
            let mut snapshot = Snapshot::select(store, selection)?;
            snapshot.filter.leave_out_removed();
            let mut layers: Vec<Layer> = snapshot.layers().to_vec();
            layers.retain(|layer| !selection.classes.is_empty() || layer.column(FROM_DISTANCE).is_some());
            let named =
                Vec::from_iter(selection.classes.iter().filter_map(|name| class_named(store, name, &layers).ok()));
            layers.sort_by_key(|layer| named.iter().position(|class| *class == layer.class));
            let conditions = options
                .having
                .iter()
                .map(|text| Condition::parse(text, &layers, catalogue))
                .collect::<Result<Vec<_>>>()?;
            let strip = snapshot.filter.strip();
            let range_m = strip.map_or((f64::MIN, f64::MAX), |strip| strip.range_m());
            let is_wanted = |row: &_| strip.is_none_or(|strip| strip.holds_row(row));
            let mut overlay = Overlay::of(&snapshot, layers, &is_wanted, range_m, &mut warnings)?;
            overlay.keep_having(&conditions);
            let mut caption = caption(store, &snapshot, selection)?;
            caption.conditions.extend(options.having.iter().map(Into::into));
            Ok((overlay, caption))
        })?;
        match output {
            Some((TableFormat::Csv, mut output)) => {
                output.write_main(|out| overlay.write_csv(out))?;
                output.finish()?;
            }
            Some((TableFormat::Xlsx, output)) => save(
                output,
                &[overlay.table(catalogue, options.language == Language::Japanese)?],
                &caption,
                options.language,
            )?,
            None => {}
        }
        let (stretches, length) = (overlay.len(), overlay.length_m());
        Ok(OverlayReport {
            version: caption.version,
            stretches,
            length,
            warnings: warnings.messages(),
            overlay,
            catalogue,
        })
    }
}

//! Reads the inputs on a thread of their own, as the [`Sink`] of each format's reader. It projects and packs their
//! features, and hands them to the thread that writes the ledger.

mod placed_rows;
mod reprojection;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::mpsc::{self, SyncSender};

use rustc_hash::FxHashMap;

pub(super) use self::reprojection::Reprojection;
use super::choices::DatasetChoices;
use super::matching::{FeatureSet, MatchKeys, stations_as_text};
use crate::formats::{ExportStamp, Sink, TableReading};
use crate::ledger::store::block::{CompressedBlock, FeatureBuffer, Packer};
use crate::ledger::tables::SqlNames;
use crate::message::{Error, Result, Warnings};
use crate::model::crs::plausibility::Spread;
use crate::model::feature::Extras;
use crate::model::names::{INSTALLED_ON, NAME, ROAD_SECTION};
use crate::model::{Bounds, Column, Crs, Date, Feature, Layer, Name, StatedCrs, Uid, Value};
use crate::road::catalogue::Catalogue;
use crate::road::inspection;
use crate::road::statutory::section_key;

/// One packer's worth, so that the reader can go on while those are written.
const BLOCKS_WAITING: usize = 512;
const READER_STACK_BYTES: usize = 16 << 20;

pub(super) type ReadInto<'a> = Box<dyn FnOnce(&mut dyn Sink) -> Result<()> + Send + 'a>;

/// One input to read.
pub(super) struct InputTask<'a> {
    /// How messages name it.
    pub label: String,
    pub dataset: Name,
    /// Whether features may go straight to the ledger, since it has none that they could be.
    pub is_new: bool,
    pub is_spreadsheet: bool,
    pub surface_date: Option<SurfaceDate>,
    /// What the reader was told, for the dataset to remember.
    pub choices: Option<&'a DatasetChoices>,
    pub read: ReadInto<'a>,
}

/// The date for those areas of the road surface that have none. Without it, they would show under `--on` for all time.
#[derive(Clone, Copy)]
pub(super) struct SurfaceDate {
    pub date: Date,
    pub catalogue: &'static Catalogue,
}

impl SurfaceDate {
    fn fill_in(self, feature: &mut Feature) {
        if feature.get(INSTALLED_ON).is_null()
            && self.catalogue.class(&feature.class).is_some_and(|class| class.road_surface)
        {
            feature.set(INSTALLED_ON, self.date.to_string());
        }
    }
}

pub(super) enum ReaderEvent {
    /// The reader starts on a dataset that the ledger has already.
    Begin(Name),
    /// The system that a new ledger takes.
    Crs(Crs),
    /// Columns that a file declares.
    Columns(Layer),
    /// New features, with their uids.
    Block(CompressedBlock),
    End(Box<ReadInput>),
}

/// One input that has been read to its end.
#[derive(Default)]
pub(super) struct ReadInput {
    pub label: String,
    pub dataset: Name,
    /// The features that must be matched before they are recorded, and what each is known by.
    pub held: FeatureBuffer,
    pub keys: Vec<MatchKeys>,
    /// Whether any of them needs its route, for [`ReadInput::place_rows`].
    pub has_stationed_rows: bool,
    pub has_inspections: bool,
    /// Knows the uids that its other features have taken, where those went straight to the ledger.
    pub uids: UidAssigner,
    /// The columns that the held features of each class mention.
    pub supplied: BTreeMap<Name, BTreeSet<Name>>,
    /// For a layer of an export that was saved under another name, the class that it is.
    pub true_classes: BTreeMap<Name, Name>,
    pub extras: Extras,
    /// Whether it has been through a spreadsheet, as far as its format tells.
    pub is_spreadsheet: bool,
    pub stamps: Vec<ExportStamp>,
    pub stated_crs: Option<Crs>,
    pub is_own_export: bool,
    pub is_unedited: bool,
    pub crs_was_assumed: bool,
    pub features: u64,
    pub bounds: Option<Bounds>,
    pub spread: Spread,
    pub tables: Vec<TableReading>,
    pub warnings: Warnings,
}

impl ReadInput {
    /// Hands the held features to `work`, for matching.
    pub fn with_features<T>(&self, work: impl FnOnce(&FeatureSet) -> T) -> T {
        work(&FeatureSet { keys: &self.keys, fetch: &|index| self.held.get(index) })
    }

    /// Whether some ledger wrote it. A file whose mark was lost in another program still shows by its uids.
    pub fn is_export(&self) -> bool {
        self.is_own_export || self.keys.iter().any(|keys| keys.uid.is_some())
    }
}

/// Gives new features the uids that any office would give them.
#[derive(Default)]
pub(super) struct UidAssigner {
    /// How many features have had each first choice.
    taken: FxHashMap<Uid, u32>,
}

impl UidAssigner {
    pub fn next_uid(&mut self, feature: &Feature) -> Uid {
        let (dataset, class) = (feature.dataset.as_deref().unwrap_or_default().as_bytes(), feature.class.as_bytes());
        let first_choice = match (inspection::key_of(feature).as_deref().or(feature.matching_key()), &feature.geometry)
        {
            (Some(key), _) => Uid::derived(&[dataset, class, b"key", key.as_bytes()]),
            // Its shape depends on which lines the office has so far.
            (None, _) if feature.is_placed_by_station() => {
                Uid::derived(&[dataset, class, b"stations", stations_as_text(feature).as_bytes()])
            }
            (None, geometry) => {
                Uid::derived(&[dataset, class, b"geom", geometry.as_ref().map_or(&[], |geometry| geometry.wkb())])
            }
        };
        let taken = self.taken.entry(first_choice).or_default();
        *taken += 1;
        if *taken == 1 { first_choice } else { Uid::derived(&[&first_choice.0, &taken.to_le_bytes()]) }
    }
}

/// Reads the tasks in turn, and gives `take` what they yield.
pub(super) fn read_all(
    tasks: Vec<InputTask>,
    reprojection: Reprojection,
    sql_names: SqlNames,
    mut take: impl FnMut(ReaderEvent) -> Result<()>,
) -> Result<()> {
    let (sender, messages) = mpsc::sync_channel(BLOCKS_WAITING);
    let read = move || {
        let mut sink = ReadingSink { sender, reprojection, sql_names, announced: None, input: InputState::default() };
        tasks.into_iter().try_for_each(|task| sink.read(task))
    };
    std::thread::scope(|scope| {
        let reader = std::thread::Builder::new().stack_size(READER_STACK_BYTES).spawn_scoped(scope, read)?;
        let taken = messages.into_iter().try_for_each(&mut take);
        // Where taking failed, that is why the reader stopped.
        taken.and(reader.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}

struct ReadingSink {
    sender: SyncSender<ReaderEvent>,
    reprojection: Reprojection,
    sql_names: SqlNames,
    announced: Option<Crs>,
    input: InputState,
}

#[derive(Default)]
struct InputState {
    input: ReadInput,
    is_new: bool,
    surface_date: Option<SurfaceDate>,
    uids: UidAssigner,
    streamed: Packer,
}

impl ReadingSink {
    fn read(
        &mut self,
        InputTask { label, dataset, is_new, is_spreadsheet, surface_date, choices, read }: InputTask,
    ) -> Result<()> {
        if !is_new {
            self.send(ReaderEvent::Begin(dataset.clone()))?;
        }
        self.input = InputState {
            input: ReadInput { label, dataset, is_spreadsheet, ..ReadInput::default() },
            is_new,
            surface_date,
            streamed: Packer::by_place(),
            ..InputState::default()
        };
        self.reprojection.remembered = choices.and_then(DatasetChoices::zone);
        self.reprojection.state(StatedCrs::Unstated);
        read(self)?;
        self.flush().map_err(|error| error.in_file(&self.input.input.label))?;
        let InputState { mut input, uids, .. } = std::mem::take(&mut self.input);
        input.uids = if input.has_stationed_rows { uids } else { UidAssigner::default() };
        let is_sure = input.stated_crs.is_some() && !input.is_own_export;
        self.reprojection.doubt_unit(is_sure, &mut input.warnings).map_err(|error| error.in_file(&input.label))?;
        choices.into_iter().for_each(|choices| choices.remember_in(&mut input));
        input.crs_was_assumed = std::mem::take(&mut self.reprojection.assumed);
        self.send(ReaderEvent::End(Box::new(input)))
    }

    fn flush(&mut self) -> Result<()> {
        if let Some(crs) = self.reprojection.ledger.filter(|crs| self.announced.replace(*crs).is_none()) {
            self.send(ReaderEvent::Crs(crs))?;
        }
        self.input.streamed.drain().try_for_each(|block| self.send(ReaderEvent::Block(block.compress()?)))
    }

    fn send(&self, message: ReaderEvent) -> Result<()> {
        self.sender.send(message).map_err(|_| Error::system(message!("import-stopped")))
    }
}

impl Sink for ReadingSink {
    fn crs(&mut self, crs: StatedCrs) -> Result<()> {
        if let StatedCrs::Known(known @ (Crs::Plane { .. } | Crs::Geographic(_))) = crs {
            self.input.input.stated_crs = Some(known);
        }
        self.reprojection.state(crs);
        Ok(())
    }

    fn feature(&mut self, mut feature: Feature) -> Result<()> {
        let InputState { input, is_new, surface_date, uids, streamed } = &mut self.input;
        self.reprojection.place(&mut feature, &mut input.warnings)?;
        self.sql_names.feature(&mut feature);
        feature.attributes.iter_mut().for_each(|(column, value)| tidy(column, value));
        surface_date.inspect(|date| date.fill_in(&mut feature));
        feature.dataset = Some(input.dataset.clone());
        input.features += 1;
        input.bounds = Bounds::merged(input.bounds, feature.geometry.as_ref().map(|geometry| geometry.bounds()));
        feature.geometry.iter().for_each(|geometry| input.spread.add(&feature, geometry.bounds()));
        let needs_route = placed_rows::needs_route(&feature);
        input.has_stationed_rows |= needs_route;
        if &*feature.class == ROAD_SECTION && feature.key.is_none() {
            feature.key = section_key(&feature);
        }
        // Another dataset may have the same inspection.
        let inspection = inspection::key_of(&feature);
        let must_wait = needs_route || inspection.is_some();
        input.has_inspections |= inspection.is_some();
        feature.key = feature.key.or(inspection);
        if *is_new && feature.uid.is_none() && !input.is_own_export && !must_wait {
            streamed.put(uids.next_uid(&feature), &feature);
            return if streamed.is_full() { self.flush() } else { Ok(()) };
        }
        input.held.push(&feature);
        input.keys.push(MatchKeys::of(&feature));
        let supplied = input.supplied.entry(feature.class).or_default();
        supplied.extend(feature.attributes.into_iter().map(|(column, _)| column));
        Ok(())
    }

    fn columns(&mut self, class: &str, columns: &[Column]) {
        let mut layer = Layer::new(class);
        columns.iter().for_each(|column| layer.add_column(&column.name, column.kind));
        let layer = self.sql_names.layer(layer);
        // If the import has stopped, the next block says so.
        self.send(ReaderEvent::Columns(layer)).ok();
    }

    fn extra(&mut self, format: &str, bytes: Vec<u8>) {
        self.input.input.extras.insert(format.into(), bytes.into());
    }

    fn unedited_export(&mut self) {
        self.input.input.is_unedited = true;
    }

    fn own_export(&mut self) {
        self.input.input.is_own_export = true;
    }

    fn stamp(&mut self, stamp: ExportStamp) {
        let input = &mut self.input.input;
        input.is_own_export = true;
        // Two are enough to tell that the file is a mixture.
        if input.stamps.len() < 2 && !input.stamps.contains(&stamp) {
            input.stamps.push(stamp);
        }
    }

    fn table(&mut self, reading: TableReading) {
        self.input.input.tables.push(reading);
    }

    fn warnings(&mut self) -> &mut Warnings {
        &mut self.input.input.warnings
    }
}

fn tidy(column: &str, value: &mut Value) {
    match value {
        // SQLite would store it as NULL.
        Value::Real(number) if number.is_nan() => *value = Value::Null,
        Value::Text(text) if column == NAME && (text.is_empty() || text.trim().len() < text.len()) => {
            *value = Value::trimmed(text)
        }
        _ => {}
    }
}

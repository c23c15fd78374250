//! The steps of an import, in order: find the files, name their datasets, read them, record what they bring, and gather
//! the warnings.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::slice::from_ref;

use super::choices::{self, DatasetChoices};
use super::datasets;
use super::edition::inspections::find_facilities;
use super::edition::{LastEdition, import_edition};
use super::lending::import_against;
use super::reading::{self, InputTask, ReadInput, ReaderEvent, Reprojection, SurfaceDate};
use super::returned::{import_returned, is_returned};
use super::supersede::{supersede, warn_of_overlap};
use super::updater::{Assurances, Updater};

use crate::formats::registry::Format;
use crate::formats::registry::gather::{Input, counts_by_kind, gather, gather_retrying};
use crate::formats::{Choices, ReadOptions, TableReading};
use crate::ledger::placing::follow_redrawn_routes;
use crate::ledger::recorder::Recorded;
use crate::ledger::setup::note_catalogue;
use crate::ledger::tables::SqlNames;
use crate::ledger::{Counts, Signature, Store, is_ledger};
use crate::message::{Error, Result, Warnings};
use crate::model::crs::plausibility::Spread;
use crate::model::{Bounds, Crs, Date, Feature, Name, Resolutions};

/// An input this far from all that the ledger holds is probably in another zone than was thought.
const REMOTE_M: f64 = 100_000.0;

#[derive(Default)]
pub(crate) struct ImportRequest<'a> {
    pub paths: &'a [PathBuf],
    /// The system of a new ledger, and of inputs that state none.
    pub crs: Option<Crs>,
    pub dataset: Option<&'a str>,
    pub figure: Option<&'a str>,
    pub choices: Choices,
    /// The export that the input is an edited copy of.
    pub base: Option<&'a Path>,
    /// Whether the file is to stand whatever the office has done.
    pub replace: bool,
    /// Whether its road surface takes the place of the older surface under it.
    pub supersede: bool,
    /// The day on which that surface was laid, for the areas that do not say.
    pub laid_on: Option<Date>,
    pub resolutions: Resolutions,
}

#[derive(Debug, Default)]
pub(crate) struct Imported {
    pub recorded: Recorded,
    pub classes: BTreeMap<Name, Counts>,
    /// The number of features in which the office's change stood against a file.
    pub kept: u64,
    pub inputs: Vec<InputSummary>,
    pub warnings: Warnings,
}

/// What one file held.
#[derive(Clone, Debug)]
pub(crate) struct InputSummary {
    pub file: String,
    pub format: &'static str,
    pub dataset: Name,
    pub features: u64,
    pub tables: Vec<TableReading>,
}

/// Brings files into an open ledger.
#[derive(Clone, Copy)]
pub(crate) struct Importer<'a> {
    pub(in crate::ledger) store: &'a Store,
}

impl Importer<'_> {
    pub fn import(&self, request: &ImportRequest, signature: Signature) -> Result<Imported> {
        self.store.worktree().ensure_committed()?;
        let own_file = self.store.path().canonicalize().ok();
        if let Some(path) = request.paths.iter().find(|path| own_file.is_some() && path.canonicalize().ok() == own_file)
        {
            return Err(Error::usage(message!("import-ledger-itself"))
                .in_file(path.display())
                .next(message!("import-ledger-itself-next")));
        }
        let assumed_crs = request.crs.filter(|crs| !matches!(crs, Crs::Geographic(_))).or(self.settled_crs()?);
        let options = ReadOptions { figure: request.figure, assumed_crs, ..ReadOptions::new(self.store.catalogue()) };
        let choices_for =
            |input: &Input, dataset: &Name| DatasetChoices::new(self.store, dataset, input.format, request);
        let gathered = gather_retrying(request.paths, is_ledger, &mut |input| {
            let choices =
                choices_for(input, &datasets::names(self.store.history(), from_ref(input), request.dataset)?[0])?
                    .joined;
            Ok(choices != Choices::default()
                && input.format.probe(&input.source, &ReadOptions { choices: &choices, ..options }).is_ok())
        })?;
        choices::check_flags(self.store, &request.choices, &gathered.inputs)?;
        let names = datasets::names(self.store.history(), &gathered.inputs, request.dataset)?;
        let named = || gathered.inputs.iter().zip(&names);
        let catalogue = self.store.catalogue();
        let surface_date = request.laid_on.map(|date| SurfaceDate { date, catalogue });
        let choices = named().map(|(input, dataset)| choices_for(input, dataset)).collect::<Result<Vec<_>>>()?;
        let tasks = named().zip(&choices).map(|((input, dataset), choices)| InputTask {
            surface_date,
            choices: Some(choices),
            ..task(input, dataset, choices.applied_to(options))
        });
        let tasks = tasks.collect();
        let assurances = Assurances { dataset_was_named: request.dataset.is_some(), replace: request.replace };
        let mut updater = Updater::new(self.store, assurances, &request.resolutions)?;
        note_catalogue(self.store, &mut updater.recorder)?;
        let (inputs, sources) = std::thread::scope(|scope| {
            let describing = scope.spawn(|| {
                named().map(|(input, dataset)| datasets::describe(&input.source, dataset)).collect::<Result<_>>()
            });
            let inputs = match request.base {
                Some(lent) => self.read_returned(tasks, (lent, options), request.crs, &mut updater),
                None => self.read_into(tasks, request.crs, &mut updater),
            };
            (inputs, describing.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        });
        let inputs = inputs?;
        choices::check_headings(&request.choices, &inputs)?;
        updater.recorder.sources = sources?;
        for (source, input) in updater.recorder.sources.iter_mut().zip(&inputs) {
            source.crs = input.stated_crs.map(Crs::code);
        }
        let read = |(file, input): (&Input, &ReadInput)| InputSummary {
            file: input.label.clone(),
            format: file.format.name(),
            dataset: input.dataset.clone(),
            features: input.features,
            tables: input.tables.clone(),
        };
        let summaries: Vec<InputSummary> = gathered.inputs.iter().zip(&inputs).map(read).collect();
        let known = self.store.history().dataset_names(self.store.history().head()?)?;
        let may_be_renamed = |input: &ReadInput| request.dataset.is_none() && !known.contains(&input.dataset);
        let with_inspections = summaries.iter().zip(&inputs).filter(|(_, input)| input.has_inspections);
        let with_inspections = Vec::from_iter(with_inspections.map(|(it, input)| (it, may_be_renamed(input))));
        let has_export = inputs.iter().any(|input| input.is_own_export);
        let mut warnings = self.warnings_of(inputs)?;
        updater.warn_of_new_forms(has_export, &mut warnings)?;
        match request.supersede {
            true => supersede(self.store, &mut updater.recorder, &names.iter().cloned().collect(), &mut warnings)?,
            false => warn_of_overlap(self.store, &mut updater.recorder, &mut warnings)?,
        }
        for unread in &gathered.unread {
            match unread.format {
                Some(_) => warnings.note(message!("import-table-passed-over", cause = unread.cause.located())),
                None => {
                    let cause = message!(
                        "import-format-passed-over",
                        cause = unread.cause.message(),
                        advice = unread.cause.advice().unwrap_or(unread.cause.message())
                    );
                    warnings.case(cause, || unread.source.name())
                }
            }
        }
        if !gathered.passed_over.is_empty() {
            let kinds = counts_by_kind(&gathered.passed_over);
            let count: u64 = gathered.passed_over.values().sum();
            warnings.note(message!("import-passed-over", count = count, kinds = kinds));
        }
        gathered.attachable.iter().for_each(|hint| warnings.note(hint.clone()));
        let given = request.paths.iter().map(|path| path.file_name().unwrap_or(path.as_os_str()).to_string_lossy());
        let message = || match given.len() {
            0..=3 => format!("Import {}", given.collect::<Vec<_>>().join(", ")),
            count => format!("Import {count} files"),
        };
        let mut imported = finish(updater, signature.or_message(message), summaries.clone(), warnings)?;
        if !with_inspections.is_empty() {
            find_facilities(self.store, &with_inspections, &mut imported.warnings)?;
        }
        Ok(imported)
    }

    /// Imports an edition of a dataset whose features are in the ledger's coordinates already.
    pub fn import_features(
        &self,
        dataset: &str,
        features: Vec<Feature>,
        request: &ImportRequest,
        signature: Signature,
    ) -> Result<Imported> {
        self.store.worktree().ensure_committed()?;
        let read = Box::new(|sink: &mut dyn crate::formats::Sink| {
            features.into_iter().try_for_each(|feature| sink.feature(feature))
        });
        let task = InputTask {
            label: dataset.to_owned(),
            dataset: dataset.into(),
            is_new: false,
            is_spreadsheet: false,
            surface_date: None,
            choices: None,
            read,
        };
        let assurances = Assurances { dataset_was_named: true, replace: request.replace };
        let mut updater = Updater::new(self.store, assurances, &request.resolutions)?;
        let mut warnings = self.warnings_of(self.read_into(vec![task], self.store.crs()?, &mut updater)?)?;
        warn_of_overlap(self.store, &mut updater.recorder, &mut warnings)?;
        finish(updater, signature, Vec::new(), warnings)
    }

    /// The features of a file in the ledger's coordinates, for a use other than recording them.
    pub(in crate::ledger) fn read_features(&self, path: &Path) -> Result<Vec<Feature>> {
        let inputs = gather(&[path.to_owned()], is_ledger)?.inputs;
        let options = ReadOptions { assumed_crs: self.store.crs()?, ..ReadOptions::new(self.store.catalogue()) };
        let tasks = inputs.iter().map(|input| task(input, &"file".into(), options)).collect();
        self.read_held(tasks, None, &mut |_| {})?.iter().flat_map(|input| input.held.iter()).collect()
    }

    fn read_into(&self, mut tasks: Vec<InputTask>, crs: Option<Crs>, updater: &mut Updater) -> Result<Vec<ReadInput>> {
        let known: BTreeSet<Name> = self.store.history().dataset_names(self.store.history().head()?)?;
        tasks.iter_mut().for_each(|task| task.is_new = !known.contains(&task.dataset));
        updater.recorder.editions = tasks.iter().map(|task| task.dataset.clone()).collect();
        let (history, identity, mut last_edition) = (updater.history, self.store.identity()?, None);
        let (sql_names, mut inputs, mut waiting) =
            (SqlNames::of(updater.recorder.layers().values()), Vec::new(), Vec::new());
        reading::read_all(tasks, Reprojection::new(self.settled_crs()?, crs), sql_names, |message| match message {
            ReaderEvent::Begin(dataset) => LastEdition::load(history, &dataset).map(|last| last_edition = Some(last)),
            ReaderEvent::Crs(crs) => updater.recorder.restate_crs(crs),
            ReaderEvent::Columns(layer) => {
                updater.declared.insert(layer.class.clone(), layer);
                Ok(())
            }
            ReaderEvent::Block(compressed) => {
                updater.declare(&compressed.block.class);
                updater.recorder.put_block(compressed)
            }
            ReaderEvent::End(mut input) => {
                match input.has_stationed_rows {
                    true => waiting.push((inputs.len(), last_edition.take(), std::mem::take(&mut updater.declared))),
                    false => merge_input(updater, &mut input, last_edition.take(), &identity)?,
                }
                inputs.push(*input);
                Ok(())
            }
        })?;
        // Stationed rows come last, since a later file may bring the lines of their routes.
        for (index, last_edition, declared) in waiting {
            updater.declared = declared;
            merge_input(updater, &mut inputs[index], last_edition, &identity)?;
        }
        Ok(inputs)
    }

    /// The ledger's coordinate system, unless nothing has settled it yet. A version must state one, so a ledger that began with
    /// tables of sections says `local` until the first shapes arrive.
    fn settled_crs(&self) -> Result<Option<Crs>> {
        let (history, crs) = (self.store.history(), self.store.crs()?);
        let is_open = crs == Some(Crs::Local) && history.head()? > 0 && !history.has_had_shapes()?;
        Ok(crs.filter(|_| !is_open))
    }

    fn read_held(
        &self,
        tasks: Vec<InputTask>,
        crs: Option<Crs>,
        declare: &mut dyn FnMut(crate::model::Layer),
    ) -> Result<Vec<ReadInput>> {
        let (sql_names, mut inputs) =
            (SqlNames::of(self.store.history().layers_at(self.store.history().head()?)?.values()), Vec::new());
        reading::read_all(tasks, Reprojection::new(self.store.crs()?, crs), sql_names, |message| {
            match message {
                ReaderEvent::Columns(layer) => declare(layer),
                ReaderEvent::End(input) => inputs.push(*input),
                ReaderEvent::Begin(_) | ReaderEvent::Crs(_) | ReaderEvent::Block(_) => {}
            }
            Ok(())
        })?;
        Ok(inputs)
    }

    /// Several files, such as the Shapefiles of one zip, are each compared with the lent one of the same name.
    fn read_returned<'a>(
        &self,
        tasks: Vec<InputTask<'a>>,
        (lent, options): (&Path, ReadOptions<'a>),
        crs: Option<Crs>,
        updater: &mut Updater,
    ) -> Result<Vec<ReadInput>> {
        let lent = gather(&[lent.to_owned()], is_ledger)?.inputs;
        let (is_one_pair, mut inputs) = (lent.len() == 1 && tasks.len() == 1, Vec::new());
        let refusal =
            || Error::usage(message!("import-base-needs-one-file")).next(message!("import-base-needs-one-file-next"));
        for returned in tasks {
            let has_its_name = |base: &&Input| Path::new(&returned.label).ends_with(base.source.file_name());
            let [base] = lent.iter().filter(|base| is_one_pair || has_its_name(base)).collect::<Vec<_>>()[..] else {
                return Err(refusal());
            };
            let options = returned.choices.map_or(options, |choices| choices.applied_to(options));
            let mut declare = |layer: crate::model::Layer| drop(updater.declared.insert(layer.class.clone(), layer));
            let pair = self.read_held(vec![task(base, &"lent".into(), options), returned], crs, &mut declare)?;
            let [mut base, mut returned] = <[ReadInput; 2]>::try_from(pair).map_err(|_| refusal())?;
            updater.place_rows(&mut base)?;
            updater.place_rows(&mut returned)?;
            import_against(updater, &base, &mut returned)?;
            // What went out from this ledger comes back in its system.
            inputs.push(ReadInput { crs_was_assumed: false, ..returned });
        }
        Ok(inputs)
    }

    fn warnings_of(&self, inputs: Vec<ReadInput>) -> Result<Warnings> {
        let (crs, extent, mut warnings) =
            (self.store.crs()?, self.store.history().extent(self.store.history().head()?)?, Warnings::default());
        let mut earlier: Vec<(String, Spread)> = Vec::new();
        for mut input in inputs {
            match crs {
                _ if !input.crs_was_assumed => {}
                Some(crs) => input.warnings.note(message!("import-crs-assumed", crs = crs)),
                None => input.warnings.note(message!("import-crs-none")),
            }
            if input.features == 0 {
                input.warnings.note(message!("import-no-features"));
            }
            if extent.zip(input.bounds).is_some_and(|(extent, own): (Bounds, _)| !extent.grown(REMOTE_M).meets(&own)) {
                input.warnings.note(message!("import-remote", km = REMOTE_M / 1000.0));
            }
            input
                .spread
                .doubts(crs.unwrap_or(Crs::Local))
                .into_iter()
                .for_each(|doubt| input.warnings.note(doubt.message));
            input.spread.repeats_of(&earlier).into_iter().for_each(|repeat| input.warnings.note(repeat));
            warnings.absorb(&input.label, input.warnings);
            earlier.push((input.label, input.spread));
        }
        Ok(warnings)
    }
}

fn task<'a>(input: &'a Input, dataset: &Name, options: ReadOptions<'a>) -> InputTask<'a> {
    InputTask {
        label: input.source.name().to_owned(),
        dataset: dataset.clone(),
        is_new: false,
        is_spreadsheet: matches!(input.format, Format::Csv | Format::Workbook),
        surface_date: None,
        choices: None,
        read: Box::new(move |sink| input.format.read(&input.source, &options, sink)),
    }
}

/// Merges what one input holds into the ledger, and lets go of its features.
fn merge_input<'a>(
    updater: &mut Updater<'a>,
    input: &mut ReadInput,
    last: Option<LastEdition<'a>>,
    identity: &str,
) -> Result<()> {
    updater.place_rows(input)?;
    match is_returned(updater.history, identity, input)? {
        true => import_returned(updater, input)?,
        false => import_edition(updater, input, last)?,
    }
    (input.held, input.keys) = Default::default();
    Ok(())
}

/// Records the version, unless a conflict is open.
fn finish(
    updater: Updater,
    signature: Signature,
    inputs: Vec<InputSummary>,
    mut warnings: Warnings,
) -> Result<Imported> {
    let Updater { history, mut recorder, session, kept, warnings: of_updater, .. } = updater;
    session.finish()?;
    of_updater.messages().into_iter().for_each(|warning| warnings.note(warning));
    follow_redrawn_routes(history, &mut recorder, &mut warnings)?;
    Ok(Imported { classes: recorder.classes()?, recorded: recorder.finish(signature)?, kept, inputs, warnings })
}

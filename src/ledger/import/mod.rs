//! Brings files into the ledger as one version.

mod datasets;
mod intake;
mod lending;
mod matching;
mod overlay;
mod placing;
mod pool;
mod update;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use intake::{Arrival, Job, Message};
use placing::Placing;
use serde::Serialize;
use update::Updater;

use super::recorder::Recorded;
use super::spelling::Spelling;
use super::{Counts, Signature, Store};
use crate::formats::ReadOptions;
use crate::formats::gather::{Input, gather};
use crate::message::{Error, Result, Warnings};
use crate::model::names::counted;
use crate::model::{Bounds, Crs, Feature, Name, Resolutions};

/// An input this far from all that the ledger holds is probably in another zone than was thought.
const REMOTE_M: f64 = 100_000.0;

#[derive(Default)]
pub(crate) struct ImportRequest<'a> {
    pub paths: &'a [PathBuf],
    /// The system of a new ledger, and of inputs that state none.
    pub crs: Option<Crs>,
    pub dataset: Option<&'a str>,
    pub figure: Option<&'a str>,
    /// The export that the input is an edited copy of.
    pub base: Option<&'a Path>,
    pub resolutions: Resolutions,
}

#[derive(Debug, Default)]
pub(crate) struct Imported {
    pub recorded: Recorded,
    pub classes: BTreeMap<Name, Counts>,
    pub inputs: Vec<InputRead>,
    pub warnings: Warnings,
}

/// What one file held.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct InputRead {
    pub file: String,
    pub format: &'static str,
    pub dataset: Name,
    pub features: u64,
}

impl Store {
    pub fn import(&self, request: &ImportRequest, signature: Signature) -> Result<Imported> {
        self.ensure_committed()?;
        let own_file = self.path().canonicalize().ok();
        if let Some(path) = request.paths.iter().find(|path| own_file.is_some() && path.canonicalize().ok() == own_file)
        {
            return Err(Error::usage("is the ledger itself")
                .in_file(path.display())
                .next("To record edits made in it, use `roadledger commit`."));
        }
        let gathered = gather(request.paths)?;
        let names = datasets::names(&gathered.inputs, request.dataset)?;
        let inputs = || gathered.inputs.iter().zip(&names);
        let jobs = inputs().map(|(input, dataset)| self.job(input, dataset, request.figure)).collect();
        let mut updater = Updater::new(self, request.dataset.is_some())?;
        let (arrivals, sources) = std::thread::scope(|scope| {
            let describing = scope.spawn(|| {
                inputs().map(|(input, dataset)| datasets::describe(&input.source, dataset)).collect::<Result<_>>()
            });
            let arrivals = match request.base {
                Some(lent) => self.read_returned(jobs, lent, request, &mut updater),
                None => self.read_into(jobs, request.crs, &mut updater),
            };
            (arrivals, describing.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        });
        let arrivals = arrivals?;
        updater.recorder.sources = sources?;
        let read = |(input, arrival): (&Input, &Arrival)| InputRead {
            file: arrival.label.clone(),
            format: input.format.name(),
            dataset: arrival.dataset.clone(),
            features: arrival.features,
        };
        let inputs: Vec<InputRead> = gathered.inputs.iter().zip(&arrivals).map(read).collect();
        let mut warnings = self.warnings_of(arrivals)?;
        if !gathered.passed_over.is_empty() {
            let kinds: Vec<String> =
                gathered.passed_over.iter().map(|(kind, count)| format!("{count} {kind}")).collect();
            warnings.note(format!(
                "passed over {}: {}",
                counted(gathered.passed_over.values().sum(), "other file"),
                kinds.join(", ")
            ));
        }
        let given = request.paths.iter().map(|path| path.file_name().unwrap_or(path.as_os_str()).to_string_lossy());
        let message = || match given.len() {
            0..=3 => format!("Import {}", given.collect::<Vec<_>>().join(", ")),
            count => format!("Import {count} files"),
        };
        Ok(Imported {
            classes: updater.recorder.classes()?,
            recorded: updater.recorder.finish(signature.or_message(message))?,
            inputs,
            warnings,
        })
    }

    /// Makes a dataset match features that are in the ledger's coordinates already.
    pub fn import_features(&self, dataset: &str, features: Vec<Feature>, signature: Signature) -> Result<Imported> {
        self.ensure_committed()?;
        let read = Box::new(|sink: &mut dyn crate::formats::Sink| {
            features.into_iter().try_for_each(|feature| sink.feature(feature))
        });
        let job = Job { label: dataset.to_owned(), dataset: dataset.into(), is_new: false, read };
        let mut updater = Updater::new(self, true)?;
        let warnings = self.warnings_of(self.read_into(vec![job], self.crs()?, &mut updater)?)?;
        Ok(Imported {
            classes: updater.recorder.classes()?,
            recorded: updater.recorder.finish(signature)?,
            inputs: Vec::new(),
            warnings,
        })
    }

    /// The features of a file in the ledger's coordinates, for a use other than recording them.
    pub(super) fn read_features(&self, path: &Path) -> Result<Vec<Feature>> {
        let inputs = gather(&[path.to_owned()])?.inputs;
        let jobs = inputs.iter().map(|input| self.job(input, &"file".into(), None)).collect();
        self.read_held(jobs, None, &mut |_| {})?.iter().flat_map(|arrival| arrival.held.iter()).collect()
    }

    fn job<'a>(&self, input: &'a Input, dataset: &Name, figure: Option<&'a str>) -> Job<'a> {
        let options = ReadOptions { catalogue: self.catalogue, figure };
        let read =
            Box::new(move |sink: &mut dyn crate::formats::Sink| input.format.read(&input.source, &options, sink));
        Job { label: input.source.name().to_owned(), dataset: dataset.clone(), is_new: false, read }
    }

    fn read_into(&self, mut jobs: Vec<Job>, crs: Option<Crs>, updater: &mut Updater) -> Result<Vec<Arrival>> {
        let known: BTreeSet<Name> = self.dataset_names(self.head()?)?;
        jobs.iter_mut().for_each(|job| job.is_new = !known.contains(&job.dataset));
        let (spelling, mut arrivals) = (Spelling::of(updater.recorder.layers().values()), Vec::new());
        intake::read_all(jobs, Placing::new(self.crs()?, crs), spelling, |message| match message {
            Message::Crs(crs) => updater.recorder.set_crs(crs),
            Message::Columns(layer) => {
                updater.declared.insert(layer.class.clone(), layer);
                Ok(())
            }
            Message::Block(sealed) => {
                updater.declare(&sealed.block.class);
                updater.recorder.put_block(sealed)
            }
            Message::End(mut arrival) => {
                let is_new = !known.contains(&arrival.dataset);
                updater.update(&mut arrival, is_new)?;
                arrivals.push(Arrival { held: Default::default(), ..*arrival });
                Ok(())
            }
        })?;
        Ok(arrivals)
    }

    fn read_held(
        &self,
        jobs: Vec<Job>,
        crs: Option<Crs>,
        declare: &mut dyn FnMut(crate::model::Layer),
    ) -> Result<Vec<Arrival>> {
        let (spelling, mut arrivals) = (Spelling::of(self.layers_at(self.head()?)?.values()), Vec::new());
        intake::read_all(jobs, Placing::new(self.crs()?, crs), spelling, |message| {
            match message {
                Message::Columns(layer) => declare(layer),
                Message::End(arrival) => arrivals.push(*arrival),
                Message::Crs(_) | Message::Block(_) => {}
            }
            Ok(())
        })?;
        Ok(arrivals)
    }

    fn read_returned(
        &self,
        jobs: Vec<Job>,
        lent: &Path,
        request: &ImportRequest,
        updater: &mut Updater,
    ) -> Result<Vec<Arrival>> {
        let lent = gather(&[lent.to_owned()])?.inputs;
        let lent_jobs = lent.iter().map(|input| self.job(input, &"lent".into(), request.figure));
        let mut declare = |layer: crate::model::Layer| drop(updater.declared.insert(layer.class.clone(), layer));
        let jobs: Vec<Job> = lent_jobs.chain(jobs).collect();
        let Ok([lent, mut returned]) = <[Arrival; 2]>::try_from(self.read_held(jobs, request.crs, &mut declare)?)
        else {
            return Err(Error::usage("--base compares one returned file with one lent file").next("Give one of each."));
        };
        updater.merge_returned(&lent, &mut returned, &request.resolutions)?;
        // What went out from this ledger comes back in its system.
        Ok(vec![Arrival { crs_was_assumed: false, ..returned }])
    }

    fn warnings_of(&self, arrivals: Vec<Arrival>) -> Result<Warnings> {
        let (crs, extent, mut warnings) = (self.crs()?, self.extent(self.head()?)?, Warnings::default());
        for mut arrival in arrivals {
            match crs {
                _ if !arrival.crs_was_assumed => {}
                Some(crs) => arrival.warnings.note(format!("states no coordinate system, and is taken to be in {crs}")),
                None => arrival.warnings.note("states no coordinate system, so the ledger has local coordinates and cannot be laid over a map; --crs names the zone of a new ledger"),
            }
            if arrival.features == 0 {
                arrival.warnings.note("holds no feature that can be imported");
            }
            if extent.zip(arrival.bounds).is_some_and(|(extent, own): (Bounds, _)| !extent.grown(REMOTE_M).meets(&own))
            {
                arrival.warnings.note(format!(
                    "lies over {} km from everything else in the ledger; check its coordinate system",
                    REMOTE_M / 1000.0
                ));
            }
            warnings.absorb(&arrival.label, arrival.warnings);
        }
        Ok(warnings)
    }
}

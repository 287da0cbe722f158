//! How long work is spread over threads, stopped, and reported.

use rayon::prelude::*;

use crate::{Limits, Result};

/// What a search for points is busy with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stage {
    /// Finding the points modulo a first prime.
    Solving,
    /// Recognizing exact points of low degree. Counts points.
    Recognizing,
    /// Repeating the work modulo more primes. Counts primes.
    Lifting,
    /// Splitting the points into sets of conjugates.
    Factoring,
    /// Classifying the sets. Counts sets.
    Classifying,
    /// Confirming the answer in exact arithmetic.
    Proving,
}

/// A report on work that is under way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// What is being done.
    pub stage: Stage,
    /// How many steps of the stage are done.
    pub done: usize,
    /// How many there are, if that is known.
    pub total: Option<usize>,
}

#[derive(Clone, Copy)]
pub struct Work<'a> {
    pub limits: &'a Limits,
    pub threads: bool,
    pub progress: Option<&'a (dyn Fn(Progress) + Send + Sync)>,
}

impl Work<'_> {
    pub fn report(&self, stage: Stage, done: usize, total: Option<usize>) {
        self.progress.inspect(|progress| progress(Progress { stage, done, total }));
    }

    /// Without threads, unless they `pay`. To start them takes longer than a small problem.
    pub fn threaded_if(self, pay: bool) -> Self {
        Self { threads: self.threads && pay, ..self }
    }

    pub fn thread_count(&self) -> usize {
        if self.threads { rayon::current_num_threads() } else { 1 }
    }

    /// The results in order, or the error of the first item that fails.
    pub fn map<T: Sync, U: Send>(&self, items: &[T], job: impl Fn(&T) -> Result<U> + Sync) -> Result<Vec<U>> {
        let checked = |item| self.limits.check().and_then(|()| job(item));
        if items.len() < 2 || self.thread_count() == 1 {
            return items.iter().map(checked).collect();
        }
        items.par_iter().map(checked).collect::<Vec<_>>().into_iter().collect()
    }
}

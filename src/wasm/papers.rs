//! The papers' figures and experiments.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::to_js;
use crate::CutTreeExperiment;
use crate::experiment::READING;
use crate::plot::Chart;

/// The cut-tree experiment, a round at a time.
#[wasm_bindgen]
pub struct Experiment(CutTreeExperiment);

/// The experiment as far as it has run.
#[derive(Serialize, Tsify)]
struct Findings {
    reading: &'static str,
    tally: String,
    comparison: Vec<[String; 4]>,
    charts: Vec<Chart>,
}

#[wasm_bindgen]
impl Experiment {
    /// Plans `graphs` for each series.
    #[wasm_bindgen(constructor)]
    pub fn new(graphs: u32, seed: u32) -> Self {
        Self(CutTreeExperiment::new(graphs, seed.into()))
    }

    /// Runs a round, and gives the share of the work that is done.
    pub fn advance(&mut self) -> f64 {
        self.0.advance()
    }

    /// The figures so far.
    #[wasm_bindgen(unchecked_return_type = "Findings")]
    pub fn findings(&self) -> Result<JsValue, JsValue> {
        to_js(&Findings {
            reading: READING,
            tally: self.0.tally(),
            comparison: self.0.comparison(),
            charts: self.0.charts(),
        })
    }
}

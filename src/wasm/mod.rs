//! The only code that knows JavaScript. These exports serve the page, and are no public interface.

use std::cell::RefCell;

use plotters::prelude::IntoDrawingArea;
use plotters_canvas::CanvasBackend;
use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use crate::plot::{self, Chart, Style};
use crate::view::{self, Choice, FrameRequest, Show};
use crate::{Error, Network};

thread_local! {
    static ON_PROGRESS: RefCell<Option<js_sys::Function>> = const { RefCell::new(None) };
}

/// What every export throws.
#[derive(Serialize, Tsify)]
struct Failure {
    message: String,
    line: Option<usize>,
    hint: Option<String>,
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let failure =
            Failure { message: error.message().into(), line: error.line(), hint: error.hint().map(String::from) };
        to_js(&failure).unwrap_or_else(|thrown| thrown)
    }
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, JsValue> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

/// A file that has been read.
#[wasm_bindgen]
pub struct Opened(Network);

#[wasm_bindgen]
impl Opened {
    /// Reads a file's contents.
    #[wasm_bindgen(constructor)]
    pub fn new(contents: &[u8]) -> Result<Self, JsValue> {
        Ok(Self(Network::read(contents)?))
    }

    /// The problems and algorithms to offer.
    #[wasm_bindgen(unchecked_return_type = "Menu")]
    pub fn menu(&self, #[wasm_bindgen(unchecked_param_type = "Choice")] choice: JsValue) -> Result<JsValue, JsValue> {
        to_js(&view::menu(&self.0, &from_js(choice)?)?)
    }

    /// Solves and records. `on_progress` gets the number of steps so far.
    pub fn run(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Choice")] choice: JsValue,
        #[wasm_bindgen(unchecked_param_type = "(steps: number) => void")] on_progress: js_sys::Function,
    ) -> Result<Recording, JsValue> {
        ON_PROGRESS.set(Some(on_progress));
        let report = |steps: u64| {
            // Progress is a courtesy: a listener that throws must not stop the solver.
            ON_PROGRESS.with_borrow(|listener| {
                listener.as_ref().map(|listener| listener.call1(&JsValue::NULL, &(steps as f64).into()))
            });
        };
        Ok(Recording(Show::new(&self.0, &from_js::<Choice>(choice)?, report)?))
    }
}

/// A run that can be looked at step by step.
#[wasm_bindgen]
pub struct Recording(Show);

#[wasm_bindgen]
impl Recording {
    /// What stays the same all through the run.
    #[wasm_bindgen(unchecked_return_type = "Overview")]
    pub fn overview(&self) -> Result<JsValue, JsValue> {
        to_js(&self.0.overview())
    }

    /// One moment of the run.
    #[wasm_bindgen(unchecked_return_type = "Frame")]
    pub fn frame(
        &self,
        #[wasm_bindgen(unchecked_param_type = "FrameRequest")] request: JsValue,
    ) -> Result<JsValue, JsValue> {
        to_js(&self.0.frame(&from_js::<FrameRequest>(request)?)?)
    }
}

/// Draws a chart over all of a canvas, and says where its data lies.
#[wasm_bindgen(js_name = drawChart, unchecked_return_type = "PlotArea")]
pub fn draw_chart(
    canvas: HtmlCanvasElement,
    #[wasm_bindgen(unchecked_param_type = "Chart")] chart: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Style")] style: JsValue,
) -> Result<JsValue, JsValue> {
    let backend =
        CanvasBackend::with_canvas_object(canvas).ok_or_else(|| Error::input("this browser has no 2D canvas"))?;
    let drawn = plot::draw(&backend.into_drawing_area(), &from_js::<Chart>(chart)?, &from_js::<Style>(style)?);
    to_js(&drawn.map_err(|error| Error::input(format!("the chart cannot be drawn: {error}")))?)
}

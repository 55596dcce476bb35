//! The only code that knows JavaScript. These exports serve the page, and are no public interface.

mod large;
mod learn;
mod papers;

use std::cell::RefCell;

use plotters::prelude::IntoDrawingArea;
use plotters_canvas::CanvasBackend;
use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use crate::formats::Inspection;
use crate::model::{Error, ErrorKind};
use crate::view::player::encoder::FrameEncoder;
use crate::view::player::{Choice, Player, Reading, export, frame, menu, overview};
use crate::view::plot;
use crate::view::plot::{Chart, Style};

thread_local! {
    static ON_PROGRESS: RefCell<Option<js_sys::Function>> = const { RefCell::new(None) };
}

/// What every export throws.
#[derive(Serialize, Tsify)]
struct Failure {
    message: String,
    line: Option<usize>,
    hint: Option<String>,
    /// Whether the request itself is at fault, whatever the data.
    #[serde(rename = "isUsage")]
    is_usage: bool,
    /// How far the reading got, if that is what failed.
    file: Option<menu::FileMenu>,
}

impl Failure {
    fn thrown(error: &Error, file: Option<menu::FileMenu>) -> Thrown {
        let (message, line, hint) = (error.message().into(), error.line(), error.hint().map(String::from));
        let is_usage = error.kind() == ErrorKind::Usage;
        to_js(&Self { message, line, hint, is_usage, file }).map_or_else(|thrown| thrown, Thrown)
    }
}

/// A type of our own, since a conversion from [`Error`] to `JsValue` would be public.
pub struct Thrown(JsValue);

impl From<Error> for Thrown {
    fn from(error: Error) -> Self {
        Failure::thrown(&error, None)
    }
}

impl From<Thrown> for JsValue {
    fn from(thrown: Thrown) -> Self {
        thrown.0
    }
}

fn to_js(value: &impl Serialize) -> Result<JsValue, Thrown> {
    value
        .serialize(&serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true))
        .map_err(|error| Thrown(error.into()))
}

fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, Thrown> {
    serde_wasm_bindgen::from_value(value).map_err(|error| Thrown(error.into()))
}

/// Sets the listener that gets the number of documents read so far, or of steps taken.
#[wasm_bindgen(js_name = onProgress)]
pub fn on_progress(#[wasm_bindgen(unchecked_param_type = "(count: number) => void")] listener: js_sys::Function) {
    ON_PROGRESS.set(Some(listener));
}

fn report(count: u64) {
    // Progress is a courtesy: a listener that throws must not stop the solver.
    ON_PROGRESS.with_borrow(|listener| {
        listener.as_ref().map(|listener| listener.call1(&JsValue::NULL, &(count as f64).into()))
    });
}

/// Files on their way in.
#[wasm_bindgen]
#[derive(Default)]
pub struct Files(Vec<(String, Vec<u8>)>);

#[wasm_bindgen]
impl Files {
    /// None yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// One more.
    pub fn add(&mut self, name: String, contents: Vec<u8>) {
        self.0.push((name, contents));
    }

    /// Reads the files for a `Choice` that is given in JSON. The call consumes this object.
    pub fn read(self, choice: &str) -> Result<Opened, Thrown> {
        let mut choice = Choice::parse(choice)?;
        choice.options.on_progress = Some(report);
        let mut inspection = Inspection::default();
        match choice.read(&self.borrowed(), &mut inspection) {
            Ok(reading) => Ok(Opened(reading)),
            Err(error) => Err(Failure::thrown(&error, Some(inspection.into()))),
        }
    }

    fn borrowed(&self) -> Vec<(&str, &[u8])> {
        self.0.iter().map(|(name, contents)| (name.as_str(), &contents[..])).collect()
    }
}

/// Files that have been read.
#[wasm_bindgen]
pub struct Opened(Reading);

#[wasm_bindgen]
impl Opened {
    /// The problems and algorithms to offer.
    #[wasm_bindgen(unchecked_return_type = "Menu")]
    pub fn menu(&self) -> Result<JsValue, Thrown> {
        to_js(&menu::menu(&self.0))
    }

    /// The choices of the trace whose own steps `run` shows, if it does.
    #[wasm_bindgen(unchecked_return_type = "Choice | undefined")]
    pub fn recorded(&self) -> Result<JsValue, Thrown> {
        to_js(&self.0.recorded())
    }

    /// The network as it was read, for the editor.
    #[wasm_bindgen(unchecked_return_type = "Export")]
    pub fn network(&self) -> Result<JsValue, Thrown> {
        to_js(&export::as_read(&self.0.input)?)
    }

    /// Solves and records, or replays a trace. A map is recorded only if its steps are wanted.
    pub fn run(&self, with_steps: bool) -> Result<Playback, Thrown> {
        Ok(Playback(Player::new(&self.0, with_steps)?, FrameEncoder::default()))
    }
}

/// A run that can be looked at step by step.
#[wasm_bindgen]
pub struct Playback(Player, FrameEncoder);

#[wasm_bindgen]
impl Playback {
    /// What stays the same all through the run.
    #[wasm_bindgen(unchecked_return_type = "Overview")]
    pub fn overview(&self) -> Result<JsValue, Thrown> {
        to_js(&self.0.in_notation(overview::overview))
    }

    /// The network or the result as a file.
    #[wasm_bindgen(unchecked_return_type = "Export")]
    pub fn export(&self, format: &str) -> Result<JsValue, Thrown> {
        to_js(&self.0.in_notation(|player| export::export(player, format))?)
    }

    /// One moment of the run: a `Frame` as `FrameEncoder` writes it in JSON, which is far quicker than thousands of objects.
    pub fn frame(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "FrameRequest")] request: JsValue,
    ) -> Result<String, Thrown> {
        let request = from_js(request)?;
        let frame = self.0.in_notation(|player| frame::frame(player, &request))?;
        Ok(self.1.next(frame)?)
    }
}

/// Draws a chart over all of a canvas, and says where its data lies.
#[wasm_bindgen(js_name = drawChart, unchecked_return_type = "PlotArea")]
pub fn draw_chart(
    canvas: HtmlCanvasElement,
    #[wasm_bindgen(unchecked_param_type = "Chart")] chart: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Style")] style: JsValue,
) -> Result<JsValue, Thrown> {
    let backend =
        CanvasBackend::with_canvas_object(canvas).ok_or_else(|| Error::input("this browser has no 2D canvas"))?;
    let drawn = plot::draw(&backend.into_drawing_area(), &from_js::<Chart>(chart)?, &from_js::<Style>(style)?);
    to_js(&drawn.map_err(|error| Error::input(format!("the chart cannot be drawn: {error}")))?)
}

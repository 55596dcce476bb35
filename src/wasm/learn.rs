//! What a student asks of a run: exercises, histories and tables.

use wasm_bindgen::prelude::*;

use super::{Playback, Thrown, from_js, to_js};
use crate::view::player::{history, practice, tables};

#[wasm_bindgen]
impl Playback {
    /// The exercise on this run's network after some moves.
    #[wasm_bindgen(unchecked_return_type = "Exercise")]
    pub fn exercise(&self, #[wasm_bindgen(unchecked_param_type = "Move[]")] moves: JsValue) -> Result<JsValue, Thrown> {
        let moves: Vec<_> = from_js(moves)?;
        to_js(&self.0.in_notation(|player| practice::exercise(player, &moves))?)
    }

    /// The steps that changed a node or an arc.
    #[wasm_bindgen(unchecked_return_type = "History")]
    pub fn history(
        &self,
        #[wasm_bindgen(unchecked_param_type = "HistoryRequest")] request: JsValue,
    ) -> Result<JsValue, Thrown> {
        let request = from_js(request)?;
        to_js(&self.0.in_notation(|player| history::history(player, &request)))
    }

    /// The charts as tables.
    #[wasm_bindgen(js_name = chartTables, unchecked_return_type = "Table[]")]
    pub fn chart_tables(&self) -> Result<JsValue, Thrown> {
        to_js(&self.0.in_notation(tables::chart_tables))
    }
}

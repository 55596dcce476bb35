//! What maps, photos and timetables need besides frames.

use wasm_bindgen::prelude::*;

use super::{Opened, Playback, Thrown, from_js, report, to_js};
use crate::view::player::map::texts;
use crate::view::player::{Choice, Player, photo};

#[wasm_bindgen]
impl Opened {
    /// The same files for another `Choice` in JSON, unless they have to be read again for it.
    pub fn reuse(&self, choice: &str) -> Result<Option<Opened>, Thrown> {
        let mut choice = Choice::parse(choice)?;
        choice.options.on_progress = Some(report);
        Ok(choice.reuse(&self.0).map(Opened))
    }
}

#[wasm_bindgen]
impl Playback {
    /// The exact numbers of some nodes and arcs of a map.
    #[wasm_bindgen(unchecked_return_type = "Texts")]
    pub fn texts(
        &self,
        #[wasm_bindgen(unchecked_param_type = "TextsRequest")] request: JsValue,
    ) -> Result<JsValue, Thrown> {
        let request = from_js(request)?;
        to_js(&self.0.in_notation(|player| texts::texts(player, &request))?)
    }

    /// For a schedule, its fleet against the time to turn. It takes a dozen solves, so it comes after the answer.
    #[wasm_bindgen(unchecked_return_type = "Chart | undefined")]
    pub fn fleet(&self) -> Result<JsValue, Thrown> {
        to_js(&self.0.in_notation(Player::fleet)?)
    }

    /// Five numbers for each pixel of a photo.
    pub fn pixels(&self) -> Vec<f32> {
        photo::pixels(&self.0)
    }

    /// The object at a λ, as a PNG.
    #[wasm_bindgen(js_name = cutOut)]
    pub fn cut_out(&self, lambda: &str) -> Result<Vec<u8>, Thrown> {
        Ok(photo::cut_out(&self.0, lambda)?)
    }

    /// The λ that would be chosen for the photo if this stroke were the only mark of the object.
    #[wasm_bindgen(js_name = lambdaAlone)]
    pub fn lambda_alone(&self, stroke: &str) -> Result<f64, Thrown> {
        Ok(photo::lambda_alone(&self.0, stroke)?)
    }
}

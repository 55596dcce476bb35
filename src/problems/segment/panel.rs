//! What its panel in the page shows.

use super::Segment;
use crate::formats::photo::Photo;
use crate::model::Network;
use crate::problems::Solution;
use crate::problems::panel::Panel;

impl Panel for Segment {
    fn question(&self, _: &Solution) -> String {
        "Where does the object end?".into()
    }

    fn takes(&self, network: &Network) -> bool {
        network.origin::<Photo>().is_some()
    }
}

//! Collects the sentences that tell the user what a written file does not hold.

use crate::model::Network;

/// What has been lost so far in writing one file.
pub struct Losses {
    format_name: &'static str,
    sentences: Vec<String>,
}

impl Losses {
    pub fn new(format_name: &'static str) -> Self {
        Self { format_name, sentences: Vec::new() }
    }

    /// Adds a whole sentence.
    pub fn push(&mut self, sentence: String) {
        self.sentences.push(sentence);
    }

    /// Says that the file does not hold `what`, if the network has it.
    pub fn note_if(&mut self, network_has_it: bool, what: &str) {
        if network_has_it {
            self.push(format!("the {} file does not hold {what}", self.format_name));
        }
    }

    /// Notes what needs an attribute of the graph or of a node, for a format that only lists arcs.
    pub fn note_attributes(&mut self, network: &Network) {
        self.note_if(network.title.is_some(), "the title");
        self.note_if(network.positions.iter().any(Option::is_some), "positions");
        self.note_if(network.range.is_some(), "the range of λ");
        self.note_if(network.horizon.is_some(), "the horizon");
    }

    /// Notes what only kappaflow's own JSON can hold.
    pub fn note_json_features(&mut self, network: &Network) {
        let timing = &network.timing;
        let varies = !timing.bounds.is_empty() || timing.transit.iter().any(|(_, series)| series.0.len() > 1);
        self.note_if(network.rounds, "that a capacity below zero is 0");
        self.note_if(varies, "values that change with time: those of time 0 were kept");
        self.note_if(!timing.waiting.is_empty(), "waiting at nodes");
        self.note_if(!network.node_capacities.is_empty(), "the nodes' capacities");
        self.note_if(!network.zones.is_empty(), "that zones are not passed through");
        self.note_if(network.start_flow.is_some(), "the start flow");
        self.note_if(!network.weights.is_empty(), "the sources' weights");
    }

    pub fn into_sentences(self) -> Vec<String> {
        self.sentences
    }
}

//! The typed answers.

use kappaflow::{ArcId, Direction, Network, NodeId, Options, ParametricFlow, Rational};
use pyo3::prelude::*;
use pyo3::types::PyByteArray;

use crate::arrays;
use crate::running::{Failure, run};

type Array<'py> = Bound<'py, PyByteArray>;

#[pyclass(frozen)]
pub struct Flow(pub kappaflow::Flow, pub Network);

#[pymethods]
impl Flow {
    fn value(&self) -> String {
        self.0.value().to_string()
    }

    fn texts(&self) -> Vec<String> {
        self.1.arc_ids().map(|arc| self.0.on(arc).to_string()).collect()
    }

    /// As int64 if every flow fits that, and else as the nearest float64.
    fn array<'py>(&self, py: Python<'py>) -> PyResult<(&'static str, Array<'py>)> {
        let flows = || self.1.arc_ids().map(|arc| self.0.on(arc));
        Ok(match flows().map(Rational::to_i64).collect::<Option<Vec<i64>>>() {
            Some(whole) => ("int64", arrays::of(py, &whole, i64::to_ne_bytes)?),
            None => ("float64", arrays::of(py, &Vec::from_iter(flows().map(Rational::to_f64)), f64::to_ne_bytes)?),
        })
    }

    fn source_side<'py>(&self, py: Python<'py>) -> PyResult<Array<'py>> {
        arrays::of_indices(py, &Vec::from_iter(self.0.cut().source_side().into_iter().map(NodeId::index)))
    }

    fn cut_arcs<'py>(&self, py: Python<'py>) -> PyResult<Array<'py>> {
        arrays::of_indices(py, &Vec::from_iter(self.0.cut().arcs().into_iter().map(ArcId::index)))
    }

    fn cut_nodes<'py>(&self, py: Python<'py>) -> PyResult<Array<'py>> {
        arrays::of_indices(py, &Vec::from_iter(self.0.cut().nodes().into_iter().map(NodeId::index)))
    }
}

#[pyclass(frozen)]
pub struct Curve(pub ParametricFlow, pub Network);

#[pymethods]
impl Curve {
    fn range(&self) -> (String, String) {
        (self.0.range().start().to_string(), self.0.range().end().to_string())
    }

    fn breakpoints(&self) -> Vec<String> {
        self.0.breakpoints().iter().map(Rational::to_string).collect()
    }

    fn value_at(&self, lambda: &str) -> PyResult<Option<String>> {
        Ok(self.0.value_at(&lambda.parse().map_err(Failure::from)?).map(|value| value.to_string()))
    }

    fn flow_at(&self, py: Python, lambda: &str) -> PyResult<Option<Flow>> {
        run(py, Options::default(), |_| Ok(self.0.flow_at(&lambda.parse()?).map(|flow| Flow(flow, self.1.clone()))))
    }

    /// Whether a node is on the source side above its level rather than below, and each level that there is.
    fn levels(&self, py: Python) -> PyResult<Option<(bool, Vec<Option<String>>)>> {
        run(py, Options::default(), |_| {
            let texts = |levels: &kappaflow::NodeLevels| {
                self.1.node_ids().map(|node| levels.of(node).map(ToString::to_string)).collect()
            };
            Ok(self.0.levels().map(|levels| (levels.direction() == Direction::Above, texts(&levels))))
        })
    }
}
